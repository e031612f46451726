"""How often the en-ja lexicon's first choice is a translator's: `lexicon.py [--fit] CORPUS...`.

A corpus is a gzipped table of English and Japanese, and is of the software field if its name has
`software` or `manuals`. Each rarer English word counts once in each corpus, by the share of its
sentences whose Japanese has the choice, less chance. `--fit` fits the weights of `ranking.tsv` to
one half of the words. The figures are always those of the other half.
"""

import gzip
import re
import sys
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice, pairwise
from pathlib import Path
from statistics import mean
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from wordfreq import get_frequency_dict

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.ja.lexicon.jmdict import Entry, JMdict
from yakugo.pairs.en_ja import ranking

PAIRS, SENTENCES_A_WORD, LONGEST_LINE = 40_000, 20, 200
COMMONEST_SHARE = 5e-5
PRIOR = 3.0
PARTS = ("noun", "verb", "adjective", "adverb")
CUES = dict.fromkeys("to can will must should not you we i they".split(), "verb")
CUES |= dict.fromkeys("the a an of this its their your".split(), "noun")
ROWS = {
    row[0]: row for row in "うわいえおっ くかきけこい ぐがぎげごい すさしせそ つたちてとっ".split()
}
ROWS |= {row[0]: row for row in "ぶばびべぼん むまみめもん るらりれろっ".split()}
CHANCE_MARGIN, SAMPLED = 5, 2000
# A match of spellings cannot see a wrong part of speech, or that a very common word is too vague.
BOUNDS = {"fitness": (0.5, None), "abundance": (None, 0)}
SOFTWARE_BOUNDS = BOUNDS | {"computing": (0.7, None)}


class Case(NamedTuple):
    """A word of one corpus, and the Japanese of some sentences that have it."""

    corpus: str
    field: str
    word: str
    pos: str
    lines: list[str]
    sample: str

    @property
    def is_held_out(self) -> bool:
        return zlib.crc32(self.word.encode()) % 2 == 1

    def share(self, entry: Entry) -> float:
        """Return the share of the lines that have a word, less what chance would give."""
        found = sum(times_in(line, entry) > 0 for line in self.lines) / len(self.lines)
        return found and max(0, found - CHANCE_MARGIN * chance(self.sample, entry))


@cache
def chance(sample: str, entry: Entry) -> float:
    return times_in(sample, entry) / sample.count("\n")


def times_in(text: str, entry: Entry) -> int:
    """Count a word in any of its forms, but not as a scrap of a longer one."""
    stem, before, after = entry.word.removesuffix("する") or entry.word, "", ""
    if entry.kind in ("godan", "ichidan", "i_adjective"):
        stem, after = stem[:-1], "(?=[ぁ-ん])"
        after = f"(?=[{ROWS.get(entry.word[-1], 'ぁ-ん')}])" if entry.kind == "godan" else after
    elif entry.kind == "suru":
        after = "(?=[さしすせでを])"
    elif re.fullmatch("[ァ-ヺー]+", stem):
        stem = stem.removesuffix("ー")
        before, after = ("(?<![ァ-ヺー])", "ー?(?![ァ-ヺー])") if len(stem) <= 3 else ("", "")
    else:
        after = "(?![一-龥])" if len(stem) == 1 else "(?![的性者師士家化])"
    if stem not in text or (len(stem) < 3 and max(stem, default="") <= "ん"):
        return 0
    before = "(?<![一-龥])" if len(stem) == 1 else before
    return len(re.findall(before + re.escape(stem) + after, text))


@cache
def readings(form: str) -> dict[str, str]:
    """Return a rarer word's lemma in each part of speech that it may have."""
    found = {pos: bases[0] for pos in PARTS if (bases := WordNet.open().base_forms(form, pos))}
    shares = get_frequency_dict("en")
    is_common = any(shares.get(word, 0) > COMMONEST_SHARE for word in (form, *found.values()))
    return {} if is_common or len(form) < 4 else found


