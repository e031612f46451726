"""The sheet in which entries are reviewed: a row for each, with two cells to fill in."""

from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from yakugo.errors import InputError
from yakugo.formats.cleaning import clean_text
from yakugo.formats.detection import choose_format, format_named
from yakugo.formats.inputs import Input
from yakugo.formats.records import Languages, Report, Row, Table, WrongContentError
from yakugo.formats.replacing import replace_file
from yakugo.formats.tables import TABLE_MODULES

_READ_HEADINGS = ("Word", "Part of speech", "Translation", "Verdict", "Replacement")
_HEADINGS = (*_READ_HEADINGS, "Uses", "Doubts", "Rivals", "Examples")
_WRITTEN_FORMATS = ("xlsx", "csv")
_READ_FORMATS = (*_WRITTEN_FORMATS, "tsv", "text")
_TITLE_ROWS = 20


class SheetRow(NamedTuple):
    """The cells of a row, as typed. `place` names the file and the row, for messages."""

    place: str
    word: str
    pos: str
    translation: str
    verdict: str
    replacement: str


def sheet_format(path: Path) -> str:
    """Return the format that a sheet of this name is written in."""
    name = format_named(path.suffix)
    if name not in _WRITTEN_FORMATS:
        raise InputError(f"cannot write {path}: a review sheet can be .xlsx or .csv")
    return name


def write_sheet(rows: Iterable[Sequence[str | int]], path: Path) -> None:
    """Write rows that have a cell for each heading."""
    module = import_module(f"yakugo.formats.{TABLE_MODULES[sheet_format(path)]}")
    with replace_file(path) as stream:
        module.write_table(_HEADINGS, rows, stream)


def read_sheet(
    path: Path, languages: Languages, encoding: str | None
) -> tuple[list[SheetRow], list[str]]:
    """Return the rows of each table that has the headings, and warnings."""
    report = Report()
    source = Input(path, encoding, languages, report)
    name = choose_format(source, None, _READ_FORMATS, "a review sheet")
    rows: list[SheetRow] = []
    refusals, tables = [], 0
    for table in import_module(f"yakugo.formats.{TABLE_MODULES[name]}").read_tables(source):
        tables += 1
        try:
            rows += _rows_of(table, source.name, "row" if name == "xlsx" else "line", tables > 1)
        except WrongContentError as refusal:
            refusals.append(refusal)
            report.note(f"sheet {table.name!r} lacks the headings, and was left out")
    if refusals and len(refusals) == tables:
        raise refusals[0]
    for reason, skipped in report.skipped.items():
        if reason != "header":  # The row may have held a verdict.
            raise source.error(skipped.lines[0], reason)
    return rows, [f"{source.name}: {note}" for note in report.notes]


def refusing_sheets(rows: Iterable[Row], name: str) -> Iterator[Row]:
    """Pass a glossary's rows on. Read as one, a review sheet would make terms of its errors."""
    for row in rows:
        if row.line <= _TITLE_ROWS and None not in _columns(row):
            raise InputError(f"{name} is a review sheet; read it with `yakugo review --import`")
        yield row


def _rows_of(table: Table, name: str, unit: str, is_later_sheet: bool) -> Iterator[SheetRow]:
    where = f"{name}, sheet {table.name!r}" if is_later_sheet else name
    rows = (row for row in table.rows if any(map(str.strip, row.cells)))
    columns = _header_columns(rows, where)
    for row in rows:
        cells = [row.cells[index] if index < len(row.cells) else "" for index in columns]
        if any(map(str.strip, cells)) and _heading(cells[3]) != "verdict":  # Joined sheets.
            yield SheetRow(f"{where}, {unit} {row.line}", *cells)


def _header_columns(rows: Iterator[Row], where: str) -> list[int]:
    """Read on to the header, and return where it has each of the headings that are read."""
    missing = list(_READ_HEADINGS)
    for _, row in zip(range(_TITLE_ROWS), rows, strict=False):
        columns = _columns(row)
        lacking = [name for name, at in zip(_READ_HEADINGS, columns, strict=True) if at is None]
        if not lacking:
            headings = [*map(_heading, row.cells)]
            if twice := [name for name in _READ_HEADINGS if headings.count(name.lower()) > 1]:
                raise InputError(f"{where} has two columns headed {twice[0]}; rename one")
            return [index for index in columns if index is not None]
        missing = min(missing, lacking, key=len)
    raise WrongContentError(
        f"{where} has no column headed {', '.join(missing)};"
        " keep the headings that `yakugo review --export` writes"
    )


def _columns(row: Row) -> list[int | None]:
    places = {_heading(cell): index for index, cell in enumerate(row.cells)}
    return [places.get(name.lower()) for name in _READ_HEADINGS]


def _heading(cell: str) -> str:
    return " ".join(clean_text(cell[:80]).lower().replace("_", " ").replace("-", " ").split())
