"""Translating a whole file."""

from dataclasses import dataclass
from pathlib import Path

from yakugo.api.confidence import withheld_warning
from yakugo.api.translation import Translation, screened
from yakugo.api.workbench import Workbench
from yakugo.formats import Document, Filling, replace_file


@dataclass(frozen=True)
class TranslatedFile:
    """The translation of each of a file's segments, and what was skipped or decided about it."""

    translations: list[Translation]
    warnings: list[str]


def translate_document(
    workbench: Workbench,
    document: Document,
    output: Path,
    style: str,
    field: str,
    min_confidence: float,
) -> TranslatedFile:
    """Write a document to `output` with its gaps filled, whole or not at all."""
    drafts = workbench.translate_all(document.segments, style, field, document.segments)
    translations = [screened(each, min_confidence) for each in drafts]
    content = document.filled(
        Filling(each.text, each.doubts, each.confidence, each.withheld) for each in translations
    )
    with replace_file(output) as stream:
        stream.write(content)
    warnings = [*document.notes, *(f"left as it was, {rows}" for rows in document.skipped)]
    if withheld := sum(each.withheld for each in translations):
        warnings.append(withheld_warning(withheld, min_confidence))
    return TranslatedFile(translations, [f"{document.name}: {warning}" for warning in warnings])
