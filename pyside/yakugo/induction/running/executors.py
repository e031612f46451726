"""Running independent tasks in order, in this process or on all cores."""

import operator
import os
import signal
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future
from functools import partial
from multiprocessing import resource_tracker
from typing import Any, Protocol, TypeVar

from yakugo.errors import YakugoError

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")

PARALLEL_FROM = 2500
_TASKS_AHEAD = 4  # For each worker: enough to keep it busy, few enough to stream.
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# Loky replaces a worker that has grown by this much, and by default a warm one has.
_ROOM_FOR_CACHES = {"LOKY_MAX_MEMORY_LEAK_SIZE": "1e9"}


class Executor(Protocol):
    """Where tasks run. Results come in the tasks' order, so rules never depend on it."""

    def map(
        self, function: Callable[[_Task], _Result], tasks: Iterable[_Task]
    ) -> Iterator[_Result]: ...

    def close(self) -> None: ...


def in_order(
    submit: Callable[[_Task], Future[Any]], tasks: Iterable[_Task], workers: Callable[[], int]
) -> Iterator[Any]:
    """Yield the results of tasks, reading only a few ahead of the slowest."""
    running: deque[Future[Any]] = deque()
    for task in tasks:
        running.append(submit(task))
        if len(running) >= workers() * _TASKS_AHEAD:
            yield running.popleft().result()
    while running:
        yield running.popleft().result()


class InProcess:
    """For work too small to repay starting workers."""

    def map(
        self, function: Callable[[_Task], _Result], tasks: Iterable[_Task]
    ) -> Iterator[_Result]:
        return map(function, tasks)

    def close(self) -> None:
        """There is nothing to stop."""


class LocalProcesses:
    """One worker a core. Loky's, as they neither fork Prolog nor run the user's script again."""

    def __init__(self, prepare: Callable[[], object] | None = None) -> None:
        """`prepare` loads what the tasks will need, while this process gets them ready."""
        import loky

        resource_tracker.ensure_running()  # Its start would undo the block in `_submit`.
        warnings.filterwarnings("ignore", "A worker was restarted", module="loky")  # Harmless.
        self._workers = loky.cpu_count()
        self._pool = loky.ProcessPoolExecutor(
            self._workers,
            initializer=_follow_parent,
            initargs=(os.getpid(),),
            env=_ONE_THREAD | _ROOM_FOR_CACHES,
        )
        for _ in range(self._workers if prepare else 0):
            self._submit(operator.call, prepare)

    def map(
        self, function: Callable[[_Task], _Result], tasks: Iterable[_Task]
    ) -> Iterator[_Result]:
        try:
            yield from in_order(partial(self._submit, function), tasks, lambda: self._workers)
        except BrokenExecutor:
            raise YakugoError("a worker process died, perhaps for lack of memory") from None

    def _submit(self, function: Callable[..., object], task: object) -> Future[Any]:
        # Workers start here. They inherit the block, so Ctrl-C reaches this process alone.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            future: Future[Any] = self._pool.submit(function, task)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        return future

    def close(self) -> None:
        self._pool.shutdown(kill_workers=True)


def executor_for(pairs: int) -> Executor:
    """Return workers if there are enough pairs to repay starting them."""
    return LocalProcesses() if pairs >= PARALLEL_FROM else InProcess()


def _follow_parent(parent: int) -> None:
    """Leave Ctrl-C to the parent, and end when it does, even if it was killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
