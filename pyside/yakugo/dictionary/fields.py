"""The subject fields of a system dictionary, and telling a text's field from its words."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from math import log
from typing import NamedTuple

from yakugo.dictionary.shipped import system_folder
from yakugo.errors import InputError
from yakugo.pairs import LanguagePair
from yakugo.rules import AUTO_FIELD, GENERAL_FIELD
from yakugo.segments import Segment
from yakugo.segments.model import Text, prose_of, walk

_WORD = re.compile(r"[^\W\d_]+")
_SENTENCE_END = re.compile(r"(?<!\.\.)[.!?。！？][\"'”’)]*\s*$")
_MARKUP, _UNFINISHED = "(markup)", "(no full stop)"
_BURDEN = 1.5  # A field must be this much likelier, as log odds, than general text.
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


def check_field(name: str, known: Iterable[str]) -> None:
    """Refuse a name that no rule has, as it would silently mean general text."""
    if name not in (names := [AUTO_FIELD, GENERAL_FIELD, *sorted(set(known))]):
        raise InputError(f"no field {name!r}; choose from {', '.join(dict.fromkeys(names))}")


def field_of(
    segment: Segment, pair: LanguagePair, document: Mapping[str, float] | None = None
) -> Field:
    """Tell a segment's field. `document` has the share of its file's segments in each field."""
    best, odds = GENERAL, _BURDEN
    clues = clues_in(segment)
    for name, weights in _weights(pair).items():
        found = sorted(((weights.get(clue, 0.0), clue) for clue in clues), reverse=True)
        own = sum(weight for weight, _ in found)
        around = _DOCUMENT_WEIGHT * (2 * document[name] - 1) if document else 0.0
        if own + around > odds:
            telling = [clue for weight, clue in found[:_CLUES_SHOWN] if weight > 0]
            reason = ", ".join([*telling, *["the rest of the file"] * (around > 0)])
            best, odds = Field(name, reason), own + around
    return best


def document_shares(segments: Sequence[Segment], pair: LanguagePair) -> dict[str, float]:
    """Return the share of a document's segments that are in each field by their own words."""
    counts = Counter(field_of(segment, pair).name for segment in segments)
    return {name: (counts[name] + 1) / (len(segments) + 2) for name in _weights(pair)}


def clues_in(segment: Segment) -> set[str]:
    """Return a segment's words, and whether it has markup or is only a fragment."""
    prose = prose_of(segment.content)
    clues = set(_WORD.findall(prose.lower()))
    if not all(isinstance(node, Text) for node in walk(segment.content)):
        clues.add(_MARKUP)
    if not _SENTENCE_END.search(prose):
        clues.add(_UNFINISHED)
    return clues


def word_file(own: Iterable[Segment], general: Iterable[Segment]) -> str:
    """Return the log odds that each clue gives a field against general text (naive Bayes)."""
    inside, outside = (
        Counter(c for each in texts for c in clues_in(each)) for texts in (own, general)
    )
    scale = outside.total() / inside.total()
    lines = []
    for clue in sorted(inside.keys() | outside.keys()):
        weight = log((inside[clue] + 0.5) * scale / (outside[clue] + 0.5 * scale))
        if (
            inside[clue] * scale + outside[clue] >= _LEAST_USES * scale
            and abs(weight) >= _LEAST_WEIGHT
        ):
            lines.append(f"{clue}\t{max(-_MOST_AGAINST, min(weight, _MOST_FOR)):.1f}\n")
    return "".join(lines)


@cache
def _weights(pair: LanguagePair) -> dict[str, dict[str, float]]:
    weights = {}
    for path in sorted((system_folder(pair) / "fields").glob("*.words")):
        lines = path.read_text(encoding="utf-8").splitlines()
        rows = (line.split("\t") for line in lines if not line.startswith("#"))
        weights[path.stem] = {clue: float(weight) for clue, weight in rows}
    return weights
