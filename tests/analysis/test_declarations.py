"""The names that analysers use are those declared: cases, features and classes of words."""

import ast
import json
import re
import subprocess
import tomllib
from collections import defaultdict
from pathlib import Path

import pytest

from yakugo.api.analyses import analyses_of

ROOT = Path(__file__).parents[2]
PACKAGE = ROOT / "pyside" / "yakugo"
CORPORA = sorted(ROOT.glob("corpora/*/starter.tsv"))
TABLES = sorted(PACKAGE.glob("languages/*/word_classes.toml"))
UNDECIDED_CASES = {"bare", "open"}


def prolog(goal, file):
    command = ["swipl", "-q", "-g", goal, "-t", "halt", file]
    return subprocess.run(
        command, cwd=ROOT, capture_output=True, encoding="utf-8", check=True
    ).stdout


@pytest.fixture(scope="module")
def declared():
    """The cases, and the values of each feature of analysis: a list, or `text`."""
    goal = """use_module(library(http/json)),
        findall(C, declared_case(C), Cases),
        findall([N, V], declared_feature(analysis, N, V), Features),
        json_write(current_output, [Cases, Features])"""
    cases, features = json.loads(prolog(goal, "prolog/features.pl"))
    return set(cases) - UNDECIDED_CASES, dict(features)


def test_the_types_are_what_make_features_writes():
    written = prolog("write_types", "scripts/feature_types.pl")
    assert (PACKAGE / "features.py").read_text(encoding="utf-8") == written


@pytest.mark.parametrize("side", [0, 1])
@pytest.mark.parametrize("corpus", CORPORA, ids=lambda path: path.parent.name)
def test_frames_hold_only_what_is_declared(declared, corpus, side):
    cases, features = declared
    rows = [row for row in corpus.read_text(encoding="utf-8").splitlines() if "\t" in row]
    lines = [row.split("\t")[side] for row in rows[::5][:150]]
    analyses = analyses_of(lines, corpus.parent.name.split("-")[side])
    frames = [f for analysis in analyses for s in analysis.sentences for f in s.frame.walk()]
    assert frames
    assert {case for frame in frames for case, _ in frame.cases} - cases == set()
    undeclared = {
        (name, value)
        for frame in frames
        for name, value in frame.features.items()
        if features.get(name) != "text" and value not in features.get(name, ())
    }
    assert undeclared == set()


def classes_named_in(path):
    """Yield the language and the name of each class that a module asks for."""
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    languages = {
        alias.asname or alias.name: node.module.split(".")[2]
        for node in nodes
        if isinstance(node, ast.ImportFrom) and node.module.startswith("yakugo.languages.")
        for alias in node.names
        if alias.name == "WORDS"
    }
    if path.with_name("word_classes.toml") in TABLES:
        languages.setdefault("WORDS", path.parent.name)
    calls = {node.func: node for node in nodes if isinstance(node, ast.Call)}
    for node in nodes:
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", None) in languages:
            name = ast.literal_eval(calls[node].args[0]) if node in calls else node.attr
            if name != "path":  # The table's own file.
                yield languages[node.value.id], name


@pytest.fixture(scope="module")
def named():
    names = defaultdict(set)
    for path in PACKAGE.rglob("*.py"):
        for language, name in classes_named_in(path):
            names[language].add(name)
    return names


@pytest.mark.parametrize("table", TABLES, ids=lambda path: path.parent.name)
def test_every_class_of_words_is_used_and_every_one_used_exists(named, table):
    classes = tomllib.loads(table.read_text(encoding="utf-8"))
    included = re.findall(r"@(\w+)", json.dumps(classes, ensure_ascii=False))
    assert named[table.parent.name] | set(included) == set(classes)
