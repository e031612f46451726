"""The sentence pairs of a document and its translation."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from yakugo.api.clues import with_clues
from yakugo.api.workbench import Workbench
from yakugo.errors import InputError
from yakugo.formats import Document, Pair, PairFile, open_document
from yakugo.formats.documents import Unit
from yakugo.formats.languages import could_be, mean_likelihood
from yakugo.formats.monolingual.sentences import NUMBERED_TAG
from yakugo.formats.pairs import RecordFile
from yakugo.formats.records import Report
from yakugo.induction.alignment.sentences import Bead, align_sentences
from yakugo.languages import NAMES, language_of

_LEAST_CHANCE = 0.8
_LEAST_SHARE_PAIRED = 0.25

_Group = tuple[Sequence[Unit], Sequence[Unit]]


def read_translated(
    workbench: Workbench, paths: tuple[Path, Path], encoding: str | None, format: str | None
) -> PairFile:
    """Align two documents when the result is read. What is doubtful is skipped, and counted."""
    languages = workbench.folder.pair

    def read(report: Report) -> Iterator[Pair]:
        source, target = (
            open_document(path, languages, encoding=encoding, format=format, as_sentences=True)
            for path in paths
        )
        if _fit(target, source, languages) > _fit(source, target, languages):
            source, target = target, source
            report.note(f"{NAMES[languages[1]]} comes first, so the documents were swapped")
        for document, language in zip((source, target), languages, strict=True):
            if document.is_bilingual:
                raise InputError(f"{document.name} is bilingual already; give it on its own")
            if not any(could_be(_words(unit), language) for unit in document.units):
                raise InputError(f"{document.name} has no {NAMES[language]} text; check --pair")
        by_key = all(unit.kind == "message" for unit in (*source.units, *target.units))
        groups = (
            _by_key(source, target, report)
            if by_key
            else _aligned(workbench, source, target, report)
        )
        for sources, targets in groups:
            left, right = _texts(sources, targets, languages)
            if left == right or not could_be(" ".join(map(_words, targets)), languages[1]):
                report.skip("untranslated", sources[0].line)
            else:
                segment = sources[0].segment
                yield Pair(left, right, sources[0].line, segment.context, segment.dialects)

    return RecordFile(" and ".join(map(str, paths)), "pair", read)


def _words(unit: Unit) -> str:
    return NUMBERED_TAG.sub(" ", unit.text)


def _fit(source: Document, target: Document, languages: tuple[str, str]) -> float:
    own, other = ([*map(_words, each.units[:500])] for each in (source, target))
    return mean_likelihood(own, languages[0]) * mean_likelihood(other, languages[1])


def _by_key(source: Document, target: Document, report: Report) -> Iterator[_Group]:
    translations = {unit.key: unit for unit in target.units}
    for unit in source.units:
        if unit.key in translations:
            yield [unit], [translations[unit.key]]
        else:
            report.skip("no translation under its key", unit.line)


def _aligned(
    workbench: Workbench, source: Document, target: Document, report: Report
) -> list[_Group]:
    groups: list[_Group] = []
    for bead in align_sentences(*with_clues(workbench, source.units, target.units)):
        sources, targets = source.units[bead.sources], target.units[bead.targets]
        if reason := _doubt(bead, sources, targets):
            for unit in sources or targets:
                report.skip(reason, unit.line)
        else:
            groups.append((sources, targets))
    shorter = min(len(source.units), len(target.units))
    if len(groups) < _LEAST_SHARE_PAIRED * shorter:
        raise InputError(
            f"{target.name} does not seem to translate {source.name}: only {len(groups):,} of"
            f" {shorter:,} sentences could be paired"
        )
    return groups


def _doubt(bead: Bead, sources: Sequence[Unit], targets: Sequence[Unit]) -> str:
    if not sources or not targets:
        return f"only in the {'original' if sources else 'translation'}"
    return "" if bead.chance >= _LEAST_CHANCE else "doubtful alignment"


def _texts(
    sources: Sequence[Unit], targets: Sequence[Unit], languages: tuple[str, str]
) -> tuple[str, str]:
    """Join each side. The tags of both get the source's numbers, or go if they differ."""
    sides = [
        {
            (place, number): tag
            for place, unit in enumerate(units)
            for number, tag in unit.tags.items()
        }
        for units in (sources, targets)
    ]
    numbers: list[dict[tuple[int, str], int]] = [{key: n for n, key in enumerate(sides[0], 1)}, {}]
    waiting = dict(sides[0])
    for likeness in (lambda tag: tag, lambda tag: (tag.kind, tag.is_span)):
        for key, tag in sides[1].items():
            like = (own for own, other in waiting.items() if likeness(other) == likeness(tag))
            if key not in numbers[1] and (own := next(like, None)):
                numbers[1][key] = numbers[0][own]
                del waiting[own]
    agree = not waiting and all(key in numbers[1] or tag.is_span for key, tag in sides[1].items())

    def text(side: int, place: int, unit: Unit) -> str:
        def renumbered(match: re.Match[str]) -> str:
            if agree and (number := numbers[side].get((place, match[3]))):
                return f"<{match[1]}{match[2]}{number}{match[4]}>"
            tag = unit.tags[match[3]]
            return " " if tag.kind == "break" else "" if tag.is_span else tag.shown

        return NUMBERED_TAG.sub(renumbered, unit.text) if unit.tags else unit.text

    left, right = (
        (" " * language_of(language).is_spaced).join(text(side, *each) for each in enumerate(units))
        for side, (units, language) in enumerate(zip((sources, targets), languages, strict=True))
    )
    return left, right
