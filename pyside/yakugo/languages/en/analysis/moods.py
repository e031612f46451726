"""What a main clause does: ask, order, request, propose or exclaim."""

from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.auxiliaries import absorb_auxiliaries
from yakugo.languages.en.analysis.tree import SUBJECTS, Node, promote


def absorb_mood(verb: Node, *, asks: bool) -> Node:
    """Set the mood of a clause whose auxiliaries are absorbed, and return its verb."""
    please = verb.word(WORDS.politeness_adverbs)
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
        and verb.lemma not in WORDS.performative_verbs
    )


def _command(verb: Node, *, is_polite: bool) -> tuple[Node, str]:
    verb.features.pop("form", None)
    inner = verb.child("ccomp", "xcomp")
    us = inner and (
        inner.word(WORDS.hortative_clitic)
        or verb.word(WORDS.hortative_clitic)
        or inner.word(WORDS.hortative_pronoun)
    )
    lets = verb.lemma in WORDS.hortative_verb
    if lets and inner and inner.is_verb and us and us.index == verb.index + 1:
        us.dissolve("auxiliary")
        return _in_place_of(verb, inner), "volitional"
    is_leave = lets and any(
        node.lower in WORDS.first_person_singular_object for node in verb.walk()
    )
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
    why = verb.word(WORDS.interrogative_of_reason)
    is_plain_negative = "polarity" in features and features["tense"] == "present" and not modal
    if why and is_plain_negative and (not subject or subject in WORDS.invited_subjects):
        if verb.lemma not in WORDS.verbs_never_invited and len(features) == 2:
            why.dissolve()
            del features["polarity"]
            return verb, "invitation"
    gerund = verb.child("xcomp")
    if (
        verb.lemma in WORDS.verbs_of_objecting
        and subject in WORDS.second_person
        and gerund
        and not gerund.child(*SUBJECTS)
    ):
        return _in_place_of(verb, gerund), "polite_request"
    is_open = any(
        node.lower in WORDS.interrogatives and node.index < verb.index for node in verb.walk()
    )
    if modal in WORDS.offering_modal and subject in WORDS.first_person_subjects:
        return _without_modal(verb), "offer"
    if subject in WORDS.second_person and modal in WORDS.request_modals and not is_open:
        for_speaker = any(node.lower in WORDS.first_person_objects for node in verb.walk())
        is_favour = (
            is_polite
            or verb.lemma in WORDS.verbs_of_favours
            or modal in WORDS.polite_request_modals
        )
        if verb.lemma not in WORDS.verbs_never_requested and (is_favour or for_speaker):
            return _without_modal(verb), "polite_request"
    if (
        subject in WORDS.first_person_subjects
        and modal in WORDS.permission_asking_modals
        and not is_open
    ):
        features |= {"tense": "present", "modality": "permission"}
    elif modal in WORDS.conditional_modal:
        features.pop("modality", None)
    return verb, "question"


def _without_modal(verb: Node) -> Node:
    for name in ("modality", "polarity", "inner_polarity"):
        verb.features.pop(name, None)
    verb.features["tense"] = "present"
    return verb
