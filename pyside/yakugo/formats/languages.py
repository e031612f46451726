"""Telling languages by their tags, their names and their scripts."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from functools import lru_cache

from yakugo.errors import InputError
from yakugo.formats.records import Languages

NAMES = {"en": "English", "ja": "Japanese", "zh": "Chinese", "mn": "Mongolian"}

_ALIASES = {
    "en": "eng english 英語 英文 英 英语 英訳 англи",
    "ja": "jp jpn japanese 日本語 和文 日文 日语 日本语 日 和 和訳 日本語訳 япон",
    "zh": "cn zho chi cmn chs cht chinese mandarin 中文 中国語 汉语 简体中文 繁體中文 中 хятад",
    "mn": "mon khk mongolian モンゴル語 蒙古语 монгол",
}
LANGUAGE_BY_ALIAS = {
    alias: code for code, aliases in _ALIASES.items() for alias in (code, *aliases.split())
}

# Ranges for character classes. KANA leaves out ・ and ー, which Chinese text borrows.
KANA = "ぁ-ゖァ-ヺ"
HAN = "々〆〇\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U000323af"
_KANA = re.compile(f"[{KANA}]")
_HAN = re.compile(f"[{HAN}]")
_KANA_OR_HAN = re.compile(f"[{KANA}{HAN}]")
_LATIN = re.compile("[A-Za-z]")
_CYRILLIC = re.compile("[\u0400-\u04ff]")
_NOT_LATIN = re.compile(f"[{KANA}{HAN}\u0400-\u04ff]")
_TRADITIONAL_MONGOLIAN = re.compile("[\u1820-\u18aa]")
_LATIN_SENTENCE = re.compile(r"[A-Za-z'] [a-z']+[ .?!]")
_JAPANESE_GRAMMAR = re.compile(f"[{HAN}][はがをにのでも]|[ぁ-ん][。？！]?$")
_CHINESE_GRAMMAR = re.compile(
    r"[们吗这说很呢吧她你們嗎這麼]|^[我他](?:是|的|不|在|有|要|想)|了[。！？]"
)

# Japanese seldom runs to this many characters without a kana.
_LONGEST_KANJI_RUN = 12

# Running text of this many words is sure to show some of its language's commonest signs.
_ENOUGH_WORDS = 150
_SIGNS = {
    "en": re.compile(r"\b(?:the|to|of|and|is|are|was|you|he|she|it|my|this|for|with|not|i)\b"),
    "mn": re.compile("[өүєїv]|аа|ээ|уу"),
}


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
    if language == "ja":
        return _KANA_OR_HAN.search(text) is not None
    if language == "mn":
        return _CYRILLIC.search(text) is not None
    if language == "zh":
        return len(_HAN.findall(text)) > 4 * len(_KANA.findall(text))
    if text.isascii():
        return _LATIN.search(text) is not None
    return len(_LATIN.findall(text)) > 2 * len(_NOT_LATIN.findall(text))


def likelihood(text: str, language: str) -> float:
    """Return 1 if a text looks like the language, 0 if not, and between for bare kanji.

    >>> [likelihood(text, "ja") for text in ("錠を外す", "解錠", "开锁", "unlock")]
    [1.0, 0.6, 0.1, 0.0]
    """
    if not could_be(text, language):
        return 0.0
    if language in ("en", "mn") or _KANA.search(text):
        return 1.0
    han = _HAN.findall(text)
    if len(han) > _LONGEST_KANJI_RUN or any(map(_is_chinese_only, han)):
        return 1.0 if language == "zh" else 0.1
    return 0.6 if language == "ja" or _fits("".join(han), "gb2312") else 0.4


def other_language(line: str, language: str) -> str | None:
    """Return what a line seems to be, if it is clearly not in a language.

    >>> other_language("我们走吧。", "ja"), other_language("東京駅", "ja")
    ('Chinese', None)
    """
    if _CYRILLIC.search(line) is None and _TRADITIONAL_MONGOLIAN.search(line):
        return "Mongolian in traditional script"
    if language == "en" and _LATIN.search(line):
        return None
    own, best = likelihood(line, language), max(NAMES, key=lambda code: likelihood(line, code))
    if language == "zh" and len(_HAN.findall(line)) * 2 > len(_KANA.findall(line)):
        is_japanese = not own and _JAPANESE_GRAMMAR.search(line)
        return NAMES["ja"] if is_japanese else None
    if language == "ja" and own and not _KANA.search(line):
        is_chinese = own < 0.5 and (len(line) < _LONGEST_KANJI_RUN or "，" in line or "的" in line)
        return NAMES["zh"] if is_chinese or _CHINESE_GRAMMAR.search(line) else None
    if own or not likelihood(line, best):
        return None
    if best == "en" and not _LATIN_SENTENCE.search(line):
        return None  # A name or a code in Latin letters belongs to any language.
    return NAMES[best]


def _fits(text: str, encoding: str) -> bool:
    return b"?" not in text.encode(encoding, "replace")


def _is_chinese_only(character: str) -> bool:
    chinese = _fits(character, "gb2312") or _fits(character, "big5")
    return chinese and not _fits(character, "cp932")


def mean_likelihood(texts: Sequence[str], language: str) -> float:
    return sum(likelihood(text, language) for text in texts) / max(len(texts), 1)


def lacks_signs_of(texts: Sequence[str], language: str) -> bool:
    """Say whether sentences are in another language of the same script, such as French."""
    if language == "ja":
        return (
            sum(map(len, texts)) > _ENOUGH_WORDS
            and mean_likelihood(texts, "ja") < 0.45
            and (not any(map(_KANA.search, texts)))
        )
    sentences = [text for text in texts if text.count(" ") >= 3 and could_be(text, language)]
    running = " ".join(sentences).lower()
    words = running.count(" ")
    if language not in _SIGNS or words < _ENOUGH_WORDS:
        return False
    return len(_SIGNS[language].findall(running)) < words / 100


def describe(texts: Sequence[str]) -> str:
    """Name the language that some texts seem to be in, for a message."""
    votes = Counter(max(NAMES, key=lambda code: likelihood(text, code)) for text in texts if text)
    language = votes.most_common(1)[0][0] if votes else "en"
    if not mean_likelihood(texts, language) or lacks_signs_of(texts, language):
        return "something else"
    return NAMES[language]
