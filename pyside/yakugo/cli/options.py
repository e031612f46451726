"""The options that several commands share, and opening the dictionary that they name."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from yakugo.errors import InputError
from yakugo.pairs import PAIRS

if TYPE_CHECKING:
    from yakugo.api import Dictionary

DictionaryFolder = Annotated[
    Path | None,
    typer.Option(
        "--dict",
        metavar="DIR",
        help="The dictionary's folder.  [default: $YAKUGO_DICT, or your user data folder]",
    ),
]
Pair = Annotated[str, typer.Option("--pair", metavar="|".join(PAIRS), help="The languages.")]
NoSystem = Annotated[bool, typer.Option("--no-system", help="Leave out the system dictionary.")]
Style = Annotated[
    str,
    typer.Option(
        metavar="NAME", help="Japanese: plain or polite. Chinese: simplified or traditional."
    ),
]
Field = Annotated[
    str,
    typer.Option(
        metavar="NAME", help="The subject: auto, general, software, news, academic, or your own."
    ),
]
Markup = Annotated[
    str,
    typer.Option(
        metavar="auto|none|xml|html|markdown|rst", help="The text's markup, if it is misjudged."
    ),
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The input's encoding, if it is misjudged.")
]
Format = Annotated[
    str | None,
    typer.Option("--format", metavar="NAME", help="The file's format, if it is misjudged."),
]
Output = Annotated[
    str | None,
    typer.Option(
        "--output", "-o", metavar="FILE", help="The file to write, or for several, their folder."
    ),
]
PairFiles = Annotated[
    list[Path] | None,
    typer.Argument(
        metavar="[FILE]...",
        help="Sentence pairs: TSV, CSV, xlsx, JSON Lines, TMX, XLIFF, PO, any of them in .gz,"
        " or - for standard input.",
    ),
]
SourceFile = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="A document, a folder of them, or sentences one a line."),
]
TargetFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Its translation.")]


def open_dictionary(folder: Path | None, pair: str, no_system: bool) -> "Dictionary":
    from yakugo.api import Dictionary

    return Dictionary(folder, pair, system=not no_system)


def open_for_reading(folder: Path | None, pair: str, no_system: bool) -> "Dictionary":
    """Open a dictionary, with a warning if it was named but is not there: perhaps a typo."""
    from yakugo.cli.console import warn

    dictionary = open_dictionary(folder, pair, no_system)
    if folder and not dictionary.path.exists():
        warn(f"there is no dictionary at {folder} yet")
    return dictionary


def both_or_neither(**options: object) -> bool:
    """Say whether two options that go together are given."""
    given = [value is not None for value in options.values()]
    if any(given) and not all(given):
        names = (f"--{name.replace('_', '-')}" for name in options)
        raise InputError(f"{' and '.join(names)} go together")
    return all(given)


def pair_files(
    files: list[Path] | None, source_file: Path | None, target_file: Path | None
) -> list[Path | tuple[Path, Path]]:
    """Return the files of pairs that the arguments name."""
    named: list[Path | tuple[Path, Path]] = [*(files or ())]
    if both_or_neither(source_file=source_file, target_file=target_file):
        assert source_file and target_file
        is_folder = source_file.is_dir() and target_file.is_dir()
        named += _namesakes(source_file, target_file) if is_folder else [(source_file, target_file)]
    return named


def _namesakes(source: Path, target: Path) -> list[tuple[Path, Path]]:
    """Pair the documents that have the same place in two folders."""
    from yakugo.cli.batches import documents_in, is_bilingual
    from yakugo.cli.console import warn

    pairs = []
    for file in documents_in(source, target):
        translation = target / file.relative_to(source)
        if translation.is_file() and not is_bilingual(file):
            pairs.append((file, translation))
        else:
            warn(f"{file}: skipped, {'bilingual' if is_bilingual(file) else 'no translation'}")
    if not pairs:
        raise InputError(f"no document of {source} has a translation of the same name in {target}")
    return pairs
