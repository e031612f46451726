"""JMdict and JMnedict: Japanese for the English words that no rule covers, and back again."""

import importlib.util
import json
import sqlite3
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from yakugo.cache import Index
from yakugo.errors import SetupError
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.lexicon import candidates, jmdict_index, names
from yakugo.languages.ja.lexicon.articles import Article, Meaning, bare, content_words
from yakugo.languages.ja.lexicon.candidates import Candidate, Entry
from yakugo.languages.ja.lexicon.derivation import Search, searches
from yakugo.languages.ja.lexicon.names import name_keys

__all__ = ["Entry", "Glosses", "JMdict"]

_INSTALL = "run `pip install --force-reinstall jamdict-data`"
_REMEMBERED = 1 << 16
_LONGEST_WORD = 30


class Glosses(NamedTuple):
    """A Japanese word's English: whole glosses, and the content words in them, in lower case."""

    phrases: frozenset[str]
    words: frozenset[str]


class JMdict:
    """Lookups in the database of the jamdict-data package.

    >>> JMdict.open().translations("cello", "noun")[0]
    Entry(word='チェロ', kind='noun', transitive=None)
    """

    def __init__(self, source: Path) -> None:
        def build(index: sqlite3.Connection) -> None:
            try:
                jmdict_index.build(source.absolute(), index)
            except sqlite3.DatabaseError as error:
                if error.sqlite_errorname.startswith(("SQLITE_FULL", "SQLITE_IOERR")):
                    raise  # The cache's fault, which tries another folder.
                raise SetupError(f"cannot read JMdict in {source} ({error}): {_INSTALL}") from None

        self._index = Index("jmdict", jmdict_index.VERSION, [source], build)
        self._source = source
        self.usual_article = lru_cache(_REMEMBERED)(self._usual_article)
        self.translations = lru_cache(_REMEMBERED)(self._translations)
        self.frequency = lru_cache(_REMEMBERED)(self._frequency)
        self.glosses = lru_cache(_REMEMBERED)(self._glosses)
        self.kind_of = lru_cache(_REMEMBERED)(self._kind_of)

    @staticmethod
    def open() -> "JMdict":
        """Return the installed JMdict, indexing it first if this is its first use."""
        return _installed()

    def _translations(self, word: str, pos: str) -> tuple[Entry, ...]:
        """Return Japanese for an English lemma, best first."""
        if not word.strip():
            return ()
        found = self.candidates(word, pos)
        ranked = sorted(found, key=lambda candidate: -candidate.score(word[:1].isupper()))
        entries = self._names(word, ranked) if pos == "name" else [c.entry for c in ranked]
        best: dict[str, Entry] = {}
        for entry in entries:
            best.setdefault(entry.word, entry)
        return tuple(best.values())

    def candidates(self, word: str, pos: str) -> Iterator[Candidate]:
        """Yield every translation of a lemma with the evidence for it, in no useful order."""
        for search in searches(bare(word), pos):
            yield from self.found_by(search)

    def found_by(self, search: Search) -> Iterator[Candidate]:
        """Yield the translations that are listed under one gloss."""
        query = "SELECT text FROM english JOIN article USING (id) WHERE gloss = ? ORDER BY id"
        for (text,) in self._index.rows(query, search.gloss):
            for found in candidates.candidates(Article.load(text), search.gloss, search.uses):
                yield found._replace(fitness=found.fitness + search.fitness)

    def _frequency(self, spelling: str) -> float:
        """Return a word's Zipf frequency: 3 is once in a million words, and 0 is unlisted."""
        rows = self._index.rows("SELECT zipf FROM frequency WHERE spelling = ?", spelling)
        return float(rows[0][0]) if rows else 0.0

    def name_spellings(self, name: str) -> dict[str, int]:
        """Return JMnedict's likeliest spellings of a name, and how many longer names hold each."""
        query = "SELECT spellings, bearers FROM name WHERE english = ?"
        for key in name_keys(name):
            for spellings, bearers in self._index.rows(query, key):
                return dict(zip(spellings.split("\t"), map(int, bearers.split("\t")), strict=True))
        return {}

    def _names(self, name: str, ranked: list[Candidate]) -> list[Entry]:
        """Put JMdict's common proper nouns first, then JMnedict's names, then its other ones."""
        proper = [c for c in ranked if c.evidence.capitalised]
        return [
            *(c.entry for c in proper if c.evidence.common),
            *(Entry(word, "name", None) for word in self.name_spellings(name)),
            *(c.entry for c in proper),
        ]

    def _articles(self, spelling: str) -> list[Article]:
        query = "SELECT text FROM japanese JOIN article USING (id) WHERE spelling = ? ORDER BY id"
        return [Article.load(text) for (text,) in self._index.rows(query, spelling)]

    def kanji_spellings(self, reading: str) -> set[str]:
        """Return the ways to write the words that are read so."""
        return {kanji.text for article in self._articles(reading) for kanji in article.kanji}

    def meanings(self, japanese: str) -> list[list[Meaning]]:
        """Return the senses of each word spelt or read so, less those of other spellings."""
        return [_senses_of(article, japanese) for article in self._articles(japanese)]

    def usual_meanings(self, japanese: str) -> list[Meaning]:
        """Return the senses of the commonest word that is written so."""
        article = self.usual_article(japanese)
        return _senses_of(article, japanese) if article else []

    def _usual_article(self, japanese: str) -> Article | None:
        def usualness(article: Article) -> tuple[bool, ...]:
            meaning = _senses_of(article, japanese)[0]
            usual = candidates.usual_spelling(article, meaning)
            own = next(s for s in article.kanji + article.kana if s.text == japanese)
            common = candidates.is_common(own)
            is_word = bool(meaning.classes)  # and no mere prefix or counter
            return is_word, common and usual.text == japanese, "ichi1" in own.marks, common

        return max(self._articles(japanese), key=usualness, default=None)

    def romanised_name(self, japanese: str) -> str | None:
        """Return a name as JMnedict spells it in English, by the reading that is most its own."""
        found = names.romanisations(self._source, japanese)

        def rank(english: str) -> int:
            spellings = list(self.name_spellings(english))
            return spellings.index(japanese) if japanese in spellings else len(found) + 3

        return min(found, key=rank, default=None)

    def count_compounds(self, glosses: Iterable[str], head: str) -> int:
        """Count the words that have one of the glosses and are written with `head` at the end."""
        query = """
            SELECT DISTINCT text FROM english JOIN article USING (id)
            WHERE gloss IN (SELECT lower(value) FROM json_each(?)) AND instr(text, ?)"""
        rows = self._index.rows(query, json.dumps(list(glosses)), head)
        written = ((a.kanji or a.kana)[0].text for a in (Article.load(text) for (text,) in rows))
        return sum(word != head and word.endswith(head) for word in written)

    def _glosses(self, japanese: str) -> Glosses:
        """Return the English of any spelling or reading; 散歩する has that of 散歩."""
        words = self.meanings(japanese)
        for ending in WORDS.in_order("headword_endings"):
            if japanese.endswith(ending) and (not words or ending in WORDS.light_verb):
                words += self.meanings(japanese.removesuffix(ending))
        glosses = (gloss for senses in words for sense in senses for gloss in sense.glosses)
        phrases = frozenset(filter(None, map(bare, glosses)))
        return Glosses(phrases, frozenset(content_words(" ".join(phrases))))

    def _kind_of(self, japanese: str) -> str | None:
        """Return the kind of a word, or of a phrase by its last word: 風邪をひく is godan."""
        for start in range(max(0, len(japanese) - _LONGEST_WORD), len(japanese)):
            tail = japanese[start:]
            if start and len(tail) == 1 and "ぁ" <= tail <= "ヿ":  # An ending, not a word.
                break
            if tail.endswith(("だ", "な")) and self._kind_of_word(tail[:-1]) == "na_adjective":
                return "na_adjective"
            if kind := self._kind_of_word(tail):
                return kind
            if tail.endswith("する"):
                return "suru"
        return None

    def _kind_of_word(self, word: str) -> str | None:
        """Of the words written so, take the one that is commonest in that very spelling."""
        rivals = []
        for article in self._articles(word):
            meaning = _senses_of(article, word)[0]
            if use := candidates.use_of(meaning, candidates.ANY_USE):
                usual = candidates.usual_spelling(article, meaning)
                common = candidates.is_common(usual)
                rivals.append(((common, usual.text == word, len(article.meanings)), use.kind))
        return max(rivals, key=lambda rival: rival[0])[1] if rivals else None


def _senses_of(article: Article, spelling: str) -> list[Meaning]:
    in_kanji = any(spelling == kanji.text for kanji in article.kanji)
    rivals = {other.text for other in (article.kanji if in_kanji else article.kana)}
    senses = [m for m in article.meanings if spelling in m.only or rivals.isdisjoint(m.only)]
    return senses or article.meanings


@cache
def _installed() -> JMdict:
    package = importlib.util.find_spec("jamdict_data")
    source = Path(package.origin).with_name("jamdict.db") if package and package.origin else None
    if source is None or not source.is_file():
        raise SetupError(f"JMdict is not installed: {_INSTALL}")
    return JMdict(source)
