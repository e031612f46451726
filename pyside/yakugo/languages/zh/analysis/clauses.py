"""Settling what a clause's words say only together: its copula, voice, tense and focus."""

from yakugo.frames import NOMINALS, Frame
from yakugo.languages.zh.analysis import vocabulary
from yakugo.languages.zh.analysis.vocabulary import listed
from yakugo.languages.zh.lexicon.separable import separable_verbs

_SURE_EVENTS = listed(
    "找到 看见 看到 听见 听到 收到 遇到 遇见 发现 得到 出生 忘记 忘 以为 注意到 决定"
)
_INTENSIFIERS = listed("太 可 最 真")
_JUDGEMENTS = listed("hearsay appearance possibility")
_UNIVERSAL = ("都", "也")


def settle(frame: Frame, case: str = "main") -> Frame:
    """Return a frame in its final shape, having changed it and those inside it."""
    if frame.word == "没有" or (frame.word == "没" and frame.pos == "verb"):
        frame.word, frame.features["polarity"] = "有", "negative"
    if frame.word == "是" and frame.pos == "verb":
        frame = _without_copula(frame)
    if frame.word in vocabulary.CAUSING_VERBS and frame.filler("content"):
        frame = _causative(frame)
    if frame.is_predicate:
        _merge_copied_verb(frame)
        _find_fronted_object(frame)
        _note_focus(frame)
        _read_auxiliary(frame)
        _note_tense(frame, case)
        if "_denied" in frame.features:
            inner = {"inner_modality": m} if (m := frame.features.get("modality")) else {}
            frame.features |= {**inner, "modality": "denial", "polarity": "negative"}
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
    if predicate.word == "的" and inner:
        inner.features.pop("gap", None)
        is_event = inner.pos == "verb" and inner.word not in vocabulary.STATIVE_VERBS
        if is_event and not inner.features.keys() & {"modality", "polarity", "_auxiliary"}:
            inner.features |= {"tense": "past", "explains": "yes"}
        predicate = inner
    elif (
        predicate.word == "的"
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
    if causee and causee.word in ("我们", "咱们") and not cause.filler("agent"):  # 让我们走吧
        _take(cause, causee)
        return _hand_over(cause, event)
    if event.word in ("感到", "觉得") and (feeling := event.filler("content")):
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
    if not topic or not lacks_object or frame.word in vocabulary.INTRANSITIVE_VERBS:
        return
    is_person = {noun: noun.features.get("_sort") == "person" for noun in (topic, agent) if noun}
    if agent and is_person[topic] and (not is_person[agent] or "wh" in agent.features):
        roles = {topic: "agent", agent: "object"}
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
        if phrase.word == "任何人" or any(word.word == "任何" for _, word in phrase.cases):
            phrase.features["focus"] = "any"
    adverbs = [f for case, f in frame.cases if case == "manner" and f.word in _UNIVERSAL]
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
    if auxiliary == "该" and ("_changed" in features or features["tense"] == "past"):
        features |= {"modality": "obligation", "due": "yes", "tense": "present"}
        features.pop("_changed", None)
    elif auxiliary == "会":
        is_skill = frame.word in vocabulary.SKILLS and not frame.filler("time")
        features |= {"modality": "ability"} if is_skill else {"tense": "future"}
    elif auxiliary == "要" and "modality" not in features:
        is_asked = features.get("mood") == "question" or any(
            "wh" in f.features for f in frame.walk()
        )
        if frame.pos == "adjective" and frame.filler("standard"):
            return  # 比他还要高
        if "刚" in _adverbs(frame):
            features["inner_modality"] = "attempt"
        elif "_changed" in features or features["tense"] == "past":
            features.pop("_changed", None)
            features |= {"tense": "present", "aspect": "imminent"}
        elif _adverbs(frame) & {"一定", "必须"} or (
            subject in ("", *vocabulary.LISTENERS) and not is_asked
        ):
            features["modality"] = "obligation"
        elif subject in ("我", *vocabulary.LISTENERS) and not frame.filler("time"):
            features["modality"] = "desire"
        elif "都" in _adverbs(frame) or "先" in _adverbs(frame):
            features["modality"] = "obligation"
    elif auxiliary == "能" and subject == "我" and features.get("mood") == "question":
        if not any("wh" in inner.features for inner in frame.walk()) and "polarity" not in features:
            features["modality"] = "permission"
    elif auxiliary == "可以" and "inner_modality" not in features:
        is_asked = features.get("mood") == "question"
        if any("wh" in inner.features for inner in frame.walk()):
            return
        if subject in ("", "我", "我们") if is_asked else subject in vocabulary.LISTENERS:
            features["modality"] = "permission"


def _note_tense(frame: Frame, case: str) -> None:
    features, adverbs = frame.features, _adverbs(frame)
    times = {w.word for name, f in frame.cases if name == "time" for w in f.walk()} | adverbs
    is_event = frame.pos == "verb" and frame.word not in vocabulary.STATIVE_VERBS
    has_le = features.pop("_changed", None) or features["tense"] == "past"
    is_undone = features.pop("_undone", None)
    is_ahead = bool(times & vocabulary.FUTURE_TIMES - {"马上"}) or features["tense"] == "future"
    is_urged = features.get("mood") in ("imperative", "request", "volitional")
    is_stated = features.get("modality", "hearsay") in _JUDGEMENTS
    is_plain = (is_stated and "polarity" not in features) or bool(is_undone)
    is_dated = bool(times & vocabulary.PAST_TIMES) or any(
        f.features.get("marker", "").endswith("前") and f.pos == "number" for _, f in frame.cases
    )
    if features["tense"] == "past" and "explains" not in features:
        features["tense"] = "present"
    if is_urged or (is_ahead and not is_dated):
        return
    if "快" in adverbs and has_le and is_event:
        features["aspect"] = "imminent"
        frame.cases = [filled for filled in frame.cases if filled[1].word != "快"]
    elif is_undone and has_le and is_event:  # 好久没见了
        features.setdefault("aspect", "perfect")
    elif is_undone and adverbs & {"还", "从来"}:
        features.setdefault("aspect", "perfect" if "还" in adverbs else "experiential")
    elif (
        features.get("aspect") == "experiential"
        and (case == "circumstance" or "已经" in adverbs)
        and not is_undone
    ):
        del features["aspect"]  # 吃过饭以后 has only finished.
        features["tense"] = "past"
    elif features.get("aspect") in ("experiential", "imminent"):
        return
    elif has_le and not is_event and frame.pos != "verb":
        if frame.pos == "adjective" and not adverbs & _INTENSIFIERS and is_plain:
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
        if is_done or frame.word in _SURE_EVENTS or adverbs & vocabulary.PAST_ADVERBS:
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
