"""A user's entry for a noun changes that noun, and nothing else."""

import re

import pytest

from yakugo import Dictionary

TERM = "ズズズ"
NOUNS = """
    accident answer appointment argument bath battle break call chance chat choice cold cough dance
    decision discussion dream drink effort error exam file guess headache holiday idea job joke
    lesson letter list look meal meeting mistake nap noise note party photo plan problem promise
    question report rest ride risk seat shower sign speech step swim talk test trip visit walk wish
""".split()
VERBS = ["We had", "She took", "They made", "He will give", "I did not get"]


def with_entries(folder, nouns, translation=TERM):
    (folder / "en-ja").mkdir()
    rules = "".join(f"table({noun}, {translation}) :- pos(noun).\n" for noun in nouns)
    (folder / "en-ja" / "own.pl").write_text(rules, encoding="utf-8")
    return Dictionary(folder)


@pytest.mark.parametrize(
    ("noun", "term", "source", "target"),
    [
        ("idea", "アイデア", "Tom has an idea.", "トムはアイデアがある。"),
        ("walk", "ウォーキング", "We took a walk.", "私たちはウォーキングをした。"),
        ("idea", "アイデア", "I have no idea.", "わからない。"),
    ],
)
def test_the_noun_goes_into_a_translation_that_has_it(tmp_path, noun, term, source, target):
    assert with_entries(tmp_path, [noun], term).translate(source).text == target


def test_over_many_nouns_the_rest_of_the_sentence_stays(tmp_path):
    cases = [
        (noun, f"{verb} {'an' if noun[0] in 'aeiou' else 'a'} {noun}.")
        for noun in NOUNS
        for verb in VERBS
    ]
    sources = [source for _, source in cases]
    entered = with_entries(tmp_path, NOUNS).translate_all(sources)
    usual = Dictionary(tmp_path / "none").translate_all(sources)
    respelled = 0
    for (noun, _), before, after in zip(cases, usual, entered, strict=True):
        if after.text == before.text:
            continue  # An idiom, whose translation has no word for the noun.
        assert TERM in after.text, (before.text, after.text)
        # The particle follows from the noun's class: a count such as 一杯 takes none.
        if re.fullmatch(".+".join(map(re.escape, re.split(f"{TERM}を?", after.text))), before.text):
            respelled += 1
        else:  # Only a pattern that has no word for the noun either may give way to it.
            assert any(noun in choice.word and choice.patterns for choice in before.choices), (
                before.text,
                after.text,
            )
    assert respelled > 0.8 * len(cases)
