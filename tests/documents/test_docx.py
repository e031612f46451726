import io
import zipfile

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from yakugo.formats import Filling


def word_file(content):
    document, saved = docx.Document(), io.BytesIO()
    document.element.body.insert(0, parse_xml(f"<w:p {nsdecls('w')}>{content}</w:p>"))
    document.save(saved)
    return saved.getvalue()


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def field(instruction, result):
    signs = [f'<w:fldChar w:fldCharType="{sign}"/>' for sign in ("begin", "separate", "end")]
    opening = f"<w:r>{signs[0]}<w:instrText>{instruction}</w:instrText>{signs[1]}</w:r>"
    return f"{opening}{run(result)}<w:r>{signs[2]}</w:r>"


def paragraph_of(content):
    return docx.Document(io.BytesIO(content)).paragraphs[0]


def test_runs_split_inside_a_word_are_one_and_formatting_follows_its_words(documents):
    given = word_file(
        run("Op")
        + '<w:proofErr w:type="spellStart"/>'
        + run("en the ", '<w:lang w:val="en-GB"/>')
        + run("red do", "<w:b/>")
        + run("or", '<w:b/><w:rFonts w:hint="eastAsia"/>')
        + run(".")
    )
    done = documents.translated("a.docx", given, {"Open the <g1>red door</g1>.": "<g1>扉</g1>を<&"})
    assert [(each.text, each.bold) for each in paragraph_of(done).runs] == [
        ("扉", True),
        ("を<&", None),
    ]


def test_a_field_moves_whole_and_a_linking_field_has_its_words_translated(documents):
    given = word_file(
        run("See ") + field('HYPERLINK "x"', "this") + run(" on ") + field("PAGE", "7")
    )
    done = documents.translated(
        "a.docx", given, {"See <g1>this</g1> on <x2/>": "<x2/>の<g1>之</g1>"}
    )
    inner = paragraph_of(done)._p.xpath(".//w:fldChar/@w:fldCharType | .//text()")
    assert " ".join(filter(str.strip, inner)) == (
        'begin PAGE separate 7 end の begin HYPERLINK "x" separate 之 end'
    )


def test_a_heading_may_have_any_number_of_bookmarks(documents):
    starts, ends = (
        "".join(f'<w:bookmark{edge} w:id="{number}"/>' for number in range(150))
        for edge in ("Start", "End")
    )
    done = documents.translated("a.docx", word_file(starts + run("Tea") + ends), {"Tea": "茶"})
    names = [each.tag.rpartition("}")[2] for each in paragraph_of(done)._p]
    assert names == ["bookmarkStart"] * 150 + ["r"] + ["bookmarkEnd"] * 150


def test_a_file_saved_by_libreoffice_has_every_story_translated_and_all_else_kept(documents):
    document = documents.open("manual.docx")
    kinds = {unit.text: unit.kind for unit in document.units}
    stories = ("Cleaning the pump", "Price", "The cover may be hot.", "Safety guide")
    assert [kinds[text] for text in stories] == ["heading", "cell", "note", "header"]
    assert len(kinds) == len(document.units)  # A text box is stored twice, and given once.
    texts = [
        unit.text.replace("dirty", "汚れた").replace("Keep", "保管") for unit in document.units
    ]
    done = zipfile.ZipFile(io.BytesIO(document.filled(map(Filling, texts))))
    with zipfile.ZipFile(documents.samples / "manual.docx") as original:
        assert done.namelist() == original.namelist()
        changed = [name for name in done.namelist() if done.read(name) != original.read(name)]
    assert changed == ["word/document.xml"]
    body = parse_xml(done.read(changed[0]))
    assert body.xpath("//w:ins//w:t/text() | //w:del//w:delText/text()") == ["old", "汚れた"]
    assert body.xpath("//w:txbxContent//w:t/text()") == ["保管 this guide."] * 2
