"""The terms and patterns that are changed one at a time, as the site does: `entries.patterns`."""

import itertools
from collections.abc import Sequence
from pathlib import Path

from yakugo.api.workbench import Workbench
from yakugo.dictionary.folder import PairFolder
from yakugo.errors import DictionaryError, InputError
from yakugo.formats import read_text, replace_file
from yakugo.patterns.notation import NotationError
from yakugo.patterns.reading import read_patterns
from yakugo.segments import segment_of

_previews = itertools.count(1)


def entries(folder: PairFolder) -> list[str]:
    return [line for line in _lines(folder) if line and not line.startswith("#")]


def edit_entry(folder: PairFolder, old: str | None, new: str | None) -> None:
    from filelock import FileLock

    _edited(folder, old, new)  # A refused edit makes no folder.
    try:
        folder.path.mkdir(parents=True, exist_ok=True)
        # Not the writers' lock, which learning may hold for minutes.
        with FileLock(folder.path / ".entries.lock"):
            text = _edited(folder, old, new)
            with replace_file(_file(folder), error=DictionaryError) as stream:
                stream.write(text.encode())
    except OSError as error:
        raise DictionaryError(f"cannot write to {folder.path}: {error.strerror}") from None


def preview_entry(
    workbench: Workbench, old: str | None, new: str | None, texts: Sequence[str], style: str
) -> list[tuple[str, str]]:
    folder = workbench.folder
    drafts = {_file(folder): _edited(folder, old, new)}
    module = f"preview_{next(_previews)}"
    trial = Workbench(folder, workbench.system, module, workbench.prolog, drafts)
    segments = [segment_of(text) for text in texts]
    try:
        before, after = (
            [text for text, _ in bench.work_out(segments, style, detailed=False, memory=False)]
            for bench in (workbench, trial)
        )
    finally:
        trial.release()
    return list(zip(before, after, strict=True))


def _file(folder: PairFolder) -> Path:
    return folder.path / "entries.patterns"


def _lines(folder: PairFolder) -> list[str]:
    path = _file(folder)
    text = read_text(path, language=folder.pair.target) if path.exists() else ""
    return [line.strip() for line in text.splitlines()]


def _edited(folder: PairFolder, old: str | None, new: str | None) -> str:
    """Return the file as it would be. A new entry goes first, so that it wins a tie."""
    lines = _lines(folder)
    if old is not None and old not in entries(folder):
        raise InputError(f"the entry has been changed or removed meanwhile: {old}")
    if new is not None:
        if not all(letter.isprintable() or letter == "\u3000" for letter in new):
            raise InputError("an entry is one line of text, without control characters")
        try:
            read = read_patterns(new, "the entry", folder.pair)
        except NotationError as error:
            raise InputError(str(error)) from None
        if len(read.patterns) != 1:
            raise InputError("expected one term or pattern, as in: take X apart = Xを分解する")
        if new.strip() in lines and new != old:
            raise InputError(f"the entry is there already: {new}")
    place = 0 if old is None else lines.index(old)
    lines[place : place + (old is not None)] = [] if new is None else [new.strip()]
    return "".join(f"{line}\n" for line in lines)
