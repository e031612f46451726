"""PO and XLIFF by their specifications. Most fill with a stand-in, so the whole file is stated."""

import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from yakugo.errors import InputError
from yakugo.formats import Filling, open_document, read_pairs

CASES = Path(__file__).parents[1] / "cases"
EN_JA = ("en", "ja")
HEADER = 'msgid ""\nmsgstr "Language: ja\\nContent-Type: text/plain; charset=UTF-8\\n"\n\n'
NOTE = "# Yakugo confidence: 1.00\n"
OLD = (
    '<xliff version="1.2" xmlns:sdl="s" xmlns:mq="q" xmlns:m="m">'
    '<file source-language="en" target-language="ja"><body>{}</body></file></xliff>'
)
NEW = '<xliff version="2.0" srcLang="en" trgLang="ja"><file id="f">{}</file></xliff>'
REVIEW = '<target state="needs-review-translation">'
TWO = (
    '<source>Row. Moor.</source><seg-source><g id="1"><mrk mtype="seg" mid="1">Row.</mrk></g> '
    '<mrk mtype="seg" mid="2">Moor.</mrk></seg-source>'
)


def saved(tmp_path, name, content):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return tmp_path / name


def fill(path):
    """Return a file with each gap's source in corner brackets, and the account of it."""
    document = open_document(path, EN_JA)
    content = document.filled(Filling(f"「{each.source}」") for each in document.segments).decode()
    return content, [document.notes[-1], *map(str, document.skipped)]


def learn(path):
    file = read_pairs(path, EN_JA)
    return [pair[:2] for pair in file], [(each.reason, each.count) for each in file.skipped]


def unit(inside, attributes=""):
    return OLD.format(f'<trans-unit id="u"{attributes}>{inside}</trans-unit>')


def target_of(content):
    ElementTree.fromstring(content)
    return re.search("<target.*</target>", content)[0]


def test_a_catalogue_with_a_domain_is_filled(starter, tmp_path):
    done = starter.translate_file(CASES / "domain.po", tmp_path / "out.po")
    before, after = (
        path.read_text("utf-8").partition('ja\\n"\n\n')
        for path in (CASES / "domain.po", tmp_path / "out.po")
    )
    assert before[0] == after[0]
    assert after[2].endswith(f'msgid "The song is long."\nmsgstr "{done.translations[0].text}"\n')
    assert done.warnings[-1].endswith("1 message filled, 0 kept, 0 locked, 0 skipped")


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ('msgid "Row" msgstr "" # end', f'{NOTE}#, fuzzy\nmsgid "Row" msgstr "「Row」" # end'),
        (
            '# mine\n# Yakugo: old\n#: a.c:1\n#,c-format\n#| msgid "R"\nmsgid "R\\\now"\nmsgstr ""',
            f'# mine\n{NOTE}#: a.c:1\n#, fuzzy,c-format\n#| msgid "R"\nmsgid "R\\\now"\n'
            'msgstr "「Row」"',
        ),
        (
            '#, fuzzy\n#~ msgid "Old"\n#~ msgstr "古"\n'
            'msgctxt "" msgid "\\x52\\157w\\t"\nmsgstr ""',
            f'#, fuzzy\n#~ msgid "Old"\n#~ msgstr "古"\n{NOTE}#, fuzzy\n'
            'msgctxt "" msgid "\\x52\\157w\\t"\nmsgstr "「Row\\t」"',
        ),
        (
            'msgid "A" msgstr "甲" msgid "Oar"\nmsgid_plural "Oars"\nmsgstr [ 0 ] ""\nmsgstr[1] ""',
            f'msgid "A" msgstr "甲" \n{NOTE}\n#, fuzzy\nmsgid "Oar"\nmsgid_plural "Oars"\n'
            'msgstr[0] "「Oars」"',
        ),
    ],
)
def test_all_of_gettexts_syntax_is_filled_and_the_rest_stays(tmp_path, given, expected):
    content, _ = fill(saved(tmp_path, "a.po", HEADER + given))
    assert content.partition("\n\n")[2] == expected
    if shutil.which("msgfmt"):
        command = [
            "msgfmt",
            "--use-fuzzy",
            "-o",
            tmp_path / "a.mo",
            saved(tmp_path, "b.po", content),
        ]
        subprocess.run(command, check=True)


def test_a_catalogue_is_accounted_for(tmp_path):
    messages = (
        'msgid "Row"\nmsgstr "漕ぐ"\n#, fuzzy\nmsgid "Moor"\nmsgstr "係留"\n'
        'msgid "Sail"\nmsgstr ""\n'
        '#, read-only\nmsgid "Acme"\nmsgstr ""\nmsgid "translator-credits"\nmsgstr ""\n'
        '#~ msgid "Old"\n#~ msgstr ""\n'
    )
    assert fill(saved(tmp_path, "a.po", HEADER + messages))[1] == [
        "1 message filled, 2 kept (1 translated, 1 fuzzy), 1 locked, 1 skipped",
        "read-only: 1 (line 12)",
        "translators' credits: 1 (line 14)",
    ]


