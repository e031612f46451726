"""Listening for the site's requests."""

import ipaddress
import socket
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import uvicorn

from yakugo.errors import InputError, YakugoError
from yakugo.pairs import DEFAULT_PAIR
from yakugo.web.app import create_app
from yakugo.web.site import Site
from yakugo.web.store import TOP

_LONGEST_HEAD = 512 * 1024  # OmegaT sends its text in the address.


def run(root: Path, system: bool, host: str, port: int, names: Sequence[str]) -> None:
    """Serve until interrupted. The address is printed once requests can be made."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        raise InputError(f"cannot listen on {host}, port {port}: {error.strerror}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    address, port = listener.getsockname()[:2]
    is_local = ipaddress.ip_address(address).is_loopback
    hosts = {"localhost", "127.0.0.1", "::1", address, *map(str.lower, names)}
    site = Site(root, system)
    app = create_app(site, hosts if is_local or names else ())
    print(
        f"Serving {root} at http://{f'[{address}]' if ':' in address else address}:{port}/",
        flush=True,
    )
    if not site.store.row("SELECT 1 FROM users"):
        print("The first account that is made will own the top community.", file=sys.stderr)
    threading.Thread(target=_warm_up, args=(site,), daemon=True).start()
    settings = uvicorn.Config(
        app,
        log_level="warning",
        h11_max_incomplete_event_size=_LONGEST_HEAD,
        timeout_graceful_shutdown=5,
    )
    uvicorn.Server(settings).run([listener])


def _warm_up(site: Site) -> None:
    """Load the parser before the first visitor needs it. They will be told of any fault."""
    with suppress(YakugoError):
        site.translators.dictionary(TOP, DEFAULT_PAIR).translate("It is ready.")
