"""Sending a file that was made for one request."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

from fastapi import Response

from yakugo.errors import InputError


@contextmanager
def scratch_folder(name: str) -> Iterator[Path]:
    """Give a temporary folder. A message about a file in it calls that file `name`."""
    with TemporaryDirectory(prefix="yakugo-") as folder:
        try:
            yield Path(folder)
        except InputError as error:
            message = str(error)
            for path in Path(folder).iterdir():
                message = message.replace(str(path), name)
            raise InputError(message.replace(folder, "")) from None


def download(path: Path, name: str) -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='')}"
    headers = {"Content-Disposition": disposition}
    return Response(path.read_bytes(), headers=headers, media_type="application/octet-stream")
