"""What induction needs to know about a language pair; the rest of it knows no language."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.concepts import Hierarchy
from yakugo.frames import Sentence
from yakugo.induction.alignment.nodes import Node
from yakugo.pairs import LanguagePair, pair_module

EXCLUDED, NO_MATCH, PARTIAL_MATCH, FULL_MATCH, SAME_TEXT = range(5)
"""How well the general lexicon says that two words translate each other."""

Senses = tuple[str, ...]
Pairs = tuple[tuple[str, str], ...]


class Rendering(NamedTuple):
    """A translation as a rule would give it. `normal` is the same for all its spellings."""

    text: str
    normal: str
    kind: str


class PairConventions(ABC):
    """Each pair's `conventions.py` has a subclass named `Conventions`."""

    omissible: frozenset[str] = frozenset()
    """The source words, besides pronouns, that a translation may leave unsaid."""

    negative_words: frozenset[str] = frozenset()
    """The words of either side that make a clause negative without marking its predicate."""

    plain_agent_marker: str
    """The marker that a subject has unless its verb asks for another."""

    verb_is_last: bool
    """Whether a target verb follows its object."""

    def sources(
        self, pair: LanguagePair, lines: Sequence[str], targets: Sequence[list[Sentence]]
    ) -> list[list[Sentence]]:
        """Analyse the source side of some pairs, on which their translations may shed light."""
        distinct = list(dict.fromkeys(lines))
        sentences = analyse_lines(analyser_for(pair.source), pair.source, distinct, pair.target)
        analysed = dict(zip(distinct, sentences, strict=True))
        return [analysed[line] for line in lines]

    def counted_as(self, target: Node) -> str:
        """Return the word under which the corpus statistics count a target word."""
        return target.word

    def counted(self, translation: str) -> str:
        """Return the same for the text of a translation."""
        return translation

    def source_parts(self, source: Node) -> Sequence[str]:
        """Return the words that a source word is made of, in order."""
        return source.word.replace("-", " ").split() or [source.word]

    def target_parts(self, target: Node) -> Sequence[str]:
        """Return the words that a target word is made of, in order."""
        return target.word.replace("-", " ").split() or [target.word]

    @abstractmethod
    def matches(self, sources: Sequence[Node], targets: Sequence[Node]) -> bytes:
        """Return how well each source word matches each target word, row by row."""

    def lists_phrase(self, source: Node, head: Node, filler: Node) -> bool:
        """Say whether the general lexicon has two target words together for a source word."""
        return False

    def refit(self, source: Node, target: Node, line: str) -> None:
        """Change a linked target word to what it is as a translation of `source`, if need be."""
        return

    @abstractmethod
    def rendering(
        self, source: Node, target: Node, lead: Sequence[Node], line: str
    ) -> Rendering | None:
        """Return `target`, with its fillers `lead`, if it can stand for `source` in general."""

    def with_its_object(self, source: Node, filler: Node) -> str:
        """Return a verb and its object as a glossary would write them, if that is known."""
        return ""

    def term(
        self, source: Node, filler: Node, target: Node, counterpart: Node, line: str
    ) -> tuple[str, str] | None:
        """Return a word with its filler as a glossary would write them, and their translation."""
        return None

    def is_dictionary_form(self, translation: str, kind: str) -> bool:
        """Say whether a translation, analysed again, is one phrase with an uninflected head."""
        return True

    def defaults(self, source: Node, target: Node) -> Pairs:
        """Return what a translation says that its source leaves open, such as an article.

        A rule sets the commonest value of each, unless that is `''`.
        """
        return ()

    def attested_markers(self, source: Node) -> Iterator[tuple[str, Pairs]]:
        """Yield each marker that a source word shows to exist, with the features that it sets."""
        yield from ()

    @abstractmethod
    def marker(self, target: Node) -> str | None:
        """Return the marker that a target filler shows, or None if it shows nothing for sure."""

    @abstractmethod
    def may_translate(self, slot: str, marker: str, under_verb: bool) -> bool:
        """Say whether a marker can stand for a slot's: in general, or `under_verb`, for one verb.

        Where a translator has rephrased, a filler's marker says nothing of the source's.
        """

    def fuller_spellings(self, translation: str) -> Collection[str]:
        """Return what a translation that is spelled by sound alone may stand for."""
        return ()

    def needs_object(self, target: Node) -> bool:
        """Say whether a verb is known to be transitive only."""
        return False

    @abstractmethod
    def is_light(self, target: Node) -> bool:
        """Say whether a predicate means little without the word beside it, as する does."""

    def mapped_marker(self, marker: str) -> str:
        """Return a marker without what is due to the sentence rather than to the verb."""
        return marker

    def senses_shown(self, hierarchy: Hierarchy, noun: str, translation: str) -> Senses | None:
        """Return the senses of a noun that its translation points to, or None if none ever does."""
        return None


@cache
def conventions_of(pair: LanguagePair) -> PairConventions:
    """Return the conventions of a language pair."""
    module = pair_module(pair, "conventions")
    conventions: PairConventions = module.Conventions()
    return conventions
