"""Links by sound, by structure and by the corpus, and pairs that are no translations."""

import random

import numpy as np
import pytest

from yakugo import Dictionary
from yakugo.formats import read_pairs
from yakugo.induction.alignment.associations import associations
from yakugo.induction.alignment.chances import one_to_one
from yakugo.induction.alignment.grid import Grid
from yakugo.induction.alignment.linking import evidence_for
from yakugo.induction.alignment.parts import part_links
from yakugo.induction.alignment.passages import analyse_pairs, passages_in
from yakugo.induction.alignment.phrases import phrases_of
from yakugo.induction.conventions import conventions_of
from yakugo.pairs import LanguagePair
from yakugo.pairs.en_ja import sounds

PAIR = LanguagePair("en", "ja")


def passages_of(pairs):
    return [passage for each in analyse_pairs(PAIR, pairs) for passage in passages_in(each)]


def links_of(pairs, usual=None):
    """Return the links of the first pair, part by part."""
    passages, conventions = passages_of(pairs), conventions_of(PAIR)
    evidence = next(evidence_for(passages, dict(associations(passages)), usual))
    return {
        " ".join(node.word for node in link.sources): "".join(node.word for node in link.targets)
        for source, phrase in phrases_of(*evidence.passage.nodes(), evidence, conventions).items()
        for link in part_links(source, phrase, evidence, conventions)
    }


@pytest.mark.parametrize(
    ("english", "katakana"),
    [
        ("serializer", "シリアライザー"),
        ("option", "オプション"),
        ("schema", "スキーマ"),
        ("patch", "パッチ"),
        ("column", "カラム"),
        ("highlight", "ハイライト"),
        ("proxy", "プロキシ"),
        ("graph", "グラフ"),
    ],
)
def test_a_loanword_has_the_consonants_of_its_english(english, katakana):
    assert sounds.consonants_of_english(english) == sounds.consonants_of_loan(katakana)
    assert sounds.consonants_of_english(english) != sounds.consonants_of_loan("テーブル")


def test_words_that_no_lexicon_has_are_linked_by_sound_against_their_order():
    pair = "The flobnicator feeds the grundler.", "グランドラーがフロブニケータに餌をもらう。"
    links = links_of([pair])
    assert (links["flobnicator"], links["grundler"]) == ("フロブニケータ", "グランドラー")


def test_a_romanised_name_is_linked_by_its_reading_part_by_part():
    links = links_of([("Kenji Morikawa sketched the pond.", "森川健二は池を写生した。")])
    assert (links["Kenji"], links["Morikawa"]) == ("健二", "森川")


def test_unknown_words_are_linked_by_their_places_in_the_two_frames():
    links = links_of([("The zib ate the wug.", "甲が乙を食べた。")])
    assert (links["zib"], links["wug"]) == ("甲", "乙")


def test_other_pairs_overrule_the_frames():
    others = [
        (f"The wug {verb}.", f"甲が{ja}。") for verb, ja in [("ran", "走った"), ("sang", "歌った")]
    ]
    others += [
        (f"The zib {verb}.", f"乙が{ja}。")
        for verb, ja in [("swam", "泳いだ"), ("cried", "泣いた")]
    ]
    links = links_of([("The zib scared the wug.", "甲は乙を恐れた。"), *others * 4])
    assert (links["zib"], links["wug"]) == ("乙", "甲")


def test_another_dictionarys_translations_are_a_prior():
    pair = "The zib scared the wug.", "甲は乙を恐れた。"
    assert links_of([pair])["zib"] == "甲"
    assert links_of([pair], {"zib": {"乙"}, "wug": {"甲"}})["zib"] == "乙"


@pytest.fixture(scope="module")
def starter_passages(starter_corpus):
    return passages_of([pair[:2] for pair in read_pairs(starter_corpus, PAIR)][:120])


def test_no_word_has_chances_that_add_up_to_more_than_one(starter_passages):
    grid = Grid(starter_passages)
    chances = one_to_one(grid, np.random.default_rng(7).normal(0, 3, len(grid.matches)))
    assert 0.9 < np.bincount(grid.rows, chances).max() <= 1


def test_a_passages_links_do_not_depend_on_its_batch(starter_passages):
    statistics = dict(associations(starter_passages))
    together = [evidence.linked for evidence in evidence_for(starter_passages, statistics)]
    for index in random.Random(3).sample(range(len(starter_passages)), 15):
        [alone] = evidence_for([starter_passages[index]], statistics)
        assert alone.linked == together[index]


SLIPPED = (
    "The printer jams whenever damp paper sits in the lower tray.",
    "来週の会議では新しい予算と人事について部長が説明します。",
)


def test_a_pair_that_is_no_translation_is_counted_and_teaches_nothing(empty):
    report = empty.learn([SLIPPED, ("The potter fired a vase.", "陶芸家は花瓶を焼いた。")])
    assert report.pairs_left_out == 1
    assert "The printer jams" in report.warnings[0]
    assert {rule.word for rule in empty.rules()} == {"potter", "fire", "vase"}
    assert SLIPPED in empty.pairs()


def test_a_correction_is_never_left_out(tmp_path):
    with Dictionary(tmp_path, system=False) as dictionary:
        assert dictionary.correct(*SLIPPED).pairs_left_out == 0
