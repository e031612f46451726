"""JMdict as rules for the Japanese words that no dictionary has learned."""

from collections.abc import Iterator

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.ja.as_source import FromJapanese
from yakugo.languages.ja.lexicon.articles import Meaning, bare
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.rules import Rule, ranked

_OFFERED = 3
_LONGEST_GLOSS = 3  # Words; a longer gloss explains rather than translates.
_KINDS = {"verb": "verb", "adjective": "adjective", "adverb": "adverb", "name": "name"}
_KINDS |= {"interjection": "expression", "conjunction": "adverb", "determiner": "determiner"}


class GeneralLexicon(FromJapanese):
    """The first short glosses of a word's commonest entry."""

    def __init__(self) -> None:
        self._jmdict = JMdict.open()

    def rules(self, word: str, pos: str) -> list[Rule]:
        if word.isascii():
            return [Rule(word, word, pos, kind="name", weight=0.0)]
        found = list(dict.fromkeys(self._translations(word, pos)))[:_OFFERED]
        return ranked(Rule(word, text, pos, kind=kind) for text, kind in found)

    def confirms(self, word: str, pos: str, translation: str) -> bool:
        glosses, sought = self._jmdict.glosses(word), translation.lower()
        is_glossed = sought in glosses.phrases or sought in glosses.words
        return is_glossed or super().confirms(word, pos, translation)

    def _translations(self, word: str, pos: str) -> Iterator[tuple[str, str]]:
        meanings = self._jmdict.usual_meanings(word)
        if pos == "name":
            proper = (g for m in meanings for g in m.glosses if g[:1].isupper())
            yield from ((g.partition(" (")[0], "name") for g in proper)
            if romanised := self._jmdict.romanised_name(word):
                yield romanised, "name"
        if pos == "verb" and word.endswith("する") and not meanings:
            yield from _verbs_of_nouns(self._jmdict.usual_meanings(word.removesuffix("する")))
        glosses = [gloss for meaning in meanings[:2] for gloss in meaning.glosses]
        for gloss in sorted(glosses, key=lambda gloss: bare(gloss).count(" ") >= _LONGEST_GLOSS):
            text, kind = bare(gloss), _KINDS.get(pos, "noun")
            if gloss.startswith("to "):
                kind = "adjective" if text.startswith("be ") else "verb"
                text = text.removeprefix("be ")
            elif kind in ("verb", "name"):
                kind = "noun"
            if text:
                yield gloss.partition(" (")[0] if gloss[0].isupper() else text, kind


def _verbs_of_nouns(meanings: list[Meaning]) -> Iterator[tuple[str, str]]:
    """JMdict glosses 開発する only as *development*; find the verb behind such a noun."""
    wordnet = WordNet.open()
    nouns = [bare(gloss) for meaning in meanings[:2] for gloss in meaning.glosses]
    for noun in nouns:
        stems = [
            noun.removesuffix(old) + new for old, new in _NOMINAL_ENDINGS if noun.endswith(old)
        ]
        verbs = [*wordnet.base_forms(noun, "verb"), *(s for s in stems if wordnet.has(s, "verb"))]
        yield from ((verb, "verb") for verb in verbs[:1])
    yield from ((f"do {noun}", "verb") for noun in nouns[:1])


_NOMINAL_ENDINGS = [
    rule.split(":")
    for rule in """ment: ation:ate ation:e ation: ication:y ion: ion:e sion:de ssion:t al:e al:
    ance: ance:e ence: ure: ure:e y:""".split()
]
