"""A file to translate, which is given back with its gaps filled and all else as it was."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from yakugo.errors import InputError
from yakugo.formats.document_kinds import MODULES, document_format
from yakugo.formats.inputs import Input
from yakugo.formats.languages import check_languages, language_of_tag
from yakugo.formats.records import Languages, Skipped
from yakugo.languages import NAMES
from yakugo.segments import MarkupLimitError, Segment, check_markup, segment_of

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


class InlineTag(NamedTuple):
    """What a numbered tag stands for.

    `kind` is bold, italic, link, image, code, note, break or empty. `shown` is what a reader sees
    in the place of one that is no span, and `target` is where a link leads, if that is known.
    """

    kind: str
    is_span: bool
    shown: str = ""
    target: str = ""


class Unit(NamedTuple):
    """A segment in its document.

    In Word, `line` counts paragraphs. The sentences of a paragraph have the same `paragraph`.
    `kind` is paragraph, heading, item, cell, title, attribute, header, footer, note, cue or
    message. `key` is a message's name or a cue's time. `tags` are the text's tags, by number.
    """

    segment: Segment
    line: int
    paragraph: int
    kind: str = "paragraph"
    key: str = ""
    tags: Mapping[str, InlineTag] = {}

    @property
    def text(self) -> str:
        return self.segment.source


class Document(ABC):
    """`units` are what there is to translate; `filled` takes their translations, in order.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = Path(folder, "a.md").write_text("# Tea\\n\\nBoil *fresh*\\nwater. Wait.")
    ...     document = open_document(Path(folder, "a.md"), ("en", "ja"))
    >>> [(unit.kind, unit.text) for unit in document.units]
    [('heading', 'Tea'), ('paragraph', 'Boil <g1>fresh</g1> water.'), ('paragraph', 'Wait.')]
    >>> document.filled(map(Filling, ["", "<g1>新しい</g1>水を沸かす。", "待つ。"])).decode()
    '# Tea\\n\\n*新しい*水を沸かす。待つ。'
    """

    format: str
    is_bilingual = True
    """Whether the file keeps its source beside the translation."""

    def __init__(self, source: Input, markup: str) -> None:
        self.name = source.name
        self.segments: list[Segment] = []
        self.units: list[Unit] = []
        #: Those whose translation, when last filled in, had lost a tag or had one out of order.
        self.mended: list[Unit] = []
        self._input = source
        self._markup = markup

    @property
    def notes(self) -> list[str]:
        return list(self._input.report.notes)

    @property
    def skipped(self) -> list[Skipped]:
        return list(self._input.report.skipped.values())

    def filled(self, translations: Iterable[Filling]) -> bytes:
        """Return the file, whose text is UTF-8. It may be filled any number of times.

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
            segments = [segment_of(text, self._markup, dialects, context) for text in texts]
        except MarkupLimitError as error:
            self._input.report.skip(str(error), line)
            return False
        self.segments += segments
        self.units += (Unit(segment, line, line, key=context) for segment in segments)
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
    as_sentences: bool = False,
) -> Document:
    """Open a file for translation; "-" is standard input.

    With `as_sentences`, plain text is cut into sentences as other documents are, not into lines.
    """
    check_languages(languages)
    check_markup(markup)
    source = Input(path, encoding, languages)
    name = document_format(source, format, markup)
    is_prose = as_sentences and name == "text"
    module = import_module(f"yakugo.formats.{'monolingual.prose' if is_prose else MODULES[name]}")
    document: Document = module.open_document(source, languages, markup)
    return document
