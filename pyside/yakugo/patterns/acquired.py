"""The system dictionary's thousands of patterns, of which a run reads only those that it meets."""

import re
from dataclasses import replace

from yakugo.patterns.notation import Pattern, PatternFile
from yakugo.patterns.scanner import Scanner
from yakugo.patterns.short_form import read_short_form

_SLOT = re.compile(r"\b[XYZ]:[A-Z]+\b")
_OTHER_SIGNS = re.compile(r"[\\XYZ~.^=]")


class AcquiredFile(PatternFile):
    """Patterns as `yakugo patterns` writes them: in the short form, one to a line."""

    def __init__(self, text: str, origin: str) -> None:
        super().__init__()
        self._origin = origin
        lines = enumerate(text.split("\n"), 1)
        self._lines = [(number, line) for number, line in lines if line[:1] not in ("", "#")]
        self._read: dict[int, Pattern] = {}

    def pattern(self, number: int) -> Pattern:
        if number not in self._read:
            place, line = self._lines[number]
            self._read[number] = replace(read_short_form(Scanner(line, self._origin)), line=place)
        return self._read[number]

    def terminals(self) -> list[list[str]]:
        found = []
        for number, (_, line) in enumerate(self._lines):
            words = _SLOT.split(line.removeprefix("^").partition(" = ")[0])
            if _OTHER_SIGNS.search("".join(words)):
                words = self.pattern(number).words
            found.append([word for word in words if word.strip()])
        return found
