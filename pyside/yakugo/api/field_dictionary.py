"""Inducing the rules of one field: `make field-dictionary FIELD=name CORPUS=files GENERAL=files`.

They are what `learn` gives a user who has that corpus, each with the field as a condition.
"""

import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from yakugo.api.system import write_all
from yakugo.dictionary import learning
from yakugo.dictionary.feeding import Feed
from yakugo.dictionary.fields import word_file
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.rule_files import rule_file_bytes
from yakugo.dictionary.shipped import rules_path
from yakugo.engine.clauses import clause_text
from yakugo.engine.induced_clauses import induced_rules
from yakugo.formats import read_pairs
from yakugo.pairs import DEFAULT_PAIR, LanguagePair
from yakugo.segments import Segment

_HEADER = """\
Yakugo's rules for {field} in {pair}, induced from {pairs:,} sentence pairs. Do not edit them.
{credit}
weight(Weight, Support, Against) gives a rule's evidence against the general rules as a logarithm,
and counts the pairs for and against it."""
_WORDS_HEADER = "# The log odds that each word gives {field} against general text. Do not edit.\n"


def build(field: str, corpora: Sequence[Path], folder: PairFolder, credit: str) -> bytes:
    """Learn some corpora into a folder, and return the field's rules."""
    feeds = [
        Feed(path.name, ((row.source, row.target, "") for row in read_pairs(path, folder.pair)))
        for path in corpora
    ]
    report = learning.learn(folder, feeds, None, True, lambda *_: None, system=True)
    blocks = {
        word: "\n".join(clause_text(replace(rule, field=field)) for rule in induced_rules(block))
        for word, block in folder.read_learned().blocks.items()
    }
    facts = {"pair": folder.pair, "pairs": report.total_pairs, "credit": credit.strip()}
    header = _HEADER.format(field=field, **facts)
    return rule_file_bytes(header, {word: text.encode() for word, text in blocks.items()})[1]


def _sources(paths: Sequence[Path], pair: LanguagePair) -> Iterator[Segment]:
    return (row.segments()[0] for path in paths for row in read_pairs(path, pair))


def _main(
    field: str,
    corpus: list[Path],
    general: Annotated[list[Path], typer.Option(help="Pairs that are not of the field.")],
    pair: str = DEFAULT_PAIR,
    work: Annotated[
        Path | None, typer.Option(help="A folder that keeps the analyses for another run.")
    ] = None,
) -> None:
    """Write a field's rules and telling words, crediting the corpus as FIELD.txt says."""
    languages = LanguagePair.named(pair)
    path = rules_path(languages, field)
    credit = path.with_suffix(".txt").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        rules = build(field, corpus, PairFolder(work or Path(scratch), languages), credit)
    words = word_file(_sources(corpus, languages), _sources(general, languages))
    files = {
        path: rules,
        path.with_suffix(".words"): (_WORDS_HEADER.format(field=field) + words).encode(),
    }
    write_all(files)


if __name__ == "__main__":
    typer.run(_main)
