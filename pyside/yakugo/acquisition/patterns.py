"""Choosing, among the templates of a corpus, those worth trying as patterns."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from yakugo.induction.alignment.linking import evidence_for
from yakugo.induction.alignment.passages import passages_in
from yakugo.pairs import LanguagePair, pair_module
from yakugo.patterns.notation import NotationError
from yakugo.patterns.scanner import Scanner
from yakugo.patterns.short_form import read_short_form

_LEAST_USES = 2
_MOST_TRIALS = 8
_MOST_COMPARED = 40
_LEAST_AGREEMENT = 0.3

AnalysedText = tuple[int, str, str, bytes]
"""A pair's number, source, target and analysis."""


class Template(NamedTuple):
    """A pattern's two sides in the short form, and what filled its slots or lay around it.

    `target` is empty if the translation would not make a pattern.
    """

    source: str
    target: str
    fillers: str


@dataclass(slots=True)
class Proposal:
    """A pattern, the pairs that have its source side, and those that gave its translation."""

    source: str
    target: str
    pairs: list[int] = field(default_factory=list)
    givers: list[int] = field(default_factory=list)

    @property
    def trials(self) -> list[int]:
        """The pairs to try it on: not the only one that it was taken from."""
        fair = [pair for pair in self.pairs if [pair] != self.givers]
        return fair[:: max(len(fair) // _MOST_TRIALS, 1)][:_MOST_TRIALS]

    def __str__(self) -> str:
        return f"{self.source} = {self.target}"


def find_templates(
    task: tuple[LanguagePair, Sequence[AnalysedText], dict[str, bytes]],
) -> list[tuple[int, Template]]:
    """Return the templates of some pairs, given their words' associates."""
    languages, pairs, packed = task
    templates_of = pair_module(languages, "templates").templates_of
    analysed = (
        (number, source, target, passages_in(rows)) for number, source, target, rows in pairs
    )
    single = [row for row in analysed if len(row[-1]) == 1]
    linked = evidence_for([passage for *_, (passage,) in single], packed)
    found = []
    for (number, source, target, _), evidence in zip(single, linked, strict=True):
        nodes = evidence.passage.nodes()
        templates = templates_of(source, target, *nodes, evidence.links(*nodes))
        found += [(number, each) for each in templates]
    return found


def proposals(templates: Iterable[tuple[int, Template]]) -> Iterator[Proposal]:
    """Yield each source side that recurs, with the translation most like all its others."""
    by_source: dict[str, list[tuple[int, str, str]]] = {}
    for number, (source, target, fillers) in templates:
        by_source.setdefault(source, []).append((number, target, fillers))
    for source, uses in sorted(by_source.items()):
        # A slot that one word alone has filled is no slot, and would quote a sentence.
        if len({fillers for _, _, fillers in uses}) < _LEAST_USES:
            continue
        targets = Counter(target for _, target, _ in uses if target)
        if targets and (best := _most_typical(targets)) and _is_pattern(f"{source} = {best}"):
            givers = [number for number, target, _ in uses if target == best]
            yield Proposal(source, best, [number for number, _, _ in uses], givers)


def _is_pattern(text: str) -> bool:
    """A misparsed sentence may give slots alone, and one such line would stop the whole run."""
    try:
        read_short_form(Scanner(text, ""))
    except NotationError:
        return False
    return True


def _most_typical(targets: Counter[str]) -> str | None:
    common = targets.most_common(_MOST_COMPARED)
    pairs = {text: {text[i : i + 2] for i in range(len(text))} for text, _ in common}

    def agreement(text: str) -> float:
        own = pairs[text]
        shared = (
            count * len(own & pairs[other]) / len(own | pairs[other]) for other, count in common
        )
        return sum(shared) / sum(count for _, count in common)

    best = max(pairs, key=lambda text: (agreement(text), text))
    return best if agreement(best) >= _LEAST_AGREEMENT else None
