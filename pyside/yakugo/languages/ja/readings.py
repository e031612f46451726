"""Sudachi's words with their readings, in text as it was typed, which the analyser never sees."""

import threading
from functools import cache
from typing import Any, NamedTuple

# Sudachi refuses more than 49,149 bytes, and a character takes up to four.
_MOST_CHARACTERS = 4000
_LOCK = threading.Lock()


class Unit(NamedTuple):
    """A word. `tag` has Sudachi's six levels, from the part of speech to the inflected form."""

    surface: str
    lemma: str
    normal: str
    reading: str
    tag: tuple[str, ...]
    is_known: bool


def long_units(text: str) -> list[Unit]:
    """Keep compounds whole, as 取扱説明書 rightly has no okurigana."""
    return _units(text, "C")


def short_units(text: str) -> list[Unit]:
    return _units(text, "A")


def _units(text: str, mode: str) -> list[Unit]:
    with _LOCK:
        return [
            Unit(
                m.surface(),
                m.dictionary_form(),
                m.normalized_form(),
                m.reading_form(),
                m.part_of_speech(),
                not m.is_oov(),
            )
            for start in range(0, len(text), _MOST_CHARACTERS)
            for m in _tokenizer(mode).tokenize(text[start : start + _MOST_CHARACTERS])
        ]


@cache
def _tokenizer(mode: str) -> Any:
    from sudachipy import Dictionary  # type: ignore[import-untyped]

    dictionary = Dictionary()
    # SudachiPy 0.7 renames `create`.
    return (getattr(dictionary, "tokenizer", None) or dictionary.create)(mode)
