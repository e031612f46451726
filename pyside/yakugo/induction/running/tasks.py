"""The units of work that an executor runs. Each takes and gives plain, packed data."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import msgpack
import zstandard

from yakugo.collector import collector_paused
from yakugo.concepts import Hierarchy
from yakugo.concepts.hierarchy import OwnConcepts
from yakugo.engine.clauses import clause_text
from yakugo.induction.alignment.associations import associates_in
from yakugo.induction.alignment.linking import Evidence
from yakugo.induction.alignment.passages import analyse_pairs, analysis_version, passages_in
from yakugo.induction.conventions import PairConventions, conventions_of
from yakugo.induction.extraction.examples import Example, ExampleFinder
from yakugo.induction.generalisation.entries import with_spellings_merged
from yakugo.induction.generalisation.interim import interim_rules
from yakugo.induction.generalisation.lcs import lcs_rules
from yakugo.induction.generalisation.support import SupportedRule, packed_support
from yakugo.induction.generalisation.weighted import weighted_rules
from yakugo.lexicon.hierarchies import hierarchy_with
from yakugo.pairs import LanguagePair

VERSION = 4
"""Raised whenever the same analyses may give other rules, so that dictionaries are relearned."""


class Setting(NamedTuple):
    """What all the tasks of one run share."""

    pair: LanguagePair
    concepts: OwnConcepts
    method: str
    wary: bool


class AnalysedPair(NamedTuple):
    """A stored pair, ready for alignment. A `taught` one came alone, like a correction."""

    number: int
    target: str
    analysis: bytes
    taught: bool


class Batch(NamedTuple):
    """Pairs to align, with their words' associates and the senses that their nouns have shown."""

    pairs: Sequence[tuple[int, str, bytes, bool]]
    """Each an `AnalysedPair`, as a plain tuple, which is several times as quick to send."""
    associates: dict[str, bytes]
    senses: Sequence[tuple[str, str, str]]


class Found(NamedTuple):
    """What a batch gave: each word with how many uses it has, how many are taught, and them."""

    first_pair: int
    pairs: int
    examples: list[tuple[str, int, int, bytes]]
    senses: list[tuple[str, str, str]]


class WordExamples(NamedTuple):
    """A word's packed examples. Of `passed_over` and `recent` ones, only the taught count."""

    word: str
    chosen: Sequence[bytes]
    passed_over: Sequence[bytes] = ()
    recent: Sequence[bytes] = ()


class WordRules(NamedTuple):
    """A word's clauses, one to a line, and the pairs behind them; then its interim ones."""

    word: str
    clauses: bytes
    support: bytes
    interim_clauses: bytes
    interim_support: bytes


def versions(pair: LanguagePair, concepts: OwnConcepts) -> str:
    """Return what must be the same, between runs and between machines, for the rules to be."""
    return f"{VERSION} {analysis_version(pair)} {hierarchy_with(pair.source, concepts).fingerprint}"


def prepare(pair: LanguagePair, concepts: OwnConcepts, parsers: bool = False) -> None:
    """Load the hierarchy and the lexicon, which are indexed on first use; perhaps the parsers."""
    hierarchy_with(pair.source, concepts)
    conventions_of(pair)
    if parsers:
        analyse_pairs(pair, [("1", "1")])


@collector_paused()
def analyse(
    pair: LanguagePair, texts: Sequence[tuple[bytes, str, str]]
) -> list[tuple[bytes, bytes]]:
    """Return the key and the analysis of each keyed pair."""
    analyses = analyse_pairs(pair, [(source, target) for _, source, target in texts])
    return [(key, analysis) for (key, _, _), analysis in zip(texts, analyses, strict=True)]


@collector_paused()
def find_examples(setting: Setting, batch: Batch) -> Found:
    """Align some pairs, and return the examples of each source word, packed."""
    statistics = {word: associates_in(packed) for word, packed in batch.associates.items()}
    known = {(noun, text): tuple(senses.split()) for noun, text, senses in batch.senses}
    hierarchy = hierarchy_with(setting.pair.source, setting.concepts)
    finder = ExampleFinder(conventions_of(setting.pair), hierarchy, known)
    find = finder.by_case if setting.method == "lcs" else finder.by_evidence
    packer, compressor = msgpack.Packer(), zstandard.ZstdCompressor(1)
    found: defaultdict[str, list[bytes]] = defaultdict(list)
    taught_uses: Counter[str] = Counter()
    for number, target, analysis, taught in batch.pairs:
        for passage in passages_in(analysis):
            for word, pos, example in find(number, Evidence.of(passage, statistics), target):
                if taught:
                    example = example._replace(taught=True)
                    taught_uses[word] += 1
                found[word].append(packer.pack((pos, example)))
    examples = []
    for word, uses in found.items():
        packed = compressor.compress(b"".join([packer.pack_array_header(len(uses)), *uses]))
        examples.append((word, len(uses), taught_uses[word], packed))
    senses = [(*words, " ".join(shown)) for words, shown in finder.new_senses.items()]
    return Found(batch.pairs[0][0], len(batch.pairs), examples, senses)


@collector_paused()
def induce(setting: Setting, words: Sequence[WordExamples]) -> list[WordRules]:
    """Return the rules of each word."""
    hierarchy = hierarchy_with(setting.pair.source, setting.concepts)
    conventions = conventions_of(setting.pair)
    results = []
    for given in words:
        rules = list(_rules(setting, given, hierarchy, conventions))
        interim = interim_rules(given.word, _taught(given.recent), conventions.plain_agent_marker)
        results.append(WordRules(given.word, *_written(rules), *_written(interim)))
    return results


def _rules(
    setting: Setting, given: WordExamples, hierarchy: Hierarchy, conventions: PairConventions
) -> Iterator[SupportedRule]:
    by_pos: defaultdict[str, list[Example]] = defaultdict(list)
    for pos, example in _unpacked(given.chosen) + _taught(given.passed_over):
        by_pos[pos].append(example)
    for pos, examples in sorted(by_pos.items(), key=lambda item: (-len(item[1]), item[0])):
        if setting.method == "lcs":
            yield from lcs_rules(given.word, pos, examples, hierarchy)
        else:
            fuller = conventions.fuller_spellings if pos != "marker" else lambda _: ()
            merged = with_spellings_merged(examples, fuller)
            arguments = hierarchy, conventions.plain_agent_marker, setting.wary
            yield from weighted_rules(given.word, pos, merged, *arguments)


def _unpacked(blobs: Sequence[bytes]) -> list[tuple[str, Example]]:
    if not blobs:
        return []
    decompress = zstandard.ZstdDecompressor().decompress
    return [
        (pos, Example._make(use))
        for blob in blobs
        for pos, use in msgpack.unpackb(decompress(blob), use_list=False)
    ]


def _taught(blobs: Sequence[bytes]) -> list[tuple[str, Example]]:
    return [(pos, use) for pos, use in _unpacked(blobs) if use.taught]


def _written(rules: Sequence[SupportedRule]) -> tuple[bytes, bytes]:
    clauses = "\n".join(clause_text(grounded.rule) for grounded in rules)
    return clauses.encode(), packed_support(rules) if rules else b""
