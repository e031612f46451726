"""What was decided while a line was translated, as Prolog reports it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from yakugo.engine.clauses import rule_from_term
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.layers import Layer
from yakugo.frames import Frame
from yakugo.rules import Rule


class Reason(NamedTuple):
    """A rule that held, and for each condition on a concept, the path up to it from a word."""

    rule: Rule
    paths: tuple[tuple[str, ...], ...]
    by_minor_sense: bool


class Candidate(NamedTuple):
    """A translation that was weighed. It has no score if a rule gave it outright."""

    translation: str
    score: float | None
    reasons: tuple[Reason, ...]


@dataclass(frozen=True)
class Choice:
    """How one word or marker was translated; `start` and `end` place the word in the text.

    `layer` names the layer that decided, or is `structure` for a structural rule, `unknown` for a
    word that was kept, or `rescue` for a sentence given word by word. `origin` says more: the
    layer's file, or the structural rule. The winner is the first of `candidates`; a stretch that
    patterns translated has none, and quotes its `patterns`; `pattern_lines` are the lines of
    those in the first layer.
    """

    word: str
    pos: str
    translation: str
    layer: str
    start: int
    end: int
    origin: str = ""
    inherited_from: Path | None = None
    candidates: tuple[Candidate, ...] = field(default=(), repr=False)
    patterns: tuple[str, ...] = field(default=(), repr=False)
    pattern_lines: tuple[int, ...] = field(default=(), repr=False)


class Footing(NamedTuple):
    """What the translation of a word rests on, which is known even without the workings."""

    word: str
    layer: str
    support: int | None
    """The pairs behind the winner's best-attested rule; None if nothing was weighed."""
    margin: float | None
    """The winner's lead in score; None if it had no rival."""


def footings_of(terms: Sequence[Any]) -> list[Footing]:
    return [
        Footing(word, layer, None if support < 0 else support, None if lead < 0 else lead / 10)
        for _, word, layer, support, lead in terms
    ]


def choices_of(root: Frame, decisions: Sequence[Any], knowledge: Knowledge) -> list[Choice]:
    """Return the choices behind Prolog's decisions on a sentence, in the order of the text."""
    frames = list(root.walk()) if decisions else []
    choices = []
    for _, number, pos, word, translation, decider, ranked in decisions:
        frame = frames[number] if isinstance(number, int) and number < len(frames) else root
        layer = _decider(decider, knowledge)
        candidates = tuple(_candidate(word, term, layer, frames, knowledge) for term in ranked)
        place, source = (frame.start, frame.end), (layer.origin, layer.inherited_from)
        used = dict.fromkeys(decider[2]) if decider[0] == "pattern" else ()
        lines = tuple(knowledge.patterns.first_layer_lines(used))
        quoted = tuple(map(knowledge.patterns.describe, used))
        choices.append(
            Choice(word, pos, translation, layer.name, *place, *source, candidates, quoted, lines)
        )
    return sorted(choices, key=lambda choice: (choice.start, choice.pos != "marker"))


def _decider(term: Any, knowledge: Knowledge) -> Layer:
    match term:
        case ("layer", _, _):
            return knowledge.layer_of(term)
        case ("pattern", layer, _):
            return knowledge.layer_of(layer)
        case ("mapping", head, name):
            return Layer(name, f"the cases of {head}")
        case ("structure", reason):
            return Layer("structure", reason)
    return Layer("rescue", "")


def _candidate(
    word: str, term: Any, layer: Layer, frames: Sequence[Frame], knowledge: Knowledge
) -> Candidate:
    _, score, translation, held = term
    entities = {frame.word: frame.features.get("entity") for frame in frames}
    reasons = []
    for _, rule, matches in held:
        paths = (
            tuple(knowledge.hierarchy.path(filler, value, entities.get(filler)))
            for _, _, value, _, filler in matches
            if filler != value
        )
        minor = any(standing == "minor" for _, _, _, standing, _ in matches)
        own = next((knowledge.layer_of(d[1]) for d in rule[4] if d[0] == "from"), layer)
        reasons.append(Reason(rule_from_term(word, rule, own), tuple(filter(None, paths)), minor))
    reasons.sort(key=lambda reason: (not reason.rule.conditions, -(reason.rule.weight or 0)))
    return Candidate(translation, None if score == "outright" else round(score, 1), tuple(reasons))
