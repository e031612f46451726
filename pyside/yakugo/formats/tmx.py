"""TMX 1.1 to 1.4, the translation memory format."""

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from yakugo.formats.inline import InlineNames
from yakugo.formats.inputs import Input
from yakugo.formats.languages import lacking, language_of_tag
from yakugo.formats.records import Languages, Pair
from yakugo.formats.replacing import replace_file
from yakugo.formats.xml_reading import read_units
from yakugo.formats.xml_writing import escape
from yakugo.segments import Code, Span, Syntax, segment_of
from yakugo.segments.model import walk

_CONTEXT = "x-context"
_HEAD = """\
<?xml version="1.0" encoding="UTF-8"?>
<tmx version="1.4">
  <header creationtool="Yakugo" creationtoolversion="{version}" segtype="sentence" \
o-tmf="Yakugo" adminlang="en" srclang="{language}" datatype="plaintext"/>
  <body>
"""
_UNIT = """\
    <tu>{}
      <tuv xml:lang="{}"><seg>{}</seg></tuv>
      <tuv xml:lang="{}"><seg>{}</seg></tuv>
    </tu>
"""


def read_pairs(source: Input, languages: Languages) -> Iterator[Pair]:
    first, second = languages
    for unit in read_units(source, ["tu"]):
        texts: dict[str, list[str]] = {}
        names = InlineNames()
        for variant in unit.children("tuv"):
            language = language_of_tag(variant.language_tag)
            texts.setdefault(language, []).append(names.text_of(variant.child("seg")))
        if first not in texts or second not in texts:
            source.report.skip(lacking(languages, texts), unit.line)
            continue
        # Of regional variants, such as en-US and en-GB, the first with any text is taken.
        one, other = (next(filter(str.strip, texts[code]), "") for code in languages)
        props = (prop.text() for prop in unit.children("prop") if prop.get("type") == _CONTEXT)
        yield Pair(one, other, unit.line, next(props, ""), frozenset())


def write_tmx(pairs: Iterable[tuple[str, str, str]], path: Path | str, languages: Languages) -> int:
    """Write sources, targets and contexts as they come, and return how many there were."""
    from importlib.metadata import version

    first, second = languages
    count = 0
    with replace_file(path) as stream:
        stream.write(_HEAD.format(version=version("yakugo"), language=first).encode())
        for source, target, context in pairs:
            prop = context and f'\n      <prop type="{_CONTEXT}">{escape(context)}</prop>'
            numbers: dict[tuple[str, int], int] = {}
            sides = first, _seg(source, numbers), second, _seg(target, numbers)
            stream.write(_UNIT.format(prop, *sides).encode())
            count += 1
        stream.write(b"  </body>\n</tmx>\n")
    return count


def _seg(text: str, numbers: dict[tuple[str, int], int]) -> str:
    """Write a text with its tags as codes. `numbers` tie those of one side to the other's."""
    edits: list[tuple[int, int, str]] = []
    seen: Counter[str] = Counter()
    for node in walk(segment_of(text).content) if "<" in text else ():
        if isinstance(node, Code | Span) and node.syntax is Syntax.TAG:
            markup = node.markup if isinstance(node, Code) else node.opening
            seen[markup] += 1
            number = numbers.setdefault((markup, seen[markup]), len(numbers) + 1)
            if isinstance(node, Code):
                edits.append((node.start, node.end, f'<ph x="{number}">{escape(markup)}</ph>'))
            else:
                opening = f'<bpt i="{number}" x="{number}">{escape(markup)}</bpt>'
                closing = f'<ept i="{number}">{escape(node.closing)}</ept>'
                edits.append((node.start, node.start + len(markup), opening))
                edits.append((node.end - len(node.closing), node.end, closing))
    parts, position = [], 0
    for start, end, element in sorted(edits):
        parts += [escape(text[position:start]), element]
        position = end
    return "".join([*parts, escape(text[position:])])
