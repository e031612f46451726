"""The steps from a line of Mongolian to its sentences."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from types import MappingProxyType

from yakugo.analysis import Teacher
from yakugo.analysis.marked import with_number_codes
from yakugo.analysis.versions import version_of
from yakugo.frames import Frame, Sentence, Token, limit_depth
from yakugo.languages.mn import WORDS
from yakugo.languages.mn.analysis.alignment import sort_of
from yakugo.languages.mn.analysis.attachment import sentence_frame
from yakugo.languages.mn.analysis.grouping import grouped
from yakugo.languages.mn.analysis.lattice import Lattice
from yakugo.languages.mn.analysis.lookup import Vocabulary
from yakugo.languages.mn.analysis.model import shipped_model
from yakugo.languages.mn.analysis.spelling import in_own_letters
from yakugo.languages.mn.analysis.tagging import Reading, readings_of
from yakugo.languages.mn.lexicon import stems

_STOPS = (".", "?", "!", "...", "…")
_CLOSERS = frozenset('"”»)）')
_LONGEST_SENTENCE = 120


@dataclass(slots=True, eq=False)
class ReadSentence(Sentence):
    """A sentence with the paths of its tokens, and the lattice that they are from."""

    readings: Sequence[Reading]
    lattice: Lattice


class Analyser:
    """Analyses Cyrillic Khalkha Mongolian. Threads may share one.

    >>> [[sentence]] = Analyser().analyse(["Мал өвсөөр амьдарна."])
    >>> print(sentence.frame)
    амьдрах[tense:present](agent: мал, means: өвс[marker:ins])
    """

    def __init__(self, taught: Mapping[str, str] = MappingProxyType({})) -> None:
        self._taught = taught

    def taught(self, teacher: Teacher) -> Analyser:
        """Return an analyser that takes the words of the user's entries for stems."""
        words = {word.lower() for word in teacher.entered_words() if word.strip()}
        return Analyser({word: sort_of(word.split()[-1]) for word in words}) if words else self

    @cached_property
    def version(self) -> str:
        """A digest of the rules, the costs and the stems."""
        return version_of(Path(__file__).parent, (stems.TABLE,), ())

    @cached_property
    def _lattice(self) -> Lattice:
        new = [(word, sort, "") for word, sort in self._taught.items() if " " not in word]
        return Lattice(shipped_model().with_stems(new)) if new else _shipped_lattice()

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return Vocabulary(self._taught)

    def analyse(self, lines: Sequence[str]) -> list[list[Sentence]]:
        """Return the sentences of each line; a blank line has none."""
        return [with_number_codes(self._analyse_line, line) for line in lines]

    def _analyse_line(self, line: str) -> list[Sentence]:
        readings = readings_of(self._lattice, in_own_letters(line))
        sentences = [sentence for run in _runs(readings) for sentence in self._sentences(line, run)]
        if any(reading.lemma in WORDS.polite_pronouns for reading in readings):
            for sentence in sentences:
                sentence.frame.features["politeness"] = "polite"
        return sentences

    def _sentences(self, line: str, readings: Sequence[Reading]) -> Iterator[Sentence]:
        """Yield a sentence for each clause that is complete, as one before a comma may be."""
        words = grouped(self._vocabulary.words(readings))
        if not words:
            start, end = readings[0].start, readings[-1].end
            mark = Frame(line[start:end], "literal", {"stop": "none"}, [], start, end)
            yield self._sentence(line, mark, readings)
        first = start = 0
        for place, word in enumerate(words):
            is_last = place == len(words) - 1
            is_complete = word.group in ("finite", "participle") or "mood" in word.features
            if is_last or (
                word.pause and is_complete and word.is_bare and "possessor" not in word.features
            ):
                end = len(readings) if is_last else word.last + 2
                frame = sentence_frame(words[first : place + 1])
                limit_depth(frame)
                if is_last:
                    _note_stop(frame, [reading.surface for reading in readings[word.last + 1 :]])
                yield self._sentence(line, frame, readings[start:end])
                first, start = place + 1, end

    def _sentence(self, line: str, frame: Frame, readings: Sequence[Reading]) -> Sentence:
        placed = {inner.start: inner.pos for inner in frame.walk()}
        tokens = [
            Token(line[r.start : r.end], r.lemma, _pos(r, placed), r.start, r.end) for r in readings
        ]
        return ReadSentence(frame, tokens, readings, self._lattice)


@cache
def _shipped_lattice() -> Lattice:
    return Lattice(shipped_model())


def _pos(reading: Reading, placed: Mapping[int, str]) -> str:
    if reading.sort == "mark":
        return "punctuation"
    return placed.get(reading.start, "verb" if reading.path.sort == "verb" else "particle")


def _runs(readings: Sequence[Reading]) -> Iterator[Sequence[Reading]]:
    start = 0
    for place, reading in enumerate(readings):
        following = readings[place + 1] if place + 1 < len(readings) else None
        before = readings[place - 1].surface if place else ""
        is_initial = (
            reading.surface == "." and len(before) == 1 and before.isupper()
        )  # Д. Нацагдорж
        is_stop = reading.surface in _STOPS or (reading.surface in _CLOSERS and before in _STOPS)
        goes_on = following and (
            following.surface in _STOPS
            or (following.start == reading.end and following.surface in _CLOSERS)
            or following.surface in WORDS.quotation_closers
        )
        is_over = is_stop and not is_initial and not goes_on
        if not following or is_over or place - start >= _LONGEST_SENTENCE:
            yield readings[start : place + 1]
            start = place + 1


def _note_stop(frame: Frame, marks: Sequence[str]) -> None:
    if "?" in marks and frame.pos != "interjection":
        frame.features.setdefault("mood", "question")
    elif "!" in marks:
        frame.features["stop"] = "exclamation"
    elif not any(mark in _STOPS for mark in marks):
        frame.features["stop"] = "none"
