from xml.etree import ElementTree

import pytest
from translate.storage import pypo


def translated(starter, tmp_path, name, content):
    (tmp_path / name).write_text(content, encoding="utf-8")
    starter.translate_file(tmp_path / name, tmp_path / f"out-{name}")
    return (tmp_path / f"out-{name}").read_text(encoding="utf-8")


def test_text_keeps_its_lines(starter, tmp_path):
    lines = translated(starter, tmp_path, "a.txt", "He runs.\n\n  She runs.\n").split("\n")
    assert [bool(line.strip()) for line in lines] == [True, False, True, False]
    assert lines[2].startswith("  彼女")


def test_po_gaps_are_filled_for_review_with_their_placeholders(starter, tmp_path):
    catalogue = (
        '# kept\nmsgid "Row."\nmsgstr "漕ぐ。"\n\n'
        '#, python-format\nmsgid "%(name)s opened <b>the door</b> %(count)d times."\nmsgstr ""\n'
    )
    output = translated(starter, tmp_path, "ja.po", catalogue)
    kept, filled = (unit for unit in pypo.pofile(output.encode()).units if unit.source)
    assert (kept.target, kept.isfuzzy(), filled.isfuzzy()) == ("漕ぐ。", False, True)
    assert all(part in filled.target for part in ("%(name)s", "%(count)d", "<b>ドア</b>"))
    assert "# kept" in output


@pytest.mark.parametrize(
    ("document", "mark"),
    [
        (
            '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">'
            '<file source-language="en" target-language="ja"><body><trans-unit id="1">'
            '<source>Open <g id="1">the door</g> &amp; {{ name }}.</source>'
            "</trans-unit></body></file></xliff>",
            'state="needs-review-translation"',
        ),
        (
            '<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en">'
            '<file id="f"><unit id="1"><segment>'
            '<source>Open <pc id="1">the door</pc> &amp; {{ name }}.</source>'
            "</segment></unit></file></xliff>",
            "state=",
        ),
    ],
)
def test_xliff_gaps_are_filled_for_review_with_their_markup(starter, tmp_path, document, mark):
    output = translated(starter, tmp_path, "a.xlf", document)
    target = ElementTree.fromstring(output).find(".//{*}target")
    assert [inner.text for inner in target] == ["ドア"]
    assert "{{ name }}" in "".join(target.itertext())
    assert mark in output
