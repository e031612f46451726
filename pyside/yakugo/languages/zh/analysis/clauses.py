"""Settling what a clause's words say only together: its copula, voice, tense and focus."""

from yakugo.features import Case
from yakugo.frames import NOMINALS, Frame
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.lexicon.separable import separable_verbs

_JUDGEMENTS = ("hearsay", "appearance", "possibility")


def settle(frame: Frame, case: Case = "main") -> Frame:
    """Return a frame in its final shape, having changed it and those inside it."""
    if frame.word in WORDS.negative_existential or (
        frame.word in WORDS.perfective_negator and frame.pos == "verb"
    ):
        frame.word, frame.features["polarity"] = "有", "negative"
    if frame.word in WORDS.copula and frame.pos == "verb":
        frame = _without_copula(frame)
    if frame.word in WORDS.causative_verbs and frame.filler("content"):
        frame = _causative(frame)
    if frame.is_predicate:
        _merge_copied_verb(frame)
        _find_fronted_object(frame)
        _note_focus(frame)
        _read_auxiliary(frame)
        _note_tense(frame, case)
        if "_denied" in frame.features:
            if modality := frame.features.get("modality"):
                frame.features["inner_modality"] = modality
            frame.features |= {"modality": "denial", "polarity": "negative"}
    if frame.pos == "verb" and frame.word in separable_verbs():
        frame.features.setdefault("separable", frame.word)
    settled = [(name, settle(filler, name)) for name, filler in frame.cases]
    frame.cases = sorted(settled, key=lambda filled: filled[1].start)
    if case == "relative":
        _note_gap(frame)
    return frame


def _take(frame: Frame, filler: Frame) -> None:
    frame.cases = [filled for filled in frame.cases if filled[1] is not filler]


def _adverbs(frame: Frame) -> set[str]:
    return {filler.word for case, filler in frame.cases if case == "manner"}


def _hand_over(outer: Frame, inner: Frame) -> Frame:
    """Put a filler in the place of a head that only said something about it."""
    inner.features.pop("marker", None)
    inner.features |= {
        name: value
        for name, value in outer.features.items()
        if name != "tense" or value != "present" or "tense" not in inner.features
    }
    has_subject = inner.filler("agent") is not None
    inner.cases += [("topic" if c == "agent" and has_subject else c, f) for c, f in outer.cases]
    return inner


def _without_copula(copula: Frame) -> Frame:
    """他是老师 has the predicate 老师, and 他是昨天来的 has 来."""
    predicate = copula.filler("object") or copula.filler("content")
    if not predicate:
        return copula
    _take(copula, predicate)
    inner = predicate.filler("relative") or predicate.filler("attribute")
    if predicate.word in WORDS.attributive_particle and inner:
        inner.features.pop("gap", None)
        is_event = inner.pos == "verb" and inner.word not in WORDS.stative_verbs
        if is_event and not inner.features.keys() & {"modality", "polarity", "_auxiliary"}:
            inner.features |= {"tense": "past", "explains": "yes"}
        predicate = inner
    elif (
        predicate.word in WORDS.attributive_particle
        and (sort := predicate.filler("owner"))
        and not sort.features.get("_sort")
    ):
        predicate = sort if sort.pos == "noun" else predicate  # 是蓝色的
    elif "marker" in predicate.features and predicate.is_predicate:  # 是因为下雨
        predicate.features["because"] = "yes"
    return _hand_over(copula, predicate)


def _causative(cause: Frame) -> Frame:
    """我让他去 is 去, with 他 as its recipient."""
    event = cause.filler("content")
    assert event
    _take(cause, event)
    causee = cause.filler("recipient")
    # 让我们走吧
    if causee and causee.word in WORDS.first_person_plural and not cause.filler("agent"):
        _take(cause, causee)
        return _hand_over(cause, event)
    if event.word in WORDS.verbs_of_feeling and (feeling := event.filler("content")):
        event = feeling
    event.features["voice"] = "causative"
    return _hand_over(cause, event)


