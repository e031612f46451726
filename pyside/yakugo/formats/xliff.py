"""Reading XLIFF 1.2 and 2 segment by segment, with the states of Trados, memoQ and Phrase."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from yakugo.formats.bilingual import State
from yakugo.formats.inline import CODE_ELEMENTS, InlineNames, is_deletion, words_of
from yakugo.formats.inputs import Input
from yakugo.formats.languages import lacking, language_of_tag
from yakugo.formats.records import Languages, Pair
from yakugo.formats.xml_reading import Element, read_units

_INDENTED = re.compile(r"(?<![ \t])[ \t]*+\n[ \t]+")
_NOT_TO_BE_TRANSLATED = "not to be translated"
_FINAL = ("final", "signed-off", "ApprovedTranslation", "ApprovedSignOff")
#: The values of `state`, `state-qualifier`, Trados's `conf` and memoQ's `mq:status`.
_VALUES = {
    State.UNTRANSLATED: "new needs-translation initial NotStarted",
    State.DRAFT: "needs-adaptation needs-l10n needs-review-adaptation needs-review-l10n"
    " needs-review-translation mt-suggestion tm-suggestion leveraged-mt Draft PreTranslated"
    " MachineTranslated AssembledFromFragments PartiallyEdited Edited",
    State.FUZZY: "fuzzy-match",
    State.REJECTED: "rejected-grammar rejected-inaccurate rejected-length rejected-spelling"
    " RejectedTranslation RejectedSignOff Rejected",
    State.TRANSLATED: f"translated reviewed {' '.join(_FINAL)} Translated ManuallyConfirmed"
    " Reviewer1Confirmed Proofread",
}
_STATES = {value: state for state, values in _VALUES.items() for value in values.split()}


@dataclass(frozen=True, eq=False)
class XliffSegment:
    """A source and its target, in a `holder`: XLIFF 1's trans-unit, or XLIFF 2's segment.

    If a tool has marked the sentences of a trans-unit, each is a segment, and has a `mid`.
    """

    holder: Element
    source: Element
    target: Element | None
    number: int = 0
    """Its place among the unit's segments, from 1, if there are several."""
    mid: str = ""
    definition: Element | None = None
    """Trados's `sdl:seg`, which has the segment's state."""
    shares_protection: bool = False
    """Whether a stretch that is not to be translated runs into it or out of it."""
    in_copy: bool = False
    """Whether its unit's target is a copy of the whole source, without the marks."""

    @property
    def line(self) -> int:
        return (self.source if self.mid else self.holder).line

    @property
    def lock(self) -> str:
        """Why it must not be changed, if it must not."""
        holder = self.holder
        locks = holder.get("mq:locked"), holder.get("m:locked"), self._defined("locked")
        if any(lock in ("true", "locked", "1") for lock in locks):
            return "locked"
        return _NOT_TO_BE_TRANSLATED * (is_locked(holder) or self.shares_protection)

    @property
    def is_empty(self) -> bool:
        return not self.in_copy and (not self.target or is_empty(self.target))

    @cached_property
    def is_copy(self) -> bool:
        return self.in_copy or (not self.is_empty and _have_same_words(self.source, self.target))

    @property
    def has_deletions(self) -> bool:
        return bool(self.target and any(map(is_deletion, self.target.descendants())))

    @property
    def is_final(self) -> bool:
        return (self._defined("conf") or self.of_unit("state")) in _FINAL

    @cached_property
    def state(self) -> State | None:
        """What the file says of the target, if anything. A tool's own mark comes first."""
        holder = self.holder
        if own := _STATES.get(self._defined("conf") or holder.get("mq:status")):
            return own
        if confirmed := holder.get("m:confirmed"):
            return State.DRAFT if confirmed == "0" else State.TRANSLATED
        stated, qualified = (_STATES.get(self.of_unit(n)) for n in ("state", "state-qualifier"))
        if qualified is State.REJECTED:
            return qualified
        if not stated and holder.get("approved") == "yes":
            return State.TRANSLATED
        return stated or qualified

    def laid_out(self, text: str) -> str:
        """Return one of its texts without the file's indentation, of which Trados adds none."""
        is_trados = self.definition and not self.source.inherited("xml:space")
        return text if is_trados else as_laid_out(text, self.source)

    def _defined(self, attribute: str) -> str:
        return self.definition.get(attribute) if self.definition else ""

    def of_unit(self, attribute: str) -> str:
        """XLIFF 2 has a state on the segment, and XLIFF 1 on the whole target."""
        target = self.target
        while target and target.parent is not self.holder:
            target = target.parent
        return self.holder.get(attribute) or (target.get(attribute) if target else "")


def read_segments(source: Input, chunks: Iterable[bytes] | None = None) -> Iterator[Element]:
    """Yield what holds a source and its target: XLIFF 1's trans-unit, or XLIFF 2's segment."""
    for unit in read_units(source, ["trans-unit", "unit"], chunks):
        yield from unit.children("segment") if unit.name == "unit" else [unit]


def read_bilingual(source: Input, chunks: Iterable[bytes] | None = None) -> Iterator[XliffSegment]:
    for unit in read_units(source, ["trans-unit", "unit"], chunks):
        yield from _segments_of_unit(unit) if unit.name == "unit" else segments_of(unit)


