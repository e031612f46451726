"""Quantities, dates and times, read whole before parsing, so that no part is taken for a word."""

import re
from decimal import Decimal
from typing import NamedTuple, cast

from yakugo.features import Feature
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.numerals import cardinal
from yakugo.segments.conventions import conventions_of
from yakugo.segments.marks import MARKS, role_of
from yakugo.segments.model import Role

_MONTHS = WORDS.in_order("months")
CURRENCIES = WORDS.by_word("currencies")
_UNIT_WORDS = WORDS.by_word("unit_spellings")
_COMPOUNDING = "|".join(WORDS.in_order("compounding_units"))

_BEFORE_AGES = tuple(f"{word} " for word in WORDS.human_possessives)
_BEFORE_DECADES = (*(f"{word} " for word in WORDS.definite_article), *_BEFORE_AGES)
_IN_DECADES = (*(f"{word} " for word in WORDS.parts_of_decades), "mid-")
_HEIGHT = re.compile(r"(?P<feet>[1-9])(?:-foot-| ?ft ?|')(?P<inches>1[01]|\d)(?:\"|in\b)?(?![\w-])")
_MULTIPLE = re.compile(r"(\d{1,9}(?:\.\d{1,9})?) times(?= (?:the|as|more|less|[a-z]{3,}er than)\b)")
_TIMES = re.compile(r" times(?= (?:as \w+ as|[a-z]{3,}er than)\b)")
_SCALES = conventions_of("en").scales
_MONTH = "|".join([*_MONTHS, *(rf"{name[:3]}\b\.?" for name in _MONTHS), r"Sept\b\.?"])
_DAY = r"(?:[12]\d|3[01]|0?[1-9])"
_ORDINAL = r"(?:st|nd|rd|th)?(?![\w%]|[.,:]\d)"
_YEAR = r"(?:,? (?P<year>[12]\d{3})(?![\w%]|[.,]\d))"
_DATES = [
    re.compile(pattern)
    for pattern in (
        rf"(?P<month>{_MONTH}) (?:the )?(?P<day>{_DAY})(?:[-–](?P<upto>{_DAY}))?{_ORDINAL}{_YEAR}?",
        rf"(?P<day>{_DAY})(?:[-–](?P<upto>{_DAY}))?{_ORDINAL} (?:of )?"
        rf"(?P<month>{_MONTH})(?!\w){_YEAR}?",
        rf"(?P<month>{_MONTH})(?: of)?{_YEAR}",
    )
]
_CLOCK = re.compile(
    r"(?P<hour>1[0-2]|0?\d)(?:[:.](?P<minute>[0-5]\d))? ?"
    r"(?P<half>[ap])(?:\.m\b(?:\.(?! (?-i:[A-Z](?![A-Z]|[a-z]+day))|$))?|m\b)",
    re.IGNORECASE,
)
_DECADE = re.compile(r"(?P<year>[12]\d\d0|'?[1-9]0)'?s\b")
_YEARS = re.compile(r"(?P<first>1[5-9]\d\d|20\d\d)[-–](?P<upto>\d\d|[12]\d{3})(?![\w%-])")
_FIGURES = rf"(?:\d{{1,3}}(?:,\d{{3}}){{1,6}}|\d{{1,20}})(?:\.\d{{1,12}})?|[{MARKS}]"
_CURRENCY = f"(?:US|U\\.S\\.|[ACS]|AU|HK|NZ)?[{''.join(CURRENCIES)}]"
_SCALE = "|".join(sorted(_SCALES, key=len, reverse=True))
_SYMBOL = "|".join(
    sorted({*WORDS.unit_symbols, *WORDS.short_unit_symbols, *_UNIT_WORDS}, key=len, reverse=True)
)
_QUANTITY = re.compile(
    rf"(?P<sign>(?<![^\s(])[-+±])?(?P<currency>{_CURRENCY} ?)?(?P<figures>{_FIGURES})"
    rf"(?:(?P<dash>[-–~]| [-–] |-? to )(?:{_CURRENCY})?(?P<upto>{_FIGURES}))?"
    rf"(?:[ -]?(?P<scale>(?(currency)(?i:{_SCALE})|(?:(?:[mb]|tr)illion|thousand|hundred|bn)))\b)?"
    rf"(?:(?P<symbol> ?(?:{_SYMBOL}))(?![\w'&-])"
    rf"|-(?P<unit>{_COMPOUNDING})s?(?P<age>-olds?)?(?:[- ]long)?(?![\w-]))?"
    r"(?![\w]|[.,:/]\d|-[A-Za-z])"
)
_SPELLED_MEASURE = re.compile(
    rf"(?P<number>[a-z]+(?:-[a-z]+)??)-(?P<unit>{_COMPOUNDING}|time)s?"
    r"(?P<age>-olds?)?(?:-long)?(?![\w-])",
    re.IGNORECASE,
)
_HALF = re.compile(
    r"(?:(?P<whole>\w+) and a half|[Hh]alf an?)(?: (?P<scale>(?:[mb]|tr)illion)\b)?"
    r"(?= (?P<unit>inch|mile|foot|meter|metre|point|percent|ton|second)\b|\b)"
)
_SERIAL = re.compile(rf"No\. ?(\d{{1,9}}|[{MARKS}])(?![\w%]|[.,:-]\d)")
_RATIO = re.compile(
    rf"(?P<part>\w+) (?:in|out of)(?: every)? (?P<whole>\w+)(?= (?!(?:{_COMPOUNDING})s\b)"
    r"(?:[A-Za-z]{3,}s|children|people|men|women|of)\b)"
)
MAY_BEGIN = frozenset("0123456789-+±'JFMASONDUCH" + "".join(CURRENCIES))


