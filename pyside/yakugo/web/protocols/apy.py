"""The API of Apertium's APy, which OmegaT speaks."""

from fastapi import APIRouter, Request
from fastapi.responses import JSONResponse

from yakugo.errors import InputError
from yakugo.languages import LANGUAGES, language_of
from yakugo.pairs import PAIRS
from yakugo.web.protocols import requests
from yakugo.web.protocols.requests import answering, described, field
from yakugo.web.site import ThisSite

router = APIRouter(tags=["Apertium APy"])

_CODES = {code: language_of(code).long_code for code in LANGUAGES}
_FIELDS = {"q": "A text", "langpair": "Two codes or locales, as in eng|jpn or en_US|ja"}
_ERROR = {"status": "error", "code": 400, "message": "Bad Request", "explanation": "..."}


def _answer(data: object) -> dict[str, object]:
    return {"responseData": data, "responseDetails": None, "responseStatus": 200}


_TRANSLATED = answering(_answer({"translatedText": "彼は窓を開ける。"}), _ERROR)


@router.get("/translate", openapi_extra=described(_FIELDS, in_body=False), responses=_TRANSLATED)
@router.post("/translate", openapi_extra=described(_FIELDS, in_body=True), responses=_TRANSLATED)
async def translate(request: Request, site: ThisSite) -> JSONResponse:
    """Translate a text. `key` and `markUnknown` are accepted and ignored."""
    fields = await requests.fields_of(request)
    source, bar, target = field(fields, "langpair").partition("|")
    if not bar:
        raise InputError("That pair is invalid, use e.g. eng|jpn")
    results = await requests.translated(site, fields, source, target, requests.texts_of(fields))
    return JSONResponse(_answer({"translatedText": "\n".join(results)}))


@router.get(
    "/listPairs",
    responses=answering(_answer([{"sourceLanguage": "eng", "targetLanguage": "jpn"}]), _ERROR),
)
@router.post("/listPairs", include_in_schema=False)
async def list_pairs() -> JSONResponse:
    """List the language pairs."""
    pairs = [
        {"sourceLanguage": _CODES[pair[:2]], "targetLanguage": _CODES[pair[3:]]} for pair in PAIRS
    ]
    return JSONResponse(_answer(pairs))
