"""The concepts of Japanese nouns, by JMdict's glosses."""

from yakugo.concepts import Hierarchy, Sense
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.lexicon.articles import bare
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.lexicon.gloss_senses import senses_of_glosses

VERSION = 1
_LONGEST_PREFIX = 4
_ENGLISH = WORDS.by_word("english_senses")


def senses(word: str, hierarchy: Hierarchy) -> tuple[Sense, ...]:
    """A compound that JMdict lacks has the senses of its head: 係船所 those of 所."""
    if word in _ENGLISH:
        return hierarchy.senses(_ENGLISH[word])
    for start in range(min(len(word), _LONGEST_PREFIX + 1)):
        if start and word[start] <= "ヿ" and len(word) - start < 3:
            break
        meanings = JMdict.open().usual_meanings(word[start:])
        nouns = [[*map(bare, m.glosses)] for m in meanings if {"n", "pn"} & {*m.classes}]
        if found := senses_of_glosses(nouns, hierarchy):
            return found
    return ()
