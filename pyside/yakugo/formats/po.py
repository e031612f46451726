"""Gettext PO and POT, through translate-toolkit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, cast

from translate.storage import pypo

from yakugo.errors import InputError
from yakugo.formats.documents import CONFIDENCE_LABEL, Document, Filling
from yakugo.formats.inputs import LINE_END, Input
from yakugo.formats.languages import lacking, language_of_tag
from yakugo.formats.limits import MAX_LINE_LENGTH
from yakugo.formats.records import Languages, Pair
from yakugo.languages import language_of

_CHARSET = re.compile(r'(Content-Type:[^\n"]*charset=)([\w.-]+)')
_PLURAL_COUNT = re.compile(r"nplurals\s*=\s*([1-9])\b")
_PLURAL_FORMS = {1: "nplurals=1; plural=0;", 2: "nplurals=2; plural=(n != 1);"}
# The library reads on past a lost quotation mark, and would give half a message.
_VALID_LINE = re.compile(r'\s*(?:#.*|(?:msg\w+(?:\[\d+\])?\s*)?(?:"(?:[^"\\]++|\\.)*+"\s*)*)')


class _Catalogue:
    """A PO file's lines, and its units with the lines that each one spans."""

    def __init__(self, source: Input) -> None:
        text = source.text()
        self.newline = match[0] if (match := LINE_END.search(text)) else "\n"
        # The text is decoded already, and is written as UTF-8.
        text = _CHARSET.sub(lambda m: m[0] if m[2].upper() == "UTF-8" else m[1] + "UTF-8", text, 1)
        self.lines = LINE_END.split(text)
        for number, line in enumerate(self.lines, 1):
            if len(line) > MAX_LINE_LENGTH:
                raise source.too_long(number)
            if not _VALID_LINE.fullmatch(line):
                raise source.error(number, f"not valid PO: {line.strip()[:40]!r}")
        # The library's own annotations are too few for a strict check.
        self.file = cast(Any, pypo.pofile(noheader=True))
        try:
            self.file.parse("\n".join([*map(str.strip, self.lines), ""]).encode("utf-8", "replace"))
        except ValueError as error:
            raise InputError(f"{source.name} is not valid PO: {str(error)[:120]}") from None
        self.header: dict[str, str] = self.file.parseheader()
        self.messages = [unit for unit in self.file.unit_iter() if unit.source]
        starts = [unit.line_number - 1 for unit in self.file.units]
        self._ends = dict(zip(starts, [*starts[1:], len(self.lines)], strict=False))

    def span(self, unit: Any) -> slice:
        start = unit.line_number - 1
        end = self._ends[start]
        while end > start and not self.lines[end - 1].strip():
            end -= 1
        return slice(start, end)

    def line_of(self, unit: Any) -> int:
        """Return the line of a unit's msgid, which its comments come before."""
        span = self.span(unit)
        lines = enumerate(self.lines[span], span.start + 1)
        return next((number for number, line in lines if line.startswith("msgid")), span.stop)


def _forms(text: Any) -> list[str]:
    return [str(form) for form in getattr(text, "strings", [text or ""])]


def _context_of(unit: Any) -> str:
    return str(unit.getcontext())


def _dialects_of(unit: Any) -> frozenset[str]:
    flags = re.findall(r"[\w-]+-format", "".join(unit.typecomments))
    return frozenset(flag for flag in flags if not flag.startswith("no-"))


def read_pairs(source: Input, languages: Languages) -> Iterator[Pair]:
    catalogue = _Catalogue(source)
    declared = language_of_tag(catalogue.header.get("Language", ""))
    for unit in catalogue.file.units:
        if unit.isobsolete():
            source.report.skip("obsolete", unit.line_number)
    for unit in catalogue.messages:
        line = catalogue.line_of(unit)
        sources, targets = _forms(unit.source), _forms(unit.target)
        if declared and declared not in languages:
            source.report.skip(lacking(languages[1:], [declared]), line)
        elif not any(targets):
            source.report.skip("untranslated", line)
        elif unit.isfuzzy():
            source.report.skip("fuzzy", line)
        else:
            # A language with one form translates the plural with it, which has the number.
            forms = zip(sources[-len(targets) :], targets, strict=False)
            context, dialects = _context_of(unit), _dialects_of(unit)
            yield from (Pair(*form, line, context, dialects) for form in dict.fromkeys(forms))


