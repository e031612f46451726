"""Which learned entries are likely to be wrong, and why. Weights play no part in it."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from yakugo.dictionary.evidence import PairsBehind
from yakugo.dictionary.phrases import entry_of
from yakugo.engine.bridge.terms import write_term
from yakugo.engine.layers import Layer
from yakugo.formats.verdicts import REVIEWED_PARTS, EntryKey
from yakugo.languages import NAMES, language_of
from yakugo.lexicon.general import general_lexicon
from yakugo.pairs import LanguagePair
from yakugo.rules import Rule, is_entry

_FEW_USES = 2
_SMALL_SHARE = 0.1
_OWNERS_LEAD = 3
"""A translation is another word's if that word has it this many times as often."""
_PAIRS_SAMPLED = 8
_BARE_KINDS = ("noun", "name")


@dataclass
class LearnedEntry:
    """One translation of a word or phrase, and the rules that give it."""

    key: EntryKey
    rules: list[Rule] = field(default_factory=list)

    @property
    def defining(self) -> list[Rule]:
        """A rule for each construction, the commonest first; the others count its pairs again."""
        rules = [rule for rule in self.rules if is_entry(rule)]
        rules.sort(key=lambda rule: -rule.support)
        return rules or [max(self.rules, key=lambda rule: rule.support)]

    @property
    def uses(self) -> int:
        return sum(rule.support for rule in self.defining)

    @property
    def occasions(self) -> int:
        """How often the word or phrase was translated, in any way."""
        return max(self.uses, *(rule.support + rule.against for rule in self.defining))


class Doubt(NamedTuple):
    """A reason, and the chance that it alone shows an entry to be wrong."""

    chance: float
    reason: str


def learned_entries(rules: Iterable[Rule], language: str) -> dict[EntryKey, LearnedEntry]:
    """Group the rules that can be reviewed: not markers, pronouns or what is left unsaid."""
    entries: dict[EntryKey, LearnedEntry] = {}
    for rule in rules:
        if rule.pos in REVIEWED_PARTS and rule.translation.strip():
            key = entry_of(rule, language)
            entries.setdefault(key, LearnedEntry(key)).rules.append(rule)
    return entries


def urgency(entry: LearnedEntry, doubts: Sequence[Doubt]) -> float:
    """Use counts by its logarithm, or common words with one slight doubt would fill the list."""
    chance = 1 - math.prod(1 - doubt.chance for doubt in doubts)
    return chance**3 * math.log(2 + entry.uses)


