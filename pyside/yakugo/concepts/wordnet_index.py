"""Compile WordNet's database files, as wndb(5) describes them, into an SQLite index."""

import re
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from yakugo.concepts import wordnet_families

VERSION = 4
FILE_SUFFIXES = {"noun": "noun", "verb": "verb", "adjective": "adj", "adverb": "adv"}
REQUIRED_FILES = (
    "data.noun",
    *(f"index.{suffix}" for suffix in FILE_SUFFIXES.values()),
    *(f"{suffix}.exc" for suffix in FILE_SUFFIXES.values()),
)

_EXAMPLES = re.compile(r'[;:] ".*')
_SCHEMA = """
CREATE TABLE relative (
    pos, word, rank, its_pos, other, pertains, PRIMARY KEY (pos, word, rank)
) WITHOUT ROWID;
CREATE TABLE synonym (pos, word, words, PRIMARY KEY (pos, word)) WITHOUT ROWID;
CREATE TABLE lemma (pos, lemma, PRIMARY KEY (pos, lemma)) WITHOUT ROWID;
CREATE TABLE irregular (pos, form, rank, base, PRIMARY KEY (pos, form, rank)) WITHOUT ROWID;
CREATE TABLE synset (offset INTEGER PRIMARY KEY, name UNIQUE, parents, words, definition, size);
CREATE TABLE link (parent, child, PRIMARY KEY (parent, child)) WITHOUT ROWID;
CREATE TABLE sense (
    word, rank, concept, tags, proper, topic, PRIMARY KEY (word, rank)
) WITHOUT ROWID;
"""


class _Record(NamedTuple):
    """One line of data.noun. Each word maps to its lex_id, a part of its sense key."""

    topic: int
    words: dict[str, int]
    parents: list[str]
    definition: str


def build(folder: Path, database: sqlite3.Connection) -> None:
    """Fill an empty database from the WordNet files in `folder`."""
    database.executescript(_SCHEMA)
    for pos, suffix in FILE_SUFFIXES.items():
        database.executemany(
            "INSERT OR IGNORE INTO lemma VALUES (?, ?)",
            (
                (pos, _spaced(line.partition(" ")[0]))
                for line in lines_of(folder / f"index.{suffix}")
            ),
        )
        irregular = (line.split() for line in lines_of(folder / f"{suffix}.exc"))
        pairs = [(_spaced(form), _spaced(base)) for form, *bases in irregular for base in bases]
        database.executemany(
            "INSERT INTO irregular VALUES (?, ?, ?, ?)",
            ((pos, form, rank, base) for rank, (form, base) in enumerate(pairs)),
        )
    _add_nouns(folder, database)
    files = {pos: folder / f"data.{suffix}" for pos, suffix in FILE_SUFFIXES.items()}
    synsets = {
        (pos, line[:8]): line
        for pos, file in files.items()
        if file.is_file()
        for line in lines_of(file)
    }
    wordnet_families.add_relatives(synsets, database)
    for pos in ("verb", "adjective", "adverb"):
        index = lines_of(folder / f"index.{FILE_SUFFIXES[pos]}")
        wordnet_families.add_synonyms(pos, index, synsets, database)


def _add_nouns(folder: Path, database: sqlite3.Connection) -> None:
    records = dict(map(_record, lines_of(folder / "data.noun")))
    offsets, tagged = {}, {}
    for line in lines_of(folder / "index.noun"):
        fields = line.split()
        count = int(fields[2])
        offsets[fields[0]], tagged[fields[0]] = fields[-count:], int(fields[-count - 1])
    names = {}
    for offset, record in records.items():
        head = next(iter(record.words)).lower()
        names[offset] = f"{head}.n.{offsets[head].index(offset) + 1:02}"
    sizes = _sizes(records)
    database.executemany(
        "INSERT INTO synset VALUES (?, ?, ?, ?, ?, ?)",
        (
            (
                int(offset),
                names[offset],
                " ".join(names[parent] for parent in record.parents),
                " ".join(record.words),
                record.definition,
                sizes[offset],
            )
            for offset, record in records.items()
        ),
    )
    database.executemany(
        "INSERT OR IGNORE INTO link VALUES (?, ?)",
        sorted((names[up], names[offset]) for offset in records for up in records[offset].parents),
    )
    tags = _tag_counts(folder / "cntlist.rev")

    def senses() -> Iterator[tuple[str, int, str, int, bool, int]]:
        for lemma, its_offsets in offsets.items():
            for rank, offset in enumerate(its_offsets):
                topic, words, _, _ = records[offset]
                spellings = [word for word in words if word.lower() == lemma]
                keys = {f"{lemma}%1:{topic:02}:{words[word]:02}::" for word in spellings}
                # cntlist.rev is older than the index, which says how many senses were tagged.
                count = max(1, sum(tags[key] for key in keys)) if rank < tagged[lemma] else 0
                yield _spaced(lemma), rank, names[offset], count, lemma not in spellings, topic

    database.executemany("INSERT INTO sense VALUES (?, ?, ?, ?, ?, ?)", senses())


def _record(line: str) -> tuple[str, _Record]:
    head, _, gloss = line.partition(" | ")
    fields = head.split()
    end = 4 + 2 * int(fields[3], 16)
    words = {fields[at]: int(fields[at + 1], 16) for at in range(4, end, 2)}
    parents = [fields[at + 1] for at in range(end + 1, len(fields), 4) if fields[at] in ("@", "@i")]
    definition = _EXAMPLES.sub("", gloss).strip(" ;\n")
    return fields[0], _Record(int(fields[1]), words, parents, definition)


def _sizes(records: dict[str, _Record]) -> Counter[str]:
    @cache
    def above(offset: str) -> frozenset[str]:
        parents = records[offset].parents
        return frozenset(parents).union(*map(above, parents))

    sizes: Counter[str] = Counter()
    for record in records.values():
        sizes.update(set(record.parents).union(*map(above, record.parents)))
    return sizes


def _tag_counts(path: Path) -> dict[str, int]:
    counts: dict[str, int] = defaultdict(int)
    if path.is_file():
        for key, _, count in map(str.split, lines_of(path)):
            counts[key] = int(count)
    return counts


def lines_of(path: Path) -> Iterator[str]:
    """Yield a file's lines but for the licence, whose lines start with a space."""
    with path.open(encoding="utf-8", errors="replace") as file:
        yield from (line for line in file if not line[0].isspace())


def _spaced(lemma: str) -> str:
    return lemma.replace("_", " ")
