"""A translated text, and the account of how it came about."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from yakugo.api.analyses import analysis_notes
from yakugo.api.confidence import Risk, account_of, confidence_of
from yakugo.api.explanation import explanation, explanation_html
from yakugo.dictionary.fields import GENERAL, Field
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.memory import Match, near_matches
from yakugo.engine.decisions import Choice
from yakugo.frames import Frame
from yakugo.rules import GENERAL_FIELD

_NEAR_MATCHES = 3


class Workings(NamedTuple):
    """The frames of a text's sentences, and the choices made in translating them."""

    frames: list[Frame]
    choices: list[Choice]
    orders: list[Sequence[Frame]]
    """For each sentence, if the generator tells: its frame, then it and its fillers as said."""
    other_languages: list[str]
    doubts: list[str]
    risks: list[Risk]
    notes: list[str]


class Translation:
    """`text` translates `source`.

    Of its `words`, as lemmas, `unknown_words` were kept as they are, since no layer knows them.
    `guesses` has those too, and the general lexicon's translation of each word that only it knows.
    `unparsed` are those whose place in the sentence was not understood, and which were translated
    on their own. `doubts` names the readings that may be wrong, and any code, span, number or
    negation that may not have come through. `other_language` says what a line
    seems to be if it is not in the source language; such a line is kept as it is. `field` is
    the one whose rules were used. `confidence` is from 0 to 1; if it is less than was asked for,
    the translation is `withheld`, and its `text` is empty.
    """

    def __init__(
        self,
        source: str,
        text: str,
        brief: Workings,
        in_full: Callable[[], Workings],
        folder: PairFolder,
        field: Field = GENERAL,
    ) -> None:
        self.field, self._field_reason = field
        self.source = source
        self.text = text
        frames = (frame for root in brief.frames for frame in root.walk())
        self.words = [frame.word for frame in frames if frame.pos not in ("literal", "number")]
        kept = (choice.word for choice in brief.choices if choice.layer == "unknown")
        self.unknown_words = list(dict.fromkeys(kept))
        self.guesses = {
            choice.word: choice.translation if choice.layer == "lexicon" else ""
            for choice in brief.choices
            if choice.layer in ("lexicon", "unknown") and choice.pos != "marker"
        }
        self.unparsed = [choice.word for choice in brief.choices if choice.layer == "rescue"] + [
            filler.word
            for root in brief.frames
            for frame in root.walk()
            for case, filler in frame.cases
            if case == "unparsed" and filler.pos != "literal"
        ]
        doubted = (frame.features.get("doubtful") for root in brief.frames for frame in root.walk())
        self.doubts = [*filter(None, doubted), *dict.fromkeys(brief.doubts)]
        self._losses = brief.doubts
        self.other_language = next(iter(brief.other_languages), None)
        self._in_full = in_full
        self.confidence = confidence_of(brief.risks)
        self.withheld = False
        self._draft, self._risks = text, brief.risks
        self._folder = folder

    @cached_property
    def _workings(self) -> Workings:
        return self._in_full()

    @property
    def choices(self) -> list[Choice]:
        """How each word and marker was translated, in the order of the source."""
        return list(self._workings.choices)

    @cached_property
    def near_matches(self) -> list[Match]:
        """The stored pairs whose sources are most like this one, the nearest first."""
        return near_matches(self._folder.lineage(), self.source, self.words, _NEAR_MATCHES)

    def explain(self) -> str:
        """Describe the frames, the winning rules, their rivals, concept paths and examples."""
        frames, choices, orders, *_ = self._workings
        if self.other_language and not frames:
            return f"{self.source}\n→ kept as it is: it seems to be {self.other_language}"
        notes = analysis_notes(self._folder.pair, self.source, frames, orders)
        if self.field != GENERAL_FIELD:
            reason = f"told from: {self._field_reason}" if self._field_reason else "as named"
            notes.append(f"field: {self.field}, {reason}")
        notes += self._workings.notes
        notes += (f"doubt: {doubt}" for doubt in self._losses)
        notes.append(account_of(self._risks))
        account = frames, notes, choices, self.near_matches
        return explanation(self.source, self._draft, *account, self._folder)

    def _repr_html_(self) -> str:
        notes = [f"confidence {self.confidence:.0%}", f"field {self.field}", *self.doubts]
        notes += ["withheld"] * self.withheld
        return explanation_html(self.source, self.text, notes, self.choices)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Translation({self.source!r} → {self.text!r})"


def screened(translation: Translation, min_confidence: float) -> Translation:
    """Return a translation, withheld if its confidence is too low."""
    if translation.confidence < min_confidence:
        translation.text, translation.withheld = "", True
    return translation
