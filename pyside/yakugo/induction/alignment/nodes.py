"""Frames laid out flat, which is quick to store and lets alignment index a matrix."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from yakugo.features import Case, Feature
from yakugo.frames import Frame, slot_of

Row = tuple[str, str, dict[Feature, str], Case, int, int, int]
"""A frame's word, part of speech, features, case, head's row (-1 for none), start and end."""


@dataclass(slots=True, eq=False)
class Node:
    """A frame that knows its head, and its index among the nodes of its side of a pair."""

    index: int
    word: str
    pos: str
    features: dict[Feature, str]
    case: Case
    head: Node | None
    start: int
    end: int
    slot: str
    is_predicate: bool
    fillers: list[Node] = field(default_factory=list)


def rows_of(frames: Iterable[Frame]) -> list[Row]:
    """Flatten the frames of some sentences, each head before its fillers."""
    rows: list[Row] = []
    for frame in frames:
        _add_rows(rows, frame, "main", -1)
    return rows


def _add_rows(rows: list[Row], frame: Frame, case: Case, head: int) -> None:
    index = len(rows)
    rows.append((frame.word, frame.pos, frame.features, case, head, frame.start, frame.end))
    for filler_case, filler in frame.cases:
        _add_rows(rows, filler, filler_case, index)


def nodes_of(rows: Sequence[Row]) -> list[Node]:
    """Link flattened frames up again."""
    nodes: list[Node] = []
    for index, (word, pos, features, case, head_index, start, end) in enumerate(rows):
        head = nodes[head_index] if head_index >= 0 else None
        slot = slot_of(case, features)
        node = Node(index, word, pos, features, case, head, start, end, slot, "tense" in features)
        if head:
            head.fillers.append(node)
        nodes.append(node)
    return nodes


def unlink(nodes: Iterable[Node]) -> None:
    """Break the cycles of nodes that are done with, so that their memory is used again at once."""
    for node in nodes:
        node.head = None
