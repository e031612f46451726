"""Finding each word's place in a translation, from the pieces that the generator reports."""

from collections.abc import Iterator, Sequence
from typing import Any

from yakugo.frames import Frame
from yakugo.segments.placing import Stretch

_SLACK = 4
"""A piece follows the last but for a space or a quote; one further off was respelled (*don't*)."""


def stretches_of(root: Frame, traces: Sequence[Any], text: str) -> list[Stretch]:
    """Return a stretch for each frame; several for a pattern that is said around its slots."""
    frames = list(root.walk())
    lowered = text.lower() if len(text.lower()) == len(text) else text
    owners: list[int | None] = [None] * len(text)
    for number, trace in enumerate(traces):
        pieces = [(owner, str(piece).lower()) for _, owner, piece in trace]
        start = lowered.find("".join(piece for _, piece in pieces[:2])) if number else 0
        for owner, first, last in _located(pieces, lowered, start) if start >= 0 else ():
            if isinstance(owner, int) and owner < len(frames):
                owners[first:last] = [owner] * (last - first)
    places: dict[Frame, list[list[int]]] = {}
    for place, owner in enumerate(owners):
        if owner is not None:
            own = places.setdefault(frames[owner], [])
            if own and not text[own[-1][1] : place].strip():
                own[-1][1] = place + 1
            else:
                own.append([place, place + 1])
    return list(_with_unsaid(root, places, []))


def _located(
    pieces: Sequence[tuple[object, str]], text: str, position: int
) -> Iterator[tuple[object, int, int]]:
    slack = _SLACK
    for owner, piece in pieces:
        found = text.find(piece, position, position + slack + len(piece))
        if found < 0:
            slack += len(piece) + 1
        else:
            position, slack = found + len(piece), _SLACK
            yield owner, found, position


def _with_unsaid(
    frame: Frame, places: dict[Frame, list[list[int]]], of_head: list[list[int]]
) -> Iterator[Stretch]:
    """A word that is not said has the place of its head or, failing that, of a filler."""
    of_fillers = (places[filler] for _, filler in frame.cases if filler in places)
    is_number = any(filler.pos == "number" and filler in places for _, filler in frame.cases)
    own = places.get(frame) or (None if is_number else of_head) or next(of_fillers, [])
    for first, last in own:
        yield Stretch(frame.start, frame.end, first, last, frame in places)
    for _, filler in frame.cases:
        yield from _with_unsaid(filler, places, own)
