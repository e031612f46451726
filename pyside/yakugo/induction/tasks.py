"""The units of work that an executor runs. Each takes and gives plain, packed data."""

import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import msgpack

from yakugo.collector import collector_paused
from yakugo.engine.clauses import clause_text
from yakugo.induction.alignment import Evidence
from yakugo.induction.associations import associates_in
from yakugo.induction.conventions import conventions_of
from yakugo.induction.entries import with_spellings_merged
from yakugo.induction.examples import Example, ExampleFinder
from yakugo.induction.grounds import GroundedRule, packed_grounds
from yakugo.induction.lcs import lcs_rules
from yakugo.induction.passages import analyse_pairs, passages_in
from yakugo.induction.weighted import weighted_rules
from yakugo.lexicon.hierarchies import hierarchy_for
from yakugo.pairs import LanguagePair

VERSION = 2
"""Raised whenever the same analyses may give other rules, so that dictionaries are relearned."""


class Setting(NamedTuple):
    """What all the tasks of one run share. `folders` hold the user's concepts."""

    pair: LanguagePair
    folders: tuple[Path, ...]
    method: str
    wary: bool


class AnalysedPair(NamedTuple):
    """A stored pair, ready for alignment. A `taught` one came alone, like a correction."""

    number: int
    target: str
    analysis: bytes
    taught: bool


class WordRules(NamedTuple):
    """A word's clauses, one to a line, and the pairs behind them."""

    word: str
    clauses: bytes
    grounds: bytes


def analyse(
    pair: LanguagePair, texts: Sequence[tuple[bytes, str, str]]
) -> list[tuple[bytes, bytes]]:
    """Return the key and the analysis of each keyed pair."""
    analyses = analyse_pairs(pair, [(source, target) for _, source, target in texts])
    return [(key, analysis) for (key, _, _), analysis in zip(texts, analyses, strict=True)]


def find_examples(
    setting: Setting, task: tuple[Sequence[AnalysedPair], dict[str, bytes]]
) -> tuple[int, list[tuple[str, bytes]]]:
    """Align some pairs, given their words' associates.

    Return the first pair's number, and each source word with its examples, packed.
    """
    pairs, packed = task
    with collector_paused():
        statistics = {word: associates_in(associates) for word, associates in packed.items()}
        finder = ExampleFinder(
            conventions_of(setting.pair), hierarchy_for(setting.pair.source, *setting.folders)
        )
        find = finder.by_case if setting.method == "lcs" else finder.by_evidence
        found: dict[str, dict[str, list[Example]]] = {}
        for number, target, analysis, taught in pairs:
            for passage in passages_in(analysis):
                for word, pos, example in find(number, Evidence.of(passage, statistics), target):
                    uses = found.setdefault(word, {}).setdefault(pos, [])
                    uses.append(example._replace(taught=True) if taught else example)
        blobs = [(word, zlib.compress(msgpack.packb(uses), 1)) for word, uses in found.items()]
    return pairs[0].number, blobs


def induce(setting: Setting, words: Sequence[tuple[str, Sequence[bytes]]]) -> list[WordRules]:
    """Return the rules of each word, given all that `find_examples` gave for it."""
    hierarchy = hierarchy_for(setting.pair.source, *setting.folders)
    conventions = conventions_of(setting.pair)
    results = []
    with collector_paused():
        for word, blobs in words:
            rules: list[GroundedRule] = []
            for pos, examples in examples_in(blobs):
                if setting.method == "lcs":
                    rules += lcs_rules(word, pos, examples, hierarchy)
                else:
                    fuller = conventions.fuller_spellings if pos != "marker" else lambda _: ()
                    merged = with_spellings_merged(examples, fuller)
                    arguments = hierarchy, conventions.plain_agent_marker, setting.wary
                    rules += weighted_rules(word, pos, merged, *arguments)
            clauses = "\n".join(clause_text(grounded.rule) for grounded in rules)
            results.append(WordRules(word, clauses.encode(), packed_grounds(rules)))
    return results


def examples_in(blobs: Sequence[bytes]) -> list[tuple[str, list[Example]]]:
    """Unpack a word's examples by part of speech, the commonest first."""
    by_pos: dict[str, list[Example]] = {}
    for blob in blobs:
        for pos, uses in msgpack.unpackb(zlib.decompress(blob), use_list=False).items():
            by_pos.setdefault(pos, []).extend(map(Example._make, uses))
    return sorted(by_pos.items(), key=lambda item: (-len(item[1]), item[0]))
