"""Translating analysed sentences in Prolog."""

from collections.abc import Sequence
from typing import NamedTuple

from yakugo.engine.bridge import Bridge, Term, open_bridge
from yakugo.engine.clauses import frame_term
from yakugo.engine.compounds import fit_compounds
from yakugo.engine.decisions import Choice, choices_of
from yakugo.engine.knowledge import Knowledge
from yakugo.frames import Frame, Sentence
from yakugo.locations import shipped


class Translated(NamedTuple):
    """A translation, and the choices behind it."""

    text: str
    choices: list[Choice]
    order: Sequence[Frame] = ()
    """The sentence's frame, then it and its fillers as the translation says them, if known."""


def open_engine() -> Bridge:
    """Return the process's Prolog, ready to hold rules."""
    bridge = open_bridge()
    bridge.load(shipped("prolog") / "supply.pl")
    return bridge


def translate_sentences(
    knowledge: Knowledge, sentences: Sequence[Sentence], style: str, detailed: bool
) -> list[Translated]:
    """Translate each sentence. Unless `detailed`, only choices that call for a warning are kept."""
    for sentence in sentences:
        knowledge.terms.fuse(sentence)
    fit_compounds(knowledge, sentences)
    knowledge.supply_frames(sentence.frame for sentence in sentences)
    knowledge.prolog.call("bridge", "load_module", str(shipped("prolog") / "translate.pl"))
    terms: list[Term] = [
        ("sentence", frame_term(sentence.frame), knowledge.patterns.seeds(sentence, style))
        for sentence in sentences
    ]
    results = knowledge.prolog.call(
        "translate",
        "translate_sentences",
        knowledge.module,
        ("-", *knowledge.pair),
        [("style", style)],
        "full" if detailed else "brief",
        terms,
    )
    return [
        Translated(
            text, choices_of(sentence.frame, decisions, knowledge), _ordered(sentence, order)
        )
        for sentence, (_, text, decisions, order) in zip(sentences, results, strict=True)
    ]


def _ordered(sentence: Sentence, numbers: Sequence[int]) -> list[Frame]:
    frames = list(sentence.frame.walk()) if numbers else []
    return frames[:1] + [frames[number] for number in numbers if number < len(frames)]
