"""A sentence's dependency tree, in a form that rules can change."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from yakugo.features import Feature
from yakugo.languages.en.analysis.lemmas import lemma_and_pos
from yakugo.languages.en.analysis.words import ROOT, Parse, Word

SUBJECTS = ("nsubj", "nsubjpass", "csubj", "csubjpass", "expl")
AUXILIARIES = ("aux", "auxpass")


class Node:
    """A word. `lemma` may grow to a phrase, while `token_lemma` stays this token's."""

    __slots__ = (
        *("children", "dep", "end", "features", "head", "index", "kind", "lemma", "lower"),
        *("pos", "start", "tag", "text", "token_lemma"),
    )

    pos: str

    def __init__(self, index: int, word: Word) -> None:
        self.index, self.text, self.lower = index, word.text, word.text.lower()
        self.kind, self.start, self.end, self.dep = word.kind, word.start, word.end, word.dep
        self.head: Node | None = None
        self.children: list[Node] = []
        self.features: dict[Feature, str] = dict(word.features or ())
        self.retag(word.tag)
        if (
            word.dep == "hidden" and self.pos == "noun"
        ):  # The *could not* that a feature stands for.
            self.pos = "auxiliary"

    def retag(self, tag: str) -> None:
        self.tag = tag
        self.lemma, self.pos = lemma_and_pos(self.text, tag, self.kind)
        self.token_lemma = self.lemma

    def child(self, *deps: str) -> Node | None:
        for child in self.children:
            if child.dep in deps:
                return child
        return None

    def all(self, *deps: str) -> list[Node]:
        return [child for child in self.children if child.dep in deps]

    def word(self, words: Collection[str]) -> Node | None:
        """Return the first child that is one of some words."""
        return next((child for child in self.children if child.lower in words), None)

    def walk(self) -> Iterator[Node]:
        waiting = [self]
        while waiting:
            node = waiting.pop()
            yield node
            waiting += node.children

    def is_under(self, other: Node) -> bool:
        node: Node | None = self
        while node is not None and node is not other:
            node = node.head
        return node is other

    @property
    def first(self) -> int:
        """The place of the first word of this node's phrase."""
        return min(node.index for node in self.walk())

    @property
    def is_verb(self) -> bool:
        return self.tag.startswith("VB") or self.tag == "MD"

    @property
    def is_nominal(self) -> bool:
        return self.pos in ("noun", "pronoun", "name", "number", "literal")

    def detach(self) -> Node:
        if self.head:
            self.head.children.remove(self)
            self.head = None
        return self

    def attach(self, head: Node, dep: str = "") -> None:
        """Move under another word, unless that would make a loop."""
        if head.is_under(self):
            return
        self.detach()
        self.head, self.dep = head, dep or self.dep
        head.children.append(self)
        head.children.sort(key=lambda child: child.index)

    def dissolve(self, pos: str = "") -> None:
        """Leave the tree, as a word that a feature now stands for; its head takes its children."""
        if self.head:
            for child in [*self.children]:
                child.attach(self.head)
            self.detach()
        self.pos = pos or self.pos


class Tree:
    """`shown` are the words that the parser saw, and `stop` is the final punctuation."""

    def __init__(self, parse: Parse) -> None:
        self.stop, self.quote, self.has_tag = parse.stop, parse.quote, parse.has_tag
        self.fragment = parse.fragment
        self.nodes = [Node(index, word) for index, word in enumerate(parse.words)]
        self.shown = [node for node in self.nodes if node.dep != "hidden"]
        self.top = Node(-1, Word("", 0, 0, 0, "", "top", ROOT))
        for node in self.shown:
            place = parse.words[node.index].head
            node.head = self.top if place == ROOT else self.nodes[place]
            node.head.children.append(node)

    @property
    def root(self) -> Node:
        return self.top.children[0]

    def before(self, node: Node, distance: int = 1) -> Node:
        """Return an earlier word; before the first comes an empty one."""
        place = node.index - distance
        return self.nodes[place] if 0 <= place < len(self.nodes) else self.top

    def after(self, node: Node, distance: int = 1) -> Node:
        return self.before(node, -distance)


def promote(node: Node, old: Node, dep: str = "") -> None:
    """Put a word in the place of one above it, which goes under it as `dep`.

    With no `dep` the old word leaves the tree, and hands over its other children.
    """
    head, own_dep = old.head, old.dep
    if head is None:
        return
    node.attach(head, own_dep)
    old.attach(node, dep)
    if not dep:
        old.dissolve()
