"""Each structural rule fires on its own example, and each row of a table gives its whole output."""

import pytest
import regression

from yakugo.pairs import PAIRS


def assert_sound(case):
    output, faults = regression.faults_of(case)
    assert not faults, f"{'; '.join(faults)}\n{case.source}\n- {case.expected}\n+ {output}"


@pytest.mark.parametrize("case", [c for p in PAIRS for c in regression.rule_cases(p)], ids=str)
def test_a_rule_proves_itself(case):
    assert_sound(case)


@pytest.mark.parametrize("case", [c for p in PAIRS for c in regression.table_cases(p)], ids=str)
def test_a_row_of_a_table(case):
    assert_sound(case)


def test_every_clause_of_every_file_of_rules_is_one_of_those():
    tested = [case.file for pair in PAIRS for case in regression.rule_cases(pair)]
    for path in (regression.HERE.parents[1] / "prolog").glob("*/*/**/*.pl"):
        text = "" if path.parent.name == "dictionary" else path.read_text("utf-8")
        lines = text.splitlines() if "?Example, ?Steps" in text else []
        clauses = sum(line.startswith(("construction(", "agreement(")) for line in lines)
        assert tested.count(path) == clauses, path
