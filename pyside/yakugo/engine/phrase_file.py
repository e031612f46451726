"""The phrases among induced rules, as patterns. A run reads only those that it meets."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from yakugo.engine.induced_clauses import atom_text, induced_rules
from yakugo.patterns.notation import Pattern, PatternFile
from yakugo.patterns.scanner import Scanner
from yakugo.patterns.short_form import read_short_form
from yakugo.rules import PHRASE, Rule

_MARK = f":- pos({PHRASE})".encode()
_SLOT = re.compile(r"\b[XYZ]:[A-Z][A-Za-z]+\b")
_OTHER_SIGNS = re.compile(r"[\\XYZ~.^=]")


class PhraseFile(PatternFile):
    """`phrases` has the clauses of each word that is the source side of a phrase."""

    def __init__(self, blocks: Mapping[bytes, bytes], origin: str) -> None:
        super().__init__()
        self._blocks, self._origin = blocks, origin
        self._read: dict[int, Pattern] = {}

    @cached_property
    def phrases(self) -> dict[bytes, bytes]:
        return {word: block for word, block in self._blocks.items() if _MARK in block}

    @cached_property
    def _clauses(self) -> list[tuple[str, bytes]]:
        return [
            (atom_text(word.decode()), clause)
            for word, block in self.phrases.items()
            for clause in block.split(b"\n")
            if _MARK in clause
        ]

    def pattern(self, number: int) -> Pattern:
        if number not in self._read:
            [rule] = induced_rules(self._clauses[number][1])
            self._read[number] = self._pattern_of(rule)
        return self._read[number]

    def terminals(self) -> list[list[str]]:
        return self._terminals

    @cached_property
    def _terminals(self) -> list[list[str]]:
        found = []
        for number, (source, _) in enumerate(self._clauses):
            words = _SLOT.split(source.removeprefix("^"))
            if _OTHER_SIGNS.search("".join(words)):
                words = self.pattern(number).words
            found.append([word for word in words if word.strip()])
        return found

    def sources_with(self, word: str) -> list[str]:
        """Return the source sides that spell a word or some words."""
        spelled = re.compile(rf"(?<![\w:']){re.escape(word)}(?![\w:'])", re.IGNORECASE)
        return list(dict.fromkeys(source for source, _ in self._clauses if spelled.search(source)))

    def _pattern_of(self, rule: Rule) -> Pattern:
        pattern = read_short_form(Scanner(f"{rule.word} = {rule.translation}", self._origin))
        written = f"{pattern.written}  ({rule.support:,} for, {rule.against:,} against)"
        return replace(pattern, line=0, written=written, field=rule.field)
