"""The conventions of English to Japanese."""

from collections.abc import Sequence

from yakugo.concepts import Hierarchy
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.conventions import FULL_MATCH, NO_MATCH, PARTIAL_MATCH, SAME_TEXT, Senses
from yakugo.languages.en import WORDS
from yakugo.languages.ja.as_target import IntoJapanese
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.pairs.en_ja.senses import senses_shown_by

_CASE_PARTICLES = frozenset(
    {"", "は", "が", "を", "に", "で", "と", "の", "へ", "も", "には", "では"}
)


class Conventions(IntoJapanese):
    """English words are matched with Japanese ones through JMdict's glosses."""

    omissible = WORDS.omissible_words
    negative_words = WORDS.negative_words
    contrasts = WORDS.contrastive_conjunctions

    def __init__(self) -> None:
        self._jmdict = JMdict.open()

    def may_translate(self, slot: str, marker: str, under_verb: bool) -> bool:
        if slot in WORDS.meaningful_prepositions:
            return marker not in _CASE_PARTICLES
        if slot in WORDS.governed_prepositions and marker == "を" and not under_verb:
            return False
        if slot in WORDS.preposition_of_sequence and not under_verb:
            return marker not in _CASE_PARTICLES
        is_prepositional = slot in WORDS.vague_prepositions and not marker
        return super().may_translate(slot, marker, under_verb) and not is_prepositional

    def matches(self, sources: Sequence[Node], targets: Sequence[Node]) -> bytes:
        words = [source.word.lower() for source in sources]
        matches = bytearray([NO_MATCH]) * (len(sources) * len(targets))
        for column, target in enumerate(targets):
            phrases, parts = self._jmdict.glosses(target.word)
            if not phrases and "normal" in target.features:
                phrases, parts = self._jmdict.glosses(target.features["normal"])
            spelled = target.word.lower()
            for row, word in enumerate(words):
                if word == spelled:
                    matches[row * len(targets) + column] = SAME_TEXT
                elif word in phrases:
                    matches[row * len(targets) + column] = FULL_MATCH
                elif word in parts:
                    matches[row * len(targets) + column] = PARTIAL_MATCH
        return bytes(matches)

    def senses_shown(self, hierarchy: Hierarchy, noun: str, translation: str) -> Senses:
        return senses_shown_by(hierarchy, noun, translation)
