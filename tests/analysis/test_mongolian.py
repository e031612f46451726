"""The Mongolian lattice, and what a dictionary teaches it. Sentences are model-written."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakugo import Dictionary
from yakugo.analysis import analyser_for
from yakugo.api.analyses import analyses_of
from yakugo.errors import InputError
from yakugo.languages.mn.analysis.estimation import costs_text, estimate, segmented_lines
from yakugo.languages.mn.analysis.lattice import Lattice
from yakugo.languages.mn.analysis.model import read_model
from yakugo.languages.mn.lexicon.stems import written_stems


def tokens_of(text):
    return analyses_of([text], "mn")[0].record()["tokens"]


@pytest.mark.parametrize(
    ("word", "lemma", "case"),
    [
        ("гэрлийн", "гэрэл", "gen"),
        ("моринд", "морь", "dat"),
        ("тэмээнээс", "тэмээ", "abl"),
        ("байшингийн", "байшин", "gen"),
        ("далайгаар", "далай", "ins"),
        ("сургуулиас", "сургууль", "abl"),
        ("аргыг", "арга", "acc"),
        ("нохойтойгоо", "нохой", "com"),
        ("гэрлүү", "гэр", "dir"),
        ("номуудынхаа", "ном", "gen"),
        ("надад", "би", "dat"),
        ("АНУ-ын", "АНУ", "gen"),
        ("27-нд", "27", "dat"),
        ("бламбуураас", "бламбуур", "abl"),
        ("амьдарсан", "амьдрах", None),
    ],
)
def test_a_stem_is_found_under_its_alternations(word, lemma, case):
    [token] = tokens_of(word)
    assert (token["lemma"], token["case"]) == (lemma, case)


def test_the_view_has_morphemes_levels_and_the_papers_gloss():
    [analysis] = analyses_of(["Нар өвсөөр дүүрэхгүй."], "mn")
    record = analysis.record()
    assert record["tokens"][2]["morphemes"] == ["дүүрэх", "гүй"]
    assert record["tokens"][1]["levels"] == [
        "noun",
        "feminine ö",
        "general",
        "hidden consonant",
        "hidden н",
    ]
    assert record["gloss"].startswith("{太陽/日} {草/干し草}【で】")


def test_the_lattice_shows_rivals_cheapest_first():
    [token] = tokens_of("хэлээ")
    assert {path["lemma"] for path in token["paths"]} >= {"хэл", "хэлэх"}
    assert sorted(token["paths"], key=lambda path: path["cost"]) == token["paths"]
    picture = analyses_of(["хэлээ"], "mn")[0].lattice()
    assert "[хэл noun]" in picture and "[хэлэх verb]" in picture and picture.count("═[") >= 1
    with pytest.raises(InputError, match="only Mongolian"):
        analyses_of(["猫"], "ja")[0].lattice()


@pytest.mark.parametrize(
    "typed", ["ХҮН ӨВС ХАДНА.", "хїн євс хадна.", "Хvн θвс хадна.", "Xүн өвc xaднa."]
)
def test_text_is_read_as_people_type_it(typed):
    [[sentence]] = analyser_for("mn").analyse([typed])
    assert str(sentence.frame) == "хадах[tense:present](agent: хүн, object: өвс)"
    assert "".join(token.surface for token in sentence.tokens) == typed.replace(" ", "")


def test_the_command_reads_windows_1251_and_names_traditional_script(yakugo, tmp_path):
    (tmp_path / "old.txt").write_bytes("Хїн євс хадна.\n".encode("cp1251"))
    with (tmp_path / "old.txt").open("rb") as old:
        result = yakugo("analyse", "--lang", "mn", "--json", stdin=old)
    assert json.loads(result.stdout)["tokens"][1]["lemma"] == "өвс"
    assert "traditional script" in yakugo("translate", "--pair", "mn-ja", "ᠮᠣᠩᠭᠣᠯ").stderr


def test_there_are_four_thousand_stems():
    assert sum(" " not in stem for stem in written_stems()) >= 4000
    verbs = [stem for stem, entries in written_stems().items() if "verb" in entries]
    assert all(verb.endswith("х") for verb in verbs)


def test_costs_are_estimated_from_segmented_text(tmp_path):
    path = tmp_path / "segments.tsv"
    path.write_text("Зумбуурын морь\tЗумбуур @@ын морь\n" * 3, encoding="utf-8")
    (tmp_path / "costs.tsv").write_text(costs_text(estimate(list(segmented_lines(path)))), "utf-8")
    best = Lattice(read_model(tmp_path / "costs.tsv")).paths("зумбуурын")[0]
    assert (best.stem.form, best.endings, best.is_guessed) == ("зумбуур", ["gen"], False)
    path.write_text("морь\n", encoding="utf-8")
    with pytest.raises(InputError, match="line 1"):
        list(segmented_lines(path))


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("words.tsv", "зумбар\tハムスター\nхаргуй\t小道\n", "ハムスターの"),
        ("joined.tsv", "зумбар\t02342885-n\t\tハムスター|倉鼠\thamster\n", "ハムスターの"),
        ("mon.tab", "02342885-n\tmon:lemma\tзумбар\n", "ハムスターの"),
    ],
)
def test_an_imported_word_is_a_stem(tmp_path, name, content, expected):
    (tmp_path / name).write_text(content, encoding="utf-8")
    with Dictionary(tmp_path / "dictionary", "mn-ja") as dictionary:
        assert dictionary.translate("Энэ зумбрын нүх.").unknown_words
        dictionary.import_file(tmp_path / name)
        assert expected in dictionary.translate("Энэ зумбрын нүх.").text


def test_an_unranked_list_conjugates_its_verbs_and_spares_the_written_words(tmp_path):
    (tmp_path / "joined.tsv").write_text(
        "гөрд\t00848169-v\tけなす\nнохой\t02084071-n\t飼い犬\n", encoding="utf-8"
    )
    with Dictionary(tmp_path / "dictionary", "mn-ja") as dictionary:
        dictionary.import_file(tmp_path / "joined.tsv")
        assert dictionary.translate("Би нохойг гөрдсөн.").text.endswith("は犬をけなした。")


WORDS = 'би тэр ном морь их сайн явах ирж байна гэж нь ч бол уу юм дээр хоёр 3 Бат ба , . ? ( " %s'


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(WORDS.split()) | st.text("аоэүнгхрлйьъ-", max_size=9), max_size=14))
def test_any_line_is_analysed_into_a_tree_with_all_its_tokens(words):
    line = " ".join(words)
    [sentences] = analyser_for("mn").analyse([line])
    assert "".join(t.surface for s in sentences for t in s.tokens) == line.replace(" ", "")
    frames = [frame for sentence in sentences for frame in sentence.frame.walk()]
    assert len(frames) == len(set(frames))
