"""When a translator's word goes against a rule firmly enough to be worth their time.

A user's own term must simply be there. A learned rule is only a tendency, and translators
rephrase, so it objects only to a word that stands in the expected one's very place.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from math import exp
from typing import NamedTuple

from yakugo.analysis import analyser_for
from yakugo.analysis.variants import unspelled
from yakugo.api.translation import Workings
from yakugo.engine.decisions import Choice
from yakugo.frames import Sentence
from yakugo.induction.alignment.nodes import Node, nodes_of, rows_of
from yakugo.induction.conventions import NO_MATCH, conventions_of
from yakugo.pairs import LanguagePair
from yakugo.rules import Rule

LEAST_SUPPORT = 8
LEAST_CHANCE = 0.6
"""How likely the weights must find their translation, among all that they offer."""
LEAST_MARGIN = 3.5
"""By how much the rules must prefer their translation to a known rival: 33 to 1."""

_REVIEWED = ("verb", "adjective", "noun")


class Objection(NamedTuple):
    """`word` was translated as `found`, if that could be told, against `rule`."""

    word: str
    found: str | None
    rule: Rule


class _Sides(NamedTuple):
    """A pair's words, each source word's choice, and the target words that may translate it."""

    targets: list[Node]
    choices: dict[Node, Choice]
    counterparts: dict[Node, list[Node]]


class Reviewer:
    """Objects to the words of pairs in one language pair."""

    def __init__(
        self,
        pair: LanguagePair,
        rules_of: Callable[[str], list[Rule]],
        entries_in: Callable[[str], Mapping[str, list[Rule]]],
    ) -> None:
        """`entries_in` gives the rules of one of the user's files, by their words."""
        self._entries_in = entries_in
        self._pair = pair
        self._conventions = conventions_of(pair)
        self._rules_of = rules_of
        self._known = cache(self._known_translations)
        self._key = cache(self._key_of)
        self._unspelled = lru_cache(1000)(partial(unspelled, language=pair.target))

    def objections(
        self, workings: Workings, target: str, sentences: Sequence[Sentence]
    ) -> Iterator[Objection]:
        sides = self._sides(workings, sentences)
        said = {self._conventions.counted_as(node) for node in sides.targets}
        for choice in filter(_is_own_phrase, workings.choices):
            is_inflected = choice.pos in ("verb", "adjective")
            if not self._has(target, choice.translation):
                if not is_inflected or self._key(choice.translation) not in said:
                    rule = Rule(choice.word, choice.translation, layer="own")
                    yield Objection(
                        choice.word, None, replace(rule, inherited_from=choice.inherited_from)
                    )
        for source, choice in sides.choices.items():
            if (
                not choice.candidates
                or not choice.translation
                or self._has(target, choice.translation)
            ):
                continue
            if "existential" in source.features:  # Almost any verb can say that a thing is there.
                continue
            rules = [reason.rule for reason in choice.candidates[0].reasons]
            if choice.layer == "own":
                # An inflected word is there by its lemma; a noun must be there whole.
                if not any(
                    self._has(target, each) or (source.is_predicate and self._key(each) in said)
                    for each in self._admitted(choice, rules[0])
                ):
                    found = next((node.word for node in sides.counterparts[source]), None)
                    yield Objection(choice.word, found, rules[0])
            elif source.pos in _REVIEWED and self._key(choice.translation) not in said:
                supported = [rule for rule in rules if rule.support >= LEAST_SUPPORT]
                if supported and _chance(choice) >= LEAST_CHANCE:
                    if found := self._intruder(source, choice, sides):
                        yield Objection(choice.word, found, max(supported, key=_share))

    def _admitted(self, choice: Choice, winner: Rule) -> Iterator[str]:
        """Yield a user's translation, and the others that the same file gives on the same terms."""
        yield choice.translation
        for rule in self._entries_in(choice.origin).get(winner.word, ()):
            is_alike = (rule.conditions, rule.field) == (winner.conditions, winner.field)
            if is_alike and rule.translation and rule.pos in (None, winner.pos, choice.pos):
                yield rule.translation

    def _has(self, target: str, translation: str) -> bool:
        """Another spelling is no wrong word, and is reported apart."""
        return translation in target or self._unspelled(translation) in self._unspelled(target)

    def _sides(self, workings: Workings, sentences: Sequence[Sentence]) -> _Sides:
        sources = nodes_of(rows_of(workings.frames))
        targets = nodes_of(rows_of(sentence.frame for sentence in sentences))
        by_start = {choice.start: choice for choice in workings.choices if choice.pos != "marker"}
        choices = {node: by_start[node.start] for node in sources if node.start in by_start}
        matches = iter(self._conventions.matches(sources, targets))
        counterparts = {}
        for source in sources:
            known = self._known(source.word, source.pos)
            counterparts[source] = [
                target
                for target in targets
                if next(matches) > NO_MATCH or self._conventions.counted_as(target) in known
            ]
        return _Sides(targets, choices, counterparts)

    def _intruder(self, source: Node, choice: Choice, sides: _Sides) -> str | None:
        """Return the word in the place of the expected one, unless the rules find it likely too."""
        scores = dict(self._known(source.word, source.pos))
        scores |= {self._key(rival.translation): rival.score or 0 for rival in choice.candidates}
        least = (choice.candidates[0].score or 0) - LEAST_MARGIN
        own = sides.counterparts[source]
        if any(scores.get(self._conventions.counted_as(node), least) > least for node in own):
            return None
        taken = {
            n for other, some in sides.counterparts.items() if other is not source for n in some
        }
        for node in self._in_its_place(source, sides):
            rival = self._conventions.counted_as(node) in scores
            # A synonym that only the lexicon knows is no fault.
            if node not in taken and ((rival and source.is_predicate) or not own):
                return node.word
        return None

    def _in_its_place(self, source: Node, sides: _Sides) -> Iterator[Node]:
        if source.is_predicate:
            for filler in source.fillers:
                for other in sides.counterparts[filler]:
                    head = other.head
                    if head and head.pos == source.pos and other.case == filler.case != "time":
                        yield head
            if not source.head and _is_otherwise_literal(source, sides):
                yield from (n for n in sides.targets if not n.head and n.pos == source.pos)
        elif source.head:
            for head in sides.counterparts[source.head]:
                for other in head.fillers:
                    if (other.case, other.pos) == (source.case, source.pos):
                        yield other

    def _known_translations(self, word: str, pos: str) -> dict[str, float]:
        """Return each translation that any rule gives a word, with its weight by default."""
        rules = [rule for rule in self._rules_of(word) if rule.pos in (pos, None)]
        known = {self._key(rule.translation): float("-inf") for rule in rules}
        defaults = (rule for rule in reversed(rules) if rule.support and not rule.conditions)
        return known | {self._key(rule.translation): rule.weight or 0 for rule in defaults}

    def _key_of(self, translation: str) -> str:
        """Return the head word of a translation, as any spelling of it is counted."""
        [sentences] = analyser_for(self._pair.target).analyse([translation])
        nodes = nodes_of(rows_of(sentence.frame for sentence in sentences))
        return self._conventions.counted_as(nodes[0]) if nodes else translation


def _is_own_phrase(choice: Choice) -> bool:
    """A term of several words is a pattern, whose translation has no slot to fill."""
    is_one_pattern = choice.layer == "own" and len(choice.patterns) == 1
    return is_one_pattern and choice.patterns[0].endswith(choice.translation)


def _is_otherwise_literal(root: Node, sides: _Sides) -> bool:
    """Where every other word has its counterpart, a strange main verb is no rephrasing."""
    others = [n for n in sides.counterparts if n is not root and n.pos in _REVIEWED]
    matched = {node for nodes in sides.counterparts.values() for node in nodes}
    strange = [n for n in sides.targets if n.pos in _REVIEWED and n not in matched]
    return len(strange) <= 1 and all(sides.counterparts[node] for node in others)


def _share(rule: Rule) -> float:
    return rule.support / (rule.support + rule.against + 1)


def _chance(choice: Choice) -> float:
    best, *rivals = (candidate.score or 0 for candidate in choice.candidates)
    return 1 / (1 + sum(exp(min(score - best, 0)) for score in rivals))
