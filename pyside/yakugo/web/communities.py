"""The tree of communities, and who belongs to each."""

import re
import unicodedata
from itertools import count

from fastapi import HTTPException

from yakugo.api import Dictionary
from yakugo.errors import InputError
from yakugo.web import fields, limits
from yakugo.web.store import Row, Store

_RANKED = 10


def community_named(store: Store, slug: str) -> Row:
    if community := store.row("SELECT * FROM communities WHERE slug = ?", slug):
        return community
    raise HTTPException(404, f"there is no community {slug[:60]!r}")


def ancestors(store: Store, community: Row) -> list[Row]:
    """Return the communities above one, the top first."""
    above = store.row("SELECT * FROM communities WHERE id = ?", community["parent"])
    return [*ancestors(store, above), above] if above else []


def tree(store: Store) -> dict[int | None, list[Row]]:
    """Return the communities by their parents, each with its number of members."""
    members = "SELECT count(*) FROM members WHERE community = id AND role != 'applicant'"
    children: dict[int | None, list[Row]] = {}
    for row in store.rows(f"SELECT *, ({members}) AS members FROM communities ORDER BY name"):
        children.setdefault(row["parent"], []).append(row)
    return children


def create(store: Store, parent: Row, owner: Row, name: str, about: str) -> str:
    """Make a community whose dictionary inherits from its parent's, and return its slug."""
    name = fields.line_of(name, "the name", limits.NAME_CHARACTERS)
    about = fields.line_of(about, "the description", required=False)
    if len(ancestors(store, parent)) + 1 >= limits.TREE_DEPTH:
        raise InputError(f"the tree is at most {limits.TREE_DEPTH} communities deep")
    owned = store.value(
        "SELECT count(*) FROM members WHERE user = ? AND role = 'owner'", owner["id"]
    )
    if owned >= limits.COMMUNITIES_A_USER:
        raise InputError(f"one person may own at most {limits.COMMUNITIES_A_USER} communities")
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    stem = re.sub("[^a-z0-9]+", "-", letters)[:40].strip("-") or "community"
    with store.transaction() as database:
        others = database.execute("SELECT slug, name, parent FROM communities").fetchall()
        if any(
            (o["parent"], o["name"].casefold()) == (parent["id"], name.casefold()) for o in others
        ):
            raise InputError(f"{parent['name']} has a community named {name} already")
        slugs = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
        taken = {other["slug"] for other in others}
        slug = next(s for s in slugs if s not in taken and not store.folder_of(s).exists())
        Dictionary(store.folder_of(slug)).parent = store.folder_of(parent["slug"])
        added = database.execute(
            "INSERT INTO communities VALUES (NULL, ?, ?, ?, ?)", (slug, name, about, parent["id"])
        )
        database.execute(
            "INSERT INTO members VALUES (?, ?, 'owner')", (added.lastrowid, owner["id"])
        )
    return slug


def role_of(store: Store, community: Row, user: Row | None) -> str | None:
    query = "SELECT role FROM members WHERE community = ? AND user = ?"
    role: str | None = store.value(query, community["id"], user and user["id"])
    return role


def members(store: Store, community: Row) -> list[Row]:
    query = "SELECT id, name, role FROM members JOIN users ON user = id WHERE community = ?"
    return store.rows(f"{query} ORDER BY role DESC, name", community["id"])


def apply(store: Store, community: Row, user: Row) -> None:
    store.rows(
        "INSERT OR IGNORE INTO members VALUES (?, ?, 'applicant')", community["id"], user["id"]
    )


def admit(store: Store, community: Row, user: int) -> None:
    query = (
        "UPDATE members SET role = 'member' WHERE community = ? AND user = ? AND role = 'applicant'"
    )
    store.rows(query, community["id"], user)


def remove(store: Store, community: Row, user: int) -> None:
    query = "DELETE FROM members WHERE community = ? AND user = ? AND role != 'owner'"
    store.rows(query, community["id"], user)


def ranking(store: Store, community: Row) -> list[Row]:
    """Return those with the most changes that stand, and answers."""
    return store.rows(
        """SELECT name, count(*) AS contributions FROM (
               SELECT author FROM changes WHERE community = ? AND undone_by IS NULL
               UNION ALL SELECT author FROM posts WHERE community = ? AND answers IS NOT NULL
           ) JOIN users ON author = id GROUP BY id ORDER BY contributions DESC, name LIMIT ?""",
        community["id"],
        community["id"],
        _RANKED,
    )
