"""The letter that opens a menu: `&File`, `_File` or `~File`, and ファイル(&F)."""

import re

from yakugo.segments.model import Code, Role, Syntax

_MOST_WORDS = 12
_APPENDED = re.compile(r" ?[(（][&_~][A-Za-z0-9][)）]")
_IN_WORD = re.compile(
    r"(?<![\w&])&(?=[^\W_])(?!\w{1,9};)|(?<=[A-Za-z])&(?=[a-z])(?!\w{1,9}[;=])"
    r"|(?<!\S)_(?=[^\W_]+(?![\w(]|\.\w))"
    r"|(?:(?<!\S)|(?<=[A-Za-z]))~(?![as](?![a-z]))(?=[A-Za-z])"
)
_IN_CAPITALISED_WORD = re.compile(r"(?<!\S)[A-Z][a-z]{0,12}(_)[a-z]{1,12}(?![\w(]|\.\w)")


def find_accelerator(source: str, markup: str) -> Code | None:
    """Return a label's accelerator: its sign, or the brackets that hold it after the words.

    >>> [bool(find_accelerator(text, "auto")) for text in ("E&xit", "R&D", "user_name", "Pre_view")]
    [True, False, False, True]
    """
    signs = [sign for sign in "&_~" if source.count(sign) == 1]
    if not signs or markup in ("rst", "markdown", "numbered") or "`" in source or "\0" in source:
        return None
    if appended := _APPENDED.search(source):
        return Code(appended[0], Role.ACCELERATOR, Syntax.FORMAT, appended.start())
    if source.count(" ") >= _MOST_WORDS or "://" in source:
        return None
    # In a sentence, _thread is more likely a name.
    is_sentence = source.endswith(".") and not source.endswith("..")
    inside = _IN_CAPITALISED_WORD.search(source)
    places = [match.start() for match in _IN_WORD.finditer(source)]
    for place in [*places, *([inside.start(1)] if inside else [])]:
        if source[place] in signs and not (is_sentence and source[place] == "_"):
            return Code(source[place], Role.ACCELERATOR, Syntax.FORMAT, place)
    return None


def key_of(accelerator: Code, source: str) -> str:
    """Return the sign and the letter, as in `&F`."""
    written = accelerator.markup.strip(" ()（）")
    return (written + source[accelerator.end : accelerator.end + 1])[:2].upper()


def place_for(key: str, text: str, in_word: bool) -> tuple[int, str]:
    """Return where an accelerator goes in a translation, and how it is written there.

    >>> place_for("&X", "Exit", True), place_for("&X", "終了", False)
    ((1, '&'), (2, '(&X)'))
    """
    if in_word:
        letter = re.escape(key[1])
        for pattern in (rf"\b{letter}", letter):
            if match := re.search(pattern, text, re.IGNORECASE):
                return match.start(), key[0]
    return len(text.rstrip("。.？?！!")), f"{' ' * in_word}({key})"
