"""Finding the word at the end of a pattern's translation, so that the user need not name it."""

from typing import NamedTuple

from yakugo.analysis import analyser_for
from yakugo.features import Feature
from yakugo.languages import language_of

_INFLECTING: tuple[Feature, ...] = (
    "tense",
    "aspect",
    "polarity",
    "voice",
    "modality",
    "mood",
    "benefit",
    "politeness",
)


class Ending(NamedTuple):
    """The last words are `lead` and `written`, which is `word` of class `kind` with `features`."""

    lead: str
    written: str
    word: str
    kind: str
    features: tuple[tuple[Feature, str], ...] = ()


def ending_of(words: str, after_slot: bool, language: str) -> Ending:
    """Split the last words of a translation. Prolog checks that they can be put together again."""
    before = language_of(language).slot_stand_in if after_slot else ""
    [sentences] = analyser_for(language).analyse([before + words])
    root = sentences[-1].frame if sentences else None
    if not root or "kind" not in root.features or root.start < len(before):
        return Ending("", words, words, "expression")
    lead, written = words[: root.start - len(before)], words[root.start - len(before) :]
    features = tuple(
        (name, value)
        for name, value in root.features.items()
        if name in _INFLECTING and (name, value) != ("tense", "present")
    )
    word = root.word + root.features.get("counter", "") + root.features.get("suffix", "")
    return Ending(lead, written, word, root.features["kind"], features)
