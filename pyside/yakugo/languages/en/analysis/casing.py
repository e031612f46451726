"""Restoring the capitals of a sentence typed in one case, on which the tagger depends."""

from functools import lru_cache

from yakugo.concepts.wordnet import Topic, WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tokenising import Kind, RawToken

_PARTS_OF_SPEECH = ("verb", "adjective", "adverb")


def recase(tokens: list[RawToken]) -> None:
    """Give the words of a sentence the capitals that they would have in edited text."""
    words = [token for token in tokens if token.kind == Kind.WORD]
    if not words:
        return
    text = " ".join(word.text for word in words if word.text not in WORDS.first_person_singular)
    is_shouted = text.isupper() and (len(words) > 1 or is_common(text.lower()))
    if is_shouted or (
        text.islower() and (words[0].text.islower() or words[0].text in WORDS.first_person_singular)
    ):
        # *I* is a capital even in careless text, so the other words may be meant as they are.
        is_careless = is_shouted or words[0].text not in WORDS.first_person_singular
        after_title = False
        for word in words:
            lower = word.text.lower()
            if lower in WORDS.always_capitalised or after_title or _is_name(lower, is_careless):
                word.text = lower.upper() if lower.count(".") > 1 else lower.capitalize()
            else:
                word.text = lower
            after_title = lower.rstrip(".") in WORDS.short_titles
    elif _is_heading(words, tokens[-1]):
        for word in words[1:]:
            if word.text.istitle() and is_common(word.text.lower()):
                word.text = word.text.lower()
    else:
        for word in words:  # I did NOT say so.
            lower = word.text.lower()
            is_grammatical = lower in WORDS.function_words or lower in WORDS.negator
            is_stressed = len(lower) > 4 or (len(lower) > 2 and is_grammatical)
            if is_stressed and word.text.isupper() and is_common(lower):
                word.text = lower
    first = next(token for token in tokens if token.kind != Kind.PUNCTUATION)
    if first is words[0] and first.text.islower():
        first.text = first.text.capitalize()


def _is_heading(words: list[RawToken], last: RawToken) -> bool:
    """Recognise *Save All Changes*, but not *New York*."""
    return (
        len(words) > 1
        and (last.kind != Kind.PUNCTUATION or _is_headline(words))
        and all(word.text[0].isupper() or len(word.text) < 4 for word in words)
        and _is_mostly_common([word.text for word in words if not word.text.isupper()])
        and not WordNet.open().has(" ".join(word.text for word in words), "noun")
    )


def _is_headline(words: list[RawToken]) -> bool:
    """With a full stop, it takes more to tell a heading from a sentence full of names."""
    small = (word.text for word in words if word.text.islower())
    return len(words) > 4 and words[-1].text.istitle() and WORDS.function_words.issuperset(small)


def _is_mostly_common(words: list[str]) -> bool:
    rare = sum(not is_common(word.lower()) for word in words)
    return not rare or (is_common(words[0].lower()) and 2 * rare < len(words))


@lru_cache(1 << 16)
def is_common(word: str) -> bool:
    """Say whether a word is ordinarily written in lower case."""
    if word in WORDS.function_words:
        return True
    if word in WORDS.given_names or not word.isascii():
        return False
    wordnet = WordNet.open()
    senses = [s for base in wordnet.base_forms(word, "noun") for s in wordnet.noun_senses(base)]
    if senses and senses[0].proper and (senses[0].tags or all(s.proper for s in senses)):
        is_inflected_verb = wordnet.base_forms(word, "verb")[:1] not in ((), (word,))
        is_also_a_town = senses[0].topic == Topic.LOCATION and wordnet.has(
            word, "adjective"
        )  # Nice
        return is_inflected_verb or is_also_a_town or wordnet.has(word, "adverb")
    return bool(senses) or any(wordnet.base_forms(word, pos) for pos in _PARTS_OF_SPEECH)


def _is_name(word: str, is_careless: bool) -> bool:
    if word in WORDS.given_names or word.rstrip(".") in WORDS.short_titles:
        return is_careless
    if not word.replace(".", "").isalpha() or not word.isascii() or is_common(word):
        return False
    return is_careless or WordNet.open().has(word, "noun")
