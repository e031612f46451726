"""The first layer: lines and sentences that the translation memory has."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from yakugo.analysis import analyser_for
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.memory import Match, exact_matches
from yakugo.engine.decisions import Choice
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.translator import Translated, translate_sentences
from yakugo.formats import clean_text
from yakugo.frames import Sentence


class Remembered(NamedTuple):
    """Some sentences of a line, and their stored translation."""

    sentences: Sequence[Sentence]
    translated: Translated


def remembered(
    knowledge: Knowledge,
    lineage: Sequence[PairFolder],
    lines: Sequence[tuple[str, Sequence[Sentence]]],
    style: str,
) -> Iterator[Remembered]:
    """Yield the stored translation of each whole line, or else of each of its sentences."""
    if not any(folder.store.exists() for folder in lineage):
        return
    units = [list(_units(line, sentences)) for line, sentences in lines if sentences]
    matches = exact_matches(lineage, {text for some in units for text, *_ in some})
    folders = [folder.dictionary for folder in lineage]
    for some in units:
        for text, start, end, sentences in some:
            match = matches.get(text)
            if match and _stands(match, knowledge, folders, sentences, style):
                origin = "a correction" if match.corrected else "a learned pair"
                parent = None if match.dictionary == folders[0] else match.dictionary
                choice = Choice(
                    text, "sentence", match.target, "memory", start, end, origin, parent
                )
                yield Remembered(sentences, Translated(match.target, [choice]))
                if text is some[0][0]:
                    break


def _units(
    line: str, sentences: Sequence[Sentence]
) -> Iterator[tuple[str, int, int, Sequence[Sentence]]]:
    yield clean_text(line), 0, len(line), sentences
    if len(sentences) > 1:
        for sentence in sentences:
            start, end = sentence.tokens[0].start, sentence.tokens[-1].end
            yield clean_text(line[start:end]), start, end, [sentence]


def _stands(
    match: Match,
    knowledge: Knowledge,
    folders: Sequence[Path],
    sentences: Sequence[Sentence],
    style: str,
) -> bool:
    """A correction is obeyed. Any other pair yields to the user's own entries, and to a style."""
    if not match.corrected and style == "polite" and _is_plain(match.target, knowledge.pair.target):
        return False
    nearer = folders[: folders.index(match.dictionary) + (not match.corrected)]
    return not nearer or not any(
        choice.layer == "own"
        and (choice.inherited_from or folders[0]) in nearer
        and _stem(choice) not in match.target
        for translated in translate_sentences(knowledge, sentences, style, detailed=True)
        for choice in translated.choices
    )


def _is_plain(text: str, language: str) -> bool:
    roots = [sentence.frame for sentence in analyser_for(language).analyse([text])[0]]
    return language == "ja" and any(
        r.is_predicate and "politeness" not in r.features for r in roots
    )


def _stem(choice: Choice) -> str:
    if choice.pos not in ("verb", "adjective"):
        return choice.translation
    return choice.translation[: -2 if choice.translation.endswith("する") else -1]
