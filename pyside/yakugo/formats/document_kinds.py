"""Telling the format of a file to translate, so that no structured file is taken for prose."""

import re
from pathlib import Path

from yakugo.errors import InputError
from yakugo.formats.detection import detect_format, format_named
from yakugo.formats.inputs import ZIP, Input

#: The module of each format has `open_document`, and is imported on use.
MODULES = {
    "text": "plain",
    "po": "po",
    "xliff": "xliff_filling",
    "docx": "monolingual.docx",
    "html": "monolingual.html",
    "markdown": "monolingual.markdown",
    "srt": "monolingual.subtitles",
    "vtt": "monolingual.subtitles",
    "json": "monolingual.json_messages",
    "properties": "monolingual.properties",
}
STRUCTURED = tuple(name for name, module in MODULES.items() if module.startswith("monolingual"))
"""The formats in one language that are more than lines."""

_ALIASES = {
    **dict.fromkeys(("docm", "dotx", "dotm"), "docx"),
    **dict.fromkeys(("htm", "xhtml"), "html"),
    **dict.fromkeys(("md", "mdown", "mkd"), "markdown"),
    **dict.fromkeys(("json", "arb"), "json"),
    "webvtt": "vtt",
}
_AS_DOCX = "save it as .docx"
_EXTRACT = "extract its text as XLIFF or PO, with Okapi or Translate Toolkit, and translate that"
_OF_PAIRS = "`yakugo learn` and `yakugo import` read those"
_OTHER_FORMATS = {
    suffix: (what, way)
    for suffixes, what, way in (
        ("doc dot", "an old Word file", _AS_DOCX),
        ("odt ott fodt", "an OpenDocument text", _AS_DOCX),
        ("pages", "a Pages document", _AS_DOCX),
        ("rtf", "RTF", _AS_DOCX),
        (
            "pdf",
            "a PDF",
            "translate the file that it was made from, or open it in Word and " + _AS_DOCX,
        ),
        ("pptx ppt odp", "a presentation", _EXTRACT),
        ("xlsx xlsm xls ods", "a workbook", f"{_EXTRACT}; if it has pairs or terms, {_OF_PAIRS}"),
        ("csv tsv", "a table", f"{_EXTRACT}; if it has pairs or terms, {_OF_PAIRS}"),
        ("tmx", "a TMX memory", _OF_PAIRS),
        ("tbx multiterm", "a glossary", _OF_PAIRS),
        ("wordnet synsets", "a word list", _OF_PAIRS),
        ("jsonl ndjson", "JSON Lines", f"if it has pairs, {_OF_PAIRS}"),
        ("epub", "an EPUB book", "unzip it, and translate its folder of XHTML files"),
        ("zip", "a zip archive", "unpack it, and translate the folder"),
        ("idml", "an InDesign file", _EXTRACT),
        ("xml dita ditamap resx svg plist stringsdict", "XML of another kind", _EXTRACT),
        ("ts", "a Qt catalogue or TypeScript", _EXTRACT),
        ("yaml yml", "YAML", _EXTRACT),
        ("toml", "TOML", _EXTRACT),
        ("ini", "an INI file", _EXTRACT),
        ("strings xcstrings", "Apple's strings", "export it from Xcode as XLIFF"),
        ("ftl", "a Fluent file", _EXTRACT),
        ("jsonc json5", "JSON with comments", "convert it to plain JSON"),
        (
            "rst",
            "reStructuredText",
            "make PO files with Sphinx's gettext builder, and translate those",
        ),
        ("adoc asciidoc", "AsciiDoc", "make a PO file with po4a, and translate that"),
        ("tex", "LaTeX", "make a PO file with po4a, and translate that"),
        ("mdx", "MDX", "give --format markdown if it has little JSX"),
        ("ipynb", "a Jupyter notebook", "convert it to Markdown with Jupytext"),
        ("ass ssa ttml dfxp sbv", "subtitles of another kind", "convert it to SRT or WebVTT"),
        ("eml msg", "a mail message", "save its body as text or HTML"),
        ("mo", "a compiled gettext catalogue", "give its .po file"),
        (
            "py js jsx tsx java c cpp php rb css vue sh",
            "source code",
            "extract its messages with xgettext",
        ),
    )
    for suffix in suffixes.split()
}
_SIGNATURES = {
    name: re.compile(pattern, re.IGNORECASE)
    for name, pattern in {
        "html": r"(?:\s|<\?xml[^>]*>|<!--.{0,2000}?-->)*+<(?:!doctype\s+html|html[\s>])",
        "vtt": r"WEBVTT(?!\S)",
        "srt": r"(?:\d+\s+)?\d+:\d\d:\d\d[,.]\d+ *--> *\d",
        "rtf": r"\{\\rtf",
        "pdf": r"%PDF-",
        "ass": r"\[Script Info\]",
        "tex": r"(?:%[^\n]*+|\s)*+\\documentclass",
        "yaml": r"%YAML ",
        "ipynb": r'\{\s*"cells"\s*:\s*\[',
        "xml": r"<(?:resources|svg|root|TS|plist)[\s>]",
    }.items()
}
_IN_ARCHIVE = {
    b"opendocument.text": "odt",
    b"opendocument.presentation": "odp",
    b"opendocument.spreadsheet": "ods",
    b"application/epub": "epub",
    b"word/": "docx",
    b"ppt/": "pptx",
    b"xl/": "xlsx",
}


def document_format_named(name: str) -> str:
    name = name.lower().lstrip(".")
    return _ALIASES.get(name) or format_named(name)


def format_by_name(path: Path | str) -> str:
    """Return the format that a file's name shows, whether or not it can be translated.

    >>> [format_by_name(name) for name in ("a.MD", "a.po.gz", "a.pdf", "Save as.")]
    ['markdown', 'po', 'pdf', '']
    """
    name = document_format_named(Path(str(path).lower().removesuffix(".gz")).suffix)
    return name if name in MODULES or name in _OTHER_FORMATS else ""


def document_format(source: Input, stated: str | None = None, markup: str = "auto") -> str:
    """Return one of `MODULES`, or refuse the file by the name of its format."""
    name = document_format_named(stated) if stated else detect_document(source)
    if name in MODULES:
        return name
    if stated:
        raise InputError(
            f"unknown format {stated!r}; a file to translate can be {', '.join(MODULES)}"
        )
    if name == markup:
        return "text"
    what, way = _OTHER_FORMATS[name]
    is_text = not source.head.startswith((ZIP, b"%PDF", b"\xd0\xcf")) and b"\0" not in source.head
    as_lines = " (--format text would translate every line as prose)" * is_text
    raise InputError(f"{source.name} is {what}, which Yakugo does not translate; {way}{as_lines}")


def detect_document(source: Input) -> str:
    """Go by the content where that is plain; Markdown and properties may begin anyhow."""
    named = format_by_name(source.path)
    if source.head.startswith(ZIP):
        inside = (name for sign, name in _IN_ARCHIVE.items() if sign in source.head)
        return named if named in ("docx", "xlsx", "pptx", "idml", "pages") else next(inside, "zip")
    if named in ("markdown", "properties"):
        return named
    opening = source.opening()
    if signed := next((name for name, sign in _SIGNATURES.items() if sign.match(opening)), ""):
        return signed
    found = detect_format(source)
    if found == "jsonl":
        return named if named in _OTHER_FORMATS else "json"
    return named if named and (found == "text" or (found == "xml" and named != "text")) else found
