"""Turning an aligned passage into examples: one use of one word, with its translation."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from yakugo.concepts import Hierarchy
from yakugo.features import Case, Feature
from yakugo.induction.alignment.linking import Evidence, links_by_case
from yakugo.induction.alignment.nodes import Node, unlink
from yakugo.induction.alignment.phrases import Phrase, Phrases, phrases_of
from yakugo.induction.conventions import (
    FULL_MATCH,
    NO_MATCH,
    PairConventions,
    Pairs,
    Rendering,
    Senses,
)
from yakugo.induction.extraction.facts import SentenceFacts
from yakugo.induction.extraction.terms import Term, is_partial, own_parts, terms_of

_UNSAID = Rendering("", "", "")
_PASSED_THROUGH = frozenset({"literal", "number"})
# Their markers follow from the words' classes, or from rules of structure.
_UNMARKED_CASES = frozenset({"determiner", "attribute", "relative", "vocative", "interjection"}) | {
    "quantity",
    "connective",
    "unparsed",
}
_LEAST_CHANCE, _SURE_CHANCE = 0.35, 0.8
_SURE_OF_SOURCE, _SURE_OF_TARGET = 0.15, 0.06
_DENYING: set[Feature] = {"polarity", "inner_polarity", "modality", "mood", "marker"}
_MAPPED_CASES_AS_SLOTS: frozenset[Case] = frozenset(
    {"agent", "object", "recipient", "content", "complement"}
)


class Example(NamedTuple):
    """One use of a word or marker in the pair numbered `pair`."""

    pair: int
    text: str
    normal: str
    kind: str
    facts: str
    """One fact to a line; see `yakugo.induction.extraction.facts`."""
    confirmed: bool = False
    """The general lexicon knows this translation too."""
    covers: Pairs = ()
    requires: Pairs = ()
    """Features without which the translation would not fit."""
    cases: Pairs = ()
    shifts: Pairs = ()
    """Each feature that this use could show to be set, with its value or `''` if it is not."""
    sense: str = ""
    defaults: Pairs = ()
    sure: bool = True
    """The link is likely, and the words go together in the lexicon or all through the corpus."""
    terms: tuple[Term, ...] = ()
    written: str = ""
    """The word with what it covers, as a glossary would write them."""
    taught: bool = False
    """The pair was fed on its own, so it is meant to count."""
    field: str = ""
    """That of a taught pair, whose rules it corrects."""


Keyed = tuple[str, str, Example]
"""A source word, its part of speech, and an example of it."""


class ExampleFinder:
    """Finds the examples in passages of one language pair."""

    def __init__(
        self,
        conventions: PairConventions,
        hierarchy: Hierarchy,
        known: Mapping[tuple[str, str], Senses],
    ) -> None:
        """`known` and `new_senses` have the senses that a noun shows with a translation."""
        self.new_senses: dict[tuple[str, str], Senses] = {}
        self._senses = dict(known)
        self._conventions = conventions
        self._hierarchy = hierarchy

    def by_case(self, pair: int, evidence: Evidence, line: str) -> Iterator[Keyed]:
        """Yield the examples that the paper's comparison of two frames gives."""
        sources, targets = evidence.passage.nodes()
        facts = SentenceFacts(sources, {})
        for source, target in links_by_case(sources, targets).items():
            rendering = self._conventions.rendering(source, target, (), line)
            if rendering and source.pos not in _PASSED_THROUGH and target.pos != "literal":
                conditions = facts.of_cases(source) if source.pos == "verb" else []
                yield source.word, source.pos, Example(pair, *rendering, "\n".join(conditions))
        unlink(sources + targets)

    def by_evidence(self, pair: int, evidence: Evidence, line: str) -> Iterator[Keyed]:
        """Yield an example for each word and marker of the source, in every clause."""
        sources, targets = evidence.passage.nodes()
        phrases = phrases_of(sources, targets, evidence, self._conventions)
        senses = {
            source: self._senses_shown(source.word, phrase.target.word)
            for source, phrase in phrases.items()
            if source.pos == "noun" and not phrase.covered
        }
        facts = SentenceFacts(sources, senses)
        covered = {filler for phrase in phrases.values() for filler in phrase.covered}
        negated = not self._conventions.negative_words.isdisjoint(
            [n.word for n in sources + targets]
        )
        for source, linked in phrases.items():
            self._conventions.refit(source, linked.target, line)
        for source in sources:
            phrase = phrases.get(source)
            if source.pos in _PASSED_THROUGH or source in covered:
                continue
            if not phrase:
                if self._left_unsaid(source, phrases):
                    unsaid = Example(pair, *_UNSAID, "\n".join(facts.of_word(source)))
                    yield source.word, source.pos, unsaid
                continue
            if phrase.chance < _LEAST_CHANCE:
                continue
            parts = own_parts(source, phrase, evidence, self._conventions)
            for word, part in parts.items():
                if rendering := self._conventions.rendering(word, part, (), line):
                    found = "\n".join(facts.of_word(word))
                    yield word.word, word.pos, Example(pair, *rendering, found, confirmed=True)
            rendering = self._conventions.rendering(source, phrase.target, phrase.lead, line)
            if not rendering or (parts and not phrase.covered):
                continue
            if is_partial(source, phrase, evidence, self._conventions):
                continue
            markers = list(self._markers(source, phrase, phrases))
            example = Example(
                pair,
                *rendering,
                "\n".join(facts.of_word(source)),
                not phrase.lead and evidence.match(source, phrase.target) >= FULL_MATCH,
                tuple(sorted({(filler.slot, filler.word) for filler in phrase.covered})),
                ()
                if self._is_made_active(source, phrase)
                else _requirements(source, phrase.target, negated),
                self._mapping(source, markers),
                _shifts(source, phrase.target, negated),
                next(iter(senses.get(source, ())), ""),
                self._conventions.defaults(source, phrase.target),
                _is_sure(source, phrase, evidence),
                tuple(terms_of(source, phrases, self._conventions, line)),
                self._conventions.with_its_object(source, *phrase.covered)
                if len(phrase.covered) == 1 and source.pos == "verb"
                else "",
            )
            yield source.word, source.pos, example
            for marker, defaults in self._conventions.attested_markers(source):
                yield marker, "marker", Example(pair, *_UNSAID, "", True, defaults=defaults)
            for filler, marker in markers:
                is_regular = "voice" not in source.features or filler.slot != filler.case
                if is_regular and self._conventions.may_translate(filler.slot, marker, False):
                    found = "\n".join(facts.of_marker(filler, source, rendering.text))
                    yield filler.slot, "marker", Example(pair, marker, marker, "", found)
        unlink(sources + targets)

    def _senses_shown(self, noun: str, translation: str) -> Senses:
        if (senses := self._senses.get((noun, translation))) is None:
            senses = self._conventions.senses_shown(self._hierarchy, noun, translation)
            if senses is not None:
                self._senses[noun, translation] = self.new_senses[noun, translation] = senses
        return senses or ()

    def _is_made_active(self, source: Node, phrase: Phrase) -> bool:
        """*It was carried* may become "we carried it"; that is no verb with a passive meaning."""
        if "voice" not in source.features or phrase.lead:
            return False
        receives = any(filler.case == "recipient" for filler in source.fillers)
        return not receives and self._conventions.needs_object(phrase.target)

    def _left_unsaid(self, source: Node, phrases: Phrases) -> bool:
        """Only under a translated head is a missing word known to be left out, not just missed."""
        omissible = source.pos == "pronoun" or source.word in self._conventions.omissible
        return omissible and "wh" not in source.features and source.head in phrases

    def _markers(
        self, source: Node, phrase: Phrase, phrases: Phrases
    ) -> Iterator[tuple[Node, str]]:
        """Yield each filler whose translation hangs under its head's, with its marker there."""
        features = phrase.target.features
        # 本が読みたい and 本が読める say nothing of the particle that 読む gives.
        recast = features.get("modality") in ("desire", "ability")
        if "voice" in features and "voice" not in source.features:
            return
        for filler in source.fillers:
            other = phrases.get(filler)
            if not other or other.target.head is not phrase.target:
                continue
            if filler.case in _UNMARKED_CASES or (filler.case, filler.pos) == ("manner", "adverb"):
                continue
            if recast and other.target.case == "object":
                continue
            marker = self._conventions.marker(other.target)
            if marker is not None:
                yield filler, marker

    def _mapping(self, source: Node, markers: Sequence[tuple[Node, str]]) -> Pairs:
        if not source.is_predicate or source.pos not in ("verb", "adjective"):
            return ()
        return tuple(
            (filler.slot, self._conventions.mapped_marker(marker))
            for filler, marker in markers
            if filler.case in _MAPPED_CASES_AS_SLOTS
            or (filler.slot != filler.case and filler.case not in ("time", "circumstance"))
            if filler.case != "conjunct"
            if self._conventions.may_translate(filler.slot, marker, True)
        )


