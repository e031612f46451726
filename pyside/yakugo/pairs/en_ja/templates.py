"""The patterns that one aligned pair suggests: its words, with some linked phrases as slots."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from yakugo.features import Case, Feature
from yakugo.frames import NOMINALS
from yakugo.induction.alignment.linking import Links
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.extraction.templates import Template
from yakugo.languages.en import WORDS

MOST_SLOTS = 2

_SLOT_NAMES = "XY"
_MOST_CANDIDATE_SLOTS = 5
_MOST_SPELLED = 5
_ARTICLE = re.compile(r"(?:\b(?:the|an?) )$", re.IGNORECASE)
_PLAIN_SOURCE = re.compile(r"[\w ,'?:^-]+", re.ASCII)
_SLOT = re.compile(r"(?<![\w-])[XY](?=:[A-Z](?:P|entence)(?![\w:-]))")
_PLAIN_TARGET = re.compile(r"(?:[XY](?![0-9])|[0-9ぁ-ゖァ-ヺー一-鿿々、？])+")
_CLAUSE_MARKER = re.compile(
    "こと[がをはにで]?|の[がをはに]|と|か|かどうか|ように?|ために?|ので|から|には|て|という"
)
_STRAY_SHARE = 0.25  # of a long phrase's words, as some links are wrong
_AROUND_A_SLOT = {"*": "*", '"': '"', "“": "”", "「": "」", "'": "'"}
_SLOT_PARTS = NOMINALS | {"literal"}
# One speaker's way of talking would be out of place among other sentences.
_COLLOQUIAL = re.compile(
    "俺|僕|あたし|お前|[XYァ-ヶー]って|こと(?:ある|ない)|[っしんいえ][てで](?:る|た(?!い)|ない)"
)
_SPOKEN_ENDING = re.compile("(?<=[だたいるうくすつぬぶむん])(?:よ|わ|ぞ|ぜ|さ|のよ|わよ)$")
_INFLECTION: tuple[Feature, ...] = ("tense", "polarity", "voice", "modality", "aspect", "mood")
_NOT_OF_A_NOUN: frozenset[Case] = frozenset(
    {"connective", "unparsed", "vocative", "interjection", "conjunct"}
)
_NOT_OF_A_PREDICATE: frozenset[Case] = frozenset(
    {"conjunct", "circumstance", "connective", "unparsed", "vocative"}
)


class _Slot(NamedTuple):
    words: Sequence[Node]
    category: str
    source: tuple[int, int]
    target: tuple[int, int]

    @property
    def node(self) -> Node:
        return self.words[0]


class _Pair:
    def __init__(self, source: str, target: str, links: Links, least_slots: int) -> None:
        self.source, self.target, self.links = source, target, links
        self.least_slots = least_slots
        self.sources_of = {there: here for here, there in links.items()}
        self._slots: dict[Node, _Slot | None] = {}

    def _slots_among(self, nodes: Sequence[Node]) -> list[_Slot]:
        """Return the slots that leave few enough of some words spelled, the uppermost first."""
        found: list[_Slot] = []
        for node in nodes:
            if node in self.links and len(found) < _MOST_CANDIDATE_SLOTS:
                if node not in self._slots:
                    self._slots[node] = self._slot(node)
                found += filter(None, [self._slots[node]])
        return found

    def _slot(self, node: Node) -> _Slot | None:
        """A phrase is a slot if its words and their translations are linked only to each other."""
        other = self.links[node]
        here, there = _below(node), _below(other)
        strays = sum(self.links.get(word, other) not in there for word in here)
        strays += sum(self.sources_of.get(word, node) not in here for word in there)
        if strays > _STRAY_SHARE * (len(here) - 1):
            return None
        if any(word.word in WORDS.polarity_sensitive or "wh" in word.features for word in here):
            return None  # They change the words around the slot.
        start, end = _span(here)
        first, last = _span(there)
        if node.pos in _SLOT_PARTS and not node.is_predicate:
            if other.pos not in _SLOT_PARTS or other.is_predicate or node.case == "compound":
                return None
            start, end = _widened(self.source, start, end)
            if article := _ARTICLE.search(self.source, 0, start):
                start = article.start()
            if other.pos == "number" and self.target[:last].endswith(counter := _counter(other)):
                last -= len(counter) * (node.pos == "number")
            elif self.target.startswith(suffix := other.features.get("suffix", ""), last):
                last += len(suffix)
            return _Slot(here, "NP", (start, end), _widened(self.target, first, last))
        marker = other.features.get("marker", "")
        if node.case not in ("content", "purpose", "oblique") or not node.is_predicate:
            return None
        if not other.head or not _CLAUSE_MARKER.fullmatch(marker) or "polarity" in node.features:
            return None
        following = min((n.start for n in _below(other.head) if n.start > other.start), default=0)
        last = self.target.rfind(marker, other.end - 1, following)
        category = "VP" if "form" in node.features and start == node.start else "Sentence"
        return _Slot(here, category, (start, end), (first, last)) if last > first else None

    def choices(
        self, within: Sequence[Node], least_slots: int = 0, least_spelled: int = 2
    ) -> Iterator[Sequence[_Slot]]:
        """Yield each way to make slots of some of the words under the first of `within`."""
        slots = self._slots_among(sorted(within[1:], key=_depth))
        for count in range(max(least_slots, self.least_slots), MOST_SLOTS + 1):
            for chosen in combinations(slots, count):
                size = sum(len(slot.words) for slot in chosen)
                if not least_spelled <= len(within) - size <= _MOST_SPELLED:
                    continue
                covered = {word for slot in chosen for word in slot.words}
                spelled = [word for word in within if word not in covered]
                if len(covered) == size and not _is_rules_job(spelled, chosen):
                    yield sorted(chosen, key=lambda slot: slot.source)


def _is_rules_job(spelled: Sequence[Node], slots: Sequence[_Slot]) -> bool:
    """*I had X* would overrule all that the rules know of what is had."""
    has_open_object = any(slot.node.case == "object" for slot in slots)
    content = [word for word in spelled if word.pos not in ("pronoun", "name")]
    return has_open_object and len(content) < 2


def templates_of(
    source: str, target: str, sources: Sequence[Node], targets: Sequence[Node], links: Links
) -> Iterator[Template]:
    """Yield the templates of a pair of single sentences: whole, and of each word's phrase."""
    if sum(not node.head for node in (*sources, *targets)) == 2:
        pair = _Pair(source, target, links, least_slots=0)
        yield from _plain([*_whole(pair, sources), *_of_words(pair, sources)], source, targets)


