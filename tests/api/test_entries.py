"""How rules are worded, chosen, laid out, looked up and exported."""

import csv
import re
from collections import Counter
from functools import partial

import pytest

from yakugo import Dictionary
from yakugo.api.entries import as_index, in_words
from yakugo.api.entry_text import columns, in_brief, in_full
from yakugo.api.phrasings import CONCEPTS
from yakugo.concepts import Hierarchy
from yakugo.locations import shipped
from yakugo.rules import ALWAYS, Condition, Rule

PHRASES = """
table(argument, 引数) :- pos(noun), weight(8.3, 50, 0).
table(argument, キーワード引数) :- pos(noun), esem(argument, compound:keyword), kind(noun),
    covers([compound:keyword]), weight(9.3, 8, 1).
table(argument, キーワード引数) :- pos(noun), esem(argument, compound:'Keyword'), kind(noun),
    covers([compound:'Keyword']), weight(9.3, 3, 1).
table(raise, 送出する) :- pos(verb), kind(suru), cases([object:を]), weight(6.1, 30, 9).
table(raise, 送出する) :- pos(verb), esem(raise, object:exception),
    as_in('raise an exception', 例外を送出する), weight(3.8, 12, 0).
table(raise, 送出する) :- pos(verb), esem(raise, object:event), weight(3.8, 5, 0).
"""


def take(translation, condition=None, support=40, against=0, **fields):
    conditions = ((Condition(*condition.split(":")),),) if condition else ()
    fields = {"weight": 3.0, "layer": "system", "support": support, "against": against, **fields}
    return Rule("take", translation, "verb", conditions, **fields)


def brief(*rules, pairs=()):
    return [line.strip() for line in in_brief(rules, "en", lambda rule: pairs)]


@pytest.mark.parametrize(
    ("condition", "seen", "expected"),
    [
        ("object:ridden_vehicle", ("taxi",), "with a means of transport as its object (taxi)"),
        ("agent:animal.n.01", ("dog",), "with an animal as its subject (dog)"),
        ("object:banking_product", ("loan",), "with a banking product as its object (loan)"),
        ("object:place", ("park",), "with a place as its object (park)"),
        ("object:place", (), 'with "place" as its object'),
        ("object:co_code", (), 'with "co_code" as its object'),
        ("object:{}", (), 'with "{}" as its object'),
        ("object:_", (), "with an object"),
        ("for:_", (), 'with "for"'),
        ("with:pron", ("you",), 'with "with" + a pronoun (you)'),
        ("lacks:object", (), "with no object"),
        ("voice:passive", (), "in the passive"),
        ("mood:imperative", (), "in a command"),
        ("clause:question", (), "before a question"),
        ("domain:computing_affairs", ("file",), "in a text about computing (file)"),
        ("about:money", (), 'with "about" + "money"'),
        ("slot:compound", (), "before another noun"),
        ("slot:object", (), "as an object"),
        ("near:grant", (), 'with "grant" in the sentence'),
        ("repeated:yes", (), "when repeated"),
        ("head_pos:adjective", (), "when it goes with an adjective"),
        ("head_polarity:negative", (), "when the word it goes with is used in the negative"),
        ("head_translation:住む", (), 'when it goes with a word translated as "住む"'),
        ("filler_pos:verb", (), "when it introduces a verb"),
        ("case:time", (), "in an expression of time"),
        ("counter:冊", (), 'when its counter is "冊"'),
    ],
)
def test_a_condition_in_words(condition, seen, expected):
    assert in_words(take("取る", condition, seen=seen)) == expected


def test_alternatives_and_several_conditions_in_words():
    objects = (Condition("object", "bus"), Condition("object", "vehicle.n.01"))
    rule = Rule("take", "乗る", conditions=(objects, (Condition("tense", "past"), ALWAYS)))
    expected = 'with "bus" or a vehicle as its object and optionally in the past tense'
    assert in_words(rule) == expected
    assert in_words(Rule("take", "取る")) == ""


def test_every_worded_concept_exists():
    assert [name for name in CONCEPTS if not Hierarchy.open().is_concept(name)] == []


def test_a_sense_has_only_its_telling_conditions():
    rules = [
        take("乗る", support=100, against=900, cases=(("in order to", "ように"), ("object", "に"))),
        take("乗る", "object:vehicle.n.01", 80, 10, seen=("taxi", "bus")),
        take("乗る", "object:taxi", 30),
        take("乗る", "object:truck", 20),
        take("乗る", "object:car.n.01", 20, seen=("limousine", "sedan")),
        take("乗る", "object:wave", 12),
        take("乗る", "object:bait", 11),
        take("乗る", "in:_", 30, 200),
        take("乗る", "tense:past", 50, weight=-1.0),
    ]
    assert brief(*rules) == [
        "take (verb), system dictionary",
        "1. 乗る   100 uses; object → に",
        "with a vehicle as its object (taxi, bus)   80 of 90",
        'with "wave" or "bait" as its object   23 of 23',
        "--all adds every condition.",
    ]
    full = "\n".join(in_full(rules, "en"))
    assert all(in_words(rule) in full for rule in rules)
    assert "less likely in the past tense" in full
    assert "ように" in full


