"""What changes from 1,000 pairs on, with the thresholds lowered to the starter corpus's size."""

import pytest

from yakugo.dictionary import learning, sampling, stages
from yakugo.dictionary.store import open_store
from yakugo.formats import read_pairs

CORRECTION = ("The monk plays the gong.", "僧侶がどらを鳴らす。")


@pytest.fixture
def large(empty, starter_corpus, monkeypatch):
    monkeypatch.setattr(learning, "_WARY_FROM", 500)
    monkeypatch.setattr(sampling, "COMMON_FROM", 15)
    monkeypatch.setattr(sampling, "MOST_EXAMPLES", 100)
    monkeypatch.setattr(stages, "_PAIRS_AN_ALIGNMENT", 40)
    pairs = [pair[:2] for pair in read_pairs(starter_corpus, ("en", "ja"))]
    empty.learn(pairs[:768])
    assert learning.settled_count(771) == 768 < learning.settled_count(772)
    return empty


def rules_file(dictionary):
    return (dictionary.path / "en-ja" / "learned.pl").read_bytes()


def test_a_concept_still_reaches_a_filler_never_seen(large):
    assert large.translate("She plays the cello.").text == "彼女はチェロを弾く。"


def test_a_very_common_word_is_induced_from_a_sample(large):
    agents = [rule for rule in large.rules("agent") if rule.layer == "learned"]
    assert 50 <= max(rule.support + rule.against for rule in agents) <= 150


def test_a_correction_of_a_common_word_counts_at_once_and_only_for_its_filler(large):
    report = large.correct(*CORRECTION)
    assert not any(clause.startswith("table(play") for clause in report.rules_changed)
    assert "鳴らす" in large.translate("The nun plays the gong.").text
    assert "弾く" in large.translate("The nun plays the cello.").text
    taught = [rule for rule in large.rules("play") if rule.translation == "鳴らす"]
    assert taught[1].conditions
    assert [large.examples(rule) for rule in taught] == [[CORRECTION]] * len(taught)


def test_pairs_fed_one_by_one_give_the_rules_of_a_rebuild(large):
    large.correct(*CORRECTION)
    large.learn([("Monks play chess.", "僧侶はチェスをする。")])
    large.learn([("The nun plays the harp.", "尼僧がハープを奏でる。")])
    before = rules_file(large)
    large.learn(rebuild=True)
    assert rules_file(large) == before


def test_a_correction_still_counts_once_the_statistics_take_it_in(large):
    large.correct(*CORRECTION)
    large.learn([(f"Moles dig {n} holes.", f"土竜は穴を{n}個掘る。") for n in (2, 3, 4)])
    assert "鳴らす" in large.translate("The nun plays the gong.").text


def test_analyses_are_committed_in_bulk_while_the_run_goes_on(empty, monkeypatch):
    monkeypatch.setattr(stages, "_PAIRS_AN_ANALYSIS", 2)
    monkeypatch.setattr(stages, "_PAIRS_A_SAVE", 4)
    saved = []

    def count_saved(stage, done, total):
        if stage == "Analysing":
            with open_store(empty.path / "en-ja" / "pairs.sqlite") as database:
                saved.extend(database.execute("SELECT count(*) FROM analyses").fetchone())

    pairs = [(f"Moles dig {n} holes.", f"土竜は穴を{n}個掘る。") for n in range(2, 12)]
    empty.learn(pairs, progress=count_saved)
    assert saved == [0, 0, 4, 4, 8, 8]
