"""Reading the notation and the short form."""

import re
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from yakugo.pairs import LanguagePair
from yakugo.patterns.notation import Feature, NotationError, Symbol
from yakugo.patterns.reading import read_patterns

FIGURE_2 = Path(__file__).with_name("figure_2.patterns").read_text(encoding="utf-8")


def read(text):
    return read_patterns(text, "mine.patterns", LanguagePair("en", "ja"))


def test_the_papers_figures():
    file = read(FIGURE_2)
    assert [p.priority for p in file.patterns] == ["", "", "", "+", *[""] * 5, "-*", "", ""]
    assert file.feature_table["VP"] == ("personNum", "conjugation", "sSem")
    second, ninth = file.patterns[1], file.patterns[8]
    assert second.line == 4
    assert second.source.symbols == (
        Symbol("play", 0, (Feature("pos", ("v",)),), is_head=True),
        Symbol("NP", 1, (Feature("sem", ("sport", "game")),)),
    )
    assert ninth.source.symbols[0].features[0] == Feature("sem", variable="SEM")
    assert ninth.target.features == (Feature("sentenceType", ("main",)),)


def test_a_negated_feature_and_a_quoted_word():
    [pattern] = read('[en:N "a;b":pos!=v|adj] [ja:N "[\\"]"];').patterns
    assert pattern.source.symbols == (Symbol("a;b", 0, (Feature("pos", ("v", "adj"), True),)),)
    assert pattern.target.symbols[0].text == '["]'


@pytest.mark.parametrize(
    ("line", "source", "target"),
    [
        ("hard disk = ハードディスク", ["hard disk"], ["ハードディスク"]),
        ("hard disk\tハードディスク  # a note", ["hard disk"], ["ハードディスク"]),
        ("The following is X. → 次にXを示す。", ["The following is", 1], ["次に", 1, "を示す"]),
        ("following is ～ => 次に～を示します", ["following is", 1], ["次に", 1, "を示します"]),
        ("swap X for Y -> YとXを交換する", ["swap", 1, "for", 2], [2, "と", 1, "を交換する"]),
        ("X-ray=X線", ["X-ray"], ["X線"]),
        ("\\X axis = X軸", ["X axis"], ["X軸"]),
        ("C# = シーシャープ", ["C#"], ["シーシャープ"]),
        ("50% off = 半額", ["50% off"], ["半額"]),
    ],
)
def test_the_short_form(line, source, target):
    [pattern] = read(line).patterns
    sides = pattern.source, pattern.target
    assert [[s.link or s.text.strip() for s in side.symbols] for side in sides] == [source, target]


def test_a_slot_may_name_its_category_and_concepts():
    [pattern] = read("+ play X:NP:sport|game = Xをする").patterns
    assert pattern.priority == "+"
    assert pattern.source.symbols[1] == Symbol("NP", 1, (Feature("sem", ("sport", "game")),))


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("[en:N dog] [ja:N 犬]", 1, 20, "expected ';'"),
        ("\n\n[en:N dog] [fr:N chien];", 3, 12, "expected '[ja:'"),
        ("[en:N dog:pos] [ja:N 犬];", 1, 14, "expected '=' or '!='"),
        ("[en:N dog:pos=] [ja:N 犬];", 1, 15, "expected a value"),
        ("[en:VP pat [1:NP]]\n  [ja:VP なでる];", 1, 12, "link 1 is on one side only"),
        ("[en:VP pat]\n  [ja:VP [2:NP]];", 2, 10, "link 2 is on one side only"),
        ("[en:VP [1:N] [1:N]] [ja:VP [1:N]];", 1, 14, "used twice"),
        ("[en:VP a:* b:*] [ja:VP 甲];", 1, 12, "only one head"),
        ("[en:VP:sem={S} pat] [ja:VP なでる];", 1, 1, "gives {S} a value"),
        ("[en:N] [ja:N 犬];", 1, 1, "source side is empty"),
        ("+-[en:N dog] [ja:N 犬];", 1, 1, "a priority is"),
        ("[en:N dog", 1, 10, "the end of the file"),
        ("# terms\nhard disk", 2, 10, "expected '='"),
        ("hard disk =", 1, 10, "no translation"),
        ("take X apart = 分解する", 1, 6, "X is not in the translation"),
        ("X and X = XとX", 1, 7, "used twice"),
        ("X Y = YとX", 1, 1, "needs a word"),
        ("NP = { sem };\nVP = { sem", 2, 11, "expected ';'"),
    ],
)
def test_a_fault_is_named_with_its_line_and_column(text, line, column, cause):
    place = f"mine.patterns, line {line}, column {column}: "
    with pytest.raises(NotationError, match=f"{place}.*{re.escape(cause)}"):
        read(text)


@given(st.integers(0, len(FIGURE_2)), st.integers(0, 3), st.text('[]:;*{}=|!"X1 \n#+-', max_size=3))
def test_any_edit_is_read_or_gets_a_notation_error(place, cut, inserted):
    with suppress(NotationError):
        file = read(FIGURE_2[:place] + inserted + FIGURE_2[place + cut :])
        for pattern in file.patterns:
            source, target = (
                {s.link for s in side.symbols} for side in (pattern.source, pattern.target)
            )
            assert source - {0} == target - {0}
