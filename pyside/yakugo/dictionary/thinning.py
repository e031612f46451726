"""Leaving the weakest rules out of a system dictionary."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from yakugo.dictionary.rule_files import rule_file_bytes

_SUPPORT = re.compile(rb"weight\([^,]*, (\d+), \d+\)\.$")
_CLAUSE = re.compile(r"table\('?(.*?)'?, (.*?)\) :- pos\((\w+)\).*weight\([^,]*, (\d+), (\d+)\)\.")
_OVERRULING_SUPPORT, _OVERRULING_SHARE = 4, 0.6
_RIVAL_SUPPORT, _RIVAL_SHARE = 3, 0.15
_CONDITION_SUPPORT, _IDIOM_SUPPORT = 5, 2


class _Clause(NamedTuple):
    text: str
    word: str
    translation: str
    pos: str
    support: int
    against: int

    @property
    def share(self) -> float:
        return self.support / max(self.support + self.against, 1)


def deferring(blocks: Mapping[bytes, bytes], written: Collection[str]) -> dict[bytes, bytes]:
    """Return a small corpus's rules, less those too weak to overrule the words `written` for it.

    A few freely translated pairs are worse evidence than a word list.
    """
    kept = {}
    for key, block in blocks.items():
        matches = filter(None, map(_CLAUSE.fullmatch, block.decode().splitlines()))
        clauses = [_Clause(m[0], m[1], m[2], m[3], int(m[4]), int(m[5])) for m in matches]
        parts = ([*same] for _, same in groupby(clauses, lambda clause: clause.pos))
        if text := "\n".join(line for part in parts for line in _trusted(part, written)):
            kept[key] = text.encode()
    return kept


def _trusted(clauses: Sequence[_Clause], written: Collection[str]) -> Iterator[str]:
    defaults = [clause for clause in clauses if "esem(" not in clause.text]
    trusted = [clause for clause in defaults if clause.share >= _RIVAL_SHARE]
    if clauses[0].word in written:
        is_sure = any(
            c.support >= _OVERRULING_SUPPORT and c.share >= _OVERRULING_SHARE for c in trusted
        )
        trusted = [clause for clause in trusted if is_sure and clause.support >= _RIVAL_SUPPORT]
    translations = {clause.translation for clause in trusted}
    for clause in clauses:
        if "covers(" in clause.text:
            least = _OVERRULING_SUPPORT if clause.word in written else _IDIOM_SUPPORT
            is_kept = clause.support >= least and clause.share > 0.5
        else:
            is_attested = clause in defaults or clause.support >= _CONDITION_SUPPORT
            is_kept = is_attested and clause.translation in translations
        if is_kept:
            yield clause.text


def within(size: int, header: str, blocks: Mapping[bytes, bytes]) -> bytes:
    """Return a rule file of at most `size` bytes, having dropped the least supported conditions."""
    least = 0
    while len(content := rule_file_bytes(header, blocks)[1]) > size:
        least += 1
        # A translation's later rules only add weight; its first may be dropped only with them.
        thinned = {word: _supported(block, least) for word, block in blocks.items()}
        blocks = {word: block for word, block in thinned.items() if block}
    return content


def _supported(block: bytes, least: int) -> bytes:
    def is_kept(clause: bytes) -> bool:
        support = _SUPPORT.search(clause)
        return support is not None and int(support[1]) > least

    return b"\n".join(clause for clause in block.split(b"\n") if is_kept(clause))
