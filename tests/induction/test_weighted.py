"""The default method, on the starter corpus and on pairs made for one point each."""

import pytest


def choice_of(dictionary, text, word, pos=None):
    choices = dictionary.translate(text).choices
    return next(c for c in choices if c.word == word and (c.pos == "marker") == (pos == "marker"))


def rule_of(dictionary, word, translation):
    return next(
        rule
        for rule in dictionary.rules(word)
        if (rule.translation, rule.layer) == (translation, "learned")
    )


@pytest.mark.parametrize(
    ("text", "noun", "verb"),
    [("She plays the cello.", "cello", "弾く"), ("They play rugby.", "rugby", "する")],
)
def test_a_filler_never_seen_gets_its_concepts_verb(starter, starter_corpus, text, noun, verb):
    assert noun not in starter_corpus.read_text(encoding="utf-8").lower()
    choice = choice_of(starter, text, "play")
    assert (choice.translation, choice.layer) == (verb, "learned")
    [path, *_] = choice.candidates[0].reasons[0].paths
    assert path[0] == noun
    assert len(path) > 2
    assert " → ".join(path) in starter.translate(text).explain()


STRINGS = [
    ("violin", "バイオリン"),
    ("guitar", "ギター"),
    ("harp", "ハープ"),
    ("banjo", "バンジョー"),
]
WINDS = [("flute", "フルート"), ("trumpet", "トランペット"), ("oboe", "オーボエ")]
SPORTS = [("tennis", "テニス"), ("golf", "ゴルフ"), ("soccer", "サッカー"), ("hockey", "ホッケー")]


def playing(nouns, verb, article="the "):
    return [(f"My uncle plays {article}{en}.", f"おじは{ja}を{verb}。") for en, ja in nouns]


PLAYING = [*playing(STRINGS, "弾く"), *playing(WINDS, "吹く"), *playing(SPORTS, "する", "")]


@pytest.mark.parametrize(
    ("noun", "verb"), [("the viola", "弾く"), ("the clarinet", "吹く"), ("badminton", "する")]
)
def test_a_condition_climbs_only_as_far_as_the_rivals_allow(empty, noun, verb):
    empty.learn(PLAYING)
    assert choice_of(empty, f"The mayor plays {noun}.", "play").translation == verb


def test_one_wrong_pair_does_not_spoil_a_rule(empty):
    empty.learn([*PLAYING, ("My uncle plays the lute.", "おじはリュートを吹く。")])
    assert choice_of(empty, "The mayor plays the viola.", "play").translation == "弾く"
    assert choice_of(empty, "The mayor plays the clarinet.", "play").translation == "吹く"


def test_a_rule_knows_the_pairs_for_it_and_against_it(empty):
    wrong = ("My uncle plays the lute.", "おじはリュートを吹く。")
    empty.learn([*PLAYING, wrong])
    rule = choice_of(empty, "The mayor plays the viola.", "play").candidates[0].reasons[0].rule
    assert sorted(empty.examples(rule)) == sorted(playing(STRINGS, "弾く"))
    assert rule.support == len(STRINGS)
    assert len(empty.examples(rule, against=True)) == rule.against
    default = rule_of(empty, "play", "する")
    assert wrong in empty.examples(default, against=True, most=20)


@pytest.mark.parametrize(
    ("pair", "word", "translation", "covers", "cases"),
    [
        (
            ("The baker took a walk.", "パン屋は散歩した。"),
            "take",
            "散歩する",
            {"object": "walk"},
            {},
        ),
        (("The baker met a poet.", "パン屋は詩人に会った。"), "meet", "会う", {}, {"object": "に"}),
        (("The baker likes plums.", "パン屋は梅が好きだ。"), "like", "好き", {}, {"object": "が"}),
        (("The baker has a sister.", "パン屋には妹がいる。"), "have", "いる", {}, {"object": "が"}),
        (
            ("The baker has a cold.", "パン屋は風邪をひいている。"),
            "have",
            "ひく",
            {},
            {"object": "を"},
        ),
    ],
)
def test_structures_that_differ_are_aligned(empty, pair, word, translation, covers, cases):
    empty.learn([pair])
    rule = rule_of(empty, word, translation)
    assert dict(rule.covers) == covers
    assert dict(rule.cases).items() >= cases.items()


def test_a_dropped_subject_does_not_shift_the_other_fillers(empty):
    empty.learn([("I peeled the quince.", "マルメロをむいた。")])
    assert rule_of(empty, "peel", "むく").support == 1
    assert rule_of(empty, "quince", "マルメロ").support == 1
    assert all(rule.layer != "learned" for rule in empty.rules("I"))


def test_every_clause_of_a_complex_sentence_teaches(empty):
    empty.learn(
        [
            (
                "When the kettle boiled, the potter who lives upstairs said the cat had escaped.",
                "やかんが沸いたとき、二階に住んでいる陶芸家は猫が逃げたと言った。",
            )
        ]
    )
    for word, translation in {
        "boil": "沸く",
        "live": "住む",
        "say": "言う",
        "escape": "逃げる",
    }.items():
        assert rule_of(empty, word, translation).support == 1


def test_adjectives_and_prepositions_get_conditions_too(empty):
    empty.learn(
        [
            ("The tea is hot.", "お茶が熱い。"),
            ("The cocoa is hot.", "ココアが熱い。"),
            ("The coffee was hot.", "コーヒーが熱かった。"),
            ("The summer is hot.", "夏が暑い。"),
            ("The spring was hot.", "春が暑かった。"),
            ("The autumn was hot.", "秋が暑かった。"),
            ("The judge came by bus.", "裁判官はバスで来た。"),
            ("The judge came by taxi.", "裁判官はタクシーで来た。"),
            ("The judge will come by Monday.", "裁判官は月曜日までに来る。"),
            ("The judge will come by Friday.", "裁判官は金曜日までに来る。"),
        ]
    )
    assert choice_of(empty, "She drank hot cocoa.", "hot").translation == "熱い"
    assert choice_of(empty, "The winter was hot.", "hot").translation == "暑い"
    for noun, particle in {"truck": "で", "Tuesday": "までに"}.items():
        choice = choice_of(empty, f"The clerk returns by {noun}.", "by", "marker")
        assert (choice.translation, choice.layer) == (particle, "learned")


def test_the_translation_tells_which_sense_a_noun_has(empty):
    empty.learn([("The crane flew away.", "鶴が飛び去った。")])
    assert rule_of(empty, "crane", "鶴").sense == "crane.n.05"


def test_an_adjective_that_is_translated_by_a_negative_keeps_the_negation(empty):
    empty.learn([("The monk found an unsalted fish.", "僧侶は塩辛くない魚を見つけた。")])
    assert "塩辛くない魚" in empty.translate("The nun bought an unsalted fish.").text
