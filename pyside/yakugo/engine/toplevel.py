"""Running SWI-Prolog's own toplevel as a child process, and answering what it asks for."""

import os
import signal
import subprocess
import sys
from collections.abc import Callable
from typing import Any, TextIO

from yakugo.engine.bridge import PrologError, Term, swipl_executable
from yakugo.engine.bridge.terms import write_term
from yakugo.engine.bridge.wire import read_reply
from yakugo.errors import YakugoError
from yakugo.locations import shipped

_UTF8_LOCALE = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"


class Toplevel:
    """The Python end of the pipes that `prolog/repl/host.pl` describes."""

    def __init__(self, replies: TextIO, requests: TextIO) -> None:
        self._replies = replies
        self._requests = requests

    def call(self, module: str, predicate: str, *arguments: Term) -> Any:
        """Call a predicate in the toplevel's process, as `Bridge.call` does in this one."""
        request = write_term(("request", 0, module, predicate, list(arguments)))
        print(request, file=self._requests, flush=True)
        match read_reply(self._receive()):
            case ("true", result):
                return result
            case ("error", message):
                raise PrologError(f"{module}:{predicate}: {message}")
        return None

    def serve(self, meet: Callable[["Toplevel", Any], Term]) -> None:
        """Meet the toplevel's needs until it halts."""
        try:
            while True:
                self._receive()
                try:
                    outcome: Term = ("answer", meet(self, self.call("repl_host", "need")))
                except YakugoError as error:
                    outcome = ("refused", str(error))
                self.call("repl_host", "fulfil", outcome)
        except (EOFError, BrokenPipeError):
            return

    def _receive(self) -> str:
        length = self._replies.readline()
        if not length:
            raise EOFError
        return self._replies.read(int(length))


def run_toplevel(meet: Callable[[Toplevel, Any], Term], meanwhile: Callable[[], object]) -> int:
    """Run the toplevel on this process's terminal or pipes, and return its exit status.

    `meanwhile` is called while Prolog starts.
    """
    command = [swipl_executable(), "-q", "--no-packs", "-g", "start_repl"]
    (child_in, requests), (replies, child_out) = os.pipe(), os.pipe()
    command += [str(shipped("prolog") / "repl.pl"), "--"]
    command += [f"/dev/fd/{child_in}", f"/dev/fd/{child_out}"]
    # The line editor takes its encoding from the locale, and must be able to read Japanese.
    environment = {**os.environ, "LC_ALL": _UTF8_LOCALE}
    with subprocess.Popen(command, pass_fds=(child_in, child_out), env=environment) as child:
        os.close(child_in)
        os.close(child_out)
        interrupt = signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the toplevel's.
        try:
            with (
                os.fdopen(replies, encoding="utf-8", newline="\n") as reading,
                os.fdopen(requests, "w", encoding="utf-8") as writing,
            ):
                meanwhile()
                Toplevel(reading, writing).serve(meet)
        finally:
            signal.signal(signal.SIGINT, interrupt)
    return child.returncode if child.returncode >= 0 else 128 - child.returncode
