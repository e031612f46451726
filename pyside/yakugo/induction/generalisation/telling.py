"""Which conditions would tell a reader something, and how much each must prove to be believed."""

from functools import lru_cache
from math import log
from typing import NamedTuple, get_args

from yakugo.concepts import Hierarchy
from yakugo.concepts.hierarchy import SUBJECT_LABELS
from yakugo.features import Case
from yakugo.induction.generalisation.standards import Standard
from yakugo.rules import ANY_FILLER, Condition

# Conditions that seldom decide a translation pay more, since among so many some fit by chance.
PRICES = {"object": 0.7, "near": 2.5, "tense": 2.0, "det": 2.0}

_TOP_LEVELS, _TOP_SIZE = 3, 3000
_WIDE_BUT_PLAIN = frozenset({"person.n.01", "animal.n.01", "plant.n.02", "location.n.01"})
_ALWAYS_THERE = frozenset({"agent", "head", "filler"})
_COLLOCATION_SHARE, _COLLOCATION_SURPRISE = 0.7, 15.0

_SIGNED_SHARE, _SIGNED_GAIN, _SIGNED_HITS, _SIGNED_SURPRISE = 0.55, 0.25, 5, 7.0
_SIGNED_LOOSE_HITS, _SIGNED_LOOSE_SHARE = 9, 0.7
_SIGNED_SIZE = 700
# In a memory these mostly show how a passage was phrased, not what the word means there.
_ACCIDENTS = frozenset(
    """tense aspect det gap entity modality head_slot head_mood head_modality head_voice determiner
    quantity owner time circumstance conjunct relative apposition label connective oblique goal
    place unparsed mood voice number""".split()
)
_ACCIDENTS_OF = {
    "verb": frozenset({"head", "slot", "near", "form", "manner"}),
    "marker": frozenset({"polarity"}),
}
_UNGOVERNED_CASES = frozenset(get_args(Case)) - {"object", "recipient", "content"}
_TELLING_SLOTS = frozenset({"compound", "attribute", "complement"})


class Tally(NamedTuple):
    """Of the `size` examples that meet a condition, `hits` have a translation."""

    hits: int
    size: int
    usual: float
    """The share of all the word's examples that have it."""

    @property
    def share(self) -> float:
        return self.hits / self.size

    @property
    def surprise(self) -> float:
        """The log likelihood that the condition adds, on its own."""
        gain = self.hits * log(self.share / self.usual)
        if self.hits < self.size:
            gain += (self.size - self.hits) * log((1 - self.share) / (1 - self.usual))
        return gain if self.share > self.usual else 0.0


@lru_cache(1 << 16)
def is_top_level(hierarchy: Hierarchy, concept: str) -> bool:
    """Say whether a concept is one of WordNet's vaguest, such as *artifact* or *state*.

    >>> [is_top_level(Hierarchy.open(), c) for c in ("artifact.n.01", "tool.n.01", "human")]
    [True, False, False]
    """
    if ".n." not in concept or concept in _WIDE_BUT_PLAIN:
        return concept in SUBJECT_LABELS
    depth = sum(".n." in above for above in hierarchy.ancestors(concept))
    return depth <= _TOP_LEVELS or hierarchy.size(concept) > _TOP_SIZE


def is_telling(condition: Condition, word: str, pos: str, standard: Standard) -> bool:
    """Say whether a condition is of a kind that could be a reason for a word's translation."""
    name, value = condition
    if value == ANY_FILLER and name in _ALWAYS_THERE:
        return False
    if standard is not Standard.MEMORY:
        return True
    if pos == "marker" and word in _UNGOVERNED_CASES:
        return False
    if name == "slot" and value not in _TELLING_SLOTS:
        return False
    return name not in _ACCIDENTS and name not in _ACCIDENTS_OF.get(pos, ())


def is_believable(condition: Condition, pos: str, tally: Tally, standard: Standard) -> bool:
    """Say whether the counts bear a condition out."""
    if condition.name == "near":  # Only a true collocation, as *private* is of *key*.
        if standard is Standard.MEMORY and tally.hits < _SIGNED_LOOSE_HITS * 2:
            return False
        return tally.share >= _COLLOCATION_SHARE and tally.surprise >= _COLLOCATION_SURPRISE
    if standard is not Standard.MEMORY:
        return tally.hits >= 2
    # A head's word goes with a noun or a particle more by chance than a modifier does.
    is_loose = pos == "marker" or (pos == "noun" and condition.name == "head")
    if is_loose and (tally.hits < _SIGNED_LOOSE_HITS or tally.share < _SIGNED_LOOSE_SHARE):
        return False
    is_decisive = tally.share >= max(_SIGNED_SHARE, tally.usual + _SIGNED_GAIN)
    return is_decisive and tally.hits >= _SIGNED_HITS and tally.surprise >= _SIGNED_SURPRISE


def fits(hierarchy: Hierarchy, concept: str, words: list[str]) -> bool:
    """Say whether a reader would file some words under a concept: *port* is no place here."""
    if ".n." in concept and concept not in _WIDE_BUT_PLAIN:
        if hierarchy.size(concept) > _SIGNED_SIZE:
            return False

    def is_below(word: str) -> bool:
        senses = [sense.concept for sense in hierarchy.senses(word) if sense.main]
        foremost = [sense for sense in senses if ".n." not in sense] or senses[:1]
        return any(concept in hierarchy.ancestors(sense) for sense in foremost)

    return sum(map(is_below, words)) >= max(2, len(words) - 1)
