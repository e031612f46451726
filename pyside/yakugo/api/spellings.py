"""Finding the words that translations spell in more than one way."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from yakugo.analysis.variants import spelled_words
from yakugo.engine.knowledge import Knowledge, read_rules
from yakugo.formats import Pair, clean_text
from yakugo.segments import segment_of
from yakugo.segments.model import prose_of

_PLACES_KEPT = 5


class Place(NamedTuple):
    file: str
    line: int


@dataclass
class Spelling:
    """One way to write a word, the number of pairs that do so, and the first few of them."""

    text: str
    count: int = 0
    places: list[Place] = field(default_factory=list)
    example: tuple[str, str] = field(default=("", ""), repr=False)


@dataclass(frozen=True)
class Inconsistency:
    """A word's `expected` spelling, which `is_own` or else the commonest, and the `others`.

    `use` names a grammatical use, if only that one is meant.
    """

    expected: Spelling
    others: list[Spelling]
    is_own: bool
    use: str

    def record(self) -> dict[str, object]:
        """Return JSON's values: a finding's for the first pair to mend, and every spelling."""
        expected, found = self.expected, self.others[0]
        layer = "own" if self.is_own else "memory"
        against = sum(other.count for other in self.others)
        return {
            **found.places[0]._asdict(),
            **dict(zip(("source", "target"), found.example, strict=True)),
            "word": expected.text,
            "expected": expected.text,
            "found": found.text,
            "rule": {"when": "", "layer": layer, "support": expected.count, "against": against},
            "examples": [expected.example] if expected.count else [],
            "kind": "spelling",
            "use": self.use,
            "spellings": [
                {"text": each.text, "count": each.count, "places": each.places}
                for each in (expected, *self.others)
            ],
        }

    def __str__(self) -> str:
        whose = "your own spelling, " if self.is_own else ""
        word = f"{self.expected.text} {self.use}".rstrip()
        lines = [f"{word} ({whose}{_in_pairs(self.expected)}) is also spelled"]
        lines += (f"  {each.text} ({_in_pairs(each)}): {_listed(each)}" for each in self.others)
        return "\n".join(lines)


def _in_pairs(spelling: Spelling) -> str:
    return f"{spelling.count:,} pair{'s' * (spelling.count != 1)}"


def _listed(spelling: Spelling) -> str:
    by_file: dict[str, list[str]] = {}
    for file, line in spelling.places:
        by_file.setdefault(file, []).append(str(line))
    listed = "; ".join(
        f"{file}, line{'s' * (len(lines) > 1)} {', '.join(lines)}"
        for file, lines in by_file.items()
    )
    return listed + ", ..." * (spelling.count > len(spelling.places))


class SpellingTally:
    """Counts spellings as pairs are added. It grows with the vocabulary, not with the pairs."""

    def __init__(self, language: str, own_translations: Iterable[str]) -> None:
        self._language = language
        self._words: dict[tuple[str, str], dict[str, Spelling]] = {}
        self._own: dict[tuple[str, str], dict[str, str]] = {}
        for translation in own_translations:
            for word, way, text, use in spelled_words(translation, language):
                self._own.setdefault((word, use), {})[clean_text(way)] = text

    def add(self, file: str, pair: Pair) -> None:
        target = segment_of(pair.target, dialects=pair.dialects)
        # A line break keeps the words on either side of a code from making a compound.
        found = spelled_words(prose_of(target.content, "\n"), self._language)
        for (word, use, way), text in {(s.word, s.use, s.way): s.text for s in found}.items():
            ways = self._words.setdefault((word, use), {})
            if way not in ways:
                ways[way] = Spelling(text, example=(pair.source, pair.target))
            spelling = ways[way]
            spelling.count += 1
            if len(spelling.places) < _PLACES_KEPT:
                spelling.places.append(Place(file, pair.line))

    def inconsistencies(self) -> list[Inconsistency]:
        """Return those against the user's entries first, then those with most pairs to mend."""
        found = (
            _judged(ways, self._own.get((word, use), {}), use)
            for (word, use), ways in self._words.items()
        )
        return sorted(
            (each for each in found if each.others),
            key=lambda each: (not each.is_own, -sum(other.count for other in each.others)),
        )


def _judged(ways: dict[str, Spelling], own: dict[str, str], use: str) -> Inconsistency:
    ranked = sorted(ways, key=lambda way: -ways[way].count)
    # An entry loses its widths and spaces on import, so the majority decides those.
    agreeing: dict[str, str] = {}
    for way in ranked if own else ():
        if (cleaned := clean_text(way)) in own:
            agreeing.setdefault(cleaned, way)
    right = [*agreeing.values()] if own else ranked[:1]
    expected = ways[right[0]] if right else Spelling(next(iter(own.values())))
    others = [way for way in ranked if way not in right]
    is_own = bool(own) and any(clean_text(way) not in own for way in others)
    return Inconsistency(expected, [ways[way] for way in others], is_own, use)


def own_translations(knowledge: Knowledge) -> Iterator[str]:
    """Yield the target text of the user's entries, glossaries and patterns, inherited or not."""
    for layer in (layer for layer in knowledge.layers if layer.name == "own"):
        if layer.text:
            yield from (r.translation for r in read_rules(knowledge.prolog, layer, layer.text))
        for pattern in layer.patterns.patterns:
            yield from (symbol.text for symbol in pattern.target.symbols if not symbol.link)
