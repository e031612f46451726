"""Every Chinese word that the analyser knows: how rare it is, and what it can be.

The words are CC-CEDICT's and the project's own; their frequencies and tags are jieba's.
"""

import sqlite3
from collections.abc import Mapping
from functools import cache, lru_cache
from math import log
from pathlib import Path

import msgpack

from yakugo.cache import Index
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.lexicon import everyday, separable
from yakugo.languages.zh.lexicon.cedict import Cedict, Entry
from yakugo.languages.zh.lexicon.scripts import chinese_frequency

Tags = Mapping[str, float]
"""The categories that a word may have, each with the cost of reading it so."""

LONGEST_WORD = 7
_VERSION = 1
_FUNCTION_WORDS = Path(__file__).with_name("function_words.txt")
_CORPUS_SIZE = 60_000_000
_LEAST_FREQUENCY, _EVERYDAY_FREQUENCY = 3, 1500
_CATEGORIES = {"noun": "N", "name": "N", "verb": "V", "adjective": "A", "adverb": "ADV"}
_CATEGORIES |= {"conjunction": "CONN", "interjection": "INTJ"}
_JIEBA_TAGS = {"V": "v vd vi vg vq", "A": "a ad an ag z b", "ADV": "d dg df", "T": "t tg"}
_JIEBA_TAGS |= {"CONN": "c", "INTJ": "e y o"}
_JIEBA_CATEGORIES = {tag: name for name, tags in _JIEBA_TAGS.items() for tag in tags.split()}


@cache
def function_words() -> Mapping[str, Tags]:
    words: dict[str, dict[str, float]] = {}
    for line in _FUNCTION_WORDS.read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            category, cost, *listed = line.split()
            for word in listed:
                words.setdefault(word, {})[category] = float(cost)
    return words


def is_listed(word: str) -> bool:
    """Say whether a word is a function word or an everyday one."""
    return word in function_words() or word in everyday.by_chinese()


@cache
def word_costs() -> Mapping[str, float]:
    """Return minus the logarithm of each word's frequency."""
    sources = [Cedict.open().source, _FUNCTION_WORDS, everyday.TABLE, separable.TABLE]
    sources += [Path(__file__), WORDS.path]
    [(packed,)] = Index("chinese-words", _VERSION, sources, _build).rows("SELECT * FROM costs")
    costs: dict[str, float] = msgpack.unpackb(packed)
    return costs


def _build(index: sqlite3.Connection) -> None:
    own = {*function_words(), *everyday.by_chinese(), *separable.separable_verbs()}
    general = (w for w in Cedict.open().words() if len(w) <= LONGEST_WORD and not _is_phrase(w))
    costs = {}
    for word in sorted({*own, *general, *WORDS.compound_directions}):
        least = _EVERYDAY_FREQUENCY if is_listed(word) else _LEAST_FREQUENCY + 60 * (word in own)
        is_bound = len(word) == 1 and not is_listed(word) and word not in WORDS.measures
        costs[word] = (
            round(log(_CORPUS_SIZE / max(chinese_frequency(word), least)), 2) + 2 * is_bound
        )
    del costs["一"]  # segmentation.py prices it by what follows.
    index.execute("CREATE TABLE costs (packed)")
    index.execute("INSERT INTO costs VALUES (?)", (msgpack.packb(costs),))


def _is_phrase(word: str) -> bool:
    """CC-CEDICT lists 不是, 这个, 看完 and 听不懂, which the grammar puts together itself."""
    head, rest = word[0], word[1:]
    if not rest:
        return False
    if not word.isalpha() or min(word) < "一":
        return True
    if head in WORDS.free_prefixes and (is_listed(rest) or rest in WORDS.measures):
        return True
    if (
        (rest in WORDS.free_verbs or head in WORDS.locative_verb)
        and head in function_words()
        and is_listed(rest)
    ):
        return True
    if head in WORDS.prohibitive and _is_everyday(rest, "verb"):
        return True
    if head in WORDS.calendar_units and rest in WORDS.calendar_localisers:
        return True
    if len(word) == 3 and word[0] == word[2] and word[1] in WORDS.reduplication_infixes:
        return True
    if head in WORDS.small_numerals and (rest in WORDS.measures or rest in WORDS.multipliers):
        return True
    is_verb = _is_everyday(head, "verb")
    if is_verb and _is_everyday(rest, "noun") and (entry := Cedict.open().entry(word)):
        return not entry.others  # 写信 is a verb and its object.
    is_potential = (
        rest[0] in WORDS.potential_infixes
        and rest[1:] in WORDS.result_verbs | WORDS.compound_directions
    )
    if is_potential and is_verb:
        return True
    if is_listed(word[:-1]) and word[-1] in WORDS.enclitics:
        return True
    return is_verb and rest in WORDS.free_suffixes


