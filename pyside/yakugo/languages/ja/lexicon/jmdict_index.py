"""Compile the jamdict-data database into an index by English gloss and by Japanese spelling."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from math import log10
from pathlib import Path

from yakugo.languages.ja.lexicon import names
from yakugo.languages.ja.lexicon.articles import Article, Meaning, Spelling, bare

VERSION = 4

_SCHEMA = """
CREATE TABLE article (id INTEGER PRIMARY KEY, text);
CREATE TABLE english (gloss, id, PRIMARY KEY (gloss, id)) WITHOUT ROWID;
CREATE TABLE japanese (spelling, id, PRIMARY KEY (spelling, id)) WITHOUT ROWID;
CREATE TABLE name (english PRIMARY KEY, spellings, bearers) WITHOUT ROWID;
CREATE TABLE frequency (spelling PRIMARY KEY, zipf) WITHOUT ROWID;
"""

# How the source's descriptions of word classes start, and JMdict's own short codes for them.
# The first match counts; classical conjugations and particles have none and are never offered.
_CLASSES = {
    "noun (common)": "n",
    "numeric": "n",
    "pronoun": "pn",
    "noun or participle": "vs",
    "nouns which may take": "adj-no",
    "noun or verb acting": "adj-f",
    "pre-noun": "adj-pn",
    "adjectival nouns": "adj-na",
    "adjective (keiyoushi)": "adj-i",
    "adverb (": "adv",
    "adverb taking": "adv-to",
    "Ichidan verb - zuru": "vz",
    "Ichidan": "v1",
    "Godan": "v5",
    "Kuru": "vk",
    "suru verb": "vs-i",
    "transitive": "vt",
    "intransitive": "vi",
    "interjection": "int",
    "conjunction": "conj",
    "expressions": "exp",
}
_LABELS = {
    "word usually written using kana": "kana",
    **dict.fromkeys(["archaism", "obsolete", "obscure", "rare", "dated", "poetical"], "rare"),
    **dict.fromkeys(["vulgar", "derogatory", "sensitive", "slang", "Internet", "manga"], "coarse"),
    "onomatopoeic": "casual",
    **dict.fromkeys(["honorific", "humble"], "honorific"),
    **dict.fromkeys(["colloquial", "familiar", "children", "jocular", "male", "female"], "casual"),
    "abbreviation": "abbreviated",
    "polite": "polite",
    **dict.fromkeys(["yojijukugo", "idiomatic", "proverb", "literary", "historical"], "bookish"),
}


def build(source_file: Path, index: sqlite3.Connection) -> None:
    """Fill an empty database from jamdict.db."""
    index.executescript(_SCHEMA)
    with closing(sqlite3.connect(f"{source_file.as_uri()}?immutable=1", uri=True)) as source:
        english, japanese = [], []
        for number, article in _articles(source):
            index.execute("INSERT INTO article VALUES (?, ?)", (number, article.dump()))
            english += [(bare(g), number) for meaning in article.meanings for g in meaning.glosses]
            japanese += [(spelling.text, number) for spelling in article.kanji + article.kana]
        index.executemany("INSERT OR IGNORE INTO english VALUES (?, ?)", english)
        index.executemany("INSERT OR IGNORE INTO japanese VALUES (?, ?)", japanese)
        index.executemany("INSERT INTO name VALUES (?, ?, ?)", names.best_spellings(source))
    index.executemany("INSERT INTO frequency VALUES (?, ?)", _frequencies())


def _frequencies() -> list[tuple[str, float]]:
    """Return wordfreq's Japanese words, each with the logarithm of its uses in 10⁹ words."""
    from wordfreq import get_frequency_dict  # Slow to import, and only a build needs it.

    shares = get_frequency_dict("ja").items()
    return sorted((word, round(log10(share) + 9, 2)) for word, share in shares if word > "ぁ")


def _articles(source: sqlite3.Connection) -> Iterator[tuple[int, Article]]:
    def grouped(*queries: str) -> dict[int, list[str]]:
        groups = defaultdict(list)
        for query in queries:
            for key, text in source.execute(f"SELECT {query} ORDER BY rowid"):
                groups[key].append(text)
        return groups

    def coded(table: str, codes: dict[str, str]) -> dict[int, list[str]]:
        code_of = {
            text: next((code for start, code in codes.items() if text.startswith(start)), None)
            for (text,) in source.execute(f"SELECT DISTINCT text FROM {table}")
        }
        groups = grouped(f"sid, text FROM {table}").items()
        return {key: [code for text in texts if (code := code_of[text])] for key, texts in groups}

    def spellings(table: str, marks: dict[int, list[str]]) -> dict[int, list[Spelling]]:
        groups = defaultdict(list)
        for key, number, text in source.execute(f"SELECT ID, idseq, text FROM {table} ORDER BY ID"):
            groups[number].append(Spelling(text, marks.get(key, [])))
        return groups

    irregular = "kid, 'irregular' FROM {} WHERE text NOT LIKE 'ateji%' AND text NOT LIKE 'gikun%'"
    kanji = spellings("Kanji", grouped("kid, text FROM KJP", irregular.format("KJI")))
    kana = spellings("Kana", grouped("kid, text FROM KNP", irregular.format("KNI")))
    classes, labels = coded("pos", _CLASSES), coded("misc", _LABELS)
    dialects = grouped("sid, 'rare' FROM dialect")
    glosses = grouped("sid, text FROM SenseGloss WHERE lang = 'eng'")
    fields = grouped("sid, text FROM field")
    only = grouped("sid, text FROM stagk", "sid, text FROM stagr")
    meanings = defaultdict(list)
    for key, number in source.execute("SELECT ID, idseq FROM Sense ORDER BY ID"):
        meanings[number].append(
            Meaning(
                classes.get(key, []),
                glosses.get(key, []),
                labels.get(key, []) + dialects.get(key, []),
                fields.get(key, []),
                only.get(key, []),
            )
        )
    for number in sorted(meanings):
        yield number, Article(kanji.get(number, []), kana[number], meanings[number])
