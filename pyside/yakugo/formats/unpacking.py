"""The bytes of a file or of standard input, unpacked if they are gzip."""

import sys
import zlib
from collections.abc import Generator, Iterator
from contextlib import nullcontext
from itertools import chain
from pathlib import Path

from yakugo.errors import InputError
from yakugo.formats.limits import MAX_PACKING_RATIO, MAX_UNPACKED_SIZE, MIB, PACKING_WINDOW

STANDARD_INPUT = "-"
_CHUNK_BYTES = 256 * 1024
_GZIP = b"\x1f\x8b"


def read_chunks(path: Path | str, name: str) -> Generator[bytes, None, None]:
    """Yield bytes as they arrive. Gzip is told by its first bytes, whatever the file's name."""
    chunks = _stored_chunks(path, name)
    head = next(chunks, b"")
    if head == _GZIP[:1]:
        head += next(chunks, b"")
    whole = chain([head], chunks)
    yield from _within_limits(_inflate(whole, name), name) if head.startswith(_GZIP) else whole


def _stored_chunks(path: Path | str, name: str) -> Iterator[bytes]:
    piped = str(path) == STANDARD_INPUT
    if piped and sys.stdin is None:
        raise InputError("standard input is closed")
    try:
        with nullcontext(sys.stdin.buffer) if piped else Path(path).open("rb") as stream:
            read = getattr(stream, "read1", stream.read)
            while chunk := read(_CHUNK_BYTES):
                yield chunk
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror or error}") from None


def _inflate(chunks: Iterator[bytes], name: str) -> Iterator[tuple[bytes, int]]:
    """Yield unpacked pieces, each with the count of packed bytes that gave it."""
    inflater = zlib.decompressobj(wbits=31)
    try:
        for packed in chunks:
            while packed := packed.lstrip(b"\0") if inflater.eof else packed:
                if inflater.eof:  # `cat a.gz b.gz` is a valid file
                    inflater = zlib.decompressobj(wbits=31)
                piece = inflater.decompress(packed, _CHUNK_BYTES)
                rest = inflater.unused_data if inflater.eof else inflater.unconsumed_tail
                yield piece, len(packed) - len(rest)
                packed = rest
    except zlib.error:
        raise InputError(f"{name}: the gzip data is damaged") from None
    if not inflater.eof:
        raise InputError(f"{name}: the gzip data is cut short; copy or download it again")


def _within_limits(pieces: Iterator[tuple[bytes, int]], name: str) -> Iterator[bytes]:
    """Hold back a window at a time, so that a bomb is refused before any of it is parsed."""
    window: list[bytes] = []
    unpacked = packed = total = 0
    for piece, used in pieces:
        if piece:
            window.append(piece)
        unpacked, packed = unpacked + len(piece), packed + used
        if unpacked < PACKING_WINDOW:
            continue
        total += unpacked
        if unpacked > packed * MAX_PACKING_RATIO:
            raise InputError(
                f"{name} unpacks to over {MAX_PACKING_RATIO} times its size, which is the limit;"
                " if you trust it, unpack it first"
            )
        if total > MAX_UNPACKED_SIZE:
            raise InputError(
                f"{name} unpacks to over the limit of {MAX_UNPACKED_SIZE // MIB:,} MiB"
            )
        yield from window
        window, unpacked, packed = [], 0, 0
    yield from window
