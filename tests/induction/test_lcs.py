"""The paper's update, §2.3.2, branch by branch, on a hierarchy like the paper's."""

import pytest

from yakugo.engine.clauses import clause_text

HIERARCHY = """
thing: thingOpen, food
thingOpen: door, window, gate
food: bread
animate: human, beast
human: I, he, she, doctor, nurse
beast: dog
pron: I, he, she, it
abstraction: secret
"""
DOOR = ("I open the door.", "私がドアを開ける。")
WINDOW = ("He opens the window.", "彼が窓を開ける。")


@pytest.fixture
def learned(empty):
    (empty.path / "en-ja").mkdir(parents=True)
    (empty.path / "en-ja" / "hierarchy.txt").write_text(HIERARCHY)

    def learn(*pairs):
        empty.learn(pairs, method="lcs")
        return empty

    return learn


def conditions(dictionary, word="open"):
    return {rule.translation: rule.when for rule in dictionary.rules(word)}


def test_the_papers_rule_2_18(learned):
    [rule] = learned(DOOR, WINDOW).rules("open")
    assert clause_text(rule) == (
        "table(open, 開ける) :- pos(verb), esem(open, tense:present), esem(open, object:thingOpen),"
        " esem(open, agent:[human, pron]), kind(ichidan)."
    )


def test_fillers_are_paired_by_case(learned):
    dictionary = learned(DOOR, WINDOW)
    assert conditions(dictionary, "door") == {"ドア": ""}
    assert conditions(dictionary, "window") == {"窓": ""}


def test_step_1_a_new_head_is_added_as_it_is(learned):
    assert conditions(learned(DOOR, ("She opens the gate.", "彼女が門を開く。"))) == {
        "開ける": "tense:present, object:door, agent:I",
        "開く": "tense:present, object:gate, agent:she",
    }


def test_step_2_a_clause_without_a_body_is_not_added_twice(learned):
    dictionary = learned(DOOR, ("He opens the door.", "彼がドアを開ける。"))
    assert [rule.translation for rule in dictionary.rules("door")] == ["ドア"]


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        (("The nurse opens the door.", "看護師がドアを開ける。"), "agent:human"),
        (("The dog opens the door.", "犬がドアを開ける。"), "agent:animate"),
        (("He opens the door.", "彼がドアを開ける。"), "(agent:human; agent:pron)"),
    ],
    ids=["one common concept", "the lowest one", "a disjunction where the roots differ"],
)
def test_step_3_1_a_case_on_both_sides_is_generalised(learned, second, expected):
    assert conditions(learned(DOOR, second)) == {
        "開ける": f"tense:present, object:door, {expected}"
    }


def test_step_3_1_words_that_share_nothing_are_both_listed(learned):
    dictionary = learned(DOOR, ("I open the secret.", "私が秘密を開ける。"))
    assert conditions(dictionary) == {
        "開ける": "tense:present, (object:door; object:secret), agent:I"
    }


@pytest.mark.parametrize("order", [1, -1])
def test_step_3_2_a_case_on_one_side_becomes_optional(learned, order):
    pairs = [DOOR, ("I open the door slowly.", "私がドアをゆっくり開ける。")][::order]
    assert conditions(learned(*pairs)) == {
        "開ける": "tense:present, object:door, agent:I, (manner:slowly; true)"
    }


def test_the_generalised_rule_holds_by_inheritance_and_no_further(learned):
    dictionary = learned(DOOR, WINDOW)

    def layer_of_open(text):
        return next(c.layer for c in dictionary.translate(text).choices if c.word == "open")

    assert layer_of_open("The doctor opens the gate.") == "learned"
    assert layer_of_open("The doctor opens the bread.") == "lexicon"
    assert layer_of_open("The dog opens the gate.") == "lexicon"


def test_a_dictionary_keeps_its_method_until_another_is_named(learned):
    dictionary = learned(DOOR)
    dictionary.learn([WINDOW])
    assert "object:thingOpen" in conditions(dictionary)["開ける"]
    dictionary.learn(method="weighted")
    assert all(rule.weight is not None for rule in dictionary.rules("open"))
