"""What a notebook shows of translations and rules."""

from yakugo import Rule


def test_a_translation_shows_its_choices_and_its_markup_as_text(starter):
    page = starter.translate("He opens the <b>gate</b>.")._repr_html_()
    assert "He opens the &lt;b&gt;gate&lt;/b&gt;." in page
    assert "<b>" not in page
    assert "gate → gate.n.01 → movable_barrier.n.01 → openable" in page


def test_rules_are_a_table_of_text(starter):
    page = Rule("<i>", "a & b", "noun")._repr_html_()
    assert ("&lt;i&gt;" in page, "a &amp; b" in page, "<i>" in page) == (True, True, False)
    found = starter.search("opened")
    assert found._repr_html_().count("<tr>") == len(found) + 1
    assert starter.rules()._repr_html_().endswith(" more</p>")
