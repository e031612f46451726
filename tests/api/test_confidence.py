"""The confidence of a translation, and withholding poor drafts. The sentences are model-written."""

from xml.etree import ElementTree

import pytest

from yakugo import InputError

STORED, UNKNOWN = "Mind the gap.", "He opens the zorblax."


@pytest.fixture
def taught(empty):
    empty.correct(STORED, "足元にご注意ください。")
    return empty


def filled(dictionary, folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    done = dictionary.translate_file(folder / name, folder / "out", min_confidence=0.9)
    assert done.warnings[-1].endswith(": 1 draft left empty, with a confidence below 0.9")
    return (folder / "out").read_text(encoding="utf-8")


def test_each_weakness_lowers_the_confidence_and_is_named(starter):
    texts = ["They open the door.", "They open the sarcophagus.", "They open the zorblax."]
    known, guessed, unknown = map(starter.translate, texts)
    assert 1 > known.confidence > guessed.confidence > unknown.confidence > 0
    assert "lowered by guesses from the general lexicon (sarcophagus)" in guessed.explain()
    assert "lowered by unknown words (zorblax)" in unknown.explain()
    in_bulk = [each.confidence for each in starter.translate_all(texts)]
    assert in_bulk == [known.confidence, guessed.confidence, unknown.confidence]


def test_the_memory_and_own_entries_are_sure_and_another_language_is_not(taught):
    taught.edit_entry(None, "zorblax = ゾルブラックス")
    texts = [STORED, "zorblax", "", "これは日本語の文です。"]
    assert [each.confidence for each in taught.translate_all(texts)] == [1, 1, 1, 0]


def test_a_poor_draft_is_withheld_but_can_be_explained(taught):
    poor = taught.translate(UNKNOWN, min_confidence=0.9)
    assert (poor.text, poor.withheld) == ("", True)
    assert "zorblaxを" in poor.explain()
    assert not taught.translate(STORED, min_confidence=1).withheld


@pytest.mark.parametrize("least", [-0.1, 1.5, float("nan"), "0.5", None])
def test_a_minimum_outside_the_range_is_refused(empty, least):
    with pytest.raises(InputError, match="from 0 to 1"):
        empty.translate_all([], min_confidence=least)


def test_the_command_keeps_the_count_of_lines(taught, yakugo_here):
    options = "--dict", taught.path, "--no-system", "--min-confidence"
    done = yakugo_here("translate", f"{UNKNOWN}\n{STORED}", *options, "0.9")
    assert done.stdout == "\n足元にご注意ください。\n"
    assert "1 draft left empty" in done.stderr
    assert '"confidence": 1.0' in yakugo_here("translate", STORED, "--json", *options, "0").stdout
    refused = yakugo_here("translate", STORED, *options, "80")
    assert (refused.returncode, "from 0 to 1, not 80" in refused.stderr) == (1, True)


def test_a_withheld_line_of_a_text_file_is_empty(taught, tmp_path):
    text = filled(taught, tmp_path, "a.txt", f"  {UNKNOWN}\n  {STORED}\n")
    assert text == "\n  足元にご注意ください。\n"


def test_po_has_the_latest_confidence_in_a_comment(taught, tmp_path):
    poor = f'msgid "{UNKNOWN}"\nmsgstr ""\n'
    given = f'# Yakugo confidence: 0.20\nmsgid "{STORED}"\nmsgstr ""\n\n{poor}'
    assert filled(taught, tmp_path, "a.po", given).endswith(
        f'\n\n# Yakugo confidence: 1.00\n#, fuzzy\nmsgid "{STORED}"\n'
        f'msgstr "足元にご注意ください。"\n\n{poor}'
    )


@pytest.mark.parametrize(
    ("document", "attributes", "text"),
    [
        (
            '<xliff version="1.2"><file source-language="en"><body>'
            '<trans-unit id="1"><source>{}</source></trans-unit>'
            '<trans-unit id="2"><source>{}</source></trans-unit></body></file></xliff>',
            {"from": "yakugo", "annotates": "target"},
            "Yakugo confidence: 1.00",
        ),
        (
            '<xliff version="2.0" srcLang="en"><file id="f"><unit id="1">'
            "<segment><source>{}</source></segment><segment><source>{}</source></segment>"
            "</unit></file></xliff>",
            {"category": "confidence", "appliesTo": "target"},
            "Yakugo confidence: 1.00 (segment 2)",
        ),
    ],
)
def test_xliff_has_the_confidence_in_a_note(taught, tmp_path, document, attributes, text):
    output = filled(taught, tmp_path, "a.xlf", document.format(UNKNOWN, STORED))
    root = ElementTree.fromstring(output)
    assert [target.text for target in root.iter("target")] == ["足元にご注意ください。"]
    assert [(note.attrib, note.text) for note in root.iter("note")] == [(attributes, text)]
