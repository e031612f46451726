"""Reading every table of a file, whichever format holds them."""

from collections.abc import Callable, Iterator
from importlib import import_module
from typing import TypeVar

from yakugo.formats.inputs import Input
from yakugo.formats.records import AsideError, Table, WrongContentError

#: Each module has `read_tables`, and is imported on use.
TABLE_MODULES = {
    "tsv": "delimited",
    "csv": "delimited",
    "text": "delimited",
    "xlsx": "xlsx",
    "jsonl": "jsonl",
}

_Record = TypeVar("_Record")


def from_tables(
    source: Input, format: str, read: Callable[[Table], Iterator[_Record]]
) -> Iterator[_Record]:
    """Yield the records of each table. A sheet that holds something else is left out."""
    refusals, found = [], False
    for table in import_module(f"yakugo.formats.{TABLE_MODULES[format]}").read_tables(source):
        try:
            for record in read(table):
                found = True
                yield record
        except WrongContentError as refusal:
            refusals.append(refusal)
            is_aside = isinstance(refusal, AsideError)
            cause = "is a revision history or notes" if is_aside else "is not in these languages"
            source.report.note(f"sheet {table.name!r} {cause}, and was left out")
    if refusals and not found:
        raise min(refusals, key=lambda refusal: isinstance(refusal, AsideError))
