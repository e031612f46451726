import json
import shutil
from pathlib import Path

from yakugo import Dictionary

TESTS = Path(__file__).parents[1]


def test_info_counts_what_was_learned_and_imported(empty, tmp_path, yakugo_here):
    pairs = tmp_path / "boats.tsv"
    pairs.write_text("He rows.\t彼は漕ぐ。\nShe rows.\t彼女は漕ぐ。\n", encoding="utf-8")
    empty.learn_files(pairs, field="sailing")
    empty.correct("I row.", "私は漕ぐ。")
    empty.import_file(TESTS / "cases" / "status.csv")
    shown = yakugo_here("info", "--dict", empty.path).stdout.splitlines()
    learned = [rule for rule in empty.rules() if rule.layer == "learned"]
    assert [" ".join(line.split()) for line in shown] == [
        f"Dictionary {empty.path}",
        "Languages English to Japanese (en-ja)",
        "Memory 3 pairs, with 1 correction",
        f"2 {pairs.resolve()}",
        f"Learned {len(learned)} rules for {len({rule.word for rule in learned})} words",
        "Fields sailing (2 pairs)",
        "Your entries 2, and 1 forbidden term",
        "1 import-001-status.forbidden",
        "2 import-001-status.pl",
        "Falls back on the system dictionary, then the general lexicon",
    ]


def test_info_makes_no_folder(tmp_path, yakugo_here):
    record = json.loads(yakugo_here("info", "--json", "--dict", tmp_path / "none").stdout)
    assert (record["pairs"], record["own_files"], [*tmp_path.iterdir()]) == (0, {}, [])


def test_info_reads_the_first_releases_dictionary(tmp_path):
    folder = shutil.copytree(TESTS / "release" / "0.1", tmp_path / "site")
    child = Dictionary(folder / "communities" / "valves")
    assert child.info().ancestors == [folder]
    assert child.info().pairs == len([*child.pairs()]) > 0
    assert Dictionary(folder).info().other_pairs == ["mn-ja", "zh-ja"]
