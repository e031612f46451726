"""Princeton WordNet: which lemmas exist, their base forms, and the noun synsets."""

import json
import os
import sqlite3
from collections.abc import Iterable
from enum import IntEnum
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from yakugo.cache import Index
from yakugo.concepts import wordnet_index
from yakugo.errors import SetupError

_USUAL_FOLDERS = (
    "/usr/share/wordnet",
    "/usr/share/wordnet-3.0/dict",
    "/usr/local/WordNet-3.0/dict",
    "/opt/homebrew/opt/wordnet/dict",
    "/usr/local/opt/wordnet/dict",
    "/home/linuxbrew/.linuxbrew/opt/wordnet/dict",
)
_INSTALL = "run `sudo apt-get install wordnet-base` or `brew install wordnet`"

# The rules of detachment of morphy(7): an ending, and what replaces it.
_ENDINGS = {
    "noun": "s: ses:s xes:x zes:z ches:ch shes:sh men:man ies:y",  # boxes → box
    "verb": "s: ies:y es:e es: ed:e ed: ing:e ing:",  # hoping → hope
    "adjective": "er: est: er:e est:e",  # wider → wide
    "adverb": "",
}
_DETACHMENTS = {pos: [rule.split(":") for rule in rules.split()] for pos, rules in _ENDINGS.items()}
_REMEMBERED = 1 << 17


class Synset(NamedTuple):
    """A noun concept, named as NLTK names it. `size` counts the synsets below it."""

    name: str
    parents: tuple[str, ...]
    words: tuple[str, ...]
    definition: str
    size: int


class Topic(IntEnum):
    """The lexicographer files that code asks about, by their numbers in lexnames(5)."""

    TOPS = 3
    ANIMAL = 5
    ARTIFACT = 6
    BODY = 8
    COMMUNICATION = 10
    FOOD = 13
    GROUP = 14
    LOCATION = 15
    OBJECT = 17
    PERSON = 18
    PLANT = 20
    QUANTITY = 23
    SUBSTANCE = 27
    TIME = 28


class NounSense(NamedTuple):
    """One meaning of a noun.

    `tags` is its count in the sense-tagged corpus, `proper` says that it is written with a
    capital, and `topic` is the number of its lexicographer file, as in lexnames(5).
    """

    concept: str
    tags: int
    proper: bool
    topic: int


