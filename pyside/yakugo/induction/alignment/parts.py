"""Looking inside a link of several words: in *log event* → ログイベント, *event* is イベント."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from yakugo.features import Feature
from yakugo.induction.alignment.linking import Evidence
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.alignment.phrases import Phrase
from yakugo.induction.conventions import NO_MATCH, PairConventions

_LEAST_SHARE = 0.05


class PartLink(NamedTuple):
    """Some parts of each side, as nodes of their own, and how well the lexicon matches them."""

    sources: Sequence[Node]
    targets: Sequence[Node]
    match: int


def part_links(
    source: Node, phrase: Phrase, evidence: Evidence, conventions: PairConventions
) -> list[PartLink]:
    """Pair off the parts that the lexicon or the corpus matches, and then all the rest together."""
    sources = [
        part
        for node in (*phrase.covered, source)
        for part in _split(node, conventions.source_parts(node))
    ]
    targets = [
        part
        for node in (*phrase.lead, phrase.target)
        for part in _split(node, conventions.target_parts(node))
    ]
    matches = iter(conventions.matches(sources, targets))
    ranked = []
    for row, own in enumerate(sources):
        for column, (other, match) in enumerate(zip(targets, matches, strict=False)):
            share = evidence.share(own.word, other.word)
            if match > NO_MATCH or share >= _LEAST_SHARE:
                ranked.append((-match, -share, row, column))
    links = []
    rows, columns = dict(enumerate(sources)), dict(enumerate(targets))
    for worst, _, row, column in sorted(ranked):
        if row in rows and column in columns:
            links.append(PartLink([rows.pop(row)], [columns.pop(column)], -worst))
    if rows and columns:
        return [*links, PartLink([*rows.values()], [*columns.values()], NO_MATCH)]
    # What only one side has left belongs to the whole of the other.
    if rows or columns:
        links.append(
            PartLink([*rows.values()] or sources, [*columns.values()] or targets, NO_MATCH)
        )
    return links


def _split(node: Node, parts: Sequence[str]) -> Iterator[Node]:
    if len(parts) == 1:
        yield node
        return
    features: dict[Feature, str] = {"kind": "noun"}
    end = node.start
    for part in parts:
        start = node.start + max(node.word.find(part, end - node.start), end - node.start)
        end = start + len(part)
        yield replace(node, word=part, features=features, start=start, end=end, fillers=[])
