"""The XML that Trados MultiTerm exports."""

from collections.abc import Iterator

from yakugo.formats.inputs import Input
from yakugo.formats.languages import language_of_tag
from yakugo.formats.records import Languages, Term
from yakugo.formats.termbases import Designation, designations, terms_of_entry
from yakugo.formats.xml_reading import read_units


def read_terms(source: Input, languages: Languages) -> Iterator[Term]:
    for entry in read_units(source, ["conceptGrp"]):
        by_language: dict[str, list[Designation]] = {}
        for section in entry.children("languageGrp"):
            # The type is a name that the user chose, such as "English (US)".
            named = section.child("language")
            code = language_of_tag(named.language_tag or named.get("type")) if named else ""
            by_language.setdefault(code, []).extend(
                designations(section, section.children("termGrp"))
            )
        yield from terms_of_entry(entry, by_language, source, languages)
