"""`translate` and `explain`."""

import re
import sys
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from yakugo.cli import options
from yakugo.cli.console import print_json, warn
from yakugo.cli.lines import batches_of_lines
from yakugo.errors import InputError
from yakugo.pairs import DEFAULT_STYLE, LanguagePair

if TYPE_CHECKING:
    from yakugo.api import Translation

_DOCUMENT_SUFFIX = re.compile(r"\.(txt|pot?|xlf|xliff)(\.gz)?$", re.IGNORECASE)
_WORDS_NAMED = 20

Text = Annotated[
    str | None, typer.Argument(metavar="[TEXT]", help="Without it, each line of standard input.")
]


def translate(
    text: Text = None,
    file: Annotated[
        Path | None,
        typer.Option("--file", "-f", metavar="FILE", help="Translate a text, PO or XLIFF file."),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Where to write the translated file."),
    ] = None,
    style: options.Style = DEFAULT_STYLE,
    json: options.Json = False,
    encoding: options.Encoding = None,
    format: options.Format = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = "en-ja",
    no_system: options.NoSystem = False,
) -> None:
    """Translate a text, standard input line for line, or a file."""
    if text is not None and file:
        raise InputError("give either a text or --file, not both")
    if text is not None and _names_a_document(text):
        file, text = Path(text), None
    if text is None and not file and (format or output):
        file = Path("-")
    if file and json:
        raise InputError("--json is for a text or for standard input, not for a file")
    if output and not file:
        raise InputError("--output is for a file or for standard input, not for a text")
    dictionary = options.open_for_reading(folder, pair, no_system)
    doubts = _Doubts()
    if file:
        done = dictionary.translate_file(
            file, output or "-", style=style, encoding=encoding, format=format
        )
        for warning in done.warnings:
            warn(warning)
        doubts.note(done.translations)
    else:
        for lines in batches_of_lines(text, LanguagePair.named(pair).source, encoding):
            translations = list(dictionary.translate_all(lines, style=style))
            doubts.note(translations)
            for translation in translations:
                _print(translation, json)
            sys.stdout.flush()
    if not json:
        doubts.report()


def explain(
    text: Text = None,
    style: options.Style = DEFAULT_STYLE,
    encoding: options.Encoding = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = "en-ja",
    no_system: options.NoSystem = False,
) -> None:
    """Show the rule that won each word, its rivals and its evidence."""
    dictionary = options.open_for_reading(folder, pair, no_system)
    gap = ""
    for lines in batches_of_lines(text, LanguagePair.named(pair).source, encoding):
        for line in filter(str.strip, lines):
            print(gap + dictionary.translate(line, style=style).explain(), flush=True)
            gap = "\n"
    if not gap:
        raise InputError("there is no text to explain")


def _names_a_document(text: str) -> bool:
    """Say whether an argument is a file's name, as in `yakugo translate messages.po`."""
    if not _DOCUMENT_SUFFIX.search(text) or "://" in text:
        return False
    try:
        return " " not in text or Path(text).is_file()
    except OSError:  # too long for a name
        return False


def _print(translation: "Translation", as_json: bool) -> None:
    if as_json:
        fields = ("source", "text", "unknown_words", "unparsed")
        print_json({name: getattr(translation, name) for name in fields})
    else:
        print(translation.text)


class _Doubts:
    """The words to warn of once, after all the output."""

    def __init__(self) -> None:
        self._unknown: Counter[str] = Counter()
        self._unparsed: Counter[str] = Counter()

    def note(self, translations: Iterable["Translation"]) -> None:
        for translation in translations:
            self._unknown.update(translation.unknown_words)
            self._unparsed.update(translation.unparsed)

    def report(self) -> None:
        for label, words in (
            ("unknown, and kept as they are", self._unknown),
            ("not fitted into their sentences", self._unparsed),
        ):
            if words:
                named = ", ".join(word for word, _ in words.most_common(_WORDS_NAMED))
                rest = len(words) - _WORDS_NAMED
                warn(f"words {label}: {named}" + (f" and {rest:,} more" if rest > 0 else ""))
