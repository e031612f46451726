"""`evaluate` and `check`."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from yakugo.cli import options
from yakugo.cli.console import counted, piped_input, print_json, progress, warn
from yakugo.errors import InputError
from yakugo.languages import DEFAULT_STYLE
from yakugo.pairs import DEFAULT_PAIR

if TYPE_CHECKING:
    from yakugo.api.findings import Finding
    from yakugo.api.review import Review
    from yakugo.api.spellings import Inconsistency

_UNKNOWN_WORDS_SHOWN = 20
_FOUND_SOMETHING = 3


def evaluate(
    files: options.PairFiles = None,
    source_file: options.SourceFile = None,
    target_file: options.TargetFile = None,
    style: options.Style = DEFAULT_STYLE,
    json: options.Json = False,
    encoding: options.Encoding = None,
    format: options.Format = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Score on test pairs: chrF, coverage and unknown words."""
    named = options.pair_files(files, source_file, target_file) or piped_input()
    dictionary = options.open_for_reading(folder, pair, no_system)
    with progress() as show:
        scores = dictionary.evaluate(
            *named, style=style, encoding=encoding, format=format, progress=show
        )
    for warning in scores.warnings:
        warn(warning)
    if json:
        print_json(asdict(scores))
        return
    print(f"Pairs     {scores.pairs:,}")
    print(f"chrF      {scores.chrf:.1f}")
    print(f"Coverage  {scores.coverage:.1%} of {counted(scores.words, 'word')}")
    if unknown := scores.unknown_words[:_UNKNOWN_WORDS_SHOWN]:
        print("Unknown   " + ", ".join(f"{word} ({count})" for word, count in unknown))


def check(
    files: options.PairFiles = None,
    source_file: options.SourceFile = None,
    target_file: options.TargetFile = None,
    json: options.Json = False,
    strict: bool = typer.Option(
        False,
        "--strict",
        help=f"Exit with status {_FOUND_SOMETHING} for a listed pair, or a spelling not yours.",
    ),
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write the report as a web page.")
    ] = None,
    encoding: options.Encoding = None,
    format: options.Format = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """List the translations that break a term or a rule, or have lost a code, number or negation.

    Then list the words that are spelled in more than one way.
    """
    from yakugo.formats import replace_file

    named = options.pair_files(files, source_file, target_file) or piped_input()
    # In `check --html a.tmx b.tmx`, the first was hardly meant to be overwritten.
    if html and html.is_file() and html.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{html} would be overwritten; name the report, as in --html report.html")
    dictionary = options.open_for_reading(folder, pair, no_system)
    with progress() as show:
        review = dictionary.check(*named, encoding=encoding, format=format, progress=show)
    for warning in review.warnings:
        warn(warning)
    if html:
        with replace_file(html) as stream:
            stream.write(review.html().encode())
    if str(html) != "-":
        _print_review(review, json)
        if html and not json:
            print(f"Wrote the report to {html}")
    # A majority is no rule, so only the user's own spelling can fail a delivery.
    if strict and (review.findings or any(word.is_own for word in review.spellings)):
        raise typer.Exit(_FOUND_SOMETHING)


def _print_review(review: "Review", json: bool) -> None:
    found: list[Finding | Inconsistency] = [*review.findings, *review.spellings]
    for each in found:
        if json:
            print_json(each.record())
        else:
            print(each, end="\n\n")
    if not json:
        listed = len({(finding.file, finding.line, finding.source) for finding in review.findings})
        print(f"Checked {counted(review.pairs, 'pair')}: {listed:,} to look at.")
        if review.spellings:
            print(f"Spelled inconsistently: {counted(len(review.spellings), 'word')}.")
