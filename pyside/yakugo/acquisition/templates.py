"""The patterns that one aligned pair suggests: its words, with some linked phrases as slots."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from yakugo.frames import NOMINALS
from yakugo.induction.alignment import Links
from yakugo.induction.nodes import Node

MOST_SLOTS = 2

_SLOT_NAMES = "XY"
_MOST_CANDIDATE_SLOTS = 5
_MOST_SPELLED = 5
_ARTICLE = re.compile(r"(?:\b(?:the|an?) )$", re.IGNORECASE)
_PLAIN_SOURCE = re.compile(r"[\w ,'?:^-]+", re.ASCII)
_SLOT = re.compile(r"(?<![\w-])[XY](?=:[A-Z](?:P|entence)(?![\w:-]))")
_PLAIN_TARGET = re.compile(r"(?:[XY](?![0-9])|[0-9ぁ-ゖァ-ヺー一-鿿々、？])+")
_CLAUSE_MARKER = re.compile("こと[がをはに]|の[がをはに]|と|かどうか|ように|ために|ので|から")
_INFLECTION = ("tense", "polarity", "voice", "modality", "aspect", "mood")
_NOT_OF_A_PREDICATE = frozenset({"conjunct", "circumstance", "connective", "unparsed", "vocative"})
_REQUESTS = ("request", "polite_request", "offer", "invitation")


class Template(NamedTuple):
    """A pattern's two sides in the short form, and what filled its slots or lay around it.

    `target` is empty if the translation would not make a pattern.
    """

    source: str
    target: str
    fillers: str


class _Slot(NamedTuple):
    node: Node
    category: str
    source: tuple[int, int]
    target: tuple[int, int]


class _Pair:
    def __init__(self, source: str, target: str, links: Links, nodes: Sequence[Node]) -> None:
        self.source, self.target, self.links = source, target, links
        self.sources_of = {there: here for here, there in links.items()}
        slots = (self._slot(node) for node in nodes if node.head and node in links)
        self.slots = [slot for slot in slots if slot][:_MOST_CANDIDATE_SLOTS]

    def _slot(self, node: Node) -> _Slot | None:
        """A phrase is a slot if its words and their translations are linked only to each other."""
        other = self.links[node]
        here, there = _below(node), _below(other)
        if any(self.links.get(word, other) not in there for word in here):
            return None
        if any(self.sources_of.get(word, node) not in here for word in there):
            return None
        start, end = _span(here)
        first, last = _span(there)
        if node.pos in NOMINALS and not node.is_predicate:
            if other.pos not in NOMINALS or other.is_predicate or node.case == "compound":
                return None
            if article := _ARTICLE.search(self.source, 0, start):
                start = article.start()
            if other.pos == "number" and self.target[:last].endswith(counter := _counter(other)):
                last -= len(counter) * (node.pos == "number")
            elif self.target.startswith(suffix := other.features.get("suffix", ""), last):
                last += len(suffix)
            return _Slot(node, "NP", (start, end), (first, last))
        marker = other.features.get("marker", "")
        if node.case not in ("content", "purpose", "oblique") or not node.is_predicate:
            return None
        if not other.head or not _CLAUSE_MARKER.fullmatch(marker) or "polarity" in node.features:
            return None
        following = min((n.start for n in _below(other.head) if n.start > other.start), default=0)
        last = self.target.rfind(marker, other.end - 1, following)
        category = "VP" if "form" in node.features and start == node.start else "Sentence"
        return _Slot(node, category, (start, end), (first, last)) if last > first else None

    def choices(self, within: Sequence[Node], least: int) -> Iterator[Sequence[_Slot]]:
        slots = [slot for slot in self.slots if slot.node in within]
        for count in range(least, MOST_SLOTS + 1):
            for chosen in combinations(slots, count):
                covered = [word for slot in chosen for word in _below(slot.node)]
                spelled = len(within) - len(covered)
                if len(set(covered)) == len(covered) and 2 <= spelled <= _MOST_SPELLED:
                    yield sorted(chosen, key=lambda slot: slot.source)


def templates_of(
    source: str, target: str, sources: Sequence[Node], targets: Sequence[Node], links: Links
) -> Iterator[Template]:
    """Yield the templates of a pair of single sentences: whole, and of each predicate."""
    if sum(not node.head for node in (*sources, *targets)) != 2:
        return
    pair = _Pair(source, target, links, sources)
    found = [*_whole(pair, sources, targets[0])]
    for node in sources:
        if node.is_predicate and node.pos in ("verb", "adjective"):
            found += _of_predicate(pair, node)
    for template in found:
        if _PLAIN_SOURCE.fullmatch(template.source):
            slots = sorted(re.findall("[XY]", template.target))
            is_whole = slots == _SLOT.findall(template.source)
            is_plain = is_whole and _PLAIN_TARGET.fullmatch(template.target)
            fillers = template.fillers or source  # One sentence translated twice is one use.
            yield Template(template.source, template.target if is_plain else "", fillers)


def _whole(pair: _Pair, sources: Sequence[Node], root: Node) -> Iterator[Template]:
    features = root.features
    is_usable = "politeness" not in features or features.get("mood") in _REQUESTS
    source, target = pair.source.rstrip(".!"), pair.target.rstrip("。．！!").replace("?", "？")
    for slots in pair.choices(sources, 1):
        translation = _target(target, [(0, len(target))], slots) if is_usable else ""
        yield _template("^" + _source(source, 0, len(source), slots), translation, slots)


def _of_predicate(pair: _Pair, head: Node) -> Iterator[Template]:
    """Yield the head with its first fillers, in a form that any tense or subject can use."""
    if "voice" in head.features or head.word == "be":
        return
    following = [filler for filler in head.fillers if filler.start > head.start]
    if any(filler.case == "object" and filler not in following for filler in head.fillers):
        return
    within = [head]
    for filler in following:
        if filler.case in _NOT_OF_A_PREDICATE:
            return
        within += _below(filler)
        lemma, _, particle = head.word.partition(" ")
        after_head = head.start + len(pair.source[head.start : head.end].partition(" ")[0])
        end = max(node.end for node in within)
        if particle and f" {particle}" not in pair.source[after_head:end]:
            continue
        if any(later.case in ("object", "content") for later in following if later not in within):
            continue
        pieces, ending = _predicate_pieces(pair, head, within)
        for slots in pair.choices(within, 0):
            translation = ending and _target(pair.target, pieces, slots)
            source = lemma + _source(pair.source, after_head, end, slots)
            yield _template(source, translation and translation.strip() + ending, slots)


def _predicate_pieces(
    pair: _Pair, head: Node, within: Sequence[Node]
) -> tuple[list[tuple[int, int]], str]:
    """Return the stretches of the target that translate some words, and its last word."""
    linked = [pair.links[node] for node in within if node in pair.links]
    if not linked:
        return [], ""
    top = pair.links.get(head) or linked[0]
    while top.head and not (top.is_predicate and set(linked) <= set(_below(top))):
        top = top.head
    if pair.sources_of.get(top, head) not in within or not top.is_predicate:
        return [], ""
    differing = {n for n in _INFLECTION if head.features.get(n) != top.features.get(n)}
    if differing & {"polarity", "voice"} or (
        "modality" in differing and "modality" in top.features
    ):
        return [], ""
    fillers = sorted((_span(_below(filler))[0], filler.index, filler) for filler in top.fillers)
    ends = [start for start, _, _ in fillers[1:]] + [top.start]
    pieces = []
    for (start, _, filler), end in zip(fillers, ends, strict=False):
        behind = [pair.sources_of[node] for node in _below(filler) if node in pair.sources_of]
        inside = [node in within for node in behind]
        is_aside = filler.pos == "pronoun" or "topic" in filler.features or filler.case == "time"
        if any(inside) and (not all(inside) or "topic" in filler.features):
            return [], ""
        if any(inside) or not (behind or is_aside):
            pieces.append((start, end))
    kind = top.features.get("kind", "")
    if kind in ("noun", "name", "na_adjective"):
        return pieces, top.word + "だ"
    lasts = "aspect" in differing and top.features.get("aspect") == "progressive"
    return pieces, "" if lasts or kind in ("adverb", "expression") else top.word


def _template(source: str, target: str, slots: Sequence[_Slot]) -> Template:
    return Template(source, target, " ".join(slot.node.word for slot in slots))


def _source(line: str, start: int, end: int, slots: Sequence[_Slot]) -> str:
    text = ""
    for name, slot in zip(_SLOT_NAMES, slots, strict=False):
        text += f"{line[start : slot.source[0]].lower()}{name}:{slot.category}"
        start = slot.source[1]
    return re.sub(r"\bi\b", "I", text + line[start:end].lower())


def _target(line: str, pieces: Sequence[tuple[int, int]], slots: Sequence[_Slot]) -> str:
    """Join some stretches of a line, each slot's in it replaced; all the slots must be there."""
    waiting = sorted((slot.target, name) for name, slot in zip(_SLOT_NAMES, slots, strict=False))
    text = ""
    for start, end in pieces:
        while waiting and start <= waiting[0][0][0] and waiting[0][0][1] <= end:
            (first, last), name = waiting.pop(0)
            text, start = text + line[start:first] + name, last
        text += line[start:end]
    return "" if waiting else text or " "


def _below(node: Node) -> list[Node]:
    return [node, *(inner for filler in node.fillers for inner in _below(filler))]


def _span(nodes: Sequence[Node]) -> tuple[int, int]:
    return min(node.start for node in nodes), max(node.end for node in nodes)


def _counter(node: Node) -> str:
    return node.features.get("counter", "")
