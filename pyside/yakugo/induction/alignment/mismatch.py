"""Telling a pair whose sides do not translate each other, as when a memory's rows have slipped."""

from collections.abc import Sequence

from yakugo.induction.alignment.linking import Evidence
from yakugo.induction.conventions import NO_MATCH

_FEWEST_WORDS = 5  # A shorter pair may be an idiom, and could teach little that is wrong.
_LEAST_BACKED = 0.18
_USUAL_SHARE = 0.02


def is_mismatch(passages: Sequence[Evidence]) -> bool:
    """Say whether the lexicon and the other pairs back next to none of a pair's links."""
    backed = sources = targets = 0
    for evidence in passages:
        own, other, matches, *_ = evidence.passage
        sources, targets = sources + len(own), targets + len(other)
        backed += sum(
            matches[row * len(other) + column] > NO_MATCH
            or evidence.share(own[row], other[column]) >= _USUAL_SHARE
            for row, (column, _) in evidence.linked.items()
        )
    return (
        min(sources, targets) >= _FEWEST_WORDS and backed < _LEAST_BACKED * (sources + targets) / 2
    )
