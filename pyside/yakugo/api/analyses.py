"""A line's analysis, as `yakugo analyse` shows it."""

from collections.abc import Sequence
from dataclasses import dataclass
from types import ModuleType

from yakugo.analysis import Analyser, analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.errors import InputError
from yakugo.frames import Frame, Sentence
from yakugo.languages import LANGUAGES, NAMES, module_of
from yakugo.pairs import LanguagePair


@dataclass(frozen=True)
class Analysis:
    """The sentences of one line."""

    text: str
    sentences: Sequence[Sentence]
    view: ModuleType | None
    """The language's module `view`, if it has more to show: its `record` and its `describe`."""

    def record(self) -> dict[str, object]:
        """Return the analysis as JSON's values."""
        return {
            "text": self.text,
            "frames": [_frame_record(sentence.frame) for sentence in self.sentences],
            "tokens": [token._asdict() for sentence in self.sentences for token in sentence.tokens],
            **(self.view.record(self.text, self.sentences) if self.view else {}),
        }

    def lattice(self) -> str:
        """Draw the rival readings of each word."""
        if not self.view or not hasattr(self.view, "lattice_picture"):
            code = next(code for code in LANGUAGES if hasattr(_view(code), "lattice_picture"))
            raise InputError(f"only {NAMES[code]} is analysed on a lattice; add --lang {code}")
        picture: str = self.view.lattice_picture(self.text, self.sentences)
        return picture

    def __str__(self) -> str:
        lines = [line for sentence in self.sentences for line in sentence.frame.outline()]
        if self.view and (more := self.view.describe(self.text, self.sentences)):
            lines += ["", more]
        return "\n".join(lines)


def analyses_of(
    lines: Sequence[str], language: str, taught: Analyser | None = None
) -> list[Analysis]:
    """Analyse each line, with a dictionary's own analyser if it has `taught` it anything."""
    analyser = taught or analyser_for(language)
    analysed = analyse_lines(analyser, language, lines) if lines else []
    return [Analysis(*both, _view(language)) for both in zip(lines, analysed, strict=True)]


def analysis_notes(
    pair: LanguagePair, text: str, frames: Sequence[Frame], orders: Sequence[Sequence[Frame]]
) -> list[str]:
    """Return what `explain` shows of a text besides its frames, such as its codes."""
    view = _view(pair.source)
    if not view or "\n" in text:
        return []
    notes: list[str] = view.describe(text, [Sentence(frame, []) for frame in frames]).splitlines()
    for root, *order in orders if hasattr(view, "sequence") else ():
        notes.append(f"in {NAMES[pair.target]} order: {' '.join(view.sequence(root, order))}")
    return notes


def _view(language: str) -> ModuleType | None:
    return module_of(language, "analysis.view")


def _frame_record(frame: Frame) -> dict[str, object]:
    return {
        "word": frame.word,
        "pos": frame.pos,
        "features": frame.features,
        "start": frame.start,
        "end": frame.end,
        "cases": [{"case": case, **_frame_record(filler)} for case, filler in frame.cases],
    }
