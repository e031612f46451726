"""What a translation has lost. The sentences are model-written."""

import pytest

from yakugo.segments import segment_of
from yakugo.segments.comparison import losses


def lost(source, target, pair="en-ja"):
    found = losses(segment_of(source), segment_of(target), pair.split("-"))
    return [("+" if loss.is_added else "-") + loss.what for loss in found]


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("Copy %s to %d.", "%2$dへ%1$sをコピーします。", []),
        ("Copy %s to %d.", "%dへ%sをコピーします。", ["-%s", "-%d", "+%d", "+%s"]),
        ("Copy {} to {}.", "{1}へ{0}をコピーします。", []),
        ("Hello, {name}.", "こんにちは、{名前}。", ["-{name}", "+{名前}"]),
        ("Read <b>this</b> and <b>that</b>.", "<b>これ</b>とあれを読む。", ["-<b>"]),
        ('<a title="Home">Go</a>', '<a title="ホーム">移動</a>', []),
        ("Edit ``setup.cfg``.", "設定を編集します。", ["-``setup.cfg``"]),
        ("It is :term:`hashable`.", ":term:`ハッシュ可能 <hashable>` です。", []),
        ("&Open", "開く", ["-&"]),
        ("It cost $3.4 billion.", "34億ドルかかった。", []),
        ("It cost $3.4 billion.", "3.4億ドルかかった。", ["-3.4 billion"]),
        ("About 25,300 came.", "約２万５３００人が来た。", []),
        ("Come at 5 p.m. with 12 eggs.", "17時に卵を十二個持って来て。", []),
        ("It fell to -5.", "5まで下がった。", ["--5"]),
        ("Do not heat it.", "温めてください。", ["-not"]),
        ("Heat it.", "温めないでください。", ["+ない"]),
        ("You must heat it.", "温めなければなりません。", []),
        ("It is not valid.", "無効です。", []),
        ("It is cold. Do not go.", "寒くない。行け。", ["+ない", "-not"]),
    ],
)
def test_from_english(source, target, expected):
    assert lost(source, target) == expected


@pytest.mark.parametrize(
    ("pair", "source", "target", "expected"),
    [
        ("ja-en", "3月に2億円払った。", "We paid 200 million yen in March.", []),
        ("ja-en", "雨は降らない。", "It rains.", ["-ない"]),
        ("zh-ja", "他不来。", "彼は来る。", ["-不"]),
        ("zh-ja", "他来不来？", "彼は来る？", []),
        ("mn-ja", "Би 5 сая төгрөг аваагүй.", "5トゥグルグをもらった。", ["-5 сая", "-аагүй"]),
    ],
)
def test_other_pairs(pair, source, target, expected):
    assert lost(source, target, pair) == expected
