"""A word's lemma and part of speech, from its tag and WordNet.

spaCy's own lemmatiser mangles rare nouns (*terrier*), and takes time.
"""

import re
from functools import lru_cache

from yakugo.concepts.wordnet import Topic, WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.casing import is_common
from yakugo.languages.en.analysis.tokenising import Kind

_DOTTED = re.compile(r"(?:[A-Z]\.){2,}(?<!O\.K\.)(?<![AP]\.M\.)")  # U.N. is UN
_PERSONAL = WORDS.by_word("pronoun_forms")
_VERBS = WORDS.by_word("irregular_verb_forms")
_COMPARED = WORDS.by_word("irregular_degrees")
_POS_OF_TAG = {
    **dict.fromkeys(("JJ", "JJR", "JJS", "AFX"), "adjective"),
    **dict.fromkeys(("RB", "RBR", "RBS", "WRB", "EX"), "adverb"),
    **dict.fromkeys(("DT", "PDT", "WDT"), "determiner"),
    **dict.fromkeys(("IN", "TO", "RP", "POS"), "particle"),
    **{"PRP": "pronoun", "PRP$": "pronoun", "WP": "pronoun", "WP$": "pronoun", "CD": "number"},
    **{"CC": "conjunction", "UH": "interjection", "MD": "verb"},
}


@lru_cache(1 << 17)
def lemma_and_pos(text: str, tag: str, kind: int) -> tuple[str, str]:
    """Return the lemma of a word that has a Penn tag, and its part of speech.

    >>> lemma_and_pos("terriers", "NNS", Kind.WORD), lemma_and_pos("lay", "VBD", Kind.WORD)
    (('terrier', 'noun'), ('lie', 'verb'))
    """
    lower = text.lower()
    if kind == Kind.PUNCTUATION:
        return text, "punctuation"
    if kind != Kind.WORD:
        return text, "number" if kind == Kind.NUMERAL or tag == "CD" else "literal"
    if lower in WORDS.negator_forms:
        return "not", "particle"
    if lower in WORDS.indefinite_article_before_vowel:
        return "a", "determiner"
    if _DOTTED.fullmatch(text):
        return text.replace(".", ""), "name"
    if text in WORDS.acronyms_like_pronouns:
        return text, "name"
    if lower in _PERSONAL:
        stands_alone = lower in WORDS.ambiguous_possessives and tag == "PRP"
        return (lower if stands_alone else _PERSONAL[lower]), "pronoun"
    if lower in WORDS.other_pronouns and not (
        lower in WORDS.pronouns_also_verbs and tag[:2] == "VB"
    ):
        return ("who" if lower in WORDS.objective_interrogative else lower), "pronoun"
    if tag.startswith("VB") or tag == "MD":
        return _verb(lower, tag), "verb"
    if (tag.startswith("NNP") and not text.islower()) or (tag == "RB" and _is_no_adverb(text)):
        return _name(text)
    pos = _POS_OF_TAG.get(tag, "noun")
    if pos == "noun":
        return _noun(text, tag), pos
    if tag in ("JJR", "JJS", "RBR", "RBS") or (tag == "JJ" and lower.endswith(("iest", "ier"))):
        return _compared(lower, pos), pos
    return (text if pos == "adjective" and not is_common(lower) else lower), pos


def _verb(form: str, tag: str) -> str:
    if form in _VERBS:
        return _VERBS[form]
    bases = WordNet.open().base_forms(form, "verb")
    if tag in ("VB", "VBP", "MD") and form in bases and form not in WORDS.pasts_like_infinitives:
        return form
    inflected = [base for base in bases if base != form and not form.endswith("eed")]
    if form.endswith("ing") and len(inflected) > 1 and inflected[0].endswith("nge"):
        return inflected[1]  # singing is not of singe
    if bases:
        return (inflected or bases)[0]
    for ending, tags in (("ing", "VBG"), ("ed", "VBD VBN"), ("s", "VBZ")):
        if tag in tags.split() and form.endswith(ending) and len(form) > len(ending) + 3:
            return form.removesuffix(ending)
    return form


def _noun(text: str, tag: str) -> str:
    lower = text.lower()
    bases = WordNet.open().base_forms(lower, "noun")
    if lower in WORDS.plural_only_nouns:
        return lower
    singular = [base for base in bases if base != lower]
    if singular and (tag.endswith("S") or lower not in bases):
        lemma = max(singular, key=_tags)
    elif not bases and tag == "NNS" and lower.endswith("s") and not lower.endswith("ss"):
        lemma = lower[:-1]
    else:
        lemma = lower
    keeps_capitals = not text[1:].islower() or (bool(bases) and not is_common(lower))
    return text[: len(lemma)] if keeps_capitals and lower.startswith(lemma) else lemma


def _tags(noun: str) -> int:
    return sum(sense.tags for sense in WordNet.open().noun_senses(noun))


def _is_no_adverb(text: str) -> bool:
    """The tagger takes *Willy* and *Sally* for adverbs by their endings."""
    lower, wordnet = text.lower(), WordNet.open()
    could_be_name = text.istitle() and lower.endswith("ly") and not wordnet.has(lower, "adverb")
    return could_be_name and not wordnet.has(lower[:-2], "adjective")


def _name(text: str) -> tuple[str, str]:
    """*Monday* and *French* have capitals, but are translated and counted like any noun."""
    wordnet = WordNet.open()
    for base in wordnet.base_forms(text, "noun"):
        first = wordnet.noun_senses(base)[0]
        if first.proper and (first.topic == Topic.TIME or wordnet.has(base, "adjective")):
            is_language = any(s.topic == Topic.COMMUNICATION for s in wordnet.noun_senses(base))
            if first.topic == Topic.TIME or is_language:
                return text[: len(base)], "noun"
    return text, "name"


def _compared(form: str, pos: str) -> str:
    if form in WORDS.lexicalised_comparatives:
        return form
    if form in _COMPARED:
        return _COMPARED[form].split()[pos == "adverb"]
    bases = WordNet.open().base_forms(form, "adjective")
    return next((base for base in bases if base != form), form)
