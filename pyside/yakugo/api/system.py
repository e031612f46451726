"""Inducing a system dictionary: `make system-dictionary CORPUS=path`.

It is what `learn` gives, less the rules with the least evidence, and with no pair behind it.
"""

import re
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Annotated

import typer

from yakugo.api.acquiring import acquire
from yakugo.dictionary import learning
from yakugo.dictionary.feeding import Feed
from yakugo.dictionary.fields import count_file
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.layering import grammar_words
from yakugo.dictionary.shipped import rules_path, system_folder
from yakugo.dictionary.thinning import deferring, within
from yakugo.engine.clauses import clause_text
from yakugo.engine.layers import block_key
from yakugo.formats import read_pairs, replace_file
from yakugo.induction.extraction.templates import PAIRS_WITH_TEMPLATES
from yakugo.induction.generalisation.phrases import phrase_rule
from yakugo.induction.generalisation.standards import Standard
from yakugo.lexicon.general import general_lexicon
from yakugo.pairs import DEFAULT_PAIR, LanguagePair
from yakugo.rules import Rule
from yakugo.segments import Segment

MAX_BYTES = 12_000_000
_MOST_PHRASES = 8000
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
_WORDS_HEADER = "# In how many sentences of the corpus each word occurs. Do not edit.\n"


def induced(corpus: Path, folder: PairFolder, patterns: bool) -> tuple[str, dict[bytes, bytes]]:
    """Learn a corpus into a folder. Return the header, and the rules with perhaps `patterns`."""
    pair = folder.pair
    credit = (system_folder(pair) / "credit.txt").read_text(encoding="utf-8")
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
    for rule in _phrases(folder) if patterns and pair in PAIRS_WITH_TEMPLATES else ():
        word, clause = block_key(rule.word), clause_text(rule).encode()
        blocks[word] = b"\n".join(filter(None, [blocks.get(word), clause]))
    return header, dict(blocks)


def write(pair: LanguagePair, header: str, blocks: Mapping[bytes, bytes], corpus: Path) -> None:
    """Write a pair's general rules, and the counts of its corpus's words."""
    path, counts = rules_path(pair), _WORDS_HEADER + count_file(sources_in([corpus], pair))
    write_all(
        {path: within(MAX_BYTES, header, blocks), path.with_suffix(".words"): counts.encode()}
    )


def _phrases(folder: PairFolder) -> Iterator[Rule]:
    for pattern in acquire(folder, False, lambda *_: None)[:_MOST_PHRASES]:
        source, _, target = pattern.text.partition(" = ")
        yield phrase_rule(source, target, pattern.support, pattern.pairs - pattern.support)


def _main(
    corpus: Path,
    pair: str = DEFAULT_PAIR,
    work: Annotated[
        Path | None, typer.Option(help="A folder that keeps the analyses for another run.")
    ] = None,
    patterns: Annotated[bool, typer.Option(help="Acquire patterns too.")] = True,
) -> None:
    """Write the system dictionary of a pair, crediting the corpus as credit.txt beside it says."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = PairFolder(work or Path(scratch), LanguagePair.named(pair))
        write(folder.pair, *induced(corpus, folder, patterns), corpus)


def sources_in(paths: Sequence[Path], pair: LanguagePair) -> Iterator[Segment]:
    return (row.segments()[0] for path in paths for row in read_pairs(path, pair))


def write_all(files: Mapping[Path, bytes]) -> None:
    for file, content in files.items():
        file.parent.mkdir(exist_ok=True)
        with replace_file(file) as stream:
            stream.write(content)
        print(f"Wrote {file}: {len(content):,} bytes")


if __name__ == "__main__":
    typer.run(_main)
