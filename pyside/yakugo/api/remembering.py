"""The first layer: the segments, lines and sentences that the translation memory has."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from yakugo.analysis import analyser_for
from yakugo.api.drafting import Draft
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.memory import Match, exact_matches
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
            if target and _stands(match, knowledge, folders, unit.sentences, style):
                origin = "a correction" if match.corrected else "a learned pair"
                parent = None if match.dictionary == folders[0] else match.dictionary
                place = unit.start, unit.end
                choice = Choice(text.strip(), "sentence", target, "memory", *place, origin, parent)
                draft.stored[unit.holder] = choice
                inside = (other for other in some if unit.start <= other.start < unit.end)
                draft.covered.update(sentence for other in inside for sentence in other.sentences)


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
    knowledge: Knowledge,
    folders: Sequence[Path],
    sentences: Sequence[Sentence],
    style: str,
) -> bool:
    """A correction is obeyed. Any other pair yields to the user's own entries, and to a style."""
    if not match.corrected and style == "polite" and _is_plain(match.target, knowledge.pair.target):
        return False
    nearer = folders[: folders.index(match.dictionary) + (not match.corrected)]
    return not nearer or not any(
        choice.layer == "own"
        and (choice.inherited_from or folders[0]) in nearer
        and _stem(choice, knowledge.pair.target) not in match.target
        for translated in translate_sentences(knowledge, sentences, style, detailed=True)
        for choice in translated.choices
    )


def _is_plain(text: str, language: str) -> bool:
    roots = [sentence.frame for sentence in analyser_for(language).analyse([text])[0]]
    return any(r.is_predicate and "politeness" not in r.features for r in roots)


def _stem(choice: Choice, language: str) -> str:
    if choice.pos not in ("verb", "adjective"):
        return choice.translation
    return language_of(language).invariant_part(choice.translation)
