"""A place in the text of a pattern file."""

import re
from typing import NoReturn

from yakugo.patterns.notation import NotationError

_SPACE = re.compile(r"(?:\s+|[#%](?=\s|$|[#%]).*|(?<![^\n])[#%].*)*", re.MULTILINE)


class Scanner:
    """Takes what is expected, or fails with the line and the column."""

    def __init__(self, text: str, origin: str) -> None:
        self.text = text
        self.origin = origin
        self.offset = 0
        self._line, self._counted = 1, 0

    @property
    def line(self) -> int:
        self._line += self.text.count("\n", self._counted, self.offset)
        self._counted = self.offset
        return self._line

    def skip_space(self) -> bool:
        """Pass over spaces and comments, and say whether any text is left."""
        self.take(_SPACE)
        return self.offset < len(self.text)

    def sees(self, expected: re.Pattern[str]) -> bool:
        return expected.match(self.text, self.offset) is not None

    def take(self, expected: re.Pattern[str]) -> re.Match[str] | None:
        if match := expected.match(self.text, self.offset):
            self.offset = match.end()
        return match

    def accept(self, sign: str) -> bool:
        if found := self.text.startswith(sign, self.offset):
            self.offset += len(sign)
        return found

    def expect(self, expected: re.Pattern[str] | str, what: str = "") -> str:
        if isinstance(expected, str):
            if self.accept(expected):
                return expected
        elif match := self.take(expected):
            return match[0]
        found = self.text[self.offset : self.offset + 20].partition("\n")[0]
        end = "the end of the line" if self.offset < len(self.text) else "the end of the file"
        cause = f"expected {what or repr(expected)}, found {repr(found) if found else end}"
        raise NotationError(self.origin, self.text, self.offset, cause)

    def fail(self, cause: str, offset: int | None = None) -> NoReturn:
        raise NotationError(
            self.origin, self.text, self.offset if offset is None else offset, cause
        )