def _is_sure(source: Node, phrase: Phrase, evidence: Evidence) -> bool:
    for word in (source, *phrase.covered) if phrase.chance >= _SURE_CHANCE else ():
        for target in (phrase.target, *phrase.lead):
            forward, backward = evidence.chances(word, target)
            is_usual = forward >= _SURE_OF_SOURCE or backward >= _SURE_OF_TARGET
            if is_usual or evidence.match(word, target) > NO_MATCH:
                return True
    return False


def _requirements(source: Node, target: Node, negated: bool) -> Pairs:
    denies = "polarity" in source.features and "mood" not in source.features and not negated
    if denies and target.is_predicate and not target.features.keys() & _DENYING:
        return (("polarity", "negative"),)  # not like → 嫌い
    if source.features.get("voice") == "passive" and "voice" not in target.features:
        return (("voice", "passive"),)  # be surprised → 驚く
    is_able = source.features.get("modality") == "ability" and "mood" not in source.features
    if is_able and target.is_predicate and not target.features.keys() & {"modality", "mood"}:
        return (("modality", "ability"),)  # can solve → 解ける
    if source.pos == "verb" and target.pos == "noun" and not target.is_predicate:
        return (("form", source.features["form"]),) if "form" in source.features else ()
    return ()


def _shifts(source: Node, target: Node, negated: bool) -> Pairs:
    if source.pos == "adjective" and not source.is_predicate:  # unexpected → 予期しない
        return (("polarity", "reversed" if "polarity" in target.features else ""),)
    if not source.is_predicate or not target.is_predicate:
        return ()
    before, after = source.features, target.features
    if "modality" in before or before.get("mood", "question") != "question":
        return ()
    shifts = []
    if "voice" not in before:
        shifts.append(("voice", after.get("voice", "")))
    elif "voice" in after:
        shifts.append(("kept_voice", "passive"))
    if not negated and "mood" not in before and "mood" not in after:
        reversal = ("polarity" in before) != ("polarity" in after)
        shifts.append(("polarity", "reversed" if reversal else ""))
    if not before.keys() & {"aspect", "form", "polarity"} and before["tense"] != "future":
        lasting = after.get("aspect") == "progressive"
        shifts.append((f"aspect/{before['tense']}", "progressive" if lasting else ""))
    shifts.append(("modality", "ability" if after.get("modality") == "ability" else ""))
    return tuple(shifts)
