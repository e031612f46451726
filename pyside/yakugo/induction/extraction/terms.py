"""What an example shows of several words together, and of one word inside several."""

from collections.abc import Iterator
from typing import NamedTuple

from yakugo.induction.alignment.linking import Evidence
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.alignment.parts import part_links
from yakugo.induction.alignment.phrases import Phrase, Phrases, surplus
from yakugo.induction.conventions import FULL_MATCH, PairConventions

_REGULAR_SHARE = 0.1


class Term(NamedTuple):
    """A word and one filler, each with its own translation: the two as written, on each side."""

    slot: str
    filler: str
    source: str
    target: str


def terms_of(
    source: Node, phrases: Phrases, conventions: PairConventions, line: str
) -> Iterator[Term]:
    """Yield a noun with the modifier next to it, or a verb with its object."""
    phrase = phrases[source]
    if phrase.covered or phrase.lead or source.pos not in ("noun", "verb"):
        return
    linked = {each.target for each in phrases.values()}
    if any(part.case == "compound" and part not in linked for part in phrase.target.fillers):
        return  # The translation's compound has more to it.
    for filler in source.fillers:
        other = phrases.get(filler)
        if not other or other.covered or other.lead or other.target.head is not phrase.target:
            continue
        if written := conventions.term(source, filler, phrase.target, other.target, line):
            yield Term(filler.slot, filler.word, *written)


def is_partial(
    source: Node, phrase: Phrase, evidence: Evidence, conventions: PairConventions
) -> bool:
    """Say whether a translation is only that of one part of a word: 引数 for *pseudo-argument*."""
    if (
        source.pos == "verb"
        or phrase.covered
        or surplus(source, phrase, evidence, conventions) <= 0
    ):
        return False
    links = part_links(source, phrase, evidence, conventions)
    return sum(link.match >= FULL_MATCH for link in links) == len(links) - 1 > 0


def own_parts(
    source: Node, phrase: Phrase, evidence: Evidence, conventions: PairConventions
) -> dict[Node, Node]:
    """Return, for the words of a noun's phrase, the part of its translation that is each one's.

    *Queue* is キュー even where the sentence has キュー内, unless that is its regular translation.
    """
    target = phrase.target
    if source.pos not in ("noun", "name", "adjective") or target.pos != "noun":
        return {}
    if not phrase.covered:
        if evidence.match(source, target) >= FULL_MATCH and not phrase.lead:
            return {}
        if evidence.share(source.word, conventions.counted_as(target)) >= _REGULAR_SHARE:
            return {}
    words = {node.word: node for node in (*phrase.covered, source)}
    return {
        words[link.sources[0].word]: link.targets[0]
        for link in part_links(source, phrase, evidence, conventions)
        if link.match >= FULL_MATCH and link.sources[0].word in words
    }
