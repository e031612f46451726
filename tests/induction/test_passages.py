import gc
from itertools import islice
from pathlib import Path

from yakugo.collector import collector_paused
from yakugo.formats import read_pairs
from yakugo.induction.alignment.passages import analyse_pairs
from yakugo.pairs import LanguagePair

STARTER = Path(__file__).parents[2] / "corpora/en-ja/starter.tsv"


def test_analysing_leaves_next_to_nothing_for_the_cycle_collector():
    pair = LanguagePair("en", "ja")
    texts = [row[:2] for row in islice(read_pairs(STARTER, ("en", "ja")), 300)]
    analyse_pairs(pair, texts)  # Loading the parsers makes cycles of its own.
    gc.collect()
    with collector_paused():
        analyse_pairs(pair, texts)
        assert gc.collect() < len(texts)