def slotted_templates_of(
    source: str, target: str, sources: Sequence[Node], targets: Sequence[Node], links: Links
) -> Iterator[Template]:
    """Yield those templates of any passage that have a slot, and fit any sentence and style."""
    return _plain(_of_words(_Pair(source, target, links, least_slots=1), sources), source, targets)


def _of_words(pair: _Pair, sources: Sequence[Node]) -> Iterator[Template]:
    for node in sources:
        if node.is_predicate and node.pos in ("verb", "adjective"):
            yield from _of_predicate(pair, node)
        elif node.pos == "noun":
            yield from _of_noun(pair, node)
            yield from _of_marked_phrase(pair, node)


def _plain(found: Iterable[Template], source: str, targets: Sequence[Node]) -> Iterator[Template]:
    """Leave out templates that spell markup, and blank the translations that would not serve."""
    for spaced in found:
        template = spaced._replace(target=spaced.target.replace(" ", ""))
        if _PLAIN_SOURCE.fullmatch(template.source):
            slots = sorted(re.findall("[XY]", template.target))
            is_whole = slots == _SLOT.findall(template.source)
            is_plain = is_whole and bool(_PLAIN_TARGET.fullmatch(template.target))
            is_plain = is_plain and not _is_colloquial(template.target, targets)
            fillers = template.fillers or source  # One sentence translated twice is one use.
            yield Template(template.source, template.target if is_plain else "", fillers)


def _is_colloquial(target: str, nodes: Sequence[Node]) -> bool:
    quoted = (
        n.word for n in nodes if "って" in (n.features.get("topic"), n.features.get("marker"))
    )
    return bool(_COLLOQUIAL.search(target)) or any(f"{word}って" in target for word in quoted)


def _whole(pair: _Pair, sources: Sequence[Node]) -> Iterator[Template]:
    source, target = pair.source.rstrip(".!"), pair.target.rstrip("。．！!").replace("?", "？")
    target = _SPOKEN_ENDING.sub("", target)
    for slots in pair.choices(sources, 1):
        translation = _target(target, [(0, len(target))], slots)
        yield _template("^" + _source(source, 0, len(source), slots), translation, slots)


def _of_predicate(pair: _Pair, head: Node) -> Iterator[Template]:
    """Yield the head with its first fillers, in a form that any tense or subject can use."""
    if "voice" in head.features or head.word in WORDS.copula:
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
        for opening, words in _openings(pair, head):
            if choices := [*pair.choices([*within, *words])]:
                pieces, ending = _predicate_pieces(pair, head, [*within, *words])
            for slots in choices:
                if any(slot.node in words for slot in slots):
                    continue
                translation = ending and _target(pair.target, pieces, slots)
                source = opening + lemma + _source(pair.source, after_head, end, slots)
                yield _template(source, translation and translation.strip() + ending, slots)


def _openings(pair: _Pair, head: Node) -> Iterator[tuple[str, list[Node]]]:
    """Yield what may stand before a verb in its phrase: nothing, or *for more information,*."""
    yield "", []
    before = [filler for filler in head.fillers if filler.start < head.start]
    if len(before) == 1 and (marker := before[0].features.get("marker")):
        words = _below(before[0])
        start = pair.source.lower().rfind(f"{marker} ", 0, _span(words)[0])
        if start >= 0 and before[0].pos == "noun" and "mood" in head.features:
            yield pair.source[start : head.start].lower(), words


