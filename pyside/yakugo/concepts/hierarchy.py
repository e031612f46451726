"""The concept graph, pulled in from WordNet's index as words are asked for."""

import hashlib
import re
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Protocol

from yakugo import locations
from yakugo.concepts import links, ranking
from yakugo.concepts.ontology import Ontology
from yakugo.concepts.ranking import Sense
from yakugo.concepts.wordnet import NounSense, Synset, WordNet

if TYPE_CHECKING:
    import networkx

SUBJECT_LABELS = frozenset({"computing_affairs", "business_affairs"})
"""Concepts of the ontology that say what a text is about, and not what a thing is."""

_PRONOUN = "pron"
_REMEMBERED = 1 << 17
_RANKING_VERSION = 2  # Part of the fingerprint: raise it when words get other senses.


class _Entity(NamedTuple):
    """The concept of a kind of name, and the class whose senses such a name may keep."""

    concept: str
    keeps: str | None


ENTITIES = {
    "person": _Entity("personal_name", None),  # Tom is no turkey
    "place": _Entity("place_name", "place"),  # Boston is still a city
    "organisation": _Entity("organisation_name", "organised_body"),  # NASA
    "number": _Entity("numeral_value", None),  # 42
    "year": _Entity("year_number", None),  # 1986
    "clock": _Entity("clock_time", "clock_time"),  # 6:30
    "date": _Entity("calendar_date", "time_expression"),  # Friday
    "money": _Entity("money_amount", "money_amount"),  # yen
}


class _Source(NamedTuple):
    name: str
    text: str


class OwnConcepts(NamedTuple):
    """The text of a dictionary's concept files, which a worker on another machine cannot read."""

    sources: tuple[_Source, ...]
    is_whole: bool

    @classmethod
    def read(cls, *folders: Path) -> "OwnConcepts":
        """Read the first `hierarchy.txt` in some folders, and each one's `concepts.txt`."""
        whole = [file for folder in folders if (file := folder / "hierarchy.txt").exists()][:1]
        added = [file for folder in folders if (file := folder / "concepts.txt").exists()]
        return cls(_sources([*whole, *added]), bool(whole))


class ForeignWords(Protocol):
    """The senses of the words of a language other than English."""

    VERSION: int

    def __hash__(self) -> int: ...

    def senses(self, word: str, hierarchy: "Hierarchy", /) -> tuple[Sense, ...]:
        """Return a word's concepts, commonest first; `hierarchy` gives those of English words."""


