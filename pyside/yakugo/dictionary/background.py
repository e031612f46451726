"""The system dictionary, as learning sees it: a prior for links, and what corrections correct."""

import re
from collections.abc import Iterable

from yakugo.dictionary.fields import field_of, fields_folder
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.layering import grammar_words, shipped_rules, system_folder
from yakugo.engine.layers import block_key
from yakugo.segments import segment_of

_ENTRY = re.compile(r"^table\(.*?, '?(.+?)'?\) :- pos\(\w+\), kind\(", re.MULTILINE)


class Background:
    """Is empty unless `system`."""

    def __init__(self, folder: PairFolder, system: bool) -> None:
        self._pair, general = folder.pair, system_folder(folder.pair) / "system.pl"
        paths = [general, *sorted(fields_folder(folder.pair).glob("*.pl"))]
        files = [shipped_rules(path) for path in paths if system and general.exists()]
        self._blocks, *self._fields = [file.blocks for file in files] or [{}]
        self._inherits = len(folder.lineage()) > 1
        self.is_empty = not files and not self._inherits
        self.fingerprint = " ".join([*(file.digest for file in files), str(self._inherits)])
        self._grammar = grammar_words(folder.pair)
        self._translations: dict[str, frozenset[str]] = {}

    def of(self, word: str) -> bytes | None:
        """Return a word's clauses, or None if a parent or the grammar may translate it instead."""
        key = block_key(word)
        if self._inherits or (key not in self._blocks and word in self._grammar):
            return None
        return b"\n".join(blocks.get(key, b"") for blocks in (self._blocks, *self._fields))

    def field_of(self, source: str) -> str:
        return field_of(segment_of(source), self._pair).name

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
