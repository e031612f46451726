"""A rule together with the pairs that it rests on."""

from collections.abc import Iterable
from typing import NamedTuple

import msgpack
import zstandard

from yakugo.rules import Rule, identity_of

MOST_PAIRS_KEPT = 1000
"""A rule's counts are exact, but only its latest pairs on each side are kept."""

Support = dict[str, tuple[list[int], list[int]]]
"""The supporting and the opposing pairs of a word's rules, by `identity_of`."""


class SupportedRule(NamedTuple):
    """The numbers of the pairs that meet a rule's conditions: with its translation, and without."""

    rule: Rule
    supporting: list[int]
    opposing: list[int]


def packed_support(rules: Iterable[SupportedRule]) -> bytes:
    """Pack the pairs behind a word's rules, for `unpacked_support`."""
    support = {
        identity_of(rule): (supporting[-MOST_PAIRS_KEPT:], opposing[-MOST_PAIRS_KEPT:])
        for rule, supporting, opposing in rules
    }
    return zstandard.compress(msgpack.packb(support), 1)


def unpacked_support(packed: bytes) -> Support:
    support: Support = msgpack.unpackb(zstandard.decompress(packed))
    return support
