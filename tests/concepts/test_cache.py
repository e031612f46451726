import os
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

import pytest

from yakugo.cache import Index
from yakugo.errors import SetupError

TOTAL = "SELECT sum(n) FROM number"


class Numbers:
    """A source of the numbers below 5,000, which counts how often it is indexed."""

    def __init__(self, folder):
        self.source = folder / "source.txt"
        self.source.write_text("5000")
        self.builds = 0

    def build(self, database):
        self.builds += 1
        database.execute("CREATE TABLE number (n)")
        numbers = range(int(self.source.read_text()))
        database.executemany("INSERT INTO number VALUES (?)", zip(numbers))

    def open(self, version=1):
        return Index("numbers", version, [self.source], self.build)


@pytest.fixture
def numbers(tmp_path, monkeypatch):
    monkeypatch.setenv("YAKUGO_CACHE", str(tmp_path / "odd? #cache%20"))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return Numbers(tmp_path)


def test_an_index_is_built_once_however_many_open_it(numbers):
    with ThreadPoolExecutor(8) as pool:
        totals = list(pool.map(lambda _: numbers.open().rows(TOTAL), range(8)))
    assert totals == [[(12497500,)]] * 8
    assert numbers.builds == 1


def test_a_new_version_or_source_is_indexed_again(numbers):
    numbers.open()
    numbers.open(version=2)
    numbers.source.write_text("4")
    assert numbers.open(version=2).rows(TOTAL) == [(6,)]
    assert numbers.builds == 3


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: b"not a database" * 99,
        lambda data: data[: len(data) // 2],
        lambda data: data[:8192] + b"\xff" * (len(data) - 8192),
    ],
    ids=["emptied", "overwritten", "cut short", "bad pages"],
)
def test_a_damaged_index_is_rebuilt(numbers, damage):
    path = numbers.open().path
    path.write_bytes(damage(path.read_bytes()))
    assert numbers.open().rows(TOTAL) == [(12497500,)]
    assert numbers.builds == 2


def test_a_killed_builder_leaves_nothing_that_is_believed(numbers):
    script = f"""
import os, pathlib, sys
from yakugo.cache import Index
def build(database):
    database.executescript("CREATE TABLE number (n); INSERT INTO number VALUES (1)")
    os.kill(os.getpid(), {signal.SIGKILL:d})
Index("numbers", 1, [pathlib.Path(sys.argv[1])], build)
"""
    killed = subprocess.run([sys.executable, "-c", script, numbers.source], check=False)
    assert killed.returncode == -signal.SIGKILL
    index = numbers.open()
    assert index.rows(TOTAL) == [(12497500,)]
    assert not list(index.path.parent.glob("*.partial"))


def test_an_unwritable_cache_gives_way_to_a_private_temporary_folder(numbers, monkeypatch):
    monkeypatch.setenv("YAKUGO_CACHE", str(numbers.source / "under a file"))
    folder = numbers.open().path.parent
    assert folder.name == f"yakugo-cache-{os.getuid()}"
    numbers.open()
    assert numbers.builds == 1
    folder.chmod(0o777)
    with pytest.raises(SetupError, match="set YAKUGO_CACHE"):
        numbers.open()


def test_text_that_is_not_unicode_matches_nothing(numbers):
    assert numbers.open().rows("SELECT n FROM number WHERE n = ?", "\udc80") == []
