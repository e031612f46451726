from pathlib import Path

import pytest

from yakugo.formats import Filling, open_document


class Documents:
    """Opens a document from its content, and fills it by a table or a function."""

    samples = Path(__file__).with_name("samples")

    def __init__(self, folder):
        self.folder = folder

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def open(self, name, content=None, **options):
        path = self.samples / name if content is None else self.write(name, content)
        return open_document(path, ("en", "ja"), **options)

    def texts(self, name, content=None):
        return [unit.text for unit in self.open(name, content).units]

    def translated(self, name, content, table):
        """Every segment must be in the table, in its order."""
        document = self.open(name, content)
        assert [unit.text for unit in document.units] == [*table]
        return document.filled(map(Filling, table.values()))


@pytest.fixture
def documents(tmp_path):
    return Documents(tmp_path)
