"""What every request passes through: the host's name, the body's size, and protective headers."""

from collections.abc import Collection
from urllib.parse import urlsplit

from fastapi import HTTPException, Request
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from yakugo.web import limits
from yakugo.web.refusals import refusal

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; object-src 'none';"
    " form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}
_LARGER = {"/corpus": limits.CORPUS_BYTES, "/document": limits.DOCUMENT_BYTES}


class Guards:
    """With `hosts`, no other name is answered, so a stranger's page cannot rebind one to us."""

    def __init__(self, app: ASGIApp, hosts: Collection[str]) -> None:
        self._app, self._hosts = app, hosts

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        headers = Headers(scope=scope)
        most = _LARGER.get(scope["path"][scope["path"].rfind("/") :], limits.REQUEST_BYTES)
        too_large = HTTPException(413, f"the request is larger than {most // limits.MIB} MiB")
        received = 0

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > most:
                raise too_large
            return message

        async def protected(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self._app
        if self._hosts and _host_name(headers) not in self._hosts:
            app = refusal(Request(scope), 400, "unknown host name; see `yakugo serve --allow-host`")
        elif int(headers.get("content-length", 0)) > most:
            app = refusal(Request(scope), 413, too_large.detail)
        await app(scope, counted, protected)


def _host_name(headers: Headers) -> str | None:
    try:
        return urlsplit(f"//{headers.get('host', '')}").hostname
    except ValueError:
        return None
