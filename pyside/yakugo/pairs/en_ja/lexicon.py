"""JMdict as rules for the English words that no dictionary has learned."""

import re
from collections.abc import Iterator

from yakugo.concepts.wordnet import Topic, WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.lexicon.general import Lexicon
from yakugo.rules import ANY_FILLER, Condition, Rule, rounded

_OFFERED = 4
_RANK_STEP = 0.2
_FITTING_VALENCY = 1.0
_HAS_OBJECT = ((Condition("object", ANY_FILLER),),)
_MISTAKEN_FOR = {
    "noun": ("name", "adjective", "verb", "interjection", "adverb"),
    "name": ("noun", "interjection", "adjective", "verb", "adverb"),
    "adjective": ("noun", "verb", "adverb", "name"),
    "verb": ("adjective", "noun", "interjection"),
}
_USUAL_PARTS = ("adverb", "adjective", "noun", "interjection", "verb")
_OPEN_CLASSES = ("noun", "verb", "adjective", "adverb")
_ADVERB_ENDINGS = (("ily", "y"), ("ally", ""), ("ly", ""), ("ly", "le"))  # happily, gently
_HALF_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5E)}
_KATAKANA = re.compile("[ァ-ヺー・＝]+")
_SYMBOL = re.compile(r"[A-Za-z]|[^\Waeiouy_]{2,4}|[A-Z]{2,6}s?|.*\d.*|\w*[a-z][A-Z]\w*", re.ASCII)


def _is_symbol(word: str) -> bool:
    """Letters, abbreviations and words such as *iPad* are written so in Japanese too."""
    return (
        bool(_SYMBOL.fullmatch(word))
        and not word.startswith("Mc")
        and word not in WORDS.translated_acronyms
    )


class GeneralLexicon(Lexicon):
    """JMdict's best few translations, and the words that may stand in for one it lacks."""

    def __init__(self) -> None:
        self._jmdict = JMdict.open()

    def rules(self, word: str, pos: str) -> list[Rule]:
        rules = []
        if _is_symbol(word) and pos != "interjection":  # hmm
            return []
        entries = self._jmdict.translations(word, pos)
        senses = WordNet.open().noun_senses(word) if pos == "name" else ()
        if (
            senses and senses[0].proper and senses[0].topic == Topic.LOCATION
        ):  # Kenya is no given name.
            entries = self._jmdict.translations(word, "noun") or entries
        if pos == "name":
            entries = tuple(entry for entry in entries if self._may_name(word, entry.word))
        for rank, entry in enumerate(entries[:_OFFERED]):
            entry = entry._replace(word=entry.word.translate(_HALF_WIDTH))
            weight = -rank * _RANK_STEP
            if entry.transitive and pos == "verb":  # open: 開ける with an object, else 開く
                weight -= _FITTING_VALENCY / 2
                rules.append(Rule(word, entry.word, pos, _HAS_OBJECT, weight=_FITTING_VALENCY))
            rules.append(Rule(word, entry.word, pos, kind=entry.kind, weight=rounded(weight)))
        return rules

    def _may_name(self, name: str, spelling: str) -> bool:
        """JMnedict can read nearly any few syllables as some Japanese surname: Node as 埜手."""
        wordnet = WordNet.open()
        is_english = any(wordnet.base_forms(name.lower(), pos) for pos in _OPEN_CLASSES)
        if not is_english or any(sense.proper for sense in wordnet.noun_senses(name)):
            return True
        return bool(_KATAKANA.fullmatch(spelling) and self._jmdict.usual_article(spelling))

    def stand_ins(self, word: str, pos: str) -> Iterator[tuple[str, str]]:
        if _is_symbol(word):
            return
        lower = word.lower()
        for spelling in (lower, lower.replace("-", " "), lower.replace("-", "")):
            yield spelling, "noun" if pos == "name" else pos
        if pos == "noun":
            yield f"{lower}s", pos  # earmuffs
        for other in _MISTAKEN_FOR.get(pos, _USUAL_PARTS):
            if other == "name":
                yield word.capitalize(), other
            elif other == "interjection":
                yield lower, other
            else:
                bases = (lower, *WordNet.open().base_forms(lower, other))
                yield from ((base, other) for base in bases)
        if pos == "adverb":
            for ending, replacement in _ADVERB_ENDINGS:
                if lower.endswith(ending):
                    yield lower.removesuffix(ending) + replacement, "adjective"
        if pos == "noun" and (senses := WordNet.open().noun_senses(lower)) and not senses[0].proper:
            synset = WordNet.open().synset(senses[0].concept)
            yield from ((synonym, pos) for synonym in (synset.words if synset else ()))
        if pos == "verb" and " " in word:  # A particle mostly shades its verb: chop up, chop.
            yield word.split()[0], pos

    def compound(self, modifier: str, noun: str, case: str) -> str | None:
        word = f"{modifier.lower()} {noun}"
        found = [c for c in self._jmdict.candidates(word, "noun") if not c.evidence.shunned]
        # JMdict has a learned word for many a plain phrase, such as *big dog*.
        is_term = case == "compound" or WordNet.open().has(word, "noun")
        return word if any(is_term or c.evidence.everyday for c in found) else None

    def confirms(self, word: str, pos: str, translation: str) -> bool:
        glosses = self._jmdict.glosses(translation)
        return word.lower() in glosses.phrases or word.lower() in glosses.words

    def kind_of(self, translation: str) -> str | None:
        return self._jmdict.kind_of(translation)
