"""Calls into the one Prolog engine of the process, from any thread."""

import itertools
import os
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from queue import SimpleQueue
from typing import Any, Protocol, TypeVar

from yakugo.engine.bridge.installation import Installation
from yakugo.engine.bridge.janus_backend import JanusBackend
from yakugo.engine.bridge.pyswip_backend import PyswipBackend
from yakugo.engine.bridge.terms import Term
from yakugo.engine.bridge.wire import read_reply, write_request
from yakugo.errors import InputError, SetupError, YakugoError
from yakugo.locations import shipped

_Result = TypeVar("_Result")
_LONGEST_WAIT = 0.2


class PrologError(YakugoError):
    """A Prolog predicate raised an exception, or gave a result that is no `Term`."""


class Backend(Protocol):
    """What the bridge needs of a binding to SWI-Prolog."""

    def run(self, module: str, predicate: str, text: str) -> bool:
        """Call `module:predicate(Text)` once, on any thread; say whether it succeeded."""

    def ask(self, module: str, predicate: str, text: str) -> str | None:
        """Call `module:predicate(Text, Reply)` once, on the engine's thread; return Reply."""


# In order of preference.
_BACKENDS: dict[str, Callable[[Installation], Backend]] = {
    "janus": JanusBackend,
    "pyswip": PyswipBackend,
}
_PACKAGES = {"janus": "janus_swi", "pyswip": "pyswip"}


class Bridge:
    """The process's Prolog. Get it from `open_bridge`.

    One thread owns the engine and takes calls in turn. Callers only wait, so Ctrl-C reaches them
    at once, and that thread is a daemon, so a long call never holds up the exit.
    """

    def __init__(self, backend: str) -> None:
        self.backend = backend
        installation = Installation.find()
        self._process = os.getpid()
        self._tickets = itertools.count(1)
        self._loaded: set[Path] = set()
        self._jobs: SimpleQueue[tuple[Callable[[], Any], Future[Any]]] = SimpleQueue()
        threading.Thread(target=self._work, name="prolog", daemon=True).start()
        self._started: Future[Backend] = Future()
        self._submit(lambda: self._start(installation), self._started)

    def load(self, path: Path | str) -> None:
        """Load a module file, unless it is loaded already. It is run, so it must be our own."""
        file = Path(path).resolve()
        if file not in self._loaded:
            self.call("bridge", "load_module", str(file))
            self._loaded.add(file)

    def call(self, module: str, predicate: str, *arguments: Term) -> "Term | None":
        """Call `module:predicate(Argument..., Result)` once; return Result, or None on failure."""
        ticket = next(self._tickets)
        try:
            request = write_request(ticket, module, predicate, list(arguments))
        except RecursionError:
            raise InputError(f"the input to {module}:{predicate} is nested too deeply") from None
        prolog = self._started.result()
        job: Future[str | None] = Future()
        try:  # Ctrl-C may come once the engine has the job, and before this thread waits for it.
            self._submit(lambda: prolog.ask("bridge", "answer", request), job)
            while not job.done():
                # A signal that comes just before a wait does not end it.
                with suppress(TimeoutError):
                    job.exception(_LONGEST_WAIT)
            reply = job.result()
        finally:
            if not job.done() and not job.cancel():
                # A thread of its own, because a second Ctrl-C must not land inside Prolog.
                abandon = ("bridge", "abandon", str(ticket))
                threading.Thread(target=prolog.run, args=abandon, daemon=True).start()
        match read_reply(reply) if reply else None:
            case ("true", result):
                return result
            case "false":
                return None
            case ("error", str(message)):
                raise PrologError(f"{module}:{predicate}: {' '.join(message.split())}")
        raise PrologError(f"{module}:{predicate}: the call was aborted")

    def _start(self, installation: Installation) -> Backend:
        prolog = _BACKENDS[self.backend](installation)
        file = shipped("prolog") / "bridge.pl"
        loaded = prolog.run("user", "use_module", str(file))
        if not (loaded and prolog.run("bridge", "start", "utf8")):
            raise SetupError(f"SWI-Prolog cannot load {file}: reinstall Yakugo")
        return prolog

    def _submit(self, task: Callable[[], _Result], job: Future[_Result]) -> None:
        if os.getpid() != self._process:
            raise PrologError("Prolog does not survive a fork: start workers with `spawn`")
        self._jobs.put((task, job))

    def _work(self) -> None:
        while True:
            task, job = self._jobs.get()
            if job.set_running_or_notify_cancel():
                try:
                    job.set_result(task())
                except Exception as error:
                    job.set_exception(error)

    def wait_until_started(self) -> None:
        """Return once Prolog is running, or raise the reason why it is not."""
        self._started.result()


_opening = threading.Lock()
_bridge: Bridge | None = None


def installed_backends() -> list[str]:
    """Return the names of the back ends that are installed, the preferred one first."""
    return [name for name in _BACKENDS if find_spec(_PACKAGES[name])]


def open_bridge(backend: str | None = None) -> Bridge:
    """Return the process's bridge, starting Prolog the first time.

    The back end is the one named, else `$YAKUGO_BRIDGE`, else the best that is installed.
    """
    global _bridge
    with _opening:
        if _bridge is None:
            _bridge = Bridge(_choose_backend(backend or os.environ.get("YAKUGO_BRIDGE")))
    if backend and backend != _bridge.backend:
        raise SetupError(f"this process already reaches Prolog through {_bridge.backend}")
    _bridge.wait_until_started()
    return _bridge


def _choose_backend(wanted: str | None) -> str:
    installed = installed_backends()
    name = wanted or next(iter(installed), "pyswip")
    if name not in _BACKENDS:
        raise SetupError(f"there is no bridge called {name!r}: choose {' or '.join(_BACKENDS)}")
    if name not in installed:
        package = _PACKAGES[name].replace("_", "-")
        raise SetupError(f"the {name} bridge is not installed: run `pip install {package}`")
    return name
