import pytest

from yakugo.errors import SetupError
from yakugo.languages.ja.lexicon.jmdict import Entry, JMdict


@pytest.mark.parametrize(
    ("english", "pos", "word", "kind"),
    [
        ("sitar", "noun", "シタール", "noun"),
        ("high school", "noun", "高校", "noun"),
        ("frog", "noun", "カエル", "noun"),  # usually kana
        ("goat", "noun", "やぎ", "noun"),  # not the sign of the zodiac
        ("liter", "noun", "リットル", "noun"),
        ("swim", "verb", "泳ぐ", "godan"),
        ("give up", "verb", "諦める", "ichidan"),
        ("eat", "verb", "食べる", "ichidan"),  # neither coarse nor honorific
        ("come", "verb", "来る", "kuru"),
        ("stroll", "verb", "散歩する", "suru"),
        ("translate", "verb", "翻訳する", "suru"),  # glossed only as translation
        ("jog", "verb", "ジョギングする", "suru"),
        ("quiet", "adjective", "静か", "na_adjective"),
        ("itchy", "adjective", "かゆい", "i_adjective"),
        ("wooden", "adjective", "木造", "noun"),
        ("broken", "adjective", "壊れる", "ichidan"),
        ("politely", "adverb", "丁寧に", "adverb"),
        ("sadly", "adverb", "悲しく", "adverb"),
        ("hello", "interjection", "こんにちは", "interjection"),
        ("she", "pronoun", "彼女", "noun"),
        ("Tom", "name", "トム", "name"),
        ("Bill", "name", "ビル", "name"),
        ("Jane", "name", "ジェーン", "name"),
        ("Boston", "name", "ボストン", "name"),
        ("Kyōto", "name", "京都", "name"),
        ("Japan", "name", "日本", "name"),
        ("Tanaka", "name", "田中", "name"),
        ("Sato", "name", "佐藤", "name"),
        ("Satou", "name", "佐藤", "name"),
    ],
)
def test_the_best_translation(english, pos, word, kind):
    assert JMdict.open().translations(english, pos)[0][:2] == (word, kind)


def test_verbs_come_both_transitive_and_intransitive():
    entries = JMdict.open().translations("melt", "verb")
    assert {Entry("溶ける", "ichidan", False), Entry("溶かす", "godan", True)} <= set(entries[:4])


@pytest.mark.parametrize("text", ["", " ", "zorblax", "(", "x' OR '1'='1", "🐶", "\udc80"])
def test_what_is_no_word_finds_nothing(text):
    jmdict = JMdict.open()
    for pos in ("noun", "verb", "name", "adverb", "particle"):
        assert jmdict.translations(text, pos) == ()
    assert not jmdict.glosses(text).words
    assert jmdict.kind_of(text) is None


@pytest.mark.parametrize(
    ("japanese", "phrase"),
    [("散歩する", "stroll"), ("さんぽ", "walk"), ("諦める", "give up"), ("静かな", "quiet")],
)
def test_glosses_of_any_spelling(japanese, phrase):
    assert phrase in JMdict.open().glosses(japanese).phrases


def test_words_inside_glosses_are_told_from_whole_glosses():
    phrases, words = JMdict.open().glosses("風邪をひく")
    assert "catch a cold" in phrases and "cold" not in phrases
    assert "cold" in words and "a" not in words


@pytest.mark.parametrize(
    ("japanese", "kind"),
    [
        ("帰る", "godan"),
        ("変える", "ichidan"),
        ("風邪をひく", "godan"),
        ("馬頭琴をひく", "godan"),
        ("双子がいる", "ichidan"),
        ("持ってくる", "kuru"),
        ("デプロイする", "suru"),
        ("こする", "godan"),
        ("散歩", "noun"),
        ("きれい", "na_adjective"),
        ("好きだ", "na_adjective"),
        ("敷居が低い", "i_adjective"),
        ("ほげぬ", None),
    ],
)
def test_kind_of(japanese, kind):
    assert JMdict.open().kind_of(japanese) == kind


def test_a_garbled_source_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setenv("YAKUGO_CACHE", str(tmp_path))
    (tmp_path / "jamdict.db").write_text("not a database " * 99)
    with pytest.raises(SetupError, match="jamdict-data"):
        JMdict(tmp_path / "jamdict.db")