def cases_in(corpus: Path) -> Iterator[Case]:
    lines, everything = defaultdict(list), []
    with gzip.open(corpus, "rt", encoding="utf-8") as file:
        for row in islice(file, PAIRS):
            english, japanese = row.split("\t")[:2]
            words = re.findall(r"[A-Za-z]+", english) if len(japanese) < LONGEST_LINE else []
            everything += [japanese] * bool(words)
            for before, form in pairwise(words):
                lemmas = readings(form) if form.islower() else {}
                pos = next(iter(lemmas)) if len(lemmas) == 1 else CUES.get(before.lower())
                if pos in lemmas and (len(lemmas) == 1 or not {pos, "adjective"} <= set(lemmas)):
                    lines[lemmas[pos], pos].append(japanese)
    field = "software" if re.search("software|manuals", corpus.name) else "general"
    sample = "".join(f"{line.strip()}\n" for line in everything[:: 1 + len(everything) // SAMPLED])
    for (word, pos), its in lines.items():
        yield Case(corpus.name, field, word, pos, its[:: 1 + len(its) // SENTENCES_A_WORD], sample)


def fitted(cases: Sequence[Case], prior: dict[str, float]) -> dict[str, float]:
    """Fit a conditional logit, in which a translation has the chances of all its senses."""
    rows, groups, targets, shares, owners = [], [], [], [], []
    for case in cases:
        options = ranking.options(case.word, case.pos)
        found = {option.entry.word: case.share(option.entry) for option in options}
        if len(found) > 1 and any(found.values()):
            numbers = {word: len(shares) + at for at, word in enumerate(found)}
            group = owners[-1] + 1 if owners else 0
            scale = min(len(case.lines), 4) ** 0.5 / max(1, sum(found.values()))
            shares += [share * scale for share in found.values()]
            owners += [group] * len(found)
            rows += [[option.traits.get(name, 0) for name in prior] for option in options]
            groups += [group] * len(options)
            targets += [numbers[option.entry.word] for option in options]
    traits, seen, start = np.array(rows, float), np.array(shares), np.array([*prior.values()])
    seen_in_group = np.bincount(owners, seen)

    def loss(worth: np.ndarray) -> tuple[float, np.ndarray]:
        odds = np.exp(traits @ worth)
        of_target, of_group = np.bincount(targets, odds), np.bincount(groups, odds)
        value = seen_in_group @ np.log(of_group) - seen @ np.log(of_target)
        slope = odds * ((seen_in_group / of_group)[groups] - (seen / of_target)[targets])
        away = worth - start
        return value + PRIOR * away @ away, slope @ traits + 2 * PRIOR * away

    limits = SOFTWARE_BOUNDS if cases[0].field == "software" else BOUNDS
    bounds = [limits.get(name, (None, None)) for name in prior]
    return dict(zip(prior, minimize(loss, start, jac=True, bounds=bounds).x, strict=True))


def fit(cases: Sequence[Case]) -> None:
    """Write the weights. A field's start from the general ones, since it has fewer words."""
    names = Counter(n for c in cases for o in ranking.options(c.word, c.pos) for n in o.traits)
    columns = [dict.fromkeys(names, 0.0)]
    for field in ranking.FIELDS:
        columns.append(fitted([case for case in cases if case.field == field], columns[-1]))
    rows = ("\t".join([name, *(f"{each[name]:.2f}" for each in columns[1:])]) for name in names)
    heading = "\t".join(["# Written by benchmarks/lexicon.py --fit. Trait", *ranking.FIELDS])
    ranking.WEIGHTS_FILE.write_text("\n".join([heading, *rows, ""]), encoding="utf-8")


def report(cases: Sequence[Case]) -> None:
    print("corpus\twords\tby JMdict's marks\tranked\tranked for its field\tbest listed")
    for corpus in dict.fromkeys(case.corpus for case in cases):
        scores = []
        for case in (case for case in cases if case.corpus == corpus):
            general = ranking.usual_entries(case.word, case.pos)
            choices = (
                JMdict.open().translations(case.word, case.pos)[:1],
                general[:1],
                ranking.usual_entries(case.word, case.pos, case.field)[:1],
                general,
            )
            scores.append([max(map(case.share, entries), default=0) for entries in choices])
        means = (f"{100 * mean(column):.1f}" for column in zip(*scores, strict=True))
        print(corpus, len(scores), *means, sep="\t")


if __name__ == "__main__":
    every = [case for name in sys.argv[1:] if name != "--fit" for case in cases_in(Path(name))]
    if "--fit" in sys.argv:
        fit([case for case in every if not case.is_held_out])
    report([case for case in every if case.is_held_out])
