"""`translate` and `explain`."""

import sys
from collections import Counter
from collections.abc import Iterable
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from yakugo.cli import batches, options
from yakugo.cli.console import counted, print_json, progress, warn
from yakugo.cli.lines import batches_of_lines
from yakugo.errors import InputError
from yakugo.languages import DEFAULT_STYLE
from yakugo.pairs import DEFAULT_PAIR, LanguagePair

if TYPE_CHECKING:
    from yakugo.api import Translation

_WORDS_NAMED = 20
_LOSSES_NAMED = 10

Text = Annotated[
    str | None, typer.Argument(metavar="[TEXT]", help="Without it, each line of standard input.")
]


def translate(
    text: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[TEXT | FILE...]",
            help="A text; or files and folders: docx, HTML, Markdown, SRT, WebVTT, JSON,"
            " properties, text, PO, XLIFF. Without any, each line of standard input.",
        ),
    ] = None,
    file: Annotated[
        list[Path] | None,
        typer.Option("--file", "-f", metavar="FILE", help="A file that could pass for a text."),
    ] = None,
    output: options.Output = None,
    xliff: Annotated[
        bool,
        typer.Option("--xliff", help="Write XLIFF, to edit and then merge, as -o NAME.xlf does."),
    ] = False,
    style: options.Style = DEFAULT_STYLE,
    markup: options.Markup = "auto",
    field: options.Field = "auto",
    new_words: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="List unknown and guessed words here, to fill in and import."
        ),
    ] = None,
    min_confidence: Annotated[
        float,
        typer.Option(metavar="X", help="Leave empty each draft with less confidence, from 0 to 1."),
    ] = 0,
    json: options.Json = False,
    encoding: options.Encoding = None,
    format: options.Format = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Translate a text, standard input line for line, or documents."""
    from yakugo.api.confidence import check_min_confidence, withheld_warning

    check_min_confidence(min_confidence)
    given, files = _text_or_files(text or [], file or [], bool(output))
    if given is None and not files and (format or output or xliff):
        files = [Path("-")]
    if files and json:
        raise InputError("--json is for a text or for standard input, not for a file")
    if (output or xliff) and not files:
        flag = "--output" if output else "--xliff"
        raise InputError(f"{flag} is for a file or for standard input, not for a text")
    is_batch = bool(files) and batches.is_batch(files, output)
    jobs = batches.jobs_for(files, output, ".xlf" * xliff) if is_batch else []
    dictionary = options.open_for_reading(folder, pair, no_system)
    doubts, refused = _Doubts(LanguagePair.named(pair), new_words), 0

    def run(job: batches.Job) -> str:
        # A bar would take over standard output.
        with progress() if str(job.output) != "-" else nullcontext() as show:
            done = dictionary.translate_file(
                *job,
                style=style,
                encoding=encoding,
                format=format,
                markup=markup,
                field=field,
                min_confidence=min_confidence,
                xliff=xliff and not (is_batch and batches.is_bilingual(job.file)),
                progress=show,
            )
        for warning in done.warnings:
            warn(warning)
        doubts.note(done.translations)
        return counted(len(done.translations), "segment")

    if jobs:
        refused = batches.run_jobs(jobs, run)
    elif files:
        if not xliff:
            batches.check_not_to_terminal(files[0], output)
        run(batches.Job(files[0], Path(output or "-")))
    else:
        withheld = 0
        for lines in batches_of_lines(given, LanguagePair.named(pair).source, encoding):
            for translation in dictionary.translate_all(
                lines, style=style, markup=markup, field=field, min_confidence=min_confidence
            ):
                doubts.note([translation])
                withheld += translation.withheld
                _print(translation, json)
            sys.stdout.flush()
        if withheld:
            warn(withheld_warning(withheld, min_confidence))
    doubts.report(words=not json)
    batches.end_batch(jobs, refused)


def explain(
    text: Text = None,
    style: options.Style = DEFAULT_STYLE,
    markup: options.Markup = "auto",
    field: options.Field = "auto",
    encoding: options.Encoding = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Show the rule that won each word, its rivals and its evidence."""
    dictionary = options.open_for_reading(folder, pair, no_system)
    gap = ""
    for lines in batches_of_lines(text, LanguagePair.named(pair).source, encoding):
        for line in filter(str.strip, lines):
            print(
                gap + dictionary.translate(line, style=style, markup=markup, field=field).explain(),
                flush=True,
            )
            gap = "\n"
    if not gap:
        raise InputError("there is no text to explain")


def _text_or_files(
    arguments: list[str], files: list[Path], has_output: bool
) -> tuple[str | None, list[Path]]:
    texts = [each for each in arguments if not batches.names_a_file(each, has_output)]
    if not texts:
        return None, [*files, *map(Path, arguments)]
    if files:
        raise InputError("give either a text or --file, not both")
    if len(arguments) > 1:
        raise InputError(f"{texts[0][:60]!r} is no file; put a text of several words in quotes")
    return texts[0], []


def _print(translation: "Translation", as_json: bool) -> None:
    if as_json:
        fields = (
            "source",
            "text",
            "unknown_words",
            "unparsed",
            "doubts",
            "other_language",
            "field",
            "confidence",
        )
        print_json({name: getattr(translation, name) for name in fields})
    else:
        print(translation.text)


class _Doubts:
    """The words to warn of once, after all the output."""

    def __init__(self, pair: LanguagePair, new_words: Path | None) -> None:
        self._pair, self._new_words = pair, new_words
        self._with_guesses: list[Translation] = []
        self._languages: Counter[str] = Counter()
        self._doubted: Counter[str] = Counter()
        self._losses: list[str] = []
        self._unknown: Counter[str] = Counter()
        self._unparsed: Counter[str] = Counter()

    def note(self, translations: Iterable["Translation"]) -> None:
        for translation in translations:
            self._unknown.update(translation.unknown_words)
            self._unparsed.update(translation.unparsed)
            self._doubted.update(doubt for doubt in translation.doubts if " " not in doubt)
            self._losses += (
                f"{doubt}, in: {translation.source[:60].strip()!r}"
                for doubt in translation.doubts
                if " " in doubt
            )
            self._languages.update(filter(None, [translation.other_language]))
            if self._new_words and translation.guesses:
                self._with_guesses.append(translation)

    def report(self, words: bool) -> None:
        from yakugo.api.new_words import add_new_words
        from yakugo.languages import NAMES

        for language, count in self._languages.items():
            lines = "1 line" if count == 1 else f"{count:,} lines"
            source = NAMES[self._pair.source]
            warn(f"{lines} left untranslated: it seems to be {language}, not {source}; see --pair")
        if self._new_words:
            count = add_new_words(self._new_words, self._pair, self._with_guesses)
            warn(f"new words added to {self._new_words}: {count:,}; fill them in, then import it")
        if words:
            self._report_words()

    def _report_words(self) -> None:
        for loss in self._losses[:_LOSSES_NAMED]:
            warn(loss)
        if len(self._losses) > _LOSSES_NAMED:
            warn(f"{len(self._losses) - _LOSSES_NAMED:,} more; see --json, or the file's notes")
        for label, words in (
            ("unknown, and kept as they are", self._unknown),
            ("not fitted into their sentences", self._unparsed),
            ("that may or may not be split verbs", self._doubted),
        ):
            if words:
                named = ", ".join(word for word, _ in words.most_common(_WORDS_NAMED))
                rest = len(words) - _WORDS_NAMED
                warn(f"words {label}: {named}" + (f" and {rest:,} more" if rest > 0 else ""))
