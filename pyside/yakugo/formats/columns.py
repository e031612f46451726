"""Finding the two languages' columns in a table, by its header or by script."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, permutations
from statistics import fmean
from typing import TypeVar

from yakugo.formats.cleaning import clean_text
from yakugo.formats.inputs import Input
from yakugo.formats.languages import LANGUAGE_BY_ALIAS, could_be, mean_likelihood
from yakugo.formats.limits import MAX_LINE_LENGTH
from yakugo.formats.records import Languages, Pair, Row, Table, WrongContentError
from yakugo.languages import NAMES, language_of

_HEADINGS = {
    "source": "source src original input 原文 原語 翻訳元 ソース 源语言",
    "target": "target tgt trg translation translated output 訳 訳文 訳語 翻訳 翻訳文 対訳 翻訳先"
    " ターゲット 译文 翻译 орчуулга",
    "pos": "pos part speech partofspeech 品詞 词性",
    "note": "note notes comment comments remarks definition description explanation context"
    " 備考 注 メモ コメント 説明 定義 备注",
    "status": "status ステータス 状態",
    "other": "id no key index number author credit credits date"
    " conditions support layer examples 番号",
    # Words that add nothing to a heading such as "English sentence (US)".
    "": "text sentence sentences segment string term terms word phrase language lang of us gb uk"
    " tw hk hans hant cyrl simplified traditional 文 例文 用語 単語 テキスト хэл",
}
_ROLE_BY_WORD = {
    **{word: role for role, words in _HEADINGS.items() for word in words.split()},
    **LANGUAGE_BY_ALIAS,
}
_OTHER_LANGUAGES = re.compile(
    "(?:fr|de|es|it|pt|ru|ko|nl|pl|vi)(?:[-_][a-z]{2})?"
    "|french|german|spanish|italian|portuguese|russian|korean|dutch|polish|vietnamese"
)
_SAMPLE_ROWS = 200
_TITLE_ROWS = 20
_MAX_COLUMNS = 40
_JUDGED_LENGTH = 500
_CODE_LIKE = re.compile(r"[\d_#@/\\=]|\w\.\w")

_Item = TypeVar("_Item", Row, Pair)


@dataclass(frozen=True)
class Columns:
    """Where a table keeps each side, and the role that its header gives each column."""

    source: int
    target: int
    roles: Sequence[str | None] = field(default_factory=tuple)

    def cell(self, row: Row, role: str) -> str:
        cells = (cell for cell, own in zip(row.cells, self.roles, strict=False) if own == role)
        return next(filter(None, cells), "")

    def pair(self, row: Row) -> Pair:
        cells, width = row.cells, len(row.cells)
        return Pair(
            cells[self.source] if self.source < width else "",
            cells[self.target] if self.target < width else "",
            row.line,
        )


def role_of(heading: str) -> str | None:
    """Return the language or role that a cell names, "" for a bare "text", None for data.

    >>> [role_of(cell) for cell in ("Source (en-US)", "訳文", "Text", "Speak English.")]
    ['en', 'target', '', None]
    """
    heading = clean_text(heading[:80]).lower()
    if _OTHER_LANGUAGES.fullmatch(heading):
        return "foreign"
    roles = [_ROLE_BY_WORD.get(word) for word in re.findall(r"[^\W\d_]+", heading)]
    if not roles or None in roles or heading.endswith(("。", "!", "?", "！", "？")):
        return None
    side_roles = (*NAMES, "source", "target", "")
    aside = [role for role in roles if role not in side_roles]
    return next(iter(aside or [role for role in roles if role in NAMES] or filter(None, roles)), "")


def take_sample(items: Iterator[_Item]) -> list[_Item]:
    """Take the first rows or pairs, to judge the rest by."""
    sample, length = [], 0
    for item in items:
        sample.append(item)
        length += sum(map(len, item.cells if isinstance(item, Row) else item[:2]))
        if len(sample) == _SAMPLE_ROWS or length > 4 * MAX_LINE_LENGTH:
            break
    return sample


def find_columns(
    table: Table, source: Input, languages: Languages
) -> tuple[Columns, Iterator[Row]]:
    """Return a table's columns, and its rows without title, header and empty rows."""
    filled = _filled(table.rows, source)
    sample = take_sample(filled)
    if not sample:
        return Columns(0, 1), iter(())
    if all(len(row.cells) < 2 for row in sample):
        raise WrongContentError(
            f"{source.name}, line {sample[0].line}: only one column; put a tab between a text and"
            " its translation, or give two files with --source-file and --target-file"
        )
    if table.headings:
        roles = [role_of(heading) for heading in table.headings[:_MAX_COLUMNS]]
        return _choose(sample, roles, source, languages), chain(sample, filled)
    index = _header_index(sample, languages)
    if index is None:
        return _choose(sample, (), source, languages), chain(sample, filled)
    header, body = sample[index], sample[index + 1 :]
    for row in sample[:index]:
        source.report.skip("title", row.line)
    source.report.skip("header", header.line)
    roles = [role_of(cell) for cell in header.cells[:_MAX_COLUMNS]]
    columns = _choose(body, roles, source, languages)
    return columns, _without_header(chain(body, filled), header, source)