def _merge_copied_verb(frame: Frame) -> None:
    """游泳游得很快 and 说汉语说得很好 say their verb twice."""
    for case, first in frame.cases:
        is_copy = first.pos == "verb" and frame.pos == "verb" and first.word[0] == frame.word[0]
        has_complement = any(f.start > frame.start for _, f in frame.cases)
        is_plain = (
            first.features.get("marker", "serial") == "serial" and "polarity" not in first.features
        )
        if case in ("circumstance", "agent") and is_copy and has_complement and is_plain:
            if first.word.startswith(frame.word) and not frame.filler("object"):
                _take(frame, first)
                frame.word, frame.start = first.word, first.start
                frame.cases += first.cases
                return


def _find_fronted_object(frame: Frame) -> None:
    """In 这本书我看过 and 我什么都不吃, one of two nouns before the verb is its object."""
    topic, agent = frame.filler("topic"), frame.filler("agent")
    lacks_object = frame.pos == "verb" and not (frame.filler("object") or frame.filler("content"))
    if not topic or not lacks_object or frame.word in WORDS.intransitive_verbs:
        return
    is_person = {noun: noun.features.get("_sort") == "person" for noun in (topic, agent) if noun}
    if agent and is_person[topic] and (not is_person[agent] or "wh" in agent.features):
        roles: dict[Frame, Case] = {topic: "agent", agent: "object"}
    elif agent or not is_person[topic]:
        roles = {topic: "object"}
        if "focus" not in topic.features and "wh" not in topic.features:
            topic.features["fronted"] = "yes"
    else:
        roles = {topic: "agent"}
    frame.cases = [(roles.get(filler, case), filler) for case, filler in frame.cases]


def _note_focus(frame: Frame) -> None:
    """什么都 and 一个也 before a verb ask nothing: they mean *any* and *even one*."""
    for _, phrase in frame.cases:
        if phrase.word in WORDS.free_choice_pronoun or any(
            word.word in WORDS.free_choice_determiner for _, word in phrase.cases
        ):
            phrase.features["focus"] = "any"
    adverbs = [
        f for case, f in frame.cases if case == "manner" and f.word in WORDS.universal_adverbs
    ]
    for adverb in adverbs[:1]:
        before = [f for _, f in frame.cases if f.start < adverb.start and not f.is_predicate]
        for phrase in reversed(before):
            words = [phrase, *(filler for _, filler in phrase.cases if not filler.is_predicate)]
            asking = [word for word in words if "wh" in word.features]
            is_least = "polarity" in frame.features and any(w.word == "1" for w in words)
            if asking or is_least or "focus" in phrase.features:
                for word in asking:
                    del word.features["wh"]
                phrase.features.setdefault("focus", "any" if asking else "连")
                _take(frame, adverb)
                return


def _read_auxiliary(frame: Frame) -> None:
    """要, 会 and 可以 mean what their subject and their verb let them."""
    features = frame.features
    auxiliary = features.pop("_auxiliary", "")
    agent = frame.filler("agent")
    subject = agent.word if agent else ""
    if auxiliary in WORDS.deontic_auxiliary and (
        "_changed" in features or features["tense"] == "past"
    ):
        features |= {"modality": "obligation", "due": "yes", "tense": "present"}
        features.pop("_changed", None)
    elif auxiliary in WORDS.predictive_auxiliary:
        is_skill = frame.word in WORDS.verbs_of_skill and not frame.filler("time")
        features |= {"modality": "ability"} if is_skill else {"tense": "future"}
    elif auxiliary in WORDS.volitive_auxiliary and "modality" not in features:
        is_asked = features.get("mood") == "question" or any(
            "wh" in f.features for f in frame.walk()
        )
        if frame.pos == "adjective" and frame.filler("standard"):
            return  # 比他还要高
        if _adverbs(frame) & WORDS.recent_past_adverb:
            features["inner_modality"] = "attempt"
        elif "_changed" in features or features["tense"] == "past":
            features.pop("_changed", None)
            features |= {"tense": "present", "aspect": "imminent"}
        elif _adverbs(frame) & WORDS.adverbs_of_necessity or (
            subject in ("", *WORDS.second_person) and not is_asked
        ):
            features["modality"] = "obligation"
        elif subject in WORDS.interlocutors and not frame.filler("time"):
            features["modality"] = "desire"
        elif _adverbs(frame) & WORDS.adverbs_of_routine:
            features["modality"] = "obligation"
    elif (
        auxiliary in WORDS.potential_auxiliary
        and subject in WORDS.first_person_singular
        and features.get("mood") == "question"
    ):
        if not any("wh" in inner.features for inner in frame.walk()) and "polarity" not in features:
            features["modality"] = "permission"
    elif auxiliary in WORDS.permissive_auxiliary and "inner_modality" not in features:
        is_asked = features.get("mood") == "question"
        if any("wh" in inner.features for inner in frame.walk()):
            return
        if subject in ("", *WORDS.askers_of_leave) if is_asked else subject in WORDS.second_person:
            features["modality"] = "permission"


