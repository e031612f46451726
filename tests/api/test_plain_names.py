"""Concepts by their plain names in a user's rules, and the warning for a rule that cannot fire."""

import pytest

from yakugo.engine.rule_check import idle_rules

RULES = """\
table(keep, 飼育する) :- esem(keep, object:dog).
table(keep, 可愛がる) :- esem(keep, object:poodle).
table(keep, 保管する) :- esem(keep, object:musical_instrument), weight(2.0).
table(keep, 保存する) :- weight(1.0).
table(walk, 散歩させる) :- esem(walk, object:[word(dog), word(cat)]).
table(walk, 歩かせる).
table(take, 散歩する) :- esem(take, object:walk), covers([object:walk]).
table(take, 撮る) :- esem(take, object:picture), weight(3.0, 5, 0).
table(take, 取る) :- weight(1.0).
"""


def write_own(dictionary, text):
    (dictionary.path / "en-ja").mkdir(parents=True, exist_ok=True)
    (dictionary.path / "en-ja" / "own.pl").write_text(text, encoding="utf-8")


def test_a_plain_name_is_the_word_and_what_lies_below_it(empty):
    write_own(empty, RULES)
    expected = {
        "He keeps a dog.": "飼育する",
        "He keeps a terrier.": "飼育する",
        "He keeps a poodle.": "可愛がる",  # The rule with the very word wins.
        "He keeps a toy.": "保存する",  # Only a minor sense is a dog.
        "He keeps a cello.": "保管する",
        "He walks the dog.": "散歩させる",
        "He walks the terrier.": "歩かせる",
        "He takes a stroll.": "取る",  # A covered word is only itself,
        "He takes a snapshot.": "取る",  # and so is a word in an induced rule.
    }
    chosen = {
        text: next(c.translation for c in empty.translate(text).choices if c.pos == "verb")
        for text in expected
    }
    assert chosen == expected


@pytest.mark.parametrize(
    ("body", "ending"),
    [
        (
            "esem(_, objekt:cello)",
            "objekt is no case, feature or known marker; did you mean object?",
        ),
        ("esem(_, subject:human)", "did you mean agent?"),
        ("esem(_, object:musical_instrumnt)", "is no concept; did you mean musical_instrument?"),
        ("esem(_, object:'cello.n.07')", "is no concept; did you mean 'cello.n.01'?"),
        ("esem(_, object:vehicel)", "is no known word or concept; did you mean vehicle?"),
        ("esem(_, object:cellos)", "dictionary form, not cellos; did you mean cello?"),
        ("esem(_, mood:imperitive)", "is no value of mood; did you mean imperative?"),
        ("esem(_, polarity:positive)", "which has only negative"),
        ("esem(_, filler:cello)", "only a rule with pos(marker) has a filler"),
        ("pos(marker), esem(_, object:cello)", "a marker has no object; did you mean filler?"),
        ("esem(_, tense:past), esem(_, tense:future)", "tense cannot be both past and future"),
    ],
)
def test_a_rule_that_can_never_fire_is_named_with_its_line(starter, body, ending):
    with starter._workbench.knowledge() as knowledge:
        (warning,) = idle_rules(knowledge, "mine.pl", f"table(a, 甲).\ntable(play, 乙) :- {body}.")
    assert warning.startswith("mine.pl, line 2: table(play, 乙) can never fire: ")
    assert warning.endswith(ending)


def test_sound_rules_give_no_warning(starter):
    sound = "table(look, 探す) :- esem(look, for:[job, kubelet, 'Tom', human]), esem(look, head:_)."
    with starter._workbench.knowledge() as knowledge:
        grammar = next(layer.text for layer in knowledge.layers if layer.name == "grammar")
        assert idle_rules(knowledge, "mine.pl", RULES + sound + "\n" + grammar) == []


def test_a_dictionary_with_such_a_rule_loads_and_warns_once(empty, caplog):
    write_own(empty, "table(play, 奏でる).\ntable(play, 弾く) :- esem(play, object:cello).\n")
    for _ in range(2):
        assert empty.translate("She plays.").text == "彼女は奏でる。"
        empty.close()
    (message,) = caplog.messages
    assert message.endswith("can never fire: table(play, 奏でる) comes first, and always holds")


def test_import_names_such_a_rule_too(empty, tmp_path):
    (tmp_path / "mine.pl").write_text("table(play, 弾く) :- esem(play, objekt:cello).", "utf-8")
    (warning,) = empty.import_file(tmp_path / "mine.pl").warnings
    assert "mine.pl, line 1: table(play, 弾く) can never fire" in warning
