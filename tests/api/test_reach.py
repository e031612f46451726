"""What a correction is said to reach is what it does reach."""

import pytest

from yakugo import Dictionary

STORE = "Save the file.", "ファイルを蓄積してください。"
INVOICE = "Send the invoice.", "インボイスを送ってください。"


@pytest.fixture
def dictionary(tmp_path):
    with Dictionary(tmp_path / "dictionary") as opened:
        yield opened


def reach_of(dictionary, pair):
    return dictionary.correct(*pair, reach=True).reach


def change_of(reach, word):
    return next(change for change in reach.words if change.word == word)


def test_only_the_word_that_changes_is_listed_with_what_it_replaces(dictionary):
    [old] = (c.translation for c in dictionary.translate(STORE[0]).choices if c.word == "save")
    reach = reach_of(dictionary, STORE)
    assert [(c.word, c.before, c.after) for c in reach.words] == [("save", old, "蓄積する")]
    assert f"save → 蓄積する (verb), in place of {old}" in reach.explain()


def test_every_example_word_follows_the_correction(dictionary):
    scopes = change_of(reach_of(dictionary, STORE), "save").scopes
    examples = [word for scope in scopes for word in scope.examples]
    assert examples and any(scope.is_sure for scope in scopes)
    assert all("蓄積" in dictionary.translate(f"Save the {word}.").text for word in examples)
    assert "always" not in [scope.text for scope in scopes]


def test_a_word_of_one_meaning_changes_always(dictionary):
    [scope] = change_of(reach_of(dictionary, INVOICE), "invoice").scopes
    assert (scope.text, scope.is_sure) == ("always", True)


def test_an_unknown_word_replaces_nothing(dictionary):
    reach = reach_of(dictionary, ("He bought a frobnicator.", "彼はフロブニケータを買った。"))
    assert "フロブニケータ (noun), which had no translation\n    always" in reach.explain()


def test_a_correction_that_agrees_is_only_stored(dictionary):
    source = "He bought a book."
    reach = reach_of(dictionary, (source, dictionary.translate(source).text))
    assert (reach.words, reach.sentences) == ([], [])
    assert "none of its words" in reach.explain() and "is stored" in reach.explain()


def test_stored_sentences_change_in_the_rules_and_not_in_the_memory(dictionary):
    lost = "He lost the invoice.", "彼は請求書をなくした。"
    dictionary.correct(*lost)
    dictionary.correct("He bought a book.", "彼は本を買った。")
    reach = reach_of(dictionary, INVOICE)
    [change] = reach.sentences
    assert (change.source, reach.tried) == (lost[0], 1)
    assert "請求書" in change.before and "インボイス" in change.after
    assert dictionary.translate(lost[0]).text == lost[1]


def test_a_parents_choice_and_sentences_are_compared_too(dictionary, tmp_path):
    with Dictionary(tmp_path / "parent") as parent:
        parent.correct("He lost the invoice.", "彼は勘定書をなくした。")
    dictionary.parent = parent.path
    reach = reach_of(dictionary, INVOICE)
    assert change_of(reach, "invoice").before == "勘定書"
    assert [change.source for change in reach.sentences] == ["He lost the invoice."]


def test_an_own_entry_that_wins_is_named(dictionary):
    dictionary.edit_entry(None, "save = セーブする")
    reach = reach_of(dictionary, STORE)
    assert (reach.words, [choice.word for choice in reach.overruled]) == ([], ["save"])


def test_the_reach_is_worked_out_only_on_request(dictionary):
    assert dictionary.correct(*STORE).reach is None


def test_a_slip_in_own_rules_does_not_hide_that_the_correction_was_stored(dictionary):
    dictionary.correct(*STORE)
    (dictionary.path / "en-ja" / "own.pl").write_text("table(broken")
    report = dictionary.correct(*INVOICE, reach=True)
    assert (report.pairs_added, report.reach) == (1, None)
    assert "own.pl" in report.warnings[-1]


def test_the_command_lists_clauses_only_if_verbose(yakugo_here, tmp_path):
    pair = "--source", STORE[0], "--target", STORE[1]
    brief = yakugo_here("learn", *pair, "--dict", tmp_path / "brief").stdout
    verbose = yakugo_here("learn", *pair, "--dict", tmp_path / "verbose", "-v").stdout
    assert "save → 蓄積する" in brief and "table(" not in brief
    assert "save → 蓄積する" in verbose and "+ table(save, 蓄積する)" in verbose
