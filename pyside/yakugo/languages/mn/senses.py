"""The concepts of Mongolian nouns, by way of their Japanese."""

from yakugo.concepts import Hierarchy, Sense
from yakugo.languages.ja import senses as japanese
from yakugo.languages.mn import WORDS
from yakugo.languages.mn.lexicon.stems import written_stems

VERSION = 1
_ENGLISH = WORDS.by_word("english_equivalents")


def senses(word: str, hierarchy: Hierarchy) -> tuple[Sense, ...]:
    """A noun whose Japanese has no concept has that of its class, such as `person`."""
    if word in _ENGLISH:
        return hierarchy.senses(_ENGLISH[word])
    entries = written_stems().get(word.lower(), {})
    entry = entries.get("pronoun") or entries.get("noun") or entries.get("name")
    if not entry:
        return ()
    found = japanese.senses(entry.japanese[0], hierarchy)
    if entry.sort == "person" or (entry.sort and not found):
        general = hierarchy.senses(entry.sort)[0]
        if not any(general.concept in hierarchy.ancestors(sense.concept) for sense in found[:1]):
            return general, *(sense._replace(main=False) for sense in found)
    return found
