"""Reading and writing glossaries."""

from collections.abc import Iterable, Iterator
from importlib import import_module
from itertools import chain
from pathlib import Path

from yakugo.errors import InputError
from yakugo.formats import tbx
from yakugo.formats.cleaning import clean_text
from yakugo.formats.columns import find_columns, take_sample
from yakugo.formats.detection import choose_format, format_named
from yakugo.formats.inputs import Input, name_of
from yakugo.formats.languages import check_languages, could_be
from yakugo.formats.pairs import RecordFile, are_swapped
from yakugo.formats.records import (
    GlossaryEntry,
    Languages,
    Pair,
    Report,
    Table,
    Term,
    listed_spellings,
)
from yakugo.formats.replacing import replace_file
from yakugo.formats.review_sheets import refusing_sheets
from yakugo.formats.tables import TABLE_MODULES, from_tables
from yakugo.languages import LANGUAGES, NAMES, language_of

GlossaryFile = RecordFile[Term]

_POS_LABELS = {
    "noun": "n nouns propernoun 名詞 名 固有名詞 名词",
    "verb": "v vt vi verbs 動詞 動 他動詞 自動詞 动词",
    "adjective": "a adj adjectives 形容詞 形 形容動詞 形容词",
    "adverb": "adv adverbs 副詞 副 副词",
}
_POS_BY_LABEL = {
    label: pos for pos, labels in _POS_LABELS.items() for label in (pos, *labels.split())
}
_WRITTEN_FORMATS = ("tbx", "csv", "xlsx")
_EXPORTED_HEADINGS = ("Part of speech", "Conditions", "Support", "Layer", "Examples")


def read_glossary(
    path: Path | str,
    languages: Languages,
    *,
    encoding: str | None = None,
    format: str | None = None,
) -> GlossaryFile:
    """Read the terms of a TBX, CSV, TSV, xlsx or JSON Lines file."""
    check_languages(languages)

    def read(report: Report) -> Iterator[Term]:
        source = Input(path, encoding, languages, report)
        name = choose_format(source, format, ["tbx", *TABLE_MODULES], "a glossary")
        if name == "tbx":
            return _usable(map(_cleaned, tbx.read_terms(source, languages)), languages, report)
        return from_tables(source, name, lambda table: _table_terms(table, source, languages))

    return RecordFile(name_of(path), "term", read)


def _table_terms(table: Table, source: Input, languages: Languages) -> Iterator[Term]:
    table = table._replace(rows=refusing_sheets(table.rows, source.name))
    columns, rows = find_columns(table, source, languages)
    sample = take_sample(rows)
    pairs = [
        Pair(clean_text(a), clean_text(b), line) for a, b, line, *_ in map(columns.pair, sample)
    ]
    swapped = are_swapped(pairs, source.name, languages, source.report)

    def terms() -> Iterator[Term]:
        for row in chain(sample, rows):
            one, other, line, *_ = columns.pair(row)
            pos, note = columns.cell(row, "pos"), columns.cell(row, "note")
            if not columns.roles:
                # Without a header, what follows the terms is a part of speech or a comment.
                rest = row.cells[max(columns.source, columns.target) + 1 :]
                pos = next((cell for cell in rest if _label(cell) in _POS_BY_LABEL), "")
                note = "; ".join(cell for cell in rest if cell.strip() and cell != pos)
            if tbx.BARRED.search(columns.cell(row, "status")):
                source.report.skip(tbx.BARRED_REASON, line)
            else:
                one, other = (other, one) if swapped else (one, other)
                yield _cleaned(Term(one, other, pos, note, line))

    return _usable(terms(), languages, source.report)


def _label(cell: str) -> str:
    return clean_text(cell).lower().strip(".()（）").replace(" ", "")


def _cleaned(term: Term) -> Term:
    label = term.pos or ""
    pos = _POS_BY_LABEL.get(_label(label), clean_text(label).lower()) or None
    return Term(clean_text(term.source), clean_text(term.target), pos, term.note.strip(), term.line)


def _usable(terms: Iterable[Term], languages: Languages, report: Report) -> Iterator[Term]:
    first, second = languages
    for term in terms:
        if not term.source or not term.target:
            report.skip(f"no {NAMES[second if term.source else first]} text", term.line)
        elif "\ufffd" in term.source + term.target:
            report.skip("characters lost in an earlier conversion", term.line)
        elif _fits(term.source, first) and _fits(term.target, second):
            yield term
        elif could_be(term.target, first) and could_be(term.source, second):
            report.note("some rows had their sides the other way round, and were swapped")
            yield term._replace(source=term.target, target=term.source)
        else:
            report.skip(
                f"not in {NAMES[second if _fits(term.source, first) else first]}", term.line
            )


def _fits(term: str, language: str) -> bool:
    """Any language may keep a name or a sign as it is: PDF is PDF in Japanese too."""
    return could_be(term, language) or not any(
        could_be(term, code) for code in LANGUAGES if not language_of(code).is_latin
    )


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
