"""Reading a verb's auxiliaries, and the verbs that act as such, as features of its clause."""

from typing import cast

from yakugo.features import Feature
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tree import AUXILIARIES, SUBJECTS, Node, promote
from yakugo.languages.en.analysis.words import FINITE_TAGS

_MODALITIES = WORDS.by_word("modalities")
_BEFORE_INFINITIVE = WORDS.groups("semi_modals")


def absorb_auxiliaries(verb: Node) -> Node:
    """Turn what stands before a verb into its features, and return the verb that has them."""
    said = [aux for aux in verb.all(*AUXILIARIES) if aux.pos in ("verb", "particle")]
    if verb.lemma in WORDS.past_ability_modal and verb.dep != "advcl":  # We tried, but couldn't.
        verb.lemma, verb.tag = "can", "VBD"
    features = verb.features
    features.update(_inflection(verb, said))
    if "voice" not in features and (subject := verb.child("nsubjpass")):
        subject.dep = "nsubj"
    for negation in [child for child in verb.children if child.lemma in WORDS.negator]:
        features["polarity"] = "negative"
        negation.dissolve()
    modals = (aux for aux in said if aux.tag == "MD" or aux.lemma in WORDS.marginal_modals)
    if modal := next(modals, None):
        _modal(verb, modal.lemma)
    elif said and (better := verb.word(WORDS.advisory_adverb)) and better.index < verb.index:
        features.pop("aspect", None)
        features |= {"tense": "present", "modality": "preference"}
        better.dissolve("auxiliary")
    lemmas = {aux.lemma for aux in said}
    for aux in said:
        aux.dissolve("auxiliary" if aux.pos == "verb" else "particle")
    inner = _verb_below(verb, lemmas)
    is_perfect = features.get("aspect") == "perfect"
    if inner is None and verb.lower in WORDS.possessive_participle and is_perfect:
        if verb.lemma in WORDS.possessive_perfect_verb and verb.child("dobj"):  # I've got a pen.
            verb.lemma = "have"
            del features["aspect"]
    if inner is None and verb.lemma in WORDS.desiderative_verb and lemmas & WORDS.conditional_modal:
        verb.lemma = "would like"  # I'd like some tea.
        features["tense"] = "present"
        features.pop("modality", None)
    return inner or verb


def _inflection(verb: Node, said: list[Node]) -> dict[Feature, str]:
    chain = [*said, verb]
    lemmas = {aux.lemma for aux in said}
    first = chain[0]
    is_past = first.tag == "VBD" or (first is not verb and first.lower in WORDS.past_auxiliaries)
    features: dict[Feature, str] = {"tense": "past" if is_past else "present"}
    has_gerund = any(node.tag == "VBG" for node in chain[1:])
    is_progressive = has_gerund and lemmas & WORDS.progressive_auxiliary
    if lemmas & WORDS.perfect_auxiliary and (verb.tag != "VB" or verb.lower != verb.token_lemma):
        features["aspect"] = "perfect_progressive" if is_progressive else "perfect"
    elif is_progressive:
        features["aspect"] = "progressive"
    is_participle = verb.tag in ("VBN", "VBD") and verb.lemma not in WORDS.copula
    if is_participle and (lemmas & WORDS.passive_auxiliaries or (verb.tag == "VBN" and not said)):
        features["voice"] = "passive"
    if lemmas & WORDS.infinitive_marker:
        features["form"] = "infinitive"
    elif first.tag == "VBG":
        is_noun = verb.dep in ("xcomp", "pcomp", "pobj", "dobj", *SUBJECTS)
        features["form"] = "gerund" if is_noun else "participle"
    elif first.tag == "VBN":
        features["form"] = "participle"
    elif first.tag not in FINITE_TAGS and not said and verb.dep in ("xcomp", "ccomp"):
        features["form"] = "bare"
    return features


