"""Telling languages by their tags, their names and their scripts."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from functools import lru_cache

from yakugo.errors import InputError
from yakugo.formats.records import Languages
from yakugo.languages import LANGUAGES, NAMES, language_of

LANGUAGE_BY_ALIAS = {
    alias: code
    for code in LANGUAGES
    for alias in (code, language_of(code).long_code, *language_of(code).aliases.split())
}

_LATIN_SENTENCE = re.compile(r"[A-Za-z'] [a-z']+[ .?!]")


def check_languages(languages: Languages) -> None:
    if len(set(languages)) != 2 or not set(languages) <= NAMES.keys():
        raise InputError(f"{'-'.join(languages)} is not a pair of two of {', '.join(NAMES)}")


@lru_cache(maxsize=256)
def language_of_tag(tag: str) -> str:
    """Return the language that a tag names, without its region or script.

    >>> [language_of_tag(tag) for tag in ("EN-US", "ja_JP", "cmn-Hans", "fr-CA")]
    ['en', 'ja', 'zh', 'fr']
    """
    primary = re.split(r"[-_.@ (]", tag.strip().lower(), maxsplit=1)[0]
    return LANGUAGE_BY_ALIAS.get(primary, primary)


def lacking(wanted: Sequence[str], present: Collection[str]) -> str:
    """Give the reason to skip a unit that is tagged with other languages.

    >>> lacking(("en", "ja"), ["en", "fr"])
    'no Japanese text, only en and fr'
    """
    missing = " or ".join(NAMES[code] for code in wanted if code not in present)
    others = " and ".join(code[:8] or "untagged" for code in sorted(present)[:4])
    return f"no {missing} text" + (f", only {others}" if set(present) - set(wanted) else "")


def could_be(text: str, language: str) -> bool:
    """Say whether the script of a text allows it to be in a language."""
    return language_of(language).could_be(text)


def may_be_term(term: str, language: str) -> bool:
    """Any language may keep a name or a sign as it is: PDF is PDF in Japanese too."""
    return could_be(term, language) or not any(
        could_be(term, code) for code in LANGUAGES if not language_of(code).is_latin
    )


def likelihood(text: str, language: str) -> float:
    """Return 1 if a text looks like the language, 0 if not, and between for bare kanji.

    >>> [likelihood(text, "ja") for text in ("錠を外す", "解錠", "开锁", "unlock")]
    [1.0, 0.6, 0.1, 0.0]
    """
    return language_of(language).likelihood(text)


def other_language(line: str, language: str) -> str | None:
    """Return what a line seems to be, if it is clearly not in a language.

    >>> other_language("我们走吧。", "ja"), other_language("東京駅", "ja")
    ('Chinese', None)
    """
    own = language_of(language)
    if verdict := own.verdict(line):
        return None if verdict == own.name else verdict
    if own.could_be(line):
        return None
    others = [language_of(code) for code in LANGUAGES]
    best = max(others, key=lambda other: other.likelihood(line))
    if not best.likelihood(line):
        verdicts = (v for other in others if (v := other.verdict(line)) and v != other.name)
        return next(verdicts, None)
    # A name or a code in Latin letters belongs to any language.
    return None if best.is_latin and not _LATIN_SENTENCE.search(line) else best.name


def mean_likelihood(texts: Sequence[str], language: str) -> float:
    return sum(likelihood(text, language) for text in texts) / max(len(texts), 1)


def lacks_signs_of(texts: Sequence[str], language: str) -> bool:
    """Say whether sentences are in another language of the same script, such as French."""
    return language_of(language).lacks_own_signs(texts)


def describe(texts: Sequence[str]) -> str:
    """Name the language that some texts seem to be in, for a message."""
    votes = Counter(max(NAMES, key=lambda code: likelihood(text, code)) for text in texts if text)
    language = votes.most_common(1)[0][0] if votes else LANGUAGES[0]
    if not mean_likelihood(texts, language) or lacks_signs_of(texts, language):
        return "something else"
    return NAMES[language]
