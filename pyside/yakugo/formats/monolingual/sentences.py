"""Cutting a paragraph into sentences, and putting their translations back in it."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from importlib import import_module
from itertools import pairwise

from yakugo.errors import SetupError
from yakugo.formats.limits import MAX_NESTING
from yakugo.formats.monolingual.paragraphs import (
    WIDE,
    Nesting,
    Part,
    Tag,
    joined,
    text_of,
    unwrapped,
)
from yakugo.languages import LANGUAGES
from yakugo.segments import Role

NUMBERED_TAG = re.compile(r"<(/?)(g|x|br)(\d{1,9})(/?)>")

# In a paragraph's outline, these stand for a silent tag, for one that is a word, and for a break.
_SILENT, _WORD, _BREAK = "\x01\x02\x03"
_EVENT = re.compile(
    rf"(?P<wide>[。！？]++)|(?P<stop>[.!?](?=[\"'”’)\]{_SILENT}]{{0,9}}\s))"
    rf"|(?P<opens>[(（「『“])|(?P<closes>[)）」』”])|(?P<quote>\")|(?P<break>{_BREAK})"
)
_AFTER_STOP = re.compile(rf"[\"'”’)\]{_SILENT}]{{0,9}}")
_NEXT_LETTER = re.compile(rf"[\s{_SILENT}]{{1,40}}[\"'“‘(\[]?(.)")
_LAST_WORD = re.compile(r"\w*$")
# An initial, a word with no vowel, the end of U.S., an ellipsis, or a paragraph's number.
_SHORTENED = re.compile(r"(?:(?<!\w)(?:[^\W\d]|[b-df-hj-np-tv-xz]+)|\.[^\W\d]{1,2}|\.|^\W*[\d.]+)$")
_LONGEST_SHOWN = 200
_JOINTS = tuple("+-/.:=")


@dataclass(eq=False)
class Sentence(Tag):
    """`text` is its content with each of `tags` written as a number: `<g1>`, `<x2/>`, `<br3/>`."""

    text: str = ""
    tags: dict[str, Tag] = field(default_factory=dict)


def laid_out(content: list[Part], wraps: bool) -> list[Part]:
    """Return content with its sentences marked. Markup around whole sentences stays outside."""
    return [
        part for stretch in _stretches(_tidied(content)) for part in _with_sentence(stretch, wraps)
    ]


def sentences_in(layout: list[Part]) -> Iterator[Sentence]:
    for part in layout:
        if isinstance(part, Sentence):
            yield part
        elif isinstance(part, Tag) and part.content:
            yield from sentences_in(part.content)


def with_translations(layout: list[Part], made: Mapping[Sentence, list[Part]]) -> list[Part]:
    """Return a paragraph's new content, with a space between sentences only if they need one."""
    done: list[Part] = []
    last, gap_start = "", 0
    for part in layout:
        is_changed = isinstance(part, Tag) and any(each in made for each in sentences_in([part]))
        new = [part]
        if isinstance(part, Sentence):
            new = made.get(part) or part.content or []
        elif isinstance(part, Tag) and part.content:
            new = [replace(part, content=with_translations(part.content, made))]
        if isinstance(part, Tag) and (text := text_of(new, with_codes=True)) and part.content:
            gap = done[gap_start:]
            if last and not text_of(gap).strip(" \u3000") and not any(map(_is_break, gap)):
                if last in "。！？" or (last in ".!?" and not WIDE.match(text)):
                    space = " " * (last in ".!?")
                    done[gap_start:] = [*(each for each in gap if isinstance(each, Tag)), space]
            last, gap_start = text[-1] * is_changed, len(done) + len(new)
        done += new
    return joined(done)


def content_of(translation: str, sentence: Sentence) -> tuple[list[Part], bool]:
    """Read a translation's tags, and say if they were all in order.

    A tag that stands alone is never lost: it goes at the end. A pair that is broken is left out.
    """
    nesting, unused, position = Nesting(0), dict(sentence.tags), 0
    is_whole = True
    for match in NUMBERED_TAG.finditer(translation):
        nesting.add(translation[position : match.start()])
        position, number = match.end(), match[3]
        tag = sentence.tags.get(number)
        if tag is None or (tag.content is None) != bool(match[4]):
            is_whole = False
        elif tag.content is None:
            nesting.add(unused.pop(number, ""))
        elif match[1]:
            if nesting.close(number, tag.closing):
                unused.pop(number, None)
        elif nesting.depth < MAX_NESTING:
            nesting.open(number, replace(tag))
    nesting.add(translation[position:])
    lost = [tag for tag in unused.values() if tag.content is None]
    content = _finished([*nesting.content(), *lost], {*sentence.tags.values()})
    return content, is_whole and not unused


