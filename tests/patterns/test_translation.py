"""Patterns and frame transfer as one translator."""

from pathlib import Path

import pytest

from yakugo import Dictionary, DictionaryError

FIGURE_2 = Path(__file__).with_name("figure_2.patterns")


def with_patterns(dictionary, text):
    (dictionary.path / "en-ja").mkdir(parents=True, exist_ok=True)
    (dictionary.path / "en-ja" / "own.patterns").write_text(text, encoding="utf-8")
    return dictionary


@pytest.fixture(scope="module")
def figure_2(tmp_path_factory):
    dictionary = Dictionary(tmp_path_factory.mktemp("figure"), system=False)
    dictionary.import_file(FIGURE_2)
    return dictionary


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ken plays the piano.", "健はピアノを弾く。"),
        ("Ken plays tennis.", "健はテニスをする。"),
        ("The piano plays.", "ピアノは鳴る。"),
        ("Ken plays.", "健は遊ぶ。"),
        ("Ken played the cello.", "健はチェロを弾いた。"),
        ("Since Ken plays the piano, Ken plays.", "健がピアノを弾くので、健は遊ぶ。"),
    ],
)
def test_figure_2(figure_2, text, expected):
    assert figure_2.translate(text).text == expected


def test_a_subject_of_unknown_meaning_goes_through_the_fallback(empty):
    with_patterns(empty, FIGURE_2.read_text(encoding="utf-8"))
    (empty.path / "en-ja" / "hierarchy.txt").write_text("thing: stone\n")

    def used(text):
        result = empty.translate(text)
        patterns = " ".join(pattern for choice in result.choices for pattern in choice.patterns)
        return result.text[-4:], "-*[en:Sentence" in patterns

    assert used("Ben plays.") == ("は遊ぶ。", True)
    assert used("Ken plays.") == ("は遊ぶ。", False)


PHRASES = """
the following is X = 次にXを示す
take X apart = Xを分解する
make use of X = Xを活用する
feel like X:VP = Xたい気分だ
can't help X:VP = Xずにはいられない
according to X = Xによれば
as soon as X = Xた途端に
be made of X = Xで作られている
how about X? = Xはいかがですか
swap X for Y = XをYと取り替える
tune X:musical_instrument = Xを調律する
solid state drive = 半導体ディスク
good night = お休みなさいませ
"""


@pytest.fixture(scope="module")
def phrases(tmp_path_factory):
    return with_patterns(Dictionary(tmp_path_factory.mktemp("phrases"), system=False), PHRASES)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The following is an old map.", "次に古い地図を示す。"),
        ("The following was my plan.", "次に私の計画を示した。"),
        ("The following is not a map.", "次に地図を示さない。"),
        ("He didn't take the clock apart yesterday.", "彼は昨日時計を分解しなかった。"),
        ("She wants to make use of the garden.", "彼女は庭を活用したい。"),
        ("He felt like swimming.", "彼は泳ぎたい気分だった。"),
        ("He can't help laughing.", "彼は笑わずにはいられない。"),
        ("According to Tom, he ran.", "トムによれば"),
        ("As soon as he sat, she ran.", "彼が座った途端に"),
        ("The desk was made of iron.", "机は鉄で作られていた。"),
        ("How about a banana?", "バナナはいかがですか。"),
        ("He swapped the lamp for a solid state drive.", "を半導体ディスクと取り替えた。"),
        ("He tuned the cello.", "彼はチェロを調律した。"),
        ("He bought two old solid-state drives.", "古い半導体ディスクを"),
        ("Good night.", "お休みなさいませ。"),
    ],
)
def test_a_phrase_is_placed_and_inflected_as_usual(phrases, text, expected):
    assert expected in phrases.translate(text).text


def test_a_phrase_takes_the_style(phrases):
    assert (
        phrases.translate("The following is a map.", style="polite").text == "次に地図を示します。"
    )


@pytest.mark.parametrize(
    "text",
    ["He tuned the engine.", "She took the bus.", "The following day was hot.", "Dogs feel pain."],
)
def test_a_sentence_that_no_pattern_matches_is_as_before(phrases, empty, text):
    assert phrases.translate(text).text == empty.translate(text).text


def test_explain_quotes_the_pattern(phrases):
    explanation = phrases.translate("He took the clock apart.").explain()
    assert "[your own, by pattern]" in explanation
    assert "own.patterns, line 3: take X apart = Xを分解する" in explanation


@pytest.mark.parametrize(
    ("priorities", "expected"),
    [(("", ""), "甲"), (("", "+ "), "乙"), (("- ", ""), "乙"), (("* ", "- "), "乙")],
)
def test_priorities(empty, priorities, expected):
    with_patterns(empty, "{}red tape = 甲\n{}red tape = 乙".format(*priorities))
    assert expected in empty.translate("He hates red tape.").text


def test_a_negated_feature(empty):
    with_patterns(empty, "[en:VP catch:* [1:NP:sem!=animal]] [ja:VP [1:NP] を 捕捉する:*];")
    assert "捕捉した" in empty.translate("He caught the ball.").text
    assert "捕捉" not in empty.translate("He caught the fox.").text


@pytest.mark.parametrize(("table", "matches"), [("", True), ("Pet = { personNum };", False)])
def test_the_feature_table_limits_what_a_head_hands_up(empty, table, matches):
    patterns = (
        "[en:Pet Rex:sem=dog:*] [ja:Pet ポチ];"
        "[en:VP walk [1:Pet:sem=animal]] [ja:VP [1:Pet] を 連れ出す];"
    )
    assert (
        "ポチを連れ出した"
        in with_patterns(empty, patterns + table).translate("He walked Rex.").text
    ) == matches


def test_cyclic_and_ambiguous_patterns_end(empty):
    with_patterns(
        empty,
        "[en:A [1:B:*]] [ja:A [1:B:*]]; [en:B [1:A:*]] [ja:B 又 [1:A:*]]; [en:A la] [ja:A ラ];"
        "[en:A [1:A] [2:A]] [ja:A [1:A] [2:A]];",
    )
    assert empty.translate("la " * 30).text.rstrip("。") == "ラ" * 30


def test_a_slip_in_a_pattern_file_is_named(empty):
    with pytest.raises(DictionaryError, match=r"own\.patterns, line 2, column 10"):
        with_patterns(empty, "dog = 犬\nhard disk").translate("Dogs run.")
