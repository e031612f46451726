"""Aligning the sentences of a document and its translation, by structure, length and clues.

As in Gale and Church's method, the texts are cut into beads of a few sentences a side. A bead's
weight is how much likelier its two sides are as a translation than as strangers. Rare clues fix a
chain of anchors, and only a band along it is searched, so that time is linear in the length. A
second pass uses what the first showed of these two documents.
"""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from statistics import median, pstdev
from typing import NamedTuple

# How often each shape of bead is expected, as counts of source and target sentences.
_SHAPES = {
    (1, 1): 0.83,
    **dict.fromkeys([(1, 0), (0, 1)], 0.04),
    **dict.fromkeys([(2, 1), (1, 2)], 0.04),
    **dict.fromkeys([(3, 1), (1, 3)], 0.004),
    (2, 2): 0.002,
}
_MARGIN = 4
_WIDEST_BAND = 80
_RARE = 4
# Clues go together, and each is counted from both sides.
_CLUE_WEIGHT = 0.45
_SURE = 0.8
_CONVINCING = 2.0
_NEIGHBOURS = 3

_Cell = tuple[int, int]


class Sentence(NamedTuple):
    """`clues` are what a translation should answer; `answers`, the other side's that this does."""

    length: int
    opens_paragraph: bool
    kind: str
    clues: frozenset[str]
    answers: frozenset[str]


class Bead(NamedTuple):
    """Sentences that translate each other, if both sides have any, and the chance that they do."""

    sources: slice
    targets: slice
    chance: float


def align_sentences(sources: Sequence[Sentence], targets: Sequence[Sentence]) -> list[Bead]:
    """Return the likeliest beads, in order."""
    model = _Model(sources, targets)
    anchors = _longest_chain(_likely_pairs(sources, targets, model))
    first = _beads(model, _band(anchors, len(sources), len(targets)))
    sure = [bead for bead in first if bead.chance > _SURE and _is_paired(bead)]
    model.fit(sure)
    anchors = [(bead.sources.start, bead.targets.start) for bead in sure]
    beads = _beads(model, _band(anchors, len(sources), len(targets)))
    return [*_vetted(beads, _Model(sources, targets))]


def _vetted(beads: Sequence[Bead], model: "_Model") -> Iterator[Bead]:
    """Give no chance to a stretch whose clues speak against it, as when a section was rewritten.

    Pairing strangers costs less than skipping them all, so their own chances would be high.
    """
    sources, targets = (side.sentences for side in model.sides)
    weights = [
        min(model.clues(sources[bead.sources], targets[bead.targets]), _CONVINCING)
        if _is_paired(bead)
        else 0
        for bead in beads
    ]
    for place, bead in enumerate(beads):
        before = sum(weights[max(place - _NEIGHBOURS, 0) : place + 1])
        after = sum(weights[place : place + _NEIGHBOURS + 1])
        is_backed = weights[place] >= _CONVINCING or min(before, after) > -_CONVINCING / 2
        yield (
            bead
            if is_backed and max(before, after, weights[place]) >= 0
            else bead._replace(chance=0)
        )


def _is_paired(bead: Bead) -> bool:
    return all(side.start < side.stop for side in (bead.sources, bead.targets))


