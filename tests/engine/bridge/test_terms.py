import subprocess
import sys

import pytest

from yakugo.engine.bridge.terms import write_term


@pytest.mark.parametrize(
    ("term", "text"),
    [
        ("stringed_instrument2", "stringed_instrument2"),
        ("コーヒー豆", "コーヒー豆"),
        ("Tシャツ", "'Tシャツ'"),
        ("take off", "'take off'"),
        ("café", "'café'"),
        ("it's\\\n\0", r"'it\'s\\\n\x0\'"),
        ("[]", "'[]'"),
        ([], "[]"),
        ("table", "'table'"),
        (("table", "is", 1), "table('is', 1)"),
        ((":", "a", (":", "b", "c")), "a:b:c"),
        ((":", (":", "a", "b"), "c"), "(a:b):c"),
        ((":", "weight", -1.5), "weight: -1.5"),
        ((":", "alone"), "':'(alone)"),
        ([1e-07, 2.0], "[1.0e-07, 2.0]"),
    ],
)
def test_terms_are_written_readably(term, text):
    assert write_term(term) == text


@pytest.mark.parametrize("value", [None, True, (), (1, 2), b"bytes", [{"a": 1}]])
def test_other_values_are_refused(value):
    with pytest.raises(TypeError, match="not a Prolog term"):
        write_term(value)


def test_writing_needs_no_prolog():
    script = "from yakugo.engine.bridge.terms import write_term; print(write_term(['a']))"
    output = subprocess.check_output([sys.executable, "-c", script], env={"PATH": ""})
    assert output == b"[a]\n"
