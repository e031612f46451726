"""What a main clause does: ask, order, request, propose or exclaim."""

from yakugo.languages.en.analysis.auxiliaries import absorb_auxiliaries
from yakugo.languages.en.analysis.tree import SUBJECTS, Node, promote

# *Can you swim?* asks about ability, but these are seldom asked about except to have them done.
_FAVOURS = frozenset(
    """
    help tell show give lend pass bring open close shut wait explain repeat call check send wake
    hold fix recommend stop excuse join
    """.split()
)
_NEVER_FAVOURS = ("would like", "hear", "see", "understand")
_QUESTION_WORDS = frozenset("what who whom whose which where when why how".split())


def absorb_mood(verb: Node, *, asks: bool) -> Node:
    """Set the mood of a clause whose auxiliaries are absorbed, and return its verb."""
    please = verb.word(("please", "kindly"))
    subject = verb.child(*SUBJECTS)
    if asks and (subject or "form" not in verb.features):
        verb, mood = _question(verb, subject.lemma if subject else "", is_polite=bool(please))
    elif subject is None and _is_bare(verb):
        verb, mood = _command(verb, is_polite=bool(please))
    else:
        return verb
    verb.features["mood"] = mood
    if please and mood != "imperative":
        please.dissolve()
    return verb


def _is_bare(verb: Node) -> bool:
    features = verb.features
    is_plain = features.get("form", "bare") == "bare" and not features.keys() & {"modal", "aspect"}
    is_base = verb.lower == verb.lemma.partition(" ")[0] or "voice" in features
    return (
        is_plain
        and is_base
        and verb.tag != "MD"
        and features["tense"] == "present"
        and verb.lemma != "thank"
    )


def _command(verb: Node, *, is_polite: bool) -> tuple[Node, str]:
    verb.features.pop("form", None)
    inner = verb.child("ccomp", "xcomp")
    us = inner and (inner.word(("'s",)) or verb.word(("'s",)) or inner.word(("us",)))
    if verb.lemma == "let" and inner and inner.is_verb and us and us.index == verb.index + 1:
        us.dissolve("auxiliary")
        return _in_place_of(verb, inner), "volitional"
    is_leave = verb.lemma == "let" and any(node.lower == "me" for node in verb.walk())
    return verb, "request" if is_polite or is_leave else "imperative"


def _in_place_of(verb: Node, inner: Node) -> Node:
    promote(inner, verb)
    verb.pos = "auxiliary"
    inner = absorb_auxiliaries(inner)
    inner.features.pop("form", None)
    return inner


def _question(verb: Node, subject: str, *, is_polite: bool) -> tuple[Node, str]:
    features = verb.features
    modal = features.get("modal")
    why = verb.word(("why",))
    is_plain_negative = "polarity" in features and features["tense"] == "present" and not modal
    if why and is_plain_negative and subject in ("we", "you", ""):
        if verb.lemma not in ("be", "like", "know", "have", "believe") and len(features) == 2:
            why.dissolve()
            del features["polarity"]
            return verb, "invitation"
    gerund = verb.child("xcomp")
    if verb.lemma == "mind" and subject == "you" and gerund and not gerund.child(*SUBJECTS):
        return _in_place_of(verb, gerund), "polite_request"
    is_open = any(node.lower in _QUESTION_WORDS and node.index < verb.index for node in verb.walk())
    if modal == "shall" and subject in ("I", "we"):
        return _without_modal(verb), "offer"
    if subject == "you" and modal in ("can", "could", "will", "would") and not is_open:
        for_speaker = any(node.lower in ("me", "us") for node in verb.walk())
        is_favour = is_polite or verb.lemma in _FAVOURS or modal in ("could", "would")
        if verb.lemma not in _NEVER_FAVOURS and (is_favour or for_speaker):
            return _without_modal(verb), "polite_request"
    if subject in ("I", "we") and modal in ("can", "could", "may", "might") and not is_open:
        features.update(tense="present", modality="permission")
    elif modal == "would":
        features.pop("modality", None)
    return verb, "question"


def _without_modal(verb: Node) -> Node:
    for name in ("modality", "polarity", "inner_polarity"):
        verb.features.pop(name, None)
    verb.features["tense"] = "present"
    return verb
