"""A language and its pairs need nothing outside their own folders."""

import ast
import shutil
from pathlib import Path

import pytest

import yakugo as package
from yakugo.languages import LANGUAGES
from yakugo.pairs import PAIRS

PLUGIN = Path(__file__).with_name("tokali")
ENV = {"YAKUGO_PLUGINS": str(PLUGIN)}
SENTENCES = [
    ("μιρα κοτο πεσιμ.", "猫が魚を見る。", "The cat sees the fish."),
    ("μιρατ ναβι κοτομ.", "犬が猫を見た。", "The dog saw the cat."),
    ("φαγατ κοτο πεσιμ.", "猫が魚を食べた。", "The cat ate the fish."),
    ("φαγα ναβι ρυζομ.", "犬がパンを食べる。", "The dog eats the bread."),
    ("μιρα πεσι ρυζομ.", "魚がパンを見る。", "The fish sees the bread."),
]


@pytest.mark.parametrize(
    ("pair", "source", "target"),
    [
        ("qa-ja", "μιρατ κοτο ρυζομ.", "猫はパンを見た。"),
        ("en-qa", "The cat ate the bread.", "φαγατ κοτο ρυζομ."),
    ],
)
def test_an_invented_language_is_learned_and_translated(yakugo, tmp_path, pair, source, target):
    corpus = tmp_path / "pairs.tsv"
    rows = [("Tokali", "日本語", "English"), *SENTENCES]
    corpus.write_text("".join("\t".join(row) + "\n" for row in rows), encoding="utf-8")
    options = ("--pair", pair, "--dict", tmp_path / "dictionary")
    learned = yakugo("learn", corpus, *options, env=ENV)
    assert learned.returncode == 0, learned.stderr
    translated = yakugo("translate", *options, input=source + "\n", env=ENV)
    assert (translated.stdout, translated.stderr) == (target + "\n", "")


@pytest.mark.parametrize(
    ("written", "misspelt", "named"),
    [("topic:は", "topik:は", "topik"), ("has(agent", "has(agnet", "agnet"),
     ("case(main)", "tense:pasts", "pasts")],
)  # fmt: skip
def test_a_misspelt_feature_or_case_is_an_error(yakugo, tmp_path, written, misspelt, named):
    plugin = shutil.copytree(PLUGIN, tmp_path / "plugin")
    rules = plugin / "prolog" / "pairs" / "qa_ja" / "subjects.pl"
    rules.write_text(rules.read_text("utf-8").replace(written, misspelt), "utf-8")
    env = {"YAKUGO_PLUGINS": str(plugin)}
    run = yakugo("translate", "--pair", "qa-ja", input="μιρα κοτο.\n", env=env)
    assert run.returncode != 0
    assert named in run.stderr and "Traceback" not in run.stderr


def test_no_shared_module_names_a_language():
    root = Path(package.__file__).parent
    named = {
        (path.relative_to(root).as_posix(), node.value)
        for path in root.rglob("*.py")
        if path.parent.parent.name not in ("languages", "pairs")
        and path.parents[2].name != "languages"
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Constant) and node.value in (*LANGUAGES, *PAIRS)
    }
    assert named == {
        ("pairs/__init__.py", "en-ja"),  # the default
        ("lexicon/open_wordnet.py", "en"),  # WordNet's own
        ("web/protocols/libretranslate.py", "en"),  # examples in the API's reference
        ("web/protocols/libretranslate.py", "ja"),
    }
