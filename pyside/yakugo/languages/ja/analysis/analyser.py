"""The steps from a line of Japanese to its sentences."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from yakugo.analysis.marked import with_number_codes
from yakugo.analysis.spelling import StandardText, standardise
from yakugo.analysis.versions import version_of
from yakugo.frames import Frame, Sentence, Token
from yakugo.languages.ja.analysis.bunsetsu import read_bunsetsu
from yakugo.languages.ja.analysis.cases import fill_cases
from yakugo.languages.ja.analysis.dependencies import attach
from yakugo.languages.ja.analysis.morphemes import Morpheme, tokenise
from yakugo.languages.ja.analysis.sentences import Stretch, split_sentences


class Analyser:
    """Analyses Japanese by rule over SudachiPy's morphemes. Threads may share one.

    >>> [[sentence]] = Analyser().analyse(["紙を折った。"])
    >>> print(sentence.frame)
    折る[kind:godan tense:past](object: 紙[kind:noun marker:を])
    """

    @cached_property
    def version(self) -> str:
        """A digest of the rules, with the versions of Sudachi and its dictionary."""
        return version_of(Path(__file__).parent, (), ("sudachipy", "sudachidict-core"))

    def analyse(self, lines: Sequence[str]) -> list[list[Sentence]]:
        """Return the sentences of each line; a blank line has none."""
        return [with_number_codes(_analyse_line, line) for line in lines]


def _analyse_line(line: str) -> list[Sentence]:
    text = standardise(line)
    return [_analyse_sentence(text, stretch) for stretch in split_sentences(tokenise(text))]


def _analyse_sentence(text: StandardText, stretch: Stretch) -> Sentence:
    phrases = read_bunsetsu(text.text, stretch.body)
    if phrases:
        frame = fill_cases(attach(phrases))
        frame.features.update(stretch.features)
        for phrase in phrases:
            phrase.head = None  # Left to the cycle collector, they slow learning.
    else:
        start, end = stretch.morphemes[0].start, stretch.morphemes[-1].end
        frame = Frame(text.original(start, end), "literal", {"kind": "noun", "stop": "none"})
        frame.start, frame.end = start, end
    if text.is_changed:
        for inner in frame.walk():
            inner.start, inner.end = text.span(inner.start, inner.end)
    return Sentence(frame, _tokens(text, stretch.morphemes))


def _tokens(text: StandardText, morphemes: list[Morpheme]) -> list[Token]:
    if not text.is_changed:
        return [Token(m.surface, m.lemma, m.tag.pos, m.start, m.end) for m in morphemes]
    return [
        Token(text.original(m.start, m.end), m.lemma, m.tag.pos, *text.span(m.start, m.end))
        for m in morphemes
    ]
