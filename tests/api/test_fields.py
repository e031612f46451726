"""Rules that hold in one field, and telling a text's field."""

import json

import pytest

from yakugo import Dictionary, InputError
from yakugo.dictionary.fields import Clues, word_file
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
        ("The minister resigned on Friday.", "news"),
    ],
)
def test_a_sentence_shows_its_field(system, text, field):
    assert system.translate(text).field == field


def test_a_named_field_changes_the_words_and_explain_says_so(system):
    named = system.translate("Select a driver.", field="software")
    assert choice_of(named, "driver").translation == "ドライバー"
    assert "field: software, as named" in named.explain()
    assert "system dictionary, for software" in named.explain()
    general = system.translate("Select a driver.", field="general")
    assert choice_of(general, "driver").translation == "運転手"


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
    with pytest.raises(
        InputError, match="no field 'legal'; choose from auto, general, academic, news, software"
    ):
        system.translate("The party left.", field="legal")


def test_a_correction_back_to_the_general_word_beats_the_field(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        text = "Delete the selected driver."
        general = choice_of(dictionary.translate(text, field="general"), "driver").translation
        dictionary.correct(text, f"選択した{general}を削除します。")
        after = dictionary.translate("Delete the first driver.", field="software")
        assert choice_of(after, "driver").translation == general


def test_the_command_takes_a_field_and_reports_it(yakugo):
    done = yakugo("translate", "--json", "--field", "software", "The cat slept.")
    assert json.loads(done.stdout)["field"] == "software"


def test_a_word_weighs_by_how_much_commoner_it_is_in_the_field():
    own = [segment_of("Click the icon.")] * 20
    general = [segment_of("Feed the goat.")] * 20
    weights = dict(
        line.split("\t") for line in word_file(Clues.of(own), [Clues.of(general)]).splitlines()
    )
    assert weights == {"click": "3.7", "icon": "3.7", "feed": "-3.7", "goat": "-3.7"}


LEGAL = [
    ("The party signed the contract.", "当事者は契約書に署名した。"),
    ("The party breached the contract.", "当事者は契約に違反した。"),
    ("The party shall indemnify the licensor.", "当事者はライセンサーに補償する。"),
    ("The licensor may terminate the contract.", "ライセンサーは契約を解除できる。"),
]
FEASTS = [("The party was fun.", "宴会は楽しかった。"), ("I like the party.", "宴会が好きだ。")]


def party_in(dictionary, field, text="The party waited."):
    return choice_of(dictionary.translate(text, field=field), "party").translation


@pytest.fixture
def marked(tmp_path):
    with Dictionary(tmp_path / "marked") as dictionary:
        dictionary.learn(LEGAL, field="legal")
        dictionary.learn(FEASTS)
        yield dictionary


def test_marked_pairs_teach_their_field_alone_and_tell_it(marked):
    assert (party_in(marked, "legal"), party_in(marked, "general")) == ("当事者", "宴会")
    text = "The licensor sent the contract to the party."
    assert (marked.translate(text).field, party_in(marked, "auto", text)) == ("legal", "当事者")
    assert marked.translate("My aunt likes the party.").field == "general"


def test_learning_again_changes_a_mark_and_general_takes_it_off(marked, tmp_path):
    marked.learn(LEGAL, field="law")
    assert {rule.field for rule in marked.rules()} == {None, "law"}
    marked.learn(LEGAL, field="general")
    with Dictionary(tmp_path / "unmarked") as unmarked:
        unmarked.learn(LEGAL)
        unmarked.learn(FEASTS)
        assert marked.rules() == unmarked.rules()


def test_forgetting_takes_the_marks_too(marked):
    marked.forget(LEGAL)
    with pytest.raises(InputError, match="no field 'legal'"):
        party_in(marked, "legal")


def test_an_unmarked_correction_holds_in_a_field_too(marked):
    marked.correct("The party waited.", "相手方は待った。")
    assert party_in(marked, "legal", "The party waited yesterday.") == "相手方"


@pytest.mark.parametrize("name", ["", "two words", "a'). halt", "x" * 41, 3])
def test_a_mark_is_one_word(empty, name):
    with pytest.raises(InputError, match="a field's name is one word"):
        empty.learn(LEGAL, field=name)
    assert list(empty.pairs()) == []


def test_the_command_marks_a_file(yakugo_here, tmp_path):
    (tmp_path / "legal.tsv").write_text("".join(f"{s}\t{t}\n" for s, t in LEGAL), "utf-8")
    yakugo_here("learn", tmp_path / "legal.tsv", "--field", "legal", "--dict", tmp_path / "d")
    assert {rule.field for rule in Dictionary(tmp_path / "d").rules()} == {"legal"}


@pytest.mark.parametrize(
    ("text", "field", "part"),
    [
        ("Select a file in Thunder.", "software", "Thunder"),
        ("Select a file in the Report window.", "software", "レポート"),
        ("The police questioned Brexley.", "news", "ブレクスリー"),
    ],
)
def test_a_name_is_kept_only_where_it_is_likely_a_product(system, text, field, part):
    assert part in system.translate(text, field=field).text
