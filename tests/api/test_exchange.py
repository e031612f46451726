"""Importing entries, exporting them, and reviewing and scoring files of pairs."""

import csv
import subprocess

import pytest

from yakugo import Dictionary, DictionaryError, InputError
from yakugo.formats import read_pairs


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def test_a_glossary_wins_at_once_and_a_later_one_comes_first(empty, tmp_path):
    empty.learn([("The lantern broke.", "提灯が壊れた。")])
    first = write(tmp_path / "terms.csv", "English,Japanese\nlantern,灯籠\nlog in,入場する\n")
    assert empty.import_file(first).count == 2
    assert "灯籠" in empty.translate("He lit the lanterns.").text
    assert "入場した" in empty.translate("He logged in.").text
    assert not empty.import_file(first).is_new
    empty.import_file(write(first, "English,Japanese\nlantern,行灯\n"))
    empty.learn([("The lantern fell.", "提灯が落ちた。")])
    assert "行灯" in empty.translate("He lit the lanterns.").text
    assert "入場した" in empty.translate("He logged in.").text


def test_a_glossarys_text_stays_text(empty, tmp_path):
    rows = [("English", "Japanese", "Note"), ("a'). :- halt. %", "罠", "one\n:- halt.")]
    with (tmp_path / "terms.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(rows)
    empty.import_file(tmp_path / "terms.csv")
    assert [rule.translation for rule in empty.rules()] == ["罠"]


def test_a_rule_file_is_checked_before_it_is_imported(empty, tmp_path):
    with pytest.raises(DictionaryError, match=r"mine\.pl, line 2: a directive"):
        empty.import_file(write(tmp_path / "mine.pl", "table(a, 甲).\n:- halt.\n"))
    assert not empty.path.exists()
    assert empty.import_file(write(tmp_path / "mine.pl", "table(mole, 土竜).\n")).count == 1
    assert "土竜" in empty.translate("Moles dig.").text


def test_a_wordnet_serves_the_words_that_no_rule_has(empty, tmp_path):
    empty.learn([("The dog barked at a monk.", "犬が僧侶に吠えた。")])
    rows = "# Sample\tjpn\n02084071-n\tjpn:lemma\tわんこ\n02121620-n\tjpn:lemma\tにゃんこ\n"
    empty.import_file(write(tmp_path / "wn-jpn.tab", rows))
    text = empty.translate("The dog saw a cat.").text
    assert "犬" in text
    assert "にゃんこ" in text


@pytest.mark.parametrize("suffix", ["tbx", "csv", "xlsx"])
def test_an_exported_glossary_can_be_imported(starter, empty, tmp_path, suffix):
    file = tmp_path / f"out.{suffix}"
    count = starter.export(file)
    assert empty.import_file(file).count == count
    assert {"弾く", "する"} <= {rule.translation for rule in empty.rules("play")}


def test_an_exported_entry_has_its_conditions_and_examples(starter, tmp_path):
    starter.export(tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    [row] = [row for row in rows if (row["English"], row["Japanese"]) == ("play", "弾く")]
    assert "as its object (" in row["Conditions"]
    assert " → " in row["Examples"]


def test_exported_prolog_loads_and_answers_in_plain_swipl(starter, tmp_path):
    starter.export(tmp_path / "out.pl")
    goal = "table(door, T), atom_codes(T, Codes), print(Codes)"
    command = ["swipl", "-q", "--on-warning=status", "-g", goal, "-t", "halt", tmp_path / "out.pl"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert (done.stdout, done.stderr) == (str([*map(ord, "ドア")]).replace(" ", ""), "")


def test_the_pairs_come_back_as_tmx(starter, tmp_path):
    starter.export(tmp_path / "out.tmx")
    read = [pair[:2] for pair in read_pairs(tmp_path / "out.tmx", ("en", "ja"))]
    assert read == list(starter.pairs())


def test_export_refuses_what_would_be_lost_or_empty(starter, empty, tmp_path):
    with pytest.raises(InputError, match="dictionary's own files"):
        starter.export(starter.path / "en-ja" / "own.pl")
    with pytest.raises(InputError, match="cannot tell the format"):
        starter.export(tmp_path / "out.doc")
    with pytest.raises(InputError, match="nothing to export"):
        empty.export(tmp_path / "out.csv")


def test_evaluate_gives_chrf_coverage_and_unknown_words(starter, tmp_path):
    exact = starter.translate("The miller bought a florbleck.").text
    scores = starter.evaluate(
        write(tmp_path / "t.tsv", f"The miller bought a florbleck.\t{exact}\n")
    )
    assert (scores.pairs, scores.chrf, scores.unknown_words) == (1, 100, [("florbleck", 1)])
    assert scores.coverage == pytest.approx(2 / 3)
    other = write(tmp_path / "t.tsv", "The miller bought a florbleck.\t全く別の文だ。\n")
    assert starter.evaluate(other).chrf < 20


def test_check_lists_a_swapped_verb_with_its_evidence(tmp_path):
    pairs = write(
        tmp_path / "job.tsv",
        "The mayor played the violin.\t市長はバイオリンを弾いた。\n"
        "The mayor played the violin.\t市長はバイオリンを吹いた。\n"
        "The mayor played the violin.\t市長はバイオリンを演奏した。\n"
        "The mayor played the violin.\t市長はバイオリンを洗った。\n",
    )
    findings = Dictionary(tmp_path / "none").check(pairs).findings
    assert [(f.line, f.word, f.expected, f.found) for f in findings] == [
        (2, "play", "弾く", "吹く"),
        (4, "play", "弾く", "洗う"),
    ]
    assert f"{findings[0].rule.support:,} pairs for" in str(findings[0])


def test_check_holds_a_translation_to_the_users_terms(empty, tmp_path):
    empty.import_file(write(tmp_path / "terms.csv", "hard disk,固定円盤\ndelete,抹消する\n"))
    pairs = write(
        tmp_path / "job.tsv",
        "He deleted the hard disk.\t彼は固定円盤を抹消した。\n"
        "He deleted the hard disk.\t彼は円盤を削除した。\n",
    )
    found = [(finding.line, finding.expected) for finding in empty.check(pairs).findings]
    assert found == [(2, "抹消する"), (2, "固定円盤")]


def test_check_holds_a_translation_to_terms_of_several_words_among_patterns(empty, tmp_path):
    empty.edit_entry(None, "flux valve = フラックス弁")
    empty.edit_entry(None, "kick the bucket = くたばる")
    empty.edit_entry(None, "fold X up = Xを畳む")
    pairs = write(
        tmp_path / "job.tsv",
        "He saw the flux valve.\t彼はフラックス弁を見た。\n"
        "He saw the flux valve.\t彼は磁束弁を見た。\n"
        "He kicked the bucket.\t彼はくたばった。\n"
        "He kicked the bucket.\t彼は亡くなった。\n"
        "He folded the map up.\t彼は地図帳を畳んだ。\n",
    )
    found = [(finding.line, finding.expected) for finding in empty.check(pairs).findings]
    assert found == [(2, "フラックス弁"), (4, "くたばる")]
