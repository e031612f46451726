"""Reviewing learned entries: what is listed, what a verdict does, and how it is kept."""

import csv
import json
import os
import pty
import shutil
import signal
import subprocess
from contextlib import suppress

import openpyxl
import pytest

from yakugo import Dictionary, DictionaryError, InputError

PEOPLE = (("He", "彼"), ("She", "彼女"), ("I", "私"))
PAIRS = [
    *((f"{who} washed the bottle.", f"{name}は瓶を洗った。") for who, name in PEOPLE),
    *((f"{who} sold the bottle.", f"{name}は瓶を売った。") for who, name in PEOPLE),
    *((f"{who} bought a kettle.", f"{name}は帽子を買った。") for who, name in PEOPLE),
    *((f"{who} met the doctor.", f"{name}は医者に会った。") for who, name in PEOPLE),
    *((f"{who} took a walk.", f"{name}は散歩した。") for who, name in PEOPLE),
    ("He broke the bottle.", "彼はボトルを割った。"),
    ("She broke the bottle.", "彼女はボトルを割った。"),
]
HAT = ("kettle", "noun", "帽子")
FORMAT_LINE = "# Yakugo verdicts, format 1\n"
HEADER = "Word,Part of speech,Translation,Verdict,Replacement\n"


@pytest.fixture(scope="module")
def learned(tmp_path_factory):
    with Dictionary(tmp_path_factory.mktemp("reviewed"), system=False) as dictionary:
        dictionary.learn(PAIRS)
        return dictionary.path


@pytest.fixture
def mine(learned, tmp_path):
    with Dictionary(shutil.copytree(learned, tmp_path / "mine"), system=False) as dictionary:
        yield dictionary


def file_of(dictionary):
    return dictionary.path / "en-ja" / "verdicts.txt"


def translations(dictionary, word):
    return {rule.translation for rule in dictionary.rules(word)}


def test_the_wrong_entry_comes_first_with_its_reasons_and_examples(mine):
    first = mine.review()[0]
    assert (first.word, first.pos, first.translation, first.uses) == (*HAT, 3)
    assert first.reasons == ["no general dictionary gives 帽子 for kettle"]
    assert len(first.examples) == 2
    assert {*first.examples} <= {*PAIRS}


def test_a_named_word_is_listed_however_sound_with_its_rivals_and_phrases(mine):
    assert "瓶" not in {entry.translation for entry in mine.review()}
    rivals = {entry.translation: entry.rivals for entry in mine.review("Bottle")}
    assert rivals == {"瓶": [("ボトル", 2)], "ボトル": [("瓶", 6)]}
    assert "take walk" in {entry.word for entry in mine.review("walk")}
    assert mine.review("he", "object") == []


def test_an_accepted_entry_is_not_listed_until_the_verdict_is_taken_back(mine):
    rules = mine.rules()
    mine.judge(*HAT, "accept")
    assert (mine.review("kettle"), mine.rules()) == ([], rules)
    mine.judge(*HAT, None)
    assert (len(mine.review("kettle")), mine.verdicts()) == (1, [])


def test_a_rejection_acts_at_once_and_outlasts_learning(mine, tmp_path):
    assert "帽子" in mine.translate("They sell kettles.").text
    mine.judge(*HAT, "reject")
    assert "帽子" not in mine.translate("They sell kettles.").text
    mine.learn([("We bought a kettle.", "私たちは帽子を買った。")], rebuild=True)
    mine.forget(PAIRS[:1])
    mine.export(tmp_path / "rules.pl")
    assert "帽子" not in (tmp_path / "rules.pl").read_text(encoding="utf-8")
    assert mine.rules("kettle") == []
    mine.judge(*HAT, None)
    assert translations(mine, "kettle") == {"帽子"}


@pytest.mark.parametrize("system", [False, True])
def test_no_lower_layer_brings_a_rejected_translation_back(mine, system):
    with Dictionary(mine.path, system=system) as dictionary:
        dictionary.judge("doctor", "noun", "医者", "reject")
        result = dictionary.translate("They saw a doctor.")
    assert "医者" not in [choice.translation for choice in result.choices]
    assert result.unknown_words == []


def test_an_own_entry_is_not_touched(mine):
    mine.judge(*HAT, "reject")
    (mine.path / "en-ja" / "own.pl").write_text("table(kettle, 帽子).", encoding="utf-8")
    assert "帽子" in mine.translate("They sell kettles.").text


