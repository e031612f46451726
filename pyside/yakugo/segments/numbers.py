"""The numbers of a text as values, so that 3.4 billion is found again in 34億."""

import re
import unicodedata
from collections.abc import Iterator
from decimal import Decimal
from functools import cache

from yakugo.segments.conventions import conventions_of

_FIGURES = r"\d{1,3}(?:,\d{3}(?!\d)){1,6}(?:\.\d{1,9})?|\d{1,24}(?:\.\d{1,9})?"
_NEGATIVE = re.compile(r"(?:^|[\s(])[-−](\d{1,24}(?:\.\d{1,9})?)")
_DOT_OF_A_CLOCK = re.compile(r"(?<=\d)\.(?=\d\d ?[ap]\.?m\b)")
_BEFORE_FRACTION = re.compile("(?=[¼-¾⅐-⅞])")
_GROUP_BELOW = 1000


@cache
def _term(language: str) -> re.Pattern[str]:
    conventions = conventions_of(language)
    words = "|".join(
        sorted({*conventions.scales, *conventions.number_words}, key=len, reverse=True)
    )
    word = rf"(?<![^\W\d])(?:{words})\b" if conventions.spaced else words
    return re.compile(f"{_FIGURES}|{word}")


def missing_numbers(source: str, target: str, languages: tuple[str, str]) -> Iterator[str]:
    """Yield each number that the source has in figures, and the target in no form.

    >>> list(missing_numbers("$3.4 billion, -5 and 12", "34億ドル、5と十二", ("en", "ja")))
    ['-5']
    """
    source, target = (_folded(text) for text in (source, target))
    wanted = list(_numbers(source, languages[0]))
    said = {
        each
        for _, value, terms in _numbers(target, languages[1])
        for each in (value, *terms, *([value % 100] if 1900 <= value < 2100 else []))
    }
    scales = {max(terms) for _, _, terms in wanted if len(terms) > 1}
    for text, value, terms in wanted:
        # 5 p.m. may be 17:00, the 5 of 5-10 million is millions too, and 5m may be metres.
        readings = {value, *(value * scale for scale in scales)}
        readings |= {value + 12, value - 12} if value <= 24 else set()
        readings |= {terms[0]} if re.fullmatch(r"[\d.,]+ ?[a-z]{1,2}", text) else set()
        if text[0].isdigit() and value and readings.isdisjoint(said):
            yield text
    if not any(sign in target for sign in ("-", "−", *conventions_of(languages[1]).minus)):
        yield from (f"-{figures}" for figures in _NEGATIVE.findall(source))


def _folded(text: str) -> str:
    """The 7.55 of 7.55am is two numbers, and so is 14½."""
    parted = _BEFORE_FRACTION.sub(" ", _DOT_OF_A_CLOCK.sub(":", text))
    return unicodedata.normalize("NFKC", parted).lower()


def _numbers(text: str, language: str) -> Iterator[tuple[str, Decimal, list[Decimal]]]:
    """Yield each number as it is written, its value, and the values of its terms."""
    conventions = conventions_of(language)
    group: list[re.Match[str]] = []
    for match in [*_term(language).finditer(text), None]:
        if group and not (match and _continues(group[-1], match, language)):
            terms = [_value(term[0], language) for term in group]
            is_scale = [term[0] in conventions.scales for term in group]
            yield text[group[0].start() : group[-1].end()], _total(terms, is_scale), terms
            group = []
        group += [match] if match else []


def _continues(last: re.Match[str], term: re.Match[str], language: str) -> bool:
    conventions = conventions_of(language)
    if term.string[last.end() : term.start()] not in ("", " ", "-"):
        return False
    if term[0] in conventions.scales:
        return True
    are_words = not last[0][0].isdigit() and not term[0][0].isdigit()
    return (are_words and not (conventions.spaced and last[0] in conventions.scales)) or (
        last[0] in conventions.scales and last.end() == term.start()
    )


def _value(term: str, language: str) -> Decimal:
    conventions = conventions_of(language)
    if term[0].isdigit():
        return Decimal(term.replace(",", ""))
    return Decimal(conventions.scales.get(term) or conventions.number_words[term])


def _total(terms: list[Decimal], is_scale: list[bool]) -> Decimal:
    """Add up 3億4千万, or two hundred forty-one thousand."""
    total = group = digits = Decimal(0)
    for place, term in enumerate(terms):
        if not is_scale[place]:
            digits += term
        elif term < _GROUP_BELOW or any(
            scale and later > term
            for later, scale in zip(terms[place:], is_scale[place:], strict=True)
        ):
            group, digits = group + (digits or 1) * term, Decimal(0)
        else:
            total, group, digits = total + (group + digits or 1) * term, Decimal(0), Decimal(0)
    return total + group + digits
