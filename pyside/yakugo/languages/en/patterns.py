"""English tokens, as patterns see them."""

from collections.abc import Sequence

from yakugo.concepts.wordnet import WordNet
from yakugo.frames import NOMINALS, Frame, Token
from yakugo.languages.en import WORDS
from yakugo.patterns import morphology

_PRESENT_FORMS = WORDS.groups("citation_forms")
_EXPRESSED = WORDS.by_word("exponents")
_EXPRESSED_BY_AUXILIARY = WORDS.by_word("auxiliary_exponents")
_PERSONS = WORDS.by_word("persons")
_NOT_THIRD_SINGULAR = ("1sg", "2sg", "1pl", "2pl", "3pl")
_OPEN_CLASSES = ("noun", "verb", "adjective", "adverb")


class Morphology(morphology.Morphology):
    """A pattern's *is* or *takes* stands for the verb in any tense."""

    clause_governors = WORDS.polarity_sensitive

    def forms(self, tokens: Sequence[Token], index: int) -> Sequence[str]:
        surface, lemma, pos, *_ = tokens[index]
        forms = [lemma, surface, *_PRESENT_FORMS.get(lemma, ())]
        if pos == "verb":
            forms += [f"{lemma}s", f"{lemma}es", f"{lemma[:-1]}ies"]
        elif pos == "pronoun":  # him is not he
            return (surface,)
        elif _opens_what_is_told(tokens, index):
            return ()
        return forms

    def is_transparent(self, tokens: Sequence[Token], index: int) -> bool:
        follows_copula = index > 0 and tokens[index - 1].lemma in WORDS.copula
        return follows_copula and tokens[index].lemma in WORDS.negator

    def expresses(self, token: Token) -> Sequence[str]:
        if token.pos == "auxiliary" and token.lemma in _EXPRESSED_BY_AUXILIARY:
            return tuple(_EXPRESSED_BY_AUXILIARY[token.lemma].split())
        expressed = _EXPRESSED.get(token.surface.lower()) or _EXPRESSED.get(token.lemma)
        return tuple(expressed.split()) if expressed else super().expresses(token)

    def features(self, token: Token, frame: Frame | None) -> dict[str, Sequence[str]]:
        return {**super().features(token, frame), "personNum": _agreement(token, frame)}

    def other_parts_of_speech(self, token: Token) -> Sequence[str]:
        if token.pos not in (*_OPEN_CLASSES, "name"):
            return ()
        wordnet, lemma = WordNet.open(), token.lemma.lower()
        return [pos for pos in _OPEN_CLASSES if pos != token.pos and wordnet.has(lemma, pos)]


def _opens_what_is_told(tokens: Sequence[Token], index: int) -> bool:
    """The conjunction of *told Ann that it rains* is not the pronoun of *told Ann that*."""
    that = tokens[index]
    if that.pos != "particle" or that.lemma not in WORDS.declarative_complementiser:
        return False
    verbs = [place for place, token in enumerate(tokens[:index]) if token.pos == "verb"]
    return (
        bool(verbs) and verbs[-1] < index - 1 and tokens[verbs[-1]].lemma in WORDS.verb_of_telling
    )


def _agreement(token: Token, frame: Frame | None) -> Sequence[str]:
    if token.pos in NOMINALS:
        several = frame and (frame.features.get("number") == "plural" or frame.filler("conjunct"))
        return ("3pl",) if several else tuple(_PERSONS.get(token.lemma, "3sg").split())
    if token.surface.lower() == token.lemma:
        return _NOT_THIRD_SINGULAR
    return ("3sg",) if token.surface.endswith("s") else ("3sg", *_NOT_THIRD_SINGULAR)
