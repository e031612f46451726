"""Corpus statistics for alignment: how often words are linked, and what else they go with.

IBM model 1, in both directions and with the general lexicon as a prior, gives a first count of
links. The passages are then linked and counted again, each by the counts of all the others, so
that a rare word cannot vouch for itself.
"""

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

import msgpack
import numpy as np
from numpy.typing import NDArray
from scipy.special import digamma

from yakugo.induction.alignment.chances import link_chances
from yakugo.induction.alignment.grid import Floats, Grid, Indexes
from yakugo.induction.alignment.passages import Passage

MAX_CELLS = 30_000_000
"""The statistics come from the first pairs, up to this many word pairings: 700,000 short pairs."""

OF_TARGET = "\t"
"""Precedes a target word in the key of its statistics."""

_PASSAGES_A_GRID = 2000
_ROUNDS, _LINKING_ROUNDS = 4, 2
_MATCH_PRIORS = np.array([1e-4, 1.0, 2.0, 4.0, 8.0], dtype=np.float32)
_UNPROMPTED = 0.3  # The prior of a word that nothing on the other side is behind.
_SPARSITY = 0.05  # A Dirichlet prior below 1 keeps a rare word from claiming its whole sentence.
_FAINTEST, _FEWEST_LINKS = 0.002, 0.01


class Statistics(NamedTuple):
    """How often a word is used, and for a source word, the target words that go with it."""

    uses: int
    associates: dict[str, tuple[float, float, float]]
    """P(target | source), P(source | target), and their links in all passages but one."""


UNSEEN = Statistics(0, {})


def associations(passages: Iterable[Passage]) -> Iterator[tuple[str, bytes]]:
    """Yield each word with its statistics, packed for `statistics_in`."""
    corpus = _Corpus(iter(passages))
    if not corpus.grids:
        return
    with ThreadPoolExecutor(2) as threads:  # NumPy lets go of the interpreter's lock.
        (forward, to_targets), (backward, to_sources) = threads.map(corpus.model_one, (True, False))
        chances = to_targets * to_sources
        del to_targets, to_sources
        for _ in range(_LINKING_ROUNDS):
            chances = corpus.linked(chances, threads)
    links = np.bincount(corpus.cells, chances) * (1 - 1 / np.bincount(corpus.cells))

    kept = np.flatnonzero((np.sqrt(forward * backward) >= _FAINTEST) | (links >= _FEWEST_LINKS))
    bounds = np.searchsorted(corpus.givers[kept], np.arange(len(corpus.source_ids) + 1))
    names = list(corpus.target_ids)
    kept_names = [names[taker] for taker in corpus.takers[kept].tolist()]
    figures = np.round(np.stack([forward[kept], backward[kept], links[kept]], axis=1), 5).tolist()
    for word, number in corpus.source_ids.items():
        start, stop = bounds[number : number + 2]
        associates = dict(zip(kept_names[start:stop], figures[start:stop], strict=True))
        uses = int(corpus.source_uses[number])
        yield word, msgpack.packb((uses, associates), use_single_float=True)
    for word, uses in zip(names, corpus.target_uses.tolist(), strict=True):
        yield OF_TARGET + word, msgpack.packb((uses, {}))


@lru_cache(1 << 13)  # The common words, whose associates are many, are in every batch.
def statistics_in(packed: bytes) -> Statistics:
    """Unpack what `associations` gave for one word."""
    return Statistics(*msgpack.unpackb(packed, use_list=False))


class _Corpus:
    """The grids of a corpus, with a number for each word and for each pairing of two words."""

    def __init__(self, passages: Iterator[Passage]) -> None:
        self.source_ids: dict[str, int] = {}
        self.target_ids: dict[str, int] = {}
        self.grids: list[Grid] = []
        sources, targets, rows, columns = [], [], [], []
        height = width = size = 0
        while size < MAX_CELLS and (some := list(islice(passages, _PASSAGES_A_GRID))):
            self.grids.append(grid := Grid(some))
            sources.append(_numbered(self.source_ids, (each.sources for each in some)))
            targets.append(_numbered(self.target_ids, (each.targets for each in some)))
            rows.append(grid.rows + height)
            columns.append(grid.columns + width)
            height, width = height + grid.sources.size, width + grid.targets.size
            size += len(grid.matches)
        if not self.grids:
            return
        self._sources, self._targets = np.concatenate(sources), np.concatenate(targets)
        self._rows, self._columns = np.concatenate(rows), np.concatenate(columns)
        del rows, columns
        self.source_uses, self.target_uses = np.bincount(self._sources), np.bincount(self._targets)
        codes = self._sources[self._rows].astype(np.int64) * len(self.target_ids)
        pairings, inverse = np.unique(codes + self._targets[self._columns], return_inverse=True)
        self.cells = inverse.astype(np.int32)
        """The pairing of each cell."""
        words = np.divmod(pairings, len(self.target_ids))
        self.givers, self.takers = (part.astype(np.int32) for part in words)

    def model_one(self, forward: bool) -> tuple[Floats, Floats]:
        priors = _MATCH_PRIORS[np.concatenate([grid.matches for grid in self.grids])]
        if forward:
            taking, giving = (self._columns, self._targets), (self.givers, self.source_uses)
        else:
            taking, giving = (self._rows, self._sources), (self.takers, self.target_uses)
        return _model_one(self.cells, priors, *taking, *giving)

    def linked(self, chances: Floats, threads: ThreadPoolExecutor) -> Floats:
        """Return the chance of each cell, given the earlier `chances` of all the others."""
        links = np.bincount(self.cells, chances)
        uses = np.log(self.source_uses)[self.givers] + np.log(self.target_uses)[self.takers]
        ends = np.cumsum([len(grid.matches) for grid in self.grids])[:-1]

        def link(grid: Grid, cells: Indexes, own: Floats) -> Floats:
            return link_chances(grid, np.maximum(links[cells] - own, 0), uses[cells])

        parts = np.split(self.cells, ends), np.split(chances, ends)
        return np.concatenate([*threads.map(link, self.grids, *parts)])


def _numbered(ids: dict[str, int], sides: Iterable[list[str]]) -> Indexes:
    return np.array([ids.setdefault(w, len(ids)) for words in sides for w in words], np.int32)


def _model_one(
    cells: Indexes,
    priors: NDArray[np.float32],
    taking_tokens: Indexes,
    taking_words: Indexes,
    givers: Indexes,
    uses: NDArray[np.intp],
) -> tuple[Floats, Floats]:
    """Return the share of its giving word's uses that each pairing has, and each cell's chance."""
    chances = np.full(len(givers), 0.01)
    unprompted = np.full(taking_words.max() + 1, 0.01)
    counts = shares = chances
    for _ in range(_ROUNDS):
        shares = chances[cells] * priors
        unclaimed = _UNPROMPTED * unprompted[taking_words]
        totals = np.bincount(taking_tokens, shares, len(taking_words)) + unclaimed
        shares /= totals[taking_tokens]
        counts = np.bincount(cells, shares, len(givers))
        given = np.bincount(givers, counts)
        chances = np.exp(digamma(counts + _SPARSITY + 0.3) - digamma(given + 2)[givers])
        chances *= counts / (counts + _SPARSITY) + 1e-9
        left = np.bincount(taking_words, unclaimed / totals) + 1e-9
        unprompted = left / left.sum()
    # The added use keeps a word met once from being sure of anything.
    return np.minimum(counts / (uses[givers] + 1), 1.0), shares
