"""Corpus statistics for alignment: how likely each word is to be behind each other word.

This is IBM model 1 in both directions, with the general lexicon as a prior.
"""

from array import array
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache

import msgpack
import numpy as np
from numpy.typing import NDArray
from scipy.special import digamma

from yakugo.induction.alignment.passages import Passage

MAX_CELLS = 30_000_000
"""The statistics come from the first pairs, up to this many word pairings: 700,000 short pairs."""

_ROUNDS = 5
_MATCH_PRIORS = np.array([1e-4, 1.0, 2.0, 4.0, 8.0], dtype=np.float32)
_UNPROMPTED = 0.3  # The prior of a word that nothing on the other side is behind.
_SPARSITY = 0.05  # A Dirichlet prior below 1 keeps a rare word from claiming its whole sentence.
_FAINTEST = 0.002

Floats = NDArray[np.float64]
Indexes = NDArray[np.int32]

Associates = dict[str, tuple[float, float]]
"""For a source word: P(target | source) and P(source | target), by target word."""


def associations(passages: Iterable[Passage]) -> Iterator[tuple[str, bytes]]:
    """Yield each source word with its associates, packed for `associates_in`."""
    source_ids: dict[str, int] = {}
    target_ids: dict[str, int] = {}
    sources, targets, heights, widths = array("i"), array("i"), array("i"), array("i")
    matches = bytearray()
    for passage in passages:
        sources.extend([source_ids.setdefault(w, len(source_ids)) for w in passage.sources])
        targets.extend([target_ids.setdefault(w, len(target_ids)) for w in passage.targets])
        heights.append(len(passage.sources))
        widths.append(len(passage.targets))
        matches += passage.matches
        if len(matches) >= MAX_CELLS:
            break
    if not matches:
        return
    source_words, target_words = np.array(sources), np.array(targets)
    rows, columns = _cells(np.array(heights), np.array(widths))
    codes = source_words[rows].astype(np.int64) * len(target_ids) + target_words[columns]
    pairings, inverse = np.unique(codes, return_inverse=True)
    cells = inverse.astype(np.int32)
    del codes, inverse
    givers, takers = (part.astype(np.int32) for part in np.divmod(pairings, len(target_ids)))
    priors = _MATCH_PRIORS[np.frombuffer(matches, dtype=np.uint8)]

    with ThreadPoolExecutor(1) as helper:  # NumPy lets go of the interpreter's lock.
        back = helper.submit(_model_one, cells, priors, rows, source_words, takers, target_words)
        forward = _model_one(cells, priors, columns, target_words, givers, source_words)
    backward = back.result()

    kept = np.flatnonzero(np.sqrt(forward * backward) >= _FAINTEST)
    bounds = np.searchsorted(givers[kept], np.arange(len(source_ids) + 1))
    names = list(target_ids)
    kept_names = [names[taker] for taker in takers[kept].tolist()]
    chances = np.round(np.stack([forward[kept], backward[kept]], axis=1), 5).tolist()
    for word, start, stop in zip(source_ids, bounds[:-1], bounds[1:], strict=True):
        associates = dict(zip(kept_names[start:stop], chances[start:stop], strict=True))
        yield word, msgpack.packb(associates, use_single_float=True)


@lru_cache(1 << 13)  # The common words, whose associates are many, are in every batch.
def associates_in(packed: bytes) -> Associates:
    """Unpack what `associations` gave for one word."""
    associates: Associates = msgpack.unpackb(packed, use_list=False)
    return associates


def _cells(heights: Indexes, widths: Indexes) -> tuple[Indexes, Indexes]:
    """Return the source and the target token of each cell of each passage's matrix."""
    row_widths = np.repeat(widths, heights)
    rows = np.repeat(np.arange(len(row_widths), dtype=np.int32), row_widths)
    first_columns = np.repeat(np.cumsum(widths) - widths, heights)
    shifts = (first_columns - (np.cumsum(row_widths) - row_widths)).astype(np.int32)
    return rows, np.arange(len(rows), dtype=np.int32) + shifts[rows]


def _model_one(
    cells: Indexes,
    priors: NDArray[np.float32],
    taking_tokens: Indexes,
    taking_words: Indexes,
    givers: Indexes,
    giving_words: Indexes,
) -> Floats:
    """Return, for each pairing, the share of its giving word's uses that gave its taking word."""
    uses = np.bincount(giving_words)
    chances = np.full(len(givers), 0.01)
    unprompted = np.full(taking_words.max() + 1, 0.01)
    counts = chances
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
    shares_of_uses: Floats = np.minimum(counts / (uses[givers] + 1), 1.0)
    return shares_of_uses
