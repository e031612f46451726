"""A community's own page: its questions and answers, links, members and ranking."""

from typing import Annotated, Literal

from fastapi import APIRouter, Form, HTTPException, Query, Response

from yakugo.errors import InputError
from yakugo.web import communities, fields, limits
from yakugo.web.pages import Field, Number
from yakugo.web.visits import ThisVisit, Visit

router = APIRouter(prefix="/c/{slug}")

_QUESTIONS_A_PAGE = 20
_POSTS = "SELECT posts.*, name FROM posts JOIN users ON author = users.id"


@router.get("/community")
def board(visit: ThisVisit, page: Annotated[int, Query(ge=1, le=10**6)] = 1) -> Response:
    return _board(visit, page)


@router.post("/posts")
def post(
    visit: ThisVisit, text: Field = "", answers: Annotated[int | None, Form(ge=1, lt=2**63)] = None
) -> Response:
    community, user, _ = visit.author()
    question = "SELECT 1 FROM posts WHERE id = ? AND community = ? AND answers IS NULL"
    try:
        if answers and not visit.store.row(question, answers, community):
            raise InputError("that question has been removed")
        checked = fields.text_of(text, "the text", limits.POST_CHARACTERS)
    except InputError as error:
        return _board(visit, 1, text=text, error=str(error))
    columns = "posts (community, author, answers, text)"
    visit.store.rows(
        f"INSERT INTO {columns} VALUES (?, ?, ?, ?)", community, user, answers, checked
    )
    return visit.redirect(visit.url("community"))


@router.post("/links")
def link(visit: ThisVisit, title: Field = "", url: Field = "") -> Response:
    community, user, _ = visit.author()
    try:
        checked = fields.line_of(title, "the title", 200), fields.url_of(url)
    except InputError as error:
        return _board(visit, 1, title=title, url=url, error=str(error))
    visit.store.rows("INSERT INTO links VALUES (NULL, ?, ?, ?, ?)", community, user, *checked)
    return visit.redirect(visit.url("community"))


@router.post("/{table}/{number}/delete")
def delete(visit: ThisVisit, table: Literal["posts", "links"], number: Number) -> Response:
    community, user, _ = visit.author()
    query = f"DELETE FROM {table} WHERE id = ? AND community = ? AND (author = ? OR ?) RETURNING id"
    if not visit.store.row(query, number, community, user, visit.role == "owner"):
        raise HTTPException(403, "only its author or the community's owner may remove that")
    return visit.redirect(visit.url("community"))


def _board(visit: Visit, page: int, **values: object) -> Response:
    store, community = visit.store, visit.community
    questions = store.rows(
        f"{_POSTS} WHERE community = ? AND answers IS NULL ORDER BY posts.id DESC LIMIT ? OFFSET ?",
        community["id"],
        _QUESTIONS_A_PAGE + 1,
        (page - 1) * _QUESTIONS_A_PAGE,
    )
    answers = f"{_POSTS} WHERE answers = ? ORDER BY posts.id"
    return visit.page(
        "board",
        threads=[(q, store.rows(answers, q["id"])) for q in questions[:_QUESTIONS_A_PAGE]],
        page=page,
        has_more=len(questions) > _QUESTIONS_A_PAGE,
        links=store.rows("SELECT * FROM links WHERE community = ?", community["id"]),
        members=communities.members(store, community),
        ranking=communities.ranking(store, community),
        children=communities.tree(store).get(community["id"], []),
        **values,
    )
