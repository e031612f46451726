"""Reading and writing glossaries."""

from collections.abc import Iterable, Iterator
from functools import partial
from importlib import import_module
from pathlib import Path

from yakugo.errors import InputError
from yakugo.formats import multiterm, tbx, term_tables
from yakugo.formats.cleaning import clean_text
from yakugo.formats.detection import choose_format, format_named
from yakugo.formats.inputs import Input, name_of
from yakugo.formats.languages import check_languages, could_be, may_be_term
from yakugo.formats.pairs import RecordFile
from yakugo.formats.records import (
    GlossaryEntry,
    Languages,
    Report,
    Status,
    Term,
    listed_spellings,
)
from yakugo.formats.replacing import replace_file
from yakugo.formats.tables import TABLE_MODULES, from_tables
from yakugo.formats.term_labels import pos_named
from yakugo.languages import NAMES

GlossaryFile = RecordFile[Term]

_TERMBASES = {"tbx": tbx.read_terms, "multiterm": multiterm.read_terms}
_WRITTEN_FORMATS = ("tbx", "csv", "xlsx")
_EXPORTED_HEADINGS = ("Part of speech", "Conditions", "Support", "Layer", "Examples")


def read_glossary(
    path: Path | str,
    languages: Languages,
    *,
    encoding: str | None = None,
    format: str | None = None,
) -> GlossaryFile:
    """Read the terms of a TBX, MultiTerm XML, CSV, TSV, xlsx or JSON Lines file."""
    check_languages(languages)

    def read(report: Report) -> Iterator[Term]:
        source = Input(path, encoding, languages, report)
        name = choose_format(source, format, [*_TERMBASES, *TABLE_MODULES], "a glossary")
        if name in _TERMBASES:
            return _usable(_TERMBASES[name](source, languages), languages, report)
        read_table = partial(term_tables.read_terms, source=source, languages=languages)
        return _usable(from_tables(source, name, read_table), languages, report)

    return RecordFile(name_of(path), "term", read)


def _cleaned(term: Term) -> Term:
    pos = pos_named(term.pos or "") or clean_text(term.pos or "").lower() or None
    source, target = clean_text(term.source), clean_text(term.target)
    return term._replace(source=source, target=target, pos=pos, note=term.note.strip())


def _usable(terms: Iterable[Term], languages: Languages, report: Report) -> Iterator[Term]:
    first, second = languages
    for term in map(_cleaned, terms):
        if not term.target or not (term.source or term.status is Status.FORBIDDEN):
            report.skip(f"no {NAMES[second if term.source else first]} text", term.line)
        elif "\ufffd" in term.source + term.target:
            report.skip("characters lost in an earlier conversion", term.line)
        elif may_be_term(term.source, first) and may_be_term(term.target, second):
            yield term
        elif could_be(term.target, first) and could_be(term.source, second):
            report.note("some rows had their sides the other way round, and were swapped")
            yield term._replace(source=term.target, target=term.source)
        else:
            language = second if may_be_term(term.source, first) else first
            report.skip(f"not in {NAMES[language]}", term.line)


def write_glossary(
    entries: Iterable[GlossaryEntry],
    path: Path | str,
    languages: Languages,
    format: str | None = None,
    *,
    with_spellings: bool = False,
) -> None:
    """Write entries as TBX, CSV or xlsx, by `format` or else by the file's suffix."""
    check_languages(languages)
    name = format_named(format or Path(path).suffix)
    if name not in _WRITTEN_FORMATS:
        raise InputError(f"cannot write {path}: a glossary can be {', '.join(_WRITTEN_FORMATS)}")
    with replace_file(path) as stream:
        if name == "tbx":
            tbx.write_entries(entries, languages, stream)
        else:
            header = [*(NAMES[code] for code in languages), *_EXPORTED_HEADINGS]
            header += ["Spellings"] * with_spellings
            module = import_module(f"yakugo.formats.{TABLE_MODULES[name]}")
            module.write_table(header, (_cells(entry)[: len(header)] for entry in entries), stream)


def _cells(entry: GlossaryEntry) -> list[str | int]:
    conditions = "\n".join(entry.conditions)
    examples = "\n".join(f"{source} → {target}" for source, target in entry.examples)
    pos = entry.pos or ""
    notes = [entry.layer, examples, listed_spellings(entry.spellings)]
    return [entry.source, entry.target, pos, conditions, entry.support, *notes]
