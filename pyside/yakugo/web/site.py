"""The parts of one running site."""

from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request

from yakugo.web.accounts import Accounts
from yakugo.web.jobs import Jobs
from yakugo.web.store import Store
from yakugo.web.translators import Translators


class Site:
    def __init__(self, root: Path, system: bool) -> None:
        self.store = Store(root)
        self.accounts = Accounts(self.store)
        self.translators = Translators(self.store, system)
        self.jobs = Jobs(self.store, system)


async def site_of(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


ThisSite = Annotated[Site, Depends(site_of)]
