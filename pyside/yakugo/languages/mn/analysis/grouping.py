"""Joining each word with the particles after it, and choosing its part of speech."""

from collections.abc import Sequence

from yakugo.languages.mn.analysis import auxiliaries, numerals, particles
from yakugo.languages.mn.analysis.words import Word

_EXISTING = {"бий": {}, "алга": {"polarity": "negative"}, "үгүй": {"polarity": "negative"}}
_ASKING = frozenset(
    "хэн юу хаана хаа аль ямар хэзээ яагаад яаж хэрхэн хэд хаашаа хэр ямархуу".split()
)
DEGREES = frozenset(
    """их маш тун нэн асар туйлын хэт хэтэрхий дэндүү нэлээд нэлээн нилээд нилээн үнэхээр жаахан
    арай илүү улам хамгийн ийм тийм хэр хав""".split()
)


def grouped(words: Sequence[Word]) -> list[Word]:
    """Return the content words of a sentence."""
    kept: list[Word] = []
    is_forbidden = False
    for place, word in enumerate(words):
        following = words[place + 1] if place + 1 < len(words) else None
        if word.text in particles.PROHIBITIVES and following:
            is_forbidden = True
            continue
        _choose_class(word, kept[-1] if kept else None, None if word.pause else following)
        if is_forbidden and word.form:
            word.features["polarity"], is_forbidden = "negative", False
        host = kept[-1] if kept and not kept[-1].pause else None
        if host and _joined(host, word, following):
            host.pause = host.pause or word.pause
            host.is_closed = host.is_closed or word.pause
            host.last = word.last
        else:
            kept.append(word)
    return kept


def _joined(host: Word, word: Word, following: Word | None) -> bool:
    if host.pos == "number" and "counter" not in host.features and _counted(host, word):
        return True
    if host.pos == "interjection":
        return word.text in ("ээ", "аа", "дээ", "даа")
    return auxiliaries.absorbed(host, word, following) or particles.absorbed(host, word, following)


def _counted(number: Word, unit: Word) -> bool:
    if unit.text == "настай":  # Alone, it is *elderly*.
        unit.frame.word, unit.case = "нас", "com"
    is_date = number.case == "gen" and unit.lemma == "өдөр"  # 24-ний өдөр
    if unit.lemma not in numerals.UNITS or not (number.is_bare or is_date):
        return False
    number.features["counter"] = unit.lemma
    is_named = unit.lemma == "он" or is_date or (unit.lemma == "цаг" and bool(unit.case))
    if is_named or (unit.lemma == "сар" and (number.features.get("entity") or unit.case == "gen")):
        number.features["entity"] = {"он": "year", "цаг": "clock"}.get(unit.lemma, "date")
    number.case, number.is_own = unit.case, unit.is_own
    number.sort = "time" if unit.lemma in numerals.SPANS else ""
    number.frame.end = unit.frame.end
    return True


def _choose_class(word: Word, before: Word | None, after: Word | None) -> None:
    if word.text in _EXISTING and before and not (after and after.lemma == "болох"):
        word.frame.word, word.frame.pos = "байх", "verb"
        word.take_form("present")
        word.features.update(_EXISTING[word.text])
    elif len(word.classes) > 1:
        word.frame.pos = next(pos for pos in _preferred(word, before, after) if pos in word.classes)
    if word.pos != "noun" and word.pos != "name":
        word.sort = word.sort if word.pos == "number" else ""
    if word.lemma in _ASKING:
        word.features["wh"] = "yes"


def _preferred(word: Word, before: Word | None, after: Word | None) -> tuple[str, ...]:
    nominal = ("pronoun", "name", "noun")
    rest = ("adjective", "adverb", "determiner", "conjunction", *nominal)
    if word.case == "ins" and "noun" not in word.classes:
        return rest
    if not word.is_bare or (
        word.sort == "person" and "name" in word.classes and after and "noun" not in after.classes
    ):
        return *nominal, *rest
    if before is None and "conjunction" in word.classes:
        return ("conjunction",)
    is_graded = before is not None and before.lemma in (*DEGREES, "ямар")
    if after is None or (
        after.text in particles.FUNCTION_WORDS | {"юм", "юу"} and after.text not in DEGREES
    ):
        is_quality = is_graded or word.lemma in ("ямар", "тийм", "өөр", "дээр", "их", "сонин")
        return ("adjective",) * is_quality + (*nominal, *rest)
    if after.pos == "verb" and after.lemma in ("байх", "болох"):
        return ("adjective",) * (is_graded or "noun" not in word.classes) + (*nominal, *rest)
    if after.pos == "verb":
        return ("adverb",) * (word.lemma not in ("нам", "давхар", "зэрэг")) + (
            *nominal,
            "adverb",
            *rest,
        )
    if word.lemma in DEGREES and (
        "adjective" in after.classes or "adverb" in after.classes or after.case == "com"
    ):
        return "adverb", *rest
    if (
        "pronoun" in after.classes
        or after.classes in (("adverb",), ("conjunction",))
        or (after.sort == "time" and word.lemma == "тэр" and after.is_bare)
    ):
        return "pronoun", "adverb", *nominal, *rest
    return "determiner", "adjective", *nominal, *rest
