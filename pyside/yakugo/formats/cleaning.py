"""The one place where text is normalised, so that variants of a file give the same pairs."""

import html
import re
import unicodedata

from yakugo.scripts import HAN, KANA

_WIDE_PUNCTUATION = "！？（），．：；"
_EAST_ASIAN = f"{KANA}{HAN}\u3001-\u303fー・…{_WIDE_PUNCTUATION}～"

_FOLDED_BLOCKS = (
    range(0x2F00, 0x2FD6),  # Kangxi radicals, which text copied from PDF has for kanji
    range(0xFB00, 0xFB07),  # ligatures
    range(0xFF01, 0xFFEF),  # full-width ASCII, half-width kana
)
_INVISIBLE = [
    *range(0x09),
    *range(0x0E, 0x1C),
    *range(0x7F, 0x85),
    *range(0x86, 0xA0),
    *range(0x202A, 0x202F),
    *(0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF, 0xFFFE, 0xFFFF),
]
_FOLD = {
    **{
        code: unicodedata.normalize("NFKC", chr(code))
        for block in _FOLDED_BLOCKS
        for code in block
        if chr(code) not in _WIDE_PUNCTUATION + "～"
    },
    **dict.fromkeys(_INVISIBLE, ""),
    # CP932 and EUC-JP decode the same characters differently.
    **str.maketrans({"〜": "～", "−": "-", "‖": "∥", "‐": "-", "‑": "-"}),
}
_FOLDABLE = re.compile(f"[{re.escape(''.join(map(chr, _FOLD)))}]")
_NARROW = str.maketrans(_WIDE_PUNCTUATION, "!?(),.:;")
_WIDEN = str.maketrans("!?", "！？")
_STRAIGHTEN = str.maketrans("‘’‚“”„", "'''\"\"\"")

# Most text has nothing to mend, and two searches show it.
_PLAIN_ASCII = re.compile(r"[!-%'-;=?-~]+(?: [\"-%'-+0-9=@-~][!-%'-;=?-~]*)*")
_PLAIN_JAPANESE = re.compile("[ぁ-ゖァ-ー\u4e00-\u9fff、。「」々0-9A-Za-z]*")

_LETTER = re.compile(f"[{KANA}{HAN}]")
_KANA = re.compile(f"[{KANA}]")
_SPACED_WORD = re.compile("[A-Za-z\u0400-\u04ff][,.]? (?=[A-Za-z\u0400-\u04ff])")
_SURROGATE = re.compile("[\ud800-\udfff]")
_SPACE_BY_JAPANESE = re.compile(f" (?:(?=[{_EAST_ASIAN}])|(?<=[{_EAST_ASIAN}] ))")
_SPACE_BEFORE_STOP = re.compile(r" (?=[.,!?](?: |$))")
_NARROW_STOP = re.compile(f"(?<=[{_EAST_ASIAN}])[!?]+")
_WIDE_IN_NUMBER = re.compile("(?<=[0-9A-Za-z])[，．：](?=[0-9A-Za-z])")

_ENTITY = re.compile(r"&(?:amp;)*(?:amp|lt|gt|quot|apos|nbsp|[lr][sd]quo|#\d{1,7}|#x\w{1,6});")
_TAG = re.compile(r"""<(/?)([A-Za-z][\w:-]*)(?:\s+[\w:-]+=(?:"[^"<]*"|'[^'<]*'|\w+))*\s*(/?)>""")
_BREAKING_TAGS = {"br", "p", "div", "li", "hr", "td"}
_LONE_TAG = re.compile(r"a|b|i|u|em|strong|span|font|img|[a-z]\d+")


def clean_text(text: str) -> str:
    """Return text without inline markup, in one spelling for each character and space.

    >>> clean_text("  It’s  <b>ＮＨＫ</b> ．")
    "It's NHK."
    >>> clean_text("ｶﾞｽ は ３．５ 倍 です か?")
    'ガスは3.5倍ですか？'
    """
    if (_PLAIN_ASCII if text.isascii() else _PLAIN_JAPANESE).fullmatch(text):
        return text
    text = _FOLDABLE.sub(lambda match: _FOLD[ord(match[0])], text)
    if "<" in text or "&" in text:
        text = _without_markup(text).translate(_FOLD)
    text = " ".join(unicodedata.normalize("NFC", _SURROGATE.sub("\ufffd", text)).split())
    if not _is_east_asian(text):
        return _SPACE_BEFORE_STOP.sub("", text.translate(_NARROW).translate(_STRAIGHTEN))
    text = _SPACE_BY_JAPANESE.sub("", text)
    text = _WIDE_IN_NUMBER.sub(lambda match: match[0].translate(_NARROW), text)
    text = _NARROW_STOP.sub(lambda match: match[0].translate(_WIDEN), text)
    # Curly quotes are Chinese's own punctuation.
    return text.translate(_STRAIGHTEN) if _KANA.search(text) else text


def _is_east_asian(text: str) -> bool:
    """Tell Japanese or Chinese from English that quotes a word of them."""
    if not _LETTER.search(text):
        return False
    if " " not in text or text.endswith("。"):
        return True
    return len(_LETTER.findall(text)) > 2 * len(_SPACED_WORD.findall(text))


def _without_markup(text: str) -> str:
    """Remove tags, but not a placeholder such as <file>, which is never closed."""
    text = _ENTITY.sub(lambda match: html.unescape(re.sub("(?:amp;)+(?=.)", "", match[0])), text)
    closed = {match[2].lower() for match in _TAG.finditer(text) if match[1] or match[3]}

    def replacement(match: re.Match[str]) -> str:
        name = match[2].lower()
        if name in _BREAKING_TAGS:
            return " "
        return "" if name in closed or _LONE_TAG.fullmatch(name) else match[0]

    return _TAG.sub(replacement, text)
