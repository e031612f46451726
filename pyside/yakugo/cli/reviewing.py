"""`evaluate` and `check`."""

from dataclasses import asdict

import typer

from yakugo.cli import options
from yakugo.cli.console import counted, piped_input, print_json, progress, warn
from yakugo.languages import DEFAULT_STYLE
from yakugo.pairs import DEFAULT_PAIR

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
    encoding: options.Encoding = None,
    format: options.Format = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """List the translations that go against a rule, or have lost a code, number or negation.

    Then list the words that are spelled in more than one way.
    """
    named = options.pair_files(files, source_file, target_file) or piped_input()
    dictionary = options.open_for_reading(folder, pair, no_system)
    with progress() as show:
        review = dictionary.check(*named, encoding=encoding, format=format, progress=show)
    for warning in review.warnings:
        warn(warning)
    for finding in review.findings:
        if json:
            print_json(finding.record())
        else:
            print(finding, end="\n\n")
    for word in review.spellings:
        if json:
            print_json(word.record())
        else:
            print(word, end="\n\n")
    if not json:
        listed = len({(finding.file, finding.line, finding.source) for finding in review.findings})
        print(f"Checked {counted(review.pairs, 'pair')}: {listed:,} to look at.")
        if review.spellings:
            print(f"Spelled inconsistently: {counted(len(review.spellings), 'word')}.")
    # A majority is no rule, so only the user's own spelling can fail a delivery.
    if strict and (review.findings or any(word.is_own for word in review.spellings)):
        raise typer.Exit(_FOUND_SOMETHING)
