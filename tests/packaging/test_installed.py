"""Installed outside the checkout, Yakugo learns, translates and serves. Nothing is downloaded."""

import os
import re
import shutil
import site
import subprocess
import sys
import venv
from pathlib import Path

import httpx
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
SAMPLES = {
    "en-ja": ("He saw a mole.", "彼は土竜を見た。"),
    "ja-en": ("彼は窓を開けた。", "He opened the window."),
    "ja-zh": ("彼は魚を食べた。", "他吃了鱼。"),
    "mn-ja": ("Би ном уншсан.", "私は本を読んだ。"),
    "zh-ja": ("他吃了鱼。", "彼は魚を食べた。"),
}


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
def test_an_installed_yakugo_learns_translates_and_serves(repository, tmp_path, requirement):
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
    for pair, (source, target) in SAMPLES.items():
        assert run(yakugo, "translate", "--pair", pair, source, **outside) == f"{target}\n"
    assert run(yakugo, "repl", input="isa(mole, 'animal.n.01').", **outside) == "true.\n"
    serving = [yakugo, "serve", "--port", "0"]
    with subprocess.Popen(serving, stdout=subprocess.PIPE, text=True, **outside) as server:
        try:
            url = re.search(r"http://\S+/", server.stdout.readline())[0]
            with httpx.Client(base_url=url, timeout=300, trust_env=False) as client:
                page = client.get("/c/general/translate", params={"q": "He saw a mole."}).text
                assets = re.findall(r'"(/static/[^"]+)"', page)
                assert "土竜" in page and len(assets) >= 3
                for path in (*assets, "/c/general/dictionary", "/communities", "/docs"):
                    assert client.get(path).status_code == 200
        finally:
            server.terminate()
