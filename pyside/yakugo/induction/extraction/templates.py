"""Templates: what one aligned pair suggests as a phrase with slots."""

from collections.abc import Iterator
from typing import NamedTuple

from yakugo.induction.alignment.linking import Evidence
from yakugo.induction.alignment.nodes import unlink
from yakugo.pairs import LanguagePair, pair_module, pairs_with

PAIRS_WITH_TEMPLATES = [LanguagePair.named(pair) for pair in pairs_with("templates")]


class Template(NamedTuple):
    """A pattern's two sides in the short form, and what filled its slots or lay around it.

    `target` is empty if the translation would not make a pattern.
    """

    source: str
    target: str
    fillers: str


def slotted_templates(
    pair: LanguagePair, source: str, target: str, evidence: Evidence
) -> Iterator[Template]:
    """Yield the phrases with slots in one passage of a source and its target."""
    sources, targets = evidence.passage.nodes()
    find = pair_module(pair, "templates").slotted_templates_of
    yield from find(source, target, sources, targets, evidence.links(sources, targets))
    unlink(sources + targets)