class _Side:
    """How much each clue of one side says, when the other answers it and when it does not."""

    def __init__(self, own: Sequence[Sentence], other: Sequence[Sentence]) -> None:
        self.sentences, self._other = own, other
        self.answered = Counter(clue for sentence in other for clue in sentence.answers)
        self._usual_length = sum(sentence.length for sentence in other) / max(len(other), 1)
        self._kept: dict[str, float] = {}
        self._weights: dict[tuple[str, int], tuple[float, float]] = {}

    def fit(self, pairs: Iterable[tuple[slice, slice]]) -> None:
        seen: Counter[str] = Counter()
        kept: Counter[str] = Counter()
        for own, other in pairs:
            clues = {clue for sentence in self.sentences[own] for clue in sentence.clues}
            seen.update(clues)
            kept.update(c for c in clues if any(c in each.answers for each in self._other[other]))
        self._kept = {clue: (kept[clue] + 2 * 0.7) / (count + 2) for clue, count in seen.items()}
        self._weights = {}

    def weight(self, own: Sequence[Sentence], other: Sequence[Sentence]) -> float:
        answers = other[0].answers.union(*(each.answers for each in other[1:]))
        size = round(2 * math.log2(sum(each.length for each in other) / self._usual_length))
        total = 0.0
        for clue in own[0].clues.union(*(each.clues for each in own[1:])):
            if clue in self.answered:
                weights = self._weights.get((clue, size)) or self._weighed(clue, size)
                total += weights[clue in answers]
        return total

    def _weighed(self, clue: str, size: int) -> tuple[float, float]:
        """A longer text answers more clues by chance."""
        rate = self.answered[clue] / (len(self._other) + 20)
        by_chance = min(1 - (1 - rate) ** (2 ** (size / 2)), 0.95)
        kept = max(min(self._kept.get(clue, 0.65), 0.95), by_chance)
        weights = math.log((1 - kept) / (1 - by_chance)), math.log(kept / by_chance)
        self._weights[clue, size] = weights
        return weights


class _Model:
    def __init__(self, sources: Sequence[Sentence], targets: Sequence[Sentence]) -> None:
        self.sides = _Side(sources, targets), _Side(targets, sources)
        own, other = ([math.log(each.length) for each in side] for side in (sources, targets))
        self._ratio = median(other) - median(own) if len(own) > 10 else 0.15
        self._spread = 0.3
        self._strangers = max(math.hypot(pstdev(own), pstdev(other)), 0.8)
        self._shapes = {shape: math.log(share) for shape, share in _SHAPES.items()}
        self._kinds = self._openings = 0.9
        self._crossings = 0.2

    def fit(self, beads: Sequence[Bead]) -> None:
        sources, targets = (side.sentences for side in self.sides)
        self.sides[0].fit((bead.sources, bead.targets) for bead in beads)
        self.sides[1].fit((bead.targets, bead.sources) for bead in beads)
        pairs = [(sources[bead.sources], targets[bead.targets]) for bead in beads]
        if len(pairs) > 10:
            ratios = [_log_length(other) - _log_length(own) for own, other in pairs]
            self._ratio = median(ratios)
            self._spread = max(1.5 * median(abs(each - self._ratio) for each in ratios), 0.15)
        self._kinds = _share((a[0].kind == b[0].kind for a, b in pairs), 0.9)
        self._openings = _share(
            (a[0].opens_paragraph == b[0].opens_paragraph for a, b in pairs), 0.9
        )
        inner = (each.opens_paragraph for pair in pairs for side in pair for each in side[1:])
        self._crossings = _share(inner, 0.2)

    def weight(self, start: _Cell, shape: _Cell) -> float:
        if 0 in shape:
            return self._shapes[shape]
        own, other = (
            side.sentences[first : first + count]
            for side, first, count in zip(self.sides, start, shape, strict=True)
        )
        gap = _log_length(other) - _log_length(own) - self._ratio
        if abs(gap) > 2:
            return -math.inf
        length = _log_density(gap, self._spread) - _log_density(gap, self._strangers)
        return self._shapes[shape] + self.clues(own, other) + length + self._structure(own, other)

    def clues(self, own: Sequence[Sentence], other: Sequence[Sentence]) -> float:
        return _CLUE_WEIGHT * (self.sides[0].weight(own, other) + self.sides[1].weight(other, own))

    def _structure(self, own: Sequence[Sentence], other: Sequence[Sentence]) -> float:
        weight = 0.0
        if own[0].kind != other[0].kind:
            weight += math.log((1 - self._kinds) / self._kinds)
        if own[0].opens_paragraph != other[0].opens_paragraph:
            weight += math.log((1 - self._openings) / self._openings)
        for before, sentence in (*pairwise(own), *pairwise(other)):
            weight += math.log(self._crossings) * sentence.opens_paragraph
            weight -= 3 * (before.kind != sentence.kind)
        return weight


def _share(cases: Iterable[bool], expected: float) -> float:
    counts = Counter(cases)
    return min(max((counts[True] + 5 * expected) / (counts.total() + 5), 0.02), 0.98)


