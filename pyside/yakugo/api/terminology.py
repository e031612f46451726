"""Extracting the terms of files, or of the pairs that a dictionary has learned."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import chain, islice
from pathlib import Path

from yakugo.acquisition.noun_phrases import NounPhrase, noun_phrases
from yakugo.acquisition.terms import ExtractedTerm, TermFinder
from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.analysis.variants import unspelled
from yakugo.analysis.vocabulary import key_of
from yakugo.api.feeds import Progress
from yakugo.dictionary.shipped import induced_file
from yakugo.dictionary.wording import stored_form
from yakugo.engine.layers import block_key
from yakugo.errors import InputError
from yakugo.formats import PairFile, read_lines
from yakugo.frames import Sentence
from yakugo.languages import language_of
from yakugo.lexicon.general import general_lexicon
from yakugo.pairs import LanguagePair

_LINES_A_BATCH = 250
_COUNTS = re.compile(rb"weight\([^,]*, (\d+), (\d+)\)\.$", re.MULTILINE)


def extract_terms(
    pair: LanguagePair, texts: Iterable[tuple[str, str]], progress: Progress
) -> list[ExtractedTerm]:
    """Return the terms of some sources, each of which has a target or else an empty string."""
    general = induced_file(pair).blocks

    @cache
    def general_uses(word: str) -> int:
        blocks = (general.get(block_key(form), b"") for form in (word, word.lower()))
        return max((int(a) + int(b) for k in blocks for a, b in _COUNTS.findall(k)), default=0)

    @cache
    def glosses(word: str) -> list[str]:
        lexicon = general_lexicon(pair)
        uses = ((word, "name"), (word.lower(), "noun"))
        return [rule.translation for use in uses for rule in lexicon.rules(*use)]

    @lru_cache(maxsize=50_000)
    def shared_key(phrase: str) -> str:
        return key_of(unspelled(phrase, pair.target))

    finder, waiting, done = TermFinder(general_uses, glosses), iter(texts), 0
    while batch := list(islice(waiting, _LINES_A_BATCH)):
        sources = analyse_lines(
            analyser_for(pair.source), pair.source, [source for source, _ in batch]
        )
        targets = analyse_lines(
            analyser_for(pair.target), pair.target, [target for _, target in batch]
        )
        for (source, target), left, right in zip(batch, sources, targets, strict=True):
            words = sum(len(sentence.tokens) for sentence in left)
            translations = (
                phrase._replace(key=shared_key(phrase.text))
                for phrase in _phrases(target, right, pair.target)
            )
            finder.add(source, words, _phrases(source, left, pair.source), translations)
        done += len(batch)
        progress("Analysing", done, 0)
    return finder.terms()


def texts_of(
    path: Path, file: PairFile, encoding: str | None, language: str
) -> Iterator[tuple[str, str]]:
    """Yield a file's pairs or, if it is plain text in the source language, its lines."""
    pairs = iter(file)
    try:
        first = next(pairs)
    except InputError:
        if not path.is_file() or path.name.removesuffix(".gz").endswith((".tmx", ".xlsx", ".po")):
            raise
        yield from lines_of(path, encoding, language)
    else:
        yield from (
            (stored_form(row.source), stored_form(row.target)) for row in chain([first], pairs)
        )


def lines_of(path: Path, encoding: str | None, language: str) -> Iterator[tuple[str, str]]:
    lines = map(stored_form, read_lines(path, encoding=encoding, language=language))
    return ((line, "") for line in lines if line)


def _phrases(line: str, sentences: list[Sentence], language: str) -> Iterator[NounPhrase]:
    for sentence in sentences:
        yield from noun_phrases(line, sentence.tokens, language_of(language).is_spaced)
