"""Auxiliary verbs and modal words, which become features of the predicate before them."""

from yakugo.features import Feature
from yakugo.languages.mn import WORDS
from yakugo.languages.mn.analysis.words import Word

Features = dict[Feature, str]

_CONVERBS = "linking modal sequential"
_PARTICIPLES = "perfective habitual imperfective future"
_TABLE: list[tuple[str, frozenset[str], Features]] = [
    # the first verb's forms, the words after it, and what the two mean
    (f"{_CONVERBS} continuative", WORDS.copula, {"aspect": "progressive"}),  # уншиж байна
    ("linking", WORDS.potential_auxiliary, {"modality": "ability"}),
    ("linking", WORDS.inchoative, {"modality": "permission"}),
    ("linking sequential", WORDS.attemptive_auxiliary, {"aspect": "attemptive"}),
    ("linking sequential", WORDS.benefactive_auxiliary, {"benefit": "given"}),
    ("linking", WORDS.verbs_of_beginning, {"inner_modality": "beginning"}),
    ("linking", WORDS.verbs_of_finishing, {"inner_modality": "completion"}),
    ("linking sequential", WORDS.completive_auxiliary, {"aspect": "completive"}),
    ("linking modal", WORDS.self_benefactive_auxiliary, {}),
    (f"linking {_PARTICIPLES}", WORDS.modals_of_possibility, {"modality": "possibility"}),
    ("future", WORDS.modals_of_necessity, {"modality": "necessity"}),
    ("future", WORDS.modals_of_needlessness, {"modality": "needlessness"}),
    ("future", WORDS.modals_of_obligation, {"modality": "obligation"}),
    ("future", WORDS.modals_of_intention, {"modality": "intention"}),
    ("future", WORDS.modals_of_planning, {"modality": "plan"}),
    ("future", WORDS.modals_of_ability, {"modality": "ability"}),
    ("future", WORDS.modals_of_inability, {"modality": "ability", "polarity": "negative"}),
    ("future", WORDS.modals_of_desire, {"modality": "desire"}),
    ("future", WORDS.inchoative, {"inner_modality": "change"}),
    ("habitual", WORDS.inchoative, {"inner_modality": "change"}),
    ("future ins", WORDS.verbs_of_deciding, {"inner_modality": "decision"}),
    ("future dat", WORDS.inchoative, {"modality": "permission"}),
    ("future acc", WORDS.verbs_of_wanting, {"modality": "desire"}),
    ("perfective", WORDS.superessive, {"modality": "preference", "tense": "present"}),
    ("perfective", WORDS.experiential_marker, {"aspect": "experiential", "tense": "present"}),
    ("potential", WORDS.desiderative_auxiliaries, {"modality": "desire"}),
    (f"present {_PARTICIPLES}", WORDS.modals_of_appearance, {"modality": "appearance"}),
]
_CASE_WORDS = ("ins", "dat", "acc")
_MEANINGS = {
    (form, word): features
    for forms, words, features in _TABLE
    for form in ([forms] if forms.endswith(_CASE_WORDS) else forms.split())
    for word in words
}
_JUDGEMENTS = ("possibility", "appearance", "conjecture", "hearsay")


def absorbed(host: Word, word: Word, following: Word | None) -> bool:
    """Make a word part of the predicate before it, if it is an auxiliary there."""
    meaning = _meaning(host, word, following)
    if meaning is None:
        return False
    own = host.features
    is_judged = meaning.get("modality") in _JUDGEMENTS
    if "modality" in meaning and "modality" in own:
        own["inner_modality"] = own["modality"]
    if (
        "polarity" in own
        and ("modality" in meaning or "inner_modality" in meaning)
        and not is_judged
    ):
        own["inner_polarity"] = own.pop("polarity")
    if not host.form and host.case in ("com", "privative"):
        own["having"] = host.case
    was_past = own.get("tense") == "past"
    host.case, host.marker = word.case if word.form else "", ""
    if word.form and word.text not in WORDS.modals_of_conjecture:
        own.pop("form", None)
        host.take_form(word.form)
        host.is_own = word.is_own
        own |= {
            name: word.features[name] for name in ("polarity", "tense") if name in word.features
        }
    elif not host.form or host.group == "converb":
        host.take_form("habitual" if not host.form else "future")
    if is_judged and was_past:
        own["inner_tense"] = "past"
        own["tense"] = word.features.get("tense", "present")
    own |= meaning
    return True


def _meaning(host: Word, word: Word, following: Word | None) -> Features | None:
    is_last = following is None or word.pause or following.text in WORDS.clause_final_particles
    is_predicative = bool(host.form) or host.pos == "adjective" or host.case in ("com", "privative")
    if host.marker in WORDS.similative and word.lemma in WORDS.copula and host.form:
        return {"modality": "appearance"}
    if (
        host.marker in WORDS.quotative_converbs
        and word.lemma in WORDS.copula
        and host.form == "future"
    ):
        return {"inner_modality": "attempt", "aspect": "progressive"}
    if host.marker in WORDS.perfective_quotative and word.text in WORDS.assertive_particle:
        return {"modality": "desire" if host.form == "future" else "hearsay"}
    if host.marker:
        return None
    if word.text in WORDS.negative_copulas and host.case in ("", "com") and host.group != "converb":
        is_asked = host.form and following and following.text in WORDS.tag_question_particle
        return {} if is_asked else {"polarity": "negative"}
    is_free = host.is_bare or (not host.form and host.case in ("com", "privative"))
    if word.text in WORDS.copular_particles and is_free and _ends_predicate(host, word, following):
        return {}
    is_meant = "mood" in host.features or (
        host.form == "future" and word.text in WORDS.perfective_quotative
    )
    if (
        word.text in WORDS.hearsay_markers
        and is_last
        and is_free
        and is_predicative
        and not is_meant
    ):
        return {"modality": "hearsay"}
    if word.text in WORDS.modals_of_conjecture and is_free and is_last:
        return {"modality": "conjecture"}
    if word.lemma in WORDS.copula and is_free and is_predicative and host.group not in ("converb",):
        return _with_being(host, word, is_last)
    form = f"{host.form} {host.case}".strip()
    found = _MEANINGS.get((form, word.text), _MEANINGS.get((form, word.lemma)))
    return (
        found if word.form or word.text == word.lemma or word.case in ("com", "privative") else None
    )


def _ends_predicate(host: Word, word: Word, following: Word | None) -> bool:
    """Юм is also *thing*: идэх юм авах."""
    if host.group == "converb" or host.pos in ("determiner", "conjunction", "interjection"):
        return False
    after = following.text if following and not word.pause else ""
    return not after or after in WORDS.predicate_followers


def _with_being(host: Word, word: Word, is_last: bool) -> Features | None:
    if word.text in WORDS.copula and is_last:  # ирэх байх: will probably come
        return {"modality": "conjecture"}
    if host.pos != "verb":
        return {}
    if host.form == "potential":
        return {"modality": "desire"}
    if host.form == "perfective":
        return {"aspect": "progressive"} if word.form != "present" else {"tense": "past"}
    if host.form in ("habitual", "imperfective"):
        return {"aspect": "progressive"} if "aspect" not in host.features else {}
    return {} if host.group == "participle" or host.features.get("aspect") else None
