"""`verdicts.txt`: a format line, then a verdict a line, in cells between tabs."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from yakugo.dictionary.folder import PairFolder
from yakugo.errors import DictionaryError, InputError
from yakugo.formats import read_text, replace_file
from yakugo.formats.verdicts import EntryKey, Verdict, entry_label, key_of, verdict_from

FORMAT_VERSION = 1

_FIRST_LINE = f"# Yakugo verdicts, format {FORMAT_VERSION}"
_ANY_FIRST_LINE = re.compile(r"#\s*Yakugo verdicts, format (\d{1,9})", re.IGNORECASE)
_CELLS = "verdict, word, part of speech, translation and any replacement"
_NEW_FILE = (_FIRST_LINE, f"# Each line has, between tabs: {_CELLS}.")


def verdict_file(folder: PairFolder) -> Path:
    return folder.path / "verdicts.txt"


def read_verdicts(folder: PairFolder) -> dict[EntryKey, Verdict]:
    """Return a folder's own verdicts, in the order of the file."""
    return {key_of(verdict): verdict for _, verdict in _lines(folder) if verdict}


def save_verdicts(folder: PairFolder, changes: Mapping[EntryKey, Verdict | None]) -> None:
    """Set some verdicts, or with None drop them, as the folder's writer. Other lines stay."""
    waiting, lines = dict(changes), []
    for line, verdict in _lines(folder):
        if verdict is None or key_of(verdict) not in changes:
            lines.append(line)
        elif new := waiting.pop(key_of(verdict), None):
            lines.append(_line_of(new))
    lines = [*(lines or _NEW_FILE), *(_line_of(new) for new in waiting.values() if new)]
    with replace_file(verdict_file(folder), error=DictionaryError) as stream:
        stream.write("".join(f"{line}\n" for line in lines).encode())


def _line_of(verdict: Verdict) -> str:
    return "\t".join([verdict.verdict, *key_of(verdict), verdict.replacement or ""]).rstrip("\t")


def _lines(folder: PairFolder) -> Iterator[tuple[str, Verdict | None]]:
    """Yield each line, with its verdict unless it is a comment or empty."""
    path = verdict_file(folder)
    try:
        text = read_text(path, language=folder.pair.target) if path.exists() else ""
    except InputError as error:
        raise DictionaryError(str(error)) from None
    if not text.strip():
        return
    _check_format(path, text)
    earlier: dict[EntryKey, tuple[int, Verdict]] = {}
    for number, line in enumerate(text.removesuffix("\n").split("\n"), 1):
        try:
            verdict = _verdict_in(line)
        except InputError as error:
            raise DictionaryError(f"{path}, line {number}: {error}") from None
        if verdict:
            first, known = earlier.setdefault(key_of(verdict), (number, verdict))
            if known != verdict:
                label = entry_label(key_of(verdict))
                raise DictionaryError(
                    f"{path}, line {number}: line {first} has another verdict on {label}; keep one"
                )
        yield line, verdict


def _check_format(path: Path, text: str) -> None:
    first = _ANY_FIRST_LINE.match(text.lstrip())
    if not first:
        raise DictionaryError(f"{path}, line 1: expected `{_FIRST_LINE}`")
    if int(first[1]) > FORMAT_VERSION:
        raise DictionaryError(f"{path} is in a newer format ({int(first[1])}); upgrade Yakugo")


def _verdict_in(line: str) -> Verdict | None:
    if not line.strip() or line.lstrip().startswith("#"):
        return None
    # No cell is ever empty but the last, so further tabs only line the columns up.
    cells = [cell for cell in line.split("\t") if cell.strip()]
    if len(cells) not in (4, 5):
        raise InputError(f"expected {_CELLS}, with a tab between each two")
    verdict, word, pos, translation, *replacement = cells
    return verdict_from(word, pos, translation, verdict, "".join(replacement))
