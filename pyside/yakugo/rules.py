"""A rule of the transfer dictionary, as data; docs/rules.md gives the format."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from html import escape
from pathlib import Path
from typing import NamedTuple

ANY_FILLER = "_"
AUTO_FIELD, GENERAL_FIELD = "auto", "general"
PHRASE = "phrase"
"""In place of a part of speech: the word and the translation are a pattern's two sides."""
_RANK_STEP = 0.2
_MOST_RULES_SHOWN = 100
_CELL_STYLE = '"text-align: left; vertical-align: top; padding: 0.2em 0.6em"'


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

    def _repr_html_(self) -> str:
        return Rules([self])._repr_html_()


class Rules(list[Rule]):
    """A list of rules, which a notebook shows as a table."""

    def _repr_html_(self) -> str:
        rows = [
            (
                *(rule.word, rule.pos or "", rule.translation or "(unsaid)", rule.when or "always"),
                "outright" if rule.weight is None else f"{rule.weight:+.1f}",
                f"{rule.support:,} / {rule.against:,}" if rule.support else "",
                rule.layer + f", for {rule.field}" * bool(rule.field),
            )
            for rule in self[:_MOST_RULES_SHOWN]
        ]
        headings = (
            "Word",
            "Part of speech",
            "Translation",
            "When",
            "Weight",
            "For / against",
            "Layer",
        )
        more = len(self) - len(rows)
        return html_table(headings, rows) + f"<p>and {more:,} more</p>" * (more > 0)


def html_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table of plain text, in which a line end starts a new line of its cell."""

    def row(tag: str, cells: Sequence[str]) -> str:
        texts = (escape(cell).replace("\n", "<br>") for cell in cells)
        return f"<tr>{''.join(f'<{tag} style={_CELL_STYLE}>{text}</{tag}>' for text in texts)}</tr>"

    body = "".join(row("td", cells) for cells in rows)
    # The class keeps Jupyter from reading two dollar signs as a formula.
    return (
        '<table class="tex2jax_ignore mathjax_ignore">'
        f"<thead>{row('th', headings)}</thead><tbody>{body}</tbody></table>"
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
