"""What every back end must do for the process around it: signals, locale, set-up and exit."""

import os
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from yakugo.engine.bridge import open_bridge

OPENING = f"""
from yakugo.engine.bridge import PrologError, open_bridge
bridge = open_bridge()
bridge.load({str(Path(__file__).with_name("probe.pl"))!a})
"""
# Only there so that a hang fails the test instead of stopping the suite.
PATIENCE = 120


def start(*parts, **environment):
    return subprocess.Popen(
        [sys.executable, "-c", "\n".join(map(textwrap.dedent, parts))],
        env={**os.environ, "YAKUGO_BRIDGE": open_bridge().backend, **environment},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
    )


def finish(process):
    try:
        output, errors = process.communicate(timeout=PATIENCE)
    finally:
        process.kill()
    return process.returncode, output, errors


def interrupt(script):
    process = start(OPENING, script)
    assert process.stdout.readline() == "spinning\n"
    process.send_signal(signal.SIGINT)
    return finish(process)


def test_ctrl_c_during_a_call_ends_quietly():
    script = """
        try:
            bridge.call("probe", "spin")
        except KeyboardInterrupt:
            raise SystemExit(130)
    """
    assert interrupt(script) == (130, "", "")


def test_ctrl_c_frees_the_engine_for_the_next_call():
    script = """
        try:
            bridge.call("probe", "spin")
        except KeyboardInterrupt:
            print(bridge.call("probe", "echo", "free"))
    """
    assert interrupt(script) == (0, "free\n", "")


def test_ctrl_c_before_the_caller_has_begun_to_wait_frees_the_engine_too():
    script = """
        import time, types
        jobs = bridge._jobs
        def put_and_lose_the_processor(job):
            bridge._jobs = jobs
            jobs.put(job)
            while True:
                time.sleep(0.01)
        bridge._jobs = types.SimpleNamespace(put=put_and_lose_the_processor, get=jobs.get)
        try:
            bridge.call("probe", "spin")
        except KeyboardInterrupt:
            print(bridge.call("probe", "echo", "free"))
    """
    assert interrupt(script) == (0, "free\n", "")


def test_a_call_still_running_does_not_hold_up_the_exit():
    script = """
        import signal, threading
        try:
            threading.Thread(target=bridge.call, args=("probe", "spin"), daemon=True).start()
            threading.Event().wait()
        except KeyboardInterrupt:
            raise SystemExit(3)
    """
    assert interrupt(script) == (3, "", "")


def test_signal_handlers_and_exit_stay_as_they_were():
    before = """
        import ctypes, signal, sys
        ask = ctypes.pythonapi.PyOS_getsig
        ask.restype = ctypes.c_void_p
        names = "INT TERM HUP QUIT PIPE SEGV FPE USR1 USR2 ALRM CHLD CONT WINCH".split()
        def state():
            return sys.exit, {name: ask(signal.Signals["SIG" + name]) for name in names}
        before = state()
    """
    assert finish(start(before, OPENING, "assert state() == before, state()")) == (0, "", "")


def test_text_and_file_names_cross_in_the_c_locale(tmp_path):
    module = tmp_path / "辞書.pl"
    module.write_text(":- module(far, []).\nword(𠮷).\n", encoding="utf-8")
    texts = ['O\'Brien said "hi".', "C:\\new", 'a", halt, X = "b', "Bill & Ted 🐶", "𠮷", "弾く"]
    script = f"""
        for text in {texts!a}:
            assert bridge.call("probe", "echo", text) == text
            assert bridge.call("system", "atom_length", text) == len(text)
        bridge.load({str(module)!a})
        assert bridge.call("far", "word") == {"𠮷"!a}
        assert bridge.call("system", "upcase_atom", {"өé"!a}) == {"ӨÉ"!a}
    """
    assert finish(start(OPENING, script, LC_ALL="C")) == (0, "", "")


def test_the_users_init_file_is_ignored(tmp_path):
    folder = tmp_path / ".config" / "swi-prolog"
    folder.mkdir(parents=True)
    (folder / "init.pl").write_text(":- writeln(greetings).\n")
    environment = {"HOME": str(tmp_path), "XDG_CONFIG_HOME": str(folder.parent)}
    assert finish(start(OPENING, **environment)) == (0, "", "")


def test_a_forked_child_is_told_instead_of_hanging():
    script = """
        import os, warnings
        warnings.simplefilter("ignore", DeprecationWarning)
        if os.fork() == 0:
            try:
                bridge.call("probe", "echo", 1)
            except PrologError as error:
                print(error, flush=True)
            os._exit(0)
        os.wait()
    """
    assert "spawn" in finish(start(OPENING, script))[1]


@pytest.mark.parametrize(
    ("swipl", "backend", "advice"),
    [
        (None, "", "swi-prolog-nox"),
        ("exit 1", "", "does not run"),
        ("""echo 'PLVERSION="80204";'""", "", "older than"),
        ("""echo 'PLVERSION="90004";'""", "", "shared library"),
        (None, "sicstus", "janus or pyswip"),
    ],
)
def test_a_faulty_set_up_is_one_line_of_advice(tmp_path, swipl, backend, advice):
    if swipl:
        (tmp_path / "swipl").write_text(f"#!/bin/sh\n{swipl}\n")
        (tmp_path / "swipl").chmod(0o755)
    script = """
        from yakugo.engine.bridge import open_bridge
        from yakugo.errors import SetupError
        try:
            open_bridge()
        except SetupError as error:
            print(error)
    """
    _, output, errors = finish(start(script, PATH=str(tmp_path), YAKUGO_BRIDGE=backend))
    assert (advice in output, output.count("\n"), errors) == (True, 1, "")
