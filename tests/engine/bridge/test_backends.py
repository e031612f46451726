"""A process holds one back end, so the contract is run on each of the others in a new one."""

import os
import subprocess
import sys
from pathlib import Path

from yakugo.engine.bridge import installed_backends, open_bridge


def test_every_other_installed_back_end_keeps_the_contract():
    in_use = open_bridge().backend
    assert in_use == (os.environ.get("YAKUGO_BRIDGE") or installed_backends()[0])
    for backend in set(installed_backends()) - {in_use}:
        run = subprocess.run(
            [sys.executable, "-m", "pytest", *Path(__file__).parent.glob("test_*contract.py")],
            env={**os.environ, "YAKUGO_BRIDGE": backend},
            capture_output=True,
            text=True,
        )
        assert run.returncode == 0, run.stdout
