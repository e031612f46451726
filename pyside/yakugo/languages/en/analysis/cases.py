"""Which case a dependent fills, from its relation, its preposition and its meaning."""

from functools import lru_cache
from typing import cast

from yakugo.concepts.wordnet import Topic, WordNet
from yakugo.features import Case
from yakugo.frames import Frame
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tree import Node

_BY_RELATION: dict[str, Case] = {
    **dict.fromkeys(("nsubj", "csubj"), "agent"),
    **dict.fromkeys(("dobj", "nsubjpass", "csubjpass", "pobj"), "object"),
    **dict.fromkeys(("acomp", "attr", "oprd"), "complement"),
    **dict.fromkeys(("ccomp", "xcomp", "pcomp"), "content"),
    **dict.fromkeys(("det", "predet"), "determiner"),
    **dict.fromkeys(("compound", "nmod"), "compound"),
    **dict.fromkeys(("advmod", "neg", "quantmod", "preconj", "prt", "prep", "mark"), "manner"),
    **{"dative": "recipient", "poss": "owner", "amod": "attribute", "nummod": "quantity"},
    **{"appos": "apposition", "relcl": "relative", "conj": "conjunct", "cc": "connective"},
    **{"intj": "interjection", "advcl": "circumstance", "label": "label"},
}
_BY_PREPOSITION = cast(dict[str, Case], WORDS.by_word("prepositional_cases"))
_ANIMATE = (Topic.ANIMAL, Topic.PERSON)
_SITES = (Topic.ARTIFACT, Topic.LOCATION, Topic.OBJECT)
_CONCRETE = (  # Things that have a place
    *_SITES,
    *(Topic.TOPS, Topic.ANIMAL, Topic.BODY, Topic.FOOD, Topic.GROUP, Topic.PLANT, Topic.SUBSTANCE),
)


def case_of(node: Node, filler: Frame, head: Frame) -> Case:
    """Return the case of a filler that has no preposition."""
    dep, word = node.dep, filler.word
    if dep in ("advmod", "npadvmod", "dep") or (dep == "attr" and word in WORDS.place_adverbs):
        return _adverbial(node, filler, head)
    if (
        dep == "dobj"
        and word in WORDS.noun_of_clock_time
        and filler.start < head.start
        and filler.filler("determiner")
    ):
        return "time"  # What time do we start?
    is_count = filler.pos == "number" and "entity" not in filler.features
    if dep == "amod" and (word in WORDS.quantifiers or is_count):
        return "quantity"
    if dep == "acl":
        is_content = filler.features.get("marker") in WORDS.complementisers
        return "content" if is_content else "relative"
    if dep == "advcl" and head.word in WORDS.verbs_of_seeming:
        if filler.features.get("marker") in WORDS.similative_conjunctions:
            return "content"
    if dep == "advcl" and filler.features.get("form") == "infinitive":
        return "purpose"
    if (
        dep == "advcl"
        and filler.features.get("marker") in WORDS.standard_markers
        and _is_compared(head)
    ):
        return "standard"
    if dep in ("advcl", "ccomp") and not filler.is_predicate and "marker" not in filler.features:
        return "manner" if dep == "advcl" else "complement"
    if dep in ("intj", "npadvmod") and filler.pos == "name":
        return "vocative"
    return _BY_RELATION.get(dep, "unparsed")


def _is_compared(head: Frame) -> bool:
    return head.pos in ("adjective", "adverb")


def _adverbial(node: Node, filler: Frame, head: Frame) -> Case:
    word = filler.word
    if "wh" in filler.features and head.pos == "verb" and filler.start > head.start:
        return "content"  # I don't know why.
    if word in WORDS.place_adverbs:
        is_moving = head.word.partition(" ")[0] in WORDS.verbs_of_motion and not head.filler(
            "complement"
        )
        return "goal" if is_moving else "place"
    if not head.is_predicate and head.pos in ("adjective", "adverb"):
        return "manner"
    if word in WORDS.time_adverbs or (is_time(filler) and head.word not in WORDS.adjective_of_age):
        return "time"
    if head.is_predicate and node.pos != "particle":
        opens = node.head is not None and node.head.first == node.index
        if ((opens or word in WORDS.movable_connectives) and word in WORDS.connective_adverbs) or (
            word in WORDS.additive_adverb and filler.start > head.start
        ):
            return "connective"
        if filler.pos == "name" or word in WORDS.terms_of_address:
            return "vocative"
    return "unparsed" if node.dep == "dep" and filler.pos != "adverb" else "manner"


def prepositional_case(preposition: str, filler: Frame, head: Frame) -> Case:
    if filler.is_predicate and preposition not in WORDS.prepositions_of_complement_clauses:
        return "oblique" if head.pos == "noun" and not head.is_predicate else "circumstance"
    if preposition in WORDS.temporal_prepositions and is_time(filler):
        return "time"
    topic = _topic(filler.word) if filler.pos == "noun" else None
    is_person = (
        topic in _ANIMATE
        or filler.pos in ("pronoun", "name")
        or filler.word in WORDS.human_collectives
    )
    if preposition in WORDS.preposition_of_sequence and head.word in WORDS.verbs_of_following:
        return "oblique"
    if preposition in _BY_PREPOSITION and not filler.is_predicate:
        return _BY_PREPOSITION[preposition]
    if preposition in WORDS.comitative_preposition:
        return "companion" if is_person and filler.word not in WORDS.inanimate_pronouns else "means"
    if preposition in WORDS.instrumental_preposition:
        return "place" if "det" in filler.features and topic in _SITES else "means"
    if preposition in WORDS.locative_prepositions and not filler.is_predicate:
        is_aim = head.word in WORDS.words_of_aim and preposition in WORDS.prepositions_of_aim
        if not is_aim and (topic is None or topic in _CONCRETE or head.word in WORDS.copula):
            return "place"
    return "standard" if preposition in WORDS.standard_marker else "oblique"


def is_time(frame: Frame) -> bool:
    if frame.features.get("entity") in ("year", "clock", "date", "decade"):
        return True
    if frame.features.get("unit") in WORDS.units_of_time:
        return True
    if frame.word in WORDS.time_words:
        return True
    return frame.word in WORDS.time_adverbs or (
        frame.pos == "noun" and _topic(frame.word) == Topic.TIME
    )


@lru_cache(1 << 16)
def _topic(noun: str) -> int | None:
    return WordNet.open().topic_of(noun)
