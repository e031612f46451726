"""The units of work that an executor runs. Each takes and gives plain, packed data."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import chain, islice
from typing import NamedTuple

import msgpack
import zstandard

from yakugo.collector import collector_paused
from yakugo.concepts import Hierarchy
from yakugo.concepts.hierarchy import OwnConcepts
from yakugo.engine.clauses import clause_text
from yakugo.engine.induced_clauses import induced_rules
from yakugo.induction.alignment.linking import evidence_for
from yakugo.induction.alignment.mismatch import is_mismatch
from yakugo.induction.alignment.passages import analyse_pairs, analysis_version, passages_in
from yakugo.induction.conventions import PairConventions, conventions_of
from yakugo.induction.extraction.examples import Example, ExampleFinder
from yakugo.induction.extraction.templates import PAIRS_WITH_TEMPLATES, slotted_templates
from yakugo.induction.generalisation.corrections import Corrector
from yakugo.induction.generalisation.entries import with_spellings_merged
from yakugo.induction.generalisation.lcs import lcs_rules
from yakugo.induction.generalisation.standards import Standard
from yakugo.induction.generalisation.support import SupportedRule, packed_support, unpacked_support
from yakugo.induction.generalisation.terms import with_terms
from yakugo.induction.generalisation.trust import trusted
from yakugo.induction.generalisation.weighted import weighted_rules
from yakugo.lexicon.general import general_lexicon
from yakugo.lexicon.hierarchies import hierarchy_with
from yakugo.pairs import LanguagePair
from yakugo.rules import Rule, identity_of

VERSION = 6
"""Raised whenever the same analyses may give other rules, so that dictionaries are relearned."""


class Setting(NamedTuple):
    """What all the tasks of one run share."""

    pair: LanguagePair
    concepts: OwnConcepts
    method: str
    standard: Standard
    stands_alone: bool = False
    """No dictionary lies below this one."""


class AnalysedPair(NamedTuple):
    """A stored pair, ready for alignment. A `taught` one came alone, like a correction."""

    number: int
    source: str
    target: str
    analysis: bytes
    taught: bool
    mark: str
    """The field that the user gave it, or ''."""


FoundTemplate = tuple[int, tuple[str, str, str], str, bool]
"""A pair's number, one of its templates, its mark, and whether it was taught."""


class Batch(NamedTuple):
    """Pairs to align, with their words' associates and the senses that their nouns have shown."""

    pairs: Sequence[tuple[int, str, str, bytes, bool, str]]
    """Each an `AnalysedPair`, as a plain tuple, which is several times as quick to send."""
    associates: dict[str, bytes]
    senses: Sequence[tuple[str, str, str]]
    usual: dict[str, frozenset[str]]
    """The system dictionary's translations of the words."""
    fields: dict[int, str]
    """The field of each taught pair, by its number."""


class Found(NamedTuple):
    """What a batch gave: each word with how many uses it has, how many are taught, and them."""

    first_pair: int
    pairs: int
    examples: list[tuple[str, int, int, bytes]]
    senses: list[tuple[str, str, str]]
    mismatched: list[int]
    """The pairs that were left out, as their sides do not seem to translate each other."""
    templates: list[FoundTemplate]


class WordExamples(NamedTuple):
    """A word's packed examples. Of `passed_over` and `recent` ones, only the taught count."""

    word: str
    chosen: Sequence[bytes]
    passed_over: Sequence[bytes] = ()
    recent: Sequence[bytes] = ()
    known: "WordRules | None" = None
    """If none is chosen, the rules to which the recent ones are added."""
    below: bytes | None = b""
    """The word's clauses in the system dictionary, or None if another layer may come first."""


class WordRules(NamedTuple):
    """A word's clauses, one to a line, and the pairs behind them."""

    word: str
    clauses: bytes
    support: bytes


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
    known = {(noun, text): tuple(senses.split()) for noun, text, senses in batch.senses}
    hierarchy = hierarchy_with(setting.pair.source, setting.concepts)
    conventions = conventions_of(setting.pair)
    finder = ExampleFinder(conventions, hierarchy, known)
    find = finder.by_case if setting.method == "lcs" else finder.by_evidence
    packer, compressor = msgpack.Packer(), zstandard.ZstdCompressor(1)
    found: defaultdict[str, list[bytes]] = defaultdict(list)
    taught_uses: Counter[str] = Counter()
    mismatched, templates = [], []
    # A system dictionary's phrases are chosen by trial instead.
    has_phrases = setting.method != "lcs" and setting.standard is not Standard.SYSTEM
    has_phrases &= setting.pair in PAIRS_WITH_TEMPLATES
    passages = [passages_in(analysis) for _, _, _, analysis, *_ in batch.pairs]
    usual = {word: {*map(conventions.counted, texts)} for word, texts in batch.usual.items()}
    linked = evidence_for([*chain.from_iterable(passages)], batch.associates, usual)
    for (number, source, target, _, taught, mark), own in zip(batch.pairs, passages, strict=True):
        evidence = list(islice(linked, len(own)))
        if not taught and setting.method != "lcs" and is_mismatch(evidence):
            mismatched.append(number)
            continue
        for word, pos, example in (use for each in evidence for use in find(number, each, target)):
            if taught:
                example = example._replace(taught=True, field=batch.fields[number])
                taught_uses[word] += 1
            found[word].append(packer.pack((f"{pos} {mark}" if mark else pos, example)))
        for each in evidence if has_phrases else ():
            slotted = slotted_templates(setting.pair, source, target, each)
            templates += [(number, template[:], mark, taught) for template in slotted]
    examples = []
    for word, uses in found.items():
        packed = compressor.compress(b"".join([packer.pack_array_header(len(uses)), *uses]))
        examples.append((word, len(uses), taught_uses[word], packed))
    senses = [(*words, " ".join(shown)) for words, shown in finder.new_senses.items()]
    return Found(batch.pairs[0][0], len(batch.pairs), examples, senses, mismatched, templates)


