"""The written vocabulary: its lines, their weights, and its phrases in sentences."""

import re
from collections import Counter
from typing import get_args

import pytest

from yakugo import Dictionary, DictionaryError
from yakugo.dictionary.shipped import shipped_blocks, vocabulary_of
from yakugo.dictionary.vocabulary import WithVocabulary, lines_in, rule_of
from yakugo.engine.induced_clauses import induced_rules
from yakugo.engine.knowledge import read_rules
from yakugo.engine.layers import Layer, block_key
from yakugo.engine.translator import open_engine
from yakugo.features import Feature
from yakugo.induction.generalisation.reckoning import scores_of
from yakugo.lexicon.hierarchies import hierarchy_for
from yakugo.pairs import LanguagePair
from yakugo.rules import Condition

PAIR = LanguagePair("en", "ja")
INDUCED = """\
table(date, デート) :- pos(noun), kind(noun), weight(-1.0, 35, 20).
table(date, デート) :- pos(noun), esem(date, slot:for), weight(1.5, 3, 0).
table(date, デート) :- pos(noun), esem(date, attribute:blind), weight(5.0, 9, 0).
table(date, 日付) :- pos(noun), kind(noun), weight(-2.0, 13, 42).""".encode()


def lines(tmp_path, text):
    (tmp_path / "words.txt").write_text(text, encoding="utf-8")
    return list(lines_in([tmp_path / "words.txt"]))


@pytest.mark.parametrize(
    ("met", "winner"),
    [
        ([], "日付"),
        (["slot:for"], "日付"),
        (["attribute:blind"], "デート"),
        (["attribute:blind", "head:fix"], "日程"),
        (["head:fix", "of:birth"], "日程"),
        (["of:birth"], "生年月日"),
    ],
)
def test_a_written_word_leads_all_but_the_firm_conditions(tmp_path, met, winner):
    text = "[noun]\ndate = 日付\ndate = 日程; if head:change,fix\ndate = 生年月日; covers of:birth"
    rules = induced_rules(WithVocabulary({b"date": INDUCED}, lines(tmp_path, text))[b"date"])
    scores = scores_of(rules, {Condition(*each.split(":")) for each in met})
    assert max(scores, key=scores.get) == winner


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("date = 日付", r"line 1: expected \[noun\]"),
        ("[noun]\ndate 日付", r"line 2: expected \[noun\]"),
        ("[noun]\ndate = 日付; when head:fix", "line 2: expected if, covers"),
        ("[noun]\ndate = (noun)", "line 2: expected a translation"),
    ],
)
def test_a_slip_is_named_with_its_line(tmp_path, text, message):
    with pytest.raises(DictionaryError, match=message):
        [rule_of(line) for line in lines(tmp_path, text)]


def test_prolog_reads_every_shipped_line():
    written = vocabulary_of(PAIR)
    blocks = {(line.field, block_key(line.word)) for line in written}
    clauses = b"\n".join(shipped_blocks(PAIR, field)[word] for field, word in blocks).decode()
    own = "\n".join(clause for clause in clauses.split("\n") if clause.endswith(", 0, 0)."))
    assert len(read_rules(open_engine(), Layer("system", ""), own)) == len(written)


def test_no_shipped_line_is_hidden_by_another():
    rules = map(rule_of, vocabulary_of(PAIR))
    counts = Counter((rule.word, rule.pos, rule.field, rule.when) for rule in rules)
    assert [entry for entry, count in counts.items() if count > 1] == []


def test_every_concept_that_a_shipped_line_names_exists():
    hierarchy, rules = hierarchy_for("en"), map(rule_of, vocabulary_of(PAIR))
    conditions = (each for rule in rules for some in rule.conditions for each in some)
    values = {value for name, value in conditions if name not in get_args(Feature)}
    concepts = {value for value in values if re.search(r"\w_\w|\.n\.", value)}
    assert {concept for concept in concepts if not hierarchy.is_concept(concept)} == set()


def test_a_phrase_is_found_in_any_inflection_and_yields_to_the_users_word(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        assert dictionary.translate("Power buttons").text == "電源ボタン"
        assert "(model-written)" in dictionary.translate("Power buttons").explain()
        dictionary.edit_entry(None, "button = 押しボタン")
        assert dictionary.translate("Power buttons").text.endswith("押しボタン")


@pytest.mark.parametrize(("support", "sets"), [(3, ()), (30, (("voice", "causative"),))])
def test_a_line_takes_only_a_firm_entrys_notes(tmp_path, support, sets):
    induced = (
        f"table(check, 点検する) :- pos(verb), sets([voice:causative]), weight(0.0, {support}, 9)."
    )
    merged = WithVocabulary(
        {b"check": induced.encode()}, lines(tmp_path, "[verb]\ncheck = 点検する")
    )
    assert {rule.sets for rule in induced_rules(merged[b"check"])} == {sets}
