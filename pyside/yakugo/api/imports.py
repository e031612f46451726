"""Turning a user's glossary, wordnet, patterns or rules into a file of their dictionary."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from yakugo.api.feeds import warnings_of
from yakugo.api.wordnets import word_blocks, wordnet_blocks
from yakugo.api.workbench import Workbench
from yakugo.dictionary.imported import keep_import
from yakugo.dictionary.rule_files import rule_file_bytes
from yakugo.engine.clauses import clause_text
from yakugo.engine.knowledge import read_rules
from yakugo.engine.layers import Layer
from yakugo.errors import InputError
from yakugo.formats import (
    Term,
    format_of,
    read_glossary,
    read_synset_list,
    read_text,
    read_wordnet_tab,
)
from yakugo.formats.inputs import name_of
from yakugo.pairs import LanguagePair
from yakugo.patterns.reading import read_patterns
from yakugo.rules import Rule

_PARTS_OF_SPEECH = ("noun", "verb", "adjective", "adverb")


@dataclass(frozen=True)
class Imported:
    """`count` of `noun` are now in the dictionary's file `path`, which may have been there."""

    count: int
    noun: str
    path: Path
    is_new: bool
    warnings: list[str]


def import_file(
    workbench: Workbench, path: Path, encoding: str | None, format: str | None
) -> Imported:
    folder = workbench.folder
    kind = format or _kind_of(path, encoding)
    if kind in ("pl", "prolog"):
        text = read_text(path, encoding=encoding, language=folder.pair.target)
        rules = read_rules(workbench.prolog(), Layer("own", str(path)), text)
        if not rules:
            raise InputError(f"{path} has no rule")
        return Imported(len(rules), "rule", *keep_import(folder, path, ".pl", text.encode()), [])
    if kind == "patterns":
        text = read_text(path, encoding=encoding, language=folder.pair.target)
        patterns = read_patterns(text, name_of(path), folder.pair)
        if not patterns.patterns and not patterns.feature_table:
            raise InputError(f"{name_of(path)} has no pattern")
        kept = keep_import(folder, path, ".patterns", text.encode())
        return Imported(len(patterns.patterns), "pattern", *kept, [])
    if kind in ("wordnet", "synsets"):
        blocks, warnings = _unranked_words(path, kind, folder.pair, encoding)
        _, content = rule_file_bytes(f"Imported from {_printable(path.name)}.", blocks)
        kept = keep_import(folder, path, ".wordnet", content)
        return Imported(len(blocks), "word", *kept, warnings)
    glossary = read_glossary(path, folder.pair, encoding=encoding, format=format)
    terms = list(glossary)
    header = f"% Imported from {_printable(path.name)}. Edit or delete this file as you like.\n"
    content = "\n".join([header, *map(_clause, terms), ""]).encode()
    warnings = [*warnings_of(glossary), *(f"{glossary.name}: {w}" for w in _rivalries(terms))]
    return Imported(len(terms), "term", *keep_import(folder, path, ".pl", content), warnings)


def _unranked_words(
    path: Path, kind: str, pair: LanguagePair, encoding: str | None
) -> tuple[dict[bytes, bytes], list[str]]:
    if kind == "synsets":
        terms = read_synset_list(path, pair, encoding=encoding)
        return word_blocks(terms, pair), [*warnings_of(terms)]
    wordnet = read_wordnet_tab(path, encoding=encoding)
    blocks, warnings = wordnet_blocks(wordnet, pair)
    return blocks, [*warnings_of(wordnet), *warnings]


def _kind_of(path: Path, encoding: str | None) -> str | None:
    if path.suffix in (".pl", ".patterns"):
        return path.suffix[1:]
    # Looking at a pipe would use it up.
    return format_of(path, encoding=encoding) if path.is_file() else None


def _clause(term: Term) -> str:
    pos = term.pos if term.pos in _PARTS_OF_SPEECH else None
    word = term.source.removeprefix("to ") if pos == "verb" else term.source
    clause = clause_text(Rule(word, term.target, pos))
    return f"{clause}  % {_printable(term.note)}" if term.note else clause


def _printable(text: str) -> str:
    """Return text that cannot end the comment which it stands in."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _rivalries(terms: Iterable[Term]) -> Iterator[str]:
    first: dict[tuple[str, str | None], str] = {}
    rivalled = {
        t.source: None for t in terms if first.setdefault((t.source, t.pos), t.target) != t.target
    }
    if rivalled:
        yield (
            f"terms with several translations, of which the first is used: {len(rivalled):,}"
            f" ({', '.join(list(rivalled)[:3])}{', ...' * (len(rivalled) > 3)})"
        )
