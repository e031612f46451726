"""A glossary's cell, which may hold several terms, each with a remark in brackets."""

import re
from collections.abc import Iterator

from yakugo.formats.cleaning import clean_text
from yakugo.formats.term_labels import pos_named, status_named
from yakugo.formats.termbases import MAX_TERM_LENGTH, Designation

_IN_BRACKETS = r"[(（【\[][^(（【\[\])）】]*+[)）】\]]"
_REMARK = re.compile(rf"{_IN_BRACKETS}\Z|※.*")
_LIST_SIGN = re.compile(rf"{_IN_BRACKETS}|([;；|])")
_SLASH = re.compile(rf"{_IN_BRACKETS}|( / |(?<=[^\x00-\x7f]{{2}})/(?=[^\x00-\x7f]{{2}}))")
_COMMA = re.compile(rf"{_IN_BRACKETS}|((?<=[^\W\x00-\x7f])[、，,](?=.))")
_JOINED = re.compile(r"[,、，/]|\b(?:and|or|per)\b|[.?!。？！]$")
_MOST_WORDS = 3


def listed_in(cell: str) -> list[str]:
    """Return the parts of a cell between line breaks, semicolons and bars."""
    lines = (clean_text(line) for line in cell.splitlines())
    return [part for line in lines for part in _split(line, _LIST_SIGN)]


def alternatives_in(text: str, counterpart: str) -> list[str]:
    """Split at slashes and commas, unless the other side shows that they are part of the term.

    >>> alternatives_in("入力/出力", "I/O"), alternatives_in("弁、バルブ", "valve")
    (['入力/出力'], ['弁', 'バルブ'])
    """
    others = _split(counterpart, _SLASH)
    is_simple = all(not _JOINED.search(o) and len(o.split()) <= _MOST_WORDS for o in others)
    if not is_simple:
        return [text]
    return [each for part in _split(text, _SLASH) for each in _split(part, _COMMA)]


def _split(text: str, signs: re.Pattern[str]) -> list[str]:
    if len(text) > MAX_TERM_LENGTH:
        return [text]
    return [part.strip() for part in _parts(text, signs) if part.strip()]


def _parts(text: str, signs: re.Pattern[str]) -> Iterator[str]:
    start = 0
    for match in signs.finditer(text):
        if match[1]:
            yield text[start : match.start()]
            start = match.end()
    yield text[start:]


def designation_in(text: str, may_abbreviate: bool = False) -> Designation:
    """Take a reading, a part of speech, a status or a comment off the end of a term.

    A translation that `may_abbreviate` keeps Latin letters in brackets.

    >>> designation_in("軸受（じくうけ）")
    Designation(text='軸受', status=None, pos='', notes=['じくうけ'])
    """
    found = Designation(text)
    while len(found.text) <= MAX_TERM_LENGTH and (match := _REMARK.search(found.text)):
        term, remark = found.text[: match.start()], match[0].strip("()（）【】[]※ ")
        # In file(s), printf() and ソニー（株）, the brackets are part of the word.
        is_attached = term[-1:].isascii() and term[-1:] != " " and match[0][0] in "(["
        if status := status_named(remark):
            read = Designation(term.strip(), status)
        elif not is_attached and remark != "a" and (pos := pos_named(remark)):
            read = Designation(term.strip(), pos=pos)
        elif is_attached or len(remark) < 2 or (may_abbreviate and remark.isascii()):
            break
        else:
            read = Designation(term.strip(), notes=[remark])
        if not read.text:
            break
        found = read.within(found)
    return found
