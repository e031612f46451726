"""Learning, teaching and warnings in the pairs with Chinese or from Japanese."""

import json

import pytest

from yakugo import Dictionary, InputError
from yakugo.locations import shipped


@pytest.mark.parametrize(
    ("pair", "source", "expected"),
    [
        ("ja-zh", "叔母は電車に乗った。", "坐"),
        ("ja-zh", "叔母はバレーボールをする。", "打"),
        ("ja-en", "叔母は池で蛙をとった。", "caught"),
        ("zh-ja", "阿姨穿了夹克。", "着た"),
        ("zh-ja", "阿姨开了电灯。", "つけた"),
    ],
)
def test_a_starter_corpus_teaches_rules_that_cover_new_fillers(tmp_path, pair, source, expected):
    with Dictionary(tmp_path, pair, system=False) as dictionary:
        dictionary.learn_files(shipped("corpora") / pair / "starter.tsv")
        result = dictionary.translate(source)
    assert expected in result.text
    assert [choice.layer for choice in result.choices if choice.pos == "verb"] == ["learned"]


def test_a_correction_teaches_a_separable_verb_for_other_sentences(tmp_path, yakugo_here):
    with Dictionary(tmp_path, "zh-ja") as dictionary:
        assert "充電" not in dictionary.translate("她蓄过电。").text
        dictionary.correct("他蓄了电。", "彼は充電した。")
        assert dictionary.translate("她蓄过两次电。").text == "彼女は2回充電したことがある。"
    shown = yakugo_here("analyse", "--lang", "zh", "--json", "--dict", tmp_path, "我蓄不了电。")
    assert [use["word"] for use in json.loads(shown.stdout)["separable"]] == ["蓄电"]


def test_a_correction_teaches_an_insertion_for_other_verbs(tmp_path):
    with Dictionary(tmp_path, "zh-ja") as dictionary:
        assert dictionary.translate("她毕咗业。").doubts == ["毕业"]
        dictionary.correct("他结咗婚。", "彼は結婚した。")
        result = dictionary.translate("她毕咗业。")
    assert (result.text, result.doubts) == ("彼女は卒業した。", [])


def test_a_verb_with_an_object_of_its_own_is_not_taken_for_a_separable_one(tmp_path):
    with Dictionary(tmp_path, "zh-ja") as dictionary:
        dictionary.correct("他卖了船。", "彼は船を売った。")
        assert dictionary.rules("卖船") == []


def test_an_own_rule_may_declare_a_separable_verb(tmp_path):
    rules = tmp_path / "verbs.pl"
    rules.write_text("table(刷屏, 連投する) :- sets([splits:yes]).\n", encoding="utf-8")
    with Dictionary(tmp_path / "dictionary", "zh-ja") as dictionary:
        dictionary.import_file(rules)
        assert dictionary.translate("他刷过屏。").text == "彼は連投したことがある。"


@pytest.mark.parametrize(
    ("pair", "text", "language"),
    [
        ("ja-zh", "我们去港口吧。", "Chinese"),
        ("ja-en", "The boat has left.", "English"),
        ("zh-ja", "叔父は船を買った。", "Japanese"),
        ("en-ja", "叔父は船を買った。", "Japanese"),
    ],
)
def test_text_in_the_wrong_language_is_kept_with_a_message(yakugo_here, pair, text, language):
    done = yakugo_here("translate", "--pair", pair, text)
    assert done.stdout == f"{text}\n"
    assert f"it seems to be {language}" in done.stderr


@pytest.mark.parametrize(
    ("pair", "text"), [("ja-en", "東京駅"), ("ja-zh", "PDF"), ("zh-ja", "他用Wi-Fi。")]
)
def test_kanji_alone_and_latin_names_are_no_other_language(pair, text):
    with Dictionary(pair=pair) as dictionary:
        assert dictionary.translate(text).other_language is None


@pytest.mark.parametrize("name", ["new.tsv", "new.csv"])
def test_new_words_are_listed_then_filled_in_and_imported(tmp_path, yakugo_here, name):
    words, options = tmp_path / name, ("--pair", "ja-zh", "--dict", tmp_path / "dictionary")
    gap = "," if name.endswith("csv") else "\t"
    yakugo_here("translate", *options, "--new-words", words, "叔父はムニャポを買った。")
    listed = words.read_text(encoding="utf-8")
    assert f"\nムニャポ{gap}{gap}" in listed
    assert "\n買う" not in listed
    words.write_text(
        listed.replace(f"ムニャポ{gap}{gap}", f"ムニャポ{gap}梦枕{gap}"), encoding="utf-8"
    )
    yakugo_here("translate", *options, "--new-words", words, "ムニャポとペロンチョを売る。")
    assert words.read_text(encoding="utf-8").count("\nムニャポ") == 1
    assert yakugo_here("import", words, *options).returncode in (0, None)
    assert "梦枕" in yakugo_here("translate", *options, "叔父はムニャポを買った。").stdout


def test_a_style_of_another_language_is_refused():
    with Dictionary(pair="ja-zh") as dictionary, pytest.raises(InputError, match="traditional"):
        dictionary.translate("船", style="polite")


@pytest.mark.parametrize(
    ("source", "ending"),
    [("彼は「泳ぎたい。」と言った。", 'swim."'), ("彼は「泳ぎたい。」と言いましたか。", 'swim"?')],
)
def test_an_english_quotation_and_its_sentence_share_one_stop(source, ending):
    assert Dictionary(pair="ja-en").translate(source).text.endswith(ending)