def test_a_lone_correction_shows_what_carries_it_and_its_example():
    rules = [
        take("格納する", support=1, weight=-3.9, layer="learned"),
        take("格納する", "object:stored_data", 1, seen=("file",), layer="learned"),
    ]
    pairs = [("Take the other file.", "別のファイルを格納する。"), ("Take it.", "格納する。")]
    assert brief(*rules, pairs=pairs)[2:] == [
        "with stored data as its object (file)   1 of 1",
        "e.g. Take it. → 格納する。",
    ]


def test_a_long_example_is_cut_around_the_word():
    pair = ("so " * 60 + "take it\n" + "on " * 60, "あ" * 90 + "取る" + "あ" * 90)
    example = brief(take("取る", layer="learned"), pairs=[pair])[-1]
    assert re.fullmatch(r"e\.g\. …so .*take it on.*… → ….*取る.*…", example)


def test_many_own_rules_still_fit():
    rules = [Rule("take", f"訳{number}", layer="own") for number in range(200)]
    lines = brief(*rules)
    assert 20 < len(lines) <= 30
    assert lines[-1].startswith("--all adds")


def test_the_commonest_verbs_each_fit_on_a_screen(tmp_path, starter_corpus):
    system = (shipped("prolog") / "pairs/en_ja/dictionary/system.pl").read_text(encoding="utf-8")
    uses = Counter()
    for word, support in re.findall(r"table\((\w+), .*pos\(verb\), kind.*, (\d+), \d+\)", system):
        uses[word] += int(support)
    assert len(uses) > 100
    with Dictionary(tmp_path) as dictionary:
        for files in ([], [starter_corpus]):
            for file in files:
                dictionary.learn_files(file)
            for word, _ in uses.most_common(30):
                lines = in_brief(dictionary.search(word), "en", partial(dictionary.examples))
                assert 1 < len(lines) <= 30, word
                assert max(map(columns, lines)) <= 100, word


@pytest.fixture
def phrases(empty, tmp_path):
    (tmp_path / "phrases.pl").write_text(PHRASES, encoding="utf-8")
    empty.import_file(tmp_path / "phrases.pl")
    return empty


@pytest.mark.parametrize(
    ("asked", "heading", "sense"),
    [
        ("keyword argument", "keyword argument (noun)", "キーワード引数   11 uses"),
        ("Keyword arguments", "keyword argument (noun)", "キーワード引数   11 uses"),
        ("キーワード引数", "keyword argument (noun)", "キーワード引数   11 uses"),
        ("raise an exception", "raise an exception (verb)", "例外を送出する   12 uses"),
        ("raised exceptions", "raise an exception (verb)", "例外を送出する   12 uses"),
        ("例外を送出する", "raise an exception (verb)", "例外を送出する   12 uses"),
        ("raise an event", "raise (verb)", "送出する   5 uses"),
    ],
)
def test_a_phrase_is_found(phrases, asked, heading, sense):
    lines = brief(*phrases.search(asked))
    assert lines[0].startswith(heading)
    assert lines[1] == f"1. {sense}"


def test_a_phrase_is_listed_under_its_head_but_is_no_translation_of_it(phrases):
    assert brief(*phrases.search("argument"))[1:] == [
        "1. 引数   50 uses",
        "phrases: keyword argument → キーワード引数",
    ]


def test_the_index_and_an_export_have_whole_phrases(phrases, tmp_path):
    expected = [
        ("argument", "引数"),
        ("keyword argument", "キーワード引数"),
        ("raise", "送出する"),
        ("raise an exception", "例外を送出する"),
    ]
    index = as_index(phrases.rules(), "en")
    assert [tuple(re.split(r" \(\w+\): ", line)) for line in index] == expected
    phrases.export(tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as stream:
        assert [(row["English"], row["Japanese"]) for row in csv.DictReader(stream)] == expected


def test_a_phrase_has_no_spaces_where_its_language_has_none():
    rule = Rule("入れる", "get", "verb", ((Condition("に", "手"),),), covers=(("に", "手"),))
    assert list(as_index([rule], "ja")) == ["手に入れる (verb): get"]
