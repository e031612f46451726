"""Translating a text or a file, seeing why, and correcting it."""

import re
import shutil
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from fastapi import APIRouter, Response, UploadFile

from yakugo.api import Choice, Report, Translation
from yakugo.errors import InputError
from yakugo.formats import open_document
from yakugo.languages import DEFAULT_STYLE, language_of
from yakugo.pairs import STYLES
from yakugo.web import fields, history, limits
from yakugo.web.pages import Field
from yakugo.web.pages.downloads import download, scratch_folder
from yakugo.web.visits import ThisVisit, Visit

router = APIRouter()

_HEAD = re.compile(r"table\('?(.*?)'?, '?(.*?)'?\) :-")


class Piece(NamedTuple):
    """A stretch of the source, with the choices that were made on it."""

    text: str
    choices: list[Choice]


@router.get("/")
@router.get("/c/{slug}")
def home(visit: ThisVisit) -> Response:
    return _translation(visit, "", DEFAULT_STYLE)


@router.get("/c/{slug}/translate")
def linked(visit: ThisVisit, q: str = "", style: str = DEFAULT_STYLE) -> Response:
    return _translation(visit, q, style)


@router.post("/c/{slug}/translate")
def typed(visit: ThisVisit, q: Field = "", style: Field = DEFAULT_STYLE) -> Response:
    return _translation(visit, q, style)


@router.post("/c/{slug}/correct")
def correct(
    visit: ThisVisit,
    source: Field = "",
    target: Field = "",
    q: Field = "",
    style: Field = DEFAULT_STYLE,
) -> Response:
    author = visit.author()
    try:
        pair = (
            fields.line_of(source, "the source", limits.PAGE_CHARACTERS),
            fields.line_of(target, "the translation", limits.PAGE_CHARACTERS),
        )
        if visit.site.jobs.is_learning(visit.community, visit.pair):
            visit.site.jobs.add(author, "correction", *pair)
            return _translation(visit, q, style, drafts={source: target}, is_queued=True)
        report = visit.dictionary.correct(*pair, reach=True)
    except InputError as error:
        cause = str(error).replace(" of pair 1", "")
        return _translation(visit, q, style, drafts={source: target}, error=cause)
    with visit.store.transaction() as database:
        history.record(database, author, "correction", *pair)
    changed = _changed_rules(report)
    return _translation(visit, q, style, corrected=source, reach=report.reach, changed=changed)


@router.post("/c/{slug}/document")
def document(visit: ThisVisit, file: UploadFile, style: Field = DEFAULT_STYLE) -> Response:
    try:
        name, suffixes = fields.file_name(file.filename)
        with scratch_folder(name) as folder:
            given, made = folder / f"given{suffixes}", folder / "made"
            with given.open("wb") as stream:
                shutil.copyfileobj(file.file, stream)
            segments = open_document(given, visit.languages).segments
            if (
                len(segments) > limits.DOCUMENT_SEGMENTS
                or sum(len(segment.source) for segment in segments) > limits.DOCUMENT_CHARACTERS
            ):
                raise InputError(
                    f"{name} is too long for the site; use `yakugo translate FILE -o OUT`"
                )
            visit.dictionary.translate_file(given, made, style=_style(visit, style))
            plain = PurePath(name.removesuffix(".gz"))
            return download(made, f"{plain.stem}.{visit.languages.target}{plain.suffix}")
    except InputError as error:
        return _translation(visit, "", style, error=str(error))


def _style(visit: Visit, style: str) -> str:
    """The form may still hold a style of the pair that was chosen before."""
    return style if style in STYLES[visit.languages.target] else DEFAULT_STYLE


def _translation(visit: Visit, text: str, style: str, **values: object) -> Response:
    style, results = _style(visit, style), []
    try:
        checked = fields.text_of(text, "the text", limits.PAGE_CHARACTERS, required=False)
        lines = [line.strip() for line in checked.splitlines() if line.strip()]
        if len(lines) > limits.PAGE_LINES:
            raise InputError(f"the text has over {limits.PAGE_LINES} lines; upload it as a file")
        results = [visit.dictionary.translate(line, style=style) for line in lines]
    except InputError as error:
        values["error"] = str(error)
    shown = [(result, list(_pieces(result))) for result in results]
    examples = language_of(visit.languages.source).samples.sentences[1:]
    return visit.page("translate", q=text, style=style, results=shown, examples=examples, **values)


def _pieces(result: Translation) -> Iterator[Piece]:
    spans: list[tuple[int, int, list[Choice]]] = []
    for choice in sorted(result.choices, key=lambda choice: (choice.start, choice.pos == "marker")):
        if spans and choice.start < spans[-1][1]:
            spans[-1][2].append(choice)
        elif choice.end > choice.start:
            spans.append((choice.start, choice.end, [choice]))
    taken = 0
    for start, end, choices in spans:
        yield Piece(result.source[taken:start], [])
        yield Piece(result.source[start:end], choices)
        taken = end
    yield Piece(result.source[taken:], [])


def _changed_rules(report: Report) -> dict[str, dict[tuple[str, ...], list[str]]]:
    """Return the clauses that are new, gone or weighed again, by their word and translation."""
    kinds = {
        "new": report.rules_added,
        "gone": report.rules_removed,
        "weighed": report.rules_changed,
    }
    changed: dict[str, dict[tuple[str, ...], list[str]]] = {how: {} for how in kinds}
    for how, clauses in kinds.items():
        for head in filter(None, map(_HEAD.match, clauses)):
            changed[how].setdefault(head.groups(), []).append(head.string)
    return changed
