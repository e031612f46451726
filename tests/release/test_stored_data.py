"""Data keeps opening. `0.1/` is a site's folder as that release wrote it; never write it again.

Its sentences are model-written. It was made under /srv/example, so it also shows a moved folder.
"""

import shutil
from pathlib import Path

import pytest

from yakugo import Dictionary


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(Path(__file__).with_name("0.1"), tmp_path / "site")


@pytest.mark.parametrize(
    ("pair", "source", "expected", "layer"),
    [
        ("en-ja", "They play the cello.", "弾く", "learned"),
        ("en-ja", "They play rugby.", "する", "learned"),
        ("en-ja", "They play the shanz.", "弾く", "learned"),
        ("en-ja", "Mind the gap.", "足元にご注意ください。", "memory"),
        ("en-ja", "He opened an account.", "開設した", "own"),
        ("en-ja", "He swapped a pen for a book.", "と取り替えた", "own"),
        ("en-ja", "He bought a music stand.", "譜面立て", "own"),
        ("zh-ja", "她蓄过两次电。", "充電した", "learned"),
        ("mn-ja", "Би икэлхуур авсан.", "を買った", "wordnet"),
    ],
)
def test_each_kind_of_entry_still_decides(stored, pair, source, expected, layer):
    with Dictionary(stored, pair, system=False) as dictionary:
        result = dictionary.translate(source)
        assert expected in result.text
        assert layer in {choice.layer for choice in result.choices}


def test_the_pairs_and_the_evidence_are_whole(stored):
    with Dictionary(stored, system=False) as dictionary:
        assert len([*dictionary.pairs()]) == 7
        rule = next(rule for rule in dictionary.rules("play") if rule.translation == "弾く")
        assert ("He plays the violin.", "彼はバイオリンを弾く。") in dictionary.examples(rule)


def test_it_goes_on_learning_and_forgets_a_file_by_its_old_name(stored):
    with Dictionary(stored, system=False) as dictionary:
        assert dictionary.correct("He plays the flute.", "彼はフルートを吹く。").total_pairs == 8
        assert "弾く" in dictionary.translate("They play the cello.").text
        assert dictionary.forget_files("/srv/example/music.tsv").pairs_removed == 6
