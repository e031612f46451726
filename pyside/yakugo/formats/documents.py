"""A file to translate, which is given back with its gaps filled and all else as it was."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from yakugo.errors import InputError
from yakugo.formats.detection import choose_format
from yakugo.formats.inputs import Input
from yakugo.formats.languages import check_languages, language_of_tag
from yakugo.formats.records import Languages, Skipped
from yakugo.languages import NAMES
from yakugo.segments import MarkupLimitError, Segment, check_markup, segment_of

_MODULES = {"text": "plain", "po": "po", "xliff": "xliff_filling"}

CONFIDENCE_LABEL = "Yakugo confidence:"


class Filling(NamedTuple):
    """A segment's translation, and what its reviewer should know."""

    text: str
    doubts: Sequence[str] = ()
    confidence: float = 1.0
    withheld: bool = False

    @property
    def note(self) -> str:
        return " ".join(f"Yakugo: {'; '.join(self.doubts)}".split()) if self.doubts else ""

    @property
    def confidence_note(self) -> str:
        return f"{CONFIDENCE_LABEL} {self.confidence:.2f}"


class Document(ABC):
    """`segments` are what there is to translate; `filled` takes their translations, in order."""

    format: str

    def __init__(self, source: Input, markup: str) -> None:
        self.name = source.name
        self.segments: list[Segment] = []
        self._input = source
        self._markup = markup

    @property
    def notes(self) -> list[str]:
        return list(self._input.report.notes)

    @property
    def skipped(self) -> list[Skipped]:
        return list(self._input.report.skipped.values())

    def filled(self, translations: Iterable[Filling]) -> bytes:
        """Return the file as UTF-8.

        A unit that is given a blank translation stays as it was, but a withheld line is emptied.
        """
        given = list(translations)
        if len(given) != len(self.segments):
            raise ValueError(f"{len(self.segments)} segments but {len(given)} translations")
        return self._filled(iter(given))

    @abstractmethod
    def _filled(self, translations: Iterator[Filling]) -> bytes: ...

    def _add(
        self, texts: Sequence[str], line: int, dialects: Collection[str] | None, context: str = ""
    ) -> bool:
        """Add a unit's texts as segments, unless one is past the limits on markup."""
        try:
            self.segments += [segment_of(text, self._markup, dialects, context) for text in texts]
        except MarkupLimitError as error:
            self._input.report.skip(str(error), line)
            return False
        return True

    def _check_language(self, tag: str, expected: str, side: str) -> None:
        if tag and language_of_tag(tag) != expected:
            raise InputError(
                f"{self.name} has {tag[:20]} as its {side} language, not {NAMES[expected]};"
                " choose the languages with --pair"
            )


def open_document(
    path: Path | str,
    languages: Languages,
    *,
    encoding: str | None = None,
    format: str | None = None,
    markup: str = "auto",
) -> Document:
    """Open a text, PO or XLIFF file for translation; "-" is standard input."""
    check_languages(languages)
    check_markup(markup)
    source = Input(path, encoding, languages)
    name = choose_format(source, format, _MODULES, "a file to translate")
    module = import_module(f"yakugo.formats.{_MODULES[name]}")
    document: Document = module.open_document(source, languages, markup)
    return document
