"""Counting which words go together, and blending corpora. The sentences are model-written."""

from yakugo.analysis import analyser_for
from yakugo.api.collocation_file import file_of
from yakugo.dictionary.blending import blended
from yakugo.engine.induced_clauses import induced_rules
from yakugo.induction.alignment.nodes import nodes_of, rows_of
from yakugo.induction.collocations import Company
from yakugo.lexicon.general import general_lexicon
from yakugo.lexicon.hierarchies import hierarchy_for
from yakugo.pairs import LanguagePair

LEXICON = general_lexicon(LanguagePair("en", "ja"))


def test_a_head_goes_with_the_fillers_that_it_has_oftener_than_others_do():
    texts = ["ボタンを押す。", "本を読む。", "水を飲む。", "ドアが開く。", "雨が降る。"] * 12
    company = Company()
    for sentences in analyser_for("ja").analyse([*texts, "本を押す。", "水が飲まれる。"]):
        company.count(nodes_of(rows_of(sentence.frame for sentence in sentences)))
    lines = file_of(company.collocations(hierarchy_for("ja"))).decode().splitlines()
    assert [line for line in lines if line.startswith(("goes_with(押す", "goes_with(開く"))] == [
        "goes_with(押す, が, _, -1.8).",
        "goes_with(押す, を, ボタン, 0.9).",
        "goes_with(押す, を, _, 0.5).",
        "goes_with(開く, が, _, 0.8).",
        "goes_with(開く, を, _, -2.1).",
    ]


def blocks(*entries):
    found = {}
    for word, translation, pos, uses in entries:
        clause = f"table({word}, {translation}) :- pos({pos}), weight(0.0, {uses}, 0).".encode()
        found[word.encode()] = clause
    return found


def test_another_corpus_fills_gaps_and_has_only_its_say_on_the_rest():
    own = blocks(("court", "裁判所", "noun", 20), ("you", "あなた", "pronoun", 20))
    other = blocks(
        ("court", "朝廷", "noun", 900),
        ("you", "そなた", "pronoun", 900),
        ("shrine", "神社", "noun", 900),
        ("temple", "京都", "noun", 900),
        ("'Ashikaga'", "足利", "name", 900),
        ("'Gate'", "羅城門", "name", 900),
    )
    mixed = blended(own, other, 0.05, LEXICON)
    found = {r.translation: r.weight for block in mixed.values() for r in induced_rules(block)}
    assert found == {"裁判所": 0.0, "朝廷": -2.8, "あなた": 0.0, "神社": 0.0, "足利": 0.0}
