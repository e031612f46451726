"""Telling a file's format: by its content where that is plain, else by its name."""

import re
from collections.abc import Collection
from pathlib import Path

from yakugo.errors import InputError
from yakugo.formats.inputs import ZIP, Input

_ALIASES = {
    **dict.fromkeys(("xlf", "sdlxliff", "mqxliff", "mxliff"), "xliff"),
    **dict.fromkeys(("ndjson", "json"), "jsonl"),
    "pot": "po",
    "xlsm": "xlsx",
    "txt": "text",
}
_FORMAT_BY_ROOT = {
    "tmx": "tmx",
    "xliff": "xliff",
    "martif": "tbx",
    "tbx": "tbx",
    "mtf": "multiterm",
}
_XML_ROOT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->)*+<(?:!DOCTYPE\s+)?(?:\w+:)?([\w.-]+)", re.DOTALL
)
_SIGNATURES = {
    "po": re.compile(r'(?:#[^\r\n]*+|\s)*+(?:msgid|msgctxt|domain)\s*"'),
    "jsonl": re.compile(r'\{\s*"[^"\n]*"\s*:|\[\s*(?:[\[{]\s*"|"[^\t\n]*\]\s*(?:\n|$))'),
    "wordnet": re.compile(r"(?:#[^\r\n]*+|\s)*+\d{8}-[nvars]\t(?:\w+:)?(?:lemma|def|exe)"),
    "synsets": re.compile(r"(?:#[^\r\n]*+|\s)*+[^\t\n]{1,200}\t\d{8}-[nvars]\t"),
}
_DESCRIPTIONS = {
    "tbx": "a TBX glossary",
    "multiterm": "a MultiTerm glossary",
    "wordnet": "a wordnet",
    "synsets": "a word list joined by synsets",
    "xml": "XML of an unknown kind",
    "xlsx": "a workbook or another zip archive",
}
_BY_SUFFIX = ("tmx", "xliff", "tbx", "po", "jsonl")


def format_named(name: str) -> str:
    name = name.lower().lstrip(".")
    return _ALIASES.get(name, name)


def detect_format(source: Input) -> str:
    """Return tmx, xliff, tbx, po, jsonl, xlsx, wordnet, synsets, xml, or else "text"."""
    if source.head.startswith(ZIP):
        return "xlsx"
    opening = source.opening()
    if root := _XML_ROOT.match(opening):
        if root[1].lower() in _FORMAT_BY_ROOT:
            return _FORMAT_BY_ROOT[root[1].lower()]
        if opening.startswith(("<?xml", "<!DOCTYPE")):
            return "xml"
    for name, signature in _SIGNATURES.items():
        if signature.match(opening):
            return name
    by_suffix = format_named(source.suffix)
    return by_suffix if by_suffix in _BY_SUFFIX else "text"


def format_of(path: Path | str, *, encoding: str | None = None) -> str:
    """Return a file's format, as `detect_format` does. It uses up the start of a pipe."""
    return detect_format(Input(path, encoding))


def choose_format(source: Input, stated: str | None, known: Collection[str], content: str) -> str:
    """Return the stated or detected format, which must be one of those that hold `content`."""
    name = format_named(stated) if stated else detect_format(source)
    if name not in known:
        problem = (
            f"unknown format {stated!r}"
            if stated
            else f"{source.name} is {_DESCRIPTIONS.get(name, name.upper())}"
        )
        raise InputError(f"{problem}; {content} can be {', '.join(known)}")
    return name
