"""Signing up, in and out."""

import re
from collections.abc import Callable

from fastapi import APIRouter, HTTPException, Response

from yakugo.errors import InputError
from yakugo.web.accounts import new_cookie
from yakugo.web.pages import Field
from yakugo.web.visits import ThisVisit, Visit

router = APIRouter()

_OWN_PAGE = re.compile(r"/(?:c/[a-z0-9-]+/[a-z]+|communities)")


@router.get("/sign-up")
@router.get("/sign-in")
def form(visit: ThisVisit, back: str = "") -> Response:
    return _form(visit, back)


@router.post("/sign-up")
def sign_up(visit: ThisVisit, name: Field = "", password: Field = "", back: Field = "") -> Response:
    return _enter(visit, visit.site.accounts.sign_up, name, password, back)


@router.post("/sign-in")
def sign_in(visit: ThisVisit, name: Field = "", password: Field = "", back: Field = "") -> Response:
    return _enter(visit, visit.site.accounts.sign_in, name, password, back)


@router.post("/sign-out")
def sign_out(visit: ThisVisit) -> Response:
    visit.site.accounts.sign_out(visit.session)
    visit.session = new_cookie()
    return visit.redirect("/")


def _enter(
    visit: Visit, enter: Callable[[str, str, str], str], name: str, password: str, back: str
) -> Response:
    address = visit.request.client.host if visit.request.client else ""
    try:
        session = enter(name, password, address)
    except InputError as error:
        return _form(visit, back, name=name, error=str(error))
    except HTTPException as throttled:
        response = _form(visit, back, name=name, error=throttled.detail)
        response.status_code = throttled.status_code
        response.headers.update(throttled.headers or {})
        return response
    visit.site.accounts.sign_out(visit.session)
    visit.session = session
    return visit.redirect(back if _OWN_PAGE.fullmatch(back) else "/")


def _form(visit: Visit, back: str, **values: object) -> Response:
    is_new = visit.request.url.path == "/sign-up"
    is_first = not visit.store.row("SELECT 1 FROM users")
    return visit.page("account", is_new=is_new, is_first=is_first, back=back, **values)
