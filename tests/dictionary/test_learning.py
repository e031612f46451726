"""The rules depend on the pairs and their order alone."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakugo import Dictionary, InputError
from yakugo.dictionary import learning
from yakugo.formats import read_pairs


@pytest.fixture(scope="module")
def pairs(starter_corpus):
    return [(pair.source, pair.target) for pair in read_pairs(starter_corpus, ("en", "ja"))]


def rules_file(dictionary):
    return (dictionary.path / "en-ja" / "learned.pl").read_bytes()


def learned(folder, *feeds):
    dictionary = Dictionary(folder, system=False)
    for feed in feeds:
        dictionary.learn(feed)
    return dictionary


def write(path, pairs):
    path.write_text("".join(f"{source}\t{target}\n" for source, target in pairs), encoding="utf-8")
    return path


def test_feeding_a_file_twice_changes_nothing(empty, pairs, tmp_path):
    file = write(tmp_path / "pairs.tsv", pairs[:30])
    empty.learn_files(file)
    before = rules_file(empty)
    report = empty.learn_files(file)
    assert (report.pairs_added, report.pairs_known) == (0, 30)
    assert not (report.rules_added or report.rules_changed or report.rules_removed)
    assert rules_file(empty) == before


@settings(max_examples=4)
@given(cut=st.integers(2, 298))
def test_the_rules_are_the_same_however_the_pairs_were_divided(tmp_path_factory, pairs, cut):
    whole = tmp_path_factory.getbasetemp() / "undivided"
    parts = learned(tmp_path_factory.mktemp("parts"), pairs[:cut], pairs[cut:300])
    assert rules_file(parts) == rules_file(learned(whole, pairs[:300]))


def test_pairs_past_the_settled_ones_give_the_rules_of_a_rebuild(tmp_path, pairs):
    assert learning.settled_count(515) == learning.settled_count(512)
    dictionary = learned(tmp_path, pairs[:512], pairs[512:514], pairs[600:601])
    before = rules_file(dictionary)
    dictionary.learn(rebuild=True)
    assert rules_file(dictionary) == before


def test_workers_and_another_hash_seed_give_the_same_bytes(
    starter, starter_corpus, tmp_path, yakugo
):
    script = tmp_path / "sitecustomize.py"
    script.write_text("from yakugo.dictionary import learning; learning.PARALLEL_FROM = 1")
    environment = {"PYTHONHASHSEED": "7", "PYTHONPATH": str(tmp_path)}
    done = yakugo("learn", starter_corpus, "--dict", tmp_path / "d", "--no-system", env=environment)
    assert (done.returncode, done.stderr) == (0, "")
    assert rules_file(Dictionary(tmp_path / "d")) == rules_file(starter)


def test_one_more_pair_says_which_rules_changed(empty, pairs):
    empty.learn(pairs[:40])
    report = empty.learn([("The monk plays the gong.", "僧侶がどらを鳴らす。")])
    assert any(clause.startswith("table(play, 鳴らす)") for clause in report.rules_added)
    assert any(clause.startswith("table(play, 弾く)") for clause in report.rules_changed)
    assert "鳴ら" in empty.translate("The nun plays the gong.").text


def test_forgetting_a_pair_restores_the_rules(empty, pairs):
    empty.learn(pairs[:40])
    before = rules_file(empty)
    pair = ("The monk plays the gong.", "僧侶がどらを鳴らす。")
    empty.learn([pair])
    assert empty.forget([pair]).pairs_removed == 1
    assert rules_file(empty) == before
    assert list(empty.pairs()) == pairs[:40]


def test_forgetting_a_deleted_file_keeps_what_another_gave(empty, pairs, tmp_path):
    first = write(tmp_path / "first.tsv", pairs[:40])
    second = write(tmp_path / "second.tsv", pairs[60:29:-1])
    empty.learn_files(first, second)
    first.unlink()
    assert empty.forget_files(first).pairs_removed == 30
    assert rules_file(empty) == rules_file(learned(tmp_path / "only", pairs[60:29:-1]))


def test_forgetting_everything_leaves_a_dictionary_that_works(empty, pairs):
    empty.learn(pairs[:3])
    assert empty.forget(pairs[:3]).total_rules == 0
    assert empty.rules() == []
    assert empty.learn(pairs[:3]).pairs_added == 3


def test_forgetting_what_was_never_fed_is_an_error(empty, pairs):
    empty.learn(pairs[:3])
    with pytest.raises(InputError, match="no such pair"):
        empty.forget(pairs[3:4])


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (("Only one side.",), "pair 2 is not two strings"),
        (("", "空だ。"), "source of pair 2 is empty"),
        (("逆だ。", "It is reversed."), "source of pair 2 is not English"),
    ],
)
def test_a_bad_pair_is_named_and_nothing_is_learned(empty, pairs, bad, cause):
    with pytest.raises(InputError, match=cause):
        empty.learn([pairs[0], bad])
    assert list(empty.pairs()) == []


def test_a_second_run_reuses_the_analyses_of_a_stopped_one(empty, pairs):
    def stop(stage, done, total):
        if stage == "Aligning":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        empty.learn(pairs[:20], progress=stop)
    assert list(empty.pairs()) == []
    totals = {}
    empty.learn(pairs[:25], progress=lambda stage, done, total: totals.update({stage: total}))
    assert (totals["Analysing"], totals["Aligning"]) == (5, 25)
