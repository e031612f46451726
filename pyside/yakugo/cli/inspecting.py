"""`rules` and `repl`."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from yakugo.cli import options
from yakugo.cli.console import warn
from yakugo.cli.lines import checked
from yakugo.errors import InputError
from yakugo.pairs import DEFAULT_PAIR, LanguagePair

_EXAMPLES_COMPARED = 50


def rules(
    word: Annotated[
        str | None,
        typer.Argument(
            metavar="[WORD]",
            help="A word, a phrase or a translation. Without it, all your own words.",
        ),
    ] = None,
    prolog: Annotated[bool, typer.Option("--prolog", help="Print the clauses.")] = False,
    everything: Annotated[
        bool, typer.Option("--all", help="Show every translation, phrase and condition.")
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
    from yakugo.api import entries, entry_text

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
    language = LanguagePair.named(pair).source
    lines: Iterable[str]
    if prolog:
        lines = entries.as_clauses(found)
    elif everything:
        lines = entry_text.in_full(found, language)
    elif word is None:
        lines = entries.as_index(found, language)
    else:
        examples = partial(dictionary.examples, most=_EXAMPLES_COMPARED)
        lines = entry_text.in_brief(found, language, examples)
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
