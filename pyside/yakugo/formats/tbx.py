"""TBX 2 (martif) and TBX 3, the terminology format. TBX 2 is written, as more tools read it."""

from collections.abc import Iterable, Iterator
from typing import BinaryIO

from yakugo.formats.inputs import Input
from yakugo.formats.languages import language_of_tag
from yakugo.formats.records import GlossaryEntry, Languages, Term, listed_spellings
from yakugo.formats.termbases import Designation, designations, terms_of_entry
from yakugo.formats.xml_reading import read_units
from yakugo.formats.xml_writing import escape

_LANGUAGE_SECTIONS = ("langSet", "langSec")
_TERM_SECTIONS = ("tig", "ntig", "termSec")
_HEAD = """\
<?xml version="1.0" encoding="UTF-8"?>
<martif type="TBX" xml:lang="{}">
  <martifHeader>
    <fileDesc><sourceDesc><p>Exported by Yakugo</p></sourceDesc></fileDesc>
  </martifHeader>
  <text>
    <body>
"""


def read_terms(source: Input, languages: Languages) -> Iterator[Term]:
    for entry in read_units(source, ["termEntry", "conceptEntry"]):
        by_language: dict[str, list[Designation]] = {}
        for section in entry.children(*_LANGUAGE_SECTIONS):
            terms = designations(section, section.children(*_TERM_SECTIONS))
            by_language.setdefault(language_of_tag(section.language_tag), []).extend(terms)
        yield from terms_of_entry(entry, by_language, source, languages)


def write_entries(entries: Iterable[GlossaryEntry], languages: Languages, to: BinaryIO) -> None:
    to.write(_HEAD.format(languages[0]).encode())
    for number, entry in enumerate(entries, 1):
        to.write("".join(f"      {line}\n" for line in _lines(entry, number, languages)).encode())
    to.write(b"    </body>\n  </text>\n</martif>\n")


def _lines(entry: GlossaryEntry, number: int, languages: Languages) -> Iterator[str]:
    yield f'<termEntry id="c{number}">'
    notes = [f"Condition: {condition}" for condition in entry.conditions]
    notes += [f"Support: {entry.support}"] if entry.support else []
    notes += [f"Layer: {entry.layer}"] if entry.layer else []
    notes += [f"Spellings: {listed_spellings(entry.spellings)}"] if entry.spellings else []
    if notes:  # one note, because many tools show only the first
        yield f"  <note>{escape('; '.join(notes))}</note>"
    for side, term in enumerate((entry.source, entry.target)):
        yield f'  <langSet xml:lang="{languages[side]}">'
        yield "    <tig>"
        yield f"      <term>{escape(term)}</term>"
        if entry.pos and side == 0:
            yield f'      <termNote type="partOfSpeech">{escape(entry.pos)}</termNote>'
        for example in entry.examples:
            yield f'      <descrip type="context">{escape(example[side])}</descrip>'
        yield "    </tig>"
        yield "  </langSet>"
    yield "</termEntry>"
