"""The inside of a Word paragraph: its runs as text and tags, and new runs from a translation.

Word cuts text into runs wherever it was edited or checked, even inside a word. Runs that look the
same are read as one. The plainest look is the paragraph's own, and any other is a span.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import groupby

from yakugo.formats.monolingual.paragraphs import Native, Nesting, Paragraph, Part, Tag, text_of
from yakugo.formats.xml_reading import Element
from yakugo.formats.xml_writing import escape
from yakugo.segments import Role

_TAG = re.compile(r"""<(?:[^"'>]++|"[^"]*+"|'[^']*+')*+>""")
_PREFIX = re.compile(r"<([^\s:>/]+:)?")
_CONTAINERS = frozenset("hyperlink ins moveTo smartTag customXml dir bdo sdt".split())
_REVISIONS = frozenset("ins del moveFrom moveTo".split())
_RANGE = re.compile(r"(bookmark|commentRange|perm|moveToRange)(Start|End)")
_RANGES = 10  # A heading gains a bookmark each time that the table of contents is made.
_CHARACTERS = {"noBreakHyphen": "\u2011", "softHyphen": "", "lastRenderedPageBreak": ""}
_PICTURES = frozenset("drawing pict object AlternateContent sym".split())
_UNSEEN = frozenset("lang noProof kern spacing bCs iCs szCs webHidden snapToGrid rPrChange".split())
_CODE_STYLE = re.compile(r"(?<![a-z])code(?![a-z])|Code|Verbatim|Preformatted|SourceText")
_HEADING_STYLE = re.compile(r"heading|title|^\d$", re.IGNORECASE)

_Look = frozenset[tuple[str, str]]


@dataclass(eq=False)
class _Words(Tag):
    """The text of a run, until it is joined to its neighbours. `style` is its properties."""

    look: _Look = frozenset()


def _attribute(element: Element | None, name: str) -> str:
    attributes = element.attributes.items() if element else ()
    return next((value for key, value in attributes if key.rpartition(":")[2] == name), "")


def _look_of(properties: Element | None) -> _Look:
    """Return the properties that a reader would notice."""
    seen = (
        (each for each in properties.children() if each.name not in _UNSEEN) if properties else ()
    )
    values = (
        (each.name, _attribute(each, "ascii") or None)
        if each.name == "rFonts"
        else (each.name, _attribute(each, "val") + _attribute(each, "fill"))
        for each in seen
    )
    return frozenset((name, value) for name, value in values if value is not None)


class WordPart:
    """One XML part. Its `text` has a character for each byte, since the parser counts bytes."""

    def __init__(self, data: bytes) -> None:
        self.text = data.decode("latin-1")
        self.has_changes = False
        self._prefix = ""

    def paragraph(self, element: Element, kind: str) -> Paragraph | None:
        properties = element.child("pPr")
        style = _attribute(properties and properties.child("pStyle"), "val")
        children = [child for child in element.children() if child is not properties]
        is_drawn = any(run.child("t") and self._prefix_of(run) == "a:" for run in children)
        if not children or is_drawn or _CODE_STYLE.search(style):
            return None
        self._prefix = self._prefix_of(element)
        content, base = self._styled(self._parts(children))
        if not kind:
            is_cell = element.parent and element.parent.name == "tc"
            is_item = properties and (properties.child("numPr") or style.startswith("List"))
            is_heading = _HEADING_STYLE.search(style)
            kind = "heading" if is_heading else "cell" if is_cell else "item" if is_item else ""
        write = partial(_write, self._prefix, base)
        return Paragraph(content, children[0].start, element.end, write, kind or "paragraph")

    def _prefix_of(self, element: Element) -> str:
        match = _PREFIX.match(self.text, element.start)
        return (match and match[1]) or ""

    def _tag_end(self, place: int) -> int:
        match = _TAG.match(self.text, place)
        assert match is not None
        return match.end()

    def _whole(self, element: Element) -> slice:
        end = self._tag_end(element.start)
        is_empty = self.text[end - 2] == "/"
        return slice(element.start, end if is_empty else self._tag_end(element.end))

    def _parts(self, elements: list[Element]) -> list[Part]:
        nesting = Nesting(0)
        for element in elements:
            name, whole = element.name, self._whole(element)
            self.has_changes |= name in _REVISIONS
            holder = element.child("sdtContent") if name == "sdt" else element
            if name == "r":
                self._run(element, nesting)
            elif name in _CONTAINERS and holder and holder.children():
                children = holder.children()
                first = next((each for each in children if not each.name.endswith("Pr")), None)
                inner = first.start if first else holder.end
                content, base = self._styled(self._parts([c for c in children if c.start >= inner]))
                ends = (slice(whole.start, inner),), (slice(holder.end, whole.stop),)
                nesting.add(Tag(*ends, content, kind="link" * (name == "hyperlink"), style=base))
            elif name in ("fldSimple", "oMath", "oMathPara"):
                shown = "".join(each.text() for each in element.descendants() if each.name == "t")
                nesting.add(Tag((whole,), role=Role.VALUE, kind="code", shown=shown))
            elif (edge := _RANGE.fullmatch(name)) and (edge[2] == "End" or nesting.depth < _RANGES):
                key = edge[1] + _attribute(element, "id")
                if edge[2] == "Start":
                    nesting.open(key, Tag((whole,)))
                elif span := nesting.close(key, (whole,)):
                    span.content, span.style = self._styled(span.content or [])
            elif name != "proofErr":
                nesting.add(Tag((whole,), role=Role.SILENT))
        return nesting.content()

    def _run(self, run: Element, nesting: Nesting) -> None:
        properties = run.child("rPr")
        style = self.text[self._whole(properties)] if properties else ""
        look = _look_of(properties)
        start_tag = self.text[run.start : self._tag_end(run.start)]  # It may declare a namespace.
        is_code = _CODE_STYLE.search(dict(look).get("rStyle", ""))
        for child in run.children():
            name = child.name
            native = start_tag + style, self._whole(child), f"</{self._prefix}r>"
            if name == "t" and is_code:
                nesting.add(Tag(native, role=Role.NAME, kind="code", shown=child.text()))
            elif name in ("t", "ruby", *_CHARACTERS):
                if text := _text_in(child):
                    nesting.add(_Words((), shown=text, style=style, look=look))
            elif name == "fldChar":
                self._field(_attribute(child, "fldCharType"), native, nesting)
            elif name == "instrText":
                nesting.add(Tag(native, role=Role.SILENT, kind="instruction", style=child.text()))
            elif name in ("br", "cr", "tab", "ptab"):
                wraps = name in ("br", "cr") and _attribute(child, "type") in ("", "textWrapping")
                nesting.add(Tag(native, role=Role.WRAP if wraps else Role.BREAK, kind="break"))
            elif name in _PICTURES and not any(e.name == "anchor" for e in child.descendants()):
                nesting.add(Tag(native, kind="image"))
            elif child is not properties:
                nesting.add(Tag(native, role=Role.SILENT, kind="note" * ("noteRef" in name)))

    def _field(self, sign: str, native: Native, nesting: Nesting) -> None:
        """Word works a field's text out again, so that is kept, unless the field is a link."""
        if sign == "begin":
            nesting.open("field", Tag(native))
        elif sign != "end":
            nesting.add(Tag(native, role=Role.SILENT, kind="separator"))
        elif field := nesting.close("field", native):
            inner = [part for part in field.content or () if isinstance(part, Tag)]
            kinds = [part.kind for part in inner]
            first = kinds.index("separator") + 1 if "separator" in kinds else len(inner)
            instruction = "".join(part.style for part in inner if part.kind == "instruction")
            field.opening += tuple(self._natives(inner[:first]))
            field.content, field.style = self._styled([*inner[first:]])
            if instruction.split()[:1] == ["HYPERLINK"]:
                field.kind = "link"
                return
            field.shown = text_of(field.content, with_codes=True)
            field.opening += (*self._natives(inner[first:]), *native)
            field.content, field.closing, field.kind = None, (), "code"
            field.role = Role.VALUE if field.shown else Role.SILENT

    def _natives(self, content: list[Tag] | list[Part], style: str = "") -> Iterator[str | slice]:
        for part in content:
            if isinstance(part, str):
                yield _run(self._prefix, style, part)
            elif isinstance(part, _Words):
                yield _run(self._prefix, part.style, part.shown)
            else:
                yield from (*part.opening, *self._natives(part.content or [], part.style))
                yield from part.closing

    def _styled(self, parts: list[Part]) -> tuple[list[Part], str]:
        """Join the runs that look alike. Return them, and the properties of the plainest."""
        runs = [part for part in parts if isinstance(part, _Words)]
        for before, space, after in zip(parts, parts[1:], parts[2:], strict=False):
            if (
                isinstance(before, _Words)
                and isinstance(space, _Words)
                and isinstance(after, _Words)
            ):
                if space.shown == " " and before.look == after.look:
                    space.look, space.style = before.look, before.style
        lengths: dict[_Look, int] = {}
        for run in runs:
            lengths[run.look] = lengths.get(run.look, 0) + sum(map(str.isalnum, run.shown))
        base = min(
            runs, key=lambda r: (not lengths[r.look], len(r.look), -lengths[r.look]), default=None
        )
        content: list[Part] = []
        for look, alike in groupby(
            parts, lambda part: part.look if isinstance(part, _Words) else None
        ):
            some = [*alike]
            words = [part for part in some if isinstance(part, _Words)]
            text = "".join(part.shown for part in words)
            if look is None or base is None:
                content += some
            elif look == base.look or text == " ":
                content.append(text)
            else:
                names = {name for name, _ in look - base.look}
                kind = "bold" if "b" in names else "italic" if "i" in names else ""
                is_raised = {("vertAlign", "superscript"), ("vertAlign", "subscript")} & look
                role = Role.ASIDE if is_raised else None
                content.append(Tag((), (), [text], role, kind, style=words[0].style))
        return content, base.style if base else ""


def _text_in(element: Element) -> str:
    """A word's reading, which ruby gives, means nothing once the word is translated."""
    if base := element.child("rubyBase"):
        return "".join(each.text() for each in base.descendants() if each.name == "t")
    return re.sub(r"[\r\n]+", " ", _CHARACTERS.get(element.name, element.text()))


def _run(prefix: str, style: str, text: str) -> str:
    lines = (escape(line).encode().decode("latin-1") for line in re.split(r"\r\n?|\n", text))
    texts = (f'<{prefix}t xml:space="preserve">{line}</{prefix}t>' for line in lines)
    return f"<{prefix}r>{style}{f'<{prefix}br/>'.join(texts)}</{prefix}r>"


def _write(prefix: str, style: str, content: list[Part], native: Callable[[Native], str]) -> str:
    return "".join(
        _run(prefix, style, part)
        if isinstance(part, str)
        else native(part.opening)
        + _write(prefix, part.style, part.content or [], native)
        + native(part.closing)
        for part in content
    )