def segments_of(holder: Element) -> Iterator[XliffSegment]:
    """Yield the sentences that a tool has marked in a unit, or else the unit whole."""
    original, target = holder.child("seg-source"), holder.child("target")
    sources, targets = marks_in(original), marks_in(target)
    listed = holder.child("seg-defs")
    definitions = {each.get("id"): each for each in listed.children("seg")} if listed else {}
    is_copy = bool(sources) and not targets and _have_same_words(original, target)
    if sources and (is_copy or (targets.keys() <= sources.keys() and not _has_loose_words(target))):
        for number, (mid, mark) in enumerate(sources.items(), 1):
            # Trados escapes the space in the id of a segment that was split: "2 a".
            definition = definitions.get(mid) or definitions.get(mid.replace("_x0020_", " "))
            place = number * (len(sources) > 1)
            yield XliffSegment(
                holder, mark, targets.get(mid), place, mid, definition, False, is_copy
            )
    elif whole := holder.child("source") or original:
        yield XliffSegment(holder, whole, target, definition=next(iter(definitions.values()), None))


def _segments_of_unit(unit: Element) -> Iterator[XliffSegment]:
    protected: set[str] = set()
    count, number = len(unit.children("segment")), 0
    for part in unit.children("segment", "ignorable"):
        source, was_protected = part.child("source"), bool(protected)
        for inner in source.descendants() if source else ():
            if inner.name == "sm" and inner.get("translate") == "no":
                protected.add(inner.get("id"))
            elif inner.name == "em":
                protected.discard(inner.get("startRef"))
        if source and part.name == "segment":
            number += count > 1
            is_shared = was_protected or bool(protected)
            yield XliffSegment(part, source, part.child("target"), number, "", None, is_shared)


def marks_in(element: Element | None) -> dict[str, Element]:
    """Return the marked segments inside an element, by their ids."""
    marks: dict[str, Element] = {}
    for child in element.children() if element else ():
        if child.get("mtype") == "seg" and child.get("mid"):
            marks.setdefault(child.get("mid"), child)
        elif child.name not in CODE_ELEMENTS and not is_deletion(child):
            for mid, mark in marks_in(child).items():
                marks.setdefault(mid, mark)
    return marks


def _has_loose_words(element: Element | None) -> bool:
    """Say whether an element has text outside any marked segment."""
    return any(
        any(map(str.isalnum, item))
        if isinstance(item, str)
        else item.get("mtype") != "seg"
        and item.name not in CODE_ELEMENTS
        and _has_loose_words(item)
        for item in (element.content if element else ())
    )


def _have_same_words(one: Element | None, other: Element | None) -> bool:
    return bool(other) and words_of(one).split() == words_of(other).split() != []


def is_empty(element: Element) -> bool:
    """Say whether an element has no word and no code, once its tracked changes are accepted."""
    return all(
        not item.strip()
        if isinstance(item, str)
        else is_deletion(item) or (item.name not in CODE_ELEMENTS and is_empty(item))
        for item in element.content
    )


def language_tags(segment: Element) -> tuple[str, str]:
    return (
        segment.inherited("source-language") or segment.inherited("srcLang"),
        segment.inherited("target-language") or segment.inherited("trgLang"),
    )


def is_locked(segment: Element) -> bool:
    # A catalogue that was converted from PO keeps its header as a unit.
    return segment.inherited("translate") == "no" or "domain-header" in segment.get("restype")


def as_laid_out(text: str, element: Element) -> str:
    """Unless space is to be preserved, an indented line only continues the line before it."""
    return text if element.inherited("xml:space") == "preserve" else _INDENTED.sub(" ", text)


def read_pairs(source: Input, languages: Languages) -> Iterator[Pair]:
    for segment in read_bilingual(source):
        if is_locked(segment.holder) and not segment.source.text().strip():
            continue
        if reason := _unfit(segment, languages, source.report.with_drafts):
            source.report.skip(reason, segment.line)
        else:
            names = InlineNames()
            sides = segment.source, segment.target
            one, other = (segment.laid_out(names.text_of(side)) for side in sides)
            yield Pair(one, other, segment.line, "", frozenset())


def _unfit(segment: XliffSegment, languages: Languages, with_drafts: bool) -> str:
    """Return why a segment is no pair. A locked one is, since finished ones are often locked."""
    holder, state = segment.holder, segment.state
    declared = {language_of_tag(tag) for tag in language_tags(holder) if tag}
    if not declared <= set(languages):
        return lacking(languages, declared)
    if segment.lock == _NOT_TO_BE_TRANSLATED:
        return _NOT_TO_BE_TRANSLATED
    if segment.is_empty or segment.in_copy:
        return State.UNTRANSLATED.value
    if state is State.UNTRANSLATED and holder.name == "segment" and not segment.is_copy:
        state = State.DRAFT  # XLIFF 2 has one state for both.
    if state and state is not State.TRANSLATED and not (with_drafts and state is State.DRAFT):
        return str(state.value)
    if holder.inherited("merged-trans") == "yes" or segment.of_unit("equiv-trans") == "no":
        return "marked as no direct translation"
    return ""
