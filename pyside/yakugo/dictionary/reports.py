"""What learning or forgetting did to a dictionary."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from yakugo.engine.decisions import Choice

_EVIDENCE = re.compile(rb", (?:seen\(\[.*\]\), )?weight\([^()]*\)\.$")
_HEAD = re.compile(rb"(table\(.*?\) :- pos\(\w+\))(?:, \(?esem.*|, kind.*|\.)$")
_SENTENCES_SHOWN = 3


@dataclass(frozen=True)
class Scope:
    """Where a new translation holds, in words. `examples` were tried in the sentence, and follow.

    Unless it `is_sure`, the translation wins there only where the other rules are unsure.
    """

    text: str
    examples: tuple[str, ...] = ()
    is_sure: bool = True


@dataclass(frozen=True)
class WordChange:
    """A word or marker of a corrected sentence that the rules now translate otherwise."""

    word: str
    pos: str
    before: str
    after: str
    scopes: tuple[Scope, ...]


@dataclass(frozen=True)
class SentenceChange:
    """What the rules made of a stored sentence before a correction, and what they make of it."""

    source: str
    before: str
    after: str


@dataclass(frozen=True)
class Reach:
    """What a correction changed, apart from being stored.

    `translation` is what the rules alone now make of its source. `overruled` are the choices in
    which a user's entry or a pattern wins over it. Of the stored sentences that have one of its
    `words`, a number were `tried`, and `sentences` are those that change, the shortest first.
    """

    translation: str
    words: list[WordChange]
    overruled: list[Choice]
    sentences: list[SentenceChange]
    tried: int

    def explain(self) -> str:
        """Describe the words that change, how far each reaches, and a few of the sentences."""
        return "\n".join([*self._on_words(), *self._on_sentences()])

    def _on_words(self) -> Iterator[str]:
        if not self.words:
            yield "It changes the translation of none of its words."
        for change in self.words:
            after, before = (text or "(unsaid)" for text in (change.after, change.before))
            replaced = (
                "which had no translation" if before == change.word else f"in place of {before}"
            )
            yield f"{change.word} → {after} ({change.pos}), {replaced}"
            for scope in sorted(change.scopes, key=lambda scope: not scope.is_sure):
                weaker = "" if scope.is_sure else "weaker, only where other rules are unsure: "
                yield f"    {weaker}{scope.text}"
        for choice in self.overruled:
            winner = "your own entry" if choice.layer == "own" else "a pattern"
            yield f"{choice.word} stays {choice.translation}: {winner} comes first."
        yield "The sentence itself is stored, and will be returned as you gave it."
        yield f"The rules alone give: {self.translation}"

    def _on_sentences(self) -> Iterator[str]:
        if not self.tried:
            return
        these = "this word" if len(self.words) == 1 else "these words"
        yield (
            f"Stored sentences with {these}: {self.tried:,} tried,"
            f" {len(self.sentences):,} now translated otherwise by the rules."
        )
        for change in self.sentences[:_SENTENCES_SHOWN]:
            yield f"    {change.source}"
            yield f"      before: {change.before}"
            yield f"      after:  {change.after}"
        if self.sentences:
            yield "Stored sentences are still returned as they were stored; ones like them change."


@dataclass
class Report:
    """The pairs that were added or taken back, and the rules that changed, as clauses."""

    pairs_added: int = 0
    pairs_known: int = 0
    pairs_removed: int = 0
    total_pairs: int = 0
    total_rules: int = 0
    rules_added: list[str] = field(default_factory=list, repr=False)
    rules_changed: list[str] = field(default_factory=list, repr=False)
    rules_removed: list[str] = field(default_factory=list, repr=False)
    warnings: list[str] = field(default_factory=list)
    """What was skipped, with its count and reason, and what was decided about a file."""
    pairs_left_out: int = 0
    """How many of the pairs that were aligned do not seem to be translations."""
    reach: Reach | None = field(default=None, repr=False)
    """What a correction changed, if that was asked for."""


def note_changes(report: Report, old: Mapping[bytes, bytes], new: Mapping[bytes, bytes]) -> None:
    """Record how each word's clauses differ. A rule that was only reweighed has changed."""
    for word in sorted({word for word, _ in old.items() ^ new.items()}):
        before, after = (_by_substance(blocks.get(word, b"")) for blocks in (old, new))
        for substance, clause in after.items():
            if substance not in before:
                report.rules_added.append(clause.decode())
            elif clause != before[substance]:
                report.rules_changed.append(clause.decode())
        report.rules_removed += [c.decode() for s, c in before.items() if s not in after]


def _by_substance(block: bytes) -> dict[bytes, bytes]:
    clauses = {}
    for clause in block.splitlines():
        if _EVIDENCE.search(clause):
            clauses[_EVIDENCE.sub(b"", clause)] = clause
        else:  # The paper's method has one clause a translation, and rewrites its body.
            clauses[_HEAD.sub(rb"\1", clause)] = clause
    return clauses