def test_an_idiom_is_judged_as_a_phrase(mine):
    mine.judge("take walk", "verb", "散歩する", "replace", "ぶらつく")
    assert mine.translate("They took a walk.").text == "彼らはぶらついた。"


def test_a_replacement_has_its_own_class_and_particles(mine):
    mine.judge("meet", "verb", "会う", "replace", "出迎える")
    assert mine.translate("They met the doctor.").text == "彼らは医者を出迎えた。"
    assert mine.review("meet") == []
    with pytest.raises(InputError, match="出迎える is your replacement"):
        mine.judge("meet", "verb", "出迎える", "reject")


def test_a_replacement_that_is_a_rival_becomes_one_entry_with_it(mine):
    weight = max(rule.weight for rule in mine.rules("bottle") if not rule.conditions)
    mine.judge("bottle", "noun", "瓶", "replace", "ボトル")
    (rule,) = (rule for rule in mine.rules("bottle") if not rule.conditions)
    assert (rule.translation, rule.weight, rule.support, rule.against) == ("ボトル", weight, 8, 0)


def test_verdicts_flow_down_a_tree_and_not_up(mine, tmp_path):
    with Dictionary(tmp_path / "child", system=False) as child:
        child.parent = mine.path
        mine.judge(*HAT, "replace", "湯沸かし")
        assert translations(child, "kettle") == {"湯沸かし"}
        child.learn([("We washed the bottle.", "私たちは瓶を洗った。")])
        child.judge("bottle", "noun", "瓶", "reject")
        assert translations(child, "bottle") == {"ボトル"}
    assert "瓶" in translations(mine, "bottle")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("kettle", "noun", "鍋", "reject"), "not a learned entry"),
        ((*HAT, "maybe"), "no verdict 'maybe'"),
        ((*HAT, "replace"), "replacement for 帽子 is missing"),
        ((*HAT, "accept", "鍋"), "is accepted, but"),
        ((*HAT, "replace", "帽子"), "with itself"),
        ((*HAT, None), "there is no verdict"),
        (("he", "pronoun", "彼", "reject"), "no part of speech"),
    ],
)
def test_a_senseless_verdict_is_refused(mine, arguments, message):
    with pytest.raises(InputError, match=message):
        mine.judge(*arguments)
    assert not file_of(mine).exists()


