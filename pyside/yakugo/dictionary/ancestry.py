"""The tree of dictionaries. Each names its parent, if it has one, in a file called `parent`."""

import os
from pathlib import Path

from yakugo.errors import DictionaryError
from yakugo.formats import replace_file

_PARENT_FILE = "parent"


def parent_of(dictionary: Path) -> Path | None:
    file = dictionary / _PARENT_FILE
    try:
        named = file.read_text(encoding="utf-8-sig", errors="surrogateescape").strip()
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise DictionaryError(f"cannot read {file}: {error.strerror}") from None
    return (dictionary.resolve() / Path(named).expanduser()).resolve() if named else None


def ancestors_of(dictionary: Path) -> list[Path]:
    """Return a dictionary's parent, then the parent's parent, and so on."""
    line = [dictionary.resolve()]
    while parent := parent_of(line[-1]):
        file = line[-1] / _PARENT_FILE
        if parent in line:
            raise DictionaryError(f"{file} makes {parent} its own ancestor")
        if not parent.is_dir():
            raise DictionaryError(f"{file} names {parent}, which is not there")
        line.append(parent)
    return line[1:]


def set_parent(dictionary: Path, parent: Path | None) -> None:
    """Name a parent by a relative path, so that the whole tree can be moved or copied."""
    if parent and not parent.is_dir():
        raise DictionaryError(f"there is no dictionary at {parent}; learn or import into it first")
    if parent and dictionary.resolve() in (parent.resolve(), *ancestors_of(parent)):
        raise DictionaryError(f"{dictionary} would be its own ancestor")
    try:
        if not parent:
            (dictionary / _PARENT_FILE).unlink(missing_ok=True)
            return
        dictionary.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise DictionaryError(f"cannot write to {dictionary}: {error.strerror}") from None
    with replace_file(dictionary / _PARENT_FILE, error=DictionaryError) as stream:
        stream.write(os.fsencode(os.path.relpath(parent.resolve(), dictionary.resolve())) + b"\n")
