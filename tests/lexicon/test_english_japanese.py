import subprocess
import sys

import pytest

from yakugo import Dictionary
from yakugo.lexicon.tables import rows_of
from yakugo.pairs.en_ja.lexicon import GeneralLexicon
from yakugo.pairs.en_ja.ranking import usual_entries
from yakugo.pairs.en_ja.word_formation import FORMATIONS_FILE, formed


@pytest.fixture(scope="module")
def dictionary(tmp_path_factory):
    with Dictionary(tmp_path_factory.mktemp("lexicon") / "empty", pair="en-ja") as opened:
        yield opened


@pytest.mark.parametrize(
    ("word", "pos", "field", "usual"),
    [
        ("email address", "noun", "general", "メールアドレス"),  # not the clipped メアド
        ("high school", "noun", "general", "高校"),  # clipped, but the ordinary word
        ("squirrel", "noun", "general", "リス"),
        ("coincide", "verb", "general", "一致する"),
        ("ovarian", "adjective", "general", "卵巣"),
        ("deter", "verb", "general", "抑止する"),
        ("June", "noun", "general", "６月"),
        ("lifeline", "noun", "software", "ライフライン"),
    ],
)
def test_the_usual_word_leads(word, pos, field, usual):
    assert usual_entries(word, pos, field)[0].word == usual


def test_a_coarse_or_honorific_word_is_not_offered_beside_ordinary_ones():
    words = {entry.word for entry in usual_entries("eat", "verb")}
    assert "食べる" in words and "召し上がる" not in words


@pytest.mark.parametrize("row", list(rows_of(FORMATIONS_FILE, 6)), ids=lambda row: row[4])
def test_each_formation_gives_its_example(row):
    parts, pattern, _, _, example, translation = row
    field = "software" if pattern == "{tool}" else "general"
    assert formed(example, parts.split()[0], field).word == translation


@pytest.mark.parametrize(
    ("word", "pos"),
    [("revamp", "verb"), ("zorblax-based", "adjective"), ("-", "noun"), ("re-" * 99, "verb")],
)
def test_what_is_not_the_sum_of_known_parts_is_not_formed(word, pos):
    assert formed(word, pos, "general") is None


@pytest.mark.parametrize(
    ("field", "source", "translation"),
    [
        ("general", "Wexley arrived.", "ウェクスリーは到着した。"),
        ("software", "Wexley", "Wexley"),
        ("software", "Mr. Wexley", "ウェクスリーさん"),
        ("general", "Mr. Sturgeon", "スタージョンさん"),
        ("general", "Kishida", "岸田"),
        ("general", "I like Cloudforce.", "Cloudforceが好きだ。"),
        ("general", "I like Gmail.", "Gmailが好きだ。"),
        ("general", "the Bolivians", "ボリビア人"),
        ("general", "a Bolivian river", "ボリビアの川"),
        ("general", "a customisable screen", "カスタマイズ可能な画面"),
        ("general", "maltose", "麦芽糖"),
        ("software", "maltose", "マルトース"),
    ],
)
def test_whole_translations(dictionary, field, source, translation):
    assert dictionary.translate(source, field=field).text == translation


def test_a_transliterated_name_is_reported_as_a_guess(dictionary):
    assert dictionary.translate("Wexley arrived.").guesses == {"Wexley": "ウェクスリー"}


@pytest.mark.parametrize("text", ["", " ", "(", "É", "Ææøß", "--", "🐶", "\udc80", "Ab" * 500])
def test_what_is_no_word_has_no_rule(text):
    for pos in ("noun", "name", "verb", "adjective"):
        assert GeneralLexicon().rules(text, pos) == []


def test_listed_words_load_neither_the_frequency_list_nor_the_model():
    GeneralLexicon()  # Building the index does need the list.
    program = """import sys
from yakugo.pairs.en_ja.lexicon import GeneralLexicon
lexicon = GeneralLexicon()
assert lexicon.rules("Boston", "name") and lexicon.rules("squirrel", "noun")
assert not {"wordfreq", "kanalizer"} & set(sys.modules)"""
    subprocess.run([sys.executable, "-c", program], check=True)
