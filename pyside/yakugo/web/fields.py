"""Checking what people type into forms."""

import re
from pathlib import PurePosixPath
from urllib.parse import urlsplit

from yakugo.errors import InputError
from yakugo.web import limits

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_SUFFIXES = re.compile(r"(?:\.[A-Za-z0-9]{1,9})?(?:\.gz)?$")


def text_of(given: str, what: str, longest: int, *, required: bool = True) -> str:
    """Return a text without control characters, or refuse one that is empty or too long."""
    text = _CONTROL.sub("", given).strip()
    if required and not text:
        raise InputError(f"{what} is empty")
    if len(text) > longest:
        raise InputError(f"{what} has {len(text):,} characters; the most is {longest:,}")
    return text


def line_of(
    given: str, what: str, longest: int = limits.LINE_CHARACTERS, *, required: bool = True
) -> str:
    return text_of(" ".join(given.split()), what, longest, required=required)


def url_of(given: str) -> str:
    """Return an http or https address. The site only ever shows it."""
    url = line_of(given, "the address", 2000)
    try:
        parts = urlsplit(url)
    except ValueError:
        parts = urlsplit("")
    if parts.scheme not in ("http", "https") or not parts.hostname or " " in url:
        raise InputError("the address must begin with http:// or https://, and have no space")
    return url


def file_name(given: str | None) -> tuple[str, str]:
    """Return an uploaded file's name for display, and its suffixes, which alone are safe in a path.

    >>> file_name("../memory 1.tmx.gz")
    ('memory 1.tmx.gz', '.tmx.gz')
    """
    name = PurePosixPath((given or "").replace("\\", "/")).name
    if not (name := _CONTROL.sub("", " ".join(name.split()))[-100:]):
        raise InputError("choose a file first")
    suffixes = _SUFFIXES.search(name)
    return name, suffixes[0].lower() if suffixes else ""
