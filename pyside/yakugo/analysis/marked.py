"""Analysing text that has markup: its runs are parsed, and their frames then show the source."""

import re
from collections.abc import Callable, Sequence

from yakugo.analysis import Analyser
from yakugo.frames import Frame, Sentence
from yakugo.segments import Code, Role, Segment, Span, Syntax, segment_of
from yakugo.segments.arguments import ARGUMENT_NUMBER
from yakugo.segments.layout import Layout
from yakugo.segments.marks import MARK, MARKS, role_of
from yakugo.segments.model import prose_of, walk
from yakugo.segments.runs import Run

_COUNTING = (Role.NUMBER, Role.ONE)
_APART_FROM_FIGURES = re.compile(f"(?<![\\d.,{MARKS}])[{MARKS}](?![.,]?[\\d{MARKS}万億亿千百十])")


def analyse_lines(
    analyser: Analyser, language: str, lines: Sequence[str], plurals_of: str = ""
) -> list[list[Sentence]]:
    """Return the sentences of each line, with places in the line, and codes as it writes them.

    ICU messages have the branches that the language `plurals_of` needs, or else their own.
    """
    layouts = [Layout(segment_of(line), language, plurals_of or language) for line in lines]
    analysed = iter(analyser.analyse([run.text for layout in layouts for run in layout.runs]))
    return [
        [
            as_in_source(sentence, run, layout.segment)
            for run in layout.runs
            for sentence in next(analysed)
        ]
        for layout in layouts
    ]


def as_in_source(sentence: Sentence, run: Run, segment: Segment) -> Sentence:
    """Change a run's sentence to speak of the segment's source. Each code has a feature `code`."""
    if run.text == segment.source:
        return sentence
    spell = spelling_of(run, segment)
    for frame in sentence.frame.walk():
        frame.features.pop("argument", None)
        if node := run.words.get(frame.word):
            frame.features["code"] = _identity(node, segment)
        frame.word = spell(frame.word)
        frame.start, frame.end = run.place(frame.start, frame.end)
    if run.holder:
        sentence.frame.features["within"] = run.holder.role.name.lower()
    sentence.tokens = [
        token._replace(surface=spell(token.surface), lemma=spell(token.lemma), start=start, end=end)
        for token in sentence.tokens
        for start, end in [run.place(token.start, token.end)]
    ]
    return sentence


def spelling_of(run: Run, segment: Segment) -> Callable[[str], str]:
    """Return a function that writes out the marks in a text."""

    def spelled(match: re.Match[str]) -> str:
        node = run.words.get(match[0])
        if isinstance(node, Span):
            return segment.source[node.start : node.end]
        return node.markup if node else ""

    return lambda text: MARK.sub(spelled, text) if run.words else text


def _identity(node: Code | Span, segment: Segment) -> str:
    """Return what is the same for a code and for its counterpart in a translation."""
    if isinstance(node, Span):
        inner = [each for each in walk(node.content) if isinstance(each, Code)]
        is_one = len(inner) == 1 and not prose_of(node.content).strip()
        return _identity(inner[0], segment) if is_one else "label"
    if node.syntax is not Syntax.FORMAT:
        return node.markup
    if numbered := ARGUMENT_NUMBER.match(node.markup):
        return f"%{numbered[1]}"
    is_unnumbered = node.start in segment.unnumbered
    return f"%{[*segment.unnumbered].index(node.start) + 1}" if is_unnumbered else node.markup


def with_number_codes(analyse: Callable[[str], list[Sentence]], line: str) -> list[Sentence]:
    """Analyse a line in which a code may count, as in %d個, by showing a digit in its place."""
    places = {
        match.start(): match[0]
        for match in _APART_FROM_FIGURES.finditer(line)
        if role_of(match[0]) in _COUNTING
    }
    if not places:
        return analyse(line)
    shown = "".join("7" if at in places else letter for at, letter in enumerate(line))
    sentences = analyse(shown)
    frames: list[Frame] = [frame for sentence in sentences for frame in sentence.frame.walk()]
    standing = {
        frame: at
        for frame in frames
        for at in (frame.start, frame.start + 1)  # 第7
        if at in places and at < frame.end and frame.word == "7"
    }
    if len({*standing.values()}) < len(places):
        return analyse(line)
    for frame, at in standing.items():
        frame.word = places[at]
        if role_of(frame.word) is Role.ONE:
            frame.features["number"] = "singular"
    return sentences
