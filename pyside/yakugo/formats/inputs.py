"""A file being read: its bytes, its text and its lines."""

import codecs
import re
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path

from yakugo.errors import InputError
from yakugo.formats import charsets
from yakugo.formats.limits import MAX_DOCUMENT_LENGTH, MAX_LINE_LENGTH, MAX_NESTING
from yakugo.formats.records import Report
from yakugo.formats.unpacking import STANDARD_INPUT, read_chunks
from yakugo.languages import LANGUAGES, language_of

LINE_END = re.compile(r"\r\n|\r|\n")
ZIP = b"PK\x03\x04"

_HEAD_BYTES = 65_536
_NOT_TEXT = {
    ZIP: "a zip archive or an Office file",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as plain .xlsx",
    b"%PDF-": "a PDF",
    b"\xde\x12\x04\x95": "a compiled gettext catalogue; give its .po file",
    b"\xfd7zXZ": "packed with xz; unpack it first",
    b"BZh91AY": "packed with bzip2; unpack it first",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"SQLite format 3": "a database",
}
_LOOKALIKES = {
    encoding: str.maketrans(*letters)
    for code in LANGUAGES
    for encoding, letters in language_of(code).lookalikes.items()
}


def name_of(path: Path | str) -> str:
    return "standard input" if str(path) == STANDARD_INPUT else str(path)


