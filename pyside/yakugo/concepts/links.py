"""Read the `parent: child, child` lines of the ontology and of users' concept files."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from yakugo.errors import InputError

SYNSET_NAME = re.compile(r"\S+\.n\.\d+")

_PARENT = re.compile(r'\s*([^:,"<>#]+?)\s*:')
_CHILD = re.compile(
    r"""\s* (?: "(?P<word>[^"]+)" | <(?P<concept>[^:,"<>#]+)> | (?P<either>[^:,"<>#]+) )
        \s* (?: , | (?=\#) | $ )""",
    re.VERBOSE,
)
_REST = re.compile(r"\s*(?:#\s*(.*))?")
# Japanese keyboards give these for the colon and the comma.
_PUNCTUATION = str.maketrans("：，、", ":,,")


class Child(NamedTuple):
    """A name after the colon. It is a `word` in "quotes" and a `concept` in <angle brackets>."""

    name: str
    reading: Literal["word", "concept", "either"]


class Line(NamedTuple):
    """One parent with its children. `where` is the file and line, for messages."""

    parent: str
    children: tuple[Child, ...]
    comment: str
    where: str


def read_text(path: Path) -> str:
    """Return a concept file's text, which is UTF-8, or UTF-16 with a byte order mark."""
    try:
        data = path.read_bytes()
        wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return data.decode("utf-16" if wide else "utf-8-sig")
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError as error:
        number = len((error.object[: error.start] + b".").splitlines())
        raise InputError(f"{path}:{number}: not UTF-8; save the file as UTF-8") from None


def parse(text: str, source: str) -> Iterator[Line]:
    """Yield the lines that say something.

    >>> [child.name for line in parse("pet: cat, guinea pig", "pets") for child in line.children]
    ['cat', 'guinea pig']
    """
    for number, line in enumerate(re.split(r"\r\n|\r|\n", text), start=1):
        if not _REST.fullmatch(line):
            yield _line(line if line.isascii() else _plain(line), f"{source}:{number}")


def _plain(line: str) -> str:
    pieces = line.split('"')
    pieces[::2] = [unquoted.translate(_PUNCTUATION) for unquoted in pieces[::2]]
    return '"'.join(pieces)


def _line(text: str, where: str) -> Line:
    parent = _PARENT.match(text)
    if not parent or parent[1].isspace():
        raise InputError(f"{where}: expected `parent: child, child, ...`")
    children = []
    at = parent.end()
    while not (rest := _REST.fullmatch(text, at)):
        child = _CHILD.match(text, at)
        name = " ".join(child[child.lastindex or 0].split()) if child else ""
        if not child or not name:
            raise InputError(f"{where}: expected a word or concept at {text[at:].strip()[:30]!r}")
        children.append(
            Child(name, "word" if child["word"] else "concept" if child["concept"] else "either")
        )
        at = child.end()
    return Line(" ".join(parent[1].split()), tuple(children), rest[1] or "", where)
