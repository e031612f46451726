"""All the templates of a corpus, whole sentences too, and the pairs to try them on."""

from collections.abc import Sequence

from yakugo.induction.alignment.linking import evidence_for
from yakugo.induction.alignment.passages import passages_in
from yakugo.induction.extraction.templates import Template
from yakugo.induction.generalisation.phrases import Proposal
from yakugo.pairs import LanguagePair, pair_module

_MOST_TRIALS = 8

AnalysedText = tuple[int, str, str, bytes]
"""A pair's number, source, target and analysis."""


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


def trials_of(proposal: Proposal) -> list[int]:
    """Return the pairs to try a proposal on: not the only one that it was taken from."""
    fair = [pair for pair in proposal.pairs if [pair] != proposal.givers]
    return fair[:: max(len(fair) // _MOST_TRIALS, 1)][:_MOST_TRIALS]
