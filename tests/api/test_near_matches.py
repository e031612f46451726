"""Repairing the memory's near matches. The sentences are model-written."""

import pytest

from yakugo import Dictionary

PAIRS = [
    ("Press ``F5`` to run step 3 again.", "手順3をやり直すには ``F5`` を押下します。"),
    ("We keep 3 copies of %s.", "%sの控えは3つ保管しております。"),
    ("The key of the garage was never found.", "ガレージの鍵は結局見つかりませんでした。"),
    ("Kindly delete the old file today.", "古いファイルは本日削除してくださいませ。"),
    ("We met Tom at the station.", "駅でトムに会いましてね。"),
    ("The shop is shut. Come again on foot.", "当店は閉店しました。徒歩でお越しください。"),
    ("She often plays the piano here.", "彼女はここでよくピアノを弾いておられる。"),
    ("On error, the pump stops.", "エラーが発生するとポンプは停止いたします。"),
    ("Type the name of the gateway for HTTP.", "HTTP用のゲートウェイを記入します。"),
]


def taught(folder, pairs, pair="en-ja"):
    rows = "".join(f"{source}\t{target}\n" for source, target in pairs)
    (folder / "memory.tsv").write_text(rows, encoding="utf-8")
    dictionary = Dictionary(folder / "dictionary", pair)
    dictionary.learn_files(folder / "memory.tsv")
    return dictionary


def is_repaired(translation):
    return any(choice.origin == "a near match, repaired" for choice in translation.choices)


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    with taught(tmp_path_factory.mktemp("near"), PAIRS) as dictionary:
        yield dictionary


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Press ``Esc`` to run step 7 again.", "手順7をやり直すには ``Esc`` を押下します。"),
        ("We keep 5 copies of {name}.", "{name}の控えは5つ保管しております。"),
        ("The key of the hotel was never found.", "ホテルの鍵は結局見つかりませんでした。"),
        (
            "Kindly delete the old video camera today.",
            "古いビデオカメラは本日削除してくださいませ。",
        ),
        ("Kindly delete the new file today.", "新しいファイルは本日削除してくださいませ。"),
        ("Kindly edit the old file today.", "古いファイルは本日編集してくださいませ。"),
        ("We met Mary at the station.", "駅でメアリーに会いましてね。"),
        ("Come again on foot. The shop is shut.", "徒歩でお越しください。当店は閉店しました。"),
        ("The shop is shut", "当店は閉店しました"),
    ],
)
def test_what_differs_is_replaced(memory, source, target):
    assert memory.translate(source).text == target


@pytest.mark.parametrize(
    "source",
    [
        "The key of the garage was found.",
        "The shop is not shut.",
        "The shop is shut?",
        "The shop was shut.",
        "Kindly delete the old file tomorrow too.",
        "Press ``F5`` to run step three again.",
        "We keep 12 copies of %s.",
        "She often plays tennis here.",
        "Type the name of the gateway for HTTPS.",
        "On success, the pump stops.",
    ],
)
def test_a_difference_that_is_not_accounted_for_is_left_to_the_rules(memory, source):
    assert not is_repaired(memory.translate(source))


def test_a_stored_first_sentence_does_not_swallow_the_next(memory):
    text = memory.translate("We met Tom at the station. The dog barked.").text
    assert text == "駅でトムに会いましてね。" + memory.translate("The dog barked.").text


def test_a_repair_is_explained_and_is_less_sure_than_an_exact_match(memory):
    repaired = memory.translate("The key of the hotel was never found.")
    assert (
        f"repaired from a 88% match: {' → '.join(PAIRS[2])}\n"
        "  replaced garage (ガレージ) with hotel (ホテル)\n"
    ) in repaired.explain()
    assert [(c.start, c.translation) for c in repaired.choices if c.word == "hotel"] == [
        (15, "ホテル")
    ]
    assert 0.6 < repaired.confidence < memory.translate(PAIRS[2][0]).confidence


def test_a_repair_yields_to_the_style(memory):
    source = "She often plays a piano here."
    assert is_repaired(memory.translate(source))
    assert not is_repaired(memory.translate(source, style="polite"))


def test_a_repair_yields_to_own_entries_corrections_and_forgetting(tmp_path):
    source = "Press ``Esc`` to run step 7 again."
    with taught(tmp_path, PAIRS[:1] + PAIRS[3:4]) as dictionary:
        before = (tmp_path / "dictionary" / "en-ja" / "pairs.sqlite").read_bytes()
        assert is_repaired(dictionary.translate("Kindly delete the new file today."))
        assert (tmp_path / "dictionary" / "en-ja" / "pairs.sqlite").read_bytes() == before
        dictionary.correct("I delete the file.", "私はファイルを抹消する。")
        assert "抹消" in dictionary.translate("Kindly delete the new file today.").text
        dictionary.edit_entry(None, "step = 工程")
        assert "工程" in dictionary.translate(source).text
        dictionary.edit_entry("step = 工程", None)
        assert is_repaired(dictionary.translate(source))
        dictionary.forget(PAIRS[:1])
        assert not is_repaired(dictionary.translate(source))


@pytest.mark.parametrize(
    ("pair", "stored", "source", "target"),
    [
        (
            "ja-en",
            ("昨日、駅の近くで傘を買った。", "Picked up the umbrella near the station yesterday."),
            "昨日、病院の近くで傘を買った。",
            "Picked up the umbrella near the hospital yesterday.",
        ),
        (
            "ja-zh",
            ("私は昨日、病院で傘をなくした。", "昨天我在医院把伞弄丢了。"),
            "私は昨日、学校で傘をなくした。",
            "昨天我在学校把伞弄丢了。",
        ),
    ],
)
def test_other_pairs_are_repaired(tmp_path, pair, stored, source, target):
    with taught(tmp_path, [stored], pair) as dictionary:
        assert dictionary.translate(source).text == target
