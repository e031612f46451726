"""The entries and conditions that a large memory gives, on a small one made for each point."""

import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from yakugo import Dictionary
from yakugo.dictionary import learning
from yakugo.engine.clauses import clause_text
from yakugo.engine.induced_clauses import induced_rules
from yakugo.induction.conventions import conventions_of
from yakugo.induction.generalisation.telling import is_top_level
from yakugo.pairs import LanguagePair
from yakugo.rules import Condition, Rule

PEOPLE = [("The clerk", "事務員"), ("The nurse", "看護師"), ("The pilot", "操縦士")]
VERBS = [("checked", "確認した"), ("copied", "複製した"), ("deleted", "削除した")]
RIDDEN = [("taxi", "タクシー"), ("bus", "バス"), ("train", "電車"), ("tram", "路面電車")]
SWALLOWED = [("pill", "錠剤"), ("aspirin", "アスピリン"), ("medicine", "薬")]


def sentences(verbs, objects, particle="を"):
    return [
        (f"{who} {verb} the {noun}.", f"{dare}は{mono}{particle}{suru}。")
        for (who, dare), (verb, suru), (noun, mono) in itertools.product(PEOPLE, verbs, objects)
    ]


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    things = [("error report", "エラー報告"), ("report", "報告書"), ("frobnitz", "frobnitz")]
    pairs = [
        *sentences(VERBS, [*things, ("debug console", "デバッグコンソール")]),
        *sentences([("took", "乗った")], RIDDEN, "に"),
        *sentences([("took", "飲んだ")], SWALLOWED),
        *sentences([("took", "撮った")], [("photo", "写真")]),
        *sentences([("raised", "送出した"), ("raises", "送出する")], [("exception", "例外")]),
        ("The clerk waited in the queue.", "事務員はキュー内で待った。"),
        ("The clerk ran zorkfile.", "事務員はzorkfileを実行した。"),
    ]
    with (
        pytest.MonkeyPatch.context() as patch,
        Dictionary(tmp_path_factory.mktemp("memory"), system=False) as dictionary,
    ):
        patch.setattr(learning, "_WARY_FROM", 10)
        dictionary.learn(pairs)
        yield dictionary


def entries(dictionary, word):
    return {(rule.translation, rule.covers) for rule in dictionary.rules(word) if rule.kind}


def test_a_compound_is_an_entry_and_is_translated_whole(memory):
    assert ("エラー報告", (("compound", "error"),)) in entries(memory, "report")
    assert memory.translate("The monk copied an error report.").text.endswith(
        "エラー報告を複製した。"
    )


def test_a_part_gets_its_own_part_and_not_the_whole(memory):
    assert entries(memory, "console") == {
        ("コンソール", ()),
        ("デバッグコンソール", (("compound", "debug"),)),
    }
    assert entries(memory, "queue") == {("キュー", ())}


def test_a_verb_with_its_usual_object_is_noted_as_a_phrase(memory):
    phrases = [rule.phrase for rule in memory.rules("raise") if rule.phrase]
    assert phrases == [("raise the exception", "例外を送出する")]


def test_a_word_left_as_it_is_makes_an_entry_only_if_that_is_regular(memory):
    assert entries(memory, "frobnitz") == {("frobnitz", ())}
    assert entries(memory, "zorkfile") == set()


@pytest.mark.parametrize(("verb", "fillers"), [("乗る", RIDDEN), ("飲む", SWALLOWED)])
def test_a_sense_has_one_tight_condition(memory, verb, fillers):
    [rule] = [rule for rule in memory.rules("take") if rule.translation == verb and rule.conditions]
    [[(slot, concept)]] = rule.conditions
    with memory._workbench.knowledge() as knowledge:
        hierarchy = knowledge.hierarchy
    assert slot == "object"
    assert all(hierarchy.path(noun, concept) for noun, _ in fillers)
    assert not hierarchy.path("spoon", concept)
    assert (rule.support, rule.against) == (len(fillers) * len(PEOPLE), 0)


def test_no_shipped_condition_is_on_a_top_level_concept_or_a_list():
    with Dictionary("nowhere") as dictionary, dictionary._workbench.knowledge() as knowledge:
        rules = [rule for word in ("take", "get", "make") for rule in knowledge.rules(word)]
        induced = (rule for rule in rules if rule.layer == "system" and rule.support)
        conditions = [each for rule in induced for each in rule.conditions]
        assert {len(alternatives) for alternatives in conditions} == {1}
        assert not [c for (c,) in conditions if is_top_level(knowledge.hierarchy, c.value)]


@pytest.mark.parametrize(
    ("text", "kind", "is_sound"),
    [
        ("例外を送出する", "suru", True),
        ("キーワード引数", "noun", True),
        ("お腹が空く", "godan", True),
        ("送出した", "suru", False),
        ("例外を送出", "suru", False),
        ("読んで", "godan", False),
    ],
)
def test_a_translation_must_come_back_from_analysis_as_a_dictionary_form(text, kind, is_sound):
    assert conventions_of(LanguagePair("en", "ja")).is_dictionary_form(text, kind) == is_sound


WORDS = st.text(st.characters(exclude_categories=["Cs"]), min_size=1, max_size=6)


@given(WORDS, WORDS, WORDS.filter(lambda word: word != "_"), st.integers(-99, 99))
def test_an_induced_clause_reads_back_as_its_rule(word, translation, filler, tenths):
    rule = Rule(
        word,
        translation,
        "verb",
        ((Condition(filler, filler),), (Condition("for", "_"),)),
        "godan",
        cases=((filler, ""),),
        seen=(filler, word),
        weight=tenths / 10,
        support=3,
        phrase=(filler, translation),
    )
    assert induced_rules(clause_text(rule).encode()) == [rule]
