"""`learn` and `forget`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from yakugo.cli import options
from yakugo.cli.console import counted, piped_input, progress, warn
from yakugo.cli.lines import checked
from yakugo.errors import InputError
from yakugo.pairs import DEFAULT_PAIR
from yakugo.rules import AUTO_FIELD

if TYPE_CHECKING:
    from yakugo.api import Report

_CHANGES_LISTED = 25

_Named = Path | tuple[Path, Path]

Source = Annotated[str | None, typer.Option(metavar="TEXT", help="One source sentence.")]
Target = Annotated[str | None, typer.Option(metavar="TEXT", help="Its translation.")]
Verbose = Annotated[bool, typer.Option("--verbose", "-v", help="List every rule that changed.")]


def learn(
    files: options.PairFiles = None,
    source: Source = None,
    target: Target = None,
    source_file: options.SourceFile = None,
    target_file: options.TargetFile = None,
    method: Annotated[
        str | None,
        typer.Option(
            metavar="weighted|lcs",
            help="How to generalise; lcs is the paper's update. The dictionary remembers it.",
        ),
    ] = None,
    rebuild: Annotated[
        bool, typer.Option("--rebuild", help="Induce every rule again from the stored pairs.")
    ] = False,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Work on this Dask cluster.")
    ] = None,
    field: Annotated[
        str,
        typer.Option(
            metavar="NAME", help="Mark the pairs, so that what they teach holds in this field only."
        ),
    ] = AUTO_FIELD,
    align: Annotated[
        bool,
        typer.Option(
            "--align", help="Align two text files' sentences; their lines need not agree."
        ),
    ] = False,
    verbose: Verbose = False,
    encoding: options.Encoding = None,
    format: options.Format = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Grow the dictionary from sentence pairs or translated documents, and say what changed."""
    named = _paired(options.pair_files(files, source_file, target_file), align)
    given = _one_pair(source, target, bool(named))
    dictionary = options.open_dictionary(folder, pair, no_system)
    with progress() as show:
        if given and not (method or rebuild or scheduler):
            report = dictionary.correct(*given[0], reach=True, field=field, progress=show)
        elif given or (rebuild and not named):
            report = dictionary.learn(
                given,
                method=method,
                rebuild=rebuild,
                scheduler=scheduler,
                field=field,
                progress=show,
            )
        else:
            report = dictionary.learn_files(
                *(named or piped_input()),
                encoding=encoding,
                format=format,
                method=method,
                rebuild=rebuild,
                scheduler=scheduler,
                field=field,
                align=align,
                progress=show,
            )
    known = f", {report.pairs_known:,} known already" if report.pairs_known else ""
    _print_report(f"Learned {counted(report.pairs_added, 'new pair')}{known}.", report, verbose)


def forget(
    files: options.PairFiles = None,
    source: Source = None,
    target: Target = None,
    source_file: options.SourceFile = None,
    target_file: options.TargetFile = None,
    verbose: Verbose = False,
    encoding: options.Encoding = None,
    format: options.Format = None,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Take back a pair or a file, as if it had never been learned."""
    named = _paired(options.pair_files(files, source_file, target_file), False)
    given = _one_pair(source, target, bool(named))
    dictionary = options.open_dictionary(folder, pair, no_system)
    with progress() as show:
        if given:
            report = dictionary.forget(given, progress=show)
        else:
            report = dictionary.forget_files(
                *(named or piped_input()), encoding=encoding, format=format, progress=show
            )
    _print_report(f"Forgot {counted(report.pairs_removed, 'pair')}.", report, verbose)


def _paired(named: list[_Named], align: bool) -> list[_Named]:
    """Two documents are an original and its translation, as in `learn guide.md guide.ja.md`."""
    from yakugo.api.feeds import is_document

    paths = [each for each in named if isinstance(each, Path)]
    if len(named) == len(paths) == 2 and (align or all(map(is_document, paths))):
        return [(paths[0], paths[1])]
    if align and len(named) == len(paths):
        raise InputError("--align is for a document and its translation")
    return named


def _one_pair(source: str | None, target: str | None, has_files: bool) -> list[tuple[str, str]]:
    if not options.both_or_neither(source=source, target=target):
        return []
    if has_files:
        raise InputError("give either files or --source and --target, not both")
    return [(checked(source or ""), checked(target or ""))]


def _print_report(headline: str, report: "Report", verbose: bool) -> None:
    for warning in report.warnings:
        warn(warning)
    changes = {"+": report.rules_added, "-": report.rules_removed, "~": report.rules_changed}
    added, removed, changed = map(len, changes.values())
    if report.reach:
        print(f"{headline}\n{report.reach.explain()}")
    elif added or removed or changed:
        print(f"{headline} Rules: {added:,} added, {changed:,} changed, {removed:,} removed.")
    else:
        print(f"{headline} No rule changed.")
    room = 0 if report.reach else _CHANGES_LISTED
    for sign, clauses in changes.items():
        if verbose or len(clauses) <= room:
            room -= len(clauses)
            for clause in clauses:
                print(f"  {sign} {clause}")
    pairs, rules = counted(report.total_pairs, "pair"), counted(report.total_rules, "learned rule")
    print(f"The dictionary has {pairs} and {rules}.")