class Value(NamedTuple):
    """A number in figures, what is known of it, a word to parse in its place, and its end."""

    figures: str
    features: dict[Feature, str]
    stand_in: str
    end: int


def value_at(line: str, start: int) -> Value | None:
    """Return the value that begins at a place, unless that is a plain number or none.

    >>> value_at("$3.4 billion", 0)[:2]
    ('3400000000', {'grouped': 'yes', 'entity': 'money', 'unit': 'dollar'})
    """
    for pattern in _DATES:
        if match := pattern.match(line, start):
            return _date(match)
    if match := _SERIAL.match(line, start):
        return Value(match[1], {"entity": "measure", "unit": "serial"}, "12", match.end())
    if line[start].isalpha() and "$" not in line[start : start + 5]:
        return None
    if match := _CLOCK.match(line, start):
        time = f"{int(match['hour'])}:{match['minute'] or '00'}"
        features: dict[Feature, str] = {"entity": "clock", "half": f"{match['half'].lower()}m"}
        return Value(time, features, "noon", match.end())
    if (match := _DECADE.match(line, start)) and _is_decade(match):
        is_age = line[:start].lower().endswith(_BEFORE_AGES)
        features = {"entity": "measure", "unit": "age group"} if is_age else {"entity": "decade"}
        return Value(match["year"].lstrip("'"), features, "1980s", match.end())
    if match := _HEIGHT.match(line, start):
        features = {"entity": "measure", "unit": "foot", "inches": match["inches"]}
        return Value(match["feet"], features, "12", match.end())
    if match := _MULTIPLE.match(line, start):
        return Value(match[1], {"entity": "measure", "unit": "multiple"}, "twice", match.end())
    if match := _YEARS.match(line, start):
        return Value(match["first"], {"entity": "year", "upto": match["upto"]}, "1980", match.end())
    return _quantity(line, start)


def value_in_words(line: str, start: int, end: int) -> Value | None:
    """Return the value that begins with a word, if there is more to it than a count."""
    word = line[start:end]
    if line.startswith((" in ", " out of "), end):
        if ratio := _ratio_at(line, start):
            return ratio
    if _TIMES.match(line, end) and (figures := cardinal([word.lower()])):
        return Value(
            figures, {"entity": "measure", "unit": "multiple"}, "twice", end + len(" times")
        )
    if "-" in word:
        return _measure_in_words(word, end + len(" long") * line.startswith(" long ", end))
    if word.endswith("ties"):
        return _decade_in_words(line, start, end)
    is_half = word in WORDS.fraction_words or line.startswith(" and a half", end)
    return _fraction_at(line, start) if is_half else None


def _ratio_at(line: str, start: int) -> Value | None:
    """Read *one in four* before what it counts."""
    match = _RATIO.match(line, start)
    part, whole = (cardinal([word.lower()]) for word in match.groups()) if match else (None, None)
    if not match or not part or not whole or not 0 < int(part) < int(whole) <= 1000:
        return None
    return Value(part, {"out_of": whole}, "12", match.end())


def _measure_in_words(word: str, end: int) -> Value | None:
    """Read *four-day* or *ten-year-old*."""
    match = _SPELLED_MEASURE.fullmatch(word)
    figures = match and cardinal([match["number"].lower()])
    if not match or not figures or match["number"].lower() in WORDS.numeral_fillers:
        return None
    unit = "age" if match["age"] else match["unit"].lower()
    return Value(figures, {"entity": "measure", "unit": unit}, "12", end)


