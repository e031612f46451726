"""What the elements of HTML, DITA and DocBook, and the roles of Sphinx, are to a sentence."""

import re

from yakugo.segments.model import Role

_ATTRIBUTE = r"""\s{1,80}[\w:.@-]{1,80}(?:\s{0,9}=\s{0,9}(?:"[^"<]*+"|'[^'<]*+'|[^\s"'<>]++))"""
_FLAG = r"\s{1,80}(?:disabled|checked|selected|hidden|required|download|open|controls|readonly)\b"
TAG = rf"</?(?:[A-Za-z][\w:.-]{{0,80}}|\d{{1,4}})(?:{_ATTRIBUTE}|{_FLAG})*+\s{{0,80}}/?>"
DECLARATION = r"<!--[^<]{0,2000}?-->|<!\[CDATA\[[^<]{0,2000}?\]\]>|<[?!][A-Za-z][^<>]{0,400}>"

_NAME = re.compile(r"</?([\w:.-]+)")
_UNTRANSLATED = re.compile(r"""\s(?:[\w-]+:)?translate\s*=\s*["']?no\b|\bnotranslate\b""")
_PROTECTING = frozenset(
    """
    code kbd samp tt var pre math svg codeph codeblock filepath varname cmdname apiname userinput
    systemoutput msgph synph literal command filename computeroutput envar keycap xliff:g
    """.split()
)
_UNSEEN = frozenset({"script", "style"})
_CONTROLS = frozenset(
    """
    uicontrol wintitle menucascade parmname guilabel guibutton guimenu guimenuitem guisubmenu
    menuchoice button cite
    """.split()
)
_BLOCKS = frozenset(
    """
    p div li ul ol dl dt dd table thead tbody tr td th h title caption blockquote section article
    header footer nav body head html option note para entry row step cmd info shortdesc seg
    """.split()
)
_NOTES = frozenset({"sup", "sub", "fn", "footnote", "rt", "indexterm"})
_FORMATTING = frozenset("a b i u s g em strong span font small big mark sup sub ph".split())

PROSE_ROLES = {"dfn": Role.INLINE, "emphasis": Role.INLINE, "strong": Role.INLINE} | {
    "guilabel": Role.LABEL,
    "menuselection": Role.LABEL,
}
"""The roles whose content is words. Any other names something, and is kept."""
TITLED_ROLES = frozenset({"ref", "term", "doc", "numref", "pep", "rfc", "download"})
"""Those whose title, if they have one before their target, is words."""


def name_of(tag: str) -> str:
    match = _NAME.match(tag)
    return match[1].lower() if match else ""


def _kind(tag: str) -> str:
    """Return an element's name without the number that h2 or a CAT tool's g1 has."""
    return name_of(tag).rstrip("0123456789")


def role_of_element(opening: str) -> Role:
    """Return the role of a whole element; that of a code if its content is protected."""
    kind = _kind(opening)
    if kind in _UNSEEN:
        return Role.BREAK
    if kind in _PROTECTING or _UNTRANSLATED.search(opening):
        return Role.NAME
    if kind in _CONTROLS:
        return Role.LABEL
    return Role.BLOCK if kind in _BLOCKS else Role.ASIDE if kind in _NOTES else Role.INLINE


def role_of_lone_tag(tag: str, before: str, after: str) -> Role:
    """Return the role of an empty or unpaired tag, between two texts of a character or two."""
    kind = _kind(tag)
    if kind == "br":
        return Role.WRAP if before and after.lstrip()[:1].islower() else Role.BREAK
    if kind in _BLOCKS or kind == "hr":
        return Role.BREAK
    is_empty = tag.endswith("/>") or kind == "img"
    if not is_empty:  # <file> is a word, and <b> is not
        is_markup = tag[1] == "/" or "=" in tag or kind in _FORMATTING or not kind
        return Role.SILENT if is_markup else Role.NAME
    if (before.isascii() and before[-1:].isalnum()) or (after.isascii() and after[:1].isalnum()):
        return Role.SILENT
    return Role.SILENT if not before and after.lstrip()[:1].isupper() else Role.VALUE
