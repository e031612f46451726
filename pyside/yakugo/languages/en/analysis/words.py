"""A parsed sentence as plain records."""

from collections.abc import Mapping
from typing import NamedTuple

from yakugo.features import Feature

ROOT = -1
FINITE_TAGS = frozenset({"VBZ", "VBP", "VBD", "MD"})


class Word(NamedTuple):
    """A token with its Penn tag, its dependency label and the place of its head, or ROOT."""

    text: str
    kind: int
    start: int
    end: int
    tag: str
    dep: str
    head: int
    features: Mapping[Feature, str] | None = None


class Parse(NamedTuple):
    """One sentence. `stop` is its final punctuation, and `quote` says how it is quoted."""

    words: list[Word]
    stop: str
    quote: str
    has_tag: bool
    fragment: str = ""
