"""Excel workbooks, through openpyxl."""

import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any, BinaryIO

from openpyxl import Workbook, load_workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ERROR_CODES
from openpyxl.styles import Font
from openpyxl.utils import column_index_from_string, get_column_letter

from yakugo.errors import InputError
from yakugo.formats.inputs import Input
from yakugo.formats.limits import MAX_PACKING_RATIO, MAX_WORKBOOK_SIZE, MIB, PACKING_WINDOW
from yakugo.formats.records import Row, Table
from yakugo.formats.xml_reading import read_units
from yakugo.formats.xml_writing import allowed_in_xml

_MAX_ROWS = 1_048_576
_COLUMN_WIDTH = 24
_MERGED_DOWN = re.compile(r"([A-Z])([0-9]{1,7}):\1([0-9]{1,7})")
_ESCAPED_CONTROL = re.compile("_x00([01][0-9A-F])_")
# What openpyxl and the zip and XML readers under it raise for a damaged workbook.
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, SyntaxError),
    *(LookupError, ValueError, TypeError, AttributeError, OverflowError),
)


def read_tables(source: Input) -> Iterator[Table]:
    """Yield each visible sheet."""
    stream = io.BytesIO()
    for chunk in source.chunks():
        if stream.write(chunk) and stream.tell() > MAX_WORKBOOK_SIZE:
            raise _too_large(source)
    with _reading(source), warnings.catch_warnings(action="ignore"):
        merged = _scan(stream, source)
        workbook = load_workbook(stream, read_only=True, data_only=True, keep_links=False)
    for sheet in workbook.worksheets:
        if sheet.sheet_state == "visible":
            # openpyxl does not give a sheet's merged cells unless it holds the sheet whole.
            part = getattr(sheet, "_worksheet_path", "")
            yield Table(_rows(sheet, source), sheet.title, merged=merged.get(part, ()))
        else:
            source.report.note(f"sheet {sheet.title!r} is hidden, and was left out")


@contextmanager
def _reading(source: Input) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise InputError(f"{source.name} is damaged, or is not an xlsx workbook") from None


def _too_large(source: Input) -> InputError:
    return InputError(
        f"{source.name} unpacks to over the limit of {MAX_WORKBOOK_SIZE // MIB:,} MiB or"
        f" {MAX_PACKING_RATIO} times its size; save it as CSV"
    )


def _scan(stream: io.BytesIO, source: Input) -> dict[str, list[tuple[int, int, int]]]:
    """Check sizes, entities and nesting, as openpyxl does not. Return each part's merged cells."""
    merged: dict[str, list[tuple[int, int, int]]] = {}
    with zipfile.ZipFile(stream) as archive:
        # zipfile never unpacks more than a member's stated size.
        members = archive.infolist()
        allowed = max(stream.getbuffer().nbytes * MAX_PACKING_RATIO, PACKING_WINDOW)
        if sum(member.file_size for member in members) > min(allowed, MAX_WORKBOOK_SIZE):
            raise _too_large(source)
        for member in members:
            if member.filename.endswith((".xml", ".rels")) and "customXml" not in member.filename:
                with archive.open(member) as part:
                    chunks = iter(partial(part.read, MIB), b"")
                    for unit in read_units(source, ["row", "si", "mergeCell"], chunks):
                        if cells := _MERGED_DOWN.fullmatch(unit.get("ref")):
                            column = column_index_from_string(cells[1]) - 1
                            place = column, int(cells[2]), int(cells[3])
                            merged.setdefault(member.filename, []).append(place)
    return merged


def _rows(sheet: Any, source: Input) -> Iterator[Row]:
    sheet.reset_dimensions()  # many programs state them wrongly
    rows = sheet.iter_rows(values_only=True)
    for number in range(1, _MAX_ROWS + 2):
        # openpyxl warns of each feature that it does not keep, such as data validation.
        with _reading(source), warnings.catch_warnings(action="ignore"):
            values = next(rows, None)
        if values is None:
            return
        yield Row([_text_of(value) for value in values], number)
    raise InputError(f"{source.name} has a sheet of over Excel's limit of {_MAX_ROWS:,} rows")


def _text_of(value: object) -> str:
    if value is None or value in ERROR_CODES:
        return ""
    return _ESCAPED_CONTROL.sub(lambda match: chr(int(match[1], 16)), str(value))


def write_table(header: Sequence[str], rows: Iterable[Sequence[str | int]], to: BinaryIO) -> None:
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet("Glossary")
    sheet.freeze_panes = "A2"
    for index in range(len(header)):
        sheet.column_dimensions[get_column_letter(index + 1)].width = _COLUMN_WIDTH

    def cell_of(value: str | int, heading: bool = False) -> Any:
        if isinstance(value, int):
            return value
        cell = WriteOnlyCell(sheet, allowed_in_xml(value))
        # Text, even if it starts with "=", and even after someone edits it.
        cell.data_type = "s"
        if value.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True
        if heading:
            cell.font = Font(bold=True)
        return cell

    sheet.append([cell_of(heading, True) for heading in header])
    for row in rows:
        sheet.append([cell_of(value) for value in row])
    # Saving to memory first keeps a full disk from leaving a half-closed archive behind.
    packed = io.BytesIO()
    workbook.save(packed)
    to.write(packed.getbuffer())
