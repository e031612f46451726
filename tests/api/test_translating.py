"""Translating through the `Dictionary` class."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakugo import Dictionary, InputError


def own_rules(dictionary, text):
    (dictionary.path / "en-ja").mkdir(parents=True, exist_ok=True)
    (dictionary.path / "en-ja" / "own.pl").write_text(text, encoding="utf-8")


def test_learn_then_translate(empty):
    empty.learn([("I open the door.", "私がドアを開ける。")])
    result = empty.translate("He opens the window.")
    assert result.text == "彼は窓を開ける。"
    assert result.unknown_words == []
    assert "I open the door. → 私がドアを開ける。" in result.explain()
    assert empty.rules("open")[0].translation == "開ける"


def test_an_unknown_word_is_kept_and_reported(empty):
    result = empty.translate("He bought a florbleck.")
    assert "florbleck" in result.text
    assert result.unknown_words == ["florbleck"]


def test_lines_are_kept(empty):
    first, blank, last = empty.translate("Owls hunt.\r\n\nMoles dig.").text.split("\n")
    assert (first, blank, last) == (
        empty.translate("Owls hunt.").text,
        "",
        empty.translate("Moles dig.").text,
    )


@pytest.mark.parametrize(
    "kept",
    [
        "https://example.org/a?b=1",
        "C:\\new",
        "🐶",
        "𠮷",
        "1 < 2",
        "TCP/IP",
        "%s",
        "{name}",
        "3.14",
    ],
)
def test_what_is_not_language_passes_through(empty, kept):
    assert kept in empty.translate(f"The clerk wrote {kept} on the wall.").text


@pytest.mark.parametrize(
    "text", ['O\'Brien said "hi".', 'a", halt, X = "b', "Bill & Ted 🐶", "'). halt."]
)
def test_text_stays_text(empty, text):
    assert empty.translate(text).source == text
    assert empty.translate("Moles dig.").unknown_words == []


@settings(max_examples=80)
@given(st.text(max_size=40))
def test_any_text_gets_one_line_for_each_of_its_lines(starter, text):
    lines = text.replace("\r\n", "\n").replace("\r", "\n").count("\n")
    result = starter.translate(text)
    assert result.text.count("\n") == lines
    assert result.explain()


def test_a_long_paragraph_is_ordinary_input(starter):
    one = starter.translate("The miller repaired the gate.").text
    assert starter.translate("The miller repaired the gate. " * 2000).text == one * 2000


def test_two_dictionaries_do_not_see_each_other(tmp_path):
    first, second = Dictionary(tmp_path / "first"), Dictionary(tmp_path / "second")
    own_rules(first, "table(interest, 利子).")
    own_rules(second, "table(interest, 興味).")
    texts = [d.translate("The interest grew.").text for d in (first, second, first)]
    assert [text[:2] for text in texts] == ["利子", "興味", "利子"]


def test_twenty_threads_translate_at_once(starter):
    texts = [f"The miller bought {count} lanterns." for count in range(2, 42)]
    with ThreadPoolExecutor(20) as threads:
        together = [result.text for result in threads.map(starter.translate, texts)]
    assert together == [result.text for result in starter.translate_all(texts)]
    assert len(set(together)) == len(texts)


def test_a_long_run_matches_single_lines_and_follows_an_edit_made_midway(tmp_path):
    dictionary = Dictionary(tmp_path)
    own_rules(dictionary, "")
    patterns = tmp_path / "en-ja" / "own.patterns"
    patterns.write_text("take X apart = Xを分解する\n", encoding="utf-8")
    texts = [f"The miller took {count} lanterns apart." for count in range(2, 802)]
    run = dictionary.translate_all(texts)
    before = [next(run).text for _ in range(500)]
    assert before[::50] == [dictionary.translate(text).text for text in texts[:500:50]]
    assert all(text.endswith("分解した。") for text in before)
    patterns.write_text("take X apart = Xをばらばらにする\n", encoding="utf-8")
    assert [result.text[-8:] for result in run] == ["ばらばらにした。"] * 300


def test_an_own_rule_wins_at_once_and_survives_learning(empty):
    empty.learn([("I open the door.", "私がドアを開ける。")])
    assert "開け" in empty.translate("He opened an account.").text
    own_rules(empty, "table(open, 開設する) :- esem(open, object:account).")
    assert "開設した" in empty.translate("He opened an account.").text
    empty.learn([("She opened an account.", "彼女は口座を開いた。")])
    assert "開設した" in empty.translate("He opened an account.").text
    assert "開設" not in empty.translate("He opened a gate.").text


def test_a_users_concept_serves_in_a_condition(empty):
    own_rules(empty, "table(launch, 起動する) :- esem(launch, object:our_product).")
    (empty.path / "en-ja" / "concepts.txt").write_text("our_product: florbleck, browser\n")
    assert "起動" in empty.translate("He launched the florbleck.").text
    assert "起動" not in empty.translate("He launched the rocket.").text


@pytest.mark.parametrize(
    ("term", "text", "matches"),
    [
        ("hard disk", "He replaced two hard disks.", True),
        ("hard disk", "The hard-disk broke.", True),
        ("user interface", "She likes the new user interface design.", True),
        ("point of sale", "They moved the old point of sale.", True),
        ("Settings", "Open the settings.", True),
        ("gearbox", "We sell the Gearbox.", True),
        ("IT", "He studies IT.", True),
        ("IT", "He studies it.", False),
        ("hard disk", "He hit hard, disks flew.", False),
    ],
)
def test_a_term_is_found_however_it_is_written(empty, term, text, matches):
    before = empty.translate(text).text
    own_rules(empty, f"table('{term}', 特製品).")
    after = empty.translate(text).text
    assert after.count("特製品") == 1 if matches else after == before


def test_the_words_around_a_term_are_kept(empty):
    own_rules(empty, "table('hard disk', 固定円盤).")
    assert "古い固定円盤" in empty.translate("He bought an old hard disk.").text


def test_bad_arguments_are_named(empty):
    with pytest.raises(InputError, match="no style 'rude'"):
        empty.translate("Moles dig.", style="rude")
    with pytest.raises(InputError, match="no language pair 'en-fr'"):
        Dictionary(empty.path, "en-fr")
    with pytest.raises(InputError, match="not bytes"):
        empty.translate(b"Moles dig.")


def test_a_users_term_comes_before_the_lexicons_compound(tmp_path):
    dictionary = Dictionary(tmp_path)
    assert "水圧" in dictionary.translate("The water pressure fell.").text
    own_rules(dictionary, "table(pressure, プレッシャー).\n")
    assert "プレッシャー" in dictionary.translate("The water pressure fell.").text


def test_a_learned_verb_yields_only_to_a_condition_that_is_mostly_right(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        dictionary.learn(
            [
                ("Please attach the lid.", "ふたを取り付けてください。"),
                ("Please attach the filter.", "フィルターを取り付けてください。"),
                ("He plays the drums.", "彼はドラムを叩く。"),
            ]
        )
        assert "取り付け" in dictionary.translate("Please attach the tray.").text
        assert "テニスをする" in dictionary.translate("She plays tennis.").text


@pytest.mark.parametrize(
    ("source", "target", "word", "translation"),
    [
        ("The valve raises a signal.", "弁は信号を送出します。", "raise", "送出する"),
        ("The timer kills the pump.", "タイマーはポンプを強制終了します。", "kill", "強制終了する"),
        ("We associate the tags.", "タグを関連づけます。", "associate", "関連づける"),
    ],
)
def test_a_compound_verb_is_learned_in_its_dictionary_form(
    empty, source, target, word, translation
):
    empty.learn([(source, target)])
    assert {rule.translation for rule in empty.rules(word)} == {translation}
