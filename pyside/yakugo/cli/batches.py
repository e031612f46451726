"""Telling a text from the names of files, and where each of several files is to be written."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import typer

from yakugo.cli.console import counted, warn
from yakugo.errors import InputError

_NAMED = 5


class Job(NamedTuple):
    file: Path
    output: Path


def names_a_file(text: str, has_output: bool) -> bool:
    """Say whether an argument is a file's or a folder's name, as in `yakugo translate guide.md`."""
    if "://" in text or "\n" in text or not text.strip():
        return False
    try:
        if Path(text).exists() and (has_output or (text.endswith("/") and text != "/")):
            return True
        if "." not in text.rstrip("."):
            return False
        from yakugo.formats.document_kinds import MODULES, STRUCTURED, format_by_name

        # Better to say that a file is not there than to give its name back as its translation.
        # A language without spaces may end a sentence with a name, as in 設定はapp.json.
        format = format_by_name(text)
        is_name = " " not in text and (text.isascii() or format not in STRUCTURED)
        return ((is_name or has_output) and format in MODULES) or bool(
            format and Path(text).is_file()
        )
    except (OSError, ValueError):  # too long for a name
        return False


def is_batch(paths: Sequence[Path], output: str | None) -> bool:
    is_folder = output and (output.endswith("/") or Path(output).is_dir())
    return len(paths) > 1 or paths[0].is_dir() or bool(is_folder)


def jobs_for(paths: Sequence[Path], folder: str | None, suffix: str = "") -> list[Job]:
    """Give each file its place in a folder. A folder's files keep their places."""
    if not folder or folder == "-" or (output := Path(folder)).is_file():
        raise InputError("for several files or a folder, name a folder to write to with -o")
    jobs: dict[Path, Path] = {}
    for path in paths:
        if not path.exists():
            raise InputError(f"cannot read {path}: No such file or directory")
        for file in documents_in(path, output) if path.is_dir() else [path]:
            name = file.relative_to(path if path.is_dir() else path.parent)
            target = output / f"{str(name).removesuffix('.gz')}{suffix * (not is_bilingual(file))}"
            if (other := jobs.setdefault(target, file)) != file:
                raise InputError(f"{other} and {file} would both be written to {target}")
    inputs = {file.resolve() for file in jobs.values()}
    if lost := next((target for target in jobs if target.resolve() in inputs), None):
        raise InputError(f"{lost} would be lost; name another folder to write to")
    if not jobs:
        raise InputError(f"{paths[0]} has no file that Yakugo translates")
    return [Job(file, target) for target, file in jobs.items()]


def documents_in(folder: Path, output: Path | None = None) -> Iterator[Path]:
    """Yield the files of known formats at any depth, but for hidden ones and earlier results."""
    from yakugo.formats.document_kinds import MODULES, format_by_name

    others, written = [], output and output.resolve()
    for root, folders, names in os.walk(folder):
        folders[:] = sorted(
            n for n in folders if n[0] != "." and Path(root, n).resolve() != written
        )
        for name in sorted(names):
            if not name.startswith((".", "~$")):  # The second is Word's lock on an open file.
                path = Path(root, name)
                if format_by_name(name) in MODULES and path.is_file():
                    yield path
                else:
                    others.append(str(path.relative_to(folder)))
    if others:
        named = ", ".join(others[:_NAMED]) + ", ..." * (len(others) > _NAMED)
        warn(f"{folder}: left out {counted(len(others), 'file')} of other formats: {named}")


def run_jobs(jobs: Sequence[Job], run: Callable[[Job], str]) -> int:
    """Run each, and say what it gave. One that is refused stops no other. Return how many were."""
    refused = 0
    for number, job in enumerate(jobs, 1):
        job.output.parent.mkdir(parents=True, exist_ok=True)
        try:
            print(f"[{number}/{len(jobs)}] {job.output}: {run(job)}", file=sys.stderr, flush=True)
        except InputError as error:
            warn(str(error))
            refused += 1
    return refused


def end_batch(jobs: Sequence[Job], refused: int) -> None:
    if refused:
        warn(f"{refused:,} of {counted(len(jobs), 'file')} could not be written")
        raise typer.Exit(1)


def check_not_to_terminal(file: Path, output: str | None) -> None:
    from yakugo.formats.document_kinds import format_by_name

    if not output and format_by_name(file) == "docx" and sys.stdout.isatty():
        raise InputError(f"{file} is a Word document; name the file to write with -o")


def is_bilingual(file: Path) -> bool:
    from yakugo.formats.document_kinds import format_by_name

    return format_by_name(file) in ("po", "xliff")
