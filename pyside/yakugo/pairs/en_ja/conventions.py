"""The conventions of English to Japanese."""

import re
from collections.abc import Sequence

from yakugo.concepts import Hierarchy
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.conventions import Senses
from yakugo.languages.en import WORDS
from yakugo.languages.ja.as_target import IntoJapanese
from yakugo.pairs.en_ja.matching import matches
from yakugo.pairs.en_ja.senses import senses_shown_by

_PLURAL = re.compile("(?<![aeiou])y$|(?:[sxz]|[cs]h)$")
_CASE_PARTICLES = frozenset(
    {"", "は", "が", "を", "に", "で", "と", "の", "へ", "も", "には", "では"}
)


class Conventions(IntoJapanese):
    """English words are matched with Japanese ones through JMdict's glosses, and by sound."""

    omissible = WORDS.omissible_words
    negative_words = WORDS.negative_words
    contrasts = WORDS.contrastive_conjunctions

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
        return matches(sources, targets)

    def with_its_object(self, source: Node, filler: Node) -> str:
        if filler.case != "object" or filler.pos != "noun" or "voice" in source.features:
            return ""
        article = filler.features.get("det")
        if article == "a" and filler.word[0] in "aeiou":
            article = "an"
        if any(each.case == "owner" for each in filler.fillers):
            article = "one's"
        noun = filler.word
        if "number" in filler.features:
            noun = _PLURAL.sub(lambda end: "ies" if end[0] == "y" else end[0] + "es", noun)
            noun += "s" * (noun == filler.word)
            if filler.end - filler.start != len(noun):  # It was irregular.
                return ""
        return " ".join(filter(None, (source.word, article, noun)))

    def term(
        self, source: Node, filler: Node, target: Node, counterpart: Node, line: str
    ) -> tuple[str, str] | None:
        if source.pos == "verb":
            if not (written := self.with_its_object(source, filler)):
                return None
            translation = self.with_object(target, counterpart)
        elif filler.case in ("compound", "attribute") and filler.end + 1 == source.start:
            if filler.fillers or filler.pos not in ("noun", "name", "adjective"):
                return None
            written = f"{filler.word} {source.word}"
            translation = self.compound(target, counterpart, line)
        else:
            return None
        return (written, translation) if translation else None

    def senses_shown(self, hierarchy: Hierarchy, noun: str, translation: str) -> Senses:
        return senses_shown_by(hierarchy, noun, translation)
