"""The concepts of Chinese nouns, by CC-CEDICT's glosses."""

from yakugo.concepts import Hierarchy, Sense
from yakugo.languages.ja import senses as japanese
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.lexicon import everyday
from yakugo.languages.zh.lexicon.cedict import Cedict
from yakugo.lexicon.gloss_senses import senses_of_glosses

VERSION = 1
_LONGEST_PREFIX = 3
_ENGLISH = WORDS.by_word("english_pronouns")


def senses(word: str, hierarchy: Hierarchy) -> tuple[Sense, ...]:
    """A compound that CC-CEDICT lacks has the senses of its head."""
    if word in _ENGLISH:
        return hierarchy.senses(_ENGLISH[word])
    for entry in everyday.by_chinese().get(word, ()):
        if entry.pos == "noun" and (found := japanese.senses(entry.japanese[0], hierarchy)):
            return found
    for start in range(min(len(word), _LONGEST_PREFIX + 1)):
        glosses = listed.others if (listed := Cedict.open().entry(word[start:])) else ()
        if found := senses_of_glosses([glosses[:3], glosses[3:]], hierarchy):
            return found
    return ()