@dataclass(frozen=True)
class _Gap:
    """A message, and for each of its forms the translation that it has, if any."""

    unit: Any
    forms: Sequence[str]


class PoDocument(Document):
    format = "po"

    def __init__(self, source: Input, languages: Languages, markup: str) -> None:
        super().__init__(source, markup)
        self._catalogue = catalogue = _Catalogue(source)
        self._language = languages[1]
        self._check_language(catalogue.header.get("Language", ""), self._language, "target")
        self._plural_count = self._count_plural_forms()
        self._gaps = [gap for unit in catalogue.messages if (gap := self._gap_in(unit))]

    def _count_plural_forms(self) -> int:
        if stated := _PLURAL_COUNT.search(self._catalogue.header.get("Plural-Forms", "")):
            return int(stated[1])
        for unit in self._catalogue.messages:
            if unit.hasplural() and all(forms := _forms(unit.target)):
                return min(len(forms), 2)
        return 2 if language_of(self._language).has_plurals else 1

    def _gap_in(self, unit: Any) -> _Gap | None:
        count = self._plural_count if unit.hasplural() else 1
        sources, targets = _forms(unit.source), [*_forms(unit.target), *[""] * count][:count]
        if all(targets):
            return None
        lacking = [index for index, target in enumerate(targets) if not target]
        texts = [sources[0 if index == 0 and count > 1 else -1] for index in lacking]
        is_added = self._add(texts, unit.line_number, _dialects_of(unit), _context_of(unit))
        return _Gap(unit, targets) if is_added else None

    def _filled(self, translations: Iterator[Filling]) -> bytes:
        catalogue, changed = self._catalogue, []
        for gap in self._gaps:
            forms = [Filling(form) if form else next(translations) for form in gap.forms]
            if all(form.text.strip() for form in forms):
                gap.unit.target = [form.text.replace("\0", "") for form in forms]
                gap.unit.markfuzzy()
                for note in dict.fromkeys(form.note for form in forms if form.doubts):
                    gap.unit.addnote(note, origin="translator")
                _note_confidence(gap.unit, min(forms, key=lambda form: form.confidence))
                changed.append(gap.unit)
        lines = list(catalogue.lines)
        for unit in reversed(changed):
            lines[catalogue.span(unit)] = _lines_of(unit)
        if changed:
            self._complete_header(lines, any(unit.hasplural() for unit in changed))
        return catalogue.newline.join(lines).encode("utf-8", "replace")

    def _complete_header(self, lines: list[str], has_plurals: bool) -> None:
        """Add what a template lacks and gettext needs: charset, language and plural forms."""
        fields, unit = dict(self._catalogue.header), self._catalogue.file.header()
        if not fields.get("Language"):
            fields["Language"] = self._language
        if "charset=" not in fields.get("Content-Type", ""):
            fields["Content-Type"] = "text/plain; charset=UTF-8"
        stated = fields.get("Plural-Forms", "")
        if (has_plurals or stated) and not _PLURAL_COUNT.search(stated):
            fields["Plural-Forms"] = _PLURAL_FORMS[self._plural_count]
        if fields == self._catalogue.header:
            return
        header: Any = unit or pypo.pounit("")
        header.target = "".join(f"{key}: {value}\n" for key, value in fields.items())
        if unit is None:
            lines[:0] = [*_lines_of(header), ""]
        else:
            lines[self._catalogue.span(unit)] = _lines_of(header)


def _note_confidence(unit: Any, filling: Filling) -> None:
    """A message that was emptied and is filled again loses its old figure."""
    stale = f"# {CONFIDENCE_LABEL}"
    unit.othercomments = [line for line in unit.othercomments if not line.startswith(stale)]
    unit.addnote(filling.confidence_note, origin="translator")


def _lines_of(unit: Any) -> list[str]:
    return str(unit).rstrip("\n").split("\n")


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return PoDocument(source, languages, markup)
