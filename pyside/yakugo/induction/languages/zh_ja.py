"""The conventions of Chinese to Japanese."""

from collections.abc import Sequence

from yakugo.induction.languages import kinship
from yakugo.induction.languages.into_ja import IntoJapanese
from yakugo.induction.nodes import Node


class Conventions(IntoJapanese):
    """Chinese words are matched with Japanese ones by their glosses and their characters."""

    omissible = frozenset("很 就 都 也 还 又 才 却".split())
    negative_words = frozenset("只 很少 难以 无 未".split())
    contrasts = frozenset({"虽然", "尽管", "pause"})

    def matches(self, sources: Sequence[Node], targets: Sequence[Node]) -> bytes:
        return bytes(kinship.match(t.word, s.word) for s in sources for t in targets)
