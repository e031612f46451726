"""The system dictionary, as learning sees it: a prior for links, and what corrections correct."""

import re
from collections.abc import Iterable

from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.layering import grammar_words, system_folder
from yakugo.dictionary.rule_files import RuleFile, read_rule_file
from yakugo.engine.layers import block_key

_ENTRY = re.compile(r"^table\(.*?, '?(.+?)'?\) :- pos\(\w+\), kind\(", re.MULTILINE)


class Background:
    """Is empty unless `system`."""

    def __init__(self, folder: PairFolder, system: bool) -> None:
        path = system_folder(folder.pair) / "system.pl"
        digest, self._blocks, _ = (
            read_rule_file(path) if system and path.exists() else RuleFile("", {})
        )
        self._inherits = len(folder.lineage()) > 1
        self.fingerprint = f"{digest} {self._inherits}"
        self._grammar = grammar_words(folder.pair)
        self._translations: dict[str, frozenset[str]] = {}

    def of(self, word: str) -> bytes | None:
        """Return a word's clauses, or None if a parent or the grammar may translate it instead."""
        block = self._blocks.get(block_key(word), b"")
        return None if self._inherits or (not block and word in self._grammar) else block

    def translations(self, words: Iterable[str]) -> dict[str, frozenset[str]]:
        """Return the translations of those of some words that have any."""
        found = {}
        for word in words:
            if word not in self._translations:
                block = self._blocks.get(block_key(word), b"")
                self._translations[word] = frozenset(_ENTRY.findall(block.decode()))
            if self._translations[word]:
                found[word] = self._translations[word]
        return found
