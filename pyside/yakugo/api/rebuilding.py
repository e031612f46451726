"""Inducing the shipped dictionaries as each pair's `corpora.toml` says: `make dictionaries`."""

import tempfile
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated

import typer

from yakugo.api import collocation_file, system
from yakugo.dictionary import learning
from yakugo.dictionary.blending import CONTENT_PARTS, blended
from yakugo.dictionary.feeding import Feed
from yakugo.dictionary.fields import Clues, word_file
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.rule_files import rule_file_bytes
from yakugo.dictionary.shipped import collocations_path, rules_path, system_folder
from yakugo.engine.clauses import clause_text
from yakugo.engine.induced_clauses import induced_rules
from yakugo.errors import InputError
from yakugo.formats import read_pairs
from yakugo.lexicon.general import general_lexicon
from yakugo.pairs import PAIRS, LanguagePair

_HEADER = """\
Yakugo's rules for {field} in {pair}, induced from {pairs:,} sentence pairs. Do not edit them.
{credit}
weight(Weight, Support, Against) gives a rule's evidence against the general rules as a logarithm,
and counts the pairs for and against it."""
_WORDS_HEADER = "# The log odds that each word gives {field} against other text. Do not edit.\n"


@dataclass(frozen=True)
class Corpus:
    """The text of one field."""

    field: str
    files: Sequence[str]
    say: float = 0.0
    """How much its words count among the general rules, whose own corpus counts 1."""
    is_shipped: bool = True
    content_only: bool = False
    prior: float = 0.0
    """The log odds of the field before any word is seen."""
    longest: int = 10_000
    """A longer source is left out, as it is slow to learn and poorly linked."""


def rebuild(pair: LanguagePair, train: Path, work: Path) -> None:
    """Write a pair's dictionary from the files in `train`, keeping their analyses in `work`."""
    recipe = tomllib.loads((system_folder(pair) / "corpora.toml").read_text(encoding="utf-8"))
    corpora = [Corpus(name, **given) for name, given in recipe.get("fields", {}).items()]
    for name in (recipe["general"], *(name for corpus in corpora for name in corpus.files)):
        if not (train / name).is_file():
            raise InputError(f"{train} lacks {name}, which {pair} is induced from")
    folders = [PairFolder(work / "general", pair)]
    header, blocks = system.induced(train / recipe["general"], folders[0], patterns=True)
    system.write(pair, header, blocks, train / recipe["general"])  # It helps to align the others.
    learned = {}
    for corpus in corpora:
        folders.append(PairFolder(work / corpus.field, pair))
        learned[corpus.field] = _learn(corpus, train, folders[-1])
    for corpus, folder in zip(corpora, folders[1:], strict=True):
        if corpus.say:
            blocks = blended(
                blocks, folder.read_learned().blocks, corpus.say, general_lexicon(pair)
            )
        if corpus.is_shipped:
            _write_rules(corpus, folder, learned[corpus.field])
    if corpora:
        system.write(pair, header, blocks, train / recipe["general"])
        _write_words(pair, train, [Corpus("", [recipe["general"]], is_shipped=False), *corpora])
    if recipe.get("gives_collocations"):
        system.write_all({collocations_path(pair.target): collocation_file.build(folders)})


def _learn(corpus: Corpus, train: Path, folder: PairFolder) -> int:
    def feed(name: str) -> Feed:
        rows = read_pairs(train / name, folder.pair)
        return Feed(
            name, ((r.source, r.target, "") for r in rows if len(r.source) <= corpus.longest)
        )

    feeds = [feed(name) for name in corpus.files]
    return learning.learn(folder, feeds, None, True, lambda *_: None, system=True).total_pairs


def _write_rules(corpus: Corpus, folder: PairFolder, pairs: int) -> None:
    """Write what `learn` gives a user who has that corpus, with the field as a condition."""
    path = rules_path(folder.pair, corpus.field)
    blocks = {}
    for word, block in folder.read_learned().blocks.items():
        rules = (
            r for r in induced_rules(block) if r.pos in CONTENT_PARTS or not corpus.content_only
        )
        if text := "\n".join(clause_text(replace(rule, field=corpus.field)) for rule in rules):
            blocks[word] = text.encode()
    credit = path.with_suffix(".txt").read_text(encoding="utf-8").strip()
    header = _HEADER.format(field=corpus.field, pair=folder.pair, pairs=pairs, credit=credit)
    system.write_all({path: rule_file_bytes(header, blocks)[1]})


def _write_words(pair: LanguagePair, train: Path, corpora: Sequence[Corpus]) -> None:
    clues: Mapping[str, Clues] = {
        each.field: Clues.of(system.sources_in([train / name for name in each.files], pair))
        for each in corpora
    }
    for corpus in (corpus for corpus in corpora if corpus.is_shipped):
        others = [some for name, some in clues.items() if name != corpus.field]
        text = _WORDS_HEADER.format(field=corpus.field)
        text += word_file(clues[corpus.field], others, corpus.prior)
        system.write_all({rules_path(pair, corpus.field).with_suffix(".words"): text.encode()})


def _main(
    train: Path,
    pair: Annotated[list[str] | None, typer.Option(help="Only this pair.")] = None,
    work: Annotated[
        Path | None, typer.Option(help="A folder that keeps the analyses for another run.")
    ] = None,
) -> None:
    """Write the system dictionaries, their fields and the facts of which words go together."""
    with tempfile.TemporaryDirectory() as scratch:
        for name in pair or PAIRS:
            rebuild(LanguagePair.named(name), train, work or Path(scratch))


if __name__ == "__main__":
    typer.run(_main)