def _decade_in_words(line: str, start: int, end: int) -> Value | None:
    """Read *the seventies*, or *her nineties*."""
    tens = cardinal([f"{line[start : end - 3]}y"])
    before = line[max(start - 8, 0) : start].lower()
    if not tens or not before.endswith(_BEFORE_DECADES):
        return None
    is_age = before.endswith(_BEFORE_AGES)
    features: dict[Feature, str] = (
        {"entity": "measure", "unit": "age group"} if is_age else {"entity": "decade"}
    )
    return Value(tens, features, "1980s", end)


def _fraction_at(line: str, start: int) -> Value | None:
    """Read *half a million*, or *two and a half* before its unit."""
    match = _HALF.match(line, start)
    whole = match and (cardinal([match["whole"].lower()]) if match["whole"] else "0")
    if not match or not whole or (whole == "0" and not match["scale"] and not match["unit"]):
        return None
    scale = _SCALES[match["scale"]] if match["scale"] else 1
    figures, end = _scaled(f"{whole}.5", scale), match.end()
    return Value(figures, {"grouped": "yes"} if scale > 1 else {}, "12", end)


def _date(match: re.Match[str]) -> Value:
    parts = {cast(Feature, name): text for name, text in match.groupdict().items() if text}
    month = next(n for n, name in enumerate(_MONTHS, 1) if parts["month"][:3] == name[:3])
    features: dict[Feature, str] = {"entity": "date", **parts, "month": str(month)}
    if day := features.get("day"):
        features["day"] = str(int(day))
    return Value(features.get("day", str(month)), features, "Monday", match.end())


def _is_decade(match: re.Match[str]) -> bool:
    """*The 90s* are years, and *30s* may be seconds."""
    before = match.string[: match.start()].lower()
    return len(match["year"]) > 2 or before.endswith(_BEFORE_DECADES + _IN_DECADES)


def _quantity(line: str, start: int) -> Value | None:
    match = _QUANTITY.match(line, start)
    if match and match["upto"] and not _is_range(match):
        if match["dash"] in "-–" and match.end() == match.end("upto"):  # a score: 3-1
            return Value(match[0], {"entity": "score"}, "12", match.end())
        match = _QUANTITY.match(line, start, match.start("dash"))
    if not match or role_of(match["figures"]) not in (None, Role.VALUE, Role.NUMBER, Role.ONE):
        return None
    figures = match["figures"]
    features: dict[Feature, str] = {}
    scale = _SCALES[match["scale"].lower()] if match["scale"] else 1
    if role_of(figures) and scale > 1:
        return None
    if scale > 1 or "," in figures:
        figures, features["grouped"] = _scaled(figures, scale), "yes"
    if upto := match["upto"]:
        features["upto"] = upto if role_of(upto) else _scaled(upto, scale)
    features |= _measure(match)
    if not features and not match["sign"]:
        return None
    if match["sign"]:
        features["sign"] = match["sign"]
    return Value(figures, features, "12", match.end())


def _is_range(match: re.Match[str]) -> bool:
    """In *from 5 to 10 million*, only the shared word makes one value of the two."""
    first, second = match["figures"], match["upto"]
    if role_of(first) or role_of(second):
        return False
    rises = Decimal(first.replace(",", "")) < Decimal(second.replace(",", ""))
    if match["dash"].strip("- ") in WORDS.range_preposition:
        return (
            rises
            and bool(match["scale"] or match["symbol"] or match["unit"])
            and not match["currency"]
        )
    is_followed = re.match(r" [a-z]+s\b| (?:per ?cent|people)", match.string[match.end() :])
    return rises and (len(second) > 1 or bool(is_followed) or match.end() > match.end("upto"))


def _scaled(figures: str, scale: int) -> str:
    plain = figures.replace(",", "")
    return plain if scale == 1 else f"{(Decimal(plain) * scale).normalize():f}"


def _measure(match: re.Match[str]) -> dict[Feature, str]:
    symbol = (match["symbol"] or "").strip()
    if currency := (match["currency"] or "").strip():
        money: dict[Feature, str] = {"entity": "money", "unit": CURRENCIES[currency[-1]]}
        if len(currency) > 1:
            money["issuer"] = currency[:-1].replace(".", "")
        return money
    if match["unit"]:
        return {"entity": "measure", "unit": "age" if match["age"] else match["unit"]}
    if symbol in _UNIT_WORDS:
        return {"entity": "measure", "unit": _UNIT_WORDS[symbol]}
    return {"entity": "measure", "symbol": match["symbol"]} if symbol else {}