def _finished(content: list[Part], own: set[Tag]) -> list[Part]:
    """Leave out the halves of pairs, and give back what a code stood in for."""
    done: list[Part] = []
    for part in content:
        if isinstance(part, Whole):
            done += part.held
        elif isinstance(part, Tag) and part.content:
            done.append(replace(part, content=_finished(part.content, own)))
        elif isinstance(part, str) or part in own:
            done.append(part)
    return joined(done)


def _tidied(content: list[Part]) -> list[Part]:
    """Move spaces out of the ends of each span, and tell the breaks that are inside a sentence."""
    done: list[Part] = []
    for part in content:
        if isinstance(part, str) or part.content is None:
            done.append(part)
            continue
        inner = _tidied(part.content)
        if not text_of(inner, with_codes=True).strip():
            done.append(replace(part, content=inner))
            continue
        lead, inner, trail = _peeled(inner, tags=False)
        done += [*lead, replace(part, content=inner), *trail]
    done = joined(done)
    for place, part in enumerate(done[1:-1], 1):
        if isinstance(part, Tag) and part.role is Role.WRAP:
            before = text_of(done[place - 1 : place]).rstrip()[-1:]
            after = text_of(done[place + 1 : place + 2]).lstrip()[:1]
            if before != "、" and not ((before.isalnum() or before == ",") and after.islower()):
                done[place] = replace(part, role=Role.BREAK)
    return done


def _is_break(part: Part) -> bool:
    return isinstance(part, Tag) and part.role is Role.BREAK


def _outline(part: Part) -> str:
    if isinstance(part, str):
        return part
    if part.content and (text := text_of(part.content).strip()) and part.role is not Role.ASIDE:
        return f"{text[0] * text[0].isalnum()}{_WORD}{text[-1] * (text[-1] in '.!?。！？')}"
    return _BREAK if _is_break(part) else _SILENT if _is_outside(part) else _WORD


def _stretches(content: list[Part]) -> Iterator[list[Part]]:
    outlines = [*map(_outline, content)]
    cuts = [*_cuts("".join(outlines))][::-1]
    stretch: list[Part] = []
    start = 0
    for part, outline in zip(content, outlines, strict=True):
        end, places = start + len(outline), [0]
        while cuts and cuts[-1] <= end:
            places.append(cuts.pop() - start)
        if isinstance(part, Tag):
            stretch.append(part)
            if len(places) > 1:
                yield stretch
                stretch = []
        else:
            for first, last in pairwise(places):
                yield [*stretch, part[first:last]]
                stretch = []
            stretch.append(part[places[-1] :])
        start = end
    yield stretch


def _cuts(outline: str) -> Iterator[int]:
    """Yield the end of each sentence that is not inside brackets or a quotation."""
    depth, is_quoted = 0, False
    for match in _EVENT.finditer(outline):
        kind, end = match.lastgroup, match.end()
        if kind == "break":
            depth, is_quoted = 0, False
            yield end
        elif kind in ("opens", "closes"):
            depth = depth + 1 if kind == "opens" else max(depth - 1, 0)
        elif kind == "quote":
            is_quoted = not is_quoted and not outline[end - 2 : end - 1].isdigit()
        elif kind == "wide":
            yield from [end] * (not depth and not is_quoted)
        elif closers := _AFTER_STOP.match(outline, end):
            is_inside = depth + is_quoted > len(closers[0].replace(_SILENT, ""))
            following = _NEXT_LETTER.match(outline, closers.end())
            word = outline[max(match.start() - 12, 0) : match.start()]
            if following and not is_inside and (following[1].isupper() or following[1] == _WORD):
                if match[0] != "." or not _may_be_shortened(word, following[1]):
                    yield closers.end()


