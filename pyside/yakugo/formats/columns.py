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
from yakugo.formats.records import AsideError, Languages, Pair, Row, Table, WrongContentError
from yakugo.formats.term_labels import pos_named, status_named
from yakugo.languages import NAMES, language_of

_HEADINGS = {
    "source": "source src original input 原文 原語 翻訳元 ソース 源语言",
    "target": "target tgt trg translation translated output 訳 訳文 訳語 翻訳 翻訳文 対訳 翻訳先"
    " ターゲット 译文 翻译 орчуулга",
    "pos": "pos part speech partofspeech 品詞 词性",
    "note": "note notes comment comments remarks definition description explanation context"
    " 備考 注 メモ コメント 説明 定義 备注",
    "status": "status ステータス 状態 可否 状态",
    "reading": "reading readings kana furigana yomi romaji pinyin pronunciation 読み よみ ヨミ"
    " 読み方 読み仮名 よみがな ふりがな フリガナ かな カナ 発音 ピンイン 拼音",
    "forbidden": "forbidden deprecated prohibited banned avoid ng 禁止 非推奨 禁用",
    "admitted": "admitted allowed synonym synonyms alternative alternatives variant variants"
    " 許容 同義語 別名 同义词",
    "changes": "change changes changelog history 変更内容 改訂内容 更新内容 修正内容"
    " 変更点 変更履歴 改訂履歴 更新履歴 修订内容",
    "other": "id no key index number author credit credits date"
    " conditions support layer examples spellings version revision rev 番号 日付 版"
    " 版数 改訂 改訂日 更新日 担当 担当者",
    # Words that add nothing to a heading such as "English sentence (US)".
    "": "text sentence sentences segment string term terms word phrase language lang of us gb uk"
    " tw hk hans hant cyrl simplified traditional 文 例文 用語 単語 テキスト хэл"
    " preferred approved usage 推奨 使用 表記 語 の 术语",
}
_ROLE_BY_WORD = {
    **{word: role for role, words in _HEADINGS.items() for word in words.split()},
    **LANGUAGE_BY_ALIAS,
}
_OTHER_LANGUAGES = re.compile(
    "(?:fr|de|es|it|pt|ru|ko|nl|pl|vi)(?:[-_][a-z]{2})?"
    "|french|german|spanish|italian|portuguese|russian|korean|dutch|polish|vietnamese"
)
_DO_NOT_USE = re.compile(r"\b(?:do not|don't) use\b")
# Japanese and Chinese join a heading's words: 日本語ステータス, 禁止用語.
_UNSPACED_WORD = re.compile(
    "|".join(sorted((w for w in _ROLE_BY_WORD if w > "\u3000"), key=len, reverse=True))
    + r"|[^\W\d_\u3000-\u9fff]+|[^\W\d_]"
)
_ASIDE_SHEET = re.compile(
    r"(?:(?:revision|version|change|update|document) ?)?(?:history|log)|revisions?|changes|read ?me"
    r"|cover|legend|instructions|.{0,4}履歴|表紙|目次|凡例|使い方|(?:修订|变更|更新)(?:记录|历史)"
)
_ONLY_HIRAGANA = re.compile("[ぁ-ゖー ]+")
_SAMPLE_ROWS = 200
_TITLE_ROWS = 20
MAX_COLUMNS = 40
_JUDGED_LENGTH = 500
_CODE_LIKE = re.compile(r"[\d_#@/\\=]|\w\.\w")

_Item = TypeVar("_Item", Row, Pair)


@dataclass(frozen=True)
class Columns:
    """Where a table keeps each side, and the role that its header gives each column."""

    source: int
    target: int
    roles: Sequence[str | None] = field(default_factory=tuple)
    headings: Sequence[str] = field(default_factory=tuple)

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
    roles = [*map(_ROLE_BY_WORD.get, _words_of(heading))]
    if not roles or None in roles or heading.endswith(("。", "!", "?", "！", "？")):
        return None
    side_roles = (*NAMES, "source", "target", "")
    aside = [role for role in roles if role not in side_roles]
    return next(iter(aside or [role for role in roles if role in NAMES] or filter(None, roles)), "")


def language_named(heading: str) -> str | None:
    """Return the language, or `source` or `target`, that a heading such as "Status (ja)" is for."""
    roles = [*map(_ROLE_BY_WORD.get, _words_of(clean_text(heading[:80]).lower()))]
    return next((role for role in (*NAMES, "source", "target") if role in roles), None)


