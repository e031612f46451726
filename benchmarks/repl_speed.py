"""Seconds to the REPL's prompt, and to some first answers, on a terminal: `repl_speed.py [RUNS]`.

Each query gets a new process, so nothing has been loaded for it. The status is 1 if the prompt or
the reverse look-up misses its target.
"""

import os
import pty
import statistics
import subprocess
import sys
import tempfile
import time

_PROMPT, _REVERSE = "the prompt", "findall(W, table(W, 取る), _)"
_QUERIES = (_REVERSE, "isa(dog, animal)", "findall(V, condition(V, verb, _, _:vehicle), _)")
_TARGETS = {_PROMPT: 1.5, _REVERSE: 1.0}


def timed(query: str, folder: str) -> tuple[float, float]:
    """Return the seconds to the prompt, and from there to the answer."""
    ours, theirs = pty.openpty()

    def seconds_to(keys: str, expected: bytes) -> float:
        start, seen = time.perf_counter(), b""
        os.write(ours, keys.encode())
        while expected not in seen:
            seen += os.read(ours, 4096)
        return time.perf_counter() - start

    homes = dict.fromkeys(("YAKUGO_DICT", "XDG_CONFIG_HOME"), folder)
    command, environment = [sys.executable, "-m", "yakugo", "repl"], {**os.environ, **homes}
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, env=environment):
        os.close(theirs)
        seconds = seconds_to("", b"?- "), seconds_to(f"{query}, X is 6 * 7.\r", b"42")
        os.write(ours, b"halt.\r")
    os.close(ours)
    return seconds


def main(runs: str = "5") -> int:
    times: dict[str, list[float]] = {_PROMPT: []}
    with tempfile.TemporaryDirectory() as folder:
        for query in _QUERIES * int(runs):
            prompt, answer = timed(query, folder)
            times[_PROMPT].append(prompt)
            times.setdefault(query, []).append(answer)
    for name, seconds in times.items():
        target = f", target {_TARGETS[name]}" if name in _TARGETS else ""
        print(f"{statistics.median(seconds):.2f} s (best {min(seconds):.2f}{target})  {name}")
    return any(statistics.median(times[name]) > most for name, most in _TARGETS.items())


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