def _may_be_shortened(before: str, following: str) -> bool:
    """A sentence that is left joined to the next is still translated well; half of one is not."""
    word = _LAST_WORD.findall(before)[0]
    names_a_number = following == _WORD and word.istitle() and len(word) < 5  # as Fig. does
    return names_a_number or word.lower() in _abbreviations() or bool(_SHORTENED.search(before))


@cache
def _abbreviations() -> frozenset[str]:
    """Return those of every language, so that a document is always cut the same way."""
    words: set[str] = set()
    for code in LANGUAGES:
        with suppress(AttributeError, SetupError):  # It lists none.
            words |= import_module(f"yakugo.languages.{code}").WORDS.abbreviations
    return frozenset(words)


def _is_outside(tag: Tag) -> bool:
    if tag.content is not None:
        return not any(
            part.strip() if isinstance(part, str) else not _is_outside(part) for part in tag.content
        )
    return tag.role in (Role.SILENT, Role.BREAK, Role.WRAP)


def _peeled(content: list[Part], tags: bool = True) -> tuple[list[Part], list[Part], list[Part]]:
    """Return the spaces and silent tags that lead, the rest, and those that trail."""
    inner = [
        place
        for place, part in enumerate(content)
        if (part.strip() if isinstance(part, str) else not (tags and _is_outside(part)))
    ]
    if not inner:
        return content, [], []
    lead, body, trail = (
        content[: inner[0]],
        content[inner[0] : inner[-1] + 1],
        content[inner[-1] + 1 :],
    )
    if isinstance(first := body[0], str):
        body[0] = first.lstrip()
        lead.append(first[: -len(first.lstrip())])
    if isinstance(last := body[-1], str):
        body[-1] = last.rstrip()
        trail.insert(0, last[len(last.rstrip()) :])
    return lead, body, trail


def _with_sentence(stretch: list[Part], wraps: bool) -> list[Part]:
    lead, body, trail = _peeled(joined(stretch))
    spans = [part for part in body if isinstance(part, Tag) and text_of([part]).strip()]
    has_words = any(isinstance(part, str) and any(map(str.isalnum, part)) for part in body)
    is_menu = all(span.kind in ("link", "image") or span.role is Role.LABEL for span in spans)
    if not has_words and (is_menu or len(body) == 1):
        body = [
            replace(part, content=laid_out(part.content, wraps))
            if isinstance(part, Tag) and part.content
            else part
            for part in body
        ]
    else:
        sentence = Sentence((), content=body)
        sentence.text = _numbered(unwrapped(body) if wraps else body, sentence.tags)
        body = [sentence]
    return joined([*lead, *body, *trail])


def _numbered(content: list[Part], tags: dict[str, Tag]) -> str:
    texts = []
    for part in _with_joined_codes(content):
        if isinstance(part, str):
            texts.append(NUMBERED_TAG.sub(lambda match: _numbered([_literal(match)], tags), part))
            continue
        number = str(len(tags) + 1)
        if part.content is not None and _is_outside(part):
            tags[number] = Whole((), role=Role.SILENT, held=[part])
        else:
            tags[number] = part
        if tags[number].content is None:
            texts.append(f"<{'br' if part.kind == 'break' else 'x'}{number}/>")
        else:
            texts.append(f"<g{number}>{_numbered(part.content or [], tags)}</g{number}>")
    return "".join(texts)


@dataclass(eq=False)
class Whole(Tag):
    """A code for what cannot be shown as it is: an empty span, say, or text that is a tag."""

    held: list[Part] = field(default_factory=list)


def _with_joined_codes(content: list[Part]) -> list[Part]:
    """Two codes with a sign between them are one name, as the keys Ctrl+C are."""
    done: list[Part] = []
    for part in content:
        before = done[-2] if len(done) > 1 and done[-1] in _JOINTS else ""
        if isinstance(before, Tag) and isinstance(part, Tag) and before.kind == part.kind == "code":
            held = before.held if isinstance(before, Whole) else [before]
            held += [done[-1], part]
            shown = f"{before.shown}{done[-1]}{part.shown}"[:_LONGEST_SHOWN]
            done[-2:] = [Whole((), role=Role.NAME, kind="code", shown=shown, held=held)]
        else:
            done.append(part)
    return done


def _literal(match: re.Match[str]) -> Tag:
    return Whole((), role=Role.NAME, kind="code", shown=match[0], held=[match[0]])
