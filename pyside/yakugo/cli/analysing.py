"""`analyse`."""

import sys
from typing import Annotated

import typer

from yakugo.cli import options
from yakugo.cli.console import print_json, warn
from yakugo.cli.lines import batches_of_lines
from yakugo.cli.translating import Text
from yakugo.languages import LANGUAGES
from yakugo.locations import default_dictionary
from yakugo.pairs import DEFAULT_PAIR, LanguagePair


def analyse(
    text: Text = None,
    lang: Annotated[
        str | None,
        typer.Option(
            metavar="|".join(LANGUAGES), help="The text's language.  [default: the pair's source]"
        ),
    ] = None,
    json: options.Json = False,
    lattice: Annotated[
        bool, typer.Option("--lattice", help="Draw the rival readings of each Mongolian word.")
    ] = False,
    encoding: options.Encoding = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Show the case frames of a text."""
    from yakugo.api.analyses import analyses_of
    from yakugo.api.workbench import taught_analyser
    from yakugo.formats.languages import other_language

    language = lang or LanguagePair.named(pair).source
    analyses_of([], language)  # An unknown language is named before any input is read.
    taught = taught_analyser(folder or default_dictionary(), language)
    for lines in batches_of_lines(text, language, encoding):
        for analysis in analyses_of(lines, language, taught):
            if other := other_language(analysis.text, language):
                warn(f"this seems to be {other}: {analysis.text[:40]}")
            if json:
                print_json(analysis.record())
            else:
                print(analysis.lattice() if lattice else analysis)
        sys.stdout.flush()
