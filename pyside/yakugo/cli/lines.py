"""The lines to work on: those of an argument, or of standard input as they arrive."""

import sys
import threading
from collections.abc import Iterable, Iterator
from queue import Empty, Queue

from yakugo.errors import InputError

_LINES_A_BATCH = 4000
_PATIENCE_SECONDS = 0.02


def batches_of_lines(text: str | None, language: str, encoding: str | None) -> Iterator[list[str]]:
    """Yield lines in batches. A batch never waits for more, so a typed line is answered at once."""
    from yakugo.formats.inputs import LINE_END, read_lines

    if text is not None:
        yield LINE_END.split(checked(text))
    elif sys.stdin is None:
        raise InputError("give a text, or pipe lines in")
    elif sys.stdin.isatty():
        print("Type a sentence a line; Ctrl-D ends.", file=sys.stderr)
        typed = iter(sys.stdin.buffer.readline, b"")
        yield from ([line.decode(encoding or "utf-8", "replace").rstrip("\n")] for line in typed)
    else:
        yield from _as_they_arrive(read_lines("-", encoding=encoding, language=language))


def checked(text: str) -> str:
    """Return an argument, unless the shell gave it in an encoding that cannot be told."""
    try:
        return text.encode(errors="surrogateescape").decode()
    except UnicodeError:
        raise InputError("the text is not UTF-8; pipe it in, or put it in a file") from None


def _as_they_arrive(lines: Iterable[str]) -> Iterator[list[str]]:
    arrivals: Queue[str | Exception | None] = Queue(2 * _LINES_A_BATCH)

    def read() -> None:
        try:
            for line in lines:
                arrivals.put(line)
            arrivals.put(None)
        except Exception as error:
            arrivals.put(error)

    threading.Thread(target=read, daemon=True).start()
    batch: list[str] = []
    while True:
        try:
            arrival = arrivals.get(timeout=_PATIENCE_SECONDS if batch else None)
        except Empty:
            yield batch
            batch = []
            continue
        if not isinstance(arrival, str):
            if batch:
                yield batch
            if arrival:
                raise arrival
            return
        batch.append(arrival)
        if len(batch) == _LINES_A_BATCH:
            yield batch
            batch = []
