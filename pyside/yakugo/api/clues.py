"""What shows that two sentences translate each other: the dictionary's words, and codes."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import pairwise

from yakugo.analysis import analyser_for
from yakugo.api.workbench import Workbench
from yakugo.formats.documents import Unit
from yakugo.formats.monolingual.sentences import NUMBERED_TAG
from yakugo.frames import Token
from yakugo.induction.alignment.sentences import Sentence
from yakugo.languages import language_of
from yakugo.lexicon.general import general_lexicon
from yakugo.segments.model import prose_of

_CONTENT = ("noun", "name", "verb", "adjective", "adverb")
_SAME_IN_BOTH = re.compile(r"\d+|[a-z]{2,}|[?!:(]|\.$")
_LONGEST_TRANSLATION = 4


def with_clues(
    workbench: Workbench, sources: Sequence[Unit], targets: Sequence[Unit]
) -> tuple[list[Sentence], list[Sentence]]:
    """Return the sentences of both sides, each with its clues and those that it answers."""
    pair = workbench.folder.pair
    own, other = _tokens(sources, pair.source), _tokens(targets, pair.target)
    lemmas = [{_lemma(token): token.pos for token in some if token.pos in _CONTENT} for some in own]
    translations = _translations(
        workbench, {word: pos for some in lemmas for word, pos in some.items()}
    )
    meanings: dict[str, set[str]] = {}
    for word, some in translations.items():
        for translation in some:
            meanings.setdefault(translation, set()).add(word)
    left, right = [], []
    for unit, words in zip(sources, lemmas, strict=True):
        known, signs = {word for word in words if translations[word]}, {*_signs(unit)}
        answered = {translation for word in known for translation in translations[word]}
        left.append((unit, known | signs, answered | signs))
    for unit, tokens in zip(targets, other, strict=True):
        found, signs = {*_phrases(tokens)} & meanings.keys(), {*_signs(unit)}
        single = {*_phrases([token for token in tokens if token.pos in _CONTENT], 1)} & found
        answered = {word for phrase in found for word in meanings[phrase]}
        right.append((unit, single | signs, answered | signs))
    return [*_sentences(left)], [*_sentences(right)]


def _sentences(given: Sequence[tuple[Unit, set[str], set[str]]]) -> Iterator[Sentence]:
    paragraphs = [-1, *(unit.paragraph for unit, _, _ in given)]
    for (unit, clues, answers), (before, own) in zip(given, pairwise(paragraphs), strict=True):
        length = len(NUMBERED_TAG.sub("", unit.text).encode())
        yield Sentence(length, before != own, unit.kind, frozenset(clues), frozenset(answers))


def _tokens(units: Sequence[Unit], language: str) -> list[list[Token]]:
    gap = " " * language_of(language).is_spaced
    texts = [prose_of(unit.segment.content, gap) for unit in units]
    analysed = analyser_for(language).analyse([" ".join(text.split()) for text in texts])
    return [[token for sentence in some for token in sentence.tokens] for some in analysed]


def _lemma(token: Token) -> str:
    return token.lemma.lower()


def _key(text: str) -> str:
    return text.lower().replace(" ", "").removesuffix("ー")


def _phrases(tokens: Sequence[Token], longest: int = _LONGEST_TRANSLATION) -> Iterator[str]:
    for first in range(len(tokens)):
        lead = ""
        for token in tokens[first : first + longest]:
            yield from (_key(lead + token.lemma), _key(lead + token.surface))
            lead += token.surface


def _translations(workbench: Workbench, words: dict[str, str]) -> dict[str, set[str]]:
    """Return each word's translations, each also as its first word if that is most of it."""
    pair = workbench.folder.pair
    lexicon = general_lexicon(pair)
    with workbench.knowledge() as knowledge:
        knowledge.supply_rules(words)
        found = {
            word: {rule.translation for rule in (*knowledge.rules(word), *lexicon.rules(word, pos))}
            for word, pos in words.items()
        }
    texts = sorted({text for some in found.values() for text in some if text.strip()})
    cores: dict[str, list[str]] = {}
    for text, sentences in zip(texts, analyser_for(pair.target).analyse(texts), strict=True):
        tokens = [t for sentence in sentences for t in sentence.tokens if t.pos in _CONTENT]
        cores[text] = [
            text,
            *(token.lemma for token in tokens[:1] if 2 * len(token.surface) >= len(text)),
        ]
    return {
        word: {_key(form) for text in some for form in cores.get(text, ())} - {""}
        for word, some in found.items()
    }


def _signs(unit: Unit) -> Iterator[str]:
    """Yield what a translation repeats as it is: figures, Latin words, tags, a cue's time."""
    shown = " ".join([NUMBERED_TAG.sub(" ", unit.text), *(t.shown for t in unit.tags.values())])
    text = unicodedata.normalize("NFKC", shown).lower().replace("。", ".").strip()
    yield from (f"={sign}" for sign in _SAME_IN_BOTH.findall(text))
    yield from (f"<{tag.kind}" for tag in unit.tags.values())
    if unit.key:
        yield f"@{unit.key}"
