"""The concepts, links and words that concept files add to WordNet, checked."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from yakugo.concepts.links import SYNSET_NAME, Child, Line
from yakugo.concepts.wordnet import WordNet
from yakugo.errors import InputError


class Listing(NamedTuple):
    """A word as a line spells it, and the concept that the line puts it under."""

    spelling: str
    concept: str


class Ontology:
    """What the shipped lines and the user's own lines say. It never changes once made."""

    def __init__(
        self, shipped: Sequence[Line], own: Sequence[Line], wordnet: WordNet | None
    ) -> None:
        self._wordnet = wordnet
        self.parents: dict[str, list[str]] = {}
        self.children: dict[str, list[str]] = {}
        self.words: dict[str, list[str]] = {}
        self.listings: dict[str, list[Listing]] = {}
        self.definitions: dict[str, str] = {}

        lines = [*shipped, *own]
        synsets = {name for line in lines for name in _names(line) if self._is_synset(name)}
        self._missing = synsets - wordnet.known(synsets) if wordnet else set()
        for line in own:
            self._refuse_missing(line)
        shipped_concepts = _declared(shipped) - synsets
        self.concepts = frozenset(shipped_concepts | _declared(own) - synsets)
        # A user's concept named `tea` must not turn the shipped word *tea* into a concept.
        self._add(shipped, shipped_concepts | synsets)
        shipped_listings, self.listings = self.listings, {}
        self._add(own, self.concepts | synsets)
        for word, listings in shipped_listings.items():
            self.listings.setdefault(word, []).extend(listings)

    def parents_of(self, concept: str) -> tuple[str, ...]:
        """Return the concepts directly above one: WordNet's, then those that lines add."""
        synset = self._wordnet.synset(concept) if self._wordnet and ".n." in concept else None
        inherited = synset.parents if synset else ()
        return tuple(dict.fromkeys([*inherited, *self.parents.get(concept, ())]))

    def _is_synset(self, name: str) -> bool:
        return self._wordnet is not None and SYNSET_NAME.fullmatch(name) is not None

    def _refuse_missing(self, line: Line) -> None:
        for name in _names(line):
            if self._wordnet and name in self._missing:
                word = name.rpartition(".n.")[0].replace("_", " ")
                senses = ", ".join(sense.concept for sense in self._wordnet.noun_senses(word))
                hint = f"; the senses of {word!r} are {senses}" if senses else ""
                raise InputError(f"{line.where}: WordNet has no concept {name}{hint}")

    def _add(self, lines: Iterable[Line], concepts: frozenset[str] | set[str]) -> None:
        # Shipped lines name WordNet 3.0's synsets, a few of which 3.1 lacks: those are skipped.
        for line in lines:
            if line.parent in self._missing:
                continue
            if line.comment:
                self.definitions.setdefault(line.parent, line.comment)
            for child in line.children:
                if child.reading == "word" or child.name not in concepts:
                    self._add_word(child, line)
                elif child.name not in self._missing:
                    self._add_link(child, line)

    def _add_word(self, child: Child, line: Line) -> None:
        self.words.setdefault(line.parent, []).append(child.name)
        self.listings.setdefault(child.name.lower(), []).append(Listing(child.name, line.parent))

    def _add_link(self, child: Child, line: Line) -> None:
        if child.name == line.parent:
            raise InputError(
                f'{line.where}: {child.name} is under itself; write "{child.name}" for the word'
            )
        may_have_children = child.name in self.children or child.name not in self.concepts
        if may_have_children and self._reaches(line.parent, child.name):
            raise InputError(f"{line.where}: a cycle: {child.name} is already above {line.parent}")
        self.parents.setdefault(child.name, []).append(line.parent)
        self.children.setdefault(line.parent, []).append(child.name)

    def _reaches(self, lower: str, upper: str) -> bool:
        seen, waiting = {lower}, [lower]
        while waiting:
            found = [parent for parent in self.parents_of(waiting.pop()) if parent not in seen]
            seen.update(found)
            waiting += found
        return upper in seen


def _names(line: Line) -> list[str]:
    return [line.parent, *(child.name for child in line.children if child.reading != "word")]


def _declared(lines: Sequence[Line]) -> set[str]:
    forced = {child.name for line in lines for child in line.children if child.reading == "concept"}
    return forced | {line.parent for line in lines}