def _filled(rows: Iterable[Row], source: Input) -> Iterator[Row]:
    for row in rows:
        if any(map(str.strip, row.cells)):
            yield row
        else:
            source.report.skip("empty row", row.line)


def _without_header(rows: Iterable[Row], header: Row, source: Input) -> Iterator[Row]:
    for row in rows:
        if row.cells == header.cells:  # files that were joined
            source.report.skip("header", row.line)
        else:
            yield row


def _header_index(sample: Sequence[Row], languages: Languages) -> int | None:
    data_rows = 0
    for index, row in enumerate(sample[:_TITLE_ROWS]):
        cells = [clean_text(cell[:_JUDGED_LENGTH]) for cell in row.cells[:_MAX_COLUMNS]]
        roles = [role_of(cell) for cell in cells]
        named = [role for role in roles if role is not None]
        is_pair = any(
            could_be(one, languages[0]) and could_be(other, languages[1])
            for one, other in permutations(filter(None, cells), 2)
        )
        # Tatoeba's exports have "eng" and "jpn" in every row.
        repeated = any(
            sum(
                role is not None and a == b
                for role, a, b in zip(roles, row.cells, r.cells, strict=False)
            )
            > 1
            and r.cells != row.cells
            for r in sample[index + 1 : index + 2]
        )
        # A glossary may well translate "comment" as コメント, or "English" as 英語.
        distinct = len(set(named)) > 1 or not is_pair
        certain = set(languages) <= set(named) or {"source", "target"} <= set(named)
        if len(named) > 1 and distinct and not repeated and (certain or not data_rows):
            return index
        data_rows += is_pair
        if data_rows > 2:
            break
    return None


def _choose(
    sample: Sequence[Row], roles: Sequence[str | None], source: Input, languages: Languages
) -> Columns:
    first, second = languages
    if first in roles and second in roles:
        return _noted(Columns(roles.index(first), roles.index(second), roles), source, languages)
    width = min(max((len(row.cells) for row in sample), default=2), _MAX_COLUMNS)
    table = [
        [clean_text(row.cells[i][:_JUDGED_LENGTH]) if i < len(row.cells) else "" for row in sample]
        for i in range(max(width, len(roles), 2))
    ]
    named = dict(enumerate(roles))
    sides = [i for i, role in named.items() if role in (*languages, "source", "target")]
    unnamed = [i for i in range(len(table)) if not named.get(i)]
    candidates = sides if len(sides) > 1 else sorted(sides + unnamed)
    if len(candidates) < 2:
        if {"foreign", *NAMES} & set(roles):
            raise WrongContentError(
                f"{source.name}: the header does not name {NAMES[first]} and {NAMES[second]}"
                " columns; choose the languages with --pair"
            )
        candidates = list(range(len(table)))
    fits = {(i, code): _fit(table[i], code) for i in candidates for code in languages}
    scores = {
        (i, j): (fits[i, first] + 0.01) * (fits[j, second] + 0.01) * _agreement(table[i], table[j])
        for i, j in permutations(candidates, 2)
    }
    # Of columns that do about as well, the leftmost are the text, and the rest are remarks on it.
    good = [key for key, score in scores.items() if score >= 0.8 * max(scores.values())]
    chosen = min(good, key=lambda key: (sum(key), -scores[key]))
    return _noted(Columns(*chosen, roles), source, languages)


def _noted(columns: Columns, source: Input, languages: Languages) -> Columns:
    if (columns.source, columns.target) != (0, 1):
        source.report.note(
            f"{NAMES[languages[0]]} is in column {columns.source + 1}"
            f" and {NAMES[languages[1]]} in column {columns.target + 1}"
        )
    return columns


def _fit(cells: Sequence[str], language: str) -> float:
    """Rate a column as text in a language: ids and credits look like code, and labels repeat."""
    filled = [cell for cell in cells if cell]
    if not filled:
        return 0.0
    words = " ".join(filled).split()
    is_latin = language_of(language).is_latin
    prose = 1 - 0.9 * fmean(bool(_CODE_LIKE.search(w)) for w in words) if is_latin else 1
    variety = len(set(filled)) / len(cells)
    return mean_likelihood(filled, language) * prose * (0.3 + 0.7 * variety)


def _agreement(left: Sequence[str], right: Sequence[str]) -> float:
    """Rate two columns as translations of each other, by the lengths of their cells."""
    sizes = [(_size(one), _size(other)) for one, other in zip(left, right, strict=True)]
    return 0.3 + fmean([min(pair) / max(pair) for pair in sizes if all(pair)] or [0])


def _size(text: str) -> int:
    """A kana or kanji says about as much as two letters."""
    return len(text) + sum(character > "\u3000" for character in text)
