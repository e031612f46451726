"""`make test` must fail on faulty Prolog, though swipl by itself would only print a message."""

import subprocess
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
MODULE = ":- module(m, []).\n"
UNIT = ":- begin_tests(t).\n{}\n:- end_tests(t).\n"


@pytest.mark.parametrize(
    ("target", "file", "text", "passes"),
    [
        ("check-prolog", "prolog/ja/m.pl", MODULE + "a.", True),
        ("check-prolog", "prolog/ja/m.pl", MODULE + "a(Singleton).", False),
        ("check-prolog", "prolog/m.pl", MODULE + "a :- absent.", False),
        ("check-prolog", "prolog/m.pl", "no_module.", False),
        ("check-prolog", "prolog/pairs/p/dictionary/m.pl", "no_module.", True),
        ("test-prolog", "tests/prolog/ja/t.plt", UNIT.format("test(a) :- true."), True),
        ("test-prolog", "tests/prolog/ja/t.plt", UNIT.format("test(a) :- fail."), False),
        ("test-prolog", "tests/prolog/t.plt", UNIT.format("test(a) :- true.\ntest(b"), False),
        ("test-prolog", "tests/prolog/none.txt", "", False),
    ],
)
def test_make_judges_prolog_files(tmp_path, target, file, text, passes):
    (tmp_path / "scripts").symlink_to(CHECKOUT / "scripts")
    (tmp_path / file).parent.mkdir(parents=True)
    (tmp_path / file).write_text(text + "\n")
    command = ["make", "-f", CHECKOUT / "Makefile", "--assume-old=install-dev", target]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (run.returncode == 0) == passes, run.stderr
