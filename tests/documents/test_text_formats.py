import json
import re
from pathlib import Path

import pysubs2
import pytest

from yakugo.formats import Filling

SAMPLES = sorted(path.name for path in Path(__file__).with_name("samples").iterdir())
CASES = Path(__file__).parents[1] / "cases"


@pytest.mark.parametrize("name", SAMPLES)
def test_a_translation_that_changes_nothing_gives_the_same_bytes(documents, name):
    document = documents.open(name)
    same = document.filled(Filling(unit.text) for unit in document.units)
    assert document.units and same == (documents.samples / name).read_bytes()


@pytest.mark.parametrize("name", SAMPLES)
def test_a_written_document_reads_back_as_its_translations(documents, name):
    document = documents.open(name)
    texts = [re.sub(r"(?<!\S)([A-Z][a-z]{2})", r"\1é", unit.text) for unit in document.units]
    again = documents.open(name, document.filled(map(Filling, texts)))
    assert [unit.text for unit in again.units] == texts
    assert [unit.tags for unit in again.units] == [unit.tags for unit in document.units]


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("film.srt", {"She opens\nthe window.": "She opens the window.", "It is cold.": None}),
        (
            "guide.md",
            {
                "The first step": None,
                "Open the box and read\nthe [manual](docs/manual.md).": (
                    "Open the box and read the [manual](docs/manual.md)."
                ),
                "Check the cable.": None,
            },
        ),
        (
            "page.html",
            {
                "Our shop": None,
                'We sell <a href="/tea?size=1&amp;sort=new">green\ntea</a>.': (
                    'We sell <a href="/tea?size=1&amp;sort=new">green tea</a>.'
                ),
                "A white cup": None,
            },
        ),
        ("messages.json", {"The door is open.": None, "Hello, {{name}}!": None}),
        ("messages.properties", {"The door is open.": None, "{0} files were found.": None}),
    ],
)
def test_only_the_text_is_translated_and_a_wrapped_sentence_is_one(
    starter, tmp_path, name, changes
):
    starter.translate_file(CASES / name, tmp_path / name, field="general")
    expected = (CASES / name).read_text(encoding="utf-8")
    for written, sentence in changes.items():
        translation = starter.translate(sentence or written, field="general").text
        assert not translation.isascii()
        expected = expected.replace(written, translation)
    assert (tmp_path / name).read_text(encoding="utf-8") == expected


@pytest.mark.parametrize(
    ("paragraph", "sentences"),
    [
        ("Dr. Ito came. Click Save. Is it 3.5? Yes.", "Dr. Ito came.|Click Save.|Is it 3.5?|Yes."),
        ("J. Ito left the U.S. Army (he was ill. Very.) today.", None),
        ('He said "Go. Now." She went.', 'He said "Go. Now."|She went.'),
        ("「行く。今。」と言った。雨だ。", "「行く。今。」と言った。|雨だ。"),
        ("<b>Stop. Look.</b> Then <i>go </i>on.", "Stop.|Look.|Then <g1>go</g1> on."),
        ("<a>Home</a> | <a>News</a>", "Home|News"),
        ("Pour it<br>in.<br>Wait", "Pour it<br1/>in.|Wait"),
        ("Press <kbd>Alt</kbd>+<kbd>F</kbd> or &lt;g1&gt;.", "Press <x1/> or <x2/>."),
        ("<ruby>猫<rt>ねこ</rt></ruby>が、<br>好きだ。", "<g1>猫<x2/></g1>が、<br3/>好きだ。"),
        ("一つの\n  文。", "一つの文。"),
    ],
)
def test_a_paragraph_is_cut_into_sentences(documents, paragraph, sentences):
    assert "|".join(documents.texts("a.html", f"<p>{paragraph}")) == (sentences or paragraph)


def test_sentences_are_spaced_as_their_language_does(documents):
    table = {"Go.": "行く。", "Stop.": "止まる。", "雨だ。": "It rains.", "寒い。": "It is cold."}
    done = documents.translated("a.html", "<p>Go. <b>Stop.</b><p>雨だ。寒い。", table)
    assert done.decode() == "<p>行く。<b>止まる。</b><p>It rains. It is cold."


def test_html_keeps_what_is_not_to_be_translated_and_escapes_the_rest(documents):
    page = (
        "<p translate=no>Acme<p>See <a title='A map' href=x>this</a> &amp; <code>a<b>b</b></code>."
        "<pre>keep</pre><input type=submit value=Go><input type=submit name=do value=Keep>"
    )
    table = {
        "See <g1>this</g1> & <x2/>.": "<x2/>と<g1>これ</g1><&",
        "A map": "地'図",
        "Go": "進 む",
    }
    assert documents.translated("a.html", page, table).decode() == (
        "<p translate=no>Acme<p><code>a<b>b</b></code>と"
        "<a title='地&#39;図' href=x>これ</a>&lt;&amp;"
        '<pre>keep</pre><input type=submit value="進 む"><input type=submit name=do value=Keep>'
    )


