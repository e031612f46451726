"""A pair's phrasebook: the short form with alternatives, and formulas in two styles.

    v: (touch base|check in) with X:NP = Xと連絡を取る
    ! thank you for X:VP = Xてくれてありがとう | Xていただきありがとうございます

A run reads only the lines that it meets. `docs/patterns.md` describes the signs.
"""

import re
from dataclasses import replace
from itertools import product

from yakugo.patterns.notation import ANY_CATEGORY, Feature, Pattern, PatternFile, Side, Symbol
from yakugo.patterns.scanner import Scanner
from yakugo.patterns.short_form import read_short_form

FORMULA = "Formula"

_LINE = re.compile(r"(?:(!|n:|v:) )?(.*?)(\?| \.\.\.)? = (.*)")
_ALTERNATIVES = re.compile(r"\(([^()]*)\)")
_SLOT = re.compile(r"\b[XYZ](?::[\w|.]+)+")
_KINDS = {None: "statement", "?": "question", " ...": "opening"}
_END_OF_WORDING = -1


class Phrasebook(PatternFile):
    """One pattern for each way of spelling a line's source."""

    def __init__(self, text: str, origin: str) -> None:
        super().__init__()
        self._origin = origin
        self._entries: list[tuple[int, re.Match[str], str]] = []
        self._read: dict[int, Pattern] = {}
        for place, line in enumerate(text.split("\n"), 1):
            if line[:1] not in ("", "#") and (entry := _LINE.fullmatch(line)):
                self._entries += [(place, entry, source) for source in spellings(entry[2])]
        # Of two patterns that match the same words, the first is tried. That should be the one
        # which spells their contraction, or else the fuller one.
        self._entries.sort(key=lambda entry: ("'" not in entry[2], -len(entry[2])))

    def pattern(self, number: int) -> Pattern:
        if number not in self._read:
            place, entry, source = self._entries[number]
            sign, _, end, target = entry.groups()
            if sign == "!":
                pattern = self._formula(source, _KINDS[end], target)
            elif " | " in target:
                pattern = self._formula(source, "noun", target)
            else:
                pattern = _tagged(self._short_form(source + (end or ""), target), sign)
            written = f"{source}{end or ''} = {target}"
            self._read[number] = replace(pattern, line=place, written=written)
        return self._read[number]

    def terminals(self) -> list[list[str]]:
        return [
            _SLOT.split(source if entry[1] == "!" else source + (entry[3] or ""))
            for _, entry, source in self._entries
        ]

    def _short_form(self, source: str, target: str) -> Pattern:
        return read_short_form(Scanner(f"{source} = {target}", self._origin))

    def _formula(self, source: str, kind: str, target: str) -> Pattern:
        """The target side has the plain wording, then the polite one, each with a mark after it."""
        plain, _, polite = target.partition(" | ")
        symbols: list[Symbol] = []
        for wording in (plain, polite or plain):
            pattern = self._short_form(source, wording.rstrip("？、"))
            stop = Feature("stop", (wording[-1] if wording[-1] in "？、" else "。",))
            symbols += [*pattern.target.symbols, Symbol(ANY_CATEGORY, _END_OF_WORDING, (stop,))]
        side = Side(FORMULA, (Feature("kind", (kind,)),), pattern.source.symbols)
        return replace(pattern, source=side, target=Side(ANY_CATEGORY, (), tuple(symbols)))


def spellings(source: str) -> list[str]:
    """Return a source with each choice of its alternatives.

    >>> spellings("(thanks|thank you) (again|)")
    ['thanks again', 'thanks', 'thank you again', 'thank you']
    """
    parts = enumerate(_ALTERNATIVES.split(source))
    choices = [part.split("|") if place % 2 else [part] for place, part in parts]
    return [" ".join("".join(chosen).split()) for chosen in product(*choices)]


def _tagged(pattern: Pattern, sign: str | None) -> Pattern:
    """Have the first word be a noun after `n:`, or a verb after `v:`."""
    if not sign:
        return pattern
    first, *rest = pattern.source.symbols
    first = first._replace(features=(Feature("pos", (sign[0],)),))
    return replace(pattern, source=pattern.source._replace(symbols=(first, *rest)))