def _is_everyday(word: str, pos: str) -> bool:
    return any(entry.pos == pos for entry in everyday.by_chinese().get(word, ()))


@lru_cache(1 << 16)
def tags_of(word: str) -> Tags:
    """Return what a word can be.

    >>> tags_of("在")
    {'MOD': 1.2, 'P': 0.0, 'V': 0.5}
    """
    tags = dict(function_words().get(word, {}))
    closed = bool(tags)
    for entry in everyday.by_chinese().get(word, ()):
        category = "T" if entry.sort == "time" else _CATEGORIES[entry.pos]
        if not (category == "ADV" and "DEG" in tags and word not in WORDS.ambiguous_degree_adverbs):
            is_name_or_cry = entry.pos in ("name", "interjection") and len(word) == 1
            tags.setdefault(category, 3.0 if is_name_or_cry and tags else 0.6 if closed else 0.0)
    if verb := separable.separable_verbs().get(word):
        tags.setdefault("A" if verb.insertions == "D" else "V", 2.0 if tags else 0.0)
    if closed or (tags.keys() == {"INTJ"} and len(word) > 1):
        return tags
    usual = _usual_category(word, Cedict.open().entry(word))
    for category, cost in usual.items():
        tags.setdefault(category, cost + (2.5 if is_listed(word) else 0.0))
    if len(word) > 1 and "V" in tags:
        tags["N"] = min(tags.get("N", 9.0), tags["V"] + 2.0)
    if "A" in tags:
        tags.setdefault("N", tags["A"] + 3.5)
    return tags


def _usual_category(word: str, entry: Entry | None) -> dict[str, float]:
    import rjieba

    tagged = rjieba.tag(word, False)
    tag = tagged[0][1] if len(tagged) == 1 else ""
    category = _JIEBA_CATEGORIES.get(tag)
    if not entry:
        return {category or "N": 0.0}
    if category is None:
        is_action = bool(entry.verbs) and (not entry.others or not tag.startswith("n"))
        category = "V" if is_action else "A" if tag == "i" else "N"
    elif category == "V" and not entry.verbs:
        return {"N": 0.5, "A": 0.5, "V": 1.0}
    tags = {category: 0.0}
    if entry.verbs:
        tags.setdefault("V", 1.0)
    if entry.others:
        tags.setdefault("N", 0.3 if tag == "vn" else 1.8)
        if len(word) > 1:
            tags.setdefault("A", 3.0)
    return tags


@lru_cache(1 << 16)
def sort_of(word: str) -> str:
    """Return `person`, `place`, `time`, `duration` or `''`, as far as the grammar needs to know."""
    for sort, words in (
        ("person", WORDS.personal_pronouns),
        ("place", WORDS.place_pronouns),
        ("duration", WORDS.durations),
    ):
        if word in words:
            return sort
    for entry in everyday.by_chinese().get(word, ()):
        if entry.pos == "noun":
            return entry.sort
    if word in WORDS.frequencies:
        return "times"
    if is_name(word):
        return "place" if _is_place_name(word) else "person"
    if "T" in tags_of(word):
        return "time"
    if len(word) > 1 and word[-1] in WORDS.person_suffixes:
        return "person"
    return "place" if len(word) > 1 and word[-1] in WORDS.place_suffixes else ""


@lru_cache(1 << 16)
def is_name(word: str) -> bool:
    if is_listed(word):
        return len(word) > 1 and _is_everyday(word, "name")
    entry = Cedict.open().entry(word)
    return len(word) > 1 and (
        entry.is_name and word[-1] not in WORDS.ethnic_suffixes if entry else True
    )


def _is_place_name(word: str) -> bool:
    import rjieba

    return bool(rjieba.tag(word, False)[0][1] == "ns") or word[-1:] in WORDS.place_name_suffixes