@collector_paused()
def induce(setting: Setting, words: Sequence[WordExamples]) -> list[WordRules]:
    """Return the rules of each word."""
    hierarchy = hierarchy_with(setting.pair.source, setting.concepts)
    conventions = conventions_of(setting.pair)
    results = []
    for given in words:
        examples = _by_use(_unpacked(given.chosen) + _taught(given.passed_over))
        rules = _stored(given.known) if given.known else {}
        for use, own in examples.items():
            pos = use.partition(" ")[0]
            if setting.method == "lcs":
                rules[use] = lcs_rules(given.word, pos, own, hierarchy)
            else:
                rules[use] = _weighted(given.word, pos, own, hierarchy, conventions, setting)
        if setting.method != "lcs":
            taught = [(use, e) for use, own in examples.items() for e in own if e.taught]
            for use, own in _corrections(taught + _taught(given.recent), rules).items():
                pos, _, mark = use.partition(" ")
                below = _below(setting.pair, given._replace(below=None) if mark else given, pos)
                known = rules.get(use, [])
                corrector = Corrector(given.word, pos, known, below, hierarchy, conventions)
                for example in sorted(own, key=lambda example: example.pair):
                    corrector.add(example)
                rules[use] = corrector.rules
        results.append(_written(given.word, rules))
    return results


def _weighted(
    word: str,
    pos: str,
    examples: Sequence[Example],
    hierarchy: Hierarchy,
    conventions: PairConventions,
    setting: Setting,
) -> list[SupportedRule]:
    fuller = conventions.fuller_spellings if pos != "marker" else lambda _: ()
    merged = with_spellings_merged(examples, fuller)
    rules = weighted_rules(word, pos, merged, hierarchy, conventions, setting.standard)
    if setting.standard is not Standard.SYSTEM:
        rules = trusted(rules, merged, setting.stands_alone)
    return with_terms(rules, merged, hierarchy)


def _corrections(
    taught: Sequence[tuple[str, Example]], uses: Collection[str]
) -> dict[str, list[Example]]:
    """Group corrections by use. An unmarked one corrects the word in each of the user's fields."""
    uses = sorted({*uses, *(use for use, _ in taught)})
    return _by_use(
        [(use, e) for own, e in taught for use in uses if own in (use, use.partition(" ")[0])]
    )


def _below(pair: LanguagePair, given: WordExamples, pos: str) -> list[Rule]:
    """Return the rules that translate a word unless something is learned of it."""
    if given.below is None:
        return [Rule(given.word, "", pos, weight=0.0)]  # No correction can agree with this.
    rules = [rule for rule in induced_rules(given.below) if rule.pos == pos]
    if pos == "marker" or any(not rule.conditions and not rule.field for rule in rules):
        return rules
    return rules + general_lexicon(pair).rules(given.word, pos)


def _by_use(uses: Sequence[tuple[str, Example]]) -> dict[str, list[Example]]:
    """A use is a part of speech, and after a space any field that its pairs are marked with."""
    by_use: dict[str, list[Example]] = {}
    for use, example in uses:
        by_use.setdefault(use, []).append(example)
    return by_use


def _stored(known: WordRules) -> dict[str, list[SupportedRule]]:
    support = unpacked_support(known.support) if known.support else {}
    rules: dict[str, list[SupportedRule]] = {}
    for rule in induced_rules(known.clauses):
        pairs = support.get(identity_of(rule), ([], []))
        use = " ".join(filter(None, (rule.pos, rule.field)))
        rules.setdefault(use, []).append(SupportedRule(replace(rule, field=None), *pairs))
    return rules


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


def _written(word: str, by_use: dict[str, list[SupportedRule]]) -> WordRules:
    def count(use: str) -> int:
        return max((rule.support + rule.against for rule, *_ in by_use[use]), default=0)

    rules = [
        each._replace(rule=replace(each.rule, field=mark)) if mark else each
        for use in sorted(by_use, key=lambda use: (-count(use), use))
        for mark in [use.partition(" ")[2]]
        for each in by_use[use]
    ]
    clauses = "\n".join(clause_text(each.rule) for each in rules)
    return WordRules(word, clauses.encode(), packed_support(rules) if rules else b"")
