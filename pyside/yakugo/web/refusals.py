"""Telling a client what went wrong, in the form that its protocol expects."""

import re
from collections.abc import Mapping
from http import HTTPStatus

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse, JSONResponse
from starlette.exceptions import HTTPException

from yakugo.errors import InputError, YakugoError
from yakugo.web.templating import TEMPLATES

_APY = re.compile("(?:/api/[^/]*)?/apy(?:/.*)?")
_LIBRE = re.compile("/api/.*|/(?:translate|languages|detect)/?")


def refusal(
    request: Request, status: int, cause: str, headers: Mapping[str, str] | None = None
) -> Response:
    path, phrase = request.scope["path"], HTTPStatus(status).phrase
    if _APY.fullmatch(path):
        body = {"status": "error", "code": status, "message": phrase, "explanation": cause}
        # Clients of the older Apertium API, OmegaT among them, read these two.
        return JSONResponse(
            {**body, "responseStatus": status, "responseDetails": cause}, status, headers
        )
    if _LIBRE.fullmatch(path):
        return JSONResponse({"error": cause}, status, headers)
    page = TEMPLATES.get_template("refusal.html").render(phrase=phrase, error=cause, status=status)
    return HTMLResponse(page, status, headers)


async def refused(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        return refusal(request, error.status_code, error.detail, error.headers)
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        return refusal(request, 400, f"{first['loc'][-1]}: {first['msg']}")
    if isinstance(error, YakugoError):
        cause = request.app.state.site.store.without_paths(str(error))
        return refusal(request, 400 if isinstance(error, InputError) else 500, cause)
    return refusal(request, 500, "something went wrong here; the server's log says what")
