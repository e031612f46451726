"""The quick reading of the system dictionary's patterns agrees with the full one."""

from dataclasses import astuple

import pytest

from yakugo.dictionary.shipped import system_folder
from yakugo.pairs import LanguagePair
from yakugo.patterns.acquired import AcquiredFile
from yakugo.patterns.reading import read_patterns

PAIR = LanguagePair("en", "ja")
AWKWARD = (
    "# A comment\n\n^Mr. X:NP left. = Xさんが去った\nan \\X ray of Y = Yのレントゲン  # 2 pairs\n"
)


@pytest.mark.parametrize(
    "text",
    [AWKWARD, (system_folder(PAIR) / "system.patterns").read_text(encoding="utf-8")],
    ids=["awkward", "shipped"],
)
def test_both_readings_give_the_same_patterns(text):
    quick, full = AcquiredFile(text, "a file"), read_patterns(text, "a file", PAIR)
    assert quick.terminals() == full.terminals()
    for number in range(0, len(full.patterns), len(full.patterns) // 200 + 1):
        assert astuple(quick.pattern(number)) == astuple(full.pattern(number))
