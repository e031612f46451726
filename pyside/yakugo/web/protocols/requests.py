"""What the protocols share: reading fields however they come, and naming languages."""

import json
from collections.abc import Mapping
from typing import Any

from fastapi import Request
from fastapi.concurrency import run_in_threadpool

from yakugo.errors import InputError
from yakugo.formats.languages import language_of_tag
from yakugo.languages import DEFAULT_STYLE, NAMES, language_of
from yakugo.pairs import PAIRS
from yakugo.web import communities, limits
from yakugo.web.site import Site
from yakugo.web.store import TOP

Fields = Mapping[str, Any]

OPTIONS = {
    "community": f"The community whose dictionary translates. Default: {TOP}",
    "style": "plain or polite for Japanese; simplified or traditional for Chinese",
}


async def fields_of(request: Request) -> Fields:
    """Return the fields of the address, and of a JSON or form body. A repeated `q` is a list."""
    if request.headers.get("content-type", "").partition(";")[0].strip().endswith("json"):
        try:
            body = json.loads(await request.body())
        except (ValueError, RecursionError):
            raise InputError("the body is not valid JSON") from None
        if not isinstance(body, dict):
            raise InputError("the body must be a JSON object")
    else:
        form = await request.form(max_fields=limits.API_TEXTS + 20)
        texts = form.getlist("q")
        body = {**form, **({"q": texts} if len(texts) > 1 else {})}
    return {**request.query_params, **body, **request.path_params}


def field(fields: Fields, name: str, default: str | None = None) -> str:
    value = fields.get(name) or default
    if value is None:
        raise InputError(f"Invalid request: missing {name} parameter")
    if not isinstance(value, str):
        raise InputError(f"Invalid request: {name} must be a string")
    return value.encode(errors="replace").decode()


def texts_of(fields: Fields) -> list[str]:
    given = fields.get("q")
    if given is None:
        raise InputError("Invalid request: missing q parameter")
    texts = given if isinstance(given, list) else [given]
    if not all(isinstance(text, str) for text in texts):
        raise InputError("Invalid request: q must be a string or a list of strings")
    if len(texts) > limits.API_TEXTS or sum(map(len, texts)) > limits.API_CHARACTERS:
        most = f"{limits.API_TEXTS:,} texts or {limits.API_CHARACTERS:,} characters"
        raise InputError(f"Invalid request: q exceeds {most}")
    return [text.encode(errors="replace").decode() for text in texts]


def pair_of(source: str, target: str) -> str:
    """Return the pair that two codes or locales name.

    >>> pair_of("en_US", "jpn"), pair_of("ja", "zt")
    ('en-ja', 'ja-zh')
    """
    codes = [language_of_tag(tag[:20]) for tag in (source, target)]
    if (pair := "-".join(codes)) not in PAIRS:
        names = (NAMES.get(code, repr(code)) for code in codes)
        raise InputError(f"{' to '.join(names)} is not supported; the pairs are {', '.join(PAIRS)}")
    return pair


async def translated(
    site: Site, fields: Fields, source: str, target: str, texts: list[str], markup: str = "auto"
) -> list[str]:
    pair, slug = pair_of(source, target), field(fields, "community", TOP)
    tags = language_of(language_of_tag(target)).style_tags
    asked = (style for style, tag in tags.items() if tag.fullmatch(target))
    style = field(fields, "style", next(asked, DEFAULT_STYLE))
    if slug != TOP:
        await run_in_threadpool(communities.community_named, site.store, slug)
    return await site.translators.translate(slug, pair, style[:20], texts, markup)


def described(required: Mapping[str, str], *, in_body: bool, lists: bool = False) -> dict[str, Any]:
    """Return the OpenAPI description of fields that `fields_of` reads."""
    schemas: dict[str, dict[str, Any]] = {
        name: {"type": "string", "description": about}
        for name, about in {**required, **OPTIONS}.items()
    }
    if lists:
        schemas["q"] |= {"type": ["string", "array"], "items": {"type": "string"}}
    if not in_body:
        return {
            "parameters": [
                {"name": name, "in": "query", "required": name in required, "schema": schema}
                for name, schema in schemas.items()
            ]
        }
    body = {"schema": {"type": "object", "properties": schemas, "required": list(required)}}
    kinds = ("application/json", "application/x-www-form-urlencoded", "multipart/form-data")
    return {"requestBody": {"required": True, "content": dict.fromkeys(kinds, body)}}


def answering(example: object, error: object) -> dict[int | str, dict[str, Any]]:
    """Return the OpenAPI description of an answer, and of a refusal."""
    answers = {200: ("The answer", example), 400: ("A refusal", error)}
    return {
        status: {"description": about, "content": {"application/json": {"example": value}}}
        for status, (about, value) in answers.items()
    }
