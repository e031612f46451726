"""The English to Japanese phrasebook. Its table has a source, then its plain and polite outputs."""

import re
from pathlib import Path

from yakugo import Dictionary
from yakugo.dictionary.shipped import system_folder
from yakugo.pairs import LanguagePair
from yakugo.patterns.phrasebook import Phrasebook

TEXT = (system_folder(LanguagePair("en", "ja")) / "phrasebook.txt").read_text(encoding="utf-8")
TABLE = Path(__file__).with_name("phrasebook.tsv").read_text(encoding="utf-8")
ROWS = [line.split("\t") for line in TABLE.splitlines()]


def test_sentences_in_both_styles(tmp_path):
    sources = [source for source, _, _ in ROWS]
    with Dictionary(tmp_path) as dictionary:
        plain, polite = (
            [each.text for each in dictionary.translate_all(sources, style=style)]
            for style in ("plain", "polite")
        )
    assert [[*row] for row in zip(sources, plain, polite, strict=True)] == ROWS


def test_every_line_is_read_without_a_slip():
    book, lines = Phrasebook(TEXT, "the phrasebook"), set()
    for number, quick in enumerate(book.terminals()):
        pattern = book.pattern(number)
        words = [word.strip() for word in pattern.words]
        assert [word.strip() for word in quick if word.strip()] == words
        assert not re.search(r"[()|:!]", "".join(words)), pattern.written
        assert not any("|" in symbol.text for symbol in pattern.target.symbols), pattern.written
        lines.add(pattern.line)
    assert lines == {n for n, line in enumerate(TEXT.split("\n"), 1) if line[:1] not in ("", "#")}


def test_your_own_pattern_comes_first(tmp_path):
    (tmp_path / "en-ja").mkdir()
    (tmp_path / "en-ja" / "own.patterns").write_text(
        "work overtime = 超過勤務する\n", encoding="utf-8"
    )
    with Dictionary(tmp_path) as dictionary:
        assert dictionary.translate("He worked overtime.").text == "彼は超過勤務した。"


def test_it_is_left_out_with_the_system_dictionary(empty):
    assert "いいね" not in empty.translate("Sounds good.").text
