"""Uploading sentence pairs, and watching them being learned."""

import secrets
import shutil
from itertools import islice

from fastapi import APIRouter, Response, UploadFile

from yakugo.errors import DictionaryError, InputError
from yakugo.formats import replace_file
from yakugo.web import fields
from yakugo.web.visits import ThisVisit, Visit

router = APIRouter(prefix="/c/{slug}")

_PAIRS_SHOWN = 10


@router.get("/corpus")
def corpus(visit: ThisVisit) -> Response:
    return _corpus(visit)


@router.get("/jobs")
def jobs(visit: ThisVisit) -> Response:
    return visit.page("jobs", jobs=visit.site.jobs.latest(visit.community, visit.pair))


@router.post("/corpus")
def upload(visit: ThisVisit, file: UploadFile) -> Response:
    author = visit.author()
    try:
        name, suffixes = fields.file_name(file.filename)
    except InputError as error:
        return _corpus(visit, error=str(error))
    path = visit.store.root / "uploads" / f"{secrets.token_hex(8)}{suffixes}"
    path.parent.mkdir(exist_ok=True)
    with replace_file(path, error=DictionaryError) as stream:
        shutil.copyfileobj(file.file, stream)
    try:
        visit.site.jobs.add(author, "upload", name, f"uploads/{path.name}")
    except InputError:
        path.unlink()
        raise
    return visit.redirect(visit.url("corpus"))


def _corpus(visit: Visit, **values: object) -> Response:
    pairs = list(islice(visit.dictionary.pairs(), _PAIRS_SHOWN))
    latest = visit.site.jobs.latest(visit.community, visit.pair)
    return visit.page("corpus", jobs=latest, pairs=pairs, **values)