class WordNet:
    """Lookups in one WordNet folder. Lemmas match in any case, and have spaces between words.

    >>> WordNet.open().base_forms("gave up", "verb")
    ('give up',)
    """

    def __init__(self, folder: Path) -> None:
        def build(database: sqlite3.Connection) -> None:
            try:
                wordnet_index.build(folder, database)
            except (LookupError, ValueError, OSError) as error:
                raise SetupError(f"cannot read WordNet in {folder} ({error}): {_INSTALL}") from None

        self.folder = folder
        sources = [folder / name for name in wordnet_index.REQUIRED_FILES]
        self._index = Index("wordnet", wordnet_index.VERSION, sources, build)
        # Sizes, not times: the same WordNet has the same fingerprint on every machine.
        self.fingerprint = "-".join(str(source.stat().st_size) for source in sources)
        self.has = lru_cache(_REMEMBERED)(self._has)
        self.base_forms = lru_cache(_REMEMBERED)(self._base_forms)
        self.noun_senses = lru_cache(_REMEMBERED)(self._noun_senses)
        self.synset = lru_cache(_REMEMBERED)(self._synset)

    @staticmethod
    def open() -> "WordNet":
        """Return the installed WordNet, or the one that $WNSEARCHDIR names."""
        return _installed(os.environ.get("WNSEARCHDIR", ""))

    def _has(self, lemma: str, pos: str) -> bool:
        """Say whether a lemma is a noun, verb, adjective or adverb, as `pos` asks."""
        query = "SELECT 1 FROM lemma WHERE pos = ? AND lemma = ?"
        return bool(self._index.rows(query, pos, lemma.lower()))

    def _base_forms(self, form: str, pos: str) -> tuple[str, ...]:
        """Return the lemmas that a form may be of: irregular ones, itself, then regular ones."""
        form = form.lower()
        candidates = self._uninflected(form, pos)
        if " " in form and pos == "verb":  # gave up
            verb, _, rest = form.partition(" ")
            candidates += [f"{base} {rest}" for base in self._uninflected(verb, pos)]
        elif " " in form:  # field mice
            rest, _, head = form.rpartition(" ")
            candidates += [f"{rest} {base}" for base in self._uninflected(head, pos)]
        return tuple(lemma for lemma in dict.fromkeys(candidates) if self.has(lemma, pos))

    def _uninflected(self, form: str, pos: str) -> list[str]:
        query = "SELECT base FROM irregular WHERE pos = ? AND form = ? ORDER BY rank"
        if irregular := self._index.rows(query, pos, form):
            return [*(base for (base,) in irregular), form]
        if pos == "noun" and (form.endswith("ss") or len(form) <= 2):  # boss is no plural of Bos
            return [form]
        rules = _DETACHMENTS.get(pos, ())
        return [form, *(form.removesuffix(old) + new for old, new in rules if form.endswith(old))]

    def relatives(self, lemma: str, pos: str, its_pos: str) -> list[str]:
        """Return the words of a lemma's family, those linked to most of its senses first.

        >>> WordNet.open().relatives("deter", "verb", "noun")
        ['deterrence', 'determent', 'deterrent']
        """
        query = (
            "SELECT other FROM relative WHERE pos = ? AND word = ? AND its_pos = ? ORDER BY rank"
        )
        rows = self._index.rows(query, pos, lemma.lower(), its_pos)
        return list(dict.fromkeys(other for (other,) in rows))

    def pertainyms(self, lemma: str, pos: str) -> list[str]:
        """Return the nouns that an adjective pertains to, or the adjectives of an adverb.

        >>> WordNet.open().pertainyms("ovarian", "adjective")
        ['ovary']
        """
        query = "SELECT other FROM relative WHERE pos = ? AND word = ? AND pertains ORDER BY rank"
        return [other for (other,) in self._index.rows(query, pos, lemma.lower())]

    def synonyms(self, lemma: str, pos: str) -> list[str]:
        """Return the other words for the first sense of a verb, an adjective or an adverb.

        An adjective that shades a plainer one has that first.

        >>> WordNet.open().synonyms("daft", "adjective")[0]
        'insane'
        """
        query = "SELECT words FROM synonym WHERE pos = ? AND word = ?"
        rows = self._index.rows(query, pos, lemma.lower())
        return [word for (words,) in rows for word in words.split("\t") if word != lemma]

    def topic_of(self, noun: str) -> int | None:
        """Return the lexicographer file of a noun's first sense."""
        senses = self.noun_senses(noun)
        return senses[0].topic if senses else None

    def _noun_senses(self, lemma: str) -> tuple[NounSense, ...]:
        """Return a noun's senses in WordNet's own order."""
        query = "SELECT concept, tags, proper, topic FROM sense WHERE word = ? ORDER BY rank"
        return tuple(
            NounSense(concept, tags, bool(proper), topic)
            for concept, tags, proper, topic in self._index.rows(query, lemma.lower())
        )

    def all_noun_senses(self) -> dict[str, list[NounSense]]:
        """Return every noun's senses, much sooner than one by one."""
        found: dict[str, list[NounSense]] = {}
        query = "SELECT word, concept, tags, proper, topic FROM sense ORDER BY word, rank"
        for word, concept, tags, proper, topic in self._index.rows(query):
            found.setdefault(word, []).append(NounSense(concept, tags, bool(proper), topic))
        return found

    def all_parents(self) -> dict[str, list[str]]:
        """Return the parents of every noun synset."""
        rows = self._index.rows("SELECT name, parents FROM synset")
        return {name: parents.split() for name, parents in rows}

    def _synset(self, name: str) -> Synset | None:
        """Return the noun synset of a name such as `cello.n.01`."""
        query = "SELECT parents, words, definition, size FROM synset WHERE name = ?"
        for parents, words, definition, size in self._index.rows(query, name):
            spaced = tuple(word.replace("_", " ") for word in words.split())
            return Synset(name, tuple(parents.split()), spaced, definition, size)
        return None

    def synset_at(self, offset: int) -> Synset | None:
        """Return the noun synset with a WordNet 3.0 offset, as in `02992211-n`."""
        query = "SELECT name FROM synset WHERE offset = ?"
        if self._index.rows(query, 2084071) != [("dog.n.01",)]:
            raise SetupError("synset offsets need WordNet 3.0: set WNSEARCHDIR to its dict folder")
        found = self._index.rows(query, offset) if 0 <= offset < 10**8 else []
        return self.synset(found[0][0]) if found else None

    def known(self, names: Iterable[str]) -> frozenset[str]:
        """Return those of the names that are noun synsets."""
        query = "SELECT name FROM synset WHERE name IN (SELECT value FROM json_each(?))"
        return frozenset(name for (name,) in self._index.rows(query, json.dumps(list(names))))

    def general_names(self, least_size: int) -> list[str]:
        """Return the synsets that have at least so many others below them, the largest first."""
        query = "SELECT name FROM synset WHERE size >= ? ORDER BY size DESC, name"
        return [name for (name,) in self._index.rows(query, least_size)]

    def names_from(self, prefix: str) -> list[str]:
        """Return the synsets whose names begin so."""
        query = "SELECT name FROM synset WHERE name >= ? AND name < ? ORDER BY name"
        return [name for (name,) in self._index.rows(query, prefix, prefix + "\uffff")]

    def words_of(self, names: Iterable[str]) -> list[str]:
        """Return the words of some synsets, as `synset` spells them."""
        query = "SELECT words FROM synset WHERE name IN (SELECT value FROM json_each(?))"
        rows = self._index.rows(query, json.dumps(list(names)))
        return [word.replace("_", " ") for (words,) in rows for word in words.split()]

    def children(self, name: str) -> tuple[str, ...]:
        """Return a synset's hyponyms and instances."""
        query = "SELECT child FROM link WHERE parent = ? ORDER BY child"
        return tuple(child for (child,) in self._index.rows(query, name))

    def descendants(self, names: Iterable[str]) -> frozenset[str]:
        """Return the names and every synset below any of them."""
        found, children = set(names), self._children
        waiting = list(found)
        for name in waiting:
            unseen = [child for child in children.get(name, ()) if child not in found]
            found.update(unseen)
            waiting += unseen
        return frozenset(found)

    @cached_property
    def _children(self) -> dict[str, list[str]]:
        query = "SELECT parent, group_concat(child, ' ') FROM link GROUP BY parent"
        return {parent: children.split() for parent, children in self._index.rows(query)}


@cache
def _installed(named: str) -> WordNet:
    for folder in map(Path, [named] if named else _USUAL_FOLDERS):
        if all((folder / name).is_file() for name in wordnet_index.REQUIRED_FILES):
            return WordNet(folder)
    if named:
        raise SetupError(
            f"no WordNet in WNSEARCHDIR ({named}): correct it, or unset it and {_INSTALL}"
        )
    raise SetupError(f"WordNet is not installed: {_INSTALL}, or set WNSEARCHDIR")
