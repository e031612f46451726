"""Joining each word with the particles after it, and choosing its part of speech."""

from collections.abc import Sequence

from yakugo.languages.mn import WORDS
from yakugo.languages.mn.analysis import auxiliaries, particles
from yakugo.languages.mn.analysis.words import Word


def grouped(words: Sequence[Word]) -> list[Word]:
    """Return the content words of a sentence."""
    kept: list[Word] = []
    is_forbidden = False
    for place, word in enumerate(words):
        following = words[place + 1] if place + 1 < len(words) else None
        if word.text in WORDS.prohibitives and following:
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
        return word.text in WORDS.exclamatory_particles
    return auxiliaries.absorbed(host, word, following) or particles.absorbed(host, word, following)


def _counted(number: Word, unit: Word) -> bool:
    if unit.text in WORDS.age_adjective:
        unit.frame.word, unit.case = "нас", "com"
    is_date = number.case == "gen" and unit.lemma in WORDS.day_unit  # 24-ний өдөр
    if unit.lemma not in WORDS.units or not (number.is_bare or is_date):
        return False
    number.features["counter"] = unit.lemma
    if unit.lemma in WORDS.calendar_year_unit:
        number.features["entity"] = "year"
    elif unit.lemma in WORDS.hour_unit and unit.case:
        number.features["entity"] = "clock"
    elif is_date or (
        unit.lemma in WORDS.month_unit and (number.features.get("entity") or unit.case == "gen")
    ):
        number.features["entity"] = "date"
    number.case, number.is_own = unit.case, unit.is_own
    number.sort = "time" if unit.lemma in WORDS.time_units else ""
    number.frame.end = unit.frame.end
    return True


def _choose_class(word: Word, before: Word | None, after: Word | None) -> None:
    is_becoming = after and after.lemma in WORDS.inchoative
    if word.text in WORDS.existentials and before and not is_becoming:
        word.frame.word, word.frame.pos = "байх", "verb"
        word.take_form("present")
        if word.text in WORDS.negative_existentials:
            word.features["polarity"] = "negative"
    elif len(word.classes) > 1:
        word.frame.pos = next(pos for pos in _preferred(word, before, after) if pos in word.classes)
    if word.pos != "noun" and word.pos != "name":
        word.sort = word.sort if word.pos == "number" else ""
    if word.lemma in WORDS.interrogatives:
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
    is_graded = before is not None and before.lemma in WORDS.degree_words
    if after is None or (after.text in WORDS.enclitics and after.text not in WORDS.degree_adverbs):
        is_quality = is_graded or word.lemma in WORDS.predicative_adjectives
        return ("adjective",) * is_quality + (*nominal, *rest)
    if after.pos == "verb" and after.lemma in WORDS.copular_verbs:
        return ("adjective",) * (is_graded or "noun" not in word.classes) + (*nominal, *rest)
    if after.pos == "verb":
        is_adverb = word.lemma not in WORDS.rarely_adverbial_nouns
        return ("adverb",) * is_adverb + (*nominal, "adverb", *rest)
    if word.lemma in WORDS.degree_adverbs and (
        "adjective" in after.classes or "adverb" in after.classes or after.case == "com"
    ):
        return "adverb", *rest
    if (
        "pronoun" in after.classes
        or after.classes in (("adverb",), ("conjunction",))
        or (after.sort == "time" and word.lemma in WORDS.distal_demonstrative and after.is_bare)
    ):
        return "pronoun", "adverb", *nominal, *rest
    return "determiner", "adjective", *nominal, *rest
