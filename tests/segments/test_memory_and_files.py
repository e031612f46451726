"""Markup in what is learned, remembered, filled and checked. The sentences are model-written."""

import shutil
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path
from xml.etree import ElementTree

import pytest
from translate.storage import pypo

from yakugo import Dictionary

CASES = Path(__file__).parents[1] / "cases"
HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nLanguage: ja\\n"\n\n'


@pytest.fixture
def fresh(tmp_path):
    with Dictionary(tmp_path / "dictionary") as dictionary:
        yield dictionary


def written(tmp_path, name, text):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path / name


def units(path):
    return [unit for unit in pypo.pofile(path.read_bytes()).units if unit.source]


def filled(dictionary, path, tmp_path):
    output = tmp_path / f"filled{path.suffix}"
    dictionary.translate_file(path, output, style="polite")
    return output


def test_a_learned_message_comes_back_byte_for_byte(fresh, tmp_path):
    fresh.learn_files(CASES / "placeholders-learn.po")
    output = filled(fresh, CASES / "placeholders-fill.po", tmp_path)
    expected = [unit.target for unit in units(CASES / "placeholders-learn.po")]
    assert [unit.target for unit in units(output)] == expected
    assert fresh.translate("Cannot copy %s to %s").text == expected[0]


def test_the_count_stays_the_count(fresh, tmp_path):
    percent, brace = (u.target for u in units(filled(fresh, CASES / "unnumbered.po", tmp_path)))
    assert "7個" in percent % (7, "main.c") or "7件" in percent % (7, "main.c")
    assert "7個" in brace.format(7, "main.c") or "7件" in brace.format(7, "main.c")


def test_placeholders_that_cannot_keep_their_order_are_listed_with_a_note(fresh, tmp_path):
    path = written(tmp_path, "a.po", f'{HEADER}#, python-format\nmsgid "%s of %d"\nmsgstr ""\n')
    [unit] = units(filled(fresh, path, tmp_path))
    assert unit.target == "[1]の%s ([1] %d)"
    assert "Yakugo: placeholders that cannot change places" in unit.getnotes()


def test_filled_messages_satisfy_gettext(fresh, tmp_path):
    messages = [
        "Moved %d pages of %s to %s.",
        "Skipped %zu bytes in %.*s.",
        'could not seek to offset %<PRIu64> in \\"%s\\": %m',
        "The disk of %s is %d%% full, or 90 percent.",
        "<a href='%s'>Open %d tabs</a> in %s",
        "Wrote %1$'d rows of %2$s\\n",
    ]
    body = "".join(f'#, c-format\nmsgid "{text}"\nmsgstr ""\n\n' for text in messages)
    output = filled(fresh, written(tmp_path, "a.po", HEADER + body), tmp_path)
    assert all(unit.target and unit.target != unit.source for unit in units(output))
    command = ["msgfmt", "--check-format", "--use-fuzzy", "-o", tmp_path / "a.mo", output]
    assert subprocess.run(command, capture_output=True, text=True).stderr == ""


def test_contexts_are_kept_apart_and_survive_an_export(fresh, tmp_path):
    def catalogue(*targets):
        pairs = zip(("menu", "state"), targets, strict=True)
        return HEADER + "".join(f'msgctxt "{c}"\nmsgid "Open"\nmsgstr "{t}"\n\n' for c, t in pairs)

    fresh.learn_files(written(tmp_path, "done.po", catalogue("開く", "営業中")))
    fresh.export(tmp_path / "memory.tmx")
    with Dictionary(tmp_path / "other") as other:
        other.learn_files(tmp_path / "memory.tmx")
        for dictionary in (fresh, other):
            output = filled(dictionary, written(tmp_path, "new.po", catalogue("", "")), tmp_path)
            assert [unit.target for unit in units(output)] == ["開く", "営業中"]


def test_a_memorys_tag_parts_two_words_and_is_exported(empty, tmp_path):
    empty.learn_files(CASES / "codes.tmx")
    assert [rule.translation for rule in empty.rules("cover")] == ["カバー"]
    assert empty.translate("Close the<br/>cover.").text == "カバーを<br/>閉じます。"
    empty.export(tmp_path / "out.tmx")
    tags = ElementTree.parse(tmp_path / "out.tmx").findall(".//ph")
    assert [(tag.get("x"), tag.text) for tag in tags] == [("1", "<br/>")] * 2


def test_codes_anchor_words_and_become_no_entry_or_condition(empty):
    verbs = [("frob", "フロブ"), ("grok", "グロク")]
    empty.learn(
        (f"It {verb}s ``item{n}`` with <b>%s</b>.", f"<b>%s</b> で ``item{n}`` を{target}します。")
        for verb, target in [("polish", "研磨"), ("engrave", "刻印"), *verbs]
        for n in range(4)
    )
    rules = empty.rules()
    assert ("polish", "研磨する") in {(rule.word, rule.translation) for rule in rules}
    texts = " ".join(f"{r.word} {r.translation} {r.when} {r.seen} {r.covers}" for r in rules)
    assert not any(sign in texts for sign in ("item", "%", "`", "<b>")) and texts.isprintable()


def test_a_stored_sentence_is_used_inside_other_markup(fresh):
    fresh.correct("Oil the <b>hinge</b>.", "<b>蝶番</b>に注油のこと。")
    fresh.correct("Settings", "環境設定")
    assert (
        "。<b>蝶番</b>に注油のこと。" in fresh.translate("It squeaks. Oil the <b>hinge</b>.").text
    )
    assert (
        fresh.translate("<li>Oil the <b>hinge</b>.</li>").text
        == "<li><b>蝶番</b>に注油のこと。</li>"
    )
    assert fresh.translate("&Settings...").text == "環境設定(&S)..."
    assert "<i>" in fresh.translate("Oil the <i>hinge</i>.").text


