"""TMX 1.1 to 1.4, the translation memory format."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from yakugo.formats.inline import plain_text
from yakugo.formats.inputs import Input
from yakugo.formats.languages import lacking, language_of_tag
from yakugo.formats.records import Languages, Pair
from yakugo.formats.replacing import replace_file
from yakugo.formats.xml_reading import read_units
from yakugo.formats.xml_writing import escape

_HEAD = """\
<?xml version="1.0" encoding="UTF-8"?>
<tmx version="1.4">
  <header creationtool="Yakugo" creationtoolversion="{version}" segtype="sentence" \
o-tmf="Yakugo" adminlang="en" srclang="{language}" datatype="plaintext"/>
  <body>
"""
_UNIT = """\
    <tu>
      <tuv xml:lang="{}"><seg>{}</seg></tuv>
      <tuv xml:lang="{}"><seg>{}</seg></tuv>
    </tu>
"""


def read_pairs(source: Input, languages: Languages) -> Iterator[Pair]:
    first, second = languages
    for unit in read_units(source, ["tu"]):
        texts: dict[str, list[str]] = {}
        for variant in unit.children("tuv"):
            language = language_of_tag(variant.language_tag)
            texts.setdefault(language, []).append(plain_text(variant.child("seg")))
        if first not in texts or second not in texts:
            source.report.skip(lacking(languages, texts), unit.line)
            continue
        # Of regional variants, such as en-US and en-GB, the first with any text is taken.
        one, other = (next(filter(str.strip, texts[code]), "") for code in languages)
        yield Pair(one, other, unit.line)


def write_tmx(pairs: Iterable[Pair | Sequence[str]], path: Path | str, languages: Languages) -> int:
    """Write (source, target) pairs as they come, and return how many there were."""
    from importlib.metadata import version

    first, second = languages
    count = 0
    with replace_file(path) as stream:
        stream.write(_HEAD.format(version=version("yakugo"), language=first).encode())
        for pair in pairs:
            stream.write(_UNIT.format(first, escape(pair[0]), second, escape(pair[1])).encode())
            count += 1
        stream.write(b"  </body>\n</tmx>\n")
    return count
