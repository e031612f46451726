"""`merge`."""

from pathlib import Path
from typing import Annotated

import typer

from yakugo.cli import batches, options
from yakugo.cli.console import counted, warn
from yakugo.errors import InputError
from yakugo.pairs import DEFAULT_PAIR


def merge(
    original: Annotated[
        Path, typer.Argument(metavar="ORIGINAL", help="The document, or a folder of them.")
    ],
    xliff: Annotated[
        Path, typer.Argument(metavar="XLIFF", help="What `translate` made of it, once edited.")
    ],
    output: options.Output = None,
    encoding: options.Encoding = None,
    format: options.Format = None,
    pair: options.Pair = DEFAULT_PAIR,
) -> None:
    """Write the finished document from its original and its edited XLIFF."""
    dictionary = options.open_dictionary(None, pair, True)

    def run(file: Path, edited: Path, to: Path | str) -> str:
        done = dictionary.merge_file(file, edited, to, encoding=encoding, format=format)
        for warning in done.warnings:
            warn(warning)
        return (
            f"{done.segments - done.untranslated:,} of {counted(done.segments, 'segment')} merged"
        )

    if not original.is_dir():
        batches.check_not_to_terminal(original, output)
        run(original, xliff, output or "-")
        return
    if not xliff.is_dir():
        raise InputError(
            f"{original} is a folder, so {xliff} must be the folder of its XLIFF files"
        )
    jobs = [
        job
        for job in batches.jobs_for([original], output)
        if xliff.resolve() not in job.file.resolve().parents or original.samefile(xliff)
        if not batches.is_bilingual(job.file)
    ]

    def run_job(job: batches.Job) -> str:
        name = str(job.file.relative_to(original)).removesuffix(".gz")
        return run(job.file, xliff / f"{name}.xlf", job.output)

    batches.end_batch(jobs, batches.run_jobs(jobs, run_job))
