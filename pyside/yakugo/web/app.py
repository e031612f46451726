"""The site as an ASGI application."""

from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from yakugo.errors import YakugoError
from yakugo.web.guards import Guards
from yakugo.web.pages import (
    accounts,
    board,
    communities,
    corpus,
    dictionary,
    editing,
    reference,
    translating,
)
from yakugo.web.protocols import apy, libretranslate
from yakugo.web.refusals import refused
from yakugo.web.site import Site


def create_app(site: Site, hosts: Collection[str]) -> FastAPI:
    """Return the application, which answers only to the names `hosts`, if there are any."""

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        site.jobs.start()
        yield
        site.jobs.stop()

    # FastAPI's own pages of documentation load their scripts from another host.
    app = FastAPI(
        title="Yakugo", version=version("yakugo"), docs_url=None, redoc_url=None, lifespan=lifespan
    )
    app.state.site = site
    for prefix in ("", "/api/{community}"):
        app.include_router(libretranslate.router, prefix=prefix, include_in_schema=not prefix)
        app.include_router(apy.router, prefix=f"{prefix}/apy", include_in_schema=not prefix)
    for page in (translating, dictionary, editing, corpus, communities, board, accounts, reference):
        app.include_router(page.router, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    for error in (HTTPException, RequestValidationError, YakugoError, Exception):
        app.add_exception_handler(error, refused)
    app.add_middleware(Guards, hosts=hosts)
    return app
