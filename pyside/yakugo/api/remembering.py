"""The first layer: the segments, lines and sentences that the translation memory has, or nearly."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from yakugo.analysis import analyser_for
from yakugo.api.drafting import Draft
from yakugo.api.forbidden import breaches
from yakugo.api.repair.codes import standing_alone
from yakugo.api.repair.repairer import Repair, Repairer, Rules
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.forbidden_file import Ban
from yakugo.dictionary.memory import Match, exact_matches
from yakugo.dictionary.sentence_index import SentenceIndex
from yakugo.dictionary.verdict_file import read_verdicts
from yakugo.engine.decisions import Choice
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.translator import translate_sentences
from yakugo.frames import Sentence
from yakugo.languages import language_of
from yakugo.segments import Segment, Span, segment_of
from yakugo.segments.comparison import markup_losses
from yakugo.segments.writing import escaped


class _Unit(NamedTuple):
    """A stretch of a segment that a stored translation may replace, and its sentences."""

    holder: Segment | Span | Sentence
    start: int
    end: int
    sentences: Sequence[Sentence]


def recall(
    knowledge: Knowledge, lineage: Sequence[PairFolder], drafts: Sequence[Draft], style: str
) -> None:
    """Note in each draft the stored translations of the longest stretches that have one."""
    if not any(folder.store.exists() for folder in lineage):
        return
    units = {draft: list(_units(draft)) for draft in drafts}
    sought = {_sought(draft, unit) for draft, some in units.items() for unit in some}
    matches = exact_matches(lineage, sought)
    folders = [folder.dictionary for folder in lineage]
    for draft, some in units.items():
        for unit in some:
            text, context = _sought(draft, unit)
            match = matches.get((text, context))
            if not match or not draft.covered.isdisjoint(unit.sentences):
                continue
            target = _fitted(match, text, draft.layout.segment)
            choices = cache(partial(_choices, knowledge, unit.sentences, style))
            if target and _stands(match, knowledge.pair.target, folders, choices, style):
                broken = _broken(draft, text, target, choices, knowledge.pair.target)
                if broken and not (match.corrected and match.dictionary == folders[0]):
                    continue
                draft.doubts += (f"{ban}, but your correction has it" for ban in broken)
                origin = "a correction" if match.corrected else "a learned pair"
                _keep(draft, unit, some, match._replace(target=target), origin, folders[0])


def repair(
    index: SentenceIndex,
    lineage: Sequence[PairFolder],
    drafts: Sequence[Draft],
    style: str,
    rules: Rules,
) -> None:
    """Do as `recall` does with repaired near matches, for the stretches that it left."""
    index.refresh(lineage)
    if not index:
        return
    units = {draft: list(_units(draft)) for draft in drafts}
    left = [(d, unit) for d, some in units.items() for unit in some if _is_free(d, unit, some)]
    sought = [(_as_segment(draft, unit), draft.subject) for draft, unit in left]
    found = Repairer(index, lineage, rules).repairs(sought)
    folders, language = [folder.dictionary for folder in lineage], lineage[0].pair.target
    judged = {verdict.word for folder in lineage for verdict in read_verdicts(folder).values()}
    for (draft, unit), repairs in zip(left, found, strict=True):
        for each in repairs if _is_free(draft, unit, units[draft]) else ():
            if each.target == each.by_rules.text.strip():
                break  # The rules give the fuller account of the same words.
            text, _ = _sought(draft, unit)
            padded = text.replace(text.strip(), each.target, 1)
            # A correction is obeyed for its own sentence; here it is a pair like any other.
            match = each.match._replace(source=text, target=padded, corrected=False)
            choices = each.by_rules.workings.choices.copy
            if (
                (target := _fitted(match, text, draft.layout.segment))
                and not _undoes(each, index.corrected, judged, language)
                and _stands(match, language, folders, choices, style)
                and not _broken(draft, text, target, choices, language)
            ):
                match = match._replace(target=target)
                _keep(draft, unit, units[draft], match, "a near match, repaired", folders[0])
                offset = unit.start + text.index(text.strip())
                draft.repairs.append(each)
                draft.borne_out += _borne_out(each, offset, language)
                break


def _inside(unit: _Unit, units: Iterable[_Unit]) -> Iterator[Sentence]:
    inside = (other for other in units if unit.start <= other.start and other.end <= unit.end)
    return (sentence for other in inside for sentence in other.sentences)


def _is_free(draft: Draft, unit: _Unit, units: Sequence[_Unit]) -> bool:
    return not draft.covered or draft.covered.isdisjoint(_inside(unit, units))


def _keep(
    draft: Draft, unit: _Unit, units: Sequence[_Unit], match: Match, origin: str, own: Path
) -> None:
    text, place = _sought(draft, unit)[0].strip(), (unit.start, unit.end)
    parent = None if match.dictionary == own else match.dictionary
    draft.stored[unit.holder] = Choice(
        text, "sentence", match.target, "memory", *place, origin, parent
    )
    draft.covered.update(_inside(unit, units))


def _as_segment(draft: Draft, unit: _Unit) -> Segment:
    whole, text = draft.layout.segment, _sought(draft, unit)[0].strip()
    if text == whole.source:
        return whole
    return segment_of(text, whole.markup, whole.dialects, whole.context)


def _borne_out(repaired: Repair, offset: int, language: str) -> Iterator[Choice]:
    """Yield the choices of the new words, and those of the user's rules that the repair follows."""
    for choice in repaired.by_rules.workings.choices:
        is_users = choice.layer in ("own", "learned")
        if choice in repaired.choices or (is_users and _stem(choice, language) in repaired.target):
            yield replace(choice, start=choice.start + offset, end=choice.end + offset)


