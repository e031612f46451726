"""Morphemes from SudachiPy, with its parts of speech reduced to those that the rules need."""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from yakugo.analysis.spelling import MASK, StandardText

# Sudachi refuses more than 49,149 bytes, and a character takes up to four.
_MOST_CHARACTERS = 4000
_LAST_BREAK = re.compile(r".*[。!?、]", re.DOTALL)
_KANJI_AND_SURU = re.compile("[一-鿿]{2,}[しさ]")

_POS = {
    "名詞": "noun",
    "固有名詞": "name",
    "数詞": "number",
    "代名詞": "pronoun",
    "動詞": "verb",
    "形容詞": "adjective",
    "形状詞": "adjectival_noun",
    "副詞": "adverb",
    "連体詞": "determiner",
    "接続詞": "conjunction",
    "感動詞": "interjection",
    "助詞": "particle",
    "助動詞": "auxiliary",
    "接頭辞": "prefix",
    "接尾辞": "suffix",
    "記号": "noun",
    "補助記号": "punctuation",
    "空白": "space",
}


class Tag(NamedTuple):
    """A part of speech. The last four fields keep Sudachi's own terms."""

    pos: str
    group: str
    usage: str
    conjugation: str
    form: str


_LITERAL = Tag("literal", "", "", "", "")
_NOUN = Tag("noun", "普通名詞", "一般", "", "")


@dataclass(slots=True)
class Morpheme:
    """A morpheme and its place in the standard text."""

    surface: str
    lemma: str
    normal: str
    tag: Tag
    start: int
    end: int


class _Sudachi:
    """One dictionary for the process and a tokenizer for each thread, made on first use."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._local = threading.local()
        self._dictionary: Any = None
        self._tags: dict[int, Tag] = {}

    def morphemes(self, text: str, offset: int = 0) -> list[Morpheme]:
        tags = self._tags
        return [
            Morpheme(
                m.surface(),
                m.dictionary_form(),
                m.normalized_form(),
                tags.get(m.part_of_speech_id()) or self._new_tag(m),
                m.begin() + offset,
                m.end() + offset,
            )
            for m in self._tokenizer().tokenize(text)
        ]

    def parts(self, word: str) -> list[tuple[str, str]]:
        from sudachipy import SplitMode  # type: ignore[import-untyped]

        found = self._tokenizer().tokenize(word, SplitMode.A)
        return [(part.surface(), part.reading_form()) for part in found]

    def _new_tag(self, morpheme: Any) -> Tag:
        major, group, usage, _, conjugation, form = morpheme.part_of_speech()
        pos = _POS.get(group, "noun") if major == "名詞" else _POS.get(major, "noun")
        tag = Tag(pos, group, usage, conjugation, form.partition("-")[0])
        self._tags[morpheme.part_of_speech_id()] = tag
        return tag

    def _tokenizer(self) -> Any:
        if not hasattr(self._local, "tokenizer"):
            from sudachipy import Dictionary

            with self._lock:
                self._dictionary = self._dictionary or Dictionary()
                # SudachiPy 0.7 renames `create`.
                make = getattr(self._dictionary, "tokenizer", None) or self._dictionary.create
                self._local.tokenizer = make()
        return self._local.tokenizer


_SUDACHI = _Sudachi()


@lru_cache(1 << 16)
def read_parts(word: str) -> Sequence[tuple[str, str]]:
    """Return the shortest parts of a word, each with its reading.

    >>> read_parts("選挙管理")
    [('選挙', 'センキョ'), ('管理', 'カンリ')]
    """
    return _SUDACHI.parts(word[:_MOST_CHARACTERS])


def tokenise(text: StandardText) -> list[Morpheme]:
    """Return the morphemes of a line, without spaces. A literal's lemma is its exact text."""
    morphemes = [
        part
        for start, end in _portions(text.text)
        for morpheme in _SUDACHI.morphemes(text.text[start:end], start)
        if morpheme.surface.strip()
        for part in _verbal_noun_apart(morpheme)
    ]
    for morpheme in morphemes:
        if MASK in morpheme.surface:
            morpheme.lemma = morpheme.normal = text.original(morpheme.start, morpheme.end)
            morpheme.tag = _LITERAL
        elif morpheme.surface.isascii() and morpheme.tag.pos != "number":
            morpheme.lemma = morpheme.normal = morpheme.surface
            if morpheme.surface.isalnum() and morpheme.tag.pos not in ("name", "noun", "suffix"):
                morpheme.tag = _NOUN
    return morphemes


def _verbal_noun_apart(verb: Morpheme) -> tuple[Morpheme, ...]:
    """Sudachi takes the 送出し of 送出します for a clipped spelling of 送り出す."""
    if verb.tag.pos != "verb" or not _KANJI_AND_SURU.fullmatch(verb.surface):
        return (verb,)
    noun, *rest = _SUDACHI.morphemes(verb.surface[:-1], verb.start)
    if rest or not noun.tag.usage.startswith("サ変") or noun.normal != noun.surface:
        return (verb,)
    suru = look_up("する")
    tag = suru.tag._replace(form=verb.tag.form)
    return noun, Morpheme(verb.surface[-1], suru.lemma, suru.normal, tag, noun.end, verb.end)


def look_up(word: str) -> Morpheme:
    """Return the last morpheme of a word in its dictionary form, which decides how it inflects."""
    return _SUDACHI.morphemes(word)[-1]


def _portions(text: str) -> Iterator[tuple[int, int]]:
    start = 0
    while len(text) - start > _MOST_CHARACTERS:
        limit = start + _MOST_CHARACTERS
        last_break = _LAST_BREAK.match(text, start, limit)
        end = last_break.end() if last_break else limit
        yield start, end
        start = end
    yield start, len(text)
