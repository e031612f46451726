"""LibreTranslate's API."""

from fastapi import APIRouter, Request
from fastapi.responses import JSONResponse

from yakugo.errors import InputError
from yakugo.formats.languages import language_of_tag, likelihood
from yakugo.languages import LANGUAGES, NAMES
from yakugo.pairs import PAIRS
from yakugo.web.protocols import requests
from yakugo.web.protocols.requests import answering, described, field
from yakugo.web.site import ThisSite

router = APIRouter(tags=["LibreTranslate"])

_FIELDS = {
    "q": "A text, or a list of texts",
    "source": "A language's code, or auto",
    "target": "A language's code",
}
_ERROR = {"error": "Invalid request: missing q parameter"}


@router.post(
    "/translate",
    openapi_extra=described(_FIELDS, in_body=True, lists=True),
    responses=answering({"translatedText": "彼は窓を開ける。"}, _ERROR),
)
async def translate(request: Request, site: ThisSite) -> JSONResponse:
    """Translate a text or a list of texts. With `format` set to html, entities are kept as such."""
    fields = await requests.fields_of(request)
    texts, is_list = requests.texts_of(fields), isinstance(fields["q"], list)
    source, target, format = (
        field(fields, "source"),
        field(fields, "target"),
        field(fields, "format", "text"),
    )
    if format not in ("text", "html"):
        raise InputError(f"{format[:20]} format is not supported")
    answer: dict[str, object] = {}
    if source == "auto":
        detected = _detected(" ".join(texts), language_of_tag(target[:20]))
        source = str(detected["language"])
        answer["detectedLanguage"] = [detected] * len(texts) if is_list else detected
    markup = "html" if format == "html" else "auto"
    results = await requests.translated(site, fields, source, target, texts, markup)
    return JSONResponse({"translatedText": results if is_list else results[0], **answer})


@router.get(
    "/languages",
    responses=answering([{"code": "en", "name": "English", "targets": ["ja"]}], _ERROR),
)
async def languages() -> JSONResponse:
    """List the languages, each with those that it can be translated into."""
    targets = {code: [pair[3:] for pair in PAIRS if pair[:2] == code] for code in LANGUAGES}
    return JSONResponse(
        [{"code": code, "name": NAMES[code], "targets": targets[code]} for code in LANGUAGES]
    )


@router.post(
    "/detect",
    openapi_extra=described({"q": "A text"}, in_body=True),
    responses=answering([{"confidence": 100.0, "language": "ja"}], _ERROR),
)
async def detect(request: Request) -> JSONResponse:
    """Tell which of Yakugo's languages a text is in, by its script."""
    return JSONResponse([_detected(" ".join(requests.texts_of(await requests.fields_of(request))))])


def _detected(text: str, target: str = "") -> dict[str, object]:
    sources = [code for code in LANGUAGES if f"{code}-{target}" in PAIRS] or LANGUAGES
    best = max(sources, key=lambda code: likelihood(text, code))
    return {"confidence": 100 * likelihood(text, best), "language": best}
