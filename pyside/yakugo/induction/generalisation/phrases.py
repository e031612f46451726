"""Phrases with slots: the templates that recur, each with the translation most like its others."""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import log
from typing import NamedTuple

from yakugo.induction.extraction.templates import Template
from yakugo.induction.generalisation.support import SupportedRule
from yakugo.patterns.notation import NotationError
from yakugo.patterns.scanner import Scanner
from yakugo.patterns.short_form import read_short_form
from yakugo.rules import PHRASE, Rule, rounded

_LEAST_FILLERS = 2
_MOST_COMPARED = 40
_LEAST_AGREEMENT = 0.3
_SURE_FILLERS, _SURE_SHARE = 3, 0.3


class Proposal(NamedTuple):
    """A phrase, the pairs that have its source side, and those that gave its translation."""

    source: str
    target: str
    pairs: list[int]
    givers: list[int]
    fillers: int
    """How many different fillers the givers have."""

    def __str__(self) -> str:
        return f"{self.source} = {self.target}"


def proposals(templates: Iterable[tuple[int, Template]]) -> Iterator[Proposal]:
    """Yield each source side that recurs in some numbered pairs."""
    by_source: dict[str, list[tuple[int, str, str]]] = {}
    for number, (source, target, fillers) in templates:
        by_source.setdefault(source, []).append((number, target, fillers))
    for source, uses in sorted(by_source.items()):
        # A slot that one word alone has filled is no slot, and would quote a sentence.
        if len({fillers for _, _, fillers in uses}) < _LEAST_FILLERS:
            continue
        targets = Counter(target for _, target, _ in uses if target)
        if targets and (best := _most_typical(targets)) and _is_pattern(f"{source} = {best}"):
            givers = [number for number, target, _ in uses if target == best]
            variety = len({fillers for _, target, fillers in uses if target == best})
            yield Proposal(source, best, [number for number, _, _ in uses], givers, variety)


def phrase_rules(templates: Iterable[tuple[int, Template]], field: str) -> Iterator[SupportedRule]:
    """Yield the phrases that are regular enough to be used without a trial."""
    for each in proposals(templates):
        if each.fillers >= _SURE_FILLERS and len(each.givers) >= _SURE_SHARE * len(each.pairs):
            others = sorted({*each.pairs} - {*each.givers})
            rule = phrase_rule(each.source, each.target, len(each.givers), len(others), field)
            yield SupportedRule(rule, each.givers, others)


def phrase_rule(source: str, target: str, support: int, against: int, field: str = "") -> Rule:
    """Return a phrase as a rule, whose weight only tells how regular it is."""
    weight = rounded(log(support / (support + against)))
    return Rule(
        source, target, PHRASE, weight=weight, support=support, against=against, field=field or None
    )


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
