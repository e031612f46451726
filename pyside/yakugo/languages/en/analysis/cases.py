"""Which case a dependent fills, from its relation, its preposition and its meaning."""

from functools import lru_cache

from yakugo.concepts.wordnet import WordNet
from yakugo.frames import Frame
from yakugo.languages.en.analysis.tree import Node

_BY_RELATION = {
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
_BY_PREPOSITION = {
    **dict.fromkeys(("to", "into", "onto", "toward", "towards"), "goal"),
    **dict.fromkeys(("from", "out of", "off"), "source"),
    **dict.fromkeys(("because of", "due to", "owing to", "thanks to", "on account of"), "cause"),
    **dict.fromkeys(("during", "until", "till", "since", "before", "after"), "time"),
    **dict.fromkeys(("by means of", "via"), "means"),
    "than": "standard",
    "but for": "circumstance",
}
LOCATING = frozenset(
    """in,on,at,under,over,above,below,beneath,behind,beside,near,around,inside,outside,between,
    among,across,along,through,next to,in front of,on top of,all over,in the middle of,within,
    upon""".replace("\n    ", "").split(",")
)
_TIMING = frozenset("in on at by for within around about over throughout".split())
_AIMING = frozenset(
    """
    look stare glance gaze laugh smile shout yell aim point bark throw shoot wink wave good bad
    angry mad surprised depend rely count insist concentrate agree spend believe interested
    succeed participate result
    """.split()
)
_TIME_ADVERBS = frozenset(
    """now,then,today,tomorrow,yesterday,tonight,ago,later,when,right now,just now,these days,
    the other day,the day after tomorrow,the day before yesterday""".replace("\n    ", "").split(
        ","
    )
)
_PLACE_ADVERBS = frozenset(
    """here,there,where,home,abroad,somewhere,anywhere,nowhere,everywhere,outside,inside,upstairs,
    downstairs,downtown,nearby,overseas,over there,over here,next door""".replace(
        "\n    ", ""
    ).split(",")
)
_MOVING = frozenset(
    """
    go come get return move run walk drive fly take bring send put hurry arrive travel
    """.split()
)
_CONNECTIVES = frozenset(
    """however,therefore,so,otherwise,anyway,besides,nevertheless,moreover,thus,meanwhile,
    by the way,for example,in fact,yet""".replace("\n    ", "").split(",")
)
_QUANTIFIERS = frozenset("many much few several more most less enough".split())
_WHOLE_NOUN_CLAUSES = frozenset({"that", "whether", "if"})
_TIME = 28
_ANIMATE = (5, 18)
_CONCRETE = (3, 5, 6, 8, 13, 14, 15, 17, 20, 27)  # WordNet's files of things that have a place


def case_of(node: Node, filler: Frame, head: Frame) -> str:
    """Return the case of a filler that has no preposition."""
    dep, word = node.dep, filler.word
    if dep in ("advmod", "npadvmod", "dep") or (dep == "attr" and word in _PLACE_ADVERBS):
        return _adverbial(node, filler, head)
    if (
        dep == "dobj"
        and word == "time"
        and filler.start < head.start
        and filler.filler("determiner")
    ):
        return "time"  # What time do we start?
    is_count = filler.pos == "number" and "entity" not in filler.features
    if dep == "amod" and (word in _QUANTIFIERS or is_count):
        return "quantity"
    if dep == "acl":
        is_content = filler.features.get("marker") in _WHOLE_NOUN_CLAUSES
        return "content" if is_content else "relative"
    if dep == "advcl" and head.word in ("look", "seem", "sound", "feel", "appear"):
        if filler.features.get("marker") in ("like", "as if", "as though"):
            return "content"
    if dep == "advcl" and filler.features.get("form") == "infinitive":
        return "purpose"
    if dep == "advcl" and filler.features.get("marker") in ("than", "as") and _is_compared(head):
        return "standard"
    if dep in ("advcl", "ccomp") and not filler.is_predicate and "marker" not in filler.features:
        return "manner" if dep == "advcl" else "complement"
    if dep in ("intj", "npadvmod") and filler.pos == "name":
        return "vocative"
    return _BY_RELATION.get(dep, "unparsed")


def _is_compared(head: Frame) -> bool:
    return head.pos in ("adjective", "adverb")


def _adverbial(node: Node, filler: Frame, head: Frame) -> str:
    word = filler.word
    if "wh" in filler.features and head.pos == "verb" and filler.start > head.start:
        return "content"  # I don't know why.
    if word in _PLACE_ADVERBS:
        is_moving = head.word.partition(" ")[0] in _MOVING and not head.filler("complement")
        return "goal" if is_moving else "place"
    if not head.is_predicate and head.pos in ("adjective", "adverb"):
        return "manner"
    if word in _TIME_ADVERBS or (is_time(filler) and head.word != "old"):
        return "time"
    if head.is_predicate and node.pos != "particle":
        opens = node.head is not None and node.head.first == node.index
        if ((opens or word == "however") and word in _CONNECTIVES) or (
            word == "too" and filler.start > head.start
        ):
            return "connective"
        if filler.pos == "name" or word in ("sir", "mom", "dad", "everyone", "guy", "honey"):
            return "vocative"
    return "unparsed" if node.dep == "dep" and filler.pos != "adverb" else "manner"


def prepositional_case(preposition: str, filler: Frame, head: Frame) -> str:
    if filler.is_predicate and preposition not in ("than", "of", "about", "for", "at", "in", "to"):
        return "circumstance"
    if preposition in _TIMING and is_time(filler):
        return "time"
    topic = _topic(filler.word) if filler.pos == "noun" else None
    is_person = topic in _ANIMATE or filler.pos in ("pronoun", "name") or filler.word == "family"
    if preposition == "after" and head.word in ("look", "take", "run", "name"):
        return "oblique"
    if preposition in _BY_PREPOSITION and not filler.is_predicate:
        return _BY_PREPOSITION[preposition]
    if preposition == "with":
        return "companion" if is_person and filler.word not in ("it", "this") else "means"
    if preposition == "by":
        return "place" if "det" in filler.features and topic in (6, 15, 17) else "means"
    if preposition in LOCATING and not filler.is_predicate:
        is_aim = head.word in _AIMING and preposition in ("at", "on", "in")
        if not is_aim and (topic is None or topic in _CONCRETE or head.word == "be"):
            return "place"
    return "standard" if preposition == "than" else "oblique"


def is_time(frame: Frame) -> bool:
    if frame.features.get("entity") in ("year", "clock", "date", "decade"):
        return True
    if frame.features.get("unit") in ("year", "month", "week", "day", "hour", "minute", "second"):
        return True
    if frame.word in ("time", "o'clock", "a.m.", "p.m.", "while", "future", "past"):
        return True
    return frame.word in _TIME_ADVERBS or (frame.pos == "noun" and _topic(frame.word) == _TIME)


@lru_cache(1 << 16)
def _topic(noun: str) -> int | None:
    senses = WordNet.open().noun_senses(noun)
    return senses[0].topic if senses else None
