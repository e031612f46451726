"""One request for a page: who asks, about which community and languages, and with what right."""

import hmac
import re
from typing import Annotated
from urllib.parse import urlencode

from fastapi import Depends, HTTPException, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse, RedirectResponse

from yakugo.api import Dictionary
from yakugo.pairs import DEFAULT_PAIR, PAIRS, LanguagePair
from yakugo.web import communities, limits
from yakugo.web.accounts import new_cookie
from yakugo.web.history import Author
from yakugo.web.site import Site, ThisSite
from yakugo.web.store import TOP, Row
from yakugo.web.templating import TEMPLATES

_COOKIE, _PAIR_COOKIE = "yakugo_session", "yakugo_pair"
_SESSION = re.compile(r"[\w-]{43}", re.ASCII)


class Visit:
    """A visitor who is not signed in has a `session` too, to which their forms are tied."""

    def __init__(self, request: Request, site: Site, pair: str | None) -> None:
        self.request, self.site, self.store = request, site, site.store
        cookie = request.cookies.get(_COOKIE, "")
        self.session = cookie if _SESSION.fullmatch(cookie) else new_cookie()
        self.user = site.accounts.user_of(self.session)
        self.community = communities.community_named(
            site.store, request.path_params.get("slug", TOP)
        )
        self.role = communities.role_of(site.store, self.community, self.user)
        last = request.cookies.get(_PAIR_COOKIE)
        self.pair = pair or (last if last and last in PAIRS else DEFAULT_PAIR)
        self.languages = LanguagePair.named(self.pair)

    @property
    def dictionary(self) -> Dictionary:
        return self.site.translators.dictionary(self.community["slug"], self.pair)

    @property
    def is_member(self) -> bool:
        return self.role in ("owner", "member")

    @property
    def token(self) -> str:
        return self.site.accounts.form_token(self.session)

    def signed_in(self) -> Row:
        if not self.user:
            raise HTTPException(403, "sign in first")
        return self.user

    def author(self) -> Author:
        """Return the visitor as one who may change this community, or refuse them."""
        user = self.signed_in()
        if not self.is_member:
            raise HTTPException(403, f"only members of {self.community['name']} may change it")
        return Author(self.community["id"], user["id"], self.pair)

    def url(self, page: str, **query: object) -> str:
        """Return the address of a page of this community, for these languages."""
        return f"/c/{self.community['slug']}/{page}?{urlencode({'pair': self.pair, **query})}"

    def page(self, template: str, **values: object) -> Response:
        above = communities.ancestors(self.store, self.community)
        text = TEMPLATES.get_template(f"{template}.html").render(visit=self, above=above, **values)
        status = 400 if values.get("error") else 200
        return self._with_cookies(
            HTMLResponse(text, status, {"Cache-Control": "private, no-cache"})
        )

    def redirect(self, url: str) -> Response:
        return self._with_cookies(RedirectResponse(url, 303))

    def _with_cookies(self, response: Response) -> Response:
        secure = self.request.url.scheme == "https"
        for name, value in ((_COOKIE, self.session), (_PAIR_COOKIE, self.pair)):
            if self.request.cookies.get(name) != value:
                response.set_cookie(
                    name,
                    value,
                    limits.SESSION_SECONDS,
                    secure=secure,
                    httponly=True,
                    samesite="lax",
                )
        return response


async def _visit(request: Request, site: ThisSite) -> Visit:
    """Every page depends on this, so no form can be without its check."""
    form = await request.form() if request.method == "POST" else None
    pair = (form and form.get("pair")) or request.query_params.get("pair")
    visit = await run_in_threadpool(Visit, request, site, str(pair)[:20] if pair else None)
    if form is not None:
        is_foreign = request.headers.get("sec-fetch-site", "none") not in ("same-origin", "none")
        if is_foreign or not hmac.compare_digest(
            str(form.get("token")).encode(), visit.token.encode()
        ):
            raise HTTPException(
                403, "this form has expired; copy what you wrote, reload it, and try again"
            )
    return visit


ThisVisit = Annotated[Visit, Depends(_visit)]
