"""A file to translate, which is given back with its gaps filled and all else as it was."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from itertools import islice
from pathlib import Path

from yakugo.errors import InputError
from yakugo.formats.detection import choose_format
from yakugo.formats.inputs import Input
from yakugo.formats.languages import NAMES, check_languages, language_of_tag
from yakugo.formats.records import Languages, Skipped

_MODULES = {"text": "plain", "po": "po", "xliff": "xliff_filling"}


class Document(ABC):
    """`segments` are the texts to translate; `filled` takes their translations, in order."""

    format: str

    def __init__(self, source: Input) -> None:
        self.name = source.name
        self.segments: list[str] = []
        self._input = source

    @property
    def notes(self) -> list[str]:
        return list(self._input.report.notes)

    @property
    def skipped(self) -> list[Skipped]:
        return list(self._input.report.skipped.values())

    def filled(self, translations: Iterable[str]) -> bytes:
        """Return the file as UTF-8. A unit that is given a blank translation stays as it was."""
        given = list(translations)
        if len(given) != len(self.segments):
            raise ValueError(f"{len(self.segments)} segments but {len(given)} translations")
        return self._filled(iter(given))

    @abstractmethod
    def _filled(self, translations: Iterator[str]) -> bytes: ...

    def _check_language(self, tag: str, expected: str, side: str) -> None:
        if tag and language_of_tag(tag) != expected:
            raise InputError(
                f"{self.name} has {tag[:20]} as its {side} language, not {NAMES[expected]};"
                " choose the languages with --pair"
            )


def take_for(segments: Sequence[str], translations: Iterator[str]) -> list[str] | None:
    """Take the next translations for some segments; None if any of them is blank."""
    taken = list(islice(translations, len(segments)))
    return taken if all(map(str.strip, taken)) else None


def open_document(
    path: Path | str,
    languages: Languages,
    *,
    encoding: str | None = None,
    format: str | None = None,
) -> Document:
    """Open a text, PO or XLIFF file for translation; "-" is standard input."""
    check_languages(languages)
    source = Input(path, encoding, languages)
    name = choose_format(source, format, _MODULES, "a file to translate")
    module = import_module(f"yakugo.formats.{_MODULES[name]}")
    document: Document = module.open_document(source, languages)
    return document
