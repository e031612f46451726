"""Reading sentence pairs from a file of any format."""

import re
from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from itertools import chain, tee, zip_longest
from pathlib import Path
from typing import Generic, TypeVar

from yakugo.errors import InputError
from yakugo.formats.cleaning import clean_text
from yakugo.formats.columns import find_columns, role_of, take_sample
from yakugo.formats.detection import choose_format
from yakugo.formats.inputs import Input, name_of
from yakugo.formats.languages import (
    check_languages,
    could_be,
    describe,
    lacks_signs_of,
    mean_likelihood,
)
from yakugo.formats.records import Languages, Pair, Report, Skipped, Table, WrongContentError
from yakugo.formats.tables import TABLE_MODULES, from_tables
from yakugo.formats.unpacking import STANDARD_INPUT
from yakugo.languages import NAMES
from yakugo.segments import MarkupLimitError
from yakugo.segments.marks import MAX_MARKS
from yakugo.segments.reading import MAX_DEPTH

# Each module has `read_pairs`, and is imported on use.
_UNIT_MODULES = {"tmx": "tmx", "xliff": "xliff", "po": "po"}

_MAY_OPEN = re.compile(r"[<{(\[*_~\"'（【「『“‘«]")
_AROUND = " \t\r\n\u00a0\u3000\ufeff\u200b"

_Record = TypeVar("_Record")


class RecordFile(Generic[_Record]):
    """A file's records, read as they are iterated; `skipped` and `notes` are whole afterwards."""

    def __init__(self, name: str, noun: str, read: Callable[[Report], Iterator[_Record]]) -> None:
        self.name = name
        self._noun = noun
        self._read = read
        self._report = Report()

    @property
    def skipped(self) -> list[Skipped]:
        return list(self._report.skipped.values())

    @property
    def notes(self) -> list[str]:
        return list(self._report.notes)

    def __iter__(self) -> Iterator[_Record]:
        return self.records()

    def records(self, *, with_drafts: bool = False) -> Iterator[_Record]:
        self._report = Report(with_drafts)
        records = self._read(self._report)
        first = next(records, None)
        if first is None:
            commonest = sorted(self.skipped, key=lambda skipped: -skipped.count)[:4]
            causes = "; ".join(map(str, commonest)) or "it is empty"
            raise InputError(f"{self.name} has no usable {self._noun}: {causes}")
        yield first
        yield from records


PairFile = RecordFile[Pair]


def read_pairs(
    path: Path | str,
    languages: Languages,
    *,
    encoding: str | None = None,
    format: str | None = None,
) -> PairFile:
    """Read a TSV, CSV, xlsx, JSON Lines, TMX, XLIFF or PO file; "-" is standard input."""
    check_languages(languages)

    def read(report: Report) -> Iterator[Pair]:
        source = Input(path, encoding, languages, report)
        name = choose_format(source, format, [*TABLE_MODULES, *_UNIT_MODULES], "sentence pairs")

        def table_pairs(table: Table) -> Iterator[Pair]:
            columns, rows = find_columns(table, source, languages)
            pairs = map(_stripped, map(columns.pair, rows))
            return _usable(pairs, source.name, languages, report)

        if name in TABLE_MODULES:
            return from_tables(source, name, table_pairs)
        module = import_module(f"yakugo.formats.{_UNIT_MODULES[name]}")
        return _usable(module.read_pairs(source, languages), source.name, languages, report)

    return RecordFile(name_of(path), "pair", read)


