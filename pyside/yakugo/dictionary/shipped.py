"""The files of a pair's system dictionary, each read once for translating and for learning."""

from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path

from yakugo.dictionary.rule_files import RuleFile, read_rule_file
from yakugo.dictionary.vocabulary import Line, WithVocabulary, lines_in
from yakugo.engine.layers import block_key
from yakugo.locations import prolog_folder
from yakugo.pairs import LanguagePair


def system_folder(pair: LanguagePair) -> Path:
    """Return the folder of a pair's system dictionary, and of its `grammar` layer."""
    return prolog_folder("pairs", "_".join(pair)) / "dictionary"


def rules_path(pair: LanguagePair, field: str | None = None) -> Path:
    """Return where the rules are that were induced for a field, or for general text."""
    return system_folder(pair) / (f"fields/{field}.pl" if field else "system.pl")


def collocations_path(language: str) -> Path:
    """Return where a target language's `goes_with/4` facts are, which all its pairs share."""
    return prolog_folder("languages", language) / "dictionary" / "goes_with.pl"


@cache
def shipped_fields(pair: LanguagePair) -> tuple[str, ...]:
    induced = {path.stem for path in (system_folder(pair) / "fields").glob("*.pl")}
    return tuple(sorted(induced | {line.field for line in vocabulary_of(pair) if line.field}))


@cache
def vocabulary_of(pair: LanguagePair) -> tuple[Line, ...]:
    return tuple(lines_in(sorted((system_folder(pair) / "vocabulary").glob("*.txt"))))


@cache
def vocabulary_digest(pair: LanguagePair) -> str:
    return sha256(repr(vocabulary_of(pair)).encode()).hexdigest()


def induced_file(pair: LanguagePair, field: str | None = None) -> RuleFile:
    path = rules_path(pair, field)
    return _read(path, path.stat().st_mtime_ns) if path.exists() else RuleFile("", {})


def shipped_blocks(pair: LanguagePair, field: str | None = None) -> WithVocabulary:
    """Return the induced and the written rules of a field, or of general text."""
    return _merged(pair, field, induced_file(pair, field).digest)


def search_texts(pair: LanguagePair, field: str | None) -> dict[bytes, bytes]:
    """Return each word's induced clauses and written lines, without weighing the lines."""
    texts = dict(induced_file(pair, field).blocks)
    for line in vocabulary_of(pair):
        if line.field == field:
            key = block_key(line.word)
            texts[key] = texts.get(key, b"") + f"\npos({line.pos}) {line.rest}".encode()
    return texts


@lru_cache(maxsize=16)
def _read(path: Path, _modified: int) -> RuleFile:
    return read_rule_file(path)


@lru_cache(maxsize=16)
def _merged(pair: LanguagePair, field: str | None, _digest: str) -> WithVocabulary:
    written = [line for line in vocabulary_of(pair) if line.field == field]
    return WithVocabulary(induced_file(pair, field).blocks, written)
