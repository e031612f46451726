"""Running tasks on a Dask cluster, whose scheduler gives a dead worker's tasks to another."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, TypeVar

from yakugo.errors import InputError, SetupError, YakugoError
from yakugo.induction.running.executors import in_order

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")

_CONNECTING_SECONDS, _WAITING_SECONDS = 10, 60


class Cluster:
    """The workers need Yakugo and its data, but none of the dictionary's files."""

    def __init__(self, address: str, versions: Callable[[], str]) -> None:
        """A task is refused by a worker on which `versions` gives something else than here."""
        try:
            from distributed import Client
        except ImportError:
            raise SetupError(
                "a scheduler needs Dask: install Yakugo with the extra `dask`"
            ) from None
        self._address, self._check = address, partial(_check, versions, versions())
        try:
            self._client = Client(address, timeout=_CONNECTING_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
        try:
            self._client.wait_for_workers(1, _WAITING_SECONDS)
        except TimeoutError:
            self.close()
            raise InputError(f"the Dask scheduler at {address} has no worker") from None

    def map(
        self, function: Callable[[_Task], _Result], tasks: Iterable[_Task]
    ) -> Iterator[_Result]:
        from concurrent.futures import CancelledError

        from distributed import KilledWorker

        def submit(task: _Task) -> Any:
            # As one callable, or Dask would search the task's data for keys of its own.
            call = partial(_checked, self._check, function, task)
            return self._client.submit(call, pure=False)

        try:
            yield from in_order(
                submit, tasks, lambda: max(sum(self._client.nthreads().values()), 1)
            )
        except KilledWorker:
            raise YakugoError(
                "one task killed several workers, perhaps for lack of memory"
            ) from None
        except ImportError as error:
            raise SetupError(f"a worker cannot load Yakugo: {error}") from None
        except (OSError, CancelledError) as error:
            raise YakugoError(f"lost the Dask scheduler at {self._address}: {error}") from None

    def close(self) -> None:
        self._client.close()


def _check(versions: Callable[[], str], expected: str) -> None:
    if (own := versions()) != expected:
        raise SetupError(
            f"a worker has other versions of Yakugo or its data: {own}, not {expected}"
        )


def _checked(
    check: Callable[[], None], function: Callable[[_Task], _Result], task: _Task
) -> _Result:
    check()
    return function(task)
