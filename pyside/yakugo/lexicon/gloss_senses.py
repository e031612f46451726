"""Linking a word of another language to concepts through its English glosses."""

from collections import Counter
from collections.abc import Sequence

from yakugo.concepts import Hierarchy, Sense

_MOST_MEANINGS = 3
_MOST_GLOSSES = 4


def senses_of_glosses(meanings: Sequence[Sequence[str]], hierarchy: Hierarchy) -> tuple[Sense, ...]:
    """Return a concept for each meaning, of which the first is main.

    It is the sense that most of the meaning's glosses share, or else the first gloss's commonest.
    """
    senses: dict[str, bool] = {}
    for glosses in meanings[:_MOST_MEANINGS]:
        votes: Counter[str] = Counter()
        for place, gloss in enumerate(glosses[:_MOST_GLOSSES]):
            if gloss.isascii():
                own = hierarchy.senses("I" if gloss == "i" else gloss)
                # Such a class is shared by many glosses, and would outvote the word's own sense.
                everyday = [sense for sense in own if not hierarchy.is_of_a_subject(sense.concept)]
                for rank, sense in enumerate(everyday or own):
                    votes[sense.concept] += (10 if sense.main else 6) - min(rank, 3) - place
        for concept, _ in votes.most_common(1):
            senses.setdefault(concept, not senses)
    return tuple(Sense(*sense) for sense in senses.items())
