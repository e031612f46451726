"""Changing a community's terms and patterns: the form, suggestions, and the history with undo."""

import re
from itertools import islice
from typing import Annotated, Literal

from fastapi import APIRouter, HTTPException, Query, Response

from yakugo.errors import InputError
from yakugo.languages import language_of
from yakugo.patterns.short_form import sides_of, term_line
from yakugo.web import fields, history
from yakugo.web.pages import Field, Number
from yakugo.web.store import Row
from yakugo.web.visits import ThisVisit, Visit

router = APIRouter(prefix="/c/{slug}")

_PAIRS_SEARCHED, _PAIRS_PREVIEWED = 50_000, 3
_SLOT = re.compile(r"\b[XYZ][1-9]?(?::[\w.|-]+)*\b|[～〜~^]|(?<=[^ -~])[XYZ]|[XYZ](?=[^ -~])")


@router.get("/entry")
def form(visit: ThisVisit, old: str = "", source: str = "") -> Response:
    written, target, is_term = sides_of(old) if old else (source, "", True)
    kind = "term" if is_term else "pattern"
    return visit.page("entry", old=old, source=written, target=target, kind=kind)


@router.post("/entry")
def submit(
    visit: ThisVisit,
    action: Field = "preview",
    old: Field = "",
    source: Field = "",
    target: Field = "",
    kind: Field = "term",
    sentence: Field = "",
) -> Response:
    user = visit.signed_in()
    typed = {"old": old, "source": source, "target": target, "kind": kind, "sentence": sentence}
    try:
        sides = fields.line_of(source, "the source"), fields.line_of(target, "the translation")
        new = term_line(*sides) if kind == "term" else " = ".join(sides)
        if action == "save":
            history.edit_entry(visit.store, visit.dictionary, visit.author(), old or None, new)
            return visit.redirect(visit.url("dictionary", saved=1))
        texts = _sample_texts(
            visit, sides[0], kind, fields.line_of(sentence, "the sentence", required=False)
        )
        preview = visit.dictionary.preview_entry(old or None, new, texts)
    except InputError as error:
        return visit.page("entry", error=visit.store.without_paths(str(error)), **typed)
    if action == "suggest":
        columns = "suggestions (community, author, pair, entry, note)"
        values = visit.community["id"], user["id"], visit.pair, new, texts[0] if sentence else ""
        visit.store.rows(f"INSERT OR IGNORE INTO {columns} VALUES (?, ?, ?, ?, ?)", *values)
        return visit.redirect(visit.url("dictionary") + "#suggestions")
    return visit.page("entry", preview=list(zip(texts, preview, strict=True)), **typed)


@router.post("/entry/remove")
def remove(visit: ThisVisit, old: Field) -> Response:
    history.edit_entry(visit.store, visit.dictionary, visit.author(), old, None)
    return visit.redirect(visit.url("dictionary", saved=1))


@router.post("/suggestions")
def find_suggestions(visit: ThisVisit) -> Response:
    author = visit.author()
    if not any(visit.dictionary.pairs()):
        raise InputError("suggestions come from the community's own pairs; upload some first")
    visit.site.jobs.add(author, "suggest", "Looking for terms and patterns", "")
    return visit.redirect(visit.url("corpus"))


@router.post("/suggestions/{number}/{verdict}")
def decide(visit: ThisVisit, number: Number, verdict: Literal["accept", "reject"]) -> Response:
    author, suggestion = visit.author(), _own_row(visit, "suggestions", number)
    if verdict == "accept" and suggestion["entry"] not in visit.dictionary.entries():
        history.edit_entry(visit.store, visit.dictionary, author, None, suggestion["entry"])
    visit.store.rows("UPDATE suggestions SET state = ? WHERE id = ?", f"{verdict}ed", number)
    return visit.redirect(visit.url("dictionary") + "#suggestions")


@router.get("/history")
def changes(visit: ThisVisit, page: Annotated[int, Query(ge=1, le=10**6)] = 1) -> Response:
    found = history.changes(visit.store, visit.community, visit.pair, page)
    has_more = len(found) > history.PAGE_SIZE
    return visit.page("history", changes=found[: history.PAGE_SIZE], page=page, has_more=has_more)


@router.post("/history/{number}/undo")
def undo(visit: ThisVisit, number: Number) -> Response:
    author, change = visit.author(), _own_row(visit, "changes", number)
    if change["kind"] == "entry":
        history.undo_entry(visit.store, visit.dictionary, author, change)
        return visit.redirect(visit.url("history"))
    visit.site.jobs.add(author, "undo", f"Taking back {change['old']}", str(number))
    return visit.redirect(visit.url("corpus"))


def _own_row(visit: Visit, table: str, number: int) -> Row:
    query = f"SELECT * FROM {table} WHERE id = ? AND community = ? AND pair = ?"
    if row := visit.store.row(query, number, visit.community["id"], visit.pair):
        return row
    raise HTTPException(404, f"{visit.community['name']} has no such item")


def _sample_texts(visit: Visit, source: str, kind: str, sentence: str) -> list[str]:
    """Return the user's sentence and some stored ones with the entry's words, or else the words."""
    words = (source if kind == "term" else _SLOT.sub(" ", source)).casefold().split()
    stored = (text for text, _ in islice(visit.dictionary.pairs(), _PAIRS_SEARCHED))
    fitting = (text for text in stored if all(word in text.casefold() for word in words))
    texts = [*filter(None, [sentence]), *islice(fitting, _PAIRS_PREVIEWED)]
    filler = language_of(visit.languages.source).samples.pronoun
    return texts or [source if kind == "term" else _SLOT.sub(filler, source.lstrip("^ "))]