XLIFF = (
    '<xliff version="1.2"><file source-language="en" target-language="ja"><body>'
    '<trans-unit id="1"><source>{}</source>{}</trans-unit></body></file></xliff>'
)


def test_a_stored_unit_takes_the_ids_of_the_file_that_it_fills(fresh, tmp_path):
    source = 'Oil <g id="{0}">the hinge</g> of <x id="{1}"/> &amp; go.'
    target = '<target><x id="2"/>の<g id="1">蝶番</g>に注油 &amp; 出発します。</target>'
    fresh.learn_files(written(tmp_path, "done.xlf", XLIFF.format(source.format(1, 2), target)))
    output = filled(
        fresh, written(tmp_path, "a.xlf", XLIFF.format(source.format(8, 9), "")), tmp_path
    )
    assert '><x id="9"/>の<g id="8">蝶番</g>に注油 &amp; 出発します。</target>' in output.read_text(
        "utf-8"
    )


def test_paired_codes_enclose_their_words(starter, tmp_path):
    source = 'He opens <bpt id="1">{\\b </bpt>the door<ept id="1">}</ept>.'
    output = filled(starter, written(tmp_path, "a.xlf", XLIFF.format(source, "")), tmp_path)
    assert '<bpt id="1">{\\b </bpt>ドア<ept id="1">}</ept>を' in output.read_text("utf-8")


def test_a_protected_stretch_stays(fresh, tmp_path):
    target = ElementTree.parse(filled(fresh, CASES / "protected.xlf", tmp_path)).find(
        ".//{*}target"
    )
    assert [inner.tail for inner in target][:1] == ["Blue River"]


@pytest.mark.parametrize(
    ("document", "parent"),
    [
        (XLIFF.format("%s of %d", ""), "trans-unit"),
        (
            '<xliff version="2.0" srcLang="en"><file id="f"><unit id="1"><segment>'
            "<source>%s of %d</source></segment></unit></file></xliff>",
            "notes",
        ),
    ],
)
def test_a_doubt_becomes_a_review_note(fresh, tmp_path, document, parent):
    tree = ElementTree.parse(filled(fresh, written(tmp_path, "a.xlf", document), tmp_path))
    assert tree.find(f".//{parent}/note").text.startswith("Yakugo: placeholders")
    assert [child.tag for child in tree.find(".//note/..")][-1] == "note"


def test_a_unit_past_the_limits_is_skipped_by_line_and_the_rest_is_done(fresh, tmp_path):
    deep = "<b>" * 60 + "gate" + "</b>" * 60
    done = fresh.translate_file(
        written(tmp_path, "a.txt", f"He runs.\n{deep}\n"), tmp_path / "b.txt"
    )
    assert (tmp_path / "b.txt").read_text("utf-8") == f"{done.translations[0].text}\n{deep}\n"
    report = fresh.learn_files(written(tmp_path, "a.tsv", f"He runs.\t彼は走る。\n{deep}\t門\n"))
    for [warning] in (done.warnings, report.warnings):
        assert "deeper than the limit of 50: 1 (line 2)" in warning


def test_check_compares_a_human_translation_with_its_source(empty, tmp_path, yakugo_here):
    rows = [
        "Do not oil the hinge.\t蝶番に注油してください。",
        "Oil %d of the <b>15</b> hinges.\t50個の蝶番に注油する。",
        "Oil 2 of the <b>%s</b> hinges.\t<b>%s</b>の蝶番2つに注油する。",
    ]
    path = written(tmp_path, "a.tsv", "\n".join(rows))
    assert [(f.line, f.kind, f.word) for f in empty.check(path).findings] == [
        (1, "polarity", "not"),
        (2, "code", "%d"),
        (2, "span", "<b>"),
        (2, "number", "15"),
    ]
    shown = yakugo_here("check", path, "--no-system", "--strict")
    assert (shown.returncode, "line 2: the number 15 is missing" in shown.stdout) == (3, True)


def test_a_stored_translation_that_lost_a_code_is_doubted(fresh):
    fresh.correct("Oil %d hinges.", "蝶番に注油する。")
    assert fresh.translate("Oil %d hinges.").doubts == ["the code %d is missing"]


def test_choices_are_placed_in_the_source_as_it_was_given(fresh):
    source = 'The <a href="x">miller</a> &amp; %s mended <b>the gate</b> (twice).'
    placed = {c.word: source[c.start : c.end] for c in fresh.translate(source).choices}
    assert [placed[word] for word in ("miller", "mend", "gate")] == ["miller", "mended", "gate"]


def test_format_1_is_read_unchanged_and_learning_again_adds_the_tags(tmp_path):
    folder = shutil.copytree(Path(__file__).parents[1] / "release" / "0.1", tmp_path / "site")
    store = folder / "en-ja" / "pairs.sqlite"

    def version():
        with closing(sqlite3.connect(store)) as database:
            return database.execute("PRAGMA user_version").fetchone()[0]

    with Dictionary(folder, system=False) as dictionary:
        before = list(dictionary.pairs())
        assert (dictionary.export(tmp_path / "old.tmx"), version()) == (len(before), 1)
        path = written(tmp_path, "a.tsv", "Oil the hinge.\t蝶番に注油する。\n")
        dictionary.learn_files(path)  # as format 1 stored the line below
        tagged = "Oil the <b>hinge</b>.", "<b>蝶番</b>に注油する。"
        dictionary.learn_files(written(tmp_path, "a.tsv", "\t".join(tagged)))
        assert (list(dictionary.pairs()), version()) == ([*before, tagged], 2)
