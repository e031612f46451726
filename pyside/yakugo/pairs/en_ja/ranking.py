"""Which of JMdict's translations of an English word is the usual one, in general and in a field.

Each translation is described by some traits, and `ranking.tsv` says what each trait is worth.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.ja.lexicon.articles import bare
from yakugo.languages.ja.lexicon.candidates import SURU_NOUNS, Candidate, Entry, Use
from yakugo.languages.ja.lexicon.derivation import Search
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.lexicon.tables import rows_of
from yakugo.pairs.en_ja.sounds import consonants_of_english, consonants_of_loan, is_loan
from yakugo.rules import GENERAL_FIELD

WEIGHTS_FILE = Path(__file__).with_name("ranking.tsv")
FIELDS = (GENERAL_FIELD, "software")
_REMEMBERED = 1 << 14
_RELATIVES = 3
_QUALITIES = {"adj-na": Use("na_adjective")}
_RELATIONS = {"n": Use("noun")}
_UNCOUNTED = re.compile("[０-９Ａ-Ｚ]")  # ６月 and ＡＩ are in no list of words.
_JAPANESE_PURSUITS = frozenset(
    {"Buddhism", "Shinto", "baseball", "hanafuda", "mahjong", "martial arts", "shogi", "sumo"}
)
_ABUNDANT = 4.5
"""The Zipf frequency above which a word is too general to gain by being commoner still."""
_ESTABLISHED = 3.5
"""The Zipf frequency at which an abbreviation, such as 高校, has become the ordinary word."""


class Option(NamedTuple):
    """A translation by one sense. One that is `marked` is not for neutral text."""

    entry: Entry
    traits: dict[str, float]
    marked: bool


@lru_cache(_REMEMBERED)
def usual_entries(word: str, pos: str, field: str = GENERAL_FIELD) -> tuple[Entry, ...]:
    """Return Japanese for an English lemma, best first; marked words only if there is no other.

    >>> usual_entries("email address", "noun")[0].word
    'メールアドレス'
    """
    if word[:1].isupper() and (proper := JMdict.open().translations(word, pos)):
        return proper  # The traits are weighed for common words.
    best: dict[str, Entry] = {}
    for option in in_order(options(word, pos), weights()[field]):
        best.setdefault(option.entry.word, option.entry)
    return tuple(best.values())


def in_order(found: tuple[Option, ...], worth: dict[str, float]) -> list[Option]:
    """Sort some options by the worth of their traits."""
    return sorted(found, key=lambda o: -sum(worth[name] * x for name, x in o.traits.items()))


@cache
def weights() -> dict[str, dict[str, float]]:
    """Return the worth of each trait in each field."""
    rows = list(rows_of(WEIGHTS_FILE, 1 + len(FIELDS)))
    return {field: {row[0]: float(row[at]) for row in rows} for at, field in enumerate(FIELDS, 1)}


@lru_cache(_REMEMBERED)
def options(word: str, pos: str) -> tuple[Option, ...]:
    """Return what JMdict lists under a word, and under its family if that is little."""
    jmdict = JMdict.open()
    found = [_option(word, pos, each, "") for each in jmdict.candidates(word, pos)]
    listed = {option.entry.word for option in found}
    is_enough = any(option.traits["common"] and not option.marked for option in found)
    for route, search in () if is_enough else _searches_by_family(word, pos):
        further = (each for each in jmdict.found_by(search) if each.entry.word not in listed)
        found += [_option(search.gloss, pos, each, route) for each in further]
    return tuple([option for option in found if not option.marked] or found)


def _searches_by_family(word: str, pos: str) -> Iterator[tuple[str, Search]]:
    wordnet = WordNet.open()
    if pos == "adjective":
        nouns = wordnet.pertainyms(word, pos)
        for noun in nouns[:_RELATIVES]:  # ovarian → 卵巣(の)
            yield "by_relation", Search(bare(noun), _RELATIONS, 0)
        for noun in [] if nouns else wordnet.relatives(word, pos, "noun")[:_RELATIVES]:
            yield "by_quality", Search(bare(noun), _QUALITIES, 0)  # ambiguous → 曖昧(な)
    elif pos == "verb":
        for noun in wordnet.relatives(word, pos, "noun")[:_RELATIVES]:  # deter → 抑止する
            yield "by_action", Search(bare(noun), SURU_NOUNS, 0)


def _option(english: str, pos: str, found: Candidate, route: str) -> Option:
    spelling, meaning, evidence = found.spelling, found.meaning, found.evidence
    frequency = JMdict.open().frequency(spelling)
    if _UNCOUNTED.search(spelling):
        frequency = _ABUNDANT if evidence.common or min(spelling) >= "Ａ" else 0
    # The list counts spellings, and a short one is mostly other words' or a part of them.
    is_shared = len(spelling) == 1 or (len(spelling) <= 3 and max(spelling) <= "ん")
    own_frequency = 0 if is_shared and not evidence.common else frequency
    loan = is_loan(spelling)
    is_borrowed = loan and consonants_of_loan(spelling) == consonants_of_english(english)
    is_clipped = "abbreviated" in meaning.labels and frequency < _ESTABLISHED
    traits = evidence._asdict() | {
        "capitalised": evidence.capitalised and english.islower(),
        "fitness": found.fitness,
        "frequency": min(own_frequency, _ABUNDANT),
        "abundance": max(own_frequency - _ABUNDANT, 0),
        "counted": own_frequency > 0,
        "common_but_uncounted": evidence.common and not frequency,  # 十分 is cut as a number.
        "compound_frequency": 0 if frequency else _frequency_of_parts(spelling),
        "frequent_in_other_sense": (not evidence.first_of_all)
        * max(frequency - _ABUNDANT + 0.5, 0),
        "has_synonym": any(bare(gloss) in _synonyms(english, pos) for gloss in meaning.glosses),
        "noun_for_other_part": pos != "noun" and found.entry.kind == "noun",
        "by_ending": not route and english.lower() not in map(bare, meaning.glosses),
        "one_character": len(spelling) == 1,
        "hiragana": max(spelling) <= "ん",
        "loanword": loan,
        "borrowed": is_borrowed,
        "borrowed_frequency": is_borrowed * min(frequency, _ABUNDANT),
        "borrowed_noun": is_borrowed and pos == "noun",
        "computing": "computing" in meaning.fields,
        "japanese_pursuit": not _JAPANESE_PURSUITS.isdisjoint(meaning.fields),
        "abbreviated": "abbreviated" in meaning.labels,
        "bookish": "bookish" in meaning.labels,
        "polite": "polite" in meaning.labels,
    }
    del traits["shunned"]
    if route:
        traits[route] = 1
    return Option(found.entry, traits, bool(evidence.shunned) or is_clipped)


@lru_cache(_REMEMBERED)
def _synonyms(word: str, pos: str) -> frozenset[str]:
    """Return the other words for a word's first sense in WordNet."""
    wordnet = WordNet.open()
    senses = wordnet.noun_senses(word) if pos == "noun" else ()
    synset = wordnet.synset(senses[0].concept) if senses else None
    words = synset.words if synset else wordnet.synonyms(word, pos)
    return frozenset(map(str.lower, words)) - {word.lower()}


def _frequency_of_parts(compound: str) -> float:
    """The list has 呼吸 and 器 but not 呼吸器, which is taken to be as usual as its rarer part."""
    frequency = JMdict.open().frequency
    # Any run of kana can be cut into short words.
    cuts = range(3, len(compound) - 2) if max(compound) <= "ー" else range(2, len(compound))
    return max((min(frequency(compound[:at]), frequency(compound[at:])) for at in cuts), default=0)
