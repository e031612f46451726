"""`review`: the doubtful entries, and the verdicts on them."""

import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from yakugo.cli import options
from yakugo.cli.console import counted, print_json, progress, warn
from yakugo.cli.lines import checked
from yakugo.errors import InputError
from yakugo.pairs import DEFAULT_PAIR

if TYPE_CHECKING:
    from yakugo.api import Dictionary


def review(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WORD]...", help="Only these words, with all of their entries."),
    ] = None,
    top: Annotated[int, typer.Option(min=1, metavar="N", help="How many entries to list.")] = 100,
    export: Annotated[
        Path | None,
        typer.Option("--export", metavar="FILE", help="Write a sheet to fill in: .xlsx or .csv."),
    ] = None,
    sheet: Annotated[
        Path | None,
        typer.Option("--import", metavar="FILE", help="Store the verdicts of a filled-in sheet."),
    ] = None,
    verdicts: Annotated[
        bool, typer.Option("--verdicts", help="List the verdicts given so far.")
    ] = False,
    undo: Annotated[bool, typer.Option("--undo", help="Take back the verdicts on WORD.")] = False,
    json: options.Json = False,
    encoding: options.Encoding = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Accept, reject or replace learned entries, the doubtful first."""
    words = [checked(word) for word in words or ()]
    modes = {"--export": export, "--import": sheet, "--verdicts": verdicts, "--undo": undo}
    if len(given := [flag for flag, value in modes.items() if value]) > 1:
        raise InputError(f"give either {given[0]} or {given[1]}, not both")
    if sheet and words:
        raise InputError("--import reads the whole sheet, and takes no word")
    dictionary = options.open_for_reading(folder, pair, no_system)
    if export:
        count = dictionary.export_review(export, *words, top=top)
        print(f"Wrote {counted(count, 'row')} to {export}")
        warn("under Verdict write accept or reject, or fill in Replacement; then use --import")
    elif sheet:
        _import(dictionary, sheet, encoding)
    elif verdicts:
        _list_verdicts(dictionary, words, json)
    elif undo:
        _undo(dictionary, words)
    else:
        _list_entries(dictionary, words, top, json)


def _list_entries(dictionary: "Dictionary", words: list[str], top: int, json: bool) -> None:
    from yakugo.cli.interview import entry_text, interview

    entries = dictionary.review(*words, top=top + 1)
    entries, more = entries[:top], entries[top:]
    if not entries:
        which = f"entry for {', '.join(words)}" if words else "doubtful entry"
        warn(f"{dictionary.path} has no learned {which} that awaits a verdict")
    elif json:
        for entry in entries:
            print_json(asdict(entry))
    elif sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
        interview(dictionary, entries)
    else:
        print("\n\n".join(map(entry_text, entries)))
    if more:
        warn(f"there are more than these {top:,}; --top lists them")


def _import(dictionary: "Dictionary", sheet: Path, encoding: str | None) -> None:
    with progress() as show:
        done = dictionary.import_review(sheet, encoding=encoding, progress=show)
    for warning in done.warnings:
        warn(warning)
    if not done.count:
        raise InputError(f"{sheet} has no verdict; under Verdict write accept or reject")
    verb = "Imported" if done.is_new else "Already had"
    print(f"{verb} {counted(done.count, done.noun)} of {sheet}, in {done.path}")


def _list_verdicts(dictionary: "Dictionary", words: list[str], json: bool) -> None:
    from yakugo.api.vetting import names
    from yakugo.cli.interview import verdict_text

    for verdict in dictionary.verdicts():
        if not words or any(names(word, verdict.word) for word in words):
            if json:
                print_json(asdict(verdict))
            else:
                print(verdict_text(verdict))


def _undo(dictionary: "Dictionary", words: list[str]) -> None:
    from yakugo.cli.interview import verdict_text

    if not words:
        raise InputError("--undo needs a word; --verdicts lists those that have a verdict")
    verdicts = dictionary.verdicts()
    if unjudged := [word for word in words if all(word != each.word for each in verdicts)]:
        raise InputError(f"there is no verdict on {unjudged[0]!r}; --verdicts lists them all")
    for verdict in (each for each in verdicts if each.word in words):
        with progress() as show:
            dictionary.judge(verdict.word, verdict.pos, verdict.translation, None, progress=show)
        print(f"Took back: {verdict_text(verdict)}")
