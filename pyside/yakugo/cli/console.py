"""Standard input, warnings and progress. Only results go to standard output."""

import json
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from yakugo.errors import InputError

_SECONDS_BETWEEN_LOG_LINES = 15


def warn(message: str) -> None:
    print(f"yakugo: {message}", file=sys.stderr)


def print_json(record: object) -> None:
    # Unescaped, these two would end the line for readers that split on every Unicode line end.
    text = json.dumps(record, ensure_ascii=False)
    print(text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085"))


def counted(count: int, noun: str) -> str:
    """Return a count with its noun.

    >>> counted(1, "pair"), counted(1200, "pair")
    ('1 pair', '1,200 pairs')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def piped_input() -> list[Path | tuple[Path, Path]]:
    """Return standard input as the file to read, unless it is a terminal."""
    if sys.stdin is None or sys.stdin.isatty():
        raise InputError("name a file of sentence pairs, or pipe them in")
    return [Path("-")]


@contextmanager
def progress() -> Iterator[Callable[[str, int, int], None]]:
    """Show a bar for each stage on a terminal; elsewhere, log a line now and then."""
    if not sys.stderr.isatty():
        yield _progress_log()
        return
    from rich import progress as bars
    from rich.console import Console

    columns = (
        bars.TextColumn("{task.description}"),
        bars.BarColumn(),
        bars.TaskProgressColumn(),
        bars.TimeRemainingColumn(elapsed_when_finished=True),
    )
    with bars.Progress(*columns, console=Console(stderr=True), transient=True) as display:
        tasks: dict[str, bars.TaskID] = {}

        def show(stage: str, done: int, total: int) -> None:
            if stage not in tasks:
                tasks[stage] = display.add_task(stage, total=None)
            display.update(tasks[stage], completed=done, total=total or None)

        yield show


def _progress_log() -> Callable[[str, int, int], None]:
    last = time.monotonic()

    def log(stage: str, done: int, total: int) -> None:
        nonlocal last
        if stage.startswith("Waiting"):
            warn(stage.lower())
        elif total > 1 and time.monotonic() - last >= _SECONDS_BETWEEN_LOG_LINES:
            last = time.monotonic()
            print(f"{stage}: {done:,} of {total:,}", file=sys.stderr, flush=True)

    return log
