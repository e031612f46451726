"""JSON Lines of objects or arrays, and also one JSON array of them."""

import json
import re
from collections.abc import Iterator
from itertools import chain, islice

from yakugo.formats.inputs import LINE_END, Input
from yakugo.formats.limits import MAX_LINE_LENGTH, MAX_NESTING
from yakugo.formats.records import Row, Table

_SAMPLE_RECORDS = 50
_SPREAD_OVER_LINES = re.compile(r"\[\s*[\[{]|[\[{][ \t]*[\r\n]")
_BETWEEN_RECORDS = re.compile(r"[\s,\]]*")

# A record's texts by their keys, and its line. A nested object's keys follow its own.
_Record = tuple[dict[str, str], int]


def read_tables(source: Input) -> Iterator[Table]:
    whole = _SPREAD_OVER_LINES.match(source.opening())
    records = _array_records(source) if whole else _line_records(source)
    sample = list(islice(records, _SAMPLE_RECORDS))
    keys = list(dict.fromkeys(key for fields, _ in sample for key in fields))
    rows = (
        Row([fields.get(key, "") for key in keys], line) for fields, line in chain(sample, records)
    )
    yield Table(rows, headings=keys)


def _line_records(source: Input) -> Iterator[_Record]:
    decoder = json.JSONDecoder(strict=False, parse_int=str)
    for number, line in enumerate(source.lines(), 1):
        try:
            value = decoder.decode(line)
        except ValueError:
            source.report.skip("not valid JSON" if line.strip() else "empty row", number)
        except RecursionError:
            raise source.too_deep(number) from None
        else:
            yield dict(_fields(value, "", 0, source, number)), number


def _array_records(source: Input) -> Iterator[_Record]:
    decoder = json.JSONDecoder(strict=False, parse_int=str)
    text = LINE_END.sub("\n", source.text())
    position = text.index("[") + 1 if text.lstrip().startswith("[") else 0
    line, counted = 1, 0
    while (gap := _BETWEEN_RECORDS.match(text, position)) and gap.end() < len(text):
        line, counted = line + text.count("\n", counted, gap.end()), gap.end()
        try:
            value, position = decoder.raw_decode(text, gap.end())
        except json.JSONDecodeError as error:
            raise source.error(error.lineno, f"not valid JSON: {error.msg}") from None
        except RecursionError:
            raise source.too_deep(line) from None
        if position - counted > MAX_LINE_LENGTH:
            raise source.too_long(line)
        yield dict(_fields(value, "", 0, source, line)), line


def _fields(
    value: object, key: str, depth: int, source: Input, line: int
) -> Iterator[tuple[str, str]]:
    if depth > MAX_NESTING:
        raise source.too_deep(line)
    if isinstance(value, dict | list):
        for name, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _fields(inner, f"{key[:80]} {name}", depth + 1, source, line)
    elif isinstance(value, str):
        yield key, value