def read_aligned(
    source_path: Path | str,
    target_path: Path | str,
    languages: Languages,
    *,
    encoding: str | None = None,
) -> PairFile:
    """Read two files whose lines translate each other."""
    check_languages(languages)
    paths = (source_path, target_path)
    if all(str(path) == STANDARD_INPUT for path in paths):
        raise InputError("only one of two aligned files can be standard input")
    name = " and ".join(map(name_of, paths))

    def aligned(report: Report) -> Iterator[Pair]:
        sources, targets = (Input(path, encoding, languages, report).lines() for path in paths)
        lines = enumerate(zip_longest(sources, targets), 1)
        for number, (source, target) in lines:
            if source is not None and target is not None:
                yield _stripped(Pair(source, target, number))
            elif (source or target or "").strip():  # blank lines at the end misalign nothing
                length = number + sum(1 for _ in lines)
                shorter, longer = paths if source is None else paths[::-1]
                raise InputError(
                    f"{name_of(longer)} has {length:,} lines, more than {name_of(shorter)};"
                    " aligned files must have the same number"
                )

    def read(report: Report) -> Iterator[Pair]:
        if all(Path(path).is_file() for path in paths):
            # Misaligned pairs are all wrong, so find out before giving any.
            for _ in aligned(Report()):
                pass
        return _usable(aligned(report), name, languages, report)

    return RecordFile(name, "pair", read)


def are_swapped(sample: Sequence[Pair], name: str, languages: Languages, report: Report) -> bool:
    """Say whether cleaned pairs run the other way; refuse them if they are in other languages."""
    first, second = languages
    translated = [pair for pair in sample if pair.source and pair.target not in ("", pair.source)]
    if not translated:
        return False
    sources, targets = [pair.source for pair in translated], [pair.target for pair in translated]
    straight = mean_likelihood(sources, first) * mean_likelihood(targets, second)
    crossed = mean_likelihood(targets, first) * mean_likelihood(sources, second)
    swapped = crossed > 1.5 * straight
    left, right = (targets, sources) if swapped else (sources, targets)
    if (
        max(straight, crossed) < 0.11
        or lacks_signs_of(left, first)
        or lacks_signs_of(right, second)
    ):
        raise WrongContentError(
            f"{name} holds {describe(sources)} and {describe(targets)} (line {translated[0].line}"
            f" on), not {NAMES[first]} and {NAMES[second]}; check --pair and --encoding"
        )
    if swapped:
        report.note(f"{NAMES[second]} comes first in the file, so the sides were swapped")
    return swapped


def _usable(raw: Iterator[Pair], name: str, languages: Languages, report: Report) -> Iterator[Pair]:
    """Judge each pair by its words, and give it as it is."""
    first, second = languages
    given, judged = tee(raw)
    pairs = (Pair(clean_text(pair.source), clean_text(pair.target), pair.line) for pair in judged)
    sample = take_sample(pairs)
    if sample and (role_of(sample[0].source), role_of(sample[0].target)) == languages:
        report.skip("header", sample.pop(0).line)
        next(given)
    swapped = are_swapped(sample, name, languages, report)
    for pair, words in zip(given, chain(sample, pairs), strict=True):
        if swapped:
            pair, words = _turned(pair), _turned(words)
        source, target, line, *_ = words
        if not source or not target:
            missing = NAMES[second if source else first]
            report.skip(f"no {missing} text" if source or target else "empty row", line)
        elif source == target and not all(could_be(source, code) for code in languages):
            report.skip("the same on both sides", line)
        elif "\ufffd" in source or "\ufffd" in target:
            report.skip("characters lost in an earlier conversion", line)
        elif excess := _excess_of(pair):
            report.skip(excess, line)
        elif could_be(source, first) and could_be(target, second):
            yield pair
        elif could_be(target, first) and could_be(source, second):
            report.note("some rows had their sides the other way round, and were swapped")
            yield _turned(pair)
        else:
            report.skip(f"not in {NAMES[second if could_be(source, first) else first]}", line)


def _turned(pair: Pair) -> Pair:
    return pair._replace(source=pair.target, target=pair.source)


def _excess_of(pair: Pair) -> str:
    """Name the limit on markup that a pair is past, if any."""
    if (
        len(_MAY_OPEN.findall(pair.source + pair.target)) > MAX_DEPTH
        or len(pair.source + pair.target) > MAX_MARKS
    ):
        try:
            pair.segments()
        except MarkupLimitError as error:
            return str(error)
    return ""


def _stripped(pair: Pair) -> Pair:
    """The spaces around a cell or a line are no part of its text."""
    return Pair(pair.source.strip(_AROUND), pair.target.strip(_AROUND), pair.line)
