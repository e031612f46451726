"""JMdict as rules for the English words that no dictionary has learned."""

from collections.abc import Iterator, Sequence

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.ja.lexicon.jmdict import Entry, JMdict
from yakugo.lexicon.general import Lexicon
from yakugo.pairs.en_ja.names import is_symbol, name_rules, place_of, spellings_of_name
from yakugo.pairs.en_ja.ranking import FIELDS, usual_entries
from yakugo.pairs.en_ja.word_formation import american, formed, hyphenated
from yakugo.rules import ANY_FILLER, GENERAL_FIELD, Condition, Rule, rounded

_OFFERED = 4
_RANK_STEP = 0.2
_FITTING_VALENCY = 1.0
_FITTING_FIELD = 1.5
_HAS_OBJECT = ((Condition("object", ANY_FILLER),),)
_MISTAKEN_FOR = {
    "noun": ("name", "adjective", "verb", "interjection", "adverb"),
    "name": ("noun", "interjection", "adjective", "verb", "adverb"),
    "adjective": ("noun", "verb", "adverb", "name"),
    "verb": ("adjective", "noun", "interjection"),
}
_USUAL_PARTS = ("adverb", "adjective", "noun", "interjection", "verb")
_ADVERB_ENDINGS = (("ily", "y"), ("ally", ""), ("ly", ""), ("ly", "le"))  # happily, gently
_HALF_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5E)}


class GeneralLexicon(Lexicon):
    """JMdict's best few translations, and the words that may stand in for one it lacks."""

    fields_with_products = ("software",)

    def __init__(self) -> None:
        self._jmdict = JMdict.open()

    def rules(self, word: str, pos: str) -> list[Rule]:
        if not word.strip("- ") or (is_symbol(word) and pos != "interjection"):  # hmm
            return []
        if pos == "name":
            return name_rules(word)
        rules = []
        entries = _entries(word, pos, GENERAL_FIELD)
        for rank, entry in enumerate(entries):
            weight = -rank * _RANK_STEP
            if entry.transitive and pos == "verb":  # open: 開ける with an object, else 開く
                weight -= _FITTING_VALENCY / 2
                rules.append(Rule(word, entry.word, pos, _HAS_OBJECT, weight=_FITTING_VALENCY))
            rules.append(Rule(word, entry.word, pos, kind=entry.kind, weight=rounded(weight)))
        for field in FIELDS[1:] if entries else ():
            for best in _entries(word, pos, field)[:1]:
                if best.word != entries[0].word:
                    kind, weight = best.kind, _FITTING_FIELD
                    rules.append(Rule(word, best.word, pos, kind=kind, weight=weight, field=field))
        return rules

    def stand_ins(self, word: str, pos: str) -> Iterator[tuple[str, str]]:
        if not is_symbol(word):
            yield from _other_forms(word, pos)
            yield from _near_words(word, pos)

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


def _entries(word: str, pos: str, field: str) -> Sequence[Entry]:
    """Return the listed translations, or one made of parts if no form of the word is listed."""
    if pos == "adjective" and (place := place_of(word)):  # Welsh is not ウェールズ語 here.
        return [Entry(place, "noun", None)]
    entries = usual_entries(word, pos, field)[:_OFFERED]
    if not entries and (made := formed(word, pos, field)):
        forms = (use for use in _other_forms(word, pos) if use[1] != "name")
        entries = () if any(usual_entries(*use) for use in forms) else (made,)
    return [entry._replace(word=entry.word.translate(_HALF_WIDTH)) for entry in entries]


def _other_forms(word: str, pos: str) -> Iterator[tuple[str, str]]:
    """Yield the same word in other spellings, and as the parser may have failed to see it."""
    lower, wordnet = word.lower(), WordNet.open()
    for spelling in (lower, american(lower), lower.replace("-", " "), lower.replace("-", "")):
        yield spelling, "noun" if pos == "name" else pos
    if pos == "noun":
        yield f"{lower}s", pos  # earmuffs
    if pos == "name" and lower.endswith("s") and wordnet.has(lower[:-1], "noun"):
        yield lower[:-1], "noun"
    for other in _MISTAKEN_FOR.get(pos, _USUAL_PARTS):
        if other == "name":
            yield from [(word.capitalize(), other)] * bool(spellings_of_name(word.capitalize()))
        elif other == "interjection":
            yield lower, other
        else:
            yield from ((base, other) for base in (lower, *wordnet.base_forms(lower, other)))
    if pos == "adverb":
        yield from ((adjective, "adjective") for adjective in wordnet.pertainyms(lower, pos))
        for ending, replacement in _ADVERB_ENDINGS:
            if lower.endswith(ending):
                yield lower.removesuffix(ending) + replacement, "adjective"


def _near_words(word: str, pos: str) -> Iterator[tuple[str, str]]:
    """Yield other words that mean much the same."""
    lower, wordnet = word.lower(), WordNet.open()
    if pos == "noun" and (senses := wordnet.noun_senses(lower)) and not senses[0].proper:
        synset = wordnet.synset(senses[0].concept)
        yield from ((synonym, pos) for synonym in (synset.words if synset else ()))
    if pos == "noun" and word.islower():  # Not *Salesforce*.
        yield from ((spelling, pos) for spelling in hyphenated(word))
    if pos == "verb" and " " in word:  # A particle mostly shades its verb: chop up, chop.
        yield word.split()[0], pos
    yield from ((synonym, pos) for synonym in wordnet.synonyms(lower, pos))
