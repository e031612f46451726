"""Reading XLIFF 1.2 and 2."""

import re
from collections.abc import Iterable, Iterator

from yakugo.formats.inline import InlineNames
from yakugo.formats.inputs import Input
from yakugo.formats.languages import lacking, language_of_tag
from yakugo.formats.records import Languages, Pair
from yakugo.formats.xml_reading import Element, read_units

_INDENTED = re.compile(r"(?<![ \t])[ \t]*+\n[ \t]+")
_UNTRANSLATED_STATES = ("new", "needs-translation")


def read_segments(source: Input, chunks: Iterable[bytes] | None = None) -> Iterator[Element]:
    """Yield what holds a source and its target: XLIFF 1's trans-unit, or XLIFF 2's segment."""
    for unit in read_units(source, ["trans-unit", "unit"], chunks):
        yield from unit.children("segment") if unit.name == "unit" else [unit]


def language_tags(segment: Element) -> tuple[str, str]:
    return (
        segment.inherited("source-language") or segment.inherited("srcLang"),
        segment.inherited("target-language") or segment.inherited("trgLang"),
    )


def is_locked(segment: Element) -> bool:
    # A catalogue that was converted from PO keeps its header as a unit.
    return segment.inherited("translate") == "no" or "domain-header" in segment.get("restype")


def read_pairs(source: Input, languages: Languages) -> Iterator[Pair]:
    for segment in read_segments(source):
        declared = {language_of_tag(tag) for tag in language_tags(segment) if tag}
        target = segment.child("target")
        state = segment.get("state") or (target.get("state") if target else "")
        if not declared <= set(languages):
            source.report.skip(lacking(languages, declared), segment.line)
        elif is_locked(segment):
            source.report.skip("not to be translated", segment.line)
        elif (
            not target or not InlineNames().text_of(target).strip() or state in _UNTRANSLATED_STATES
        ):
            source.report.skip("untranslated", segment.line)
        elif state.startswith("needs-") or state == "initial":
            source.report.skip("marked for review", segment.line)
        else:
            yield from _sentences(segment, target)


def _sentences(segment: Element, target: Element) -> Iterator[Pair]:
    """Pair the sentences that a tool has marked in a paragraph, or else give it whole."""
    sources, targets = _marked(segment.child("seg-source")), _marked(target)
    if sources and sources.keys() == targets.keys():
        for key, marked in sources.items():
            yield _pair(marked, targets[key], marked.line)
    else:
        yield _pair(segment.child("source"), target, segment.line)


def _pair(source: Element | None, target: Element, line: int) -> Pair:
    names = InlineNames()
    texts = (as_laid_out(names.text_of(side), target) for side in (source, target))
    return Pair(next(texts), next(texts), line, "", frozenset())


def as_laid_out(text: str, element: Element) -> str:
    """Unless space is to be preserved, an indented line only continues the line before it."""
    return text if element.inherited("xml:space") == "preserve" else _INDENTED.sub(" ", text)


def _marked(element: Element | None) -> dict[str, Element]:
    inner = element.descendants() if element else ()
    return {mark.get("mid"): mark for mark in inner if mark.get("mtype") == "seg"}
