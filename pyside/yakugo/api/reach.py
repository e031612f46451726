"""How far a correction reaches, found by translating with the rules before and after it."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from yakugo.api.entries import in_words
from yakugo.api.explanation import layer_label
from yakugo.api.reach_samples import sentences_with, words_below
from yakugo.api.workbench import Workbench
from yakugo.dictionary.evidence import pairs_behind
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.reports import Reach, Report, Scope, SentenceChange, WordChange
from yakugo.dictionary.rule_files import RuleFile
from yakugo.dictionary.wording import stored_form
from yakugo.engine.decisions import Choice, Reason
from yakugo.errors import YakugoError
from yakugo.languages import DEFAULT_STYLE
from yakugo.rules import AUTO_FIELD, Rule, identity_of, is_entry
from yakugo.segments import segment_of

_WORDS_TRIED = 6
_WORDS_SHOWN = 3

_modules = itertools.count(1)


class _Outcome(NamedTuple):
    """What the rules make of a text, without the translation memory."""

    source: str
    text: str
    choices: list[Choice]


class _EarlierFolder(PairFolder):
    """A folder whose learned rules stay as they were when this was made."""

    def __init__(self, folder: PairFolder) -> None:
        super().__init__(folder.dictionary, folder.pair)
        self._rules = folder.read_learned()

    def read_learned(self) -> RuleFile:
        return self._rules


def with_reach(
    workbench: Workbench, source: str, correct: Callable[[], Report], field: str
) -> Report:
    """Make a correction of `source`, and add its reach in a field to the report."""
    folders = _EarlierFolder(workbench.folder), workbench.folder
    report = correct()
    earlier, now = (
        Workbench(
            folder, workbench.system, f"reach_{next(_modules)}", workbench.prolog, field=field
        )
        for folder in folders
    )
    try:
        report.reach = _reach(earlier, workbench if field == AUTO_FIELD else now, source)
    except YakugoError as error:  # The correction is stored by now, and must not seem to fail.
        report.warnings.append(f"learned, but its reach cannot be shown: {error}")
    finally:
        earlier.release()
        now.release()
    return report


def _reach(earlier: Workbench, now: Workbench, source: str) -> Reach:
    [old], [new] = _outcomes(earlier, [source]), _outcomes(now, [source])
    changes: dict[tuple[str, str, str], WordChange] = {}
    changed = list(_changes(old, new))
    for choice, before in changed:
        key = choice.word, choice.pos, choice.translation
        # A marker that only follows from another word's change was not itself learned.
        if key not in changes and (choice.pos != "marker" or choice.layer == "learned"):
            head = _decider(new, choice)
            if head is not choice and any(head is each for each, _ in changed):
                scopes = [Scope(f"wherever {head.word} → {head.translation}")]
            else:
                scopes = list(_scopes(earlier, now, new, choice))
            changes[key] = WordChange(
                choice.word, choice.pos, before, choice.translation, tuple(scopes)
            )
    words = {word for word, _, _ in changes}
    texts = sentences_with(now, sorted(words), but=stored_form(source))
    compared = [
        (was, is_now)
        for was, is_now in zip(_outcomes(earlier, texts), _outcomes(now, texts), strict=True)
        if any(choice.word in words for choice in (*was.choices, *is_now.choices))
    ]
    sentences = [
        SentenceChange(was.source, was.text, is_now.text)
        for was, is_now in compared
        if was.text != is_now.text
    ]
    sentences.sort(key=lambda change: len(change.source))
    overruled = [choice for choice in new.choices if _overrules(now, choice, source)]
    return Reach(new.text, [*changes.values()], overruled, sentences, len(compared))


def _outcomes(workbench: Workbench, texts: Sequence[str]) -> list[_Outcome]:
    segments = [segment_of(text) for text in texts]
    worked = workbench.work_out(segments, DEFAULT_STYLE, True, memory=False) if texts else []
    return [
        _Outcome(source, text, workings.choices)
        for source, (text, workings) in zip(texts, worked, strict=True)
    ]


def _changes(old: _Outcome, new: _Outcome) -> Iterator[tuple[Choice, str]]:
    """Yield each choice that differs, with what stood in its place."""
    for choice in new.choices if old.text != new.text else ():
        # Words may be grouped otherwise than they were, as when a compound is taught.
        overlapping = [
            each
            for each in old.choices
            if (each.pos == "marker") == (choice.pos == "marker")
            and (
                each.start == choice.start or (choice.start < each.end and each.start < choice.end)
            )
        ]
        same = [each for each in overlapping if each.word == choice.word]
        before = " + ".join(each.translation for each in same[:1] or overlapping)
        if before != choice.translation and (overlapping or choice.layer == "learned"):
            yield choice, before


def _decider(outcome: _Outcome, choice: Choice) -> Choice:
    """Return the verb whose case mapping gave a marker, or else the choice itself."""
    heads = (c for c in outcome.choices if choice.origin == f"the cases of {c.translation}")
    return next(heads, choice)


def _scopes(
    earlier: Workbench, now: Workbench, outcome: _Outcome, choice: Choice
) -> Iterator[Scope]:
    """Yield where a choice holds, going by the rules that made it and gained by the correction."""
    decider = _decider(outcome, choice)
    if not decider.candidates:
        yield Scope("in this construction")
    elif decider.layer != "learned" or decider.inherited_from:
        layer = layer_label(decider.layer, decider.inherited_from)
        yield Scope(f"where the choice is left to another layer: {layer}")
    else:
        for reason, is_sure in _grounds(earlier, now, decider):
            if reason:
                scope = _tried(now, outcome, choice, reason, is_sure)
            else:
                scope = _unconditional(now, decider, is_sure)
            head = "" if decider is choice else f"for {decider.translation} "
            yield replace(scope, text=head + scope.text)


def _grounds(
    earlier: Workbench, now: Workbench, choice: Choice
) -> list[tuple[Reason | None, bool]]:
    """Return the conditioned rules to which a choice is due, or None, and whether each is sure."""
    winner = choice.candidates[0]
    entries = [each for each in winner.reasons if is_entry(each.rule)]
    cues = [each for each in winner.reasons if each not in entries]
    known = {identity_of(r): r.weight or 0 for r in _rules(earlier, choice) if _is_learned(r)}
    gained = [c for c in cues if (c.rule.weight or 0) > known.get(identity_of(c.rule), 0)]
    base = sum(each.rule.weight or 0 for each in entries)
    is_alone = all(rule.translation == choice.translation for rule in _rules(now, choice))

    def is_sure(weight: float | None) -> bool:
        # The later layers weigh 1 in all, so a score above 0 is safe from them: see `pooling.pl`.
        return is_alone or winner.score is None or base + (weight or 0) > 0

    if telling := gained or ([] if entries and is_sure(0) else cues):
        return [(each, is_sure(each.rule.weight)) for each in telling]
    return [(each, is_sure(0)) for each in entries if each.rule.conditions] or [(None, is_sure(0))]


def _unconditional(now: Workbench, choice: Choice, is_sure: bool) -> Scope:
    if not is_sure:
        return Scope("in any sentence", is_sure=False)
    rivals = (rule for rule in _rules(now, choice) if rule.translation != choice.translation)
    if any(rule.conditions and (rule.layer == "own" or _is_learned(rule)) for rule in rivals):
        return Scope("always, unless a rule for another translation fits better")
    return Scope("always")


def _tried(
    now: Workbench, outcome: _Outcome, choice: Choice, reason: Reason, is_sure: bool
) -> Scope:
    """Put other words of a condition's concept into the sentence, and name those that follow."""
    filler, *_, concept = reason.paths[-1] if reason.paths else ("", "")
    places = (each for each in outcome.choices if each.word == filler and each.pos != "marker")
    if not (place := next(places, None)):
        return Scope(in_words(reason.rule), (), is_sure)
    with now.knowledge() as knowledge:
        words = words_below(knowledge, concept, _WORDS_TRIED, but={filler, choice.word})
    head, tail = outcome.source[: place.start], outcome.source[place.end :]
    tried = _outcomes(now, [head + word + tail for word in words])
    following = [
        word
        for word, each in zip(words, tried, strict=True)
        if any((c.word, c.translation) == (choice.word, choice.translation) for c in each.choices)
    ]
    examples = tuple(following[:_WORDS_SHOWN])
    text = in_words(replace(reason.rule, seen=examples or (filler,)))
    return Scope(text, examples, is_sure and len(following) * 2 >= len(words))


def _overrules(now: Workbench, choice: Choice, source: str) -> bool:
    """Say whether a user's entry or a pattern keeps a word from what the correction taught."""
    if choice.layer != "own" and not choice.patterns:
        return False
    taught = {
        rule.translation
        for rule in filter(_is_learned, _rules(now, choice))
        if any(text == stored_form(source) for text, _ in pairs_behind(now.folder, rule, False, 1))
    }
    return bool(taught) and choice.translation not in taught


def _rules(workbench: Workbench, choice: Choice) -> list[Rule]:
    with workbench.knowledge() as knowledge:
        return [rule for rule in knowledge.rules(choice.word) if rule.pos in (choice.pos, None)]


def _is_learned(rule: Rule) -> bool:
    return rule.layer == "learned" and not rule.inherited_from
