"""The files that `import` adds to a dictionary. Each is new, so none is ever overwritten."""

import re
from pathlib import Path

from yakugo.dictionary.folder import IMPORT_NAME, PairFolder
from yakugo.dictionary.forbidden_file import SUFFIX
from yakugo.errors import DictionaryError
from yakugo.formats import replace_file

_LONGEST_STEM = 40


def keep_import(
    folder: PairFolder, origin: Path, suffix: str, content: bytes, forbidden: bytes = b""
) -> tuple[Path, bool]:
    """Save what was made of a file, ahead of earlier imports. Return where, and if it is new.

    A glossary's `forbidden` terms go beside it, and first, so that it is never used without them.
    """
    with folder.writing(lambda: None):
        same_kind = folder.own_files(suffix)
        latest = next((file for file in same_kind if IMPORT_NAME.match(file.name)), None)
        if latest and latest.read_bytes() == content:
            beside = latest.with_suffix(SUFFIX)
            if (beside.read_bytes() if beside.exists() else b"") == forbidden:
                return latest, False
        names = (IMPORT_NAME.match(file.name) for file in folder.path.iterdir())
        number = max((int(name[1]) for name in names if name), default=0) + 1
        stem = re.sub(r"\W+", "-", origin.name.partition(".")[0])[:_LONGEST_STEM].strip("-")
        path = folder.path / f"import-{number:03}-{stem or 'input'}{suffix}"
        for file, data in ((path.with_suffix(SUFFIX), forbidden), (path, content)):
            if data:
                with replace_file(file, error=DictionaryError) as stream:
                    stream.write(data)
    return path, True
