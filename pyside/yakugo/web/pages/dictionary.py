"""Reading a community's dictionary: search, entries, pictures and exports."""

from typing import Literal

from fastapi import APIRouter, Response

from yakugo.api.entries import entries_of
from yakugo.errors import InputError
from yakugo.web import fields
from yakugo.web.pages.downloads import download, scratch_folder
from yakugo.web.visits import ThisVisit, Visit

router = APIRouter(prefix="/c/{slug}")

_ENTRIES_SHOWN, _OWN_SHOWN = 12, 200


@router.get("/dictionary")
def search(visit: ThisVisit, word: str = "", saved: bool = False) -> Response:
    return _dictionary(visit, word, saved=saved)


@router.get("/picture")
def picture(visit: ThisVisit, word: str = "") -> Response:
    rules = visit.dictionary.search(fields.line_of(word, "the word"))
    return Response(visit.dictionary.draw(rules), media_type="image/svg+xml")


@router.get("/export")
def export(
    visit: ThisVisit, format: Literal["tbx", "csv", "xlsx", "tmx", "pl", "patterns"]
) -> Response:
    name = f"{visit.community['slug']}.{visit.pair}.{format}"
    try:
        with scratch_folder(name) as folder:
            if format == "patterns":
                lines = "".join(f"{entry}\n" for entry in visit.dictionary.entries())
                (folder / name).write_text(lines, encoding="utf-8")
            else:
                visit.dictionary.export(folder / name)
            return download(folder / name, name)
    except InputError as error:
        return _dictionary(visit, "", error=visit.store.without_paths(str(error)))


def _dictionary(visit: Visit, word: str, **values: object) -> Response:
    word, dictionary = fields.line_of(word, "the word", required=False), visit.dictionary
    own = [entry for entry in dictionary.entries() if word.casefold() in entry.casefold()]
    rules = dictionary.search(word) if any(map(str.isalnum, word)) else []
    entries = entries_of(rules)
    suggestions = visit.store.rows(
        """SELECT suggestions.*, name FROM suggestions LEFT JOIN users ON author = users.id
           WHERE community = ? AND pair = ? AND state = 'open' ORDER BY suggestions.id LIMIT ?""",
        visit.community["id"],
        visit.pair,
        _OWN_SHOWN,
    )
    return visit.page(
        "dictionary",
        word=word,
        own=own[:_OWN_SHOWN],
        own_count=len(own),
        entries=entries[:_ENTRIES_SHOWN],
        rarer=entries[_ENTRIES_SHOWN:],
        has_picture=any(rule.seen for rule in rules),
        suggestions=suggestions,
        **values,
    )
