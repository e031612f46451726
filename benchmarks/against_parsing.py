"""Yakugo's time as a multiple of what spaCy takes to parse the same English: `make bench`.

    python benchmarks/against_parsing.py CORPUS [--only learn,translate,start,eflomal]

CORPUS is a TSV of English and Japanese, perhaps in .gz. Every figure is wall time with start-up,
and the short ones are medians of runs that alternate with their floor's. A machine's speed drifts,
so learning's floor is the mean of a run before and a run after. Memory is the peak of the
proportional set sizes of a command's processes, added up.
"""

import argparse
import os
import statistics
import sys
import tempfile
import time
from collections.abc import Iterable
from contextlib import suppress
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

import psutil

from yakugo import Dictionary
from yakugo.formats import read_pairs

_FLOORS = [sys.executable, Path(__file__).with_name("floors.py")]
_YAKUGO = [sys.executable, "-m", "yakugo"]
_LINES, _REPEATS, _ONE_MORE = 3000, 5, 15
_SENTENCE = "He opens the window."


def run(
    command: list, source: Path | str = os.devnull, sample: bool = False
) -> tuple[float, float]:
    """Return a command's seconds and, if they are to be sampled, its gigabytes."""
    started, peak = time.perf_counter(), 0
    with Path(source).open("rb") as stdin, tempfile.TemporaryFile() as output:
        process = psutil.Popen(list(map(str, command)), stdin=stdin, stdout=output, stderr=output)
        while sample and process.poll() is None:
            with suppress(psutil.Error):
                sizes = (p.memory_full_info() for p in (process, *process.children(recursive=True)))
                peak = max(peak, sum(getattr(size, "pss", size.rss) for size in sizes))
            with suppress(psutil.TimeoutExpired):
                process.wait(4)  # Reading the sizes takes time from the command.
        if process.wait():
            output.seek(0)
            sys.exit(output.read().decode())
    return time.perf_counter() - started, peak / 1e9


def medians(*commands: list, source: Path | str = os.devnull) -> list[float]:
    rounds = [[run(command, source)[0] for command in commands] for _ in range(_REPEATS)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def row(work: str, seconds: float, target: str, floor: float | None = None, note: str = "") -> None:
    ratio = f"{seconds / floor:.2f} × {floor:.1f} s" if floor else ""
    print(f"| {work} | {seconds:.2f} s{note} | {ratio} | {target} |", flush=True)


def written(path: Path, rows: Iterable[Iterable[str]]) -> Path:
    path.write_text("".join("\t".join(cells) + "\n" for cells in rows), encoding="utf-8")
    return path


def learning(pairs: list[tuple[str, str]], work: Path, with_eflomal: bool) -> None:
    corpus = written(work / "corpus.tsv", pairs[:-_ONE_MORE])
    tenth = written(work / "tenth.tsv", pairs[: len(pairs) // 10])
    parse = [*_FLOORS, "parse", os.cpu_count(), corpus]
    before = run(parse)[0]
    seconds, memory = run([*_YAKUGO, "learn", "--dict", work / "all", corpus], sample=True)
    disk = sum(file.stat().st_size for file in (work / "all").rglob("*")) / 1e6
    again = run([*_YAKUGO, "learn", "--rebuild", "--dict", work / "all"])[0]
    brief, little = run([*_YAKUGO, "learn", "--dict", work / "tenth", tenth], sample=True)
    after = run(parse)[0]
    floor = (before + after) / 2
    row("Parsing the English", floor, "", note=f" ({before:.0f} s before, {after:.0f} s after)")
    note = f", {memory:.1f} GB, {disk:.0f} MB on disk"
    row(f"`learn` of {len(pairs) - _ONE_MORE:,} pairs", seconds, "1.4 ×, 3 GB", floor, note)
    row(f"The same against a tenth of the pairs, in {little:.1f} GB", seconds, "11 ×", brief)
    row("All again from cached analyses", again, "0.4 ×", floor)
    dictionary, times = Dictionary(work / "all"), []
    for pair in pairs[-_ONE_MORE:]:
        started = time.perf_counter()
        dictionary.correct(*pair)
        times.append(time.perf_counter() - started)
    row(
        "One more pair",
        statistics.median(times),
        "0.2 s",
        note=f", at most {max(times[1:]):.2f} s after the first",
    )
    if with_eflomal:
        row(
            "spaCy, Sudachi, then eflomal",
            run([*_FLOORS, "align", os.cpu_count(), corpus])[0],
            "",
            floor,
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--only", default="learn,translate,start,eflomal")
    options = parser.parse_args()
    pairs = [row[:2] for row in read_pairs(options.corpus, ("en", "ja"))]
    if "eflomal" in options.only and not find_spec("eflomal"):
        print("eflomal is not installed, so its row is left out", file=sys.stderr)
    print("| Work | Takes | Against | Target |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        translate = [*_YAKUGO, "translate", "--dict", work]
        run([*translate, _SENTENCE])  # The indexes are built once, and not counted.
        if "learn" in options.only:
            learning(pairs, work, "eflomal" in options.only and bool(find_spec("eflomal")))
        if "translate" in options.only:
            lines = written(work / "lines.txt", ([text] for text, _ in islice(pairs, _LINES)))
            floor, seconds = medians([*_FLOORS, "parse", 1, lines], translate, source=lines)
            row(f"`translate` of {min(_LINES, len(pairs)):,} lines", seconds, "2 ×", floor)
        if "start" in options.only:
            floor, seconds = medians([*_FLOORS, "parse", 1, os.devnull], [*translate, _SENTENCE])
            row("One sentence from a cold start", seconds, "1.5 ×", floor)
            row("`--help`", medians([*_YAKUGO, "--help"])[0], "0.3 s")
            row("`rules open`", medians([*_YAKUGO, "rules", "open", "--dict", work])[0], "1 s")


if __name__ == "__main__":
    main()
