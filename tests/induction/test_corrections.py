"""How far one correction reaches, over the system dictionary."""

import pytest

from yakugo import Dictionary

CORRECTIONS = [
    ("Kill the process.", "プロセスを強制停止してください。"),
    ("We cleared the invoice.", "請求書を精算しました。"),
    ("The bank lifted the ban.", "銀行は禁止を撤廃しました。"),
    ("The branch signed the contract.", "当支社が契約に署名しました。"),
    ("The plumber smiled.", "配管技師は微笑んだ。"),
    ("The baker read a book.", "パン屋は本を読んだ。"),
]


@pytest.fixture(scope="module")
def corrected(tmp_path_factory):
    with Dictionary(tmp_path_factory.mktemp("corrected")) as dictionary:
        for pair in CORRECTIONS:
            dictionary.correct(*pair)
        yield dictionary


def translation_of(dictionary, text, word):
    return next(c.translation for c in dictionary.translate(text).choices if c.word == word)


@pytest.mark.parametrize(
    ("word", "taught", "like", "unlike"),
    [
        ("kill", "強制停止する", "They killed the thread.", "The hunter killed a deer."),
        ("clear", "精算する", "She will clear the receipt.", "She cleared her throat."),
        ("lift", "撤廃する", "The ban was lifted.", "He lifted the suitcase."),
    ],
)
def test_a_verb_follows_for_like_fillers_and_for_no_others(corrected, word, taught, like, unlike):
    assert translation_of(corrected, like, word) == taught
    with Dictionary(corrected.path / "untaught") as untaught:
        assert corrected.translate(unlike).text == untaught.translate(unlike).text


def test_a_noun_of_several_meanings_follows_where_the_subject_is_the_same(corrected):
    assert "支社" in translation_of(corrected, "The branch raised its budget.", "branch")
    assert translation_of(corrected, "A crow sat on the branch.", "branch") == "枝"


def test_a_noun_of_one_meaning_follows_everywhere(corrected):
    assert translation_of(corrected, "A crow bit the plumber.", "plumber") == "配管技師"


def test_what_agrees_with_the_system_dictionary_gets_no_condition(corrected):
    [rule] = [rule for rule in corrected.rules("read") if rule.layer == "learned"]
    assert (rule.translation, rule.conditions) == ("読む", ())
    choices = corrected.translate("The nun read a letter.").choices
    assert next(choice.layer for choice in choices if choice.word == "read") == "system"


def test_the_latest_of_two_corrections_wins(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        dictionary.correct("Kill the process.", "プロセスを強制停止してください。")
        dictionary.correct("Kill the process now.", "今プロセスを終了してください。")
        assert translation_of(dictionary, "We killed the process.", "kill") == "終了する"


def test_a_correction_back_to_the_systems_word_beats_a_parent(tmp_path):
    with Dictionary(tmp_path / "parent") as parent, Dictionary(tmp_path / "child") as child:
        parent.correct("The baker read a book.", "パン屋は本を閲覧した。")
        child.parent = parent.path
        assert translation_of(child, "The nun read a book.", "read") == "閲覧する"
        child.correct("The monk read a book.", "僧侶は本を読んだ。")
        assert translation_of(child, "The nun read a book.", "read") == "読む"


def test_a_word_that_only_the_lexicon_knows_keeps_its_other_senses(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        assert dictionary.rules("decant") == []
        before = translation_of(dictionary, "The smith decanted the wine.", "decant")
        dictionary.correct("The clerk decanted the file.", "事務員はファイルを移送した。")
        assert translation_of(dictionary, "We decanted the document.", "decant") == "移送する"
        assert translation_of(dictionary, "The smith decanted the wine.", "decant") == before


def test_a_written_default_does_not_make_a_noun_seem_to_have_one_meaning(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        dictionary.correct("The board rejected the merger.", "役員会は合併を拒否した。")
        assert "役員会" not in dictionary.translate("Tom painted the board with a brush.").text
