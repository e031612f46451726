"""Analysing sentence pairs into passages: stretches of the two sides that translate each other."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from itertools import accumulate, product
from typing import NamedTuple
from zlib import crc32

import msgpack

from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.frames import NOMINALS, Frame, Sentence
from yakugo.induction.alignment.nodes import Node, Row, nodes_of, rows_of, unlink
from yakugo.induction.conventions import EXCLUDED, SAME_TEXT, PairConventions, conventions_of
from yakugo.pairs import LanguagePair
from yakugo.rules import ANY_FILLER

MAX_WORDS = 200
"""Alignment is quadratic, so a passage with more words than this on a side teaches nothing."""

SHAPE_FIELDS = 4
"""A word's shape is a byte each for its head's index plus one, its place, class and case."""

_SHORT_PASSAGE_TOKENS = 60
_LAYOUT_VERSION = 2


class WordClass(IntEnum):
    """The classes that words mostly keep in translation."""

    PRONOUN = 0
    PREDICATE = 1
    NOMINAL = 2
    MODIFIER = 3


class Passage(NamedTuple):
    """The words that the statistics count, their matches and shapes, and their frames, packed."""

    sources: list[str]
    targets: list[str]
    matches: bytes
    source_shapes: bytes
    target_shapes: bytes
    rows: bytes

    def nodes(self) -> tuple[list[Node], list[Node]]:
        source_rows, target_rows = msgpack.unpackb(self.rows)
        return nodes_of(source_rows), nodes_of(target_rows)


def analysis_version(pair: LanguagePair) -> str:
    """Return what must be unchanged for a stored analysis to be used again."""
    return " ".join([str(_LAYOUT_VERSION), *(analyser_for(language).version for language in pair)])


def analyse_pairs(pair: LanguagePair, texts: Sequence[tuple[str, str]]) -> list[bytes]:
    """Return the passages of each sentence pair, packed for `passages_in`."""
    conventions = conventions_of(pair)
    targets = analyse_lines(analyser_for(pair.target), pair.target, [target for _, target in texts])
    sources = conventions.sources(pair, [source for source, _ in texts], targets)
    return [packed(*sides, conventions) for sides in zip(sources, targets, strict=True)]


def packed(sources: list[Sentence], targets: list[Sentence], conventions: PairConventions) -> bytes:
    """Return the passages of one pair's sentences, packed for `passages_in`."""
    parts = ((_rows(own), _rows(other)) for own, other in _parallel_parts(sources, targets))
    passages = [
        _passage(*rows, conventions)
        for rows in parts
        if all(0 < len(side) <= MAX_WORDS for side in rows)
    ]
    return bytes(msgpack.packb(passages))


def _passage(
    source_rows: list[Row], target_rows: list[Row], conventions: PairConventions
) -> Passage:
    sources, targets = nodes_of(source_rows), nodes_of(target_rows)
    passage = Passage(
        [node.word.lower() for node in sources],
        [conventions.counted_as(node) for node in targets],
        _matches(sources, targets, conventions),
        _shapes(sources),
        _shapes(targets),
        msgpack.packb((source_rows, target_rows)),
    )
    unlink(sources + targets)
    return passage


def _shapes(nodes: list[Node]) -> bytes:
    places = {node: place for place, node in enumerate(sorted(nodes, key=lambda n: n.start))}
    shapes = bytearray()
    for node in nodes:
        head = node.head.index + 1 if node.head else 0
        shapes.extend((head, places[node], _word_class(node), crc32(node.case.encode()) % 251))
    return bytes(shapes)


def _word_class(node: Node) -> WordClass:
    if node.pos == "pronoun":
        return WordClass.PRONOUN
    if node.is_predicate:
        return WordClass.PREDICATE
    return WordClass.NOMINAL if node.pos in NOMINALS else WordClass.MODIFIER


def _rows(frames: list[Frame]) -> list[Row]:
    """Every code is the same word, which no entry or condition can name."""
    return [
        (ANY_FILLER, "literal", *row[2:]) if "code" in row[2] else row for row in rows_of(frames)
    ]


def _matches(sources: list[Node], targets: list[Node], conventions: PairConventions) -> bytes:
    """A code matches its counterpart, and nothing else."""
    matches = bytearray(conventions.matches(sources, targets))
    if any("code" in node.features for node in sources + targets):
        for cell, (source, target) in enumerate(product(sources, targets)):
            own, other = source.features.get("code"), target.features.get("code")
            if own or other:
                matches[cell] = SAME_TEXT if own == other else EXCLUDED
    return bytes(matches)


def passages_in(analysis: bytes) -> list[Passage]:
    """Unpack what `analyse_pairs` gave for one pair."""
    return [Passage(*fields) for fields in msgpack.unpackb(analysis)]


def _parallel_parts(
    sources: list[Sentence], targets: list[Sentence]
) -> Iterator[tuple[list[Frame], list[Frame]]]:
    """Pair the main text of the two sides, then their labels, then their asides."""
    for within in (None, "label", "aside"):
        own, other = (
            [sentence for sentence in side if sentence.frame.features.get("within") == within]
            for side in (sources, targets)
        )
        if own and other and (not within or len(own) == len(other)):
            yield from _parallel_runs(own, other)


def _parallel_runs(
    sources: list[Sentence], targets: list[Sentence]
) -> Iterator[tuple[list[Frame], list[Frame]]]:
    """Cut a paragraph wherever both sides end a sentence at about the same share of their text."""
    source_frames = [sentence.frame for sentence in sources]
    target_frames = [sentence.frame for sentence in targets]
    if len(sources) == len(targets):
        yield from (([s], [t]) for s, t in zip(source_frames, target_frames, strict=True))
        return
    source_ends = list(accumulate(max(len(sentence.tokens), 1) for sentence in sources))
    target_ends = list(accumulate(max(len(sentence.tokens), 1) for sentence in targets))
    source_start = target_start = 0
    if sources and targets and source_ends[-1] > _SHORT_PASSAGE_TOKENS:
        scale = source_ends[-1] / target_ends[-1]
        source = target = 0
        while source < len(sources) - 1 and target < len(targets) - 1:
            lag = source_ends[source] - target_ends[target] * scale
            if abs(lag) <= 4:
                yield (
                    source_frames[source_start : source + 1],
                    target_frames[target_start : target + 1],
                )
                source_start, target_start = source + 1, target + 1
            source += lag <= 4
            target += lag >= -4
    yield source_frames[source_start:], target_frames[target_start:]
