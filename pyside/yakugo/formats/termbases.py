"""A concept and its terms in two languages, as TBX, MultiTerm and a table's row all have it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from yakugo.formats.columns import role_of
from yakugo.formats.inline import words_of
from yakugo.formats.inputs import Input
from yakugo.formats.languages import lacking
from yakugo.formats.records import Languages, Status, Term
from yakugo.formats.term_labels import flag_of, status_named, status_of
from yakugo.formats.xml_reading import Element

#: Pairs of synonyms in one entry. A real one has a dozen.
MAX_SYNONYM_PAIRS = 2_500
#: Characters in a term, and in as much of a note as is kept.
MAX_TERM_LENGTH = 1_000

_MOST_NOTES = 10
_ROLE_BY_CATEGORY = {
    **dict.fromkeys(("administrativeStatus", "normativeAuthorization", "usageStatus"), "status"),
    **dict.fromkeys(("note", "definition", "usageNote", "descrip"), "note"),
    "context": "example",
}
_LEVELS = ("langSet", "langSec", "languageGrp", "tig", "ntig", "termSec", "termGrp", "term")
_FIELD_GROUPS = ("descripGrp", "adminGrp", "termNoteGrp", "noteGrp")


class Designation(NamedTuple):
    """One language's term for a concept, or without `text`, what several of them share."""

    text: str = ""
    status: Status | None = None
    pos: str = ""
    notes: Sequence[str] = ()

    def within(self, wider: "Designation") -> "Designation":
        status, pos = self.status or wider.status, self.pos or wider.pos
        return Designation(self.text, status, pos, [*wider.notes, *self.notes][:_MOST_NOTES])


def terms_of(
    sources: Sequence[Designation], targets: Sequence[Designation], source: Input, line: int
) -> Iterator[Term]:
    """Yield each source term with each target, the preferred first.

    A deprecated source term is translated all the same, as documents still have it.
    """
    if len(sources) * len(targets) > MAX_SYNONYM_PAIRS:
        cause = f"an entry has over the limit of {MAX_SYNONYM_PAIRS:,} pairs of synonyms"
        raise source.error(line, cause)
    ranked = sorted(targets, key=lambda target: target.status or Status.UNMARKED)
    for one, other in product(sources, ranked):
        if max(len(one.text), len(other.text)) > MAX_TERM_LENGTH:
            source.report.skip(f"a term of over {MAX_TERM_LENGTH:,} characters", line)
            continue
        status = other.status or Status.UNMARKED
        if one.status is Status.FORBIDDEN:
            status = max(status, Status.ADMITTED)
        note = "; ".join(dict.fromkeys(n[:MAX_TERM_LENGTH] for n in (*one.notes, *other.notes)))
        yield Term(one.text, other.text, one.pos or other.pos or None, note, line, status)


def terms_of_entry(
    entry: Element,
    by_language: Mapping[str, Sequence[Designation]],
    source: Input,
    languages: Languages,
) -> Iterator[Term]:
    """Do as `terms_of` does for an entry of a termbase, whose own fields its terms share."""
    shared = fields_of(entry)
    if "forbidden" in entry.get("weblate-flags"):
        shared = shared._replace(status=Status.FORBIDDEN)
    elif shared.status is Status.FORBIDDEN:  # The concept is withdrawn, and not its words.
        source.report.skip("a withdrawn entry", entry.line)
        return
    sources = [term for term in by_language.get(languages[0], ()) if term.text.strip()]
    targets = [t.within(shared) for t in by_language.get(languages[1], ()) if t.text.strip()]
    if targets and (sources or all(term.status is Status.FORBIDDEN for term in targets)):
        yield from terms_of(sources or [Designation()], targets, source, entry.line)
    else:
        present = [
            code for code, terms in by_language.items() if any(t.text.strip() for t in terms)
        ]
        source.report.skip(lacking(languages, present), entry.line)


def designations(section: Element, groups: Iterable[Element]) -> Iterator[Designation]:
    """Yield the term of each of some groups, with its fields and those of its language."""
    shared = fields_of(section)
    for group in groups:
        inner = group.child("termGrp") or group  # TBX's ntig has one more level.
        own = fields_of(inner).within(fields_of(group) if inner is not group else Designation())
        yield own._replace(text=words_of(inner.child("term"))).within(shared)


def fields_of(holder: Element) -> Designation:
    """Return what a level's own fields say. MultiTerm's users name theirs as they would columns."""
    statuses: list[Status | None] = []
    values: dict[str | None, list[str]] = {"pos": [], "note": []}
    for category, value in _fields(holder):
        role = _ROLE_BY_CATEGORY.get(category) or role_of(category)
        values.get(role, []).append(value)
        if role == "status":
            statuses.append(status_of(value))
        elif flag_of(value):
            statuses.append(status_named(category))
        elif role in ("", "note"):
            statuses.append(status_named(value))
    status = max(filter(None, statuses), default=None)
    return Designation("", status, next(iter(values["pos"]), ""), values["note"][:_MOST_NOTES])


def _fields(holder: Element) -> Iterator[tuple[str, str]]:
    """Yield categories and values. TBX gives a category as a type, or as an element's name."""
    for element in holder.children():
        if element.name in _FIELD_GROUPS:
            yield from _fields(element)
        elif element.name not in _LEVELS and (value := element.text().strip()):
            yield element.get("type") or element.name, value