def test_each_domain_has_its_own_header(tmp_path):
    domains = (
        f'domain "a"\n{HEADER}msgid "Row"\nmsgstr "\\346\\274\\225\\xe3\\x81\\x90"\n'
        f'domain "b"\n{HEADER.replace("ja", "zh")}msgid "Row"\nmsgstr "划船"\n'
    )
    assert learn(saved(tmp_path, "a.po", domains)) == (
        [("Row", "漕ぐ")],
        [("no Japanese text, only zh", 1)],
    )


def test_a_catalogue_in_another_encoding_keeps_its_line_ends_and_declares_utf_8(tmp_path):
    text = HEADER.replace("UTF-8", "Shift_JIS") + 'msgid "Table"\nmsgstr "表を表示"\n'
    content, _ = fill(saved(tmp_path, "a.po", text.replace("\n", "\r\n").encode("cp932")))
    assert content.endswith('charset=UTF-8\\n"\r\n\r\nmsgid "Table"\r\nmsgstr "表を表示"\r\n')


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('msgid "a"\nmsgid "b"\nmsgstr ""', "line 2: not valid PO: msgid where msgstr should be"),
        ('msgid "a"\nmsgstr[0] ""', r"line 2: not valid PO: msgstr\[0\] where msgstr should be"),
        ('\nmsgid "a"', "line 2: not valid PO: a message has no msgstr"),
        ('msgid "a"\nmsgstr\n', "line 2: not valid PO: msgstr has no string"),
        ('msgid "a"\nmsgstr "b\n', "line 2: not valid PO: a quotation mark is missing"),
        ('msgid "a"\nmsgstr ""\n<<<<<<< HEAD', "line 3: not valid PO: unexpected text"),
        ('msgid ""\n' + f'"{"a" * 999}"\n' * 1001, "limit of 1,000,000 characters"),
    ],
    ids=range(7),
)
def test_a_broken_catalogue_is_refused_by_line(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        fill(saved(tmp_path, "a.po", content))


def test_a_half_finished_file_is_finished(starter, tmp_path):
    done = starter.translate_file(CASES / "unfinished.xlf", tmp_path / "out.xlf")
    door, fan, window = (each.text for each in done.translations)
    targets = ElementTree.parse(tmp_path / "out.xlf").findall(".//{*}target")
    assert ["".join(t.itertext()) for t in targets] == [door, f"ランプは赤です。 {fan}", window]
    assert (door[:2], window) == ("ドア", "彼女は窓を開ける。")
    assert done.warnings[-1].endswith("3 segments filled, 1 kept, 0 locked, 0 skipped")


def test_a_locked_segment_is_left_and_counted_and_a_filled_one_is_a_draft():
    content, account = fill(CASES / "locked.sdlxliff")
    given = (CASES / "locked.sdlxliff").read_text("utf-8")
    assert content.partition('<trans-unit id="2">')[0] == given.partition('<trans-unit id="2">')[0]
    assert '<target><mrk mtype="seg" mid="2">「The room is dark.」</mrk></target>' in content
    assert '<sdl:seg id="2" conf="Draft" origin="mt" origin-system="Yakugo"/>' in content
    assert account == ["1 segment filled, 0 kept, 1 locked, 0 skipped", "locked: 1 (line 7)"]


def test_tracked_changes_are_accepted_and_a_rejected_segment_is_not_learned():
    assert learn(CASES / "reviewed.sdlxliff") == (
        [("The valve is closed.", "バルブは閉じています。")],
        [("rejected", 1)],
    )


@pytest.mark.parametrize(
    ("given", "first"),
    [
        ("", '<g id="1"><mrk mtype="seg" mid="1">「Row.」</mrk></g> '),
        ("<target/>", '<g id="1"><mrk mtype="seg" mid="1">「Row.」</mrk></g> '),
        ("<target>Row. Moor.</target>", '<g id="1"><mrk mtype="seg" mid="1">「Row.」</mrk></g> '),
        (
            '<target><mrk mid="1" mtype="seg">漕げ</mrk></target>',
            '<mrk mid="1" mtype="seg">漕げ</mrk>',
        ),
        ('<target><mrk mtype="seg" mid="2"/></target>', '<mrk mtype="seg" mid="1">「Row.」</mrk>'),
    ],
)
def test_a_unit_is_filled_segment_by_segment(tmp_path, given, first):
    content, _ = fill(saved(tmp_path, "a.xlf", unit(TWO + given)))
    assert target_of(content) == f'{REVIEW}{first}<mrk mtype="seg" mid="2">「Moor.」</mrk></target>'
    assert "Yakugo confidence: 1.00 (segment 2)</note>" in content


@pytest.mark.parametrize(
    ("attributes", "target", "outcome"),
    [
        ("", '<target state="new">Row</target>', "1 segment filled"),
        ("", "<target>Row</target>", "1 segment filled"),
        (' mq:status="NotStarted"', "<target>Row</target>", "1 segment filled"),
        ("", '<target state="translated">Row</target>', "(1 the same as the source)"),
        ("", '<target state="new">漕ぐ</target>', "(1 marked for review)"),
        ("", '<target state-qualifier="fuzzy-match">漕ぐ</target>', "(1 fuzzy)"),
        ("", '<target state="final"/>', "(1 empty but final)"),
        ("", '<target><mrk mtype="x-sdl-deleted">漕</mrk></target>', "by a tracked change)"),
        (' translate="no"', "", "1 locked"),
        (' mq:locked="locked"', "", "1 locked"),
        (' m:locked="true"', "", "1 locked"),
    ],
)
def test_nobodys_words_are_overwritten(tmp_path, attributes, target, outcome):
    given = unit(f"<source>Row</source>{target}", attributes)
    content, account = fill(saved(tmp_path, "a.xlf", given))
    assert outcome in account[0]
    assert (content == given) == ("filled" not in outcome)


@pytest.mark.parametrize(
    ("attributes", "marks", "reason"),
    [
        ("", ' state="needs-l10n"', "marked for review"),
        ("", ' state-qualifier="mt-suggestion"', "marked for review"),
        ("", ' state-qualifier="fuzzy-match"', "fuzzy"),
        ("", ' state="translated" state-qualifier="rejected-grammar"', "rejected"),
        ("", ' equiv-trans="no"', "marked as no direct translation"),
        (' mq:status="PartiallyEdited"', "", "marked for review"),
        (' m:confirmed="0"', "", "marked for review"),
        (' translate="no"', "", "not to be translated"),
    ],
)
def test_an_unfinished_segment_is_not_learned(tmp_path, attributes, marks, reason):
    units = (
        f'<trans-unit id="1"{attributes}><source>Row</source>'
        f"<target{marks}>漕ぐ</target></trans-unit>"
        '<trans-unit id="2" mq:locked="locked"><source>Moor</source><target state="final"'
        ' state-qualifier="fuzzy-match"><mrk mtype="x-mq-tc" mq:tctype="del">停</mrk>'
        '<mrk mtype="x-sdl-comment">係留</mrk><mrk mtype="x-sdl-location"/></target></trans-unit>'
    )
    assert learn(saved(tmp_path, "a.xlf", OLD.format(units))) == ([("Moor", "係留")], [(reason, 1)])


def test_a_draft_is_checked(empty, tmp_path):
    draft = saved(tmp_path, "a.xlf", unit(f"<source>Row 3 boats</source>{REVIEW}漕ぐ</target>"))
    assert [(each.kind, each.word) for each in empty.check(draft).findings] == [("number", "3")]


def test_a_name_that_a_translator_copied_stays_but_a_copied_sentence_is_filled(tmp_path):
    texts = [("Row", "漕ぐ"), ("Blue River",) * 2, ("The oar is long.",) * 2]
    units = (f"<trans-unit><source>{a}</source><target>{b}</target></trans-unit>" for a, b in texts)
    document = open_document(saved(tmp_path, "a.xlf", OLD.format("".join(units))), EN_JA)
    assert [each.source for each in document.segments] == ["The oar is long."]


def test_protection_runs_across_the_segments_of_xliff_2(tmp_path):
    sources = ['<sm id="m" translate="no"/>Row.', "Moor.", 'Sail.<em startRef="m"/>', "Dock."]
    segments = "".join(f"<segment><source>{source}</source></segment>" for source in sources)
    content, account = fill(saved(tmp_path, "a.xlf", NEW.format(f"<unit>{segments}</unit>")))
    assert target_of(content) == "<target>「Dock.」</target>"
    assert account[0] == "1 segment filled, 0 kept, 3 locked, 0 skipped"


def test_a_file_element_for_other_languages_is_skipped(tmp_path):
    body = "<body><trans-unit><source>Row</source></trans-unit></body>"
    french = f'<file source-language="en" target-language="fr">{body}</file>'
    given = unit("<source>Moor</source>", ' maxwidth="3" size-unit="char"')
    content, account = fill(saved(tmp_path, "a.xlf", given.replace("<file", f"{french}<file")))
    assert french in content
    assert "<note>Yakugo: longer than 3 characters</note>" in content
    assert account[1:] == ["for other languages: 1 (line 1)"]
    with pytest.raises(InputError, match="has fr as its target language"):
        fill(saved(tmp_path, "b.xlf", f"<xliff>{french}</xliff>"))


def test_the_original_that_trados_embeds_may_be_longer_than_a_unit(tmp_path):
    header = f"<header><internal-file>{'QUJD' * 300_000}</internal-file></header><body>"
    given = unit("<source>Row</source>").replace("<body>", header)
    content, _ = fill(saved(tmp_path, "a.sdlxliff", given))
    assert (header in content, target_of(content)) == (True, f"{REVIEW}「Row」</target>")
