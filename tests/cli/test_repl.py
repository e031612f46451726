"""The Prolog toplevel, piped and typed."""

import os
import pty
import re
import select
import subprocess
import sys

import pytest

PROMPT = "?- "
QUERIES = {
    'sentence("He opens the window."), esem(open, Case:Filler).': "Case = object,\nFiller = window",
    'sentence("He opens the window."), table(open, Japanese).': "Japanese = 開ける.",
    "isa(window, Concept).": "Concept = openable",
    'translate("She plays the cello.", Japanese).': 'Japanese = "彼女はチェロを弾く。".',
    "esem(open, object:openable).": "true.",
    "esem(open, object:human).": "false.",
    'sentence("鶴を折る。"), jsem(Verb, object:Filler).': "Verb = 折る,\nFiller = 鶴.",
    "listing(table(door, _)).": "table(door, ドア) :-",
    "help(isa).": "isa(?Word, ?Concept)",
    'asserta(table(cello, セロ)), translate("She plays the cello.", J).': "セロを弾く",
}


@pytest.fixture(scope="module")
def answers(yakugo, starter):
    queries = "\nwriteln('=====').\n".join(QUERIES)
    arguments = "repl", "--dict", starter.path, "--no-system"
    done = yakugo(*arguments, input=queries + "\n", env={"LC_ALL": "C"})
    assert (done.returncode, done.stderr) == (0, "")
    return dict(zip(QUERIES, done.stdout.split("=====\ntrue.\n"), strict=True))


@pytest.mark.parametrize("query", QUERIES)
def test_a_piped_query(answers, query):
    assert QUERIES[query] in answers[query]


def test_an_error_is_reported_and_later_queries_still_run(yakugo):
    done = yakugo("repl", input="nonsense(.\nno_such_goal.\nX = 1.\n")
    assert (done.returncode, done.stdout) == (1, "X = 1.\n")
    assert "no_such_goal" in done.stderr


def test_typed_queries_with_history_completion_and_interruption(starter, tmp_path):
    home = {name: str(tmp_path) for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME")}
    ours, theirs = pty.openpty()

    def type_and_await(keys, *expected):
        os.write(ours, keys.encode())
        seen = b""
        while not re.search(".*".join(map(re.escape, expected)).encode(), seen, re.DOTALL):
            assert select.select([ours], [], [], 120)[0], seen.decode(errors="replace")
            seen += os.read(ours, 4096)

    # Ctrl-C reaches only the processes whose controlling terminal this is.
    program = "import os, runpy; os.login_tty(0); runpy.run_module('yakugo', {}, '__main__')"
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), theirs)
    command = [sys.executable, "-c", program, "repl", "--dict", starter.path, "--no-system"]
    with subprocess.Popen(command, **streams, env={**os.environ, "TERM": "xterm", **home}) as run:
        try:
            type_and_await("", "halt. to leave", PROMPT)
            type_and_await('translate("She plays the cello.", J).\r', "チェロを弾く", PROMPT)
            type_and_await("X is 6 * 7.\r", "42", PROMPT)
            type_and_await("\x1b[A\x1b[A\r", "チェロを弾く", PROMPT)
            type_and_await("generali\t(door, window, C).\r", "openable", PROMPT)
            type_and_await("isa(door, openab\t), X is 7 * 8.\r", "56", PROMPT)
            type_and_await("once(table(W, 開け\t)), upcase_atom(W, U).\r", "OPEN", PROMPT)
            type_and_await("table(play, J), nth1(N, [弾く, 吹く], J), X is N * 37 * 3.\r", "111")
            type_and_await(";", "222")
            type_and_await("\r", PROMPT)
            type_and_await("X is 99 * 99, writeln(X), isa(_, _), fail.\r", "9801")
            type_and_await("\x03", "Action")
            type_and_await("a", "abort", PROMPT)
            type_and_await("table(door, J).\r", "ドア", PROMPT)
            os.write(ours, b"halt.\r")
            assert run.wait(120) == 0
        finally:
            run.kill()
    os.close(ours)
    os.close(theirs)
