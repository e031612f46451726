"""One layer of a dictionary, as the text of its rules."""

import dataclasses
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from yakugo.analysis.fusing import Terms, UsersTerm
from yakugo.engine.bridge.terms import write_term
from yakugo.patterns.notation import PatternFile
from yakugo.rules import Rule


@dataclass(frozen=True, eq=False)
class Layer:
    """Rules to load at once (`text`), and rules to load as their words are met (`blocks`).

    `name` is `own`, `learned`, `system`, `grammar`, `wordnet` or `lexicon`, and `origin` names
    the file in messages. The keys of `blocks` are those of `block_key`.
    """

    name: str
    origin: str
    text: str = ""
    blocks: Mapping[bytes, bytes] = dataclasses.field(default_factory=dict)
    patterns: PatternFile = dataclasses.field(default_factory=PatternFile)
    inherited_from: Path | None = None
    revise: Callable[[Sequence[Rule]], list[Rule]] | None = None
    """What the verdicts on a learned layer make of rules that are found after it is loaded."""
    compounds: Sequence[UsersTerm] = ()
    """The words of `blocks` that an analyser may take for several."""
    collocations: Path | None = None
    """A sorted file of `goes_with/4` facts."""
    field: str | None = None
    """The only field in which the layer holds."""
    searched: Callable[[], Mapping[bytes, bytes]] | None = None
    """Gives a text for each word with all that its block names, if that is quicker to make."""

    @cached_property
    def terms(self) -> Terms:
        return Terms(self.compounds)

    def block(self, word: str) -> str:
        """Return the text of a word's rules."""
        return self.blocks.get(block_key(word), b"").decode(errors="replace")

    def keys_mentioning(self, text: str) -> list[bytes]:
        """Return the keys of the blocks that may name a word."""
        spelled = block_key(text).removeprefix(b"'").removesuffix(b"'")
        keys = []
        for form in dict.fromkeys((text.encode(), spelled)):  # Only a clause escapes it.
            whole = re.compile(rb"(?<![\w\x80-\xff])%s(?![\w\x80-\xff])" % re.escape(form))
            texts = self.search_texts.items()
            keys += [key for key, block in texts if form in block and whole.search(block)]
        return list(dict.fromkeys(keys))

    @cached_property
    def search_texts(self) -> Mapping[bytes, bytes]:
        return self.searched() if self.searched else self.blocks


def block_key(word: str) -> bytes:
    """Return a word as its clauses spell it."""
    return write_term(word).encode()