class Hierarchy:
    """Concepts, each below any number of parents, and the words that stand for them.

    >>> sorted(Hierarchy.open().lowest_common_concepts("I", "he"))
    ['person.n.01', 'pron']
    """

    def __init__(
        self,
        shipped: Iterable[_Source],
        own: Iterable[_Source],
        wordnet: WordNet | None,
        foreign: ForeignWords | None = None,
    ) -> None:
        shipped, own = list(shipped), list(own)
        self.wordnet = wordnet
        self._foreign = foreign
        self.ontology = Ontology(_lines(shipped), _lines(own), wordnet)
        texts = [source.text for source in shipped + own]
        versions = _RANKING_VERSION, foreign and foreign.VERSION
        identity = repr((versions, wordnet and wordnet.fingerprint, texts))
        self.fingerprint = hashlib.sha256(identity.encode()).hexdigest()[:16]
        self._ancestors: dict[str, frozenset[str]] = {}
        self.senses = lru_cache(_REMEMBERED)(self._senses)
        self.parents = lru_cache(_REMEMBERED)(self.ontology.parents_of)
        self.size = lru_cache(_REMEMBERED)(self._size)
        self.lowest_common_concepts = lru_cache(_REMEMBERED)(self._lowest_common_concepts)

    @staticmethod
    def open(*folders: Path, foreign: ForeignWords | None = None) -> "Hierarchy":
        """Return WordNet under the ontology, or the first `hierarchy.txt` in some folders.

        Each folder's `concepts.txt` adds to it.
        """
        return Hierarchy.of(OwnConcepts.read(*folders), foreign)

    @staticmethod
    def of(own: OwnConcepts, foreign: ForeignWords | None) -> "Hierarchy":
        if own.is_whole:
            return _shared((), own.sources, None, None)
        shipped = _sources(sorted(locations.shipped("ontology").glob("*.txt")))
        return _shared(shipped, own.sources, WordNet.open(), foreign)

    def _senses(self, word: str, entity: str | None = None) -> tuple[Sense, ...]:
        """Return a noun's concepts, commonest first. `entity` is the kind of a name or numeral."""
        word = " ".join(word.split())
        if entity in ENTITIES and self.is_concept(ENTITIES[entity].concept):
            senses = self._name_senses(word, ENTITIES[entity])
        else:
            found = (self._word_senses(form) for form in self._forms(word))
            senses = next(filter(None, found), ())
            if not senses and self._foreign and not word.isascii():
                senses = self._foreign.senses(word, self)
        for sense in senses:
            self.ancestors(sense.concept)
        return senses

    def _forms(self, word: str) -> Iterable[str]:
        """Yield a noun, its singular, and the same for ever shorter ends of a compound."""
        starts = [0, *(gap.end() for gap in re.finditer(r"[ -]+(?=.)", word))]
        for start in starts[:1] + starts[1:][-3:]:
            form = word[start:]
            if start and self.is_pronoun(form):  # A know-it is not an it.
                continue
            yield from (form, form.replace("-", " "), form.replace("-", ""))
            if self.wordnet:
                for base in self.wordnet.base_forms(form, "noun"):
                    yield base if form.islower() else base.capitalize()

    def _word_senses(self, word: str) -> tuple[Sense, ...]:
        return self.ranked_senses(word, self._noun_senses(word))

    def ranked_senses(self, word: str, senses: Sequence[NounSense]) -> tuple[Sense, ...]:
        """Return a word's concepts, given its senses in WordNet."""
        listings = self.ontology.listings.get(word.lower(), [])
        if self.is_pronoun(word):
            if len(word) > 1 and word.isupper() and any(sense.proper for sense in senses):
                listings = []  # US, WHO
            else:
                senses = ()  # no iodine, no helium
        ranked = ranking.rank(word, listings, senses)
        # A word's first sense is its everyday one: a *library* has books before it has code.
        return tuple(sorted(ranked, key=lambda s: (not s.main, self.is_of_a_subject(s.concept))))

    def subjects(self, concepts: Iterable[str]) -> list[str]:
        """Return the subject labels above any of some concepts."""
        return sorted(SUBJECT_LABELS & frozenset().union(*map(self.ancestors, concepts)))

    def is_of_a_subject(self, concept: str) -> bool:
        """Say whether a concept is one of the ontology's classes for computing or business."""
        return ".n." not in concept and not SUBJECT_LABELS.isdisjoint(self.ancestors(concept))

    def _name_senses(self, name: str, entity: _Entity) -> tuple[Sense, ...]:
        # A line about the noun *bill* says nothing about Bill.
        ordinary = bool(self._noun_senses(name))
        listings = [] if self.is_pronoun(name) else self.ontology.listings.get(name.lower(), [])
        listed = [concept for spelling, concept in listings if spelling == name or not ordinary]
        if entity.keeps:
            senses = [s.concept for s in self._word_senses(name)]
            kept = [concept for concept in senses if entity.keeps in self.ancestors(concept)]
            concepts = [*listed, *kept[:1], entity.concept]
        else:
            concepts = listed or [entity.concept]
        return tuple(Sense(concept, True) for concept in dict.fromkeys(concepts))

    def is_pronoun(self, word: str) -> bool:
        """Say whether a word is listed as one, and so has none of WordNet's senses."""
        listings = self.ontology.listings.get(word.lower(), ())
        return any(_PRONOUN in self.ancestors(listing.concept) for listing in listings)

    def _noun_senses(self, word: str) -> tuple[NounSense, ...]:
        return self.wordnet.noun_senses(word) if self.wordnet else ()

    def _synset(self, name: str) -> Synset | None:
        return self.wordnet.synset(name) if self.wordnet and ".n." in name else None

    def is_concept(self, name: str) -> bool:
        """Say whether a name is a concept's. Unlike words, concepts match by case."""
        return name in self.ontology.concepts or self._synset(name) is not None

    def children(self, concept: str) -> tuple[str, ...]:
        """Return the concepts directly below one."""
        inherited = self.wordnet.children(concept) if self.wordnet else ()
        return tuple(dict.fromkeys([*inherited, *self.ontology.children.get(concept, ())]))

    def words(self, concept: str) -> tuple[str, ...]:
        """Return the words that stand directly for a concept."""
        synset = self._synset(concept)
        listed = self.ontology.words.get(concept, ())
        return tuple(dict.fromkeys([*(synset.words if synset else ()), *listed]))

    def definition(self, concept: str) -> str:
        """Return WordNet's definition, or else the first comment on a line of the concept."""
        synset = self._synset(concept)
        return synset.definition if synset else self.ontology.definitions.get(concept, "")

    def ancestors(self, concept: str) -> frozenset[str]:
        """Return a concept and all those above it."""
        if known := self._ancestors.get(concept):
            return known
        found, waiting = {concept}, [concept]
        while waiting:
            unseen = [parent for parent in self.parents(waiting.pop()) if parent not in found]
            found.update(unseen)
            waiting += unseen
        return self._ancestors.setdefault(concept, frozenset(found))

    def _size(self, concept: str) -> int:
        """Return how many concepts lie below one."""
        synset = self._synset(concept)
        if synset and concept not in self._enlarged:
            return synset.size
        return len(self.descendants([concept])) - 1

    def descendants(self, concepts: Iterable[str]) -> frozenset[str]:
        """Return some concepts and all those below them."""
        below: set[str] = set()
        waiting = set(concepts)
        while waiting:
            found = self.wordnet.descendants(waiting) if self.wordnet else waiting
            below |= found
            added = self.ontology.children
            waiting = {child for parent in found for child in added.get(parent, ())} - below
        return frozenset(below)

    def words_of(self, concepts: Collection[str]) -> set[str]:
        """Return the words that have one of some concepts as a sense."""
        inherited = self.wordnet.words_of(concepts) if self.wordnet else ()
        listed = (word for concept in concepts for word in self.ontology.words.get(concept, ()))
        return {*(word for word in inherited if not self.is_pronoun(word)), *listed}

    @cached_property
    def _enlarged(self) -> frozenset[str]:
        """The concepts with more below them than WordNet alone puts there."""
        return frozenset().union(*map(self.ancestors, self.ontology.children))

    def _lowest_common_concepts(self, left: str, right: str) -> frozenset[str]:
        """Return the most specific concept above both, one for each root that they share.

        Each side is a concept, or else a word, which stands for its main senses.
        """
        shared = self._above(left) & self._above(right)
        lowest = shared.difference(*map(self.parents, shared))
        roots = [concept for concept in shared if not self.parents(concept)]
        chosen = set()
        for root in roots:
            rivals = sorted(concept for concept in lowest if root in self.ancestors(concept))
            chosen.add(min(rivals, key=self.size) if len(rivals) > 1 else rivals[0])
        return frozenset(chosen)

    def _above(self, name: str) -> frozenset[str]:
        if self.is_concept(name):
            return self.ancestors(name)
        return frozenset().union(*(self.ancestors(s.concept) for s in self.senses(name) if s.main))

    def path(self, start: str, concept: str, entity: str | None = None) -> list[str]:
        """Return the steps from a word or concept up to `concept`, both included, or none.

        >>> Hierarchy.open().path("cello", "stringed_instrument.n.01")
        ['cello', 'cello.n.01', 'bowed_stringed_instrument.n.01', 'stringed_instrument.n.01']
        """
        if self.is_concept(start) and concept in self.ancestors(start):
            return self._climb(start, concept)
        for sense in self.senses(start, entity):
            if concept in self.ancestors(sense.concept):
                return [start, *self._climb(sense.concept, concept)]
        return []

    def _climb(self, lower: str, upper: str) -> list[str]:
        import networkx

        return list(networkx.shortest_path(self.graph_above([lower]), lower, upper))

    def graph_above(self, concepts: Iterable[str]) -> "networkx.DiGraph[str]":
        """Return some concepts and their ancestors as a graph, with edges from child to parent."""
        import networkx

        nodes = sorted(frozenset().union(*map(self.ancestors, concepts)))
        graph: networkx.DiGraph[str] = networkx.DiGraph()
        graph.add_nodes_from(nodes)
        graph.add_edges_from((node, parent) for node in nodes for parent in self.parents(node))
        return graph

    @property
    def graph(self) -> "networkx.DiGraph[str]":
        """A snapshot of the ontology's concepts and of all that has been asked for so far."""
        asked = [name for name in list(self._ancestors) if self.is_concept(name)]
        return self.graph_above([*self.ontology.concepts, *asked])


def _sources(paths: Iterable[Path]) -> tuple[_Source, ...]:
    return tuple(_Source(str(path), links.read_text(path)) for path in paths)


def _lines(sources: Iterable[_Source]) -> list[links.Line]:
    return [line for name, text in sources for line in links.parse(text, name)]


@lru_cache(maxsize=16)
def _shared(
    shipped: tuple[_Source, ...],
    own: tuple[_Source, ...],
    wordnet: WordNet | None,
    foreign: ForeignWords | None,
) -> Hierarchy:
    """Hierarchies never change, so all who open the same sources share one and its memos."""
    return Hierarchy(shipped, own, wordnet, foreign)
