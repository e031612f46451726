"""What a user has decided about a learned entry, read from the cells in which it is typed."""

import unicodedata
from dataclasses import dataclass

from yakugo.errors import InputError
from yakugo.formats.cleaning import clean_text

REVIEWED_PARTS = (
    "phrase",
    *("noun", "name", "verb", "adjective", "adverb"),
    *("determiner", "conjunction", "interjection"),
)

EntryKey = tuple[str, str, str]
"""A word or phrase, its part of speech, and one translation."""

_VERDICTS = ("accept", "reject", "replace")
_SPELLINGS = {
    **{verdict: verdict for verdict in _VERDICTS},
    **{"accepted": "accept", "rejected": "reject", "replaced": "replace"},
}


@dataclass(frozen=True)
class Verdict:
    """`verdict` is `accept`, `reject` or `replace`; only the last has a `replacement`."""

    word: str
    pos: str
    translation: str
    verdict: str
    replacement: str | None = None


def key_of(verdict: Verdict) -> EntryKey:
    return verdict.word, verdict.pos, verdict.translation


def entry_key(word: str, pos: str, translation: str) -> EntryKey:
    """Return an entry's name without the differences that a reader cannot see."""
    return _tidied(word), _label(pos), _tidied(translation)


def entry_label(key: EntryKey) -> str:
    return "{} ({}) → {}".format(*key)


def verdict_from(word: str, pos: str, translation: str, verdict: str, replacement: str) -> Verdict:
    """Check a verdict as it was typed. A replacement alone says enough.

    >>> verdict_from("log ", "Ｎｏｕｎ.", "丸太", "", "ログ")
    Verdict(word='log', pos='noun', translation='丸太', verdict='replace', replacement='ログ')
    """
    word, pos, translation = entry_key(word, pos, translation)
    typed, replacement = clean_text(verdict), clean_text(replacement)
    name = _SPELLINGS.get(_label(typed)) if typed or not replacement else "replace"
    if name is None:
        raise InputError(f"no verdict {typed!r}; choose from {', '.join(_VERDICTS)}")
    if not word or not translation:
        raise InputError(f"the {'translation' if word else 'word'} is missing")
    if pos not in REVIEWED_PARTS:
        raise InputError(f"no part of speech {pos!r}; choose from {', '.join(REVIEWED_PARTS)}")
    if "\ufffd" in word + translation + replacement:
        raise InputError("characters were lost in an earlier conversion")
    if any(unicodedata.category(letter) == "Cc" for letter in word + translation):
        raise InputError("the word or its translation has a control character")
    if name == "replace" and not replacement:
        raise InputError(f"the replacement for {translation} is missing")
    if name == "accept" and replacement:
        raise InputError(f"{translation} is accepted, but has the replacement {replacement}")
    if replacement == translation:
        raise InputError(f"{translation} is replaced with itself; accept it instead")
    return Verdict(word, pos, translation, "replace" if replacement else name, replacement or None)


def _label(text: str) -> str:
    return clean_text(text).lower().rstrip(".。")


def _tidied(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())
