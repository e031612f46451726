"""The English-Japanese starter corpus is well formed and leaves out the held-out nouns."""

import re
import unicodedata
from collections import Counter
from pathlib import Path

import pytest

STARTER = Path(__file__).parents[2] / "corpora" / "en-ja" / "starter.tsv"
ENGLISH_TAB_JAPANESE = re.compile(r"[A-Z][ -~]*[.?!]\t[ぁ-んァ-ヶー一-龯々、]+[。？！]")


@pytest.fixture(scope="module")
def text():
    # Decoding the bytes keeps a carriage return or a byte order mark visible.
    return STARTER.read_bytes().decode("utf-8")


@pytest.fixture(scope="module")
def lines(text):
    return text.removesuffix("\n").split("\n")


def test_each_line_is_an_english_sentence_a_tab_and_a_japanese_sentence(lines):
    assert [line for line in lines if not ENGLISH_TAB_JAPANESE.fullmatch(line)] == []


def test_text_is_normalised_and_ends_in_a_newline(text):
    assert unicodedata.is_normalized("NFC", text)
    assert text.endswith("\n")


def test_there_are_at_least_500_pairs(lines):
    assert len(lines) >= 500


@pytest.mark.parametrize("column", [0, 1], ids=["english", "japanese"])
def test_no_sentence_occurs_twice(lines, column):
    counts = Counter(line.split("\t")[column] for line in lines)
    assert [sentence for sentence, count in counts.items() if count > 1] == []


@pytest.mark.parametrize("noun", ["cello", "rugby", "チェロ", "ラグビー"])
def test_held_out_nouns_do_not_occur(text, noun):
    assert noun not in text.lower()