def _modal(verb: Node, modal: str) -> None:
    features = verb.features
    features["modal"] = modal
    is_perfect = features.get("aspect") == "perfect"
    is_negative = "polarity" in features
    subject = verb.child(*SUBJECTS)
    modality = _MODALITIES.get(modal)
    if modal in WORDS.future_modals or (
        modal in WORDS.conditional_modal and verb.dep in ("ccomp", "relcl")
    ):
        features["tense"] = "future"
    elif modal in WORDS.conditional_modal:
        modality, features["tentative"] = "conjecture", "yes"
    elif modal in WORDS.necessity_modal and (
        is_perfect or verb.lemma in WORDS.stative_verbs or "aspect" in features
    ):
        is_own = subject is not None and subject.lemma in WORDS.first_person_subjects
        is_duty = is_own or bool(verb.word(WORDS.controllable_states))
        is_duty = is_duty or _is_setting(subject) or any(n.pos == "literal" for n in verb.walk())
        modality = "obligation" if is_duty and not is_perfect else "certainty"
    elif (
        modal in WORDS.permission_modal
        and subject
        and subject.lemma in WORDS.second_person
        and verb.lemma not in WORDS.stative_verbs
    ):
        modality = "possibility" if is_perfect else "permission"
    elif modal in WORDS.ability_modals and (is_perfect or verb.lemma in WORDS.copula):
        modality = "certainty" if is_negative else "possibility"
        if (
            is_negative
            and not is_perfect
            and modal in WORDS.present_ability_modal
            and _is_setting(subject)
        ):
            modality, modal = "obligation", "must"  # The name cannot be empty.
    elif modal in WORDS.past_ability_modal:
        doer = subject.lemma if subject and not is_negative and _is_of_now(verb) else ""
        if doer in WORDS.subjects_of_guesses:
            modality = "possibility"
        elif doer not in WORDS.subjects_of_suggestions:
            features["tense"] = "past"
    if modality:
        features["modality"] = modality
    if is_perfect and modality:
        del features["aspect"]
        features["tense" if modality in ("advice", "obligation") else "inner_tense"] = "past"
    if is_negative and modal not in WORDS.ability_modals:
        _negated_modality(features, modal)


def _is_of_now(verb: Node) -> bool:
    """*We could ask* speaks of now, unless something around it is past."""
    whole = verb.head if verb.head and verb.head.is_verb else verb
    is_past = any(node.tag == "VBD" for node in whole.walk())
    return not is_past and verb.dep in ("ROOT", "ccomp", "conj")


def _is_setting(subject: Node | None) -> bool:
    """What is said of a value or a name is a rule, where of a person or a tale it is a guess."""
    return subject is not None and (
        subject.pos == "literal" or subject.lemma in WORDS.nouns_of_settings
    )


def _negated_modality(features: dict[Feature, str], modal: str) -> None:
    modality = features.get("modality")
    if modality in ("obligation", "permission"):
        del features["polarity"]
        features["modality"] = (
            "prohibition" if modal in WORDS.prohibiting_modals else "needlessness"
        )
    elif modality in ("possibility", "certainty", "conjecture"):
        features["inner_polarity"] = features.pop("polarity")


def _verb_below(verb: Node, auxiliaries: set[str]) -> Node | None:
    """In *have to go* and *want to go*, the clause is about going."""
    marker = verb
    if verb.lemma in WORDS.copula and (about := verb.word(WORDS.modal_adjectives)):
        marker, auxiliaries = about, {"be"}
    needed, name, value = _BEFORE_INFINITIVE.get(marker.lower) or _BEFORE_INFINITIVE.get(
        marker.lemma, ("", "", "")
    )
    inner = marker.child("xcomp") or (verb.child("xcomp") if marker is not verb else None)
    if not name or inner is None or (needed and needed not in auxiliaries):
        return None
    to = inner.word(WORDS.infinitive_marker)
    if not (inner.is_verb and to and to.dep == "aux") or inner.child(*SUBJECTS):
        return None
    outer = verb.features
    if needed in WORDS.conditional_modal:
        outer.pop("modality", None)
        outer.pop("modal", None)
        outer["tense"] = "present"
        if outer.pop("inner_polarity", None):
            outer["polarity"] = "negative"
    is_passive = auxiliaries & WORDS.copula or ("voice" in outer and not verb.child(*SUBJECTS))
    blocked = "modality" in outer or (value == "habit" and is_passive)
    if blocked or any(thing.index > verb.index for thing in verb.all("dobj")):
        return None
    if marker.lower in WORDS.negative_modal_adjectives:
        outer["polarity"] = "negative"
    if marker is not verb:
        marker.dissolve("auxiliary")
    promote(inner, verb)
    verb.pos = "auxiliary"
    inner = absorb_auxiliaries(inner)
    own = inner.features
    own.pop("form", None)
    if "polarity" in own:
        own["inner_polarity"] = own.pop("polarity")
    if name == "tense" and outer["tense"] == "past":
        name, value = "modality", "intention"  # was going to
    own.update({key: said for key, said in outer.items() if key not in ("aspect", "voice")})
    own["inner_modality" if name == "modality" and name in own else cast(Feature, name)] = value
    if value == "obligation" and "polarity" in outer:
        _negated_modality(own, "have")
    for child in inner.all("nsubjpass", "nsubj"):
        child.dep = "nsubjpass" if "voice" in own else "nsubj"
    return inner
