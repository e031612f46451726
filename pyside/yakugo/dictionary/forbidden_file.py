"""`*.forbidden`: a format line, then lines of a word and a translation that it must not have."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from yakugo.errors import DictionaryError, InputError
from yakugo.formats import clean_text, read_text
from yakugo.formats.verdicts import REVIEWED_PARTS

FORMAT_VERSION = 1
SUFFIX = ".forbidden"

_ANY_WORD = "*"
_FIRST_LINE = f"# Yakugo forbidden terms, format {FORMAT_VERSION}"
_ANY_FIRST_LINE = re.compile(r"\s*#\s*Yakugo forbidden terms, format (\d{1,9})", re.IGNORECASE)
_CELLS = f"a word or {_ANY_WORD} for any, its forbidden translation, and any part of speech"


class Ban(NamedTuple):
    """`word`, or any word if that is empty, must not be translated as `translation`."""

    word: str
    translation: str
    pos: str | None = None

    def holds_for(self, pos: str | None) -> bool:
        return not self.pos or pos == self.pos or pos not in REVIEWED_PARTS

    def __str__(self) -> str:
        return f"{self.translation} is forbidden" + f" for {self.word}" * bool(self.word)


def forbidden_file_bytes(bans: Iterable[Ban]) -> bytes:
    rows = ((ban.word or _ANY_WORD, ban.translation, *filter(None, [ban.pos])) for ban in bans)
    lines = [_FIRST_LINE, f"# Each line has, between tabs: {_CELLS}.", *map("\t".join, rows)]
    return "".join(f"{line}\n" for line in lines).encode()


def read_bans(path: Path, language: str) -> list[Ban]:
    try:
        text = read_text(path, language=language)
    except InputError as error:
        raise DictionaryError(str(error)) from None
    first = _ANY_FIRST_LINE.match(text)
    if not first and text.strip():
        raise DictionaryError(f"{path}, line 1: expected `{_FIRST_LINE}`")
    if first and int(first[1]) > FORMAT_VERSION:
        raise DictionaryError(f"{path} is in a newer format ({int(first[1])}); upgrade Yakugo")
    bans = []
    for number, line in enumerate(text.split("\n"), 1):
        cells = [*filter(None, map(clean_text, line.split("\t")))]
        if not cells or (cells[0].startswith("#") and (len(cells) < 2 or cells[0][1:2] in " ")):
            continue
        if len(cells) not in (2, 3) or not {*cells[2:]} <= {*REVIEWED_PARTS}:
            raise DictionaryError(f"{path}, line {number}: expected, between tabs, {_CELLS}")
        bans.append(Ban("" if cells[0] == _ANY_WORD else cells[0], *cells[1:]))
    return bans
