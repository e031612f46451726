"""Fixtures for every test: dictionaries in temporary folders, and the real command."""

import os
import re
import signal
import subprocess
import sys
from functools import partial

import pytest
from hypothesis import HealthCheck, settings

from yakugo import Dictionary
from yakugo.locations import shipped

settings.register_profile(
    "seeded", derandomize=True, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Only there so that a hang fails a test instead of stopping the suite.
PATIENCE = 300

# A shell leaves SIGINT ignored in the jobs that it runs in the background. The processes that
# tests interrupt would inherit that, and never end.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session", autouse=True)
def _away_from_the_users_dictionary(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("YAKUGO_DICT", str(tmp_path_factory.mktemp("default") / "dictionary"))
        yield


@pytest.fixture(scope="session")
def starter_corpus():
    return shipped("corpora") / "en-ja" / "starter.tsv"


@pytest.fixture(scope="session")
def starter(tmp_path_factory, starter_corpus):
    """The starter corpus, learned, without the system dictionary. Tests must not change it."""
    with Dictionary(tmp_path_factory.mktemp("starter"), system=False) as dictionary:
        dictionary.learn_files(starter_corpus)
        yield dictionary


@pytest.fixture
def empty(tmp_path):
    """A new dictionary without the system dictionary."""
    with Dictionary(tmp_path / "dictionary", system=False) as dictionary:
        yield dictionary


class Command:
    """The real `yakugo`, in a process of its own."""

    def start(self, *arguments, env=None, **options):
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        return subprocess.Popen(
            [sys.executable, "-m", "yakugo", *map(str, arguments)],
            env={**os.environ, **(env or {})},
            **{**streams, "encoding": "utf-8", **options},
        )

    def __call__(self, *arguments, input="", **options):
        with self.start(*arguments, **options) as process:
            try:
                output, errors = process.communicate(input, timeout=PATIENCE)
            finally:
                process.kill()
        # Progress is logged only when a run is slow, which must not decide a test.
        errors = errors and re.sub(r"(?m)^\w+: [\d,]+ of [\d,]+\n", "", errors)
        return subprocess.CompletedProcess(process.args, process.returncode, output, errors)


@pytest.fixture(scope="session")
def yakugo():
    return Command()


@pytest.fixture
def yakugo_here(capsys, monkeypatch):
    """`yakugo` in this process, which spares loading the parser each time."""
    from yakugo.cli import main

    def run(capsys, *arguments):
        monkeypatch.setattr(sys, "argv", ["yakugo", *map(str, arguments)])
        capsys.readouterr()
        with pytest.raises(SystemExit) as ending:
            main()
        return subprocess.CompletedProcess(arguments, ending.value.code, *capsys.readouterr())

    return partial(run, capsys)
