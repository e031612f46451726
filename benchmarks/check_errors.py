"""Measure `check`: its alarms on good pairs, and its catches where the main verb is swapped.

Usage: python benchmarks/check_errors.py PAIRS.tsv
"""

import random
import sys
import tempfile
from pathlib import Path

from yakugo import Dictionary
from yakugo.analysis import analyser_for
from yakugo.formats import read_pairs
from yakugo.frames import Frame

Pairs = list[tuple[str, str]]


def flagged(dictionary: Dictionary, pairs: Pairs, scratch: Path) -> float:
    file = scratch / "pairs.tsv"
    file.write_text("".join(f"{source}\t{target}\n" for source, target in pairs), encoding="utf-8")
    return 100 * len({finding.line for finding in dictionary.check(file).findings}) / len(pairs)


def main_verbs(language: str, lines: list[str]) -> list[Frame | None]:
    analysed = analyser_for(language).analyse(lines)
    roots = (sentences[0].frame if len(sentences) == 1 else None for sentences in analysed)
    return [root if root and root.pos == "verb" else None for root in roots]


def swapped(dictionary: Dictionary, pairs: Pairs) -> tuple[Pairs, Pairs]:
    """Return copies with any other verb, and copies with a rare translation of the same verb."""
    sources = main_verbs("en", [source for source, _ in pairs])
    targets = main_verbs("ja", [target for _, target in pairs])
    verbs = [verb.word for verb in targets if verb]
    chance = random.Random(0)
    unrelated, rival = [], []
    for (source, target), english, japanese in zip(pairs, sources, targets, strict=True):
        if english and japanese:
            rules = dictionary.rules(english.word)
            known = [
                r.translation for r in rules if r.pos == "verb" and r.kind and not r.conditions
            ]
            others = [verb for verb in known[2:] if verb != japanese.word]
            lead = target[: japanese.start]
            unrelated.append((source, lead + chance.choice([v for v in verbs if v not in known])))
            rival += [(source, lead + chance.choice(others))] if others else []
    return unrelated, rival


def main(path: str) -> None:
    pairs = [(pair.source, pair.target) for pair in read_pairs(path, ("en", "ja"))]
    with tempfile.TemporaryDirectory() as scratch:
        dictionary = Dictionary(Path(scratch) / "empty")
        sets = pairs, *swapped(dictionary, pairs)
        for name, some in zip(("as they are", "unrelated verb", "rival verb"), sets, strict=True):
            print(
                f"{name}: {flagged(dictionary, some, Path(scratch)):.1f}% of {len(some):,} listed"
            )


if __name__ == "__main__":
    main(sys.argv[1])
