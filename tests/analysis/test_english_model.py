"""Naming another spaCy model."""

import shutil
from importlib.resources import files

import pytest

from yakugo.errors import SetupError
from yakugo.languages.en.analysis.model import (
    DEFAULT_MODEL,
    MODEL_VARIABLE,
    load_model,
    model_version,
)


@pytest.fixture
def folder(tmp_path):
    [config] = files(DEFAULT_MODEL).glob("*/config.cfg")
    return shutil.copytree(config.parent, tmp_path / "my_model")


def test_a_model_in_a_folder_translates(yakugo, folder):
    done = yakugo("translate", "The judge ran.", env={MODEL_VARIABLE: str(folder)})
    assert (done.returncode, done.stdout) == (0, "裁判官は走った。\n")


def test_a_folder_is_known_by_its_model_and_not_by_its_place(folder, monkeypatch):
    monkeypatch.setenv(MODEL_VARIABLE, str(folder))
    first = model_version()
    moved = folder.rename(folder.with_name("moved"))
    monkeypatch.setenv(MODEL_VARIABLE, str(moved))
    assert model_version() == first
    (moved / "meta.json").write_text('{"lang": "en", "name": "retrained", "version": "1"}')
    assert model_version() != first


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("en_core_web_absent", "neither an installed package nor a folder"),
        ("numpy", "cannot load numpy as a model"),
        ("blank:en", "an English model that parses"),
    ],
)
def test_a_wrong_name_gets_its_cause_and_no_package_to_install(monkeypatch, name, cause):
    monkeypatch.setenv(MODEL_VARIABLE, name)
    with pytest.raises(SetupError, match=cause) as raised:
        load_model()
    assert "pip install" not in str(raised.value)


@pytest.mark.parametrize("damaged", ["meta.json", "config.cfg", "parser/model"])
def test_a_damaged_model_is_named_in_one_line(folder, monkeypatch, damaged):
    (folder / damaged).write_bytes((folder / damaged).read_bytes()[:100])
    monkeypatch.setenv(MODEL_VARIABLE, str(folder))
    with pytest.raises(SetupError, match=r"cannot load .*my_model as a model") as raised:
        load_model()
    assert "\n" not in str(raised.value)
