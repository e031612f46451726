"""What a word denotes, as far as attaching it and naming its case depend on that."""

from functools import cache
from pathlib import Path

from yakugo.frames import Frame
from yakugo.languages.ja import WORDS


def is_among(frame: Frame, words: frozenset[str]) -> bool:
    return frame.word in words or frame.features.get("normal") in words


def is_animate(frame: Frame) -> bool:
    if frame.pos == "pronoun":
        return frame.word not in WORDS.inanimate_pronouns
    if frame.pos == "name":
        return frame.features.get("entity") != "place"
    if frame.pos == "number":
        return frame.features.get("counter") in WORDS.person_counter
    has_ending = len(frame.word) > 1 and frame.word.endswith(WORDS.in_order("person_suffixes"))
    return has_ending or "suffix" in frame.features or is_among(frame, WORDS.people)


def is_time(frame: Frame) -> bool:
    if frame.pos == "number":
        counter = frame.features.get("counter", "").lstrip("かヶカケ")
        return counter.startswith(WORDS.in_order("time_counters"))
    return frame.word in WORDS.times or frame.word.endswith(WORDS.in_order("time_suffixes"))


def is_place(frame: Frame) -> bool:
    is_named = frame.features.get("entity") == "place"
    return (
        is_named
        or frame.word in WORDS.places
        or frame.word.endswith(WORDS.in_order("place_suffixes"))
    )


def is_quantity(frame: Frame) -> bool:
    if frame.pos == "number":
        counter = frame.features.get("counter", "")
        is_count = frame.features.get("entity") in ("number", "money")
        return is_count and counter not in WORDS.frequency_and_age_counters and not is_time(frame)
    return frame.word in WORDS.quantifiers


def takes_ga_object(frame: Frame) -> bool:
    """絵が好きだ, 水が飲みたい, 字が読める."""
    if is_among(frame, WORDS.nominative_object_predicates):
        return True
    modalities = (frame.features.get("modality"), frame.features.get("inner_modality"))
    return ("ability" in modalities or "desire" in modalities) and is_transitive(frame)


def is_transitive(frame: Frame) -> bool:
    return frame.pos == "verb" and is_among(frame, _transitive_verbs())


@cache
def _transitive_verbs() -> frozenset[str]:
    lines = Path(__file__).with_name("transitive.txt").read_text(encoding="utf-8").splitlines()
    return frozenset(word for line in lines if not line.startswith("#") for word in line.split())
