"""`check` and `terms` report the words that a memory spells in more than one way."""

import json

import pytest

from yakugo.api.spellings import SpellingTally
from yakugo.formats import Pair


def reported(*targets, own=(), language="ja"):
    tally = SpellingTally(language, own)
    for line, target in enumerate(targets, 1):
        tally.add("memory", Pair("", target, line))
    return [
        [each.text for each in (word.expected, *word.others)] for word in tally.inconsistencies()
    ]


@pytest.mark.parametrize(
    ("one", "other", "spellings"),
    [
        ("サーバを止める。", "サーバーを止める。", "サーバ/サーバー"),
        ("インタフェースだ。", "インターフェイスだ。", "インタフェース/インターフェイス"),
        ("バイオリンを弾く。", "ヴァイオリンを弾く。", "バイオリン/ヴァイオリン"),
        ("ファイルサーバを止める。", "サーバー名を書く。", "サーバ/サーバー"),
        ("イテレータオブジェクトだ。", "イテレーターだ。", "イテレータ/イテレーター"),
        ("メールアドレスだ。", "メール・アドレスだ。", "メールアドレス/メール・アドレス"),
        ("メールアドレスだ。", "メール アドレスだ。", "メールアドレス/メール アドレス"),
        ("注文の取り消しです。", "予約の取消です。", "取り消し/取消"),
        ("検査を行います。", "検査を行なった。", "行う/行なう"),
        ("すべての窓だ。", "全ての窓だ。", "すべて/全て"),
        ("保存できます。", "印刷が出来ない。", "できる/出来る"),
        ("押してください。", "押して下さい。", "くださる/下さる"),
        ("ガスを止める。", "ｶﾞｽを止める。", "ガス/ｶﾞｽ"),
        ("PDFを開く。", "ＰＤＦを開く。", "PDF/ＰＤＦ"),
    ],
)
def test_two_spellings_of_a_word_are_reported_once(one, other, spellings):
    assert reported(other, one, one) == [spellings.split("/")]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("鍵を使う。", "鍵を使った。"),
        ("鍵を使う。", "鍵が使える。"),
        ("Webを見る。", "ウェブを見る。"),
        ("Webを見る。", "webを見る。"),
        ("ビルを買う。", "ビールを買う。"),
        ("長さを測る。", "時間を計る。"),
        ("例を挙げる。", "温度を上げる。"),
        ("窓を見る。", "窓を開けてみる。"),
        ("水が欲しい。", "来てほしい。"),
        ("指示に従う。", "したがって、正しい。"),
        ("この先の広い通りを歩く。", "述べたとおりです。"),
        ("時は金だ。", "困ったときは呼ぶ。"),
        ("二つある。", "2つある。"),
        ("まだ早い。", "いまだ早い。"),
        ("メールアドレスだ。", "メール%sアドレスだ。"),
        ("サーバーだ。", "``サーバ`` と打つ。"),
    ],
)
def test_other_words_and_deliberate_differences_are_not(one, other):
    assert reported(one, other) == []


def test_a_language_that_says_nothing_of_spelling_has_none_reported():
    assert reported("The colour is red.", "The color is red.", language="en") == []


def test_every_spelling_in_the_users_entries_is_right():
    assert reported("サーバだ。", "サーバーだ。", own=["サーバ", "サーバー"]) == []


def test_an_entry_has_no_say_in_the_spaces_that_it_lost_on_import():
    assert reported("メール アドレスだ。", own=["メールアドレス"]) == []


@pytest.fixture
def run(yakugo_here, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = ["He stopped the print server.\t彼はプリントサーバーを止めた。\n"] * 7
    rows += ["She bought a print server.\t彼女はプリントサーバを買った。\n"] * 2
    (tmp_path / "memory.tsv").write_text("".join(rows), encoding="utf-8")
    return lambda *arguments: yakugo_here(*arguments, "--dict", "d", "--no-system")


def test_check_sums_up_a_minority_spelling_and_does_not_fail_for_it(run):
    done = run("check", "memory.tsv", "--strict")
    assert done.returncode == 0
    assert done.stdout.splitlines() == [
        "サーバー (7 pairs) is also spelled",
        "  サーバ (2 pairs): memory.tsv, lines 8, 9",
        "",
        "Checked 9 pairs: 0 to look at.",
        "Spelled inconsistently: 1 word.",
    ]


@pytest.mark.parametrize("name", ["own.csv", "own.patterns"])
def test_check_holds_to_the_users_spelling_without_calling_the_term_missing(run, tmp_path, name):
    entry = "print server" + ("," if name == "own.csv" else " = ") + "プリント・サーバ\n"
    (tmp_path / name).write_text(entry, encoding="utf-8")
    run("import", name)
    done = run("check", "memory.tsv", "--strict", "--json")
    records = [json.loads(line) for line in done.stdout.splitlines()]
    assert done.returncode == 3
    assert [(r["kind"], r["expected"], r["found"], r["rule"]["layer"]) for r in records] == [
        ("spelling", "プリント・サーバ", "プリントサーバー", "own"),
        ("spelling", "サーバ", "サーバー", "own"),
    ]
    usual = records[1]["spellings"][1]
    assert (usual["count"], usual["places"]) == (7, [["memory.tsv", n] for n in range(1, 6)])


def test_terms_counts_spellings_as_one_translation(run, tmp_path):
    listed = "プリントサーバー (7), プリントサーバ (2)"
    assert f"spelled {listed}" in run("terms", "memory.tsv").stdout
    term = json.loads(run("terms", "memory.tsv", "--json", "--top", "1").stdout)
    assert term["translations"][0] == ["プリントサーバー", 1]
    assert term["spellings"]["プリントサーバー"] == [["プリントサーバー", 7], ["プリントサーバ", 2]]
    for name in ("terms.tbx", "terms.csv"):
        run("terms", "memory.tsv", "-o", name)
        assert listed in (tmp_path / name).read_text(encoding="utf-8")
    run("import", "terms.csv")
    assert "プリントサーバー" in run("translate", "The print server stopped.").stdout
