"""Reading a language's `word_classes.toml`, where each list of words stands once.

A class is a string of words between spaces, or an array if a word has a space in it. `@name` in
either stands for the words of an earlier class. A table gives each of its keys a class.
"""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from yakugo.errors import SetupError


class WordClasses:
    """The classes of one file, each an attribute: `word in WORDS.negative`."""

    def __init__(self, beside: str) -> None:
        self.path = Path(beside).with_name("word_classes.toml")

    def __getattr__(self, name: str) -> frozenset[str]:
        if name.startswith("_"):
            raise AttributeError(name)
        words = self.__dict__[name] = frozenset(self.in_order(name))
        return words

    def in_order(self, name: str) -> tuple[str, ...]:
        """Return a class as it is written, or the words of all the classes of a table."""
        return tuple(self._words(self._entry(name)))

    def groups(self, name: str) -> dict[str, tuple[str, ...]]:
        """Return a table's classes by their keys."""
        return {key: tuple(self._words(words)) for key, words in self._entry(name).items()}

    def by_word(self, name: str) -> dict[str, str]:
        """Return the key under which a table has each word."""
        return {word: key for key, words in self.groups(name).items() for word in words}

    @cached_property
    def _entries(self) -> dict[str, Any]:
        return tomllib.loads(self.path.read_text(encoding="utf-8"))

    def _entry(self, name: str) -> Any:
        if name not in self._entries:
            raise SetupError(f"{self.path} has no class {name!r}")
        return self._entries[name]

    def _words(self, entry: str | list[str] | Mapping[str, Any]) -> Iterator[str]:
        if isinstance(entry, Mapping):
            for words in entry.values():
                yield from self._words(words)
            return
        for word in entry.split() if isinstance(entry, str) else entry:
            yield from self.in_order(word[1:]) if word[:1] == "@" and word[1:] else (word,)
