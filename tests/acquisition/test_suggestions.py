import pytest

from yakugo.errors import InputError
from yakugo.induction.extraction.templates import Template
from yakugo.induction.generalisation.phrases import proposals

THINGS = {"map": "地図", "piano": "ピアノ", "clock": "時計", "desk": "机", "camera": "カメラ"}


def test_a_recurring_phrase_becomes_a_pattern_that_serves_for_other_words(empty, tmp_path):
    empty.learn(
        (f"Hands off the {thing}, buddy.", f"{word}には指一本触れさせないぞ。")
        for thing, word in THINGS.items()
    )
    found = empty.patterns()
    assert "X" in found[0].text
    (tmp_path / "found.patterns").write_text("\n".join(map(str, found)), encoding="utf-8")
    empty.import_file(tmp_path / "found.patterns")
    assert empty.translate("Hands off the guitar, buddy.").text.startswith("ギターには指一本")


def test_a_template_of_slots_alone_is_not_proposed():
    sides = [("^X:NP Y:NP", "XとY"), ("ahead of X:NP", "Xに先立って")]
    found = [(n, Template(*each, filler)) for each in sides for n, filler in enumerate("ab")]
    assert [str(proposal) for proposal in proposals(found)] == ["ahead of X:NP = Xに先立って"]


def test_patterns_need_pairs(empty):
    with pytest.raises(InputError, match="learned no"):
        empty.patterns()


def test_terms_are_paired_with_their_translations(empty, tmp_path):
    rows = [
        ("The bilge pump was clogged.", "ビルジポンプが詰まっていた。"),
        ("We replaced the bilge pump.", "ビルジポンプを交換した。"),
        ("A bilge pump needs power.", "ビルジポンプには電源が要る。"),
        ("The mooring line snapped.", "係船索が切れた。"),
        ("He coiled the mooring line.", "彼は係船索を巻いた。"),
        ("The man saw the house.", "男は家を見た。"),
    ]
    (tmp_path / "a.tsv").write_text("".join(f"{a}\t{b}\n" for a, b in rows), encoding="utf-8")
    found = [(term.term, term.translations[0][0]) for term in empty.terms(tmp_path / "a.tsv")]
    assert found == [("bilge pump", "ビルジポンプ"), ("mooring line", "係船索")]
