"""`serve`."""

from typing import Annotated

import typer

from yakugo.cli import options
from yakugo.locations import default_dictionary


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="Where to listen.")] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A name under which a proxy serves the site."),
    ] = None,
    folder: options.DictionaryFolder = None,
    no_system: options.NoSystem = False,
) -> None:
    """Start the community site and the HTTP API."""
    from yakugo.web.server import run

    root = (folder or default_dictionary()).expanduser().absolute()
    run(root, not no_system, host, port, allow_host or [])
