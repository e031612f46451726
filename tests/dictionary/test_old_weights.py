"""Rules of format 1 keep their place above the later layers."""

from yakugo.dictionary.old_weights import as_evidence
from yakugo.dictionary.rule_files import RuleFile
from yakugo.engine.induced_clauses import induced_rules

OLD = """\
table(run, 走らす) :- pos(verb), esem(run, object:horse), kind(godan).
table(run, 実行する) :- pos(verb), kind(suru), weight(-0.2, 40, 10).
table(run, 実行する) :- pos(verb), esem(run, object:test), weight(1.5, 9, 0).
table(run, 実行する) :- pos(verb), esem(run, voice:passive), kind(suru), weight(0.4, 3, 1).
table(run, 危険を冒す) :- pos(verb), esem(run, object:risk), kind(godan), weight(2.0, 2, 0).
table(run, 短い) :- pos(adjective), kind(i_adjective), weight(0.0, 1, 0)."""
BLOCKS = {b"run": OLD.encode()}


def test_each_translation_is_raised_once_and_a_thin_one_is_not():
    block = as_evidence(RuleFile("", BLOCKS, 1))[b"run"]
    assert [rule.weight for rule in induced_rules(block)] == [2.8, 1.5, 0.4, 5.0, -0.4]
    assert block.startswith(OLD.splitlines()[0].encode())


def test_rules_of_today_are_read_as_they_are():
    assert as_evidence(RuleFile("", BLOCKS)) == BLOCKS
