"""Reading the tab-separated word lists that ship with the lexicons."""

from collections.abc import Iterator
from pathlib import Path


def rows_of(path: Path, columns: int) -> Iterator[list[str]]:
    """Yield each line that is no comment, with `''` for the columns that it leaves off."""
    for line in path.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            fields = line.split("\t")
            yield fields + [""] * (columns - len(fields))
