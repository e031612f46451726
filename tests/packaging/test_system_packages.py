"""`scripts/system-packages.sh`, on made-up machines whose commands only record their arguments."""

import subprocess
from pathlib import Path

import pytest

SCRIPT = Path(__file__).resolve().parents[2] / "scripts" / "system-packages.sh"

APT = 'echo "apt-get $*"; [ "$1" = update ] || /bin/cp "$PATH/uname" "$PATH/swipl"'
DEBIAN = {"uname": "echo Linux", "id": "echo 0", "env": 'shift; "$@"', "apt-get": APT}
USER = {**DEBIAN, "id": "echo 1000"}


def provide_prolog(folder, commands):
    for name, body in commands.items():
        (folder / name).write_text(f"#!/bin/sh\n{body}\n")
        (folder / name).chmod(0o755)
    run = subprocess.run([SCRIPT, "prolog"], env={"PATH": folder}, capture_output=True, text=True)
    return run.returncode, run.stdout + run.stderr


@pytest.mark.parametrize(
    ("commands", "status", "said"),
    [
        (DEBIAN, 0, "--no-install-recommends swi-prolog-nox\n"),
        ({**USER, "sudo": 'echo "with sudo"; "$@"'}, 0, "with sudo\napt-get install"),
        (USER, 1, "Run as root: apt-get install swi-prolog-nox"),
        ({**DEBIAN, "apt-get": "true"}, 1, "Still missing"),
        ({"uname": "echo Darwin"}, 1, "brew install python swi-prolog wordnet"),
        ({"uname": "echo Linux"}, 1, "equivalents of: swi-prolog-nox"),
    ],
)
def test_a_missing_package_is_installed_or_named(tmp_path, commands, status, said):
    actual_status, output = provide_prolog(tmp_path, commands)
    assert said in output
    assert actual_status == status


def test_nothing_is_installed_when_nothing_is_missing(tmp_path):
    assert provide_prolog(tmp_path, {**DEBIAN, "swipl": "true"}) == (0, "")
