"""The Prolog toplevel, piped and typed."""

import os
import pty
import select

import pytest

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


def test_typed_queries_with_history(yakugo, starter, tmp_path):
    ours, theirs = pty.openpty()

    def type_and_await(keys, expected):
        os.write(ours, keys.encode())
        seen = b""
        while expected.encode() not in seen:
            assert select.select([ours], [], [], 120)[0], seen.decode(errors="replace")
            seen += os.read(ours, 4096)

    home = {name: str(tmp_path) for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME")}
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), theirs)
    arguments = "repl", "--dict", starter.path, "--no-system"
    with yakugo.start(*arguments, env={"TERM": "xterm", **home}, **streams) as process:
        try:
            type_and_await("", "halt. to leave")
            type_and_await('translate("She plays the cello.", J).\r', "チェロを弾く")
            type_and_await("X is 6 * 7.\r", "42")
            type_and_await("\x1b[A\x1b[A\r", "チェロを弾く")
            os.write(ours, b"halt.\r")
            assert process.wait(120) == 0
        finally:
            process.kill()
    os.close(ours)
    os.close(theirs)
