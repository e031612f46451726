"""Phrases with slots, as `learn` induces them. The pairs are model-written."""

import pytest

from yakugo import Dictionary
from yakugo.dictionary.shipped import induced_file
from yakugo.engine.phrase_file import PhraseFile
from yakugo.pairs import LanguagePair

THINGS = {"printer": "プリンター", "camera": "カメラ", "server": "サーバー", "engine": "エンジン"}
PAIRS = [
    (f"Check the serial number of the {thing}.", f"{word}の番号を必ず確認する。")
    for thing, word in THINGS.items()
]
FRAMES = [
    (f"For more information, see the {thing}.", f"詳しい情報は、{word}を参照してください。")
    for thing, word in {"manual": "マニュアル", "index": "索引", "map": "地図"}.items()
]


@pytest.fixture(scope="module")
def taught(tmp_path_factory):
    with Dictionary(tmp_path_factory.mktemp("phrases")) as dictionary:
        dictionary.learn(PAIRS + FRAMES)
        yield dictionary


def phrases(dictionary, word):
    return {
        (rule.word, rule.translation, rule.support)
        for rule in dictionary.search(word)
        if (rule.pos, rule.layer) == ("phrase", "learned")
    }


def test_a_phrase_is_listed_with_its_count_and_its_pairs(taught):
    phrase = ("check the serial number of X:NP", "Xの番号を必ず確認する", 4)
    assert phrase in phrases(taught, "serial number")
    [rule] = taught.rules(phrase[0])
    assert sorted(taught.examples(rule)) == sorted(PAIRS)


def test_a_phrase_takes_a_new_filler_and_inflects(taught):
    done = taught.translate("Tom did not check the serial number of the old clock.")
    assert done.text == "トムは古い時計の番号を必ず確認しなかった。"
    assert "Xの番号を必ず確認する  (4 for, 0 against)" in done.explain()


def test_a_frame_may_begin_before_its_verb(taught):
    done = taught.translate("For more information, see the table.", style="polite", field="general")
    assert done.text == "詳しい情報は、テーブルを参照してください。"
    assert "for more information, see X:NP" in done.explain()


def test_two_fillers_make_no_phrase(empty):
    empty.learn(PAIRS[:2])
    assert phrases(empty, "serial number") == set()


def test_a_correction_that_rewords_a_phrase_ends_it(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        dictionary.learn(PAIRS)
        dictionary.correct("Check the serial number of the piano.", "ピアノの番号を調べる。")
        assert "check the serial number of X:NP" not in {p[0] for p in phrases(dictionary, "check")}


def test_a_rejected_phrase_is_not_used(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        dictionary.learn(PAIRS)
        text = "Tom checked the serial number of the old clock."
        assert "(4 for, 0 against)" in dictionary.translate(text).explain()
        for source, target, _ in phrases(dictionary, "serial number"):
            dictionary.judge(source, "phrase", target, "reject")
        assert not any("serial" in "".join(c.patterns) for c in dictionary.translate(text).choices)


def test_the_quick_reading_of_the_shipped_phrases_agrees_with_the_full_one():
    phrases = PhraseFile(induced_file(LanguagePair("en", "ja")).blocks, "the system dictionary")
    terminals = phrases.terminals()
    assert len(terminals) > 1000
    for number in range(0, len(terminals), 20):
        assert terminals[number] == phrases.pattern(number).words
