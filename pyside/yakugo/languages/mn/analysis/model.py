"""The stems, derivational suffixes and costs that the lattice is built from.

costs.tsv holds counts, which estimation.py writes. A cost is minus the logarithm of a chance.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from math import log
from pathlib import Path
from typing import NamedTuple

from yakugo.languages.mn.lexicon import stems
from yakugo.lexicon.tables import rows_of

COSTS = Path(__file__).with_name("costs.tsv")
_WRITTEN_COUNT, _TAUGHT_COUNT = 1.5, 0.5
_SMOOTHING = 0.3
_ORDER = 4


class Stem(NamedTuple):
    """A noun, which is any word but a verb, or a verb. `hidden` is its hidden н or г."""

    uses: float
    morphemes: tuple[str, ...]
    hidden: str = ""


@dataclass
class Model:
    """`counts` has a table of outcomes for each context, such as `ending after gen`."""

    stems: dict[tuple[str, str], Stem] = field(default_factory=dict)
    counts: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    exceptions: dict[str, tuple[str, ...]] = field(default_factory=dict)
    _costs: dict[tuple[str, str], float] = field(default_factory=dict)

    def cost(self, context: str, outcome: str) -> float:
        if (known := self._costs.get((context, outcome))) is None:
            seen = self.counts.get(context, Counter())
            room = seen.total() + _SMOOTHING * (len(seen) + 8)
            known = self._costs[context, outcome] = log(room / (seen[outcome] + _SMOOTHING))
        return known

    def stem_cost(self, stem: Stem) -> float:
        return log(self._total / stem.uses)

    def guess_cost(self, lemma: str, sort: str) -> float:
        """Return the cost of an unlisted stem, by how like the listed ones it is spelled."""
        grams, padded = self._grams[sort], f"{'^' * (_ORDER - 1)}{lemma}$"
        cost = 0.0
        for end in range(_ORDER, len(padded) + 1):
            chance = 1 / 36
            for start in range(end - 1, end - _ORDER - 1, -1):
                if not (context := grams.get(padded[start : end - 1] + "*")):
                    break
                chance = (grams.get(padded[start:end], 0) + 4 * chance) / (context + 4)
            cost -= log(chance)
        return cost

    def with_stems(
        self, listed: Iterable[tuple[str, str, str]], count: float = _TAUGHT_COUNT
    ) -> "Model":
        """Return this model with more stems, each a lemma, its sort and its hidden consonant."""
        stems = dict(self.stems)
        for lemma, sort, hidden in listed:
            old = stems.get((lemma, sort), Stem(0.0, ()))
            stems[lemma, sort] = Stem(old.uses + count, old.morphemes, old.hidden or hidden)
        return Model(stems, self.counts, self.exceptions)

    @cached_property
    def derivations(self) -> Mapping[str, list[tuple[str, str]]]:
        """Return, by its spelling, the sort of stem that a suffix follows and the one it makes."""
        found = defaultdict(list)
        for host in ("noun", "verb"):
            for suffix in self.counts.get(f"derivation after {host}", ()):
                found[suffix].append((host, "verb" if suffix.endswith("х") else "noun"))
        return found

    @cached_property
    def _total(self) -> float:
        return sum(stem.uses for stem in self.stems.values())

    @cached_property
    def _grams(self) -> dict[str, Counter[str]]:
        grams: dict[str, Counter[str]] = {"noun": Counter(), "verb": Counter()}
        for sort, counter in grams.items():
            words = [f"{'^' * (_ORDER - 1)}{lemma}$" for lemma, own in self.stems if own == sort]
            longest = Counter(
                w[end - _ORDER : end] for w in words for end in range(_ORDER, len(w) + 1)
            )
            for gram, count in longest.items():
                for start in range(_ORDER):
                    counter[gram[start:]] += count
                    counter[gram[start:-1] + "*"] += count
        return grams


def read_model(path: Path) -> Model:
    model = Model()
    for record, first, second, count, more, hidden in rows_of(path, 6):
        if record == "stem":
            model.stems[first, second] = Stem(float(count), tuple(more.split()), hidden)
        elif record == "word":
            model.exceptions[first] = tuple(second.split())
        else:
            model.counts[first][second] = int(count)
    return model


def with_written_stems(model: Model) -> Model:
    return model.with_stems(stems.lattice_stems(), _WRITTEN_COUNT)


@cache
def shipped_model() -> Model:
    return with_written_stems(read_model(COSTS))
