"""Users, their sessions, and the tokens that tie a form to the browser that was given it."""

import hashlib
import hmac
import re
import secrets
import threading
import time
import unicodedata

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from fastapi import HTTPException
from limits import parse
from limits.storage import MemoryStorage
from limits.strategies import MovingWindowRateLimiter

from yakugo.errors import InputError
from yakugo.web import limits
from yakugo.web.store import Row, Store

_NAME = re.compile(r"\w[\w .'-]{0,29}")
_HASHES_AT_ONCE = 2  # Each takes 64 MiB.


class Accounts:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._secret: bytes = store.value(
            "SELECT value FROM settings WHERE name = 'secret'"
        ).encode()
        self._hasher = PasswordHasher()
        self._hashing = threading.Semaphore(_HASHES_AT_ONCE)
        self._throttle = MovingWindowRateLimiter(MemoryStorage())

    def sign_up(self, name: str, password: str, address: str) -> str:
        """Make an account, and return its session. The first account owns the top community."""
        name = " ".join(name.split())
        if not _NAME.fullmatch(name):
            raise InputError("a name is up to 30 letters, digits, spaces, dots and hyphens")
        if not limits.SHORTEST_PASSWORD <= len(password) <= limits.LONGEST_PASSWORD:
            raise InputError(
                f"a password has {limits.SHORTEST_PASSWORD} to {limits.LONGEST_PASSWORD} characters"
            )
        self._count(limits.SIGN_UPS_AN_ADDRESS, "sign-up", address)
        with self._hashing:
            hashed = self._hasher.hash(password)
        with self._store.transaction() as database:
            added = database.execute(
                "INSERT OR IGNORE INTO users VALUES (NULL, ?, ?, ?)", (name, _folded(name), hashed)
            )
            if not added.rowcount:
                raise InputError(f"the name {name} is taken")
            user = added.lastrowid
            if user == 1:
                database.execute("INSERT INTO members VALUES (1, 1, 'owner')")
        return self._new_session(user)

    def sign_in(self, name: str, password: str, address: str) -> str:
        folded = _folded(name)[:100]
        self._count(limits.SIGN_INS_AN_ADDRESS, "address", address)
        self._count(limits.SIGN_INS_A_NAME, "name", folded)
        user = self._store.row("SELECT id, password FROM users WHERE folded = ?", folded)
        if not user or not self._matches(user["password"], password):
            raise InputError("the name or the password is wrong")
        self._throttle.clear(parse(limits.SIGN_INS_A_NAME), "name", folded)
        return self._new_session(user["id"])

    def sign_out(self, session: str) -> None:
        self._store.rows("DELETE FROM sessions WHERE digest = ?", _digest(session))

    def user_of(self, session: str) -> Row | None:
        query = (
            "SELECT id, name FROM sessions JOIN users ON user = id WHERE digest = ? AND expires > ?"
        )
        return self._store.row(query, _digest(session), time.time())

    def form_token(self, session: str) -> str:
        return hmac.new(self._secret, session.encode(), "sha256").hexdigest()

    def _matches(self, hashed: str, password: str) -> bool:
        try:
            with self._hashing:
                return self._hasher.verify(hashed, password)
        except VerificationError:
            return False

    def _count(self, limit: str, *keys: str) -> None:
        if not self._throttle.hit(parse(limit), *keys):
            wait = self._throttle.get_window_stats(parse(limit), *keys).reset_time - time.time()
            minutes = max(1, round(wait / 60))
            retry = {"Retry-After": str(60 * minutes)}
            raise HTTPException(429, f"too many attempts; try again in {minutes} min", retry)

    def _new_session(self, user: int | None) -> str:
        session, now = new_cookie(), int(time.time())
        self._store.rows("DELETE FROM sessions WHERE expires < ?", now)
        expires = now + limits.SESSION_SECONDS
        self._store.rows("INSERT INTO sessions VALUES (?, ?, ?)", _digest(session), user, expires)
        return session


def new_cookie() -> str:
    return secrets.token_urlsafe(32)


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", " ".join(name.split())).casefold()


def _digest(session: str) -> bytes:
    return hashlib.sha256(session.encode()).digest()