def _undoes(repaired: Repair, corrected: str, judged: Collection[str], language: str) -> bool:
    """Say whether a stored pair would bring back a word that the user has corrected or judged."""
    return any(
        choice.layer == "learned"
        and choice.pos != "marker"
        and _stem(choice, language) not in repaired.target
        and (choice.word in judged or re.search(standing_alone(choice.word.lower()), corrected))
        for choice in repaired.by_rules.workings.choices
    )


def _sought(draft: Draft, unit: _Unit) -> tuple[str, str]:
    segment = draft.layout.segment
    return segment.source[unit.start : unit.end], segment.context


def _units(draft: Draft) -> Iterator[_Unit]:
    """Yield the whole segment, then each line, then each run and its sentences."""
    segment = draft.layout.segment
    if sentences := list(draft.all_sentences()):
        yield _Unit(segment, 0, len(segment.source), sentences)
    parts = [
        _Unit(line, line.start, line.end, [each for run in runs for each in draft.sentences[run]])
        for line, runs in draft.layout.lines
    ]
    for run, sentences in draft.sentences.items():
        for some in [sentences] + [[each] for each in sentences] * (len(sentences) > 1):
            if some and (
                place := run.source_range(some[0].tokens[0].start, some[-1].tokens[-1].end)
            ):
                parts.append(_Unit(some[0], *place, some))
    for unit in parts:
        # A stored part could not be renumbered to fit among the other placeholders.
        own = sum(unit.start <= place < unit.end for place in segment.unnumbered)
        if unit.sentences and own in (0, len(segment.unnumbered)):
            if unit.end - unit.start < len(segment.source):
                yield unit


def _fitted(match: Match, text: str, segment: Segment) -> str | None:
    """Return a match's target as it can stand for a text, which its source may only resemble."""
    target = match.target
    if match.source != text:
        stored = segment_of(target)
        if any(markup_losses(segment_of(text), stored)):
            return None
        if not stored.has_tags:
            target = escaped(target, segment)
        body = text.strip()
        target = text[: text.index(body)] + target.strip() + text[text.index(body) + len(body) :]
    is_one_line = segment.dialects is None and len(text.splitlines()) < 2
    return " ".join(target.splitlines()) if is_one_line and "\n" not in text else target


def _stands(
    match: Match,
    language: str,
    folders: Sequence[Path],
    choices: Callable[[], list[Choice]],
    style: str,
) -> bool:
    """A correction is obeyed. Any other pair yields to the user's own entries, and to a style."""
    if not match.corrected and style == "polite" and _is_plain(match.target, language):
        return False
    nearer = folders[: folders.index(match.dictionary) + (not match.corrected)]
    return not nearer or not any(
        choice.layer == "own"
        and (choice.inherited_from or folders[0]) in nearer
        and _stem(choice, language) not in match.target
        for choice in choices()
    )


def _broken(
    draft: Draft, source: str, target: str, choices: Callable[[], list[Choice]], language: str
) -> list[Ban]:
    if not draft.forbidding:
        return []
    return [*breaches(draft.forbidding.bans, source, target, choices, language)]


def _choices(knowledge: Knowledge, sentences: Sequence[Sentence], style: str) -> list[Choice]:
    translated = translate_sentences(knowledge, sentences, style, detailed=True)
    return [choice for each in translated for choice in each.choices]


def _is_plain(text: str, language: str) -> bool:
    roots = [sentence.frame for sentence in analyser_for(language).analyse([text])[0]]
    return any(r.is_predicate and "politeness" not in r.features for r in roots)


def _stem(choice: Choice, language: str) -> str:
    if choice.pos not in ("verb", "adjective"):
        return choice.translation
    return language_of(language).invariant_part(choice.translation)
