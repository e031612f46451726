"""Cutting a line into tokens that remember their place, and that the parser can read.

spaCy's tokenizer would cut through hyphenated words, and could not put a plain word in the
place of a code or of an informal spelling.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.numerals import is_number_word
from yakugo.languages.en.analysis.values import (
    CURRENCIES,
    MAY_BEGIN,
    Value,
    value_at,
    value_in_words,
)
from yakugo.segments.marks import MARKS


class Kind(IntEnum):
    WORD = 0
    NUMERAL = 1
    PUNCTUATION = 2
    LITERAL = 3


@dataclass(slots=True)
class RawToken:
    """A token. `text` is its standard spelling; `start` and `end` index the original line."""

    text: str
    kind: Kind
    start: int
    end: int
    value: Value | None = None


_LETTER = "A-Za-zµÀ-ÖØ-öø-ɏḀ-ỿ"
_ALNUM = f"[{_LETTER}0-9][\u0300-\u036f]{{0,4}}"
_TOKEN = re.compile(
    "|".join(
        (
            r"(?P<plain>[a-z]+(?= [a-z]|[,?!](?: |$)|\.$))",
            f"(?P<literal>[{MARKS}])",
            rf"(?P<dotted>(?:[a-z]\.){{2,8}}|[ap]\.m\b|(?:{'|'.join(sorted(WORDS.abbreviations))})\."
            r"|no\.(?= ?\d)|(?-i:(?<=[a-z.] )[A-HJ-Z]\.(?= [A-Z][a-z]+(?<!The)(?<!He)(?<!It))))",
            rf"(?P<numeral>\d+(?:[.,:/]\d+)*(?![{_LETTER}\d]|-[a-z]|[.,:/]\d))",
            rf"(?P<word>(?:{_ALNUM})+(?:(?:['-]|(?-i:(?<=[A-Z])&(?=[A-Z]))|(?<=\d)[.,](?=\d))"
            rf"(?:{_ALNUM})+)*)",
            r"(?P<sign>[$€£¥%&/]|(?<=[a-z]s)'(?= [a-z]))",
            r"(?P<punctuation>\.{2,}|-{2,}|[.,;:!?\"'()\[\]…—–-])",
            rf"(?P<foreign>[^\s!-~{_LETTER}{MARKS}…—–]+|\S)",
        )
    ),
    re.IGNORECASE | re.ASCII,
)
_FIGURE = re.compile(f"[0-9{MARKS}]")
_KINDS = {
    "literal": Kind.LITERAL,
    "foreign": Kind.LITERAL,
    "numeral": Kind.NUMERAL,
    "punctuation": Kind.PUNCTUATION,
}
_LOOKALIKES = {
    **dict.fromkeys("‘’‚ʼ´′", "'"),
    **dict.fromkeys("“”„«»″「」『』", '"'),
    **dict.fromkeys("‐‑−", "-"),
    **dict.fromkeys("\u200b\ufeff\u2060", " "),
    **{"。": ".", "、": ",", "―": "—"},
}
_CLITIC = re.compile(r"(.+?)(n't|'s|'m|'re|'ve|'ll|'d)", re.IGNORECASE)
_COUNTED_NOUN = re.compile(r"(\d{1,9})-([a-z]{3,})")  # a 12-seat bus
_CLITICS = WORDS.by_word("clitics")
_RESPELLINGS = {word: said.split() for word, said in WORDS.by_word("respellings").items()}


def tokenise(line: str) -> list[RawToken]:
    """Return the tokens of a line, with contractions taken apart.

    >>> [token.text for token in tokenise("Ｉ can’t open Ann's door.")]
    ['I', 'can', "n't", 'open', 'Ann', "'s", 'door', '.']
    """
    folded = line if line.isascii() and line.isprintable() else "".join(map(_folded, line))
    tokens: list[RawToken] = []
    end = 0
    has_figures = _FIGURE.search(folded) is not None
    while match := _TOKEN.search(folded, end):
        start, end = match.span()
        kind = _KINDS.get(match.lastgroup or "", Kind.WORD)
        may_be_figures = has_figures and (folded[start] in MAY_BEGIN or kind == Kind.LITERAL)
        value = value_at(folded, start) if may_be_figures else None
        if value := value or value_in_words(folded, start, end):
            end = value.end
            tokens.append(RawToken(value.figures, Kind.NUMERAL, start, end, value))
        elif match[0] in WORDS.unit_symbols or _is_lone_sign(tokens, match[0]):
            tokens.append(RawToken(match[0], Kind.LITERAL, start, end))
        elif kind == Kind.WORD:
            if (
                match[0] == "s"
                and len(tokens) > 1
                and _is_clitic_mark(tokens[-2], tokens[-1], start)
            ):
                tokens[-1] = RawToken("'s", Kind.WORD, start - 1, end)
            else:
                tokens += _words(match[0], start, end)
        elif kind in (Kind.NUMERAL, Kind.PUNCTUATION):
            tokens.append(RawToken(match[0], kind, start, end))
        else:
            tokens.append(RawToken(line[start:end], kind, start, end))
    return tokens


def _is_lone_sign(before: list[RawToken], sign: str) -> bool:
    """The % of *ten %* is a unit, and that of *the % key* is a thing."""
    is_unit = sign == "%" and bool(before) and is_number_word(before[-1].text.lower())
    return (sign == "%" or sign in CURRENCIES) and not is_unit


def _is_clitic_mark(host: RawToken, mark: RawToken, position: int) -> bool:
    return mark.text == "'" and host.end == mark.start and mark.end == position


def _words(text: str, start: int, end: int) -> Iterator[RawToken]:
    if standard := _RESPELLINGS.get(text.lower()):
        for number, word in enumerate(standard, 1):
            stop = end if number == len(standard) else min(start + len(word), end - 1)
            if text.isupper() and len(text) > 1:
                word = word.upper()
            elif number == 1 and text[0].isupper():
                word = word.capitalize()
            yield RawToken(word, Kind.WORD, start, stop)
            start = stop
    elif match := _COUNTED_NOUN.fullmatch(text):
        yield RawToken(match[1], Kind.NUMERAL, start, start + match.end(1))
        yield RawToken(match[2], Kind.WORD, start + match.start(2), end)
    elif "'" in text and text.count("'") < 4 and (match := _CLITIC.fullmatch(text)):
        middle = start + match.end(1)
        yield from _words(match[1], start, middle)
        clitic = match[2].lower()
        clitic = _CLITICS.get(clitic, clitic)
        yield RawToken(clitic.upper() if text.isupper() else clitic, Kind.WORD, middle, end)
    else:
        yield RawToken(
            text if text.isascii() else unicodedata.normalize("NFC", text), Kind.WORD, start, end
        )


@lru_cache(4096)
def _folded(character: str) -> str:
    """Return the one character that the patterns should see, so that offsets are kept."""
    if character in _LOOKALIKES:
        return _LOOKALIKES[character]
    if character.isspace() or unicodedata.category(character) == "Cc":
        return " "
    if "！" <= character <= "～" or character in "￥￡":
        return unicodedata.normalize("NFKC", character)
    return character
