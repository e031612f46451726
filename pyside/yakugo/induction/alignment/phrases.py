"""Growing one-to-one links into phrases, where the two structures differ.

*Take a walk* is one word in Japanese (散歩する), and *hungry* is two (お腹が空く). Words left over
by linking are attached to the neighbouring link that the evidence ties them to.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from yakugo.features import Case
from yakugo.frames import NOMINALS
from yakugo.induction.alignment.linking import Evidence, Links
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.conventions import FULL_MATCH, PARTIAL_MATCH, PairConventions

_MOST_COVERED = 3
_IN_COMPOUNDS = frozenset({"compound", "attribute"})
_NEVER_PART_OF_A_PHRASE: frozenset[Case] = frozenset(
    {"conjunct", "vocative", "unparsed", "circumstance", "relative", "connective"}
)
_BESIDE_OTHERS = frozenset({"object", "oblique", "place", "complement"})
_BESIDE_LIGHT_VERBS = _BESIDE_OTHERS | {"agent", "manner"}


@dataclass(slots=True)
class Phrase:
    """A target word with the fillers that lead up to it, and the source fillers it also covers."""

    target: Node
    chance: float
    """That the link from which it grew is right."""
    lead: list[Node] = field(default_factory=list)
    covered: list[Node] = field(default_factory=list)


Phrases = dict[Node, Phrase]


def phrases_of(
    sources: Sequence[Node],
    targets: Sequence[Node],
    evidence: Evidence,
    conventions: PairConventions,
) -> Phrases:
    """Return the phrase of each source word that has one and is not covered by its head's."""
    growth = _Growth(evidence.links(sources, targets), evidence, conventions)
    for source in reversed(sources):
        growth.raise_to_source_head(source)
    for source in sources:
        if source in growth.phrases:
            growth.raise_to_target_head(source)
    for source in sources:
        if source in growth.phrases:
            growth.cover_fillers(source)
            growth.take_lead(source, conventions.is_light(growth.phrases[source].target))
    return growth.phrases


def surplus(source: Node, phrase: Phrase, evidence: Evidence, conventions: PairConventions) -> int:
    """Count the parts that a source has more than its target, unless the lexicon pairs them."""
    if evidence.match(source, phrase.target) >= FULL_MATCH:
        return 0
    sources = sum(len(conventions.source_parts(node)) for node in (source, *phrase.covered))
    targets = (phrase.target, *phrase.lead)
    return sources - sum(len(conventions.target_parts(node)) for node in targets)


