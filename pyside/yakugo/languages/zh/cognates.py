"""How well a Japanese word and a Chinese one match, whichever is the source."""

from functools import lru_cache

from yakugo.induction.conventions import FULL_MATCH, NO_MATCH, PARTIAL_MATCH, SAME_TEXT
from yakugo.languages.ja.lexicon.articles import content_words
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.lexicon import everyday
from yakugo.languages.zh.lexicon.cedict import Cedict
from yakugo.languages.zh.lexicon.scripts import chinese_form
from yakugo.languages.zh.lexicon.separable import separable_verbs

_PRONOUNS = WORDS.by_word("japanese_pronouns")


@lru_cache(1 << 18)
def match(japanese: str, chinese: str) -> int:
    """Return one of the degrees of `yakugo.induction.conventions`, by lists, glosses and script."""
    if japanese == chinese and japanese.isascii():
        return SAME_TEXT
    stem = chinese_form(japanese.removesuffix("する") or japanese)
    verb = separable_verbs().get(chinese)
    listed = (word for entry in everyday.by_chinese().get(chinese, ()) for word in entry.japanese)
    if chinese in (stem, _PRONOUNS.get(japanese)) or japanese in (*listed, verb and verb.japanese):
        return FULL_MATCH
    entry, glosses = Cedict.open().entry(chinese), JMdict.open().glosses(japanese)
    english = entry.glosses if entry else ()
    shares_character = not {letter for letter in stem if letter >= "一"}.isdisjoint(chinese)
    if not glosses.phrases.isdisjoint(english):
        return FULL_MATCH
    if shares_character or not glosses.words.isdisjoint(content_words(" ".join(english[:3]))):
        return PARTIAL_MATCH
    return NO_MATCH
