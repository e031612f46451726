"""The tree of communities, and joining one."""

from fastapi import APIRouter, HTTPException, Response

from yakugo.errors import InputError
from yakugo.web import communities
from yakugo.web.pages import Field, Number
from yakugo.web.visits import ThisVisit, Visit

router = APIRouter()


@router.get("/communities")
def tree(visit: ThisVisit, parent: str = "") -> Response:
    return _tree(visit, parent=parent)


@router.post("/communities")
def create(visit: ThisVisit, parent: Field = "", name: Field = "", about: Field = "") -> Response:
    owner, above = visit.signed_in(), communities.community_named(visit.store, parent)
    try:
        slug = communities.create(visit.store, above, owner, name, about)
    except InputError as error:
        return _tree(visit, parent=parent, name=name, about=about, error=str(error))
    return visit.redirect(f"/c/{slug}/translate")


@router.post("/c/{slug}/join")
def join(visit: ThisVisit) -> Response:
    communities.apply(visit.store, visit.community, visit.signed_in())
    return visit.redirect(visit.url("community"))


@router.post("/c/{slug}/members/{user}/admit")
def admit(visit: ThisVisit, user: Number) -> Response:
    _require_owner(visit)
    communities.admit(visit.store, visit.community, user)
    return visit.redirect(visit.url("community"))


@router.post("/c/{slug}/members/{user}/remove")
def remove(visit: ThisVisit, user: Number) -> Response:
    if visit.signed_in()["id"] != user:
        _require_owner(visit)
    communities.remove(visit.store, visit.community, user)
    return visit.redirect(visit.url("community"))


def _require_owner(visit: Visit) -> None:
    if visit.role != "owner":
        raise HTTPException(403, f"only the owner of {visit.community['name']} decides who belongs")


def _tree(visit: Visit, **values: object) -> Response:
    return visit.page("communities", children=communities.tree(visit.store), **values)
