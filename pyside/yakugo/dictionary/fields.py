"""The subject fields of a system dictionary, and telling a text's field from its words."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from math import log
from pathlib import Path
from typing import NamedTuple

from yakugo.dictionary.shipped import system_folder
from yakugo.errors import InputError
from yakugo.pairs import LanguagePair
from yakugo.rules import AUTO_FIELD, GENERAL_FIELD
from yakugo.segments import Segment
from yakugo.segments.model import Text, prose_of, walk

_WORD = re.compile(r"[^\W\d_\u3040-\u9fff]+|[ァ-ー]+")
_HAN_PAIR = re.compile(r"(?=([一-鿿]{2}))")  # Most words of Japanese and Chinese, without a parser.
_SENTENCE_END = re.compile(r"(?<!\.\.)[.!?。！？][\"'”’)]*\s*$")
_NAME = re.compile(r"(?<=[a-z,] )[A-Z][a-z]")
_MARKUP, _UNFINISHED, _LONG, _NAMES = "(markup)", "(no-full-stop)", "(long)", "(names)"
_LONG_FROM = 18  # different words
_TOTAL, _PRIOR = "(all)", "(prior)"
_MOST_COUNTED = 8000
_BURDEN = 1.5  # A field must be this much likelier, as log odds, than general text.
_OWN_PRIOR = -2.0  # One word that a few marked pairs share is not enough.
_DOCUMENT_WEIGHT = 6.0
_CLUES_SHOWN = 4
_LEAST_USES, _LEAST_WEIGHT = 8, 0.3
# A field's words occur in general text too, but *he* all but never occurs in a manual.
_MOST_FOR, _MOST_AGAINST = 4.0, 8.0


class Field(NamedTuple):
    """A text's field, and in words why it was taken to be that."""

    name: str
    reason: str = ""


GENERAL = Field(GENERAL_FIELD)


class Clues(NamedTuple):
    """In how many segments of some text each clue occurs, and the sum of those counts."""

    counts: Mapping[str, float]
    total: float

    @classmethod
    def of(cls, segments: Iterable[Segment]) -> "Clues":
        counts = Counter(clue for segment in segments for clue in clues_in(segment))
        return cls(counts, counts.total())


def check_field(name: str, known: Iterable[str]) -> None:
    """Refuse a name that no rule has, as it would silently mean general text."""
    if name not in (names := [AUTO_FIELD, GENERAL_FIELD, *sorted(set(known))]):
        raise InputError(f"no field {name!r}; choose from {', '.join(dict.fromkeys(names))}")


def check_mark(name: str) -> str:
    """Return a name that pairs may be marked with."""
    if not isinstance(name, str) or not re.fullmatch(r"[^\W\d_][\w-]{0,39}", name):
        raise InputError(f"a field's name is one word of at most 40 letters, not {name!r}")
    return name


class FieldTeller:
    """Tells fields by naive Bayes: a pair's `shipped` ones, and the user's `own`."""

    def __init__(
        self, pair: LanguagePair, own: Mapping[str, Clues] | None = None, shipped: bool = True
    ) -> None:
        self._weights = dict(_shipped_weights(pair) if shipped else {})
        for name, clues in (own or {}).items():
            if name not in self._weights:
                weights = _weights_of(clues, _general_clues(pair), least_uses=0)
                self._weights[name] = weights | {_PRIOR: _OWN_PRIOR}

    def field_of(self, segment: Segment, document: Mapping[str, float] | None = None) -> Field:
        """Tell a segment's field. `document` has the share of its file's segments in each field."""
        best, odds = GENERAL, _BURDEN
        clues = clues_in(segment)
        for name, weights in self._weights.items():
            found = sorted(((weights.get(clue, 0.0), clue) for clue in clues), reverse=True)
            own = sum(weight for weight, _ in found) + weights.get(_PRIOR, 0.0)
            around = _DOCUMENT_WEIGHT * (2 * document[name] - 1) if document else 0.0
            if own + around > odds:
                telling = [clue for weight, clue in found[:_CLUES_SHOWN] if weight > 0]
                reason = ", ".join([*telling, *["the rest of the file"] * (around > 0)])
                best, odds = Field(name, reason), own + around
        return best

    def shares_in(self, document: Sequence[Segment]) -> dict[str, float]:
        """Return the share of a document's segments that are in each field by their own words."""
        counts = Counter(self.field_of(segment).name for segment in document)
        return {name: (counts[name] + 1) / (len(document) + 2) for name in self._weights}


def clues_in(segment: Segment) -> set[str]:
    """Return a segment's words, and whether it is long, a fragment, or has names or markup."""
    prose = prose_of(segment.content)
    clues = {*_WORD.findall(prose.lower()), *_HAN_PAIR.findall(prose)}
    if len(clues) >= _LONG_FROM:
        clues.add(_LONG)
    if len(_NAME.findall(prose)) > 1:
        clues.add(_NAMES)
    if not all(isinstance(node, Text) for node in walk(segment.content)):
        clues.add(_MARKUP)
    if not _SENTENCE_END.search(prose):
        clues.add(_UNFINISHED)
    return clues


def word_file(own: Clues, others: Iterable[Clues], prior: float = 0.0) -> str:
    """Return the log odds that each clue gives a field against some other texts."""
    counts: Counter[str] = Counter()
    for other in others:
        counts.update(other.counts)
    weights = _weights_of(own, Clues(counts, counts.total()), _LEAST_USES)
    weights |= {_PRIOR: prior} if prior else {}
    return "".join(f"{clue}\t{weight:.1f}\n" for clue, weight in sorted(weights.items()))


def count_file(general: Iterable[Segment]) -> str:
    """Return the counts of general text's commonest clues, to tell a user's fields from it."""
    counts, total = Clues.of(general)
    common = sorted(counts, key=lambda clue: (-counts[clue], clue))[:_MOST_COUNTED]
    rows = [(_TOTAL, total), *((clue, counts[clue]) for clue in sorted(common) if counts[clue] > 1)]
    return "".join(f"{clue}\t{count}\n" for clue, count in rows)


def _weights_of(inside: Clues, outside: Clues, least_uses: int) -> dict[str, float]:
    weights = {}
    for clue in inside.counts.keys() | outside.counts.keys():
        found = inside.counts.get(clue, 0)
        expected = outside.counts.get(clue, 0) * inside.total / outside.total
        weight = log((found + 0.5) / (expected + 0.5))
        if found + expected >= least_uses and abs(weight) >= _LEAST_WEIGHT:
            weights[clue] = max(-_MOST_AGAINST, min(weight, _MOST_FOR))
    return weights


@cache
def _shipped_weights(pair: LanguagePair) -> dict[str, dict[str, float]]:
    paths = sorted((system_folder(pair) / "fields").glob("*.words"))
    return {path.stem: _numbers_in(path) for path in paths}


@cache
def _general_clues(pair: LanguagePair) -> Clues:
    path = system_folder(pair) / "system.words"
    counts = _numbers_in(path) if path.exists() else {}
    return Clues(counts, counts.pop(_TOTAL, 1))


def _numbers_in(path: Path) -> dict[str, float]:
    lines = path.read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return {clue: float(number) for clues, number in rows for clue in clues.split()}
