"""Translating a whole file."""

from dataclasses import dataclass
from pathlib import Path

from yakugo.api.translation import Translation
from yakugo.api.workbench import Workbench
from yakugo.formats import Document, Filling, replace_file


@dataclass(frozen=True)
class TranslatedFile:
    """The translation of each of a file's segments, and what was skipped or decided about it."""

    translations: list[Translation]
    warnings: list[str]


def translate_document(
    workbench: Workbench, document: Document, output: Path, style: str, field: str
) -> TranslatedFile:
    """Write a document to `output` with its gaps filled, whole or not at all."""
    translations = list(workbench.translate_all(document.segments, style, field, document.segments))
    content = document.filled(Filling(each.text, each.doubts) for each in translations)
    with replace_file(output) as stream:
        stream.write(content)
    warnings = [*document.notes, *(f"left as it was, {rows}" for rows in document.skipped)]
    return TranslatedFile(translations, [f"{document.name}: {warning}" for warning in warnings])
