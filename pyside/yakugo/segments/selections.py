"""ICU's `plural`, `selectordinal` and `select`, made ready to translate branch by branch."""

from dataclasses import replace
from functools import cache

from yakugo.segments.model import Code, Inline, Role, Span, walk

_ORDER = ("zero", "one", "two", "few", "many", "other")


def with_whole_branches(content: list[Inline]) -> list[Inline]:
    """Move the words around a selection into its branches, so that each is a whole sentence.

    Two selections side by side would multiply, and a `#` would come to mean another number, so
    those are left where they are.
    """
    places = [at for at, node in enumerate(content) if _has_role(node, Role.SELECTION)]
    if len(places) != 1 or len(content) == 1 or any(map(_is_count, content)):
        return content
    before, selection, after = content[: places[0]], content[places[0]], content[places[0] + 1 :]
    assert isinstance(selection, Span)
    if any(_has_role(node, Role.SELECTION) for node in walk(before + selection.content + after)):
        return content
    branches: list[Inline] = [
        replace(branch, content=[*before, *branch.content, *after])
        for branch in _branches(selection)
    ]
    return [replace(selection, content=branches)]


def branches_for(selection: Span, language: str) -> list[Span]:
    """Return a branch for each exact number, and for each plural category of a language."""
    branches = _branches(selection)
    kind = selection.opening.split(",")[1].strip()
    by_name = {branch.opening.strip().rstrip("{ \t\r\n"): branch for branch in branches}
    if kind == "select" or "other" not in by_name:
        return branches
    chosen = [branch for name, branch in by_name.items() if name.startswith("=")]
    for name in _categories(language, kind):
        other = by_name["other"]
        branch = by_name.get(name) or replace(other, opening=other.opening.replace("other", name))
        is_one = (kind, name) == ("plural", "one")
        chosen.append(replace(branch, content=_singular(branch.content)) if is_one else branch)
    return chosen


@cache
def _categories(language: str, kind: str) -> list[str]:
    from babel import Locale

    locale = Locale.parse(language)
    rule = locale.plural_form if kind == "plural" else locale.ordinal_form
    return [name for name in _ORDER if name in rule.tags or name == "other"]


def _branches(selection: Span) -> list[Span]:
    return [node for node in selection.content if isinstance(node, Span)]


def _singular(content: list[Inline]) -> list[Inline]:
    return [
        replace(node, role=Role.ONE) if isinstance(node, Code) and _is_count(node) else node
        for node in content
    ]


def _is_count(node: Inline) -> bool:
    return isinstance(node, Code) and node.markup == "#"


def _has_role(node: Inline, role: Role) -> bool:
    return isinstance(node, Span) and node.role is role
