"""The HTTP API's reference, drawn from its OpenAPI description."""

from fastapi import APIRouter, Response

from yakugo.web.visits import ThisVisit

router = APIRouter()


@router.get("/docs")
def reference(visit: ThisVisit) -> Response:
    origin = str(visit.request.base_url).rstrip("/")
    return visit.page("reference", paths=visit.request.app.openapi()["paths"], origin=origin)
