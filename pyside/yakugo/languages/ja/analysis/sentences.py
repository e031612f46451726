"""Where the sentences of a line end, and which of them stand in quotation marks."""

from dataclasses import dataclass

from yakugo.features import Feature
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.morphemes import Morpheme

STOPS = frozenset("。!?.")
OPENING_QUOTES = frozenset("「『“")
CLOSING_QUOTES = frozenset("」』”")

_QUOTE = {(True, True): "whole", (True, False): "opens", (False, True): "closes"}


@dataclass(slots=True)
class Stretch:
    """A sentence's morphemes, those left without its own quotation marks, and what they say."""

    morphemes: list[Morpheme]
    body: list[Morpheme]
    features: dict[Feature, str]


def split_sentences(morphemes: list[Morpheme]) -> list[Stretch]:
    """Split at stops and between turns of dialogue, but not in a quotation that a verb takes."""
    partners = _pair_quotes(morphemes)
    stretches = []
    start = index = 0
    opens = False
    while index < len(morphemes):
        surface = morphemes[index].surface
        closing = partners.get(index)
        if index == start and surface in OPENING_QUOTES and _stands_alone(morphemes, closing):
            opens = True
        elif closing is not None:
            index = closing
        elif surface in CLOSING_QUOTES or (surface in STOPS and _is_stop(morphemes, index)):
            while index + 1 < len(morphemes) and _trails(morphemes[index + 1]):
                index += 1
            stretches.append(_stretch(morphemes[start : index + 1], opens))
            start, opens = index + 1, False
        index += 1
    if start < len(morphemes):
        stretches.append(_stretch(morphemes[start:], opens))
    return stretches


def _pair_quotes(morphemes: list[Morpheme]) -> dict[int, int]:
    partners = {}
    unclosed = []
    for index, morpheme in enumerate(morphemes):
        if morpheme.surface in OPENING_QUOTES:
            unclosed.append(index)
        elif morpheme.surface in CLOSING_QUOTES and unclosed:
            partners[unclosed.pop()] = index
    return partners


def _stands_alone(morphemes: list[Morpheme], closing: int | None) -> bool:
    if closing is None or closing + 1 == len(morphemes):
        return True
    following = morphemes[closing + 1]
    if following.surface in OPENING_QUOTES or following.surface in STOPS:
        return True
    return morphemes[closing - 1].surface in STOPS and following.tag.pos != "particle"


def _is_stop(morphemes: list[Morpheme], index: int) -> bool:
    if index + 1 == len(morphemes):
        return True
    following = morphemes[index + 1].surface
    if morphemes[index].surface == ".":
        return not following.isascii() and not morphemes[index - 1].surface.isascii()
    return morphemes[index].surface == "。" or following not in WORDS.quoting_particles


def _trails(morpheme: Morpheme) -> bool:
    return morpheme.surface in STOPS or morpheme.surface in CLOSING_QUOTES


def _stretch(morphemes: list[Morpheme], opens: bool) -> Stretch:
    end = len(morphemes)
    while end and _trails(morphemes[end - 1]):
        end -= 1
    marks = "".join([morpheme.surface for morpheme in morphemes[end:]])
    features: dict[Feature, str] = {}
    closes = not CLOSING_QUOTES.isdisjoint(marks) and _closes_own_quote(morphemes[opens:])
    if opens or closes:
        features["quote"] = _QUOTE[opens, closes]
    if "!" in marks:
        features["stop"] = "exclamation"
    elif STOPS.isdisjoint(marks) and not closes:
        features["stop"] = "none"
    return Stretch(morphemes, morphemes[opens:], features)


def _closes_own_quote(morphemes: list[Morpheme]) -> bool:
    surfaces = [morpheme.surface for morpheme in morphemes]
    closed = sum(surface in CLOSING_QUOTES for surface in surfaces)
    return closed > sum(surface in OPENING_QUOTES for surface in surfaces)
