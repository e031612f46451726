"""Writing a file so that a crash or a full disk leaves the old one or the new one, whole."""

import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from yakugo.errors import InputError, YakugoError


@contextmanager
def replace_file(path: Path | str, *, error: type[YakugoError] = InputError) -> Iterator[BinaryIO]:
    """Give a binary stream whose content takes the place of `path` if the block ends well.

    "-" is standard output, and a device or a pipe is written to directly. A failure to write is
    raised as `error`.
    """
    try:
        if str(path) == "-":
            sys.stdout.flush()
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        elif Path(path).exists() and not Path(path).is_file():
            with Path(path).open("wb") as stream:
                yield stream
        else:
            # A link keeps pointing at the file.
            with _replacement(Path(os.path.realpath(path))) as stream_beside:
                yield stream_beside
    except BrokenPipeError:  # the reader has had enough, which is no fault
        raise
    except OSError as failure:
        raise error(f"cannot write {path}: {failure.strerror or failure}") from None


@contextmanager
def _replacement(path: Path) -> Iterator[BinaryIO]:
    temporary = path.with_name(f".{path.name[:40]}.{secrets.token_hex(6)}.tmp")
    try:
        with temporary.open("xb") as stream:
            with suppress(OSError):  # there is no old file, or the file system has no modes
                shutil.copymode(path, temporary)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)
    with suppress(OSError):  # not every system can sync a folder
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
