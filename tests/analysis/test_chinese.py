"""Chinese frames, and separable verbs. The sentences are model-written."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakugo.analysis import analyser_for
from yakugo.api.analyses import analyses_of
from yakugo.frames import MAX_DEPTH
from yakugo.languages.zh.lexicon.separable import separable_verbs

CASES = [
    line.split("\t")
    for line in Path(__file__).with_name("separable.tsv").read_text(encoding="utf-8").splitlines()
]
# CC-CEDICT lists this whole, as an idiom.
KNOWN_MISSES = {"他说不出话来。"}
TABLE_8 = (
    "得 不 得了 不了 得着 不着 得开 不开 得住 不住 得上 不上 得下 不下 完 完…了 好 好…了 开 开…了"
    " 上 起…来 起…来了 下…来 下…来了 过 了 着 的"
)
TABLES_5_AND_6 = (
    "成出错倒到掉定丢懂动翻会见尽进开跑入散伤上死碎通透完为下醒住走醉做作"
    "长臭粗大淡低短对多肥高够惯光好黑红坏黄紧快宽满慢明清轻少熟瘦细鲜小窄重准"
)


def frame(text):
    [[sentence]] = analyser_for("zh").analyse([text])
    return sentence.frame


def separable(text):
    [analysis] = analyses_of([text], "zh")
    return analysis.record()["separable"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("叔叔把船卖了。", "卖[tense:past](agent: 叔叔, object: 船[marker:把])"),
        ("船被叔叔卖了。", "卖[tense:past voice:passive](object: 船, agent: 叔叔[marker:被])"),
        ("叔叔是厨师。", "厨师[tense:present](agent: 叔叔)"),
        ("叔叔给我地图。", "给[tense:present](agent: 叔叔, recipient: 我, object: 地图)"),
        (
            "地图我看过。",
            "看[aspect:experiential tense:present](object: 地图[fronted:yes], agent: 我)",
        ),
        ("湖比河深。", "深[tense:present](agent: 湖, standard: 河[marker:比])"),
    ],
)
def test_cases(text, expected):
    assert str(frame(text)) == expected


def test_traditional_text_has_the_frames_of_simplified():
    assert str(frame("叔叔把那本雜誌放在書架上。")) == str(frame("叔叔把那本杂志放在书架上。"))


@pytest.mark.parametrize("label", ["yes", "no"])
def test_split_verbs_are_found_and_look_alikes_left_alone(label):
    cases = [(text, word) for text, word, given_label in CASES if given_label == label]
    wrong = {
        text
        for text, word in cases
        if (word in [use["word"] for use in separable(text)]) != (label == "yes")
    }
    assert len(cases) > 100
    assert wrong <= KNOWN_MISSES


@pytest.mark.parametrize("insertion", ["了", "过一次", "不了", "完"])
def test_every_verb_that_splits_freely_is_restored(insertion):
    verbs = [verb for verb in separable_verbs().values() if verb.insertions in "AL"]
    texts = [f"他们{verb.first}{insertion}{verb.second}。" for verb in verbs]
    missed = [
        verb.word
        for verb, analysis in zip(verbs, analyses_of(texts, "zh"), strict=True)
        if verb.word not in [use["word"] for use in analysis.record()["separable"]]
    ]
    assert len(verbs) >= 750
    assert len(missed) <= len(verbs) / 100, missed


@pytest.mark.parametrize(("number", "function"), list(enumerate(TABLE_8.split(), 1)))
def test_each_function_of_table_8_is_told_apart(number, function):
    inserted, _, after = function.partition("…")
    first, second = "超过" if number <= 2 else "投稿"
    [use] = separable(f"他{first}{inserted}{second}{after}。")
    assert (use["word"], use["function"]) == (first + second, number)


@pytest.mark.parametrize("complement", TABLES_5_AND_6)
def test_each_complement_of_tables_5_and_6_may_be_inserted(complement):
    assert [use["word"] for use in separable(f"他投{complement}了稿。")] == ["投稿"]


def test_the_table_has_800_verbs_and_not_one_that_never_splits():
    assert len(separable_verbs()) >= 800
    assert separable("他劳了动。") == separable("他劳动了。") == []


def test_an_unknown_insertion_is_marked_as_doubtful():
    [analysis] = analyses_of(["他结不成婚。"], "zh")
    [odd] = analyses_of(["他结它个婚。"], "zh")
    assert analysis.record()["doubtful"] == []
    assert odd.record()["doubtful"] == ["结婚"]


def test_a_stretch_that_fits_nowhere_is_kept():
    root = frame("叔叔买了船虽然。")
    assert [filler.word for case, filler in root.cases if case == "unparsed"] == ["虽然"]


@settings(max_examples=300)
@given(
    st.text(
        "他我的了不是在把被得着过一个两结婚帮忙连都吗吧很和上，。？“”）3a %{}\U0001f600",
        max_size=60,
    )
)
def test_any_text_is_analysed_and_every_frame_lies_within_it(text):
    [sentences] = analyser_for("zh").analyse([text])
    for sentence in sentences:
        assert all(0 <= f.start <= f.end <= len(text) for f in sentence.frame.walk())
        assert all(text[token.start : token.end] == token.surface for token in sentence.tokens)


@pytest.mark.parametrize("unit", ["他说", "我的朋友的", "他来了，"])
def test_a_very_long_sentence_is_not_nested_too_deeply(unit):
    def depth(root):
        return 1 + max((depth(filler) for _, filler in root.cases), default=0)

    assert depth(frame(unit * 400 + "好。")) <= MAX_DEPTH + 1
