"""What the site refuses."""

import re
import sqlite3
from contextlib import closing

import pytest
from hypothesis import given
from hypothesis import strategies as st

from yakugo.pairs import LanguagePair
from yakugo.patterns.reading import read_patterns
from yakugo.patterns.short_form import sides_of, term_line

CHANGES = "correct entry entry/remove corpus suggestions suggestions/1/accept history/1/undo posts"
CHANGES += " links posts/1/delete members/1/admit members/1/remove"
FIELDS = {"action": "save", "source": "cat", "target": "猫", "old": "a = b", "text": "a"}


@pytest.mark.parametrize("action", CHANGES.split())
def test_only_a_member_with_their_own_form_changes_a_community(server, owner, stranger, action):
    path, files = f"/c/general/{action}", {"file": ("a.tsv", b"a")}
    for outsider in (server.visitor(), stranger):
        assert outsider.submit(path, files, **FIELDS).status_code == 403
    theirs = re.search(r'name="token" value="(\w+)"', stranger.get("/").text)[1]
    for token in ("", theirs, "é"):
        refused = owner.post(path, data={**FIELDS, "token": token}, files=files)
        assert refused.status_code == 403 and "expired" in refused.text


def test_a_member_of_one_community_cannot_undo_in_another(owner, stranger, community):
    owner.submit(f"{community}/entry", **{**FIELDS, "old": ""})
    number = re.search(r"history/(\d+)/undo", owner.get(f"{community}/history").text)[1]
    assert stranger.submit(f"{stranger.found()}/history/{number}/undo").status_code == 404


def test_passwords_are_hashed_and_guessing_is_throttled(server, owner):
    user, guesser = server.user(), server.visitor()
    with closing(sqlite3.connect(server.root / "site.sqlite")) as database:
        assert all(
            p.startswith("$argon2id$") for (p,) in database.execute("SELECT password FROM users")
        )
    user.submit("/sign-out")
    assert user.submit("/communities", name="a", parent="general").status_code == 403
    entered = user.submit(
        "/sign-in", name=user.name.upper(), password="correct horse", back="//example.invalid"
    )
    assert entered.url.path == "/" and "Sign out" in entered.text
    tries = [guesser.submit("/sign-in", name=user.name, password="wrong") for _ in range(6)]
    assert [answer.status_code for answer in tries] == [400] * 5 + [429]
    assert "taken" in guesser.submit("/sign-up", name=user.name, password="12345678").text


def test_users_text_stays_text(server, owner, tmp_path):
    markup, goal = '"><img src=x onerror=alert(1)>', f"'), shell('touch {tmp_path}/ran'), a('"
    community = owner.submit("/communities", name=f"../{markup}", parent="general", about=markup)
    path = community.url.path.removesuffix("/translate")
    assert re.fullmatch("/c/[a-z0-9-]+", path)
    for text in (markup, goal):
        assert (
            owner.submit(f"{path}/entry", action="save", source=text, target=text).status_code
            == 200
        )
        owner.submit(f"{path}/correct", source=f"I see {text}", target=f"{text}が見える")
        owner.submit(f"{path}/posts", text=text)
        owner.submit(
            f"{path}/links", title=text, url=f"https://example.invalid/{text.replace(' ', '')}"
        )
        for page in (
            "translate",
            "dictionary",
            "history",
            "community",
            "corpus",
            "entry",
            "picture",
        ):
            shown = owner.get(f"{path}/{page}", params=dict.fromkeys(("q", "word", "source"), text))
            assert shown.status_code == 200 and "<img src=x" not in shown.text
    assert "<img src=x" not in owner.get("/communities").text
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    "url", ["javascript:alert(1)", " JavaScript://a/%0a1", "data:,a", "//a", "http://["]
)
def test_a_link_is_http_or_https(owner, url):
    assert owner.submit("/c/general/links", title="a", url=url).status_code == 400


@pytest.mark.parametrize(
    "path",
    [
        "/static/..%2fstore.py",
        "/c/..%2f..%2fsite.sqlite/translate",
        "/c/general/export?format=../a",
        "/?pair=../a",
    ],
)
def test_no_address_reaches_a_file(server, path):
    assert server.visitor().get(path).status_code in (400, 404)


def test_only_the_sites_own_names_are_answered(server):
    visitor = server.visitor()
    assert visitor.get("/", headers={"host": "example.invalid"}).status_code == 400
    assert "default-src 'self'" in visitor.get("/").headers["content-security-policy"]


SIDES = st.text("aXY ＝=→>#^[{*~\\-+:語", min_size=1, max_size=10).map(
    lambda text: " ".join(text.split())
)


@given(SIDES.filter(bool), SIDES.filter(bool))
def test_any_term_is_read_back_as_it_was_typed(source, target):
    line = term_line(source, target)
    assert sides_of(line) == (source, target, True)
    [pattern] = read_patterns(line, "a term", LanguagePair("en", "ja")).patterns
    assert [[s.text for s in side.symbols] for side in (pattern.source, pattern.target)] == [
        [source],
        [target],
    ]
