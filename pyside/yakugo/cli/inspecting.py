"""`rules` and `repl`."""

from pathlib import Path
from typing import Annotated

import typer

from yakugo.cli import options
from yakugo.cli.console import warn
from yakugo.cli.lines import checked
from yakugo.errors import InputError
from yakugo.pairs import DEFAULT_PAIR


def rules(
    word: Annotated[
        str | None,
        typer.Argument(
            metavar="[WORD]", help="A word or a translation. Without it, all your own words."
        ),
    ] = None,
    prolog: Annotated[bool, typer.Option("--prolog", help="Print the clauses.")] = False,
    everything: Annotated[
        bool, typer.Option("--all", help="Show the rarer translations and conditions too.")
    ] = False,
    graph: Annotated[
        Path | None,
        typer.Option(metavar="FILE.svg", help="Draw the concepts that the word's rules use."),
    ] = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Show a word's rules as a dictionary entry, or as Prolog."""
    from yakugo.api import entries

    if graph and word is None:
        raise InputError("--graph needs a word")
    dictionary = options.open_for_reading(folder, pair, no_system)
    if word is None:
        found = dictionary.rules()
        if not found:
            warn(f"{dictionary.path} has no rules of its own yet; name a word, or run `learn`")
    else:
        found = dictionary.search(checked(word))
        if not found:
            raise InputError(f"no rule for {word!r}; `explain` shows how it is translated")
    if prolog:
        lines = entries.as_clauses(found)
    elif word is None and not everything:
        lines = entries.as_index(found)
    else:
        lines = entries.as_entries(found, everything)
    for line in lines:
        print(line)
    if graph:
        from yakugo.formats import replace_file

        with replace_file(graph) as stream:
            stream.write(dictionary.draw(found).encode())


def repl(
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Query the dictionary at SWI-Prolog's toplevel, typed or piped."""
    from yakugo.api.repl import run_repl

    dictionary = options.open_for_reading(folder, pair, no_system)
    raise typer.Exit(run_repl(dictionary.path, pair, not no_system))
