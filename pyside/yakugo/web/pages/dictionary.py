"""Reading a community's dictionary: search, entries, pictures and exports."""

from functools import partial
from typing import Literal

from fastapi import APIRouter, Response

from yakugo.api.entries import entries_of
from yakugo.api.telling import evidence_for, telling_conditions, usage_notes
from yakugo.errors import InputError
from yakugo.lexicon.hierarchies import hierarchy_for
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
    language = visit.languages.source
    found = entries_of(rules, language)
    # Phrases are listed below their word, and have cards when one is what was asked for.
    entries = [entry for entry in found if not entry.is_phrase] or found
    phrases = [entry for entry in found if entry.is_phrase] if entries is not found else []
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
        phrases=phrases,
        telling_conditions=partial(telling_conditions, hierarchy=hierarchy_for(language)),
        usage_notes=usage_notes,
        evidence_for=evidence_for,
        has_picture=any(rule.seen for rule in rules),
        suggestions=suggestions,
        **values,
    )
