"""What a dictionary's rules add to the table of separable verbs: Figure 2 of Fan et al.

A rule that sets `splits:yes` makes its word a separable verb. If the word is written `…X…`, it
makes X an insertion, with the other features that it sets.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from yakugo.features import Feature
from yakugo.languages.zh.lexicon.separable import SeparableVerb, separable_verbs
from yakugo.rules import Rule

SPLITS = ("splits", "yes")
INFLECTING: tuple[Feature, ...] = ("tense", "aspect", "polarity", "modality", "inner_modality")
"""The features that a taught insertion takes from its translation."""


@dataclass(frozen=True)
class UserLexicon:
    """What a dictionary's pairs have taught: more verbs, and the features of more insertions."""

    verbs: frozenset[str] = frozenset()
    insertions: Mapping[str, Mapping[Feature, str]] = field(default_factory=dict)

    @cached_property
    def by_first(self) -> Mapping[str, Sequence[SeparableVerb]]:
        taught = {word: SeparableVerb(word[0], word[1:]) for word in sorted(self.verbs)}
        found: dict[str, list[SeparableVerb]] = {}
        for verb in (taught | dict(separable_verbs())).values():
            found.setdefault(verb.first, []).append(verb)
        return {
            first: sorted(verbs, key=lambda v: -len(v.second)) for first, verbs in found.items()
        }


def insertion_marker(insertion: str) -> str:
    return f"…{insertion}…"


def user_lexicon_in(rules: Iterable[Rule]) -> UserLexicon:
    """Return what some rules teach."""
    teaching = [rule for rule in rules if SPLITS in rule.sets]
    insertions = {
        rule.word.strip("…"): {name: value for name, value in rule.sets if name in INFLECTING}
        for rule in teaching
        if rule.word.startswith("…")
    }
    verbs = (rule.word for rule in teaching if len(rule.word) > 1 and rule.word.isalpha())
    return UserLexicon(frozenset(verbs), insertions)
