"""The codes of JCMT, as a view of Japanese frames."""

import pytest

from yakugo import Dictionary
from yakugo.api.analyses import analyses_of

FIGURE_1 = "わたしたちはコード方式による日中機械翻訳の実験システムを開発している。"


def codes(text):
    [analysis] = analyses_of([text], "ja")
    return analysis.record()["codes"]


def test_figure_2():
    main = [
        (code["code"], code["text"], code["subcodes"])
        for code in codes(FIGURE_1)
        if not code["level"]
    ]
    assert main == [
        ("SUB", "わたしたち", []),
        ("TOO", "コード方式", ["0005"]),
        ("OBJ", "日中機械翻訳の実験システム", []),
        ("PRE", "開発する", ["1004"]),
    ]


@pytest.mark.parametrize(
    ("pair", "order"),
    [
        ("ja-zh", "in Chinese order: SUB TOO PRE OBJ"),
        ("ja-en", "in English order: SUB PRE OBJ TOO"),
    ],
)
def test_figures_3_and_5(pair, order):
    with Dictionary(pair=pair) as dictionary:
        assert order in dictionary.translate(FIGURE_1).explain()


@pytest.mark.parametrize(
    ("text", "phrase", "expected"),
    [
        ("叔父が船を買う。", "叔父", "SUB"),
        ("叔父が船を買う。", "船", "OBJ"),
        ("叔父の船を買う。", "叔父", "ATT"),
        ("三時に出発する。", "三時", "TIM"),
        ("三時から働く。", "三時", "TFR"),
        ("五時まで働く。", "五時", "TTO"),
        ("三日で仕上げる。", "三日", "DUR"),
        ("港で働く。", "港", "SPA"),
        ("港から歩く。", "港", "SFR"),
        ("港まで歩く。", "港", "STO"),
        ("川が町の中を流れる。", "町の中", "STH"),
        ("高い秋の空を鳥が飛んでいる。", "高い秋の空", "STH"),
        ("紙で船を作る。", "紙", "MAT"),
        ("米から酒を造る。", "米", "MAT"),
        ("はさみで切る。", "はさみ", "TOO"),
        ("港へ向かう。", "港", "DIR"),
        ("叔父に船を与える。", "叔父", "PAR"),
        ("張先生が学生に招待される。", "学生", "PAR"),
        ("わたしはあの本が読みたい。", "あの本", "OBJ"),
        ("兄はスキーが嫌いだ。", "スキー", "OBJ"),
        ("秋山は絵がうまい。", "絵", "OBJ"),
        ("彼女は中国語が読める。", "中国語", "OBJ"),
        ("試験に合格する。", "試験", "OBJ"),
    ],
)
def test_main_codes(text, phrase, expected):
    assert {code["text"]: code["code"] for code in codes(text)}[phrase] == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("書かせる。", "PC1"),
        ("書かれる。", "PC2"),
        ("書かない。", "PC3"),
        ("書きたい。", "PC4"),
        ("書ける。", "PC5"),
        ("書いた。", "PC6"),
        ("開くようになっている。", "1001"),
        ("歩くようにしている。", "1002"),
        ("寒いので帰る。", "1003"),
        ("書いている。", "1004"),
        ("書くために調べる。", "1005"),
        ("書くため調べる。", "1006"),
        ("書くことができる。", "1007"),
        ("書くことにより覚える。", "1008"),
        ("書くことになる。", "1009"),
        ("書くべきである。", "1010"),
        ("沈むという噂を聞く。", "1011"),
        ("書かなければならない。", "1012"),
        ("進むにつれて分かる。", "1013"),
        ("流れるように書く。", "1014"),
        ("燃えるような色だ。", "1015"),
        ("実験において使う。", "0001"),
        ("船について話す。", "0002"),
        ("船についても話す。", "0003"),
        ("船については話す。", "0004"),
        ("規則によって決める。", "0005"),
        ("事故により遅れる。", "0006"),
        ("教師として働く。", "0007"),
        ("質問に対して答える。", "0008"),
        ("十年にわたり続く。", "0009"),
        ("平和を目的としている。", "0010"),
        ("氷のようになる。", "0011"),
        ("夜明けとともに起きる。", "0012"),
        ("家族のために働く。", "0013"),
        ("これは船である。", "0014"),
        ("水だけ飲む。", "0015"),
    ],
)
def test_subcodes(text, expected):
    assert expected in [subcode for code in codes(text) for subcode in code["subcodes"]]
