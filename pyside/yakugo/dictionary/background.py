"""The system dictionary, as learning sees it: a prior for links, and what corrections correct."""

import re
from collections.abc import Iterable, Mapping

from yakugo.dictionary.fields import FieldTeller
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.layering import grammar_words
from yakugo.dictionary.shipped import (
    induced_file,
    shipped_blocks,
    shipped_fields,
    vocabulary_digest,
)
from yakugo.engine.layers import block_key
from yakugo.segments import segment_of

_ENTRY = re.compile(r"^table\(.*?, '?(.+?)'?\) :- pos\(\w+\), (?:kind|weight)\(", re.MULTILINE)


class Background:
    """Is empty unless `system`."""

    def __init__(self, folder: PairFolder, system: bool) -> None:
        self._pair = pair = folder.pair
        fields = [None, *shipped_fields(pair)] if system and induced_file(pair).digest else []
        self._blocks: Mapping[bytes, bytes] = shipped_blocks(pair) if fields else {}
        self._fields = [shipped_blocks(pair, field) for field in fields[1:]]
        self._inherits = len(folder.lineage()) > 1
        self.is_empty = not fields and not self._inherits
        digests = [induced_file(pair, field).digest for field in fields]
        written = vocabulary_digest(pair) if fields else ""
        self.fingerprint = " ".join([*digests, written, str(self._inherits)])
        self._grammar = grammar_words(folder.pair)
        self._translations: dict[str, frozenset[str]] = {}

    def of(self, word: str) -> bytes | None:
        """Return a word's clauses, or None if a parent or the grammar may translate it instead."""
        key = block_key(word)
        if self._inherits or (key not in self._blocks and word in self._grammar):
            return None
        return b"\n".join(blocks.get(key, b"") for blocks in (self._blocks, *self._fields))

    def field_of(self, source: str) -> str:
        return FieldTeller(self._pair).field_of(segment_of(source)).name

    def translations(self, words: Iterable[str]) -> dict[str, frozenset[str]]:
        """Return the general translations of those of some words that have any."""
        found = {}
        for word in words:
            if word not in self._translations:
                block = self._blocks.get(block_key(word), b"")
                self._translations[word] = frozenset(_ENTRY.findall(block.decode()))
            if self._translations[word]:
                found[word] = self._translations[word]
        return found