def _words_of(heading: str) -> list[str]:
    return _UNSPACED_WORD.findall(_DO_NOT_USE.sub("forbidden", heading))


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
    table: Table, source: Input, languages: Languages, *, notes_are_text: bool = True
) -> tuple[Columns, Iterator[Row]]:
    """Return a table's columns, and its rows without title, header and empty rows.

    If `notes_are_text`, a column of notes or ids is taken for a side where no other could be.
    """
    filled = _filled(table.rows, source)
    sample = take_sample(filled)
    if not sample:
        return Columns(0, 1), iter(())
    index = None if table.headings else _header_index(sample, languages)
    headings = (table.headings if index is None else sample[index].cells)[:MAX_COLUMNS]
    roles = [role_of(heading) for heading in headings]
    if len({*languages, "source", "target"} & set(roles)) < 2 and (
        "changes" in roles or _ASIDE_SHEET.fullmatch(clean_text(table.name).lower())
    ):
        raise AsideError(
            f"{source.name} seems to be a revision history or notes; if it is not,"
            f" head its columns {NAMES[languages[0]]} and {NAMES[languages[1]]}"
        )
    if all(len(row.cells) < 2 for row in sample):
        raise WrongContentError(
            f"{source.name}, line {sample[0].line}: only one column; put a tab between a text and"
            " its translation, or give two files with --source-file and --target-file"
        )
    body = sample if index is None else sample[index + 1 :]
    columns = Columns(*_choose(body, roles, source, languages, notes_are_text), roles, headings)
    if (columns.source, columns.target) != (0, 1):
        source.report.note(
            f"{NAMES[languages[0]]} is in column {columns.source + 1}"
            f" and {NAMES[languages[1]]} in column {columns.target + 1}"
        )
    if index is None:
        return columns, chain(sample, filled)
    for row in sample[:index]:
        source.report.skip("title", row.line)
    source.report.skip("header", sample[index].line)
    return columns, _without_header(chain(body, filled), sample[index], source)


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
        cells = [clean_text(cell[:_JUDGED_LENGTH]) for cell in row.cells[:MAX_COLUMNS]]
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
    sample: Sequence[Row],
    roles: Sequence[str | None],
    source: Input,
    languages: Languages,
    notes_are_text: bool,
) -> tuple[int, int]:
    first, second = languages
    if first in roles and second in roles:
        return roles.index(first), roles.index(second)
    width = min(max((len(row.cells) for row in sample), default=2), MAX_COLUMNS)
    table = [
        [clean_text(row.cells[i][:_JUDGED_LENGTH]) if i < len(row.cells) else "" for row in sample]
        for i in range(max(width, len(roles), 2))
    ]
    named = dict(enumerate(roles))
    sides = [i for i, role in named.items() if role in (*languages, "source", "target")]
    unnamed = [i for i in range(len(table)) if not named.get(i)]
    candidates = sides if len(sides) > 1 else sorted(sides + unnamed)
    if len(candidates) < 2:  # Kana may be all the Japanese there is, and a list only forbidden.
        candidates += [i for i, role in named.items() if role in ("reading", "forbidden")]
    if len(candidates) < 2:
        if not notes_are_text and not {"foreign", *NAMES} - {*languages} & set(roles):
            raise AsideError(
                f"{source.name} has no column of translations, only notes; if it has one,"
                f" head the columns {NAMES[first]} and {NAMES[second]}"
            )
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
    return min(good, key=lambda key: (sum(key), -scores[key]))


def _fit(cells: Sequence[str], language: str) -> float:
    """Rate a column as text in a language: ids and credits look like code, and labels repeat."""
    filled = [cell for cell in cells if cell]
    if not filled:
        return 0.0
    words = " ".join(filled).split()
    is_latin = language_of(language).is_latin
    prose = 1 - 0.9 * fmean(bool(_CODE_LIKE.search(w)) for w in words) if is_latin else 1
    variety = len(set(filled)) / len(cells)
    labels = sum(bool(status_named(cell) or pos_named(cell)) for cell in filled)
    is_aside = all(map(_ONLY_HIRAGANA.fullmatch, filled)) or labels > len(filled) / 2
    return (
        mean_likelihood(filled, language) * prose * (0.1 if is_aside else 1) * (0.3 + 0.7 * variety)
    )


def _agreement(left: Sequence[str], right: Sequence[str]) -> float:
    """Rate two columns as translations of each other, by the lengths of their cells."""
    sizes = [(_size(one), _size(other)) for one, other in zip(left, right, strict=True)]
    return 0.3 + fmean([min(pair) / max(pair) for pair in sizes if all(pair)] or [0])


def _size(text: str) -> int:
    """A kana or kanji says about as much as two letters."""
    return len(text) + sum(character > "\u3000" for character in text)
