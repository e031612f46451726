import contextlib
import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakugo import InputError
from yakugo.formats import Filling

TYPES = (
    '<Types><Override PartName="/word/document.xml" ContentType='
    '"application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>'
)


def packed(body, name="word/document.xml"):
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("[Content_Types].xml", TYPES)
        archive.writestr(name, body)
    return saved.getvalue()


REFUSED = {
    "a.pdf": ("%PDF-1.7", "a PDF.*Word"),
    "a.yml": ("door: Open it", "YAML.*--format text"),
    "a.rst": ("Title\n=====", "reStructuredText.*Sphinx"),
    "rtf.txt": ("{\\rtf1 Hello}", "RTF.*docx"),
    "strings": ("<resources><string>Go</string></resources>", "XML of another kind"),
    "slides": (packed("<a/>", "ppt/presentation.xml"), "a presentation"),
    "old.docx": (b"\xd0\xcf\x11\xe0" + bytes(99), "password"),
    "cut.docx": (packed("<p/>")[:-30], "damaged"),
    "bomb.docx": (packed(" " * 20_000_000), "200 times"),
    "entity.docx": (packed('<!DOCTYPE a [<!ENTITY e "x">]><a/>'), "entity"),
    "deep.docx": (packed("<p>" * 200), "nested deeper"),
    "deep.html": ("<div>" * 200, "nested deeper"),
    "open.html": ("<p>Go\n" + "<a " * 50_000, "line 2: a tag or a comment never ends"),
    "deep.md": (">" * 200 + " Go", "nested deeper"),
    "long.md": (("go on " * 1000 + "\n") * 200, "1,000,000 characters"),
    "deep.json": ("[" * 200, "nested deeper"),
    "lines.json": ('{"a": "Go"}\n{"a": "Go"}', "line 2.*JSON Lines"),
    "comma.json": ('{"a": "Go",\n}', "comma"),
    "remark.json": ("// notes\n{}", "comments"),
    "deep.srt": ("0:00:01,0 --> 0:00:02,0\n" + "<i>" * 200, "nested deeper"),
    "times.srt": ("1\n0:00:01,0 --> 0:00:02,0\nGo\n\n2\n0:00:03,0 --> soon\nGo", "line 6"),
    "a.properties": ("\na=\\u12", "line 2.*four hexadecimal"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_file_that_cannot_be_translated_is_refused_by_its_cause(documents, name):
    content, cause = REFUSED[name]
    with pytest.raises(InputError, match=f"{name}.*{cause}"):
        documents.open(name, content)


def test_a_refused_text_can_still_be_taken_line_for_line(documents):
    for options in ({"format": "text"}, {"markup": "rst"}):
        assert documents.open("a.rst", "Go *on*.", **options).format == "text"


PIECES = [
    *"<>&*_`[]()!|\\\"'{}:=#-\n\r\t 。",
    *(
        "Go on. ",
        "<b>",
        "</b>",
        "<code>",
        "</code>",
        "<p>",
        "<br>",
        "<g1>",
        "<x1/>",
        "](a)",
        "[^1]",
    ),
    *("<img alt='", "<a translate=no>", "\n-|-\n", "\n0:00:01,0 --> 0:00:02,0\n", "&amp;", "\\u"),
]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=25).map("".join)


@pytest.mark.parametrize("suffix", ["html", "md", "srt", "properties"])
def test_any_content_and_any_translation_give_a_document_or_a_refusal(documents, suffix):
    @settings(max_examples=60)
    @given(TEXTS, TEXTS)
    def check(content, translation):
        with contextlib.suppress(InputError):
            document = documents.open(f"a.{suffix}", content, format=suffix)
            assert document.filled(Filling(u.text) for u in document.units) == content.encode()
            document.filled(Filling(translation) for _ in document.units)

    check()
