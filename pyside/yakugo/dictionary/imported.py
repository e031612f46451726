"""The files that `import` adds to a dictionary. Each is new, so none is ever overwritten."""

import re
from pathlib import Path

from yakugo.dictionary.folder import IMPORT_NAME, PairFolder
from yakugo.errors import DictionaryError
from yakugo.formats import replace_file

_LONGEST_STEM = 40


def keep_import(folder: PairFolder, origin: Path, suffix: str, content: bytes) -> tuple[Path, bool]:
    """Save what was made of a file, ahead of earlier imports. Return where, and if it is new."""
    with folder.writing(lambda: None):
        same_kind = folder.own_files(suffix)
        latest = next((file for file in same_kind if IMPORT_NAME.match(file.name)), None)
        if latest and latest.read_bytes() == content:
            return latest, False
        names = (IMPORT_NAME.match(file.name) for file in folder.path.iterdir())
        number = max((int(name[1]) for name in names if name), default=0) + 1
        stem = re.sub(r"\W+", "-", origin.name.partition(".")[0])[:_LONGEST_STEM].strip("-")
        path = folder.path / f"import-{number:03}-{stem or 'input'}{suffix}"
        with replace_file(path, error=DictionaryError) as stream:
            stream.write(content)
    return path, True