def _note_tense(frame: Frame, case: Case) -> None:
    features, adverbs = frame.features, _adverbs(frame)
    times = {w.word for name, f in frame.cases if name == "time" for w in f.walk()} | adverbs
    is_event = frame.pos == "verb" and frame.word not in WORDS.stative_verbs
    has_le = features.pop("_changed", None) or features["tense"] == "past"
    is_undone = features.pop("_undone", None)
    is_ahead = bool(times & WORDS.future_times) or features["tense"] == "future"
    is_urged = features.get("mood") in ("imperative", "request", "volitional")
    is_stated = features.get("modality", "hearsay") in _JUDGEMENTS
    is_plain = (is_stated and "polarity" not in features) or bool(is_undone)
    is_dated = bool(times & WORDS.past_times) or any(
        f.features.get("marker", "")[-1:] in WORDS.anterior_localiser and f.pos == "number"
        for _, f in frame.cases
    )
    if features["tense"] == "past" and "explains" not in features:
        features["tense"] = "present"
    if is_urged or (is_ahead and not is_dated):
        return
    if adverbs & WORDS.imminent_adverb and has_le and is_event:
        features["aspect"] = "imminent"
        frame.cases = [
            filled for filled in frame.cases if filled[1].word not in WORDS.imminent_adverb
        ]
    elif is_undone and has_le and is_event:  # 好久没见了
        features.setdefault("aspect", "perfect")
    elif is_undone and adverbs & WORDS.negative_perfect_adverbs:
        features.setdefault(
            "aspect", "perfect" if adverbs & WORDS.continuative_adverb else "experiential"
        )
    elif (
        features.get("aspect") == "experiential"
        and (case == "circumstance" or adverbs & WORDS.perfect_adverb)
        and not is_undone
    ):
        del features["aspect"]  # 吃过饭以后 has only finished.
        features["tense"] = "past"
    elif features.get("aspect") in ("experiential", "imminent"):
        return
    elif has_le and not is_event and frame.pos != "verb":
        if frame.pos == "adjective" and not adverbs & WORDS.intensifiers and is_plain:
            features["change"] = "yes"
        elif is_dated:
            features["tense"] = "past"
    elif has_le and not is_plain:
        features |= {"tense": "past"} if is_dated else {"change": "yes"}
    elif has_le or is_dated or (is_undone and is_event):
        features["inner_tense" if features.get("modality") == "appearance" else "tense"] = "past"
    elif is_event and is_plain and "aspect" not in features and case != "purpose":
        is_done = ("result" in features and case != "main") or (
            "voice" in features and features["voice"] == "passive"
        )
        if is_done or frame.word in WORDS.achievement_verbs or adverbs & WORDS.past_adverbs:
            features["tense"] = "past"


def _note_gap(clause: Frame) -> None:
    if not clause.filler("agent"):
        clause.features["gap"] = "agent"
    elif clause.pos == "verb" and not clause.filler("object"):
        clause.features["gap"] = "object"


def without_notes(root: Frame) -> None:
    """Drop the features that only building needed."""
    for frame in root.walk():
        frame.features = {name: value for name, value in frame.features.items() if name[0] != "_"}
        if frame.pos not in NOMINALS:
            frame.features.pop("entity", None)