def _log_length(sentences: Sequence[Sentence]) -> float:
    return math.log(sum(sentence.length for sentence in sentences))


def _log_density(gap: float, spread: float) -> float:
    """Student's t with four degrees of freedom, since some translations are very free."""
    return -math.log(spread) - 2.5 * math.log1p((gap / spread) ** 2 / 4)


def _likely_pairs(
    sources: Sequence[Sentence], targets: Sequence[Sentence], model: _Model
) -> Iterator[_Cell]:
    """Yield each source sentence with the best target among those that answer its rare clues."""
    places: dict[str, list[int]] = {}
    for place, target in enumerate(targets):
        for clue in target.answers:
            places.setdefault(clue, []).append(place)
    for place, source in enumerate(sources):
        rarest = sorted(
            (places[clue] for clue in source.clues if clue in places), key=lambda p: (len(p), p)
        )
        votes = Counter(other for some in rarest[:_RARE] if len(some) < 100 for other in some)
        weighed = [(model.weight((place, at), (1, 1)), at) for at, _ in votes.most_common(_RARE)]
        if weighed and max(weighed)[0] > 4:
            yield place, max(weighed)[1]


def _longest_chain(pairs: Iterable[_Cell]) -> list[_Cell]:
    """Return the most pairs that run forwards on both sides."""
    ends: list[_Cell] = []
    before: dict[_Cell, _Cell | None] = {}
    for pair in pairs:
        length = bisect_left(ends, pair[1], key=lambda end: end[1])
        before[pair] = ends[length - 1] if length else None
        ends[length : length + 1] = [pair]
    chain = ends[-1:]
    while chain and (earlier := before[chain[-1]]):
        chain.append(earlier)
    return chain[::-1]


def _band(anchors: Sequence[_Cell], rows: int, columns: int) -> list[range]:
    """Return, for each count of source sentences, the counts of target sentences to try."""
    lows, highs = [columns] * (rows + 1), [0] * (rows + 1)
    for (top, left), (bottom, right) in pairwise([(0, 0), *anchors, (rows, columns)]):
        step = (right - left) / (bottom - top + 1)
        for row in range(top, bottom + 1):
            middle = left + int((row - top) * step)
            lows[row] = min(lows[row], max(left, middle - _WIDEST_BAND))
            highs[row] = max(highs[row], min(right, middle + int(step) + 1 + _WIDEST_BAND))
    return [
        range(max(low - _MARGIN, 0), min(high + _MARGIN, columns) + 1)
        for low, high in zip(lows, highs, strict=True)
    ]


def _beads(model: _Model, band: Sequence[range]) -> list[Bead]:
    """Find the best path through the band, and each of its beads' share of all paths."""
    cells = [(row, column) for row, columns in enumerate(band) for column in columns]
    forward, best = {cells[0]: 0.0}, {cells[0]: (0.0, cells[0])}
    arrivals: dict[_Cell, dict[_Cell, float]] = {}
    for cell in cells[1:]:
        starts = (((cell[0] - shape[0], cell[1] - shape[1]), shape) for shape in _SHAPES)
        steps = {start: model.weight(start, shape) for start, shape in starts if start in forward}
        if steps := {start: weight for start, weight in steps.items() if weight > -math.inf}:
            arrivals[cell] = steps
            forward[cell] = _log_sum([forward[start] + weight for start, weight in steps.items()])
            best[cell] = max((best[start][0] + weight, start) for start, weight in steps.items())
    backward = {cells[-1]: 0.0}
    for cell in reversed(arrivals):
        for start, weight in arrivals[cell].items() if cell in backward else ():
            onward = backward[cell] + weight
            backward[start] = _log_sum([onward, backward[start]]) if start in backward else onward
    beads, end = [], cells[-1]
    while end != cells[0]:
        start = best[end][1]
        share = forward[start] + arrivals[end][start] + backward[end] - forward[cells[-1]]
        beads.append(Bead(slice(start[0], end[0]), slice(start[1], end[1]), math.exp(share)))
        end = start
    return beads[::-1]


def _log_sum(weights: Sequence[float]) -> float:
    most = max(weights)
    return most + math.log(sum(math.exp(weight - most) for weight in weights))
