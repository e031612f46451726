"""Word documents. A part is spliced where its text changes, and the others are copied."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from yakugo.errors import InputError
from yakugo.formats.documents import Document, Filling
from yakugo.formats.inputs import ZIP, Input
from yakugo.formats.limits import (
    MAX_DOCX_PARTS,
    MAX_DOCX_SIZE,
    MAX_DOCX_TEXT_SIZE,
    MAX_PACKING_RATIO,
    MIB,
    PACKING_WINDOW,
)
from yakugo.formats.monolingual.document import MonolingualDocument, spliced
from yakugo.formats.monolingual.docx_runs import WordPart
from yakugo.formats.monolingual.paragraphs import Paragraph, TooDeepError
from yakugo.formats.records import Languages
from yakugo.formats.xml_reading import Element, read_units

_CONTENT_TYPES = "[Content_Types].xml"
# By the end of its content type, what a part's paragraphs are.
_STORIES = {
    "main": "",
    "footnotes": "note",
    "endnotes": "note",
    "header": "header",
    "footer": "footer",
}
_LEFT = {"comments": "comments", "chart": "charts", "diagramData": "SmartArt diagrams"}
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, KeyError, ValueError)


class DocxDocument(MonolingualDocument):
    format = "docx"
    keeps_lines = True

    def __init__(self, source: Input, markup: str) -> None:
        super().__init__(source, markup)
        if not source.head.startswith(ZIP):
            raise InputError(
                f"{self.name} is not a .docx file: it may be an old .doc, or have a password;"
                " save it again from Word"
            )
        self._packed = packed = io.BytesIO()
        for chunk in source.chunks():
            if packed.write(chunk) and packed.tell() > MAX_DOCX_SIZE:
                raise self._too_large(MAX_DOCX_SIZE)
        self._parts: dict[str, tuple[str, list[Paragraph]]] = {}
        self._count = 0
        with self._archive() as archive:
            self._check_limits(archive)
            stories = self._stories(archive)
            if sum(archive.getinfo(name).file_size for name in stories) > MAX_DOCX_TEXT_SIZE:
                raise self._too_large(MAX_DOCX_TEXT_SIZE)
            contents = {name: archive.read(name) for name in stories}
        for name, kind in stories.items():
            self._read(name, contents[name], kind)

    @contextmanager
    def _archive(self) -> Iterator[zipfile.ZipFile]:
        try:
            with zipfile.ZipFile(self._packed) as archive:
                yield archive
        except _DAMAGE:
            raise InputError(f"{self.name} is damaged, or is not a Word document") from None

    def _too_large(self, limit: int) -> InputError:
        return InputError(
            f"{self.name} unpacks to over the limit of {limit // MIB:,} MiB or"
            f" {MAX_PACKING_RATIO} times its size; split it"
        )

    def _check_limits(self, archive: zipfile.ZipFile) -> None:
        # zipfile never unpacks more than a member's stated size.
        members = archive.infolist()
        if len(members) > MAX_DOCX_PARTS:
            raise InputError(f"{self.name} has over the limit of {MAX_DOCX_PARTS:,} parts")
        allowed = max(self._packed.getbuffer().nbytes * MAX_PACKING_RATIO, PACKING_WINDOW)
        if sum(member.file_size for member in members) > min(allowed, MAX_DOCX_SIZE):
            raise self._too_large(MAX_DOCX_SIZE)
        methods = {member.compress_type for member in members}
        if methods - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
            raise zipfile.BadZipFile
        if len({*archive.namelist()}) < len(members) or archive.testzip():
            raise zipfile.BadZipFile

    def _stories(self, archive: zipfile.ZipFile) -> dict[str, str]:
        """Return the names of the parts that have text, the body first, each with its kind."""
        found: dict[str, list[str]] = {}
        present = {name.lower(): name for name in archive.namelist()}
        for entry in self._elements(archive.read(_CONTENT_TYPES), "Override"):
            content_type = entry.get("ContentType").removesuffix("+xml")
            sort, name = content_type.rpartition(".")[2], entry.get("PartName").lstrip("/").lower()
            if name in present and (sort in _LEFT or "word" in content_type):
                found.setdefault(sort, []).append(present[name])
        if "main" not in found:
            raise zipfile.BadZipFile
        if left := [what for sort, what in _LEFT.items() if sort in found]:
            self._input.report.note(f"the text of its {' and '.join(left)} was left as it is")
        return {
            name: kind for sort, kind in _STORIES.items() for name in sorted(found.get(sort, ()))
        }

    def _elements(self, data: bytes, name: str) -> Iterator[Element]:
        return read_units(
            self._input, [name], (data[i : i + MIB] for i in range(0, len(data), MIB))
        )

    def _read(self, name: str, data: bytes, kind: str) -> None:
        data = data.lstrip()
        part, paragraphs = WordPart(data), []
        for outer in self._elements(data, "p"):
            for element in [outer, *(inner for inner in outer.descendants() if inner.name == "p")]:
                self._count += 1
                try:
                    paragraph = part.paragraph(element, kind)
                except TooDeepError:
                    raise self._input.too_deep(self._count) from None
                if paragraph:
                    paragraphs.append(paragraph)
                    self._add_paragraph(paragraph, self._count, _is_fallback(element))
        if part.has_changes:
            self._input.report.note(
                "it has tracked changes, which stay; deleted text is not translated"
            )
        self._parts[name] = part.text, paragraphs

    def _filled(self, translations: Iterator[Filling]) -> bytes:
        edits, made = self._edits(translations), io.BytesIO()
        if not edits:
            return self._packed.getvalue()
        with self._archive() as archive, zipfile.ZipFile(made, "w") as result:
            for member in archive.infolist():
                text, paragraphs = self._parts.get(member.filename, ("", []))
                own = [edits[paragraph] for paragraph in paragraphs if paragraph in edits]
                content = spliced(text, own).encode("latin-1") if own else archive.read(member)
                copy = zipfile.ZipInfo(member.filename, member.date_time)
                result.writestr(copy, content, member.compress_type)
        return made.getvalue()


def _is_fallback(element: Element | None) -> bool:
    """A text box is stored twice, the second time for older programs."""
    while element and element.name != "Fallback":
        element = element.parent
    return element is not None


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return DocxDocument(source, markup)
