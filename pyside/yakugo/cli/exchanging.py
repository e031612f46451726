"""`import`, `export` and `parent`: what a dictionary takes from others, and gives them."""

from pathlib import Path
from typing import Annotated

import typer

from yakugo.cli import options
from yakugo.cli.console import counted, warn
from yakugo.errors import InputError
from yakugo.pairs import DEFAULT_PAIR


def import_files(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...",
            help="A glossary (TBX, MultiTerm XML, CSV, TSV, xlsx), a wordnet (.tab), patterns"
            " (.patterns) or rules (.pl).",
        ),
    ],
    encoding: options.Encoding = None,
    format: options.Format = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Add your own entries, which take effect at once."""
    dictionary = options.open_dictionary(folder, pair, no_system)
    for file in files:
        done = dictionary.import_file(file, encoding=encoding, format=format)
        for warning in done.warnings:
            warn(warning)
        verb = "Imported" if done.is_new else "Already had"
        print(f"{verb} {counted(done.count, done.noun)} of {file}, in {done.path}")


def export(
    file: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FILE]",
            help="The rules as .tbx, .csv, .xlsx or .pl, or the pairs as .tmx."
            " Without it, standard output.",
        ),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="The same as FILE.")
    ] = None,
    format: Annotated[
        str | None,
        typer.Option(
            "--format", metavar="tbx|csv|xlsx|prolog|tmx", help="If the name does not tell."
        ),
    ] = None,
    with_system: Annotated[
        bool, typer.Option("--with-system", help="Include the system dictionary's rules.")
    ] = False,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Write the dictionary or its pairs for other tools."""
    if file and output:
        raise InputError("name the file once")
    path = file or output or Path("-")
    dictionary = options.open_for_reading(folder, pair, no_system)
    count = dictionary.export(path, format=format, system=with_system)
    if str(path) != "-":
        print(f"Wrote {counted(count, 'record')} to {path}")


def parent(
    path: Annotated[
        Path | None,
        typer.Argument(metavar="[DIR]", help="The dictionary to inherit from."),
    ] = None,
    none: Annotated[bool, typer.Option("--none", help="Inherit from no dictionary.")] = False,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Show or set the dictionary that this one inherits from."""
    if path and none:
        raise InputError("give either a folder or --none, not both")
    dictionary = options.open_dictionary(folder, pair, no_system)
    if path or none:
        dictionary.parent = path
    print(f"{dictionary.path} inherits from {dictionary.parent or 'no other dictionary'}")
