import subprocess
import sys

import pytest

from yakugo.concepts import wordnet_index
from yakugo.concepts.wordnet import WordNet
from yakugo.errors import SetupError


@pytest.mark.parametrize(
    ("form", "pos", "bases"),
    [
        ("terriers", "noun", ("terrier",)),
        ("Geese", "noun", ("goose",)),
        ("glasses", "noun", ("glasses", "glass")),
        ("boss", "noun", ("boss",)),
        ("high schools", "noun", ("high school",)),
        ("field mice", "noun", ("field mouse",)),
        ("saw", "verb", ("see", "saw")),
        ("hopped", "verb", ("hop",)),
        ("giving up", "verb", ("give up",)),
        ("wider", "adjective", ("wide",)),
        ("terri", "noun", ()),
        ("", "noun", ()),
        ("dogs", "preposition", ()),
    ],
)
def test_base_forms(form, pos, bases):
    assert WordNet.open().base_forms(form, pos) == bases


def test_a_lemma_is_known_only_in_its_parts_of_speech():
    wordnet = WordNet.open()
    assert wordnet.has("give up", "verb")
    assert wordnet.has("Quickly", "adverb")
    assert not wordnet.has("give up", "noun")
    assert not wordnet.has("x' OR '1'='1", "noun")


def test_synsets_are_found_by_offset():
    wordnet = WordNet.open()
    try:
        bat = wordnet.synset_at(2139199)
    except SetupError:
        pytest.skip("this WordNet is not 3.0")
    assert (bat.name, bat.words) == ("bat.n.01", ("bat", "chiropteran"))
    assert wordnet.synset_at(7) is None
    assert wordnet.synset_at(10**30) is None


def test_precomputed_sizes_count_each_descendant_once():
    wordnet = WordNet.open()
    for name in ("dog.n.01", "musical_instrument.n.01", "person.n.01"):
        assert wordnet.synset(name).size == len(wordnet.descendants([name])) - 1


def test_a_missing_wordnet_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setenv("WNSEARCHDIR", str(tmp_path))
    with pytest.raises(SetupError, match=r"^[^\n]*apt-get install wordnet-base[^\n]*$"):
        WordNet.open()


def test_a_garbled_wordnet_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setenv("YAKUGO_CACHE", str(tmp_path / "cache"))
    for name in wordnet_index.REQUIRED_FILES:
        (tmp_path / name).write_text("no such format\n")
    with pytest.raises(SetupError, match="cannot read WordNet"):
        WordNet(tmp_path)


def test_lookups_do_not_import_networkx():
    script = """
import sys
from yakugo.concepts import Hierarchy
Hierarchy.open().lowest_common_concepts("oboe", "sitar")
sys.exit("networkx" in sys.modules)
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
