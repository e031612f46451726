"""The toplevel as a workbench: relations in any order, changing the dictionary, other pairs."""

import random
import shutil

import pytest

from yakugo import Dictionary

MARK = "=====\ntrue.\n"
WINDOW = 'sentence("He opens the window.")'
CLEAR = "retractall(esem(_, _))"
# Each leaves no current sentence and no change behind it.
INDEPENDENT = [
    "findall(W, table(W, 弾く), Words).",
    "findall(T, table(cello, T), Translations).",
    "findall(W-B, clause(table(W, 開ける), B), Clauses).",
    "aggregate_all(count, clause(table(open, _), _), Count).",
    "findall(T, clause(table(abolish, T), (_, esem(_, object:law), _)), Translations).",
    "listing(table(window, _)).",
    "findall(L, entry(door, _, _, L), Layers).",
    "findall(W-T, condition(W, verb, T, object:stringed_instrument), Found).",
    "findall(C, isa('Tom', C), Concepts).",
    "findall(W, isa(W, woodwind), Words).",
    "predicate_property(table(_, _), number_of_clauses(N)).",
    'translate("Tom plays the cello and the bassoon.", Japanese).',
    f"{WINDOW}, findall(W-T, table(W, T), Winners), why(open), {CLEAR}.",
    f"{WINDOW}, findall(W, table(W, 開ける), Words), esem(open, object:barrier) ; {CLEAR}.",
    'assertz(table(bassoon, 笛)), translate("He has a bassoon.", J), retract(table(bassoon, 笛)).',
]


def ask(yakugo, queries, *options):
    done = yakugo("repl", *options, input="\nwriteln('=====').\n".join(queries) + "\n")
    return dict(zip(queries, done.stdout.split(MARK), strict=True)), done.stderr


def test_the_order_of_queries_changes_no_answer(yakugo):
    order = random.Random(1).sample(INDEPENDENT, len(INDEPENDENT))
    first, second = ask(yakugo, order), ask(yakugo, order[::-1])  # Each comes before each, once.
    assert second == first
    answers, errors = first
    assert errors == ""
    assert "false" not in "".join(answers.values())
    assert "play" in answers[INDEPENDENT[0]]


def write(path, text):
    return f"open('{path}', append, _S, [encoding(utf8)]), write(_S, \"{text}\\n\"), close(_S)."


@pytest.fixture(scope="module")
def session(yakugo, starter, tmp_path_factory):
    """Queries in order, each with what its answer must hold, and the answers."""
    folder = shutil.copytree(starter.path, tmp_path_factory.mktemp("repl") / "dictionary")
    own = folder / "en-ja" / "own.pl"
    tabled = folder.with_name("tabled.pl")
    tabled.write_text(":- use_module(library(heaps)). :- table loop/1. loop(X) :- loop(X) ; X = 1.")
    pair = '"He tunes the viola.", "彼はビオラを調律する。"'
    steps = {
        "isa(dog, animal), isa(cello, musical_instrument), isa(窓, openable).": "true.",
        "isa(dog, animl).": "false.",
        "isa('I', chemical_element) ; isa(W, chemical_element), W == 'I'.": "false.",
        "once(condition(play, verb, 弾く, Case:musical_instrument)).": "Case = object.",
        f"{WINDOW}, esem(W, Case:openable).": "W = open,\nCase = object.",
        "esem(open, objekt:_).": "false.",
        "once((clause(table(open, T), _B), _B \\= (_, kind(_), _), call(_B))).": "T = 開ける.",
        "why(open).": "\n      window → window.n.01 → openable\nnot 開く   [learned, score",
        "why(open, 開く).": ": the object is window\ntrue.",
        "retract(esem(open, object:_)), assertz(esem(open, object:book)), table(open, T).": "開く",
        "retractall(table(door, _)), clause(table(door, _), _).": "false.",
        "assertz((table(keep, 飼育する) :- esem(keep, object:animal))).": "true.",
        "assertz((table(keep, 保つ) :- esem(keep, tense:passed))).": "true.",
        "retract((table(Word, 保つ) :- esem(_, tense:_))).": "Word = keep.",
        "assertz((table(run, 走る) :- shell(ls))), retract((table(run, _) :- shell(_))).": "true.",
        "assertz(table('music stand', 譜面立て)).": "true.",
        'translate("He has a music stand.", J).': "譜面立て",
        f"learn({pair}).": "table(tune, 調律する) :- pos(verb)",
        "examples(調律する).": "    He tunes the viola. → 彼はビオラを調律する。",
        write(own, "table(viola, ヴィオラ)."): "true.",
        "findall(T, table(viola, T), Ts).": "[ヴィオラ, ビオラ]",
        "table(door, _).": "false.",
        'translate("She keeps a rabbit.", J).': "飼育する",
        f"forget({pair}), \\+ table(tune, _).": "% Forgot the pair.",
        "save, findall(L, entry(keep, _, 飼育する, L), Layers).": "Layers = [own].",
        f"consult('{tabled}'), once(loop(X)).": "X = 1.",
        "abolish(table/2), assertz(table(a, 甲)), listing(table/2).": "table(a, 甲).\n\ntrue.",
    }
    answers, errors = ask(yakugo, [*steps], "--dict", folder, "--no-system")
    return folder, steps, answers, errors


def test_a_session_that_changes_the_dictionary(session):
    _, steps, answers, _ = session
    assert {query: answers[query] for query in steps if steps[query] not in answers[query]} == {}


def test_slips_are_named_as_they_are_typed(session):
    assert [line for line in session[3].splitlines() if line] == [
        "Warning: animl is no concept; did you mean animal?",
        "Warning: objekt is no case, feature or known marker; did you mean object?",
        "Warning: table(keep, 保つ) can never fire: passed is no value of tense,"
        " which has only present, past, future",
        "Warning: this clause will not be used in translating:"
        " shell(ls) is not a goal that a rule may have",
    ]


def test_saved_rules_outlast_the_session_and_retractions_do_not(session):
    with Dictionary(session[0], system=False) as dictionary:
        assert dictionary.translate("She keeps a horse.").text == "彼女は馬を飼育する。"
        assert [rule.translation for rule in dictionary.rules("door")] == ["ドア"]


@pytest.mark.parametrize(
    ("pair", "text", "verb", "filler", "translation"),
    [("zh-ja", "我喝茶。", "喝", "茶", "飲む"), ("mn-ja", "Би цай уув.", "уух", "цай", "飲む")],
)
def test_other_sources_are_queried_alike(yakugo, pair, text, verb, filler, translation):
    query = f'sentence("{text}"), esem(V, object:F), sem(L, V, object:beverage), table(V, T).'
    answers, errors = ask(yakugo, [query], "--pair", pair)
    expected = f"V = {verb},\nF = {filler},\nL = {pair[:2]},\nT = {translation}.\n"
    assert (answers[query], errors) == (expected, "")
