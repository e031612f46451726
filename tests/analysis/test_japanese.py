import pytest
from hypothesis import given
from hypothesis import strategies as st

from yakugo.analysis import analyser_for


def sentences(line):
    return analyser_for("ja").analyse([line])[0]


@pytest.mark.parametrize(
    ("line", "word", "features", "cases"),
    [
        ("漁師が網を直した。", "直す", {"tense": "past"}, {"agent": "漁師", "object": "網"}),
        ("漁師は網を直す。", "直す", {}, {"agent": "漁師", "object": "網"}),
        ("網は漁師が直した。", "直す", {}, {"object": "網", "agent": "漁師"}),
        ("網が犬に破られた。", "破る", {"voice": "passive"}, {"object": "網", "agent": "犬"}),
        ("狐は尾が長い。", "長い", {}, {"topic": "狐", "agent": "尾"}),
        ("私は柿が好きだ。", "好き", {}, {"agent": "私", "object": "柿"}),
        ("網を直していません。", "直す", {"aspect": "progressive", "polarity": "negative"}, {}),
        ("網を直さなければならない。", "直す", {"modality": "obligation"}, {}),
        ("網を直したことがある。", "直す", {"aspect": "experiential"}, {}),
        ("網を直してください。", "直す", {"mood": "request"}, {}),
        ("網を直しますか。", "直す", {"mood": "question", "marker": None}, {}),
        ("網が直せる。", "直す", {"modality": "ability"}, {"object": "網"}),
        ("網がない。", "ある", {"polarity": "negative"}, {"agent": "網"}),
        ("彼は漁師である。", "漁師", {"aspect": None}, {"agent": "彼"}),
        ("信号を送出します。", "送出する", {"kind": "suru"}, {"object": "信号"}),
        ("信号が送出された。", "送出する", {"voice": "passive"}, {"object": "信号"}),
        ("答えを見出した。", "見出す", {"kind": "godan"}, {}),
        ("装置を強制終了した。", "強制終了する", {"tense": "past"}, {"object": "装置"}),
        ("毎日掃除する。", "掃除する", {}, {"time": "毎日"}),
        ("浜を散歩した。", "散歩する", {"kind": "suru"}, {}),
        ("風が止んだら船を出す。", "出す", {}, {"circumstance": "止む", "object": "船"}),
        ("漁師 が 網 を 直す", "直す", {}, {"agent": "漁師"}),
        ("ﾎﾞｰﾄを直す。", "直す", {}, {"object": "ボート"}),
    ],
)
def test_frames(line, word, features, cases):
    [sentence] = sentences(line)
    frame = sentence.frame
    assert frame.word == word
    assert {name: frame.features.get(name) for name in features} == features
    assert cases.items() <= {case: filler.word for case, filler in frame.cases}.items()


def test_a_line_beyond_sudachis_limit_is_split():
    assert len(sentences("漁師が網を直した。" * 2500)) == 2500


@given(st.text("漁師網直船がをにはのでとたらないますか「」。、？1Aｱ🐶 ", max_size=30))
def test_any_text_makes_frames_within_the_line(line):
    frames = [frame for sentence in sentences(line) for frame in sentence.frame.walk()]
    assert all(0 <= frame.start <= frame.end <= len(line) for frame in frames)
    assert bool(frames) == bool(line.strip())
