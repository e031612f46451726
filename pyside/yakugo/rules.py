"""A rule of the transfer dictionary, as data; docs/rules.md gives the format."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

ANY_FILLER = "_"
AUTO_FIELD, GENERAL_FIELD = "auto", "general"
PHRASE = "phrase"
"""In place of a part of speech: the word and the translation are a pattern's two sides."""
_RANK_STEP = 0.2


class Condition(NamedTuple):
    """`esem(Word, name:value)`: a slot's filler is, or lies below, `value`; or a feature is it."""

    name: str
    value: str

    def __str__(self) -> str:
        return "true" if self == ALWAYS else f"{self.name}:{self.value}"


ALWAYS = Condition("", "")
"""The alternative `true`, which makes a case optional."""


@dataclass(frozen=True, slots=True)
class Rule:
    """One `table/2` clause: `word` may be translated as `translation` if its conditions hold.

    Each item of `conditions` is a tuple of alternatives, one of which must hold. A rule with no
    `weight` wins outright. `support` and `against` count the uses of the word that meet the
    conditions with this translation and with another.
    """

    word: str
    translation: str
    pos: str | None = None
    conditions: tuple[tuple[Condition, ...], ...] = ()
    kind: str | None = None
    cases: tuple[tuple[str, str], ...] = ()
    covers: tuple[tuple[str, str], ...] = ()
    sets: tuple[tuple[str, str], ...] = ()
    sense: str | None = None
    seen: tuple[str, ...] = ()
    weight: float | None = None
    support: int = 0
    against: int = 0
    layer: str = "learned"
    inherited_from: Path | None = None
    """The ancestor of the dictionary that the rule is from, if it is from one."""
    phrase: tuple[str, str] | None = None
    """The word with the filler of its condition, and their translation, as a glossary has them."""
    field: str | None = None
    """The only field in which the rule holds."""

    @property
    def when(self) -> str:
        """The conditions in short, such as `object:openable, (agent:human; agent:pron)`."""
        return ", ".join(
            str(first) if not others else f"({'; '.join(map(str, (first, *others)))})"
            for first, *others in self.conditions
        )


def is_entry(rule: Rule) -> bool:
    """Say whether a rule introduces its translation, and does not only add weight to it."""
    return bool(rule.kind) or not rule.conditions


def rounded(weight: float) -> float:
    """Return a weight as a clause has it."""
    return round(weight, 1) + 0.0  # Adding zero turns -0.0 into 0.0.


def identity_of(rule: Rule) -> str:
    """Return what stays the same when a word's rule is only weighed again."""
    return f"{rule.pos}\t{rule.translation}\t{rule.when}" + f"\t{rule.field}" * bool(rule.field)


def ranked(rules: Iterable[Rule]) -> list[Rule]:
    """Weigh a general lexicon's rules for one word, so that each outweighs the next."""
    return [replace(rule, weight=rounded(-rank * _RANK_STEP)) for rank, rule in enumerate(rules)]