def test_old_html_that_closes_nothing_is_not_taken_to_be_nested(documents):
    assert documents.texts("a.html", "<p><font size=2>Go on" * 200) == ["Go on"] * 200


def test_html_in_its_declared_encoding_comes_back_declared_as_utf8(documents):
    page = '<meta charset="windows-1252"><p>Café'.encode("cp1252")
    done = documents.translated("a.html", page, {"Café": "喫茶店"})
    assert done.decode() == '<meta charset="utf-8"><p>喫茶店'


def test_broken_tags_in_a_translation_lose_no_code_and_break_no_markup(documents):
    document = documents.open("a.html", "<p>See <b>the</b> <i>red</i> <img src=a> sign")
    done = document.filled([Filling("<g1>あ<g2>い</g1>う</g2><x9/>")])
    assert (done.decode(), document.mended) == ("<p><b>あい</b>う<img src=a>", document.units)


@pytest.mark.parametrize(
    ("source", "table", "expected"),
    [
        ("Use _this_ now", {"Use <g1>this</g1> now": "今<g1>これ</g1>を"}, "今*これ*を"),
        ("Use **x** now", {"Use <g1>x</g1> now": "今<g1>「x」</g1>を"}, "今 **「x」** を"),
        ("See [it].\n\n[it]: /a", {"See <g1>it</g1>.": "<g1>之</g1>"}, "[之][it]\n\n[it]: /a"),
        (
            "> - One\n>   line.\n>   Two.",
            {"One line.": "一。", "Two.": "二。"},
            "> - 一。\n>   二。",
        ),
        ("One\r\nline  \r\nTwo", {"One line": "一", "Two": "二"}, "一  \r\n二"),
        ("Go * on", {"Go * on": "あ*い*う"}, "あ\\*い\\*う"),
        ("First", {"First": "1. *a* <b>"}, "1\\. \\*a\\* \\<b>"),
        ("go|`a\\|b` on\n-|-", {"go": "行|く", "<x1/> on": "<x1/>上"}, "行\\|く|`a\\|b`上\n-|-"),
        (
            "+++\na = 'b c'\n+++\n# Tea {#Tea} #",
            {"Tea": "茶"},
            "+++\na = 'b c'\n+++\n# 茶 {#Tea} #",
        ),
        ("See http://a.jp/x", {"See http://a.jp/x": "http://a.jp/xを"}, "http://a.jp/x を"),
        ("- [ ] Buy[^1]\n\n[^1]: Soon", {"Buy": "買", "Soon": "即"}, "- [ ] 買[^1]\n\n[^1]: 即"),
    ],
)
def test_markdown_means_the_same_after_translation(documents, source, table, expected):
    assert documents.translated("a.md", source, table).decode() == expected


def test_subtitles_keep_their_cues_whatever_the_translation_holds(documents):
    cues = (
        "1\r\n0:00:01,0 --> 0:00:02,0\r\n{\\an8}- Go\r\n- No\r\n2\r\n0:00:03,0 --> 0:00:04,0\r\nEnd"
    )
    table = {"Go": "行け", "No": "嫌だ", "End": "終\n\nわ --> り"}
    events = pysubs2.SSAFile.from_string(documents.translated("a.srt", cues, table).decode())
    assert [(event.start, event.plaintext.split()) for event in events] == [
        (1000, ["-", "行け", "-", "嫌だ"]),
        (3000, ["終", "わ", "→", "り"]),
    ]


def test_json_gives_each_message_with_its_key_and_leaves_the_notes_about_it(documents):
    document = documents.open("app.json")
    keys = ["menu.file", "menu.items.0", "menu.items.1", "files", "bye.message", "more"]
    assert [unit.key for unit in document.units] == keys
    done = json.loads(document.filled([Filling('"訳"\n')] * len(keys)))
    assert done["bye"] == {"message": '"訳"\n', "description": "At the end"}


def test_properties_are_read_and_written_as_java_does(documents):
    given = "a\\:b : It''s \\\n   {0}\r\n#c=No\\\nd Caf\\u00e9\\n"
    table = {"It's {0}": " l'{0}", "Café\n": "茶😀\n"}
    assert documents.translated("a.properties", given, table) == (
        b"a\\:b : \\ l''{0}\r\n#c=No\\\nd \\u8336\\ud83d\\ude00\\n"
    )
