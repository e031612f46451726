"""Installed outside the checkout, Yakugo learns and translates. Nothing reaches the network."""

import os
import shutil
import site
import subprocess
import sys
import venv
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
SOURCES = (
    "pyside",
    "prolog",
    "ontology",
    "corpora",
    "docs",
    "pyproject.toml",
    "README.md",
    "LICENSE",
)


def run(*command, **options):
    return subprocess.check_output(list(map(str, command)), encoding="utf-8", **options)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("repository")
    for name in (*SOURCES, ".gitignore"):
        (shutil.copytree if (CHECKOUT / name).is_dir() else shutil.copy)(
            CHECKOUT / name, folder / name
        )
    git = "git", "-C", folder, "-c", "user.name=Test", "-c", "user.email=test@example.org"
    run(*git, "init", "-q", "-b", "main")
    run(*git, "add", ".")
    run(*git, "-c", "commit.gpgsign=false", "commit", "-qm", "Test")
    return folder


def wheel_of(repository, into):
    script = "import sys, hatchling.build as backend; print(backend.build_wheel(sys.argv[1]))"
    return into / run(sys.executable, "-c", script, into, cwd=repository).strip()


def url_of(repository, into):
    return f"git+{repository.as_uri()}"


@pytest.mark.parametrize("requirement", [wheel_of, url_of])
def test_an_installed_yakugo_learns_and_translates(repository, tmp_path, requirement):
    environment = tmp_path / "environment"
    venv.create(environment, symlinks=True)
    python = environment / "bin" / "python"
    packages = run(python, "-c", "import site; print(site.getsitepackages()[0])").strip()
    # The dependencies are borrowed; a path added so brings no editable install with it.
    Path(packages, "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    offline = "--no-index", "--no-deps", "--no-build-isolation", "--ignore-installed"
    run(python, "-m", "pip", "install", "-q", *offline, requirement(repository, tmp_path))
    outside = {"cwd": tmp_path, "env": {**os.environ, "YAKUGO_DICT": str(tmp_path / "d")}}
    assert run(python, "-c", "import yakugo; print(yakugo.__file__)", **outside).startswith(
        packages
    )
    yakugo = environment / "bin" / "yakugo"
    run(yakugo, "learn", "--source", "Moles dig.", "--target", "土竜は掘る。", **outside)
    assert run(yakugo, "translate", "He saw a mole.", **outside) == "彼は土竜を見た。\n"
