"""Inducing a system dictionary: `make system-dictionary CORPUS=path`.

It is what `learn` gives, less the rules with the least evidence, and with no pair behind it.
"""

import re
import tempfile
from collections.abc import Mapping
from itertools import accumulate
from pathlib import Path
from typing import Annotated

import typer

from yakugo.api.acquiring import ACQUIRING_PAIRS, acquire
from yakugo.dictionary import learning
from yakugo.dictionary.feeding import Feed
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.layering import grammar_words
from yakugo.dictionary.shipped import rules_path
from yakugo.dictionary.thinning import deferring, within
from yakugo.engine.layers import block_key
from yakugo.formats import read_pairs, replace_file
from yakugo.induction.generalisation.standards import Standard
from yakugo.lexicon.general import general_lexicon
from yakugo.pairs import DEFAULT_PAIR, LanguagePair

MAX_BYTES = 10_000_000
_PATTERN_BYTES = 900_000
_SMALL_CORPUS = 1000
"""Below this many pairs, a word's only link is more often wrong than right."""
_ONE_PAIR = re.compile(rb"[^\n]*weight\([-.\d]+, 1, \d+\)\.\s*")
# One use says less of a noun's usual sense than the general lexicon does: *March* → 行進.
_LONE_NOUN = re.compile(
    rb"^.* :- pos\((?:noun|name)\).*weight\([-.\d]+, 1, \d+\)\.\n", re.MULTILINE
)

_HEADER = """\
Yakugo's system dictionary for {pair}, induced from {pairs:,} sentence pairs. Do not edit it.
{credit}
weight(Weight, Support, Against) counts the pairs for and against each rule."""


def build(corpus: Path, folder: PairFolder, credit: str) -> bytes:
    """Learn a corpus into a folder, and return the system dictionary's rules."""
    pair = folder.pair
    pairs = ((row.source, row.target, row.context) for row in read_pairs(corpus, pair))
    report = learning.learn(
        folder, [Feed(corpus.name, pairs)], None, True, lambda *_: None, large=Standard.SYSTEM
    )
    header = _HEADER.format(pair=pair, pairs=report.total_pairs, credit=credit.strip())
    blocks = folder.read_learned().blocks
    if written := general_lexicon(pair).written_words():
        grammar = grammar_words(pair)  # A default here would hide a condition there.
        hiding = {block_key(word) for word, has_condition in grammar.items() if has_condition}
        blocks = deferring(
            {w: b for w, b in blocks.items() if w not in hiding}, {*written, *grammar}
        )
    if report.total_pairs < _SMALL_CORPUS:
        blocks = {word: block for word, block in blocks.items() if not _ONE_PAIR.fullmatch(block)}
    else:
        trimmed = {
            word: _LONE_NOUN.sub(b"", block + b"\n").strip() for word, block in blocks.items()
        }
        blocks = {word: block for word, block in trimmed.items() if block}
    return within(MAX_BYTES - _PATTERN_BYTES, header, blocks)


def pattern_file(folder: PairFolder, credit: str) -> bytes:
    """Return the best patterns that a folder's pairs give, as many as there is room for."""
    heading = f"Patterns acquired for {folder.pair}. Do not edit them.\n{credit.strip()}"
    content = "".join(f"# {line}\n" for line in heading.splitlines()).encode()
    lines = [f"{pattern}\n".encode() for pattern in acquire(folder, False, lambda *_: None)]
    sizes = accumulate(map(len, lines), initial=len(content))
    return content + b"".join(sorted(lines[: sum(size <= _PATTERN_BYTES for size in sizes) - 1]))


def _main(
    corpus: Path,
    pair: str = DEFAULT_PAIR,
    work: Annotated[
        Path | None, typer.Option(help="A folder that keeps the analyses for another run.")
    ] = None,
    patterns: Annotated[bool, typer.Option(help="Acquire patterns too.")] = True,
) -> None:
    """Write the system dictionary of a pair, crediting the corpus as credit.txt beside it says."""
    path = rules_path(LanguagePair.named(pair))
    credit = path.with_name("credit.txt").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        folder = PairFolder(work or Path(scratch), LanguagePair.named(pair))
        files = {path: build(corpus, folder, credit)}
        if patterns and folder.pair in ACQUIRING_PAIRS:
            files[path.with_suffix(".patterns")] = pattern_file(folder, credit)
    write_all(files)


def write_all(files: Mapping[Path, bytes]) -> None:
    for file, content in files.items():
        with replace_file(file) as stream:
            stream.write(content)
        print(f"Wrote {file}: {len(content):,} bytes")


if __name__ == "__main__":
    typer.run(_main)
