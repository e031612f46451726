"""Turning a user's glossary, wordnet, patterns or rules into a file of their dictionary."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from yakugo.api.feeds import warnings_of
from yakugo.api.wordnets import word_blocks, wordnet_blocks
from yakugo.api.workbench import Workbench
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.forbidden_file import SUFFIX, Ban, forbidden_file_bytes
from yakugo.dictionary.imported import keep_import
from yakugo.dictionary.rule_files import rule_file_bytes
from yakugo.engine.clauses import clause_text
from yakugo.engine.knowledge import read_rules
from yakugo.engine.layers import Layer
from yakugo.engine.rule_check import idle_rules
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
from yakugo.formats.records import Status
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
        with workbench.knowledge() as knowledge:
            idle = idle_rules(knowledge, name_of(path), text)
        return Imported(len(rules), "rule", *keep_import(folder, path, ".pl", text.encode()), idle)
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
    return _import_glossary(folder, path, encoding, format)


def _import_glossary(
    folder: PairFolder, path: Path, encoding: str | None, format: str | None
) -> Imported:
    glossary = read_glossary(path, folder.pair, encoding=encoding, format=format)
    terms, bans, notes = _sorted_out([*map(_as_entry, glossary)])
    header = f"% Imported from {_printable(path.name)}. Edit or delete this file as you like.\n"
    content = "\n".join([header, *map(_clause, terms), ""]).encode()
    forbidden = forbidden_file_bytes(bans) if bans else b""
    kept, is_new = keep_import(folder, path, ".pl", content, forbidden)
    if bans:
        notes.append(
            f"forbidden terms, in {kept.stem}{SUFFIX}: {_some(b.translation for b in bans)}"
        )
    if general := [ban.translation for ban in bans if not ban.word]:
        notes.append(f"with no source term, and so forbidden for every word: {_some(general)}")
    warnings = [*warnings_of(glossary), *(f"{glossary.name}: {note}" for note in notes)]
    return Imported(len(terms), "term", kept, is_new, warnings)


def _sorted_out(given: Sequence[Term]) -> tuple[list[Term], list[Ban], list[str]]:
    """Return the terms to use, each word's best first; those never to use; and warnings.

    Of a term that is forbidden in one place and listed in another, what is said outright holds.
    """
    allowed = {term[:3] for term in given if term.status in (Status.PREFERRED, Status.ADMITTED)}
    forbidden = dict.fromkeys(term[:3] for term in given if term.status is Status.FORBIDDEN)
    terms = [term for term in given if term.status is not Status.FORBIDDEN]
    notes = []
    if disputed := [term.target for term in terms if term[:3] in forbidden]:
        notes.append(f"terms that are both forbidden and listed for use: {_some(disputed)}")
    terms = [term for term in terms if term[:3] in allowed or term[:3] not in forbidden]
    places: dict[str, int] = {}
    for term in terms:
        places.setdefault(term.source, len(places))
    terms.sort(key=lambda term: (places[term.source], term.status))
    if rivalled := [*_rivalled(terms)]:
        notes.append(
            f"terms with several translations, of which the first is used: {_some(rivalled)}"
        )
    return terms, [Ban(*key) for key in forbidden if key not in allowed], notes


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


def _as_entry(term: Term) -> Term:
    pos = term.pos if term.pos in _PARTS_OF_SPEECH else None
    word = term.source.removeprefix("to ") if pos == "verb" else term.source
    return term._replace(source=word, pos=pos)


def _clause(term: Term) -> str:
    clause = clause_text(Rule(term.source, term.target, term.pos))
    return f"{clause}  % {_printable(term.note)}" if term.note else clause


def _printable(text: str) -> str:
    """Return text that cannot end the comment which it stands in."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _rivalled(terms: Iterable[Term]) -> Iterator[str]:
    """Yield the words whose best translations no status tells apart."""
    first: dict[tuple[str, str | None], Term] = {}
    for term in terms:
        best = first.setdefault((term.source, term.pos), term)
        if best.target != term.target and best.status is term.status:
            yield term.source


def _some(words: Iterable[str]) -> str:
    distinct = [*dict.fromkeys(words)]
    return f"{len(distinct):,} ({', '.join(distinct[:3])}{', ...' * (len(distinct) > 3)})"