class Input:
    """One pass over a file. With `eager`, text is given as it arrives, with no look ahead."""

    def __init__(
        self,
        path: Path | str,
        encoding: str | None = None,
        languages: Sequence[str] = (),
        report: Report | None = None,
        *,
        eager: bool = False,
    ) -> None:
        self.path = path
        self.name = name_of(path)
        self.report = report or Report()
        self.suffix = Path(str(path).lower().removesuffix(".gz")).suffix
        self._languages = languages
        self._eager = eager
        stated = charsets.codec_named(encoding) if encoding else None
        self._rest = read_chunks(path, self.name)
        self.head = self._extended(b"")
        marked = charsets.marked_encoding(self.head)
        if stated in ("utf-16", "utf-32") and not (marked or "").startswith(stated):
            stated += "-le"
        self.has_mark = marked is not None and self.head.startswith("\ufeff".encode(marked))
        # A mark is certain, and one --encoding may have to serve several files.
        overruled = stated not in (None, "utf-16", "utf-32") and not self.has_mark
        #: None for as long as the file has shown nothing but ASCII.
        self.encoding = stated if overruled else marked or stated
        self.declared_encoding = charsets.declared_encoding(self.head)
        if self.encoding not in (None, "utf-8", stated):
            self.report.note(f"read as {self.encoding}")

    def error(self, line: int, cause: str) -> InputError:
        return InputError(f"{self.name}, line {line}: {cause}")

    def too_long(self, line: int) -> InputError:
        return self.error(line, f"longer than the limit of {MAX_LINE_LENGTH:,} characters")

    def too_deep(self, line: int) -> InputError:
        return self.error(line, f"nested deeper than the limit of {MAX_NESTING} levels")

    def opening(self) -> str:
        """Return the start of the text, decoded well enough to tell its format."""
        return self.head.decode(self.encoding or "utf-8", "replace").lstrip("\ufeff \t\r\n")

    def chunks(self) -> Iterator[bytes]:
        return chain([self.head], self._rest)

    def pieces(self) -> Iterator[str]:
        """Yield the text in pieces of any size, without its byte-order mark."""
        for signature, kind in _NOT_TEXT.items():
            if self.head.startswith(signature):
                raise InputError(f"{self.name} is not text: it is {kind}")
        if not self.encoding and self.head[:1024].count(0) > 2:
            raise InputError(f"{self.name} is not text; if it should be, name its --encoding")
        line, previous = 1, ""
        try:
            for piece in filter(None, self._decoded()):
                piece = piece if previous else piece.lstrip("\ufeff")
                if self.encoding in _LOOKALIKES:
                    piece = piece.translate(_LOOKALIKES[self.encoding])
                line += _count_line_ends(piece) - (previous == "\r" and piece[:1] == "\n")
                previous = piece[-1:]
                yield piece
        except UnicodeError as error:
            raise self.error(
                line,
                f"not valid {self.encoding} ({getattr(error, 'reason', error)});"
                " name the file's encoding with --encoding",
            ) from None

    def lines(self) -> Iterator[str]:
        """Yield the lines without their ends, which are only \\n, \\r\\n and \\r."""
        unfinished, count, after_return = "", 0, False
        for piece in self.pieces():
            text = unfinished + (piece.removeprefix("\n") if after_return else piece)
            after_return = piece.endswith("\r")
            lines = LINE_END.split(text) if "\r" in text else text.split("\n")
            if len(text) > MAX_LINE_LENGTH:
                for number, line in enumerate(lines, count + 1):
                    if len(line) > MAX_LINE_LENGTH:
                        raise self.too_long(number)
            unfinished = lines.pop()
            count += len(lines)
            yield from lines
        if unfinished:
            yield unfinished

    def text(self) -> str:
        """Return the whole text, with its line ends as they are."""
        pieces, length = [], 0
        for piece in self.pieces():
            pieces.append(piece)
            length += len(piece)
            if length > MAX_DOCUMENT_LENGTH:
                raise InputError(
                    f"{self.name} is over the limit of {MAX_DOCUMENT_LENGTH:,} characters; split it"
                )
        return "".join(pieces)

    def _extended(self, data: bytes) -> bytes:
        """Read on until there is enough to judge an encoding by."""
        start = len(data)
        while len(data) - start < _HEAD_BYTES:
            if self._eager and (b"\n" in data or b"\r" in data):
                break
            if (chunk := next(self._rest, None)) is None:
                break
            data += chunk
        return data

    def _decoded(self) -> Iterator[str]:
        decoder = None
        for chunk in self.chunks():
            if self.encoding is None:
                if chunk.isascii() and b"\x1b$" not in chunk:
                    yield chunk.decode("ascii")
                    continue
                chunk = self._extended(chunk)
                self.encoding = self._detect(chunk)
            decoder = decoder or codecs.getincrementaldecoder(self.encoding)()
            state = decoder.getstate()
            try:
                yield decoder.decode(chunk)
            except UnicodeDecodeError:
                # Give out the text before the fault, so that its line is known.
                decoder.setstate(state)
                for index in range(len(chunk)):
                    yield decoder.decode(chunk[index : index + 1])
                raise
        if decoder:
            yield decoder.decode(b"", final=True)

    def _detect(self, data: bytes) -> str:
        encoding, *rivals = charsets.likely_encodings(data, self._languages, self.declared_encoding)
        reading = data.decode(encoding, "replace")
        if rivals := [rival for rival in rivals if data.decode(rival, "replace") != reading]:
            raise InputError(
                f"{self.name} could be {' or '.join([encoding, *rivals])};"
                " name its encoding with --encoding"
            )
        if encoding != "utf-8":
            self.report.note(f"read as {encoding}")
        return encoding


def _count_line_ends(text: str) -> int:
    return text.count("\n") + (text.count("\r") - text.count("\r\n") if "\r" in text else 0)


def read_lines(
    path: Path | str, *, encoding: str | None = None, language: str | None = None
) -> Iterator[str]:
    """Yield the lines of a text file, or of standard input ("-") as each one arrives."""
    eager = str(path) == STANDARD_INPUT or not Path(path).is_file()
    yield from Input(path, encoding, [language] if language else [], eager=eager).lines()


def read_text(path: Path | str, *, encoding: str | None = None, language: str | None = None) -> str:
    """Return the text of a file, with every line end as \\n."""
    return LINE_END.sub("\n", Input(path, encoding, [language] if language else []).text())
