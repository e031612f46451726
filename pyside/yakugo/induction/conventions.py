"""What induction needs to know about a language pair; the rest of it knows no language."""

from collections.abc import Collection, Sequence
from functools import cache
from importlib import import_module
from typing import NamedTuple, Protocol

from yakugo.concepts import Hierarchy
from yakugo.induction.nodes import Node
from yakugo.pairs import LanguagePair

NO_MATCH, PARTIAL_MATCH, FULL_MATCH, SAME_TEXT = range(4)
"""How well the general lexicon says that two words translate each other."""


class Rendering(NamedTuple):
    """A translation as a rule would give it. `normal` is the same for all its spellings."""

    text: str
    normal: str
    kind: str


class Conventions(Protocol):
    """What each module of `yakugo.induction.languages` offers under the name `Conventions`."""

    omissible: frozenset[str]
    """The source words, besides pronouns, that a translation may leave unsaid."""

    negative_words: frozenset[str]
    """The source words that make a clause negative without marking its predicate."""

    plain_agent_marker: str
    """The marker that a subject has unless its verb asks for another."""

    def counted_as(self, target: Node) -> str:
        """Return the word under which the corpus statistics count a target word."""

    def matches(self, sources: Sequence[Node], targets: Sequence[Node]) -> bytes:
        """Return how well each source word matches each target word, row by row."""

    def rendering(
        self, source: Node, target: Node, lead: Sequence[Node], line: str
    ) -> Rendering | None:
        """Return `target`, after its fillers `lead`, if it can stand for `source` in general."""

    def marker(self, target: Node) -> str | None:
        """Return the marker that a target filler shows, or None if it shows nothing for sure."""

    def may_translate(self, slot: str, marker: str, under_verb: bool) -> bool:
        """Say whether a marker can stand for a slot's: in general, or `under_verb`, for one verb.

        Where a translator has rephrased, a filler's marker says nothing of the source's.
        """

    def fuller_spellings(self, translation: str) -> Collection[str]:
        """Return what a translation that is spelled by sound alone may stand for."""

    def needs_object(self, target: Node) -> bool:
        """Say whether a verb is known to be transitive only."""

    def is_light(self, target: Node) -> bool:
        """Say whether a predicate means little without the word before it, as する does."""

    def mapped_marker(self, marker: str) -> str:
        """Return a marker without what is due to the sentence rather than to the verb."""

    def senses_shown(self, hierarchy: Hierarchy, source: Node, target: Node) -> tuple[str, ...]:
        """Return the senses of a source noun that its translation points to, if any."""


@cache
def conventions_of(pair: LanguagePair) -> Conventions:
    """Return the conventions of a language pair."""
    module = import_module(f"yakugo.induction.languages.{pair.source}_{pair.target}")
    conventions: Conventions = module.Conventions()
    return conventions
