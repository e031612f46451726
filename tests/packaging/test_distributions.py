"""What the built distributions hold. Nothing here reaches the network."""

import os
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
SHIPPED = ("prolog", "ontology", "corpora")


def build(kind, source, into):
    script = f"import sys, hatchling.build as backend; print(backend.build_{kind}(sys.argv[1]))"
    name = subprocess.check_output([sys.executable, "-c", script, into], cwd=source, text=True)
    return into / name.strip()


def names(wheel):
    with zipfile.ZipFile(wheel) as archive:
        return set(archive.namelist())


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    return build("wheel", CHECKOUT, tmp_path_factory.mktemp("wheel"))


@pytest.mark.parametrize("folder", SHIPPED)
def test_the_wheel_carries_every_shipped_file(wheel, folder):
    files = [file for file in (CHECKOUT / folder).rglob("*") if file.is_file()]
    assert files
    assert {f"yakugo/shipped/{file.relative_to(CHECKOUT)}" for file in files} <= names(wheel)


def test_the_wheel_holds_one_package_and_its_licences(wheel):
    outside = {name.split("/", 1)[1] for name in names(wheel) if not name.startswith("yakugo/")}
    licences = {"licenses/LICENSE", "licenses/docs/credits.md"}
    assert outside == {"METADATA", "RECORD", "WHEEL", "entry_points.txt", *licences}


@pytest.mark.filterwarnings("ignore:Python 3.14 will:DeprecationWarning")
def test_the_sdist_builds_the_same_wheel(wheel, tmp_path):
    with tarfile.open(build("sdist", CHECKOUT, tmp_path)) as archive:
        archive.extractall(tmp_path / "source")
    [source] = (tmp_path / "source").iterdir()
    assert names(build("wheel", source, tmp_path)) == names(wheel)


def test_an_editable_install_reads_the_checkout(tmp_path):
    with zipfile.ZipFile(build("editable", CHECKOUT, tmp_path)) as archive:
        [link] = [name for name in archive.namelist() if ".dist-info/" not in name]
        assert archive.read(link).decode().strip() == str(CHECKOUT / "pyside")


def test_the_wheel_runs_its_own_prolog_from_any_folder_and_locale(wheel, tmp_path):
    site = tmp_path / "ライブラリ 1"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    script = (
        "from yakugo.engine.bridge import open_bridge;"
        "print(open_bridge().call('system', 'source_file', (':', 'bridge', ('start', 'any'))))"
    )
    output = subprocess.check_output(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(site), "LC_ALL": "C"},
        encoding="utf-8",
    )
    assert Path(output.strip()) == site.resolve() / "yakugo/shipped/prolog/bridge.pl"
