"""Rules that hold in one field, and telling a text's field."""

import json

import pytest

from yakugo import Dictionary, InputError
from yakugo.dictionary.fields import word_file
from yakugo.segments import segment_of


@pytest.fixture(scope="module")
def system(tmp_path_factory):
    with Dictionary(tmp_path_factory.mktemp("fields")) as dictionary:
        yield dictionary


def choice_of(translation, word):
    return next(choice for choice in translation.choices if choice.word == word)


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("Could not open %s", "software"),
        ("Select the column that you want to delete.", "software"),
        ("My aunt saved the kitten.", "general"),
        ("The minister resigned on Friday.", "general"),
    ],
)
def test_a_sentence_shows_its_field(system, text, field):
    assert system.translate(text).field == field


def test_a_named_field_changes_the_words_and_explain_says_so(system):
    named = system.translate("Select a column.", field="software")
    assert choice_of(named, "column").translation == "列"
    assert "field: software, as named" in named.explain()
    assert "system dictionary, for software" in named.explain()
    general = system.translate("Select a column.", field="general")
    assert choice_of(general, "column").translation != "列"


def test_a_line_is_translated_alike_whatever_came_before(system):
    lines = ["Delete the selected table.", "My aunt wiped the table.", "Invalid file name"]
    alone = [system.translate(line).text for line in lines]
    assert [each.text for each in system.translate_all(lines[::-1])] == alone[::-1]


def test_a_files_other_segments_help_to_tell_the_field(system, tmp_path):
    doubtful = "They will wait."
    messages = ["Could not open %s", "Invalid file name", "Select a column", "Print preview"]
    (tmp_path / "in.txt").write_text("\n".join([*messages * 5, doubtful]), encoding="utf-8")
    done = system.translate_file(tmp_path / "in.txt", tmp_path / "out.txt")
    assert (system.translate(doubtful).field, done.translations[-1].field) == (
        "general",
        "software",
    )
    assert "the rest of the file" in done.translations[-1].explain()


def test_a_users_rule_may_name_a_field_of_its_own(empty):
    (empty.path / "en-ja").mkdir(parents=True)
    (empty.path / "en-ja" / "own.pl").write_text("table(party, 当事者) :- field(legal).", "utf-8")
    assert "当事者" in empty.translate("The party left.", field="legal").text
    assert "当事者" not in empty.translate("The party left.").text
    assert [rule.field for rule in empty.rules("party")] == ["legal"]


def test_an_unknown_field_is_refused_with_the_choices(system):
    with pytest.raises(InputError, match="no field 'legal'; choose from auto, general, software"):
        system.translate("The party left.", field="legal")


def test_a_correction_back_to_the_general_word_beats_the_field(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        text = "Delete the selected column."
        general = choice_of(dictionary.translate(text, field="general"), "column").translation
        dictionary.correct(text, f"選択した{general}を削除します。")
        after = dictionary.translate("Delete the first column.", field="software")
        assert choice_of(after, "column").translation == general


def test_the_command_takes_a_field_and_reports_it(yakugo):
    done = yakugo("translate", "--json", "--field", "software", "The cat slept.")
    assert json.loads(done.stdout)["field"] == "software"


def test_a_word_weighs_by_how_much_commoner_it_is_in_the_field():
    own = [segment_of("Click the icon.")] * 20
    general = [segment_of("Feed the goat.")] * 20
    weights = dict(line.split("\t") for line in word_file(own, general).splitlines())
    assert weights == {"click": "3.7", "icon": "3.7", "feed": "-3.7", "goat": "-3.7"}
