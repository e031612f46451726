"""What each command prints, and how it fails."""

import json
import xml.etree.ElementTree as ET

import pytest


@pytest.fixture
def on_starter(yakugo_here, starter):
    return lambda *arguments: yakugo_here(*arguments, "--dict", starter.path, "--no-system")


def test_learn_and_forget_one_pair(yakugo_here, tmp_path):
    pair = ("--source", "Moles dig.", "--target", "モグラは掘る。", "--dict", tmp_path)
    learned = yakugo_here("learn", *pair, "--verbose").stdout
    assert "Learned 1 new pair." in learned
    assert "+ table(dig, 掘る)" in learned
    assert "none of its words" in yakugo_here("learn", *pair).stdout
    assert "- table(dig, 掘る)" in yakugo_here("forget", *pair).stdout


def test_learn_counts_skipped_rows(yakugo_here, tmp_path):
    file = tmp_path / "pairs.tsv"
    file.write_text("Moles dig.\tモグラは掘る。\nOwls hunt.\t\n", encoding="utf-8")
    done = yakugo_here("learn", file, "--dict", tmp_path / "d")
    assert "Learned 1 new pair" in done.stdout
    assert "skipped, no Japanese text: 1 (line 2)" in done.stderr


def test_learn_from_two_aligned_files(yakugo_here, tmp_path):
    (tmp_path / "en").write_text("Moles dig.\nOwls hunt.\n")
    (tmp_path / "ja").write_text("モグラは掘る。\nフクロウは狩る。\n", encoding="cp932")
    files = ("--source-file", tmp_path / "en", "--target-file", tmp_path / "ja")
    assert "2 new pairs" in yakugo_here("learn", *files, "--dict", tmp_path / "d").stdout


def test_translate_reports_unknown_words_apart_from_the_result(on_starter):
    done = on_starter("translate", "He bought a florbleck.")
    assert done.stdout == "彼はflorbleckを買った。\n"
    assert "florbleck" in done.stderr
    record = json.loads(on_starter("translate", "--json", "He bought a florbleck.").stdout)
    assert (record["text"], record["unknown_words"]) == (done.stdout.strip(), ["florbleck"])


def test_translate_politely(on_starter):
    assert (
        on_starter("translate", "--style", "polite", "The judge ran.").stdout
        == "裁判官は走りました。\n"
    )


def test_translate_fills_a_po_file(on_starter, tmp_path):
    file = tmp_path / "messages.po"
    file.write_text(
        'msgid "He bought %(count)s books."\nmsgstr ""\n\nmsgid "Owls"\nmsgstr "梟"\n',
        encoding="utf-8",
    )
    assert on_starter("translate", file, "-o", tmp_path / "ja.po").returncode == 0
    filled, kept = (tmp_path / "ja.po").read_text(encoding="utf-8").split("\n\n")[-2:]
    assert "fuzzy" in filled
    assert filled.count("%(count)s") == 2
    assert "買った" in filled
    assert kept == 'msgid "Owls"\nmsgstr "梟"\n'


def test_rules_reads_like_an_entry(on_starter):
    entry = on_starter("rules", "play").stdout.splitlines()
    assert entry[0] == "play (verb), learned"
    uses = [int(line.split()[2]) for line in entry if line.split()[0].rstrip(".").isdigit()]
    assert len(uses) > 2
    assert uses == sorted(uses, reverse=True)
    assert "table(play, 弾く) :- " in on_starter("rules", "play", "--prolog").stdout


@pytest.mark.parametrize("asked", ["Play", "played", "弾く"])
def test_rules_finds_the_word_that_is_meant(on_starter, asked):
    assert on_starter("rules", asked).stdout.startswith("play (verb)")


def test_rules_without_a_word_lists_them_all(on_starter):
    assert "door (noun): ドア" in on_starter("rules").stdout


def test_rules_draws_a_graph(on_starter, tmp_path):
    on_starter("rules", "play", "--graph", tmp_path / "play.svg")
    assert "弾く" in "".join(ET.parse(tmp_path / "play.svg").getroot().itertext())


def test_analyse(yakugo_here):
    assert "object: window" in yakugo_here("analyse", "--lang", "en", "He shut the window.").stdout
    record = json.loads(yakugo_here("analyse", "--lang", "ja", "--json", "鶴を折る。").stdout)
    [frame] = record["frames"]
    assert (frame["word"], frame["cases"][0]["case"]) == ("折る", "object")


def test_import_check_evaluate_and_export(yakugo_here, tmp_path):
    (tmp_path / "terms.csv").write_text("mole,土竜\n", encoding="utf-8")
    (tmp_path / "job.tsv").write_text("The mole dug.\tネズミが掘った。\n", encoding="utf-8")

    def run(*arguments):
        return yakugo_here(*arguments, "--dict", tmp_path / "d")

    assert run("import", tmp_path / "terms.csv").stdout.startswith("Imported 1 term")
    assert "line 1: mole: expected 土竜" in run("check", tmp_path / "job.tsv").stdout
    done = run("check", tmp_path / "job.tsv", "--json", "--strict")
    assert (done.returncode, json.loads(done.stdout)["expected"]) == (3, "土竜")
    assert "Coverage  100.0%" in run("evaluate", tmp_path / "job.tsv").stdout
    assert "table(mole, 土竜)." in run("export", "--format", "prolog").stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["learn", "absent.tsv"], "absent.tsv"),
        (["learn", "--source", "Moles dig."], "--source and --target go together"),
        (["learn", "--rebuild", "--method", "best"], "no method 'best'"),
        (["translate", "absent.po"], "absent.po"),
        (["translate", "Hi.", "--pair", "en-fr"], "no language pair"),
        (["translate", "Hi.", "--style", "rude"], "no style"),
        (["rules", "florbleck"], "no rule for 'florbleck'"),
        (["rules", "--graph", "a.svg"], "needs a word"),
        (["analyse", "--lang", "fr", "Salut."], "no analyser"),
        (["explain", " "], "no text"),
        (["forget", "--source", "Moles dig.", "--target", "掘る。"], "nothing to forget"),
    ],
)
def test_a_failure_is_one_line_that_names_the_cause(yakugo_here, tmp_path, arguments, cause):
    done = yakugo_here(*arguments, "--dict", tmp_path)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "", 1)
    assert cause in done.stderr