class Doubter:
    """Weighs each entry against the general lexicon, the shipped layers and the other entries."""

    def __init__(
        self,
        entries: Iterable[LearnedEntry],
        shipped: Sequence[Layer],
        pair: LanguagePair,
        pairs_behind: PairsBehind,
    ) -> None:
        self._pair, self._shipped, self._pairs_behind = pair, shipped, pairs_behind
        self._lexicon = general_lexicon(pair)
        self._by_word: dict[tuple[str, str], list[LearnedEntry]] = {}
        self._owners: dict[str, LearnedEntry] = {}
        for entry in sorted(entries, key=lambda entry: -entry.uses):
            self._by_word.setdefault(entry.key[:2], []).append(entry)
            self._owners.setdefault(entry.key[2], entry)

    def rivals(self, entry: LearnedEntry) -> list[LearnedEntry]:
        """Return the word's other translations, the commonest first."""
        return [other for other in self._by_word[entry.key[:2]] if other is not entry]

    def doubts(self, entry: LearnedEntry) -> list[Doubt]:
        """Return what speaks against an entry, the weightiest first."""
        word, _, translation = entry.key
        if not language_of(self._pair.target).could_be(translation):
            found = [*self._of_foreign_text(entry)]
        elif self._is_known(entry):
            return [Doubt(d.chance / 2, d.reason) for d in self._of_evidence(entry)]
        else:
            unknown = Doubt(0.35, f"no general dictionary gives {translation} for {word}")
            found = [unknown, *self._of_link(entry), *self._of_class(entry)]
        return sorted([*found, *self._of_evidence(entry)], reverse=True) if found else []

    def _is_known(self, entry: LearnedEntry) -> bool:
        word, pos, translation = entry.key
        rule = entry.rules[0]
        head = write_term(("table", rule.word, translation))
        texts = (text for layer in self._shipped for text in (layer.block(rule.word), layer.text))
        lines = (line for text in texts if head in text for line in text.split("\n"))
        # An idiom's translation says nothing for the bare word, nor the other way round.
        return any(
            line.startswith(head) and ("covers(" in line) == bool(rule.covers) for line in lines
        ) or self._lexicon.confirms(word, pos, translation)

    def _of_foreign_text(self, entry: LearnedEntry) -> Iterator[Doubt]:
        word, pos, translation = entry.key
        if _letters(word) != _letters(translation):
            yield Doubt(0.8, f"it is neither {NAMES[self._pair.target]} nor the word itself")
        elif pos != "name" and word.islower() and self._lexicon.rules(word, pos):
            yield Doubt(0.6, "it is an untranslated copy of an ordinary word")

    def _of_link(self, entry: LearnedEntry) -> Iterator[Doubt]:
        """Look for signs that the translation, or some of it, belongs to a neighbouring word."""
        word, _, translation = entry.key
        owner = self._owners[translation]
        other = owner.key[0]
        if owner.uses >= _OWNERS_LEAD * entry.uses and not _are_akin(word, other):
            reason = f"it usually translates {other} ({owner.uses:,} uses)"
            if self._mostly_beside(entry, other):
                yield Doubt(0.7, f"{reason}, which is in the same sentences")
            else:  # They may be synonyms.
                yield Doubt(0.15, reason)
        for rival in self.rivals(entry):
            core = rival.key[2]
            if rival.uses > entry.uses and self._extends(entry, core) and self._is_known(rival):
                yield Doubt(0.6, f"it is {core} with more attached, perhaps from another word")
                break

    def _mostly_beside(self, entry: LearnedEntry, other: str) -> bool:
        pairs = self._pairs_behind(entry.defining[0], False, _PAIRS_SAMPLED)
        stem = re.escape(other.removesuffix("e") if other[3:] else other)
        start = r"\b" if language_of(self._pair.source).is_spaced else ""
        found = sum(bool(re.search(start + stem, source, re.IGNORECASE)) for source, _ in pairs)
        return 2 * found > len(pairs)

    def _extends(self, entry: LearnedEntry, core: str) -> bool:
        _, pos, translation = entry.key
        if language_of(self._pair.target).is_spaced:
            return f" {core} " in f" {translation} "
        # One character is part of many a word, and a light verb ends most verbs.
        is_ending = pos != "verb" and translation.endswith(core)
        return len(core) > 1 and (translation.startswith(core) or is_ending)

    def _of_class(self, entry: LearnedEntry) -> Iterator[Doubt]:
        if entry.key[1] == "verb" and entry.defining[0].kind in _BARE_KINDS:
            yield Doubt(0.3, "a noun stands for a verb")

    def _of_evidence(self, entry: LearnedEntry) -> Iterator[Doubt]:
        uses, occasions = entry.uses, entry.occasions
        if uses < _SMALL_SHARE * occasions:
            yield Doubt(0.3, f"only {uses:,} of the word's {occasions:,} uses have it")
        elif 0 < uses <= _FEW_USES:
            yield Doubt(0.2, f"it rests on {'one pair' if uses == 1 else f'{uses} pairs'}")


def _letters(text: str) -> str:
    """Return what a copy keeps of a word, whose case, hyphens and plural it may change."""
    return "".join(filter(str.isalnum, text.casefold())).removesuffix("s")


def _are_akin(word: str, other: str) -> bool:
    """*Compile* and *compilation* may well share a translation."""
    return word.casefold()[:4] == other.casefold()[:4]
