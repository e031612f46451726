import re

import pytest
from translate.storage import xliff

from yakugo import InputError
from yakugo.formats import Filling
from yakugo.formats.handover import as_xliff, read_edited

PAGE = "<p>She opens <b>the door</b>. He sees <img src=a> there.</p>"
SOURCES = 'She opens <g id="1">the door</g>.', 'He sees <x id="1"/> there.'
DONE = "<p><b>扉</b>を開く。<img src=a>を見る。</p>"


@pytest.mark.parametrize(
    "name", ["manual.docx", "readme.md", "shop.html", "talk.vtt", "app.json", "app.properties"]
)
def test_translations_come_back_from_xliff_as_they_went(documents, name):
    document = documents.open(name)
    drafts = [Filling(f"訳<&{unit.text}") for unit in document.units]
    content = as_xliff(document, drafts, ("en", "ja"))
    resaved = documents.write("a.xlf", bytes(xliff.xlifffile.parsestring(content)))
    assert read_edited(resaved, document) == (drafts, len(drafts))


def test_xliff_has_inline_elements_and_confidence_and_merges_to_the_same_document(
    starter, documents
):
    page, folder = documents.write("a.html", PAGE), documents.folder
    starter.translate_file(page, folder / "a.xlf")
    text = (folder / "a.xlf").read_text(encoding="utf-8")
    assert '<g id="1" ctype="bold">ドア</g>' in text
    assert len(re.findall(r"Yakugo confidence: [01]\.\d\d", text)) == 2
    starter.translate_file(page, folder / "direct.html")
    merged = starter.merge_file(page, folder / "a.xlf", folder / "merged.html")
    assert (merged.segments, merged.untranslated, merged.unreviewed) == (2, 0, 2)
    assert (folder / "merged.html").read_bytes() == (folder / "direct.html").read_bytes()


def test_a_messages_placeholders_and_tags_are_elements(documents):
    document = documents.open("a.json", '{"k": "Send <b>{n}</b> now"}')
    assert (
        '<source>Send <bpt id="1">&lt;b&gt;</bpt><ph id="2">{n}</ph>'
        '<ept id="1">&lt;/b&gt;</ept> now'
    ) in as_xliff(document, [Filling("")], ("en", "ja")).decode()


def test_a_message_that_has_lost_a_placeholder_is_reported(empty, documents):
    content = edited(unit(1, 'Send <ph id="1">{n}</ph>', "<target>送る</target>"))
    paths = documents.write("a.json", '{"k": "Send {n}"}'), documents.write("a.xlf", content)
    (warning,) = empty.merge_file(*paths, documents.folder / "out.json").warnings
    assert "placeholders or tags differ" in warning


@pytest.mark.parametrize("message", ["See http://a.jp/{a}/x or {b} {a}", "<b>Go</b> on</b> {n}"])
def test_a_code_that_is_written_twice_is_not_taken_for_a_change(documents, message):
    document = documents.open("a.properties", f"k={message}")
    drafts = [Filling(f"訳{message}")]
    path = documents.write("a.xlf", as_xliff(document, drafts, ("en", "ja")))
    assert read_edited(path, document).translations == drafts


def edited(*units):
    return f"<xliff><file><body>{''.join(units)}</body></file></xliff>"


def unit(number, source, target):
    return f'<trans-unit id="{number}"><source>{source}</source>{target}</trans-unit>'


SECOND = unit(2, SOURCES[1], '<target><x id="1"/>を見る。</target>')
RESAVED = {
    "segmented, with tracked changes": edited(
        unit(
            1,
            SOURCES[0],
            f'<seg-source><mrk mtype="seg" mid="1">{SOURCES[0]}</mrk></seg-source>'
            '<target><mrk mtype="seg" mid="1"><g id="1"><mrk mtype="x-sdl-deleted">戸</mrk>'
            '<mrk mtype="x-sdl-added">扉</mrk></g>を開く。</mrk></target>'
            "<alt-trans><target>別</target></alt-trans>",
        ),
        SECOND,
    ),
    "renumbered, with other elements": edited(
        unit(
            "a",
            'She opens <bx id="7" rid="r"/>the door<ex id="8" rid="r"/>.',
            '<target><bx id="7" rid="r"/>扉<ex id="8" rid="r"/>を開く。</target>',
        ),
        unit("b", 'He sees <ph id="9">{1}</ph> there.', '<target><ph id="9"/>を見る。</target>'),
    ),
    "as XLIFF 2": edited(
        '<unit id="1"><segment><source>She opens <pc id="1">the door</pc>.</source>'
        '<target><pc id="1">扉</pc>を開く。</target></segment></unit>',
        '<unit id="2"><segment><source>He sees <ph id="1"/></source><target><ph id="1"/>を</target>'
        "</segment><segment><source> there.</source><target>見る。</target></segment></unit>",
    ),
}


@pytest.mark.parametrize("how", RESAVED)
def test_xliff_that_a_tool_has_saved_its_own_way_is_merged(empty, documents, how):
    paths = documents.write("a.html", PAGE), documents.write("a.xlf", RESAVED[how].encode("utf-16"))
    merged = empty.merge_file(*paths, documents.folder / "out.html")
    assert (documents.folder / "out.html").read_text(encoding="utf-8") == DONE
    assert merged.warnings == []


def test_a_unit_without_a_target_stays_and_a_lost_tag_is_reported(empty, documents):
    content = edited(unit(1, SOURCES[0], ""), unit(2, SOURCES[1], "<target>見る。</target>"))
    paths = documents.write("a.html", PAGE), documents.write("a.xlf", content)
    merged = empty.merge_file(*paths, out := documents.folder / "out.html")
    assert out.read_text(encoding="utf-8") == "<p>She opens <b>the door</b>. 見る。<img src=a></p>"
    assert merged.untranslated == 1 and "check the formatting: 1" in merged.warnings[0]


@pytest.mark.parametrize(
    ("page", "output", "cause"),
    [
        (PAGE.replace("door", "gate"), "out.html", "has changed.*gate"),
        (PAGE + "<p>More.", "out.html", "has changed.*3 segments"),
        (PAGE, "a.html", "would be lost"),
        (PAGE, "a.xlf", "would be lost"),
        (PAGE, "out.docx", "cannot be named"),
    ],
)
def test_a_refused_merge_writes_nothing(empty, documents, page, output, cause):
    paths = documents.write("a.html", page), documents.write("a.xlf", RESAVED["as XLIFF 2"])
    before = {path: path.read_bytes() for path in paths}
    with pytest.raises(InputError, match=cause):
        empty.merge_file(*paths, documents.folder / output)
    assert {path: path.read_bytes() for path in documents.folder.glob("*.*")} == before
