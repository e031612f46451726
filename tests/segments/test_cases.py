"""Each row of `cases/segments.tsv` keeps its codes, numbers, punctuation and polarity."""

import re
from pathlib import Path

import pytest

from yakugo import Dictionary

TABLE = Path(__file__).parents[1] / "cases" / "segments.tsv"
ROWS = [line.split("\t") for line in TABLE.read_text(encoding="utf-8").splitlines()]
# Whatever is not in Japanese letters, and a denial.
KEPT = re.compile(r"[!-~°…～]+|(?<=\d)[億年月日時分度]|。|ません|ない")


@pytest.fixture(scope="module")
def system():
    return Dictionary()


def kept(text):
    text = re.sub(r"(?<=%)\d\$", "", text).replace("ない", "ません")
    return sorted(KEPT.findall(text))


@pytest.mark.parametrize(("source", "right"), ROWS)
def test_a_segment_comes_through_whole(system, source, right):
    result = system.translate(source, style="polite")
    assert result.doubts == []
    if right.isascii() and right != source:  # The row describes its translation.
        markup = re.findall(r"%\S*[us@]\b@?|<[^>]+>", source)
        assert sorted(re.findall("|".join(map(re.escape, markup)), result.text)) == sorted(markup)
    else:
        assert kept(result.text) == kept(right), result.text
