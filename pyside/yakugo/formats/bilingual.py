"""What PO and XLIFF share: how far a unit has come, and the account of filling a file."""

from collections import Counter
from enum import Enum

from yakugo.formats.documents import Document, Filling
from yakugo.formats.inputs import Input


class State(Enum):
    """A unit's progress. The value is the reason that is given for passing it over."""

    UNTRANSLATED = "untranslated"
    DRAFT = "marked for review"
    FUZZY = "fuzzy"
    REJECTED = "rejected"
    TRANSLATED = "translated"


class BilingualDocument(Document):
    """A file of sources and targets. Its last note says what became of every unit."""

    unit_name: str

    def __init__(self, source: Input, markup: str) -> None:
        super().__init__(source, markup)
        self._kept: Counter[str] = Counter()
        self._filled_count = self._locked_count = 0

    @property
    def notes(self) -> list[str]:
        kinds = ", ".join(f"{count:,} {reason}" for reason, count in self._kept.most_common())
        is_mixed = bool(self._kept.keys() - {State.TRANSLATED.value})
        kept = f"{self._kept.total():,} kept" + f" ({kinds})" * is_mixed
        skipped = sum(each.count for each in self.skipped) - self._locked_count
        units = f"{self._filled_count:,} {self.unit_name}{'s' * (self._filled_count != 1)}"
        account = f"{units} filled, {kept}, {self._locked_count:,} locked, {skipped:,} skipped"
        return [*super().notes, account]

    def _lock(self, reason: str, line: int) -> None:
        self._locked_count += 1
        self._input.report.skip(reason, line)

    def _is_blank(self, filling: Filling, line: int) -> bool:
        """Say whether there is nothing to fill a unit with, and if so count it as skipped."""
        if is_blank := not filling.text.strip():
            self._input.report.skip(
                "too little confidence" if filling.withheld else "no draft", line
            )
        return is_blank
