"""A frame as the codes of Ren, Miyanaga and Tochinai's JCMT. They know no target language."""

from collections.abc import Iterator
from typing import NamedTuple

from yakugo.features import Case
from yakugo.frames import NOMINALS, Frame
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.meanings import is_among, is_animate, is_place, is_time
from yakugo.languages.ja.analysis.subcodes import noun_subcodes, predicate_subcodes
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.lexicon.hierarchies import hierarchy_for

_MODIFIERS = frozenset("attribute owner determiner quantity relative apposition".split())
_MATERIALS = ("material.n.01", "substance.n.07", "metallic_element.n.01", "fabric.n.01")
_INGREDIENTS = ("substance.n.01", "food.n.01", "food.n.02", "plant.n.02", "natural_object.n.01")
_PLAIN_CODES = {
    "agent": "SUB",
    "topic": "SUB",
    "object": "OBJ",
    "content": "OBJ",
    "complement": "OBJ",
    "recipient": "PAR",
    "companion": "PAR",
    "place": "SPA",
    "means": "TOO",
    "goal": "DIR",
    "source": "SFR",
    "time": "TIM",
}


class Code(NamedTuple):
    """A main code, the frame that it is given to, and how deep that lies below the sentence."""

    name: str
    frame: Frame
    level: int
    subcodes: tuple[str, ...]


def codes_of(line: str, frame: Frame, level: int = 0) -> Iterator[Code]:
    """Yield the codes of a frame's fillers in the order of the text, and then its own `PRE`."""
    for case, filler in frame.cases:
        if case == "compound":
            continue
        is_element = case != "conjunct" and (frame.is_predicate or frame.pos in NOMINALS)
        if is_element:
            subcodes = () if filler.is_predicate else noun_subcodes(filler, frame)
            yield Code(main_code(case, filler, frame), filler, level, subcodes)
        yield from codes_of(line, filler, level + is_element)
    if frame.is_predicate:
        yield Code("PRE", frame, level, predicate_subcodes(line, frame))


def main_code(case: Case, filler: Frame, head: Frame) -> str:
    """Return the code of Table 1 that a filler has, or `PAR`, or `ADV` for any other adverbial."""
    if case in _MODIFIERS or not head.is_predicate:
        return "ATT"
    marker, voice = filler.features.get("marker", ""), head.features.get("voice", "")
    if voice.endswith("passive") and case in ("agent", "object", "recipient"):
        return (
            "SUB" if marker in WORDS.nominative else "OBJ" if marker in WORDS.accusative else "PAR"
        )
    if filler.is_predicate:
        return _PLAIN_CODES[case] if case in ("agent", "object", "content") else "ADV"
    if (
        marker.endswith(WORDS.in_order("accusative"))
        and case in ("object", "place")
        and _is_intransitive(head)
    ):
        return "PAR" if voice and _is_a(filler, "animate") else "STH"
    if marker in WORDS.local_particles and case not in ("agent", "recipient", "complement"):
        return _by_concept(filler, marker, head)
    if case == "time" and not marker and filler.features.get("entity") == "number":
        return "DUR"
    return _PLAIN_CODES.get(case, "ADV")


def _by_concept(noun: Frame, marker: str, head: Frame) -> str:
    if is_time(noun) or (_is_a(noun, "time_expression") and not _is_a(noun, "timed_event")):
        is_span = marker in WORDS.locative_instrumental and noun.features.get("entity") == "number"
        if marker in WORDS.ablative:
            return "TFR"
        return "DUR" if is_span else "TTO" if marker in WORDS.terminative else "TIM"
    if marker in WORDS.material_markers:
        is_made = is_among(head, WORDS.verbs_of_making)
        if (marker in WORDS.locative_instrumental and is_made and _is_a(noun, *_MATERIALS)) or (
            is_made and _is_a(noun, *_INGREDIENTS) and not is_place(noun)
        ):
            return "MAT"
    if marker in WORDS.locative_instrumental and noun.pos == "number":
        return "DUR"
    if marker in WORDS.terminative:
        return "STO"
    if is_place(noun) or (_is_a(noun, "place") and not _is_a(noun, "vehicle.n.01")):
        return "SFR" if marker in WORDS.ablative else "SPA"
    if marker in WORDS.locative_instrumental:
        return "TOO"
    if is_animate(noun) or _is_a(noun, "animate"):
        return "PAR"
    return "SFR" if marker in WORDS.ablative else "OBJ"


def _is_a(noun: Frame, *concepts: str) -> bool:
    hierarchy = hierarchy_for("ja")
    senses = hierarchy.senses(noun.word, noun.features.get("entity"))
    return any(s.main and not hierarchy.ancestors(s.concept).isdisjoint(concepts) for s in senses)


def _is_intransitive(verb: Frame) -> bool:
    if is_among(verb, WORDS.path_verbs):
        return True
    meanings = JMdict.open().usual_meanings(verb.features.get("normal", verb.word))
    is_moving = is_among(verb, WORDS.motion_verbs) or "voice" in verb.features
    return is_moving and any("vi" in m.classes and "vt" not in m.classes for m in meanings[:1])