def _of_noun(pair: _Pair, head: Node) -> Iterator[Template]:
    """Yield a noun with the modifiers right before it, and with a phrase in *of* after it."""
    before: list[Node] = []
    for filler in reversed([filler for filler in head.fillers if filler.start < head.start]):
        if filler.case not in ("attribute", "compound") or "degree" in filler.features:
            break
        before += _below(filler)
    genitives = (filler for filler in head.fillers if filler.slot in WORDS.genitive_preposition)
    after = next((_below(filler) for filler in genitives if filler.start > head.start), [])
    for within in [[head, *before]] * bool(before) + [[head, *before, *after]] * bool(after):
        top = _top_of(pair, within)
        is_noun = top and top.pos in ("noun", "name") and pair.sources_of.get(top, head) in within
        pieces = _pieces(pair, top, within) if top and is_noun else None
        if top and any(word.case in _NOT_OF_A_NOUN for word in _below(top)[1:]):
            pieces = None
        start, end = _span(within)
        for slots in pair.choices(within):
            if all(slot.node in after for slot in slots):
                lead = "" if pieces is None else _target(pair.target, pieces, slots)
                source = _source(pair.source, start, head.start, []) + head.word.lower()
                source += _source(pair.source, head.end, end, slots)
                yield _template(source, lead.strip() + top.word if lead and top else "", slots)


def _of_marked_phrase(pair: _Pair, noun: Node) -> Iterator[Template]:
    """Yield a phrase such as *at the age of X*, which no verb governs."""
    marker = noun.features.get("marker")
    if not (marker and noun.head and noun.head.is_predicate) or noun.head.word in WORDS.copula:
        return
    within = _below(noun)
    first, end = _span(within)
    start = pair.source.lower().rfind(f"{marker} ", 0, first)
    if start < 0 or noun.case in ("goal", "source", "place", "conjunct", "agent"):
        return
    top, pieces = _top_of(pair, within), []
    if top and top.head and top.head.is_predicate and top.case not in ("agent", "object"):
        words = _below(top)
        if all(pair.sources_of.get(word, noun) in within for word in words):
            later = (word.start for word in _below(top.head) if word.start > _span(words)[1] - 1)
            pieces = [(_span(words)[0], min(later, default=0))]
    for slots in pair.choices(within, least_spelled=1):
        target = _target(pair.target, pieces, slots).strip().rstrip("、")
        yield Template(_source(pair.source, start, end, slots), target, noun.head.word)


def _top_of(pair: _Pair, within: Sequence[Node]) -> Node | None:
    """Return the lowest target word above all that translates some words."""
    linked = [pair.links[node] for node in within if node in pair.links]
    top = linked[0] if linked else None
    while top and not set(linked) <= set(_below(top)):
        top = top.head
    return top


def _pieces(pair: _Pair, top: Node, within: Sequence[Node]) -> list[tuple[int, int]] | None:
    """Return the stretches before a target word that translate some words, if they are apart."""
    fillers = sorted((_span(_below(filler))[0], filler.index, filler) for filler in top.fillers)
    ends = [start for start, _, _ in fillers[1:]] + [top.start]
    pieces = []
    for (start, _, filler), end in zip(fillers, ends, strict=False):
        behind = [pair.sources_of[node] for node in _below(filler) if node in pair.sources_of]
        inside = [node in within for node in behind]
        is_topic = "topic" in filler.features
        is_aside = is_topic or filler.pos in ("pronoun", "determiner") or filler.case == "time"
        is_subject = is_topic and not any("marker" in node.features for node in behind[:1])
        if any(inside) and (is_subject or 2 * sum(inside) <= len(inside)):
            return None
        if any(inside) or not (behind or is_aside):
            pieces.append((start, end))
    return pieces


def _predicate_pieces(
    pair: _Pair, head: Node, within: Sequence[Node]
) -> tuple[list[tuple[int, int]], str]:
    """Return the stretches of the target that translate some words, and its last word."""
    top = _top_of(pair, within)
    while top and not top.is_predicate:
        top = top.head
    if not top or pair.sources_of.get(top, head) not in within:
        return [], ""
    differing = {n for n in _INFLECTION if head.features.get(n) != top.features.get(n)}
    if differing & {"polarity", "voice"} or (
        "modality" in differing and "modality" in top.features
    ):
        return [], ""
    if (pieces := _pieces(pair, top, within)) is None:
        return [], ""
    kind = top.features.get("kind", "")
    if kind in ("noun", "name", "na_adjective"):
        is_label = head.pos == "verb" and not pair.target.startswith(("だ", "で"), top.end)
        return pieces, "" if is_label else top.word + "だ"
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


def _widened(line: str, start: int, end: int) -> tuple[int, int]:
    """Take in the quotation marks or the emphasis around a slot."""
    while start and _AROUND_A_SLOT.get(line[start - 1]) == line[end : end + 1]:
        start, end = start - 1, end + 1
    return start, end


def _depth(node: Node) -> int:
    return 1 + _depth(node.head) if node.head else 0


def _below(node: Node) -> list[Node]:
    return [node, *(inner for filler in node.fillers for inner in _below(filler))]


def _span(nodes: Sequence[Node]) -> tuple[int, int]:
    return min(node.start for node in nodes), max(node.end for node in nodes)


def _counter(node: Node) -> str:
    return node.features.get("counter", "")
