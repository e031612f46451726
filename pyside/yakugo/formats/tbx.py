"""TBX 2 (martif) and TBX 3, the terminology format. TBX 2 is written, as more tools read it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from typing import BinaryIO

from yakugo.formats.inline import words_of
from yakugo.formats.inputs import Input
from yakugo.formats.languages import lacking, language_of_tag
from yakugo.formats.limits import MAX_UNIT_ELEMENTS
from yakugo.formats.records import GlossaryEntry, Languages, Term, listed_spellings
from yakugo.formats.xml_reading import Element, read_units
from yakugo.formats.xml_writing import escape

#: A status that bars a term, in TBX or in a table's status column.
BARRED = re.compile(
    r"deprecated|superseded|forbidden|obsolete|rejected|not ?recommended|do not use|禁止|非推奨",
    re.IGNORECASE,
)
BARRED_REASON = "deprecated or forbidden"

_LANGUAGE_SECTIONS = ("langSet", "langSec")
_TERM_SECTIONS = ("tig", "ntig", "termSec")
_STATUSES = ("administrativeStatus", "normativeAuthorization", "usageStatus", "Status", "status")
_NOTES = ("note", "definition", "usageNote", "descrip")
_HEAD = """\
<?xml version="1.0" encoding="UTF-8"?>
<martif type="TBX" xml:lang="{}">
  <martifHeader>
    <fileDesc><sourceDesc><p>Exported by Yakugo</p></sourceDesc></fileDesc>
  </martifHeader>
  <text>
    <body>
"""


@dataclass(frozen=True)
class _Designation:
    """One language's term for a concept."""

    text: str
    pos: str
    status: str
    notes: list[str]


def read_terms(source: Input, languages: Languages) -> Iterator[Term]:
    """Yield every allowed source term of a concept with every allowed target, preferred first."""
    for entry in read_units(source, ["termEntry", "conceptEntry"]):
        by_language: dict[str, list[_Designation]] = {}
        for section in entry.children(*_LANGUAGE_SECTIONS):
            by_language.setdefault(language_of_tag(section.language_tag), []).extend(
                _designations(section)
            )
        if not all(by_language.get(code) for code in languages):
            present = [code for code, terms in by_language.items() if terms]
            source.report.skip(lacking(languages, present), entry.line)
            continue
        sources, targets = (by_language[code] for code in languages)
        if len(sources) * len(targets) > MAX_UNIT_ELEMENTS:
            cause = f"an entry has over the limit of {MAX_UNIT_ELEMENTS:,} pairs of synonyms"
            raise source.error(entry.line, cause)
        flags = " ".join([entry.get("weblate-flags"), *_values(entry, _STATUSES)])
        shared_notes, shared_pos = _values(entry, _NOTES), _values(entry, ["partOfSpeech"])
        targets.sort(key=lambda term: "preferred" not in term.status.lower())
        for one, other in product(sources, targets):
            if BARRED.search(f"{flags} {one.status} {other.status}"):
                source.report.skip(BARRED_REASON, entry.line)
            else:
                notes = dict.fromkeys([*shared_notes, *one.notes, *other.notes])
                pos = one.pos or other.pos or next(iter(shared_pos), None)
                yield Term(one.text, other.text, pos, "; ".join(notes), entry.line)


def _designations(section: Element) -> Iterator[_Designation]:
    shared_notes = _values(section, _NOTES)
    for group in section.children(*_TERM_SECTIONS):
        term = next((inner for inner in group.descendants() if inner.name == "term"), None)
        yield _Designation(
            words_of(term),
            next(iter(_values(group, ["partOfSpeech"])), ""),
            " ".join(_values(group, _STATUSES)),
            shared_notes + _values(group, _NOTES),
        )


def _values(holder: Element, categories: Iterable[str]) -> list[str]:
    """Return a level's own data of some categories, which TBX gives as a type or as a name."""
    values = []
    for element in holder.children():
        if element.name.endswith("Grp"):
            values += _values(element, categories)
        elif (element.get("type") or element.name) in categories and element.text().strip():
            values.append(element.text().strip())
    return values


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
