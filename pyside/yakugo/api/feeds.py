"""Turning what a caller hands to `learn` or `forget` into feeds of pairs."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Any

from yakugo.dictionary.feeding import TAUGHT, Feed
from yakugo.dictionary.fields import check_mark
from yakugo.dictionary.wording import stored_form
from yakugo.errors import InputError
from yakugo.formats import Pair, PairFile, clean_text, open_document
from yakugo.formats.document_kinds import STRUCTURED, format_by_name
from yakugo.formats.languages import could_be
from yakugo.formats.pairs import RecordFile
from yakugo.formats.records import Report
from yakugo.formats.unpacking import STANDARD_INPUT
from yakugo.languages import NAMES
from yakugo.pairs import LanguagePair
from yakugo.rules import AUTO_FIELD

Progress = Callable[[str, int, int], None]

_GIVEN_TOGETHER = "(Python)"


def feed_of_pairs(pairs: Iterable[Sequence[str]], languages: LanguagePair) -> Feed:
    """Return pairs that were given as strings. One on its own counts as taught."""
    if isinstance(pairs, str | Path):
        raise InputError("expected (source, target) pairs; for a file, use learn_files")
    checked = (_checked(pair, number, languages) for number, pair in enumerate(pairs, 1))
    first = list(islice(checked, 2))
    return Feed(TAUGHT if len(first) == 1 else _GIVEN_TOGETHER, chain(first, checked))


def feed_of_file(path: Path | str, file: PairFile) -> Feed:
    return Feed(origin_of(path), ((pair.source, pair.target, pair.context) for pair in file))


def is_document(path: Path) -> bool:
    """Say whether a file's name shows it to be in one language. JSON may hold pairs."""
    return format_by_name(path) in STRUCTURED and format_by_name(path) != "json"


def without_translation(path: Path) -> PairFile:
    """Return a document as a file of pairs, which refuses to be read."""

    def refuse(_: Report) -> Iterator[Pair]:
        raise InputError(
            f"{path} is a document in one language; give it as --source-file, and its translation"
            " as --target-file"
        )

    return RecordFile(str(path), "pair", refuse)


def sentences_of(path: Path, pair: LanguagePair, encoding: str | None) -> Iterator[tuple[str, str]]:
    """Yield a document's sentences, each with an empty translation."""
    units = open_document(path, pair, encoding=encoding).units
    return ((stored_form(unit.text), "") for unit in units)


def marked(given: list[Feed], field: str) -> list[Feed]:
    """Return feeds that mark their pairs with a field, unless that is `auto`."""
    return given if field == AUTO_FIELD else [f._replace(field=check_mark(field)) for f in given]


def origin_of(path: Path | str) -> str:
    """Return the name under which a file's pairs are remembered."""
    if str(path) == STANDARD_INPUT:
        return "(standard input)"
    return str(Path(path).resolve()).encode(errors="replace").decode()


def warnings_of(file: RecordFile[Any]) -> Iterator[str]:
    """Yield what the reader decided about a file, and each reason for which it skipped rows."""
    yield from (f"{file.name}: {note}" for note in file.notes)
    yield from (f"{file.name}: skipped, {skipped}" for skipped in file.skipped)


def _checked(pair: Sequence[str], number: int, languages: LanguagePair) -> tuple[str, str, str]:
    sides = list(pair) if isinstance(pair, Iterable) and not isinstance(pair, str) else []
    if len(sides) != 2 or not all(isinstance(side, str) for side in sides):
        raise InputError(f"pair {number} is not two strings, a source and a target")
    source, target = map(clean_text, sides)
    for role, text, language in zip(("source", "target"), (source, target), languages, strict=True):
        if not text:
            raise InputError(f"the {role} of pair {number} is empty")
        if not could_be(text, language):
            raise InputError(f"the {role} of pair {number} is not {NAMES[language]}: {text[:40]!r}")
    return sides[0], sides[1], ""
