"""What the languages' analysers share. Each turns lines of text into frames."""

from collections.abc import Sequence
from functools import cache
from importlib import import_module
from typing import Protocol, runtime_checkable

from yakugo.errors import InputError
from yakugo.frames import Sentence
from yakugo.languages import LANGUAGES
from yakugo.rules import Rule


class Analyser(Protocol):
    """What each language's `analysis` offers under the name `Analyser`. Threads may share one."""

    @property
    def version(self) -> str:
        """Changes whenever the same text may get other frames, which outdates cached ones."""

    def analyse(self, lines: Sequence[str]) -> list[list[Sentence]]:
        """Return the sentences of each line; a blank line has none."""


class Teacher(Protocol):
    """What a user's dictionary can tell an analyser."""

    def rules_setting(self, feature: str) -> list[Rule]:
        """Return the user's own and learned rules that set a feature."""

    def entered_words(self) -> set[str]:
        """Return the source words of the user's own and imported entries."""


@runtime_checkable
class Teachable(Protocol):
    """An analyser that learns from a user's dictionary."""

    def taught(self, teacher: Teacher) -> Analyser:
        """Return an analyser that knows what the dictionary says."""


@cache
def analyser_for(language: str) -> Analyser:
    """Return the analyser of a language. Its model is loaded when it first analyses."""
    if language not in LANGUAGES:
        raise InputError(f"no analyser for {language!r}; choose from {', '.join(LANGUAGES)}")
    analyser: Analyser = import_module(f"yakugo.languages.{language}.analysis").Analyser()
    return analyser
