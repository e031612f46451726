"""How far a translation can be trusted: each weakness adds a risk, and the risks add up."""

from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from math import exp
from typing import NamedTuple

from yakugo.engine.decisions import Footing
from yakugo.errors import InputError
from yakugo.frames import Frame

_AMPLE_SUPPORT = 15
"""With this many pairs, the risk of thin support is halved."""
_WORTH_NAMING = 0.05
_MOST_NAMED = 5


class Weakness(Enum):
    """What `explain` calls it, and its risk at most. A risk of 1 halves the confidence."""

    FOREIGN = "another language", 1000.0
    WORD_BY_WORD = "translated word by word", 3.0
    DOUBT = "doubts", 1.5
    UNKNOWN = "unknown words", 1.0
    UNPARSED = "words not fitted into the sentence", 0.6
    GUESS = "guesses from the general lexicon", 0.5
    NARROW = "close rivals", 0.4
    THIN = "few supporting pairs", 0.25
    STORED_DOUBT = "doubts about the stored translation", 0.25
    NAME = "unknown names, kept as they are", 0.1
    REPAIR = "repairs to a near match", 0.1
    WRITTEN = "model-written entries", 0.05
    CLAUSE = "clauses to be joined", 0.05
    LENGTH = "its length", 0.01

    def __init__(self, label: str, risk: float) -> None:
        self.label, self.risk = label, risk


class Risk(NamedTuple):
    """A weakness, the word or the doubt that has it, and the `share` of its risk that applies."""

    weakness: Weakness
    subject: str = ""
    share: float = 1.0

    @property
    def size(self) -> float:
        return self.weakness.risk * self.share


def confidence_of(risks: Iterable[Risk]) -> float:
    """Return a figure from 0 to 1.

    >>> confidence_of([]), confidence_of([Risk(Weakness.UNKNOWN), Risk(Weakness.GUESS)])
    (1.0, 0.4)
    """
    return round(1 / (1 + sum(risk.size for risk in risks)), 2)


def word_risks(footings: Sequence[Footing]) -> Iterator[Risk]:
    """Yield the risks of the words that the rules translated. A user's own entry has none."""
    for word, layer, support, margin in footings:
        if layer != "own":
            yield Risk(Weakness.LENGTH)
        if layer == "unknown" and word[:1].isupper():
            yield Risk(Weakness.NAME, word)
        elif layer == "unknown":  # It matters more where there is little else to read.
            yield Risk(Weakness.UNKNOWN, word, 1 + 2 / len(footings))
        elif layer in ("lexicon", "wordnet"):
            yield Risk(Weakness.GUESS, word)
        elif layer in ("learned", "system") and support is not None:
            if layer == "system" and not support:
                # Its weight was not learned, so its margin is no evidence.
                yield Risk(Weakness.WRITTEN, word)
                continue
            yield Risk(Weakness.THIN, word, 1 / (1 + support / _AMPLE_SUPPORT))
            if margin is not None:  # Scores are logarithms, so this is the rival's odds.
                yield Risk(Weakness.NARROW, word, exp(-margin))


def clause_risks(roots: Iterable[Frame]) -> Iterator[Risk]:
    """Yield a risk for each clause but the main one, and for each stretch with no place."""
    for root in roots:
        for frame in root.walk():
            for case, filler in frame.cases:
                if case == "unparsed" and filler.pos != "literal":
                    yield Risk(Weakness.UNPARSED, filler.word)
                elif filler.is_predicate:
                    yield Risk(Weakness.CLAUSE)
            if doubted := frame.features.get("doubtful"):
                yield Risk(Weakness.DOUBT, doubted, 0.2)


def account_of(risks: Sequence[Risk]) -> str:
    """Say what the confidence is and what lowered it, the gravest first.

    >>> account_of([Risk(Weakness.NARROW, "run", 0.5), Risk(Weakness.GUESS, "latency")])
    'confidence: 0.59, lowered by guesses from the general lexicon (latency); close rivals (run)'
    """
    by_weakness: dict[Weakness, list[Risk]] = {}
    for risk in sorted(risks, key=lambda risk: -risk.size):
        by_weakness.setdefault(risk.weakness, []).append(risk)
    reasons = []
    for some in sorted(by_weakness.values(), key=confidence_of):
        grave = [risk for risk in some if risk.size >= _WORTH_NAMING] or some[:1]
        subjects = [*dict.fromkeys(risk.subject for risk in grave if risk.subject)][:_MOST_NAMED]
        if sum(risk.size for risk in some) >= _WORTH_NAMING:
            reasons.append(some[0].weakness.label + f" ({', '.join(subjects)})" * bool(subjects))
    lowered = f", lowered by {'; '.join(reasons)}" if reasons else ""
    return f"confidence: {confidence_of(risks):.2f}{lowered}"


def check_min_confidence(least: object) -> None:
    if isinstance(least, bool) or not isinstance(least, int | float) or not 0 <= least <= 1:
        raise InputError(f"the minimum confidence must be a number from 0 to 1, not {least!r}")


def withheld_warning(count: int, least: float) -> str:
    drafts = "1 draft" if count == 1 else f"{count:,} drafts"
    return f"{drafts} left empty, with a confidence below {least:g}"
