"""Translating a whole file, and merging the XLIFF that was made of one."""

from dataclasses import dataclass
from pathlib import Path

from yakugo.api.confidence import withheld_warning
from yakugo.api.feeds import Progress
from yakugo.api.translation import Translation, screened
from yakugo.api.workbench import Workbench
from yakugo.errors import InputError
from yakugo.formats import Document, Filling, replace_file
from yakugo.formats.document_kinds import STRUCTURED, format_by_name
from yakugo.formats.records import Report
from yakugo.segments import Segment, segment_of
from yakugo.segments.comparison import markup_losses


@dataclass(frozen=True)
class TranslatedFile:
    """The translation of each of a file's segments, and what was skipped or decided about it."""

    translations: list[Translation]
    warnings: list[str]


@dataclass(frozen=True)
class MergedFile:
    """How many segments a document has, and how many of them stayed as they were, or as drafts."""

    segments: int
    untranslated: int
    unreviewed: int
    warnings: list[str]


def translate_document(
    workbench: Workbench,
    document: Document,
    output: Path,
    style: str,
    field: str,
    min_confidence: float,
    xliff: bool,
    progress: Progress,
) -> TranslatedFile:
    """Write a document to `output` with its gaps filled, or as XLIFF, whole or not at all."""
    xliff = (xliff or format_by_name(output) == "xliff") and document.format != "xliff"
    if xliff and document.is_bilingual:
        raise InputError(f"{document.name} is bilingual already, and CAT tools open it as it is")
    if xliff or document.format in STRUCTURED:
        _check_output(output, "xliff" if xliff else document.format, document.name)
    translations: list[Translation] = []
    for draft in workbench.translate_all(document.segments, style, field, document.segments):
        translations.append(screened(draft, min_confidence))
        progress("Translating", len(translations), len(document.segments))
    fillings = [Filling(t.text, t.doubts, t.confidence, t.withheld) for t in translations]
    if xliff:
        from yakugo.formats.handover import as_xliff

        content = as_xliff(document, fillings, workbench.folder.pair)
    else:
        content = document.filled(fillings)
    with replace_file(output) as stream:
        stream.write(content)
    warnings = _warnings_of(document)
    if not translations and document.format in STRUCTURED:
        warnings.append("it has no text to translate")
    if withheld := sum(each.withheld for each in translations):
        warning = withheld_warning(withheld, min_confidence)
        keeps_source = document.format in STRUCTURED and not xliff
        warnings.append(
            warning.replace("left empty", "left untranslated") if keeps_source else warning
        )
    return TranslatedFile(translations, [f"{document.name}: {warning}" for warning in warnings])


def merge_document(document: Document, xliff: Path, output: Path) -> MergedFile:
    """Write a document to `output` with the targets of its XLIFF, whole or not at all."""
    from yakugo.formats.handover import read_edited

    if document.is_bilingual:
        raise InputError(f"{document.name} is bilingual; name the original first, then its XLIFF")
    _check_output(output, document.format, document.name, xliff)
    translations, unreviewed = read_edited(xliff, document)
    content = document.filled(translations)
    with replace_file(output) as stream:
        stream.write(content)
    report = Report()
    for unit, translation in zip(document.units, translations, strict=True):
        if not translation.text:
            report.skip("left as it was, no translation", unit.line)
        elif unit.kind == "message" and _has_other_codes(translation.text, unit.segment):
            report.skip("its placeholders or tags differ from the source's", unit.line)
    warnings = [*_warnings_of(document), *map(str, report.skipped.values())]
    if unreviewed:
        warnings.append(f"merged, though still marked for review: {unreviewed:,}")
    untranslated = sum(not translation.text for translation in translations)
    named = [f"{document.name}: {warning}" for warning in warnings]
    return MergedFile(len(translations), untranslated, unreviewed, named)


def _has_other_codes(text: str, source: Segment) -> bool:
    return any(markup_losses(source, segment_of(text, source.markup, source.dialects)))


def _warnings_of(document: Document) -> list[str]:
    report = Report()
    for unit in document.mended:
        report.skip("tags were missing or out of order, so check the formatting", unit.line)
    skipped = (f"left as it was, {rows}" for rows in document.skipped)
    return [*document.notes, *skipped, *map(str, report.skipped.values())]


def _check_output(output: Path, format: str, *inputs: Path | str) -> None:
    for path in map(Path, inputs):
        if output.is_file() and path.is_file() and output.samefile(path):
            raise InputError(f"{output} would be lost; name another file to write")
    named = format_by_name(output)
    if named not in ("", format) and not (named == "text" and format != "docx"):
        if format_by_name(inputs[0]) != named:
            raise InputError(f"the result is {format}, so it cannot be named {output.name}")
