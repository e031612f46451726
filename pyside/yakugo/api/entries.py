"""Rules as a reader sees them: grouped into entries, each a word or phrase and a translation."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from yakugo.api.conditions import in_words
from yakugo.api.explanation import layer_label, shown
from yakugo.dictionary.phrases import phrase_of
from yakugo.engine.clauses import clause_text
from yakugo.languages import language_of
from yakugo.rules import Rule

__all__ = ["Entry", "as_clauses", "as_index", "entries_of", "in_words", "strength"]

_TRANSLATIONS_IN_INDEX = 6


@dataclass(frozen=True)
class Entry:
    """One translation of a word or a phrase in one layer, and the rules that give it."""

    source: str
    translation: str
    rules: Sequence[Rule]
    is_phrase: bool = False

    @property
    def first(self) -> Rule:
        return self.rules[0]

    @property
    def label(self) -> str:
        return _label(self.first)

    @property
    def uses(self) -> int:
        """How many pairs translate it so; those of different constructions add up."""
        own = [r.support for r in self.rules if r.kind or not r.conditions or self.is_phrase]
        return sum(own) or max(rule.support for rule in self.rules)

    @property
    def conditioned(self) -> list[Rule]:
        """The rules with conditions, the strongest first. A phrase's own words are not one."""
        rules = map(_beyond_phrase, self.rules) if self.is_phrase else self.rules
        return sorted((rule for rule in rules if rule.conditions), key=strength, reverse=True)


def strength(rule: Rule) -> float:
    """Rate a condition by how often it is met, how often it is right, and how much it weighs."""
    if not rule.support:
        return 0
    return rule.support * rule.support / (rule.support + rule.against) * max(rule.weight or 1, 1)


def _beyond_phrase(rule: Rule) -> Rule:
    if rule.phrase and not rule.covers:
        return replace(rule, conditions=())
    others = (each for each in rule.conditions if not set(each) <= set(rule.covers))
    return replace(rule, conditions=tuple(others))


def _label(rule: Rule) -> str:
    return layer_label(rule.layer, rule.inherited_from, rule.field)


def entries_of(rules: Iterable[Rule], language: str) -> list[Entry]:
    """Group rules by word, layer and part of speech, keeping their order; then by translation.

    In each group the word's own entries come before its phrases, and the commonest first.
    """
    groups: dict[tuple[str, str, str | None], list[Rule]] = {}
    for rule in rules:
        groups.setdefault((rule.word, _label(rule), rule.pos), []).append(rule)
    return [
        entry
        for group in groups.values()
        for kind in (_senses(group), _phrases(group, language))
        for entry in sorted(kind, key=lambda entry: -entry.uses)
    ]


def _senses(rules: Sequence[Rule]) -> Iterator[Entry]:
    """A verb's usual object is a phrase, and also a condition of a sense that has other rules."""
    by_translation: dict[str, list[Rule]] = {}
    for rule in rules:
        if not rule.covers:
            by_translation.setdefault(rule.translation, []).append(rule)
    for translation, group in by_translation.items():
        if not all(rule.phrase for rule in group):
            yield Entry(group[0].word, translation, group)


def _phrases(rules: Sequence[Rule], language: str) -> Iterator[Entry]:
    """Spellings that differ in letter case or hyphens are one phrase, in the commonest of them."""
    groups: dict[tuple[str, str], list[Rule]] = {}
    for rule in sorted((r for r in rules if r.covers or r.phrase), key=lambda r: -r.support):
        source, target = _sides(rule, language)
        groups.setdefault((source.casefold().replace("-", " "), target), []).append(rule)
    for group in groups.values():
        yield Entry(*_sides(group[0], language), group, is_phrase=True)


def _sides(rule: Rule, language: str) -> tuple[str, str]:
    if rule.phrase:
        return rule.phrase
    source, declared = phrase_of(rule, language), language_of(language)
    # A rule does not name the particle of a subject or an object, so a space stays in its place.
    lacks_particle = declared.is_head_final and {"agent", "object"} & dict(rule.covers).keys()
    is_joined = not declared.is_spaced and not lacks_particle
    return source.replace(" ", "") if is_joined else source, rule.translation


def as_index(rules: Iterable[Rule], language: str) -> Iterator[str]:
    """Yield a line for each word or phrase and part of speech, with its commonest translations."""
    index: dict[tuple[str, str | None], dict[str, None]] = {}
    for entry in sorted(entries_of(rules, language), key=lambda entry: entry.source.casefold()):
        index.setdefault((entry.source, entry.first.pos), {})[shown(entry.translation)] = None
    for (source, pos), translations in index.items():
        more = ", ..." if len(translations) > _TRANSLATIONS_IN_INDEX else ""
        listed = ", ".join([*translations][:_TRANSLATIONS_IN_INDEX])
        yield f"{source}{f' ({pos})' if pos else ''}: {listed}{more}"


def as_clauses(rules: Iterable[Rule]) -> Iterator[str]:
    """Yield the rules as Prolog, with a comment wherever the layer changes."""
    for layer, clauses in groupby(rules, _label):
        yield f"% {layer}"
        yield from map(clause_text, clauses)
