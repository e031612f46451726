"""Put a noun's senses in order, and tell the everyday ones from the minor ones."""

from collections.abc import Sequence
from typing import NamedTuple

from yakugo.concepts.ontology import Listing
from yakugo.concepts.wordnet import NounSense

# WordNet's lexicographer files.
_ANIMAL, _FOOD, _PERSON, _PLANT = 5, 13, 18, 20
_REAL_SHARE = 0.2
_MAIN_WITHOUT_COUNTS = 2


class Sense(NamedTuple):
    """A concept that a word may stand for; `main` if it is likely to in everyday text."""

    concept: str
    main: bool


def rank(word: str, listings: Sequence[Listing], senses: Sequence[NounSense]) -> tuple[Sense, ...]:
    """Return the senses that lines give a word, then WordNet's main ones, then its minor ones.

    Lines that pick among the word's WordNet senses overrule the guess at which are main.
    """
    capitalised = word != word.lower()
    fitting = [sense for sense in senses if sense.proper == capitalised] or list(senses)
    unfitting = {sense.concept for sense in senses if sense not in fitting}
    # `turkey.n.01: turkey` says nothing about Turkey.
    listed = [c for spelling, c in listings if spelling == word or c not in unfitting]
    picked = any(sense.concept in listed for sense in senses)
    main = dict.fromkeys(listed if picked else [*listed, *_everyday(fitting)])
    ordered = dict.fromkeys([*main, *(sense.concept for sense in [*fitting, *senses])])
    return tuple(Sense(concept, concept in main) for concept in ordered)


def _everyday(senses: Sequence[NounSense]) -> list[str]:
    if not senses:
        return []
    first, *others = senses
    if total := sum(sense.tags for sense in senses):
        main = [first, *(sense for sense in others if sense.tags >= _REAL_SHARE * total)]
    else:
        main = list(senses[:_MAIN_WITHOUT_COUNTS])
    if first.topic in (_ANIMAL, _FOOD, _PLANT):  # A fox is seldom a sly person.
        main = [sense for sense in main if sense.topic != _PERSON]
    food = [sense for sense in senses if sense.topic == _FOOD][:1]
    if first.topic == _PLANT:  # A banana is a fruit before it is a herb.
        main = food + main
    elif first.topic == _ANIMAL:  # Tuna swims, and is eaten too.
        main += food
    elif first.topic == _FOOD:  # So does lobster, which WordNet lists as food first.
        main += [sense for sense in senses if sense.topic == _ANIMAL][:1]
    return [sense.concept for sense in main]
