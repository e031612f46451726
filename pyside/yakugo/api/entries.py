"""Rules as a reader sees them: grouped into entries, and their conditions put into words."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from yakugo.api.conditions import in_words as in_words
from yakugo.api.explanation import layer_label, shown
from yakugo.engine.clauses import clause_text
from yakugo.rules import Rule

_TRANSLATIONS_SHOWN = 12
_CONDITIONS_SHOWN = 4
_TRANSLATIONS_IN_INDEX = 6


@dataclass(frozen=True)
class Entry:
    """One translation of a word in one layer, and the rules that give it."""

    rules: Sequence[Rule]

    @property
    def first(self) -> Rule:
        return self.rules[0]

    @property
    def uses(self) -> int:
        """How many pairs translate the word so; those of different constructions add up."""
        own = [rule.support for rule in self.rules if rule.kind or not rule.conditions]
        return sum(own) or max(rule.support for rule in self.rules)

    @property
    def conditioned(self) -> list[Rule]:
        """The rules with conditions, the most telling first."""
        return sorted((rule for rule in self.rules if rule.conditions), key=_telling, reverse=True)


def _telling(rule: Rule) -> float:
    if not rule.support:
        return 0
    return rule.support * rule.support / (rule.support + rule.against) * max(rule.weight or 1, 1)


def _label(rule: Rule) -> str:
    return layer_label(rule.layer, rule.inherited_from)


def entries_of(rules: Iterable[Rule]) -> list[Entry]:
    """Group rules by word, layer, part of speech and translation, keeping their order."""
    groups: dict[tuple[str, str, str | None], dict[str, list[Rule]]] = {}
    for rule in rules:
        by_translation = groups.setdefault((rule.word, _label(rule), rule.pos), {})
        by_translation.setdefault(rule.translation, []).append(rule)
    return [
        entry
        for by_translation in groups.values()
        for entry in sorted(map(Entry, by_translation.values()), key=lambda entry: -entry.uses)
    ]


def as_entries(rules: Iterable[Rule], everything: bool) -> Iterator[str]:
    """Yield the lines of a dictionary entry for each word, commonest uses first."""
    sections = groupby(entries_of(rules), lambda e: (e.first.word, e.first.pos, _label(e.first)))
    for number, ((word, pos, layer), grouped) in enumerate(sections):
        entries = list(grouped)
        listed = entries if everything else entries[:_TRANSLATIONS_SHOWN]
        yield "\n" * bool(number) + f"{word}{f' ({pos})' if pos else ''}, {layer}"
        for rank, entry in enumerate(listed, 1):
            yield f"  {rank:2}. {_heading(entry)}"
            for rule in entry.conditioned[: None if everything else _CONDITIONS_SHOWN]:
                counts = f"   {rule.support:,} for, {rule.against:,} against"
                yield f"        {in_words(rule)}{counts if rule.support else ''}"
        if rest := entries[len(listed) :]:
            yield f"      and {len(rest)} rarer, which --all shows"


def _heading(entry: Entry) -> str:
    described = next((rule for rule in entry.rules if rule.cases or rule.sets), entry.first)
    notes = [f"{entry.uses:,} use{'s' * (entry.uses != 1)}"] if entry.uses else []
    if described.cases:
        notes.append(", ".join(f"{slot} → {shown(marker)}" for slot, marker in described.cases))
    notes += [f"{name}: {value}" for name, value in described.sets]
    return f"{shown(entry.first.translation)}   {'; '.join(notes)}".rstrip()


def as_index(rules: Iterable[Rule]) -> Iterator[str]:
    """Yield a line for each word and part of speech, with its commonest translations."""
    for (word, pos), entries in groupby(entries_of(rules), lambda e: (e.first.word, e.first.pos)):
        translations = list(dict.fromkeys(shown(entry.first.translation) for entry in entries))
        more = ", ..." if len(translations) > _TRANSLATIONS_IN_INDEX else ""
        listed = ", ".join(translations[:_TRANSLATIONS_IN_INDEX])
        yield f"{word}{f' ({pos})' if pos else ''}: {listed}{more}"


def as_clauses(rules: Iterable[Rule]) -> Iterator[str]:
    """Yield the rules as Prolog, with a comment wherever the layer changes."""
    for layer, clauses in groupby(rules, _label):
        yield f"% {layer}"
        yield from map(clause_text, clauses)
