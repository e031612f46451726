"""The command among pipes, signals and locales."""

import signal
import subprocess
import sys
from contextlib import suppress

import pytest

AWKWARD = ["C:\\new", "Bill & Ted 🐶", "𠮷", 'O\'Brien said "hi".', 'a", halt, X = "b']


def test_each_line_gets_one_line_in_any_locale(yakugo):
    lines = ["Moles dig.", "", *AWKWARD, "   ", "No final line end"]
    done = yakugo("translate", input="\n".join(lines), env={"LC_ALL": "C", "PYTHONUTF8": "0"})
    output = done.stdout.split("\n")[:-1]
    assert (done.returncode, len(output), output[1]) == (0, len(lines), "")
    assert output[2] == "C:\\new"
    assert "🐶" in output[3]
    assert output[4] == "𠮷"


def test_a_line_is_answered_before_the_next_comes_and_ctrl_c_ends_quietly(yakugo):
    with yakugo.start("translate") as process:
        print("The judge ran.", file=process.stdin, flush=True)
        assert process.stdout.readline() == "裁判官は走った。\n"
        process.send_signal(signal.SIGINT)
        assert process.wait() == -signal.SIGINT
        assert process.stderr.read() == ""


def test_a_closed_pipe_ends_quietly(yakugo):
    with yakugo.start("translate") as process:
        print("The judge ran.", file=process.stdin, flush=True)
        process.stdout.readline()
        process.stdout.close()
        with suppress(BrokenPipeError):
            print("She ran.", file=process.stdin, flush=True)
        assert process.wait() == -signal.SIGPIPE
        assert process.stderr.read() == ""


@pytest.mark.parametrize(
    ("variable", "package"), [("PATH", "swi-prolog"), ("WNSEARCHDIR", "wordnet")]
)
def test_a_missing_installation_gets_one_line(yakugo, tmp_path, variable, package):
    done = yakugo("translate", "The judge ran.", env={variable: str(tmp_path)})
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert package in done.stderr


@pytest.mark.parametrize("arguments", [["--help"], ["rules", "play"]])
def test_quick_commands_do_not_load_the_parser(arguments):
    command = [sys.executable, "-X", "importtime", "-m", "yakugo", *arguments]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert " typer" in imports
    assert " spacy" not in imports
