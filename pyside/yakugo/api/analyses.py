"""A line's analysis, as `yakugo analyse` shows it."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

from yakugo.analysis import analyser_for
from yakugo.frames import Frame, Sentence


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

    def __str__(self) -> str:
        lines = [line for sentence in self.sentences for line in sentence.frame.outline()]
        if self.view and (more := self.view.describe(self.text, self.sentences)):
            lines += ["", more]
        return "\n".join(lines)


def analyses_of(lines: Sequence[str], language: str) -> list[Analysis]:
    """Analyse each line."""
    analyser = analyser_for(language)
    name = f"yakugo.analysis.{language}.view"
    view = import_module(name) if find_spec(name) else None
    analysed = analyser.analyse(lines) if lines else []
    return [Analysis(*both, view) for both in zip(lines, analysed, strict=True)]


def _frame_record(frame: Frame) -> dict[str, object]:
    return {
        "word": frame.word,
        "pos": frame.pos,
        "features": frame.features,
        "start": frame.start,
        "end": frame.end,
        "cases": [{"case": case, **_frame_record(filler)} for case, filler in frame.cases],
    }
