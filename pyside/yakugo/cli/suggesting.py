"""`terms` and `patterns`: what a corpus suggests, in forms that `import` takes back."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from yakugo.cli import options
from yakugo.cli.console import counted, print_json, progress, warn
from yakugo.pairs import DEFAULT_PAIR, LanguagePair


def terms(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE]...",
            help="Sentence pairs, or text in the source language. Without it, the learned pairs.",
        ),
    ] = None,
    source_file: options.SourceFile = None,
    target_file: options.TargetFile = None,
    top: Annotated[int, typer.Option(min=1, metavar="N", help="How many terms to list.")] = 100,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write a glossary: .csv, .xlsx, .tbx."),
    ] = None,
    json: options.Json = False,
    encoding: options.Encoding = None,
    format: options.Format = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Extract a corpus's technical terms, with candidate translations."""
    from yakugo.formats import GlossaryEntry, write_glossary
    from yakugo.formats.records import listed_spellings

    named = options.pair_files(files, source_file, target_file)
    dictionary = options.open_dictionary(folder, pair, no_system)
    with progress() as show:
        found = dictionary.terms(*named, encoding=encoding, format=format, progress=show)[:top]
    if not found:
        warn("no term stands out: a term must be in two sentences or more")
    if output:
        entries = [
            GlossaryEntry(t.term, best, "noun", (), t.count, spellings=t.spellings.get(best, ()))
            for t in found
            for best in [t.translations[0][0] if t.translations else ""]
        ]
        is_varied = any(entry.spellings for entry in entries)
        write_glossary(entries, output, LanguagePair.named(pair), with_spellings=is_varied)
        print(f"Wrote {counted(len(found), 'term')} to {output}")
        return
    for term in found:
        if json:
            print_json(asdict(term))
        else:
            best, *others = [text for text, _ in term.translations] or [""]
            also = f"\tor {', '.join(others)}" if others else ""
            if best in term.spellings:
                also += f"\tspelled {listed_spellings(term.spellings[best])}"
            print(f"{term.term}\t{best}\t{counted(term.count, 'sentence')}{also}")


def patterns(
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write a .patterns file.")
    ] = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Suggest patterns with slots from the learned pairs, to edit and import."""
    from yakugo.formats import replace_file

    with progress() as show:
        found = options.open_dictionary(folder, pair, no_system).patterns(progress=show)
    if not found:
        warn("no pattern would translate the learned pairs better")
    text = "".join(f"{pattern}\n" for pattern in found)
    if output:
        with replace_file(output) as stream:
            stream.write(text.encode())
        print(f"Wrote {counted(len(found), 'pattern')} to {output}")
    else:
        print(text, end="")
