"""The concepts of Japanese nouns, by JMdict's glosses."""

from yakugo.concepts import Hierarchy, Sense
from yakugo.languages.ja.lexicon.articles import bare
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.lexicon.gloss_senses import english_by_word, senses_of_glosses

VERSION = 1
_LONGEST_PREFIX = 4
# The commonest words, whose first glosses mislead.
_ENGLISH = english_by_word("""
    I:私,わたし,僕,ぼく,俺,おれ,あたし,自分 you:あなた,君,きみ,お前,おまえ,あんた,貴方 he:彼,かれ
    she:彼女 we:私たち,私達,わたしたち,我々,僕たち,僕ら,俺たち they:彼ら,彼女たち,彼等
    who:誰,だれ someone:誰か,誰も everyone:みんな,皆,皆さん it:それ,これ,あれ what:何,なに,なん
    here:ここ,そこ,あそこ,どこ,こちら,そちら person:人,ひと,方,者 matter:こと,事 thing:もの,物
    house:家,うち money:金,お金 mind:気 time:時間,時,とき train:電車,列車 car:車 other:他,ほか
    mother:お母,母 father:お父,父 child:子
""")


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