class _Growth:
    def __init__(self, links: Links, evidence: Evidence, conventions: PairConventions) -> None:
        self._verb_is_last = conventions.verb_is_last
        self._conventions = conventions
        self._lists_phrase = conventions.lists_phrase
        self.phrases = {
            source: Phrase(target, evidence.linked[source.index][1])
            for source, target in links.items()
        }
        self._evidence = evidence
        self._used = {*links, *links.values()}

    def _explains_source(self, source: Node, target: Node) -> bool:
        """Say whether `target` usually has `source` among the words behind it."""
        forward, backward = self._evidence.chances(source, target)
        matched = self._evidence.match(source, target) >= PARTIAL_MATCH
        is_in_compound = source.pos in NOMINALS or source.case in _IN_COMPOUNDS
        if matched and (backward >= 0.03 or (is_in_compound and target.pos in NOMINALS)):
            return True
        return backward >= (0.3 if source.pos == "pronoun" else 0.12) and forward >= 0.002

    def _explains_target(self, source: Node, target: Node) -> bool:
        """Say whether `source` usually has `target` among the words that translate it."""
        forward, backward = self._evidence.chances(source, target)
        if source.pos in NOMINALS and target.pos in NOMINALS:
            if " " in source.word and self._evidence.match(source, target) >= PARTIAL_MATCH:
                return True
        return (forward >= 0.06 and backward >= 0.004) or (forward >= 0.01 and backward >= 0.08)

    def _surplus(self, source: Node, phrase: Phrase) -> int:
        is_nominal = phrase.target.pos in NOMINALS
        return surplus(source, phrase, self._evidence, self._conventions) if is_nominal else 0

    def raise_to_source_head(self, source: Node) -> None:
        """Give *walk*'s 散歩する to *take*, and *last*'s 昨夜 to *night*."""
        head, phrase = source.head, self.phrases.get(source)
        if not phrase or not head or head in self._used or phrase.covered:
            return
        if not _can_be_covered(source) or head.pos == "literal":
            return
        light_verb = (
            head.is_predicate
            and phrase.target.is_predicate
            and not source.is_predicate
            and source.case != "agent"
        )
        is_wanted = source.case in _IN_COMPOUNDS and self._surplus(source, phrase) < 0
        is_unit = source.case == "quantity" and "counter" in phrase.target.features
        if light_verb or is_wanted or is_unit or self._explains_source(head, phrase.target):
            self.phrases[head] = self.phrases.pop(source)
            phrase.covered.append(source)
            self._used.add(head)

    def raise_to_target_head(self, source: Node) -> None:
        """Extend *rain*'s 雨 to 雨が降る, and *classroom*'s 授業 to 授業時間."""
        phrase = self.phrases[source]
        target, head = phrase.target, phrase.target.head
        if not head or head in self._used or head.pos == "literal":
            return
        if not self._adjoins(target, head):
            return
        if any(filler in self._used for filler in target.fillers) and head.is_predicate:
            return
        needs_predicate = source.is_predicate and head.is_predicate and not target.is_predicate
        same_role = source.is_predicate == head.is_predicate
        is_explained = same_role and self._explains_target(source, head)
        is_wanted = target.case == "compound" and self._surplus(source, phrase) > 0
        if needs_predicate or is_explained or is_wanted or self._lists_phrase(source, head, target):
            phrase.target, phrase.lead = head, [target]
            self._used.add(head)

    def cover_fillers(self, source: Node) -> None:
        """Let 高校 cover the *high* of *high school*."""
        phrase = self.phrases[source]
        for filler in sorted(source.fillers, key=lambda filler: _apart(filler, source)):
            if filler in self._used or len(phrase.covered) == _MOST_COVERED:
                continue
            if _can_be_covered(filler) and (
                any(self._explains_source(filler, t) for t in (phrase.target, *phrase.lead))
                or (filler.case in _IN_COMPOUNDS and self._surplus(source, phrase) < 0)
            ):
                phrase.covered.append(filler)
                self._used.add(filler)

    def take_lead(self, source: Node, is_light: bool) -> None:
        """Put お腹が before *hungry*'s 空く, and what is left over before a doubtful verb."""
        phrase = self.phrases[source]
        if phrase.lead or not phrase.target.fillers:
            return
        last = self._neighbour(phrase.target)
        objects = [filler for filler in source.fillers if filler.case in ("object", "content")]
        is_doubtful = self._evidence.match(source, phrase.target) < FULL_MATCH
        gains_object = last.case == "object" and not objects and "gap" not in source.features
        needs_lead = (
            source.is_predicate
            and last.case in (_BESIDE_LIGHT_VERBS if is_light else _BESIDE_OTHERS)
            and (is_doubtful or gains_object)
            and all(filler in self._used or filler.pos == "pronoun" for filler in objects)
        )
        if (
            last not in self._used
            and self._adjoins(last, phrase.target)
            and not any(filler in self._used for filler in last.fillers)
            and (
                needs_lead
                or (last.case == "compound" and self._surplus(source, phrase) > 0)
                or self._lists_phrase(source, phrase.target, last)
                or (source.pos == "adverb" and last.case == "determiner")  # then: その時
                or any(self._explains_target(word, last) for word in (source, *phrase.covered))
            )
        ):
            phrase.lead = [last]
            self._used.add(last)

    def _comes_first(self, head: Node) -> bool:
        return head.pos == "verb" and not self._verb_is_last

    def _neighbour(self, head: Node) -> Node:
        """Return the filler that is likeliest to make a phrase with its head."""
        if self._verb_is_last:
            return max(head.fillers, key=lambda filler: filler.start)
        after = self._comes_first(head)
        return min(head.fillers, key=lambda f: ((f.start > head.start) != after, _apart(f, head)))

    def _adjoins(self, filler: Node, head: Node) -> bool:
        """Say whether `filler` is an ordinary word that stands where a phrase's other word does."""
        if _is_never_in_a_phrase(filler) or filler.pos == "pronoun":
            return False
        first, second = (head, filler) if self._comes_first(head) else (filler, head)
        return first.start < second.start and all(
            not first.start < other.start < second.start for other in head.fillers
        )


def _apart(one: Node, other: Node) -> int:
    return abs(one.start - other.start)


def _is_never_in_a_phrase(filler: Node) -> bool:
    is_any_name = filler.pos == "name" and filler.case != "compound"
    return filler.case in _NEVER_PART_OF_A_PHRASE or filler.pos == "literal" or is_any_name


def _can_be_covered(filler: Node) -> bool:
    if _is_never_in_a_phrase(filler):
        return False
    if filler.pos == "pronoun":  # "enjoy oneself" and "make it", but no subject or owner
        return filler.case == "object"
    return not filler.is_predicate or filler.pos not in NOMINALS | {"verb"}
