"""Dictionaries that inherit, and translations that are remembered."""

import pytest

from yakugo import Dictionary, DictionaryError


def write(dictionary, name, text):
    (dictionary.path / "en-ja").mkdir(parents=True, exist_ok=True)
    (dictionary.path / "en-ja" / name).write_text(text, encoding="utf-8")


@pytest.fixture
def tree(tmp_path):
    names = ("society", "economy", "hobbies", "banking")
    society, economy, hobbies, banking = (Dictionary(tmp_path / "tree" / name) for name in names)
    write(society, "own.patterns", "citizen = 公民\ninterest = 関心事")
    economy.parent = hobbies.parent = society.path
    banking.parent = economy.path
    write(economy, "own.patterns", "interest = 利子")
    write(hobbies, "own.pl", "table(interest, 興味).")
    return society, economy, hobbies, banking


def test_siblings_differ_and_all_inherit(tree):
    for dictionary, interest in zip(tree, ("関心事", "利子", "興味", "利子"), strict=True):
        assert f"公民の{interest}" in dictionary.translate("The citizen's interest grew.").text


def test_explain_names_the_ancestor(tree):
    explanation = tree[3].translate("The citizen's interest grew.").explain()
    assert "公民   [your own, inherited from society" in explanation
    assert "利子   [your own, inherited from economy" in explanation


def test_what_a_parent_learns_reaches_its_children_and_no_sibling(tree):
    _, economy, hobbies, banking = tree
    text = "The clerk closed the ledger."
    before = [dictionary.translate(text).text for dictionary in (hobbies, banking)]
    economy.correct("The manager closed the ledger.", "部長は元帳を締めた。")
    assert hobbies.translate(text).text == before[0]
    assert "元帳を締めた" in banking.translate(text).text
    assert "as in: The manager closed the ledger." in banking.translate(text).explain()


def test_a_parents_concepts_are_inherited(tree):
    society, *_, banking = tree
    write(society, "concepts.txt", "our_product: florbleck\n")
    write(banking, "own.pl", "table(launch, 発売する) :- esem(launch, object:our_product).")
    assert "発売" in banking.translate("He launched the florbleck.").text


def test_a_tree_can_be_moved(tree, tmp_path):
    (tmp_path / "tree").rename(tmp_path / "moved")
    assert Dictionary(tmp_path / "moved" / "banking").parent == tmp_path / "moved" / "economy"


def test_a_cycle_or_a_missing_parent_is_refused(tree, tmp_path):
    society, economy, _, banking = tree
    with pytest.raises(DictionaryError, match="its own ancestor"):
        society.parent = banking.path
    with pytest.raises(DictionaryError, match="no dictionary at"):
        society.parent = tmp_path / "absent"
    economy.path.rename(tmp_path / "elsewhere")
    with pytest.raises(DictionaryError, match="which is not there"):
        banking.translate("Dogs run.")
    banking.parent = None
    assert banking.translate("Dogs run.").text


SOURCE, TARGET = "The ferry leaves at dawn.", "フェリーは夜明けに出航いたします。"


def test_a_correction_comes_back_alone_or_among_other_sentences(empty):
    other = empty.translate("Owls hunt.").text
    empty.correct(SOURCE, TARGET)
    result = empty.translate(SOURCE)
    assert result.text == TARGET
    assert "[translation memory: a correction]" in result.explain()
    assert empty.translate(f"Owls hunt.  {SOURCE}").text == other + TARGET


def test_the_latest_correction_wins_until_it_is_forgotten(empty):
    later = "船は明け方に出る。"
    for target in (TARGET, later, TARGET):
        empty.correct(SOURCE, target)
        assert empty.translate(SOURCE).text == target
    empty.forget([(SOURCE, TARGET)])
    assert empty.translate(SOURCE).text == later


def test_explain_shows_near_matches(empty):
    empty.learn([(SOURCE, TARGET), ("Owls hunt.", "フクロウは狩る。")])
    result = empty.translate("The ferry leaves at noon.")
    assert [(m.source, m.similarity) for m in result.near_matches] == [(SOURCE, 0.8)]
    assert f"80% {SOURCE} → {TARGET}" in result.explain()


def test_a_learned_pair_yields_to_a_term_and_to_a_style_but_a_correction_does_not(empty):
    pair = ("Owls hunt mice.", "ネズミならフクロウが狩る。")
    empty.learn([pair, (SOURCE, TARGET)])
    assert empty.translate(pair[0]).text == pair[1]
    assert empty.translate(pair[0], style="polite").text.endswith("ます。")
    write(empty, "own.patterns", "owl = 梟")
    assert "梟" in empty.translate(pair[0]).text
    empty.correct(*pair)
    assert empty.translate(pair[0]).text == pair[1]


def test_a_childs_term_comes_before_a_parents_correction(tree):
    society, economy, *_ = tree
    society.correct("The interest grew.", "関心が高まった。")
    assert society.translate("The interest grew.").text == "関心が高まった。"
    assert "利子" in economy.translate("The interest grew.").text
