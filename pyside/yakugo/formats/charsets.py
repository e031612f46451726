"""Telling a file's encoding.

General detectors need paragraphs, and a glossary or a piped line has a few words. With few
languages to choose from, it is enough to ask which reading gives their everyday characters.
"""

import codecs
import re
from collections.abc import Sequence
from functools import cache

from yakugo.errors import InputError
from yakugo.languages import LANGUAGES, language_of
from yakugo.scripts import A_KANA, KANA

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_DECLARATION = re.compile(
    rb"""\A\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)|^"Content-Type:[^\n"]*charset=([\w.-]+)""",
    re.MULTILINE,
)
# Files that bear these labels nearly always hold Windows's superset.
_SUPERSETS = {
    "shift_jis": "cp932",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "big5": "cp950",
    "iso8859-1": "cp1252",
    "utf-8-sig": "utf-8",
}
_LABELS = {"windows-31j": "cp932", "x-sjis": "cp932", "x-euc-jp": "euc_jp"}
_JIS = ("cp932", "euc_jp")

_RUN = re.compile(r"[^\x00-\x7f]+")
_EVERYDAY_SIGNS = re.compile(f"[{KANA}ー・\u3000-\u301f！-～‘-”…―−]")
_HALF_WIDTH_WORD = re.compile("[｢･]?(?:[ｦｱ-ﾝ][ﾞﾟ]?[ｧ-ｯ]?ｰ?[｡-･]*){2,}")
_CYRILLIC_WORD = re.compile("(?<![A-Za-zА-я])(?:[А-ЯЁЄЇ]?[а-яёєї]{2,}|[А-ЯЁЄЇ]{2,}(?![а-я]))")
_WESTERN_SIGN = re.compile(r"(?<![^\x00-\x7f])[‘’“”–—…€£©®°«»\xa0À-ÿ]{1,2}(?![^\x00-\x7f])")
_SAMPLE_BYTES = 16_384


def codec_named(label: str) -> str:
    """Return the codec for an encoding's name.

    >>> codec_named("Shift_JIS")
    'cp932'
    """
    try:
        name = codecs.lookup(_LABELS.get(label.lower(), label)).name
        "a".encode(name)
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {label!r}; try utf-8, cp932 or gb18030") from None
    return _SUPERSETS.get(name, name)


def marked_encoding(head: bytes) -> str | None:
    """Return the encoding that a byte-order mark, or UTF-16's zero bytes, give away."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[:4096:2].count(0), head[1:4096:2].count(0)
    if max(even, odd) > max(2 * min(even, odd), len(head[:4096]) / 100):
        encoding = "utf-16-be" if even > odd else "utf-16-le"
        text = head[:4096].decode(encoding, "ignore")
        # UTF-8 with a stray zero byte has line ends that vanish when read in pairs of bytes.
        if "\0" not in text and ("\n" in text or b"\n" not in head or text.isascii()):
            return encoding
    return None


def declared_encoding(head: bytes) -> str | None:
    """Return the legacy encoding that an XML declaration or a PO header names."""
    match = _DECLARATION.search(head[:_SAMPLE_BYTES])
    try:
        encoding = codec_named((match[1] or match[2]).decode()) if match else None
    except InputError:  # such as a PO template's "CHARSET"
        return None
    return None if encoding is None or encoding.startswith(("utf", "ascii")) else encoding


def likely_encodings(data: bytes, languages: Sequence[str], declared: str | None) -> list[str]:
    """Return the encoding of bytes that are not all ASCII, or several if they read as well."""
    first = re.search(rb"[\x1b\x80-\xff]", data)
    sample = data[max(first.start() - 8, 0) if first else 0 :][:_SAMPLE_BYTES]
    if sample.isascii():
        return ["iso2022_jp" if b"\x1b$" in sample else "utf-8"]
    as_utf8 = codecs.getincrementaldecoder("utf-8")("replace").decode(sample)
    faults = as_utf8.count("\ufffd") - sample.count("\ufffd".encode())
    decoded = sum(map(len, _RUN.findall(as_utf8)))
    # A few bad bytes are damage to report by their line, not a sign of another encoding.
    if decoded and faults <= decoded / 5:
        return ["utf-8"]
    if declared:
        return [declared]
    expected = {name for code in languages or LANGUAGES for name in language_of(code).encodings}
    scores = {
        name: _everyday_share(sample, name) + (0.15 if name in expected else 0)
        for name in ("cp932", "euc_jp", "gb18030", "cp950", "cp1251")
    }
    is_western = languages and "cp1252" in expected
    scores["cp1252"] = _everyday_share(sample, "cp1252") + (0.1 if is_western else 0)
    best = max(scores.values())
    if best < 0.7:
        return ["utf-8"]
    return [name for name, score in scores.items() if score == best]


def _everyday_share(sample: bytes, encoding: str) -> float:
    """Return the share of the non-ASCII characters that are ordinary in this reading."""
    text = codecs.getincrementaldecoder(encoding)("replace").decode(sample)
    runs = _RUN.findall(text)
    if encoding in ("cp1251", "cp1252"):
        pattern = _CYRILLIC_WORD if encoding == "cp1251" else _WESTERN_SIGN
        everyday = float(sum(map(len, pattern.findall(text))))
    else:
        everyday = sum(_everyday_count(run, encoding) for run in runs)
        # One kanji inside a Latin word is a misread accent or apostrophe: "it’s" gives "it痴".
        everyday -= len(re.findall("[A-Za-z][\u4e00-\u9fff](?![^\x00-\x7f])", text))
    return (everyday - 3 * text.count("\ufffd")) / max(sum(map(len, runs)), 1)


def _everyday_count(run: str, encoding: str) -> float:
    if encoding == "cp932" and _HALF_WIDTH_WORD.fullmatch(run):
        return 0.9 * len(run)
    is_jis = encoding in _JIS or A_KANA.search(run)
    standard = "euc_jp" if is_jis else "big5" if encoding == "cp950" else "gb2312"
    characters = _first_level(standard)
    return len(_EVERYDAY_SIGNS.findall(run)) + sum(character in characters for character in run)


@cache
def _first_level(standard: str) -> frozenset[str]:
    """Return the few thousand characters that a national standard ranks as the commonest."""
    first, last = {"euc_jp": (0xB0, 0xCF), "gb2312": (0xB0, 0xD7), "big5": (0xA4, 0xC5)}[standard]
    codes = (bytes((lead, trail)) for lead in range(first, last + 1) for trail in range(0x40, 0xFF))
    decoded = (code.decode(standard, "ignore") for code in codes)
    return frozenset(character for character in decoded if character >= "\u4e00")
