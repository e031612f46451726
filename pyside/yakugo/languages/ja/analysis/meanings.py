"""What a word denotes, as far as attaching it and naming its case depend on that."""

from functools import cache
from pathlib import Path

from yakugo.frames import Frame
from yakugo.languages.ja.analysis import vocabulary
from yakugo.languages.ja.analysis.vocabulary import is_among


def is_animate(frame: Frame) -> bool:
    if frame.pos == "pronoun":
        return frame.word not in vocabulary.THING_PRONOUNS
    if frame.pos == "name":
        return frame.features.get("entity") != "place"
    if frame.pos == "number":
        return frame.features.get("counter") == "人"
    has_ending = len(frame.word) > 1 and frame.word.endswith(vocabulary.PERSON_ENDINGS)
    return has_ending or "suffix" in frame.features or is_among(frame, vocabulary.PEOPLE)


def is_time(frame: Frame) -> bool:
    if frame.pos == "number":
        counter = frame.features.get("counter", "").lstrip("かヶカケ")
        return counter.startswith(vocabulary.TIME_COUNTERS)
    return frame.word in vocabulary.TIMES or frame.word.endswith(vocabulary.TIME_ENDINGS)


def is_place(frame: Frame) -> bool:
    is_named = frame.features.get("entity") == "place"
    return (
        is_named or frame.word in vocabulary.PLACES or frame.word.endswith(vocabulary.PLACE_ENDINGS)
    )


def is_quantity(frame: Frame) -> bool:
    if frame.pos == "number":
        counter = frame.features.get("counter", "")
        is_count = frame.features.get("entity") in ("number", "money")
        return is_count and counter not in ("回", "度", "歳", "才") and not is_time(frame)
    return frame.word in vocabulary.QUANTITIES


def takes_ga_object(frame: Frame) -> bool:
    """絵が好きだ, 水が飲みたい, 字が読める."""
    if is_among(frame, vocabulary.GA_OBJECTS):
        return True
    modalities = (frame.features.get("modality"), frame.features.get("inner_modality"))
    return ("ability" in modalities or "desire" in modalities) and is_transitive(frame)


def is_transitive(frame: Frame) -> bool:
    return frame.pos == "verb" and is_among(frame, _transitive_verbs())


@cache
def _transitive_verbs() -> frozenset[str]:
    lines = Path(__file__).with_name("transitive.txt").read_text(encoding="utf-8").splitlines()
    return frozenset(word for line in lines if not line.startswith("#") for word in line.split())
