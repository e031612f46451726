"""Files of induced rules: a header with a digest, then each word's clauses as a paragraph.

The digest tells a damaged or edited file from one that Yakugo wrote, and the paragraphs let a
word be loaded without reading the others as Prolog.
"""

import hashlib
import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from yakugo.errors import DictionaryError

FORMAT_VERSION = 2

_FILES_REMEMBERED = 3
_FIRST_LINE = re.compile(rb"% Yakugo rules, format (\d+), sha256 ([0-9a-f]{64})\n")
_WORD = re.compile(rb"table\(('(?:[^'\\]|\\x[0-9A-F]+\\|\\.)*'|[^',]+), ")


class RuleFile(NamedTuple):
    """Each word's clauses, by the word as the clauses spell it."""

    digest: str
    blocks: Mapping[bytes, bytes]
    format: int = FORMAT_VERSION


class MappedBlocks(Mapping[bytes, bytes]):
    """Revises a word's clauses on first use, so that a large file loads as fast as ever."""

    def __init__(
        self, blocks: Mapping[bytes, bytes], revise: Callable[[bytes, bytes], bytes]
    ) -> None:
        self._blocks, self._revise = blocks, revise
        self._revised: dict[bytes, bytes] = {}

    def __getitem__(self, word: bytes) -> bytes:
        if word not in self._revised:
            self._revised[word] = self._revise(word, self._blocks[word])
        return self._revised[word]

    def __iter__(self) -> Iterator[bytes]:
        return iter(self._blocks)

    def __len__(self) -> int:
        return len(self._blocks)


_recent: dict[str, RuleFile] = {}
"""The last files read or written, by digest: cutting one up takes longer than learning a pair."""


class AlteredRulesError(DictionaryError):
    """A file of induced rules is not as it was written."""

    def __init__(self, path: Path, text: str) -> None:
        super().__init__(
            f"{path} is damaged or was edited; keep your own rules in own.pl beside it,"
            " and run `yakugo learn --rebuild` to write it again"
        )
        self.path = path
        self.text = text


def rule_file_bytes(comment: str, blocks: Mapping[bytes, bytes]) -> tuple[str, bytes]:
    """Return the digest and the content of a rule file."""
    header = "".join(f"% {line}".rstrip() + "\n" for line in comment.splitlines()).encode()
    body = header + b"".join(b"\n" + blocks[word] + b"\n" for word in sorted(blocks))
    digest = hashlib.sha256(body).hexdigest()
    _remember(RuleFile(digest, blocks))
    return digest, f"% Yakugo rules, format {FORMAT_VERSION}, sha256 {digest}\n".encode() + body


def read_rule_file(path: Path) -> RuleFile:
    """Read and verify a file of induced rules."""
    try:
        content = path.read_bytes().replace(b"\r\n", b"\n")  # as git may check it out
    except OSError as error:
        raise DictionaryError(f"cannot read {path}: {error.strerror}") from None
    first = _FIRST_LINE.match(content)
    if first and int(first[1]) > FORMAT_VERSION:
        raise DictionaryError(f"{path} is in a newer format ({int(first[1])}); upgrade Yakugo")
    if first and hashlib.sha256(content[first.end() :]).hexdigest() == first[2].decode():
        if known := _recent.get(first[2].decode()):
            return known
        blocks = content.rstrip(b"\n").split(b"\n\n")[1:]
        by_word = {word[1]: block for block in blocks if (word := _WORD.match(block))}
        if len(by_word) == len(blocks):
            return _remember(RuleFile(first[2].decode(), by_word, int(first[1])))
    raise AlteredRulesError(path, content.decode(errors="replace"))


def _remember(rules: RuleFile) -> RuleFile:
    _recent[rules.digest] = rules
    for digest in list(_recent)[:-_FILES_REMEMBERED]:
        _recent.pop(digest, None)
    return rules