def test_the_file_can_be_written_by_hand_and_keeps_its_comments(mine):
    text = f"{FORMAT_LINE}\n# Asked the client.\nReject\tkettle\t\tnoun\t帽子 \n"
    file_of(mine).write_text(text, encoding="utf-8-sig", newline="\r\n")
    assert mine.rules("kettle") == []
    mine.judge("bottle", "noun", "瓶", "accept")
    assert file_of(mine).read_text(encoding="utf-8") == f"{text}accept\tbottle\tnoun\t瓶\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("reject\tkettle\tnoun\t帽子\n", "line 1: expected `# Yakugo verdicts"),
        ("# Yakugo verdicts, format 2\n", "newer format"),
        (f"{FORMAT_LINE}\nreject kettle noun 帽子\n", "line 3: expected verdict, word"),
        (f"{FORMAT_LINE}drop\tkettle\tnoun\t帽子\n", "line 2: no verdict 'drop'"),
        (f"{FORMAT_LINE}reject\ta\tnoun\tb\naccept\ta\tnoun\tb\n", "line 3: line 2 has another"),
    ],
)
def test_a_damaged_file_is_named_and_left_alone(mine, text, message):
    file_of(mine).write_text(text, encoding="utf-8")
    for use in (lambda: mine.rules("kettle"), lambda: mine.judge(*HAT, "accept")):
        with pytest.raises(DictionaryError, match=message):
            use()
    assert file_of(mine).read_text(encoding="utf-8") == text


def test_a_workbook_goes_out_and_comes_back(mine, tmp_path):
    sheet = tmp_path / "review.xlsx"
    assert mine.export_review(sheet, "kettle", "doctor") == 2
    workbook = openpyxl.load_workbook(sheet)
    workbook.active["E2"], workbook.active["D3"] = "やかん", "Accept"
    workbook.save(sheet)
    assert [mine.import_review(sheet).is_new for _ in range(2)] == [True, False]
    given = [(each.word, each.verdict, each.replacement) for each in mine.verdicts()]
    assert given == [("kettle", "replace", "やかん"), ("doctor", "accept", None)]
    with pytest.raises(InputError, match="is a review sheet"):
        mine.import_file(sheet)


def test_no_cell_is_a_formula(mine, tmp_path):
    mine.learn([("=1+1 was on the kettle.", "=1+1が帽子の上にあった。")])
    mine.export_review(tmp_path / "review.csv")
    mine.export_review(tmp_path / "review.xlsx")
    with (tmp_path / "review.csv").open(encoding="utf-8-sig", newline="") as stream:
        cells = [cell for row in csv.reader(stream) for cell in row]
    assert {cell[0] for cell in cells if cell.lstrip("'").startswith("=")} == {"'"}
    rows = openpyxl.load_workbook(tmp_path / "review.xlsx").active
    assert "f" not in {cell.data_type for row in rows for cell in row}


def test_a_sheet_may_be_rearranged_and_saved_in_another_encoding(mine, tmp_path):
    text = "My review\n\nverdict;Notes;WORD;translation;Part of speech;Replacement\n"
    (tmp_path / "s.csv").write_text(f"{text}ｒｅｊｅｃｔ;帽子は誤り;Kettle;帽子;noun;\n", "cp932")
    assert mine.import_review(tmp_path / "s.csv", encoding="cp932").count == 1
    assert mine.rules("kettle") == []


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("bottle,noun,瓶,rejct,", "line 3: no verdict 'rejct'"),
        ("bottle,noun,壺,reject,", "line 3: bottle .noun. → 壺 is not a learned entry"),
        ("kettle,noun,帽子,accept,", "line 3: an earlier row has another verdict"),
    ],
)
def test_a_bad_row_is_named_and_nothing_changes(mine, tmp_path, row, message):
    (tmp_path / "s.csv").write_text(f"{HEADER}kettle,noun,帽子,reject,\n{row}\n", "utf-8")
    with pytest.raises(InputError, match=message):
        mine.import_review(tmp_path / "s.csv")
    assert mine.verdicts() == []


def test_a_translation_that_was_typed_over_is_pointed_out(mine, tmp_path):
    (tmp_path / "s.csv").write_text(f"{HEADER}kettle,noun,やかん,,\n", "utf-8")
    (warning,) = mine.import_review(tmp_path / "s.csv").warnings
    assert "line 2: no verdict, and no such learned entry" in warning


def test_the_command_lists_and_takes_back(mine, yakugo_here):
    def review(*arguments):
        return yakugo_here("review", *arguments, "--dict", mine.path)

    assert review().stdout.startswith("kettle (noun) → 帽子   3 uses\n  Doubts: ")
    assert json.loads(review("--json", "--top", 1).stdout)["translation"] == "帽子"
    mine.judge(*HAT, "reject")
    assert review("--verdicts").stdout == "reject kettle (noun) → 帽子\n"
    assert [review("--undo", "kettle").returncode for _ in range(2)] == [0, 1]


def press_control_c(process):
    """GNU readline misses a signal that comes between its prompt and its wait, so press again."""
    for _ in range(6):
        process.send_signal(signal.SIGINT)
        with suppress(subprocess.TimeoutExpired):
            process.wait(10)
            return
    process.kill()


@pytest.mark.parametrize("interrupt", [False, True])
def test_a_terminal_saves_each_verdict_as_it_is_given(mine, yakugo, interrupt):
    keyboard, terminal = pty.openpty()
    arguments = ("review", "kettle", "bottle", "--dict", mine.path)
    with yakugo.start(*arguments, stdin=terminal, stdout=terminal) as process:
        os.close(terminal)
        for answer in ("what\n", "a\n", "u\n", "c やかん\n", "\x04"):
            shown = b""
            while b"q> " not in shown:
                shown += os.read(keyboard, 4096)
            if interrupt and answer == "\x04":
                press_control_c(process)
            else:
                os.write(keyboard, answer.encode())
        assert process.communicate(timeout=60)[1] == ""
    os.close(keyboard)
    assert process.returncode == (-signal.SIGINT if interrupt else 0)
    assert [(each.word, each.replacement) for each in mine.verdicts()] == [("kettle", "やかん")]
