"""Streaming the units of an XML file, with nothing fetched and no entity expanded.

Expat is used directly because it tells the line and the byte of each element: messages need the
one, and filling a file without touching the rest of it needs the other.
"""

import html.entities
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from yakugo.formats.inputs import Input
from yakugo.formats.limits import MAX_LINE_LENGTH, MAX_NESTING, MAX_UNIT_ELEMENTS

# No tag or text within the limit can take this many bytes.
_MAX_PENDING_BYTES = 8 * MAX_LINE_LENGTH


@dataclass(slots=True, eq=False)
class Element:
    """An element, named without its prefix. Only units and what is in them have content."""

    name: str
    attributes: dict[str, str]
    parent: "Element | None"
    line: int
    #: Where its start tag and its end tag begin, in the text as UTF-8.
    start: int
    end: int = 0
    content: list["str | Element"] = field(default_factory=list)

    def get(self, attribute: str) -> str:
        return self.attributes.get(attribute, "")

    def inherited(self, attribute: str) -> str:
        return self.get(attribute) or (self.parent.inherited(attribute) if self.parent else "")

    @property
    def language_tag(self) -> str:
        return self.get("xml:lang") or self.get("lang")

    def children(self, *names: str) -> list["Element"]:
        elements = (item for item in self.content if isinstance(item, Element))
        return [element for element in elements if not names or element.name in names]

    def child(self, name: str) -> "Element | None":
        return next(iter(self.children(name)), None)

    def descendants(self) -> Iterator["Element"]:
        for child in self.children():
            yield child
            yield from child.descendants()

    def text(self) -> str:
        return "".join(item if isinstance(item, str) else item.text() for item in self.content)


def read_units(
    source: Input, names: Collection[str], chunks: Iterable[bytes] | None = None
) -> Iterator[Element]:
    """Yield each element with one of the names, from the input or from `chunks` of UTF-8."""
    builder = _UnitBuilder(source, names)
    if chunks is None:
        chunks = (piece.encode("utf-8", "replace") for piece in source.pieces())
    for chunk in chunks:
        yield from builder.feed(chunk)
    yield from builder.feed(b"", final=True)


class _UnitBuilder:
    def __init__(self, source: Input, names: Collection[str]) -> None:
        self._source = source
        self._names = names
        self._open: Element | None = None
        self._unit: Element | None = None
        self._finished: list[Element] = []
        self._depth = self._elements = self._characters = 0
        self._fed = self._settled = self._blank_lines = 0
        # The text is decoded already, whatever its declaration says.
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_NEVER)
        parser.buffer_text = parser.specified_attributes = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
        parser.EntityDeclHandler = self._refuse_entity
        parser.SkippedEntityHandler = self._undeclared_entity

    @property
    def _line(self) -> int:
        return self._parser.CurrentLineNumber + self._blank_lines

    def feed(self, chunk: bytes, final: bool = False) -> list[Element]:
        if not self._fed:  # XML forbids a blank line before its declaration, but people leave one
            self._blank_lines += chunk.removesuffix(chunk.lstrip()).count(b"\n")
            chunk = chunk.lstrip()
        self._fed += len(chunk)
        try:
            self._parser.Parse(chunk, final and self._fed > 0)
        except expat.ExpatError as error:
            cause = "it is cut short" if final else expat.ErrorString(error.code)
            raise self._source.error(self._line, f"not valid XML: {cause}") from None
        if self._fed - self._settled > _MAX_PENDING_BYTES:
            raise self._source.too_long(self._unit.line if self._unit else self._line)
        finished, self._finished = self._finished, []
        return finished

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise self._source.too_deep(self._line)
        position = self._parser.CurrentByteIndex
        element = Element(name.rpartition(":")[2], attributes, self._open, self._line, position)
        if self._unit and self._open:
            self._open.content.append(element)
            self._elements += 1
            if self._elements > MAX_UNIT_ELEMENTS:
                cause = f"a unit has over the limit of {MAX_UNIT_ELEMENTS:,} elements"
                raise self._source.error(self._unit.line, cause)
        else:
            self._settled, self._elements, self._characters = position, 0, 0
            if element.name in self._names:
                self._unit = element
        self._open = element

    def _end(self, _name: str) -> None:
        element = self._open
        assert element is not None
        element.end = self._parser.CurrentByteIndex
        self._open, self._depth = element.parent, self._depth - 1
        if element is self._unit:
            self._finished.append(element)
            self._unit, self._characters = None, 0

    def _text(self, text: str) -> None:
        if not self._unit:  # Not kept, so it may be of any length: SDLXLIFF embeds its original.
            self._settled = self._parser.CurrentByteIndex
            return
        self._characters += len(text)
        if self._characters > MAX_LINE_LENGTH:
            raise self._source.too_long(self._open.line if self._open else self._line)
        if self._open:
            self._open.content.append(text)

    def _refuse_entity(self, name: str, *_: object) -> None:
        raise self._source.error(
            self._line,
            f"declares the XML entity {name[:40]!r}; entities can expand without limit or read"
            " other files, so write its text out instead",
        )

    def _undeclared_entity(self, name: str, is_parameter: bool) -> None:
        """Stand in for the DTD, which is never read: what it would declare is HTML's."""
        if f"{name};" in html.entities.html5:
            self._text(html.entities.html5[f"{name};"])
        elif not is_parameter:
            raise self._source.error(self._line, f"unknown XML entity &{name[:40]};")
