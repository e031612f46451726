"""Translating analysed sentences in Prolog."""

import threading
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from yakugo.engine.bridge import Bridge, Term, open_bridge
from yakugo.engine.clauses import frame_term
from yakugo.engine.compounds import fit_compounds
from yakugo.engine.decisions import Choice, Footing, choices_of, footings_of
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.products import keep_products
from yakugo.engine.traces import stretches_of
from yakugo.errors import YakugoError
from yakugo.frames import Frame, Sentence
from yakugo.locations import shipped
from yakugo.pairs import LanguagePair
from yakugo.rules import GENERAL_FIELD
from yakugo.segments.placing import Stretch


class Translated(NamedTuple):
    """A translation, and the choices behind it."""

    text: str
    choices: list[Choice]
    order: Sequence[Frame] = ()
    """The sentence's frame, then it and its fillers as the translation says them, if known."""
    stretches: Sequence[Stretch] = ()
    """What each word became, if that was asked for."""
    footings: Sequence[Footing] = ()


def open_engine() -> Bridge:
    """Return the process's Prolog, ready to hold rules."""
    bridge = open_bridge()
    bridge.load(shipped("prolog") / "supply.pl")
    return bridge


@cache
def start_engine(pair: LanguagePair) -> None:
    """Have Prolog load a pair on another core, while this thread loads the parser."""

    def load() -> None:
        with suppress(YakugoError):  # The first translation will meet the fault, and report it.
            bridge = open_engine()
            bridge.load(shipped("prolog") / "translate.pl")
            bridge.call("translate", "load_pair", ("-", *pair))

    threading.Thread(target=load, daemon=True).start()


def prepare(knowledge: Knowledge, fields: Mapping[Sentence, str]) -> None:
    """Fit the frames of some sentences to the dictionary's terms, and send Prolog their rules."""
    for sentence in fields:
        knowledge.terms.fuse(sentence)
    fit_compounds(knowledge, fields)
    keep_products(knowledge, fields)
    knowledge.supply_frames(sentence.frame for sentence in fields)


def translate_sentences(
    knowledge: Knowledge,
    sentences: Sequence[Sentence],
    style: str,
    detailed: bool,
    on_idle: Callable[[], object] = lambda: None,
    traced: Collection[Sentence] = (),
    fields: Mapping[Sentence, str] | None = None,
) -> list[Translated]:
    """Translate each sentence. Unless `detailed`, only choices that call for a warning are kept.

    `on_idle` is called when the rest is up to Prolog, and Python's core is free. The `traced`
    sentences come with their stretches, and those without `fields` are general text.
    """
    fields = {sentence: (fields or {}).get(sentence, GENERAL_FIELD) for sentence in sentences}
    prepare(knowledge, fields)
    knowledge.prolog.call("bridge", "load_module", str(shipped("prolog") / "translate.pl"))
    seeded = zip(sentences, knowledge.patterns.seeds(sentences, style, fields), strict=True)
    terms: list[Term] = []
    for each, seeds in seeded:
        term: Term = ("sentence", frame_term(each.frame), seeds)
        terms.append(("in_field", fields[each], ("traced", term) if each in traced else term))
    on_idle()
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
            text,
            choices_of(sentence.frame, decisions, knowledge),
            _ordered(sentence, order),
            stretches_of(sentence.frame, traces, text) if traces else (),
            footings_of(footings),
        )
        for sentence, (_, text, decisions, order, traces, footings) in zip(
            sentences, results, strict=True
        )
    ]


def _ordered(sentence: Sentence, numbers: Sequence[int]) -> list[Frame]:
    frames = list(sentence.frame.walk()) if numbers else []
    return frames[:1] + [frames[number] for number in numbers if number < len(frames)]
