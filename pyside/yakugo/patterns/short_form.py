"""The short form, one to a line: `hard disk = ハードディスク`, `play X:sport = Xをする`."""

import re

from yakugo.patterns.notation import ANY_CATEGORY, WHOLE_SENTENCE, Feature, Pattern, Side, Symbol
from yakugo.patterns.scanner import Scanner

_LINE = re.compile(r"[^\n]*")
_PRIORITY = re.compile(r"(?:[-+]\*?|\*[-+]?)(?=[ \t])")
_WHOLE = re.compile(r"[ \t]*\^")
_COMMENT = re.compile(r"[ \t]#(?:[ \t]|$)")
_SEPARATORS = [re.compile(form) for form in (r"\s(?:=>?|->|→)(?:\s|$)|\t", r"=>?|->|→|＝")]
_SLOT_NAME = r"[XYZＸＹＺ][1-9]?|[～〜~]"
_SOURCE_SLOT = re.compile(
    rf"\\(.)|(?<![A-Za-z0-9-])({_SLOT_NAME})((?::[A-Za-z][\w.|-]*(?<![.]))*)(?![A-Za-z0-9-])",
    re.ASCII,
)
_TARGET_SLOT = re.compile(rf"\\(.)|(?<![A-Wa-z])({_SLOT_NAME})()(?![A-Wa-z])")
_ONE_SPELLING = str.maketrans("ＸＹＺ～〜", "XYZ~~")
_SPECIAL = re.compile(r"[\\＝=→#^\[{*～〜~ＸＹＺ]|^[-+]|-(?=>)|(?<![A-Wa-z])[XYZ](?![A-Wa-z])")
_FULL_STOP = re.compile(r"(?<!\.)(?<!\.[A-Z])\.$|。$")


def read_short_form(scanner: Scanner) -> Pattern:
    """Read the pattern on the rest of a line."""
    line, first = scanner.line, scanner.offset
    priority = match[0] if (match := scanner.take(_PRIORITY)) else ""
    category = WHOLE_SENTENCE if scanner.take(_WHOLE) else ANY_CATEGORY
    start = scanner.offset
    text = _COMMENT.split(scanner.expect(_LINE))[0].rstrip()
    separator = next(filter(None, (form.search(text) for form in _SEPARATORS)), None)
    if not separator:
        scanner.fail(
            "expected '=' and a translation, as in: take X apart = Xを分解する", start + len(text)
        )
    source, target = text[: separator.start()], text[separator.end() :]
    if not source.strip() or not target.strip():
        side = "translation after" if source.strip() else "source before"
        scanner.fail(f"there is no {side} the '='", start + separator.start())
    slots: dict[str, Symbol] = {}
    places: dict[str, int] = {}
    for slot in _SOURCE_SLOT.finditer(source):
        if slot[2]:
            if _name(slot) in slots:
                scanner.fail(f"the slot {slot[2]} is used twice", start + slot.start())
            slots[_name(slot)] = _slot(len(slots) + 1, slot[3])
            places[_name(slot)] = start + slot.start()
    sides = [_symbols(source, _SOURCE_SLOT, slots), _symbols(target, _TARGET_SLOT, slots)]
    for name, slot_symbol in slots.items():
        if (uses := sum(symbol.link == slot_symbol.link for symbol in sides[1])) != 1:
            cause = "is in the translation twice" if uses else "is not in the translation"
            scanner.fail(f"the slot {name} {cause}; write \\{name} for the letter", places[name])
    if all(symbol.link for symbol in sides[0]):
        scanner.fail("the source needs a word besides its slots", start)
    bare = tuple(symbol._replace(features=()) for symbol in sides[1])
    written = " ".join(scanner.text[first : start + len(text)].split())
    return Pattern(
        Side(category, (), sides[0]), Side(ANY_CATEGORY, (), bare), priority, line, written
    )


def _name(slot: re.Match[str]) -> str:
    return slot[2].translate(_ONE_SPELLING)


def _slot(link: int, limits: str) -> Symbol:
    """Read `:NP` as a category, by its capital, and `:sport|game` as concepts."""
    named = limits.split(":")[1:]
    category = next((name for name in named if name[0].isupper()), ANY_CATEGORY)
    concepts = (Feature("sem", tuple(name.split("|"))) for name in named if name != category)
    return Symbol(category, link, tuple(concepts))


def _symbols(side: str, form: re.Pattern[str], slots: dict[str, Symbol]) -> tuple[Symbol, ...]:
    side = _FULL_STOP.sub("", side.strip())
    symbols, words, taken = [], "", 0
    for match in form.finditer(side):
        words += side[taken : match.start()]
        taken = match.end()
        if match[1] or _name(match) not in slots:
            words += match[1] or match[0]
        else:
            symbols += [Symbol(words), slots[_name(match)]]
            words = ""
    symbols.append(Symbol(words + side[taken:]))
    return tuple(symbol for symbol in symbols if symbol.text.strip())


def term_line(source: str, target: str) -> str:
    """Write a term, in which no letter or sign has a meaning of its own.

    >>> print(term_line("X ray", "X線"))
    \\X ray = \\X線
    """
    return " = ".join(_SPECIAL.sub(r"\\\g<0>", " ".join(side.split())) for side in (source, target))


def sides_of(line: str) -> tuple[str, str, bool]:
    """Return a line's source and translation, and whether it is a term, which is unescaped."""
    text = _COMMENT.split(line)[0].strip()
    separator = next(filter(None, (form.search(text) for form in _SEPARATORS)), None)
    sides = (text[: separator.start()], text[separator.end() :]) if separator else (text, "")
    source, target = (re.sub(r"\\(.)", r"\1", side.strip()) for side in sides)
    is_term = term_line(source, target) == text
    return (source, target, True) if is_term else (sides[0].strip(), sides[1].strip(), False)
