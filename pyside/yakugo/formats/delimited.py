"""TSV and CSV.

The `csv` module cannot read them: after a quotation mark that merely begins a sentence it swallows
the rows that follow. Here a cell counts as quoted only if it also closes as a quoted cell does.
"""

import codecs
import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import BinaryIO

from yakugo.formats.inputs import Input
from yakugo.formats.limits import MAX_LINE_LENGTH
from yakugo.formats.records import Row, Table
from yakugo.formats.xml_writing import allowed_in_xml

_DELIMITERS = "\t,;|"
_SAMPLE_LINES = 1000
_MAX_CELL_LINES = 200
_QUOTED = re.compile(r' *"((?:[^"]++|"")*+)(" *)?')
_QUOTED_CELL = re.compile(r'(?<![^\t,;|\n]) *"(?:[^"]++|"")*+"(?= *(?:[\t,;|\n]|$))')
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[\t,;]*')
_OPENING_QUOTES = ("「", "『", "“", "«", "｢")
# Spreadsheets run a cell that starts with one of these, unless an apostrophe comes first.
_FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠]")


def as_text(cell: str) -> str:
    """Guard a cell from being run as a formula; reading takes the guard off again."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def write_table(header: Sequence[str], rows: Iterable[Sequence[str | int]], to: BinaryIO) -> None:
    """Write CSV as Excel expects it: UTF-8 with a byte-order mark, and CRLF."""
    to.write(codecs.BOM_UTF8)
    writer = csv.writer(codecs.getwriter("utf-8")(to))
    for row in chain([header], rows):
        writer.writerow(as_text(allowed_in_xml(str(cell))) for cell in row)


def read_tables(source: Input) -> Iterator[Table]:
    yield Table(_read_rows(source))


def _read_rows(source: Input) -> Iterator[Row]:
    lines = source.lines()
    sample = _take_sample(lines)
    numbered = enumerate(chain(sample, lines), 1)
    if sample and (hint := _EXCEL_HINT.fullmatch(sample[0])):
        delimiter = hint[1]
        source.report.skip("header", next(numbered)[0])
    else:
        delimiter = _likeliest_delimiter(sample)
    width = _usual_width(_outlines(sample), delimiter)[0]
    literal = delimiter == "\t" and _quotes_are_text(sample)
    ahead: deque[tuple[int, str]] = deque()
    while item := (ahead.popleft() if ahead else next(numbered, None)):
        number, line = item
        if literal or '"' not in line:
            cells = line.split(delimiter)
        else:
            cells = _split_quoted(line, delimiter, width, ahead, numbered)
        if delimiter != "\t":
            if len(cells) > width and _was_split_in_a_sentence(cells):
                source.report.skip(f"a {delimiter!r} inside a cell that is not quoted", number)
                continue
            if "'" in line:
                cells = [c[1:] if c[:1] == "'" and _FORMULA.match(c) else c for c in cells]
        yield Row(cells, number)


def _take_sample(lines: Iterator[str]) -> list[str]:
    sample, length = [], 0
    for line in islice(lines, _SAMPLE_LINES):
        sample.append(line)
        if (length := length + len(line)) > MAX_LINE_LENGTH:
            break
    return sample


def _outlines(sample: Sequence[str]) -> list[str]:
    """Return the sample's rows with quoted cells blanked, so that only delimiters remain."""
    outline = _QUOTED_CELL.sub(
        lambda match: match[0] if "\t" in match[0] else "x", "\n".join(sample)
    )
    return [line for line in outline.split("\n") if line.strip()]


def _usual_width(outlines: Sequence[str], delimiter: str) -> tuple[int, int]:
    """Return the commonest number of cells above one, and how many rows have it."""
    widths = Counter(line.count(delimiter) + 1 for line in outlines if delimiter in line)
    return max(widths.items(), key=lambda item: (item[1], -item[0]), default=(1, 0))


def _likeliest_delimiter(sample: Sequence[str]) -> str:
    outlines = _outlines(sample)

    def evidence(delimiter: str) -> tuple[float, int]:
        # Sentences hold commas but not tabs, and their commas are followed by a space.
        rows = sum(delimiter in line for line in outlines)
        tight = sum(line.count(delimiter) > line.count(delimiter + " ") for line in outlines)
        steady = _usual_width(outlines, delimiter)[1]
        return (9 * rows if delimiter == "\t" else rows + tight + steady), delimiter != ","

    return max(_DELIMITERS, key=lambda d: evidence(d) if any(d in o for o in outlines) else (0, 0))


def _quotes_are_text(sample: Sequence[str]) -> bool:
    """Say whether a TSV was written without quoting, which would have doubled inner quotes."""
    text = "\n".join(sample)
    escaped = sum('""' in cell.strip()[1:-1] for cell in _QUOTED_CELL.findall(text))
    rest = re.sub(r'(?<![^\t\n]) *"(?:[^"\t]++|"")*+" *(?![^\t\n])', "", text)
    return sum('"' in line for line in rest.split("\n")) > escaped


def _split_quoted(
    line: str,
    delimiter: str,
    width: int,
    ahead: deque[tuple[int, str]],
    following: Iterator[tuple[int, str]],
) -> list[str]:
    """Split a row, taking further lines from `ahead` only for a cell that closes properly."""
    plain = line.split(delimiter)
    if delimiter == "\t" and '""' not in line and any(c.startswith(_OPENING_QUOTES) for c in plain):
        # "Halt!" beside 「止まれ！」 is speech, unless a comma made a spreadsheet quote it.
        speech = all(c.count('"') % 2 == 0 and (c[:1] != '"' or "," not in c) for c in plain)
        if speech:
            return plain
    cells, position, joined = [], 0, 0
    while position <= len(line):
        text, taken = line, joined
        match = _QUOTED.match(text, position)
        while match and not match[2] and taken < _MAX_CELL_LINES and len(text) < MAX_LINE_LENGTH:
            if taken == len(ahead):
                ahead.extend(islice(following, 1))
            if taken == len(ahead) or (delimiter == "\t" and "\t" in match[1]):
                break
            text, taken = f"{text}\n{ahead[taken][1]}", taken + 1
            if '"' in ahead[taken - 1][1]:
                match = _QUOTED.match(text, position)
        if match and match[2] and text[match.end() : match.end() + 1] in ("", delimiter):
            has_tab = delimiter == "\t" and "\t" in match[1]
            if not (has_tab and (taken > joined or len(plain) == width)):
                cells.append(match[1].replace('""', '"'))
                line, joined, position = text, taken, match.end() + 1
                continue
        end = line.find(delimiter, position)
        end = len(line) if end < 0 else end
        cells.append(line[position:end])
        position = end + 1
    for _ in range(joined):
        ahead.popleft()
    return cells


def _was_split_in_a_sentence(cells: Sequence[str]) -> bool:
    return any(cell[:1] == " " or re.match(r"\d{3}\b", cell) for cell in cells[1:])
