"""The list of commands."""

import sys
from typing import Annotated

import typer

from yakugo.cli import (
    analysing,
    describing,
    exchanging,
    inspecting,
    judging,
    learning,
    merging,
    reviewing,
    serving,
    suggesting,
    translating,
)

app = typer.Typer(
    name="yakugo",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,  # Rich would double the time that --help takes.
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

app.command()(learning.learn)
app.command()(translating.translate)
app.command()(merging.merge)
app.command()(translating.explain)
app.command()(inspecting.rules)
app.command()(judging.review)
app.command()(inspecting.repl)
app.command()(analysing.analyse)
app.command()(serving.serve)
app.command()(reviewing.evaluate)
app.command()(reviewing.check)
app.command("import")(exchanging.import_files)
app.command()(exchanging.export)
app.command()(learning.forget)
app.command()(exchanging.parent)
app.command()(describing.info)
app.command()(suggesting.terms)
app.command()(suggesting.patterns)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"yakugo {version('yakugo')}")
        raise typer.Exit


@app.callback()
def _yakugo(
    _version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version and exit.")
    ] = False,
) -> None:
    """Learn a readable translation dictionary from sentence pairs, and translate with it."""


def run() -> int:
    """Run the command named by the arguments, and return its exit status."""
    try:
        app(sys.argv[1:], prog_name="yakugo")
    except SystemExit as ending:
        # Typer turns these two into exits, but a shell should see the signal.
        cause = ending.__context__
        while cause and not isinstance(cause, KeyboardInterrupt | BrokenPipeError):
            cause = cause.__context__
        if cause:
            raise cause from None
        return ending.code if isinstance(ending.code, int) else 1
    return 0
