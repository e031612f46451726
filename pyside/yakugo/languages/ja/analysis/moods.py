"""Features that an ending leaves open until its sentence is known."""

from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.bunsetsu import Bunsetsu
from yakugo.languages.ja.analysis.meanings import is_among, is_animate


def settle_features(phrase: Bunsetsu) -> None:
    """Decide a clause's voice and mood, and drop the notes that its endings left for this."""
    features = phrase.frame.features
    if features.pop("rareru", None) and _is_potential(phrase):
        del features["voice"]
        features["inner_modality" if "modality" in features else "modality"] = "ability"
    if phrase.frame.word in WORDS.negative_existentials and "polarity" not in features:
        phrase.frame.word, phrase.frame.pos = "ある", "verb"
        features |= {"kind": "godan", "normal": "有る"}
        features["inner_polarity" if "modality" in features else "polarity"] = "negative"
    features.pop("mono", None)
    features.pop("na", None)
    if features.pop("reason", None):
        features.setdefault("marker", "から")
    if phrase.head is None or phrase.ends_sentence or "quote" in features:
        _settle_mood(phrase)
    features.pop("no", None)


def _is_potential(phrase: Bunsetsu) -> bool:
    features = phrase.frame.features
    if features["voice"] != "passive" or "aspect" in features:
        return False
    if any(
        d.marker in WORDS.agentive_postposition
        or (d.marker in WORDS.dative and is_animate(d.frame) and "topic" not in d.frame.features)
        for d in phrase.dependents
    ):
        return False
    if features.get("polarity") == "negative":
        return True
    return features["tense"] == "present" and is_among(
        phrase.frame, WORDS.verbs_preferring_potential
    )


def _settle_mood(phrase: Bunsetsu) -> None:
    features = phrase.frame.features
    if (
        phrase.head is None
        and phrase.marker in WORDS.conjunctive_forms
        and phrase.frame.pos == "verb"
    ):  # 待って。
        if features.pop("marker") in WORDS.negative_conjunctive:
            features["polarity"] = "negative"
        features["mood"] = "request"
    if phrase.head is None and phrase.marker in WORDS.question_particle:
        del features["marker"]
        features.setdefault("mood", "question")
    if phrase.asks:
        features.setdefault("mood", "question")
    if features.get("mood") != "question" or features["tense"] != "present":
        return
    benefit, modality = features.get("benefit"), features.get("modality")
    inner = features.get("inner_modality")
    if benefit == "to_speaker" or (benefit == "received" and "ability" in (modality, inner)):
        for name in ("benefit", "modality", "inner_modality", "polarity"):  # 貸してくれませんか
            features.pop(name, None)
        if features.pop("inner_polarity", None):
            features["polarity"] = "negative"
        features["mood"] = "polite_request"
    elif features.get("polarity") and phrase.frame.pos == "verb" and _is_invitation(phrase):
        del features["polarity"]  # 踊りませんか
        features["mood"] = "invitation"


def _is_invitation(phrase: Bunsetsu) -> bool:
    features = phrase.frame.features
    if (
        features.keys() & {"modality", "voice", "no"}  # 来ないの？ is a true question
        or features.get("aspect", "attemptive") != "attemptive"
    ):
        return False
    if is_among(phrase.frame, WORDS.stative_verbs):
        return False
    return not any(
        "wh" in d.frame.features or d.marker in WORDS.nominative for d in phrase.dependents
    )
