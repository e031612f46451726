"""Whether a sentence states, asks or urges."""

from yakugo.frames import Frame
from yakugo.languages.zh.analysis import vocabulary

_URGING_ADVERBS = vocabulary.listed("快 快点 赶快 千万 好好")
_WONDERING = vocabulary.listed(
    "问 知道 告诉 明白 记得 忘 忘记 清楚 理解 懂 决定 考虑 解释 确定 了解 教 看 猜"
)


def note_mood(root: Frame, ending: str) -> None:
    """Give an unsettled sentence its mood and its stop; `ending` is its last few characters."""
    features = root.features
    particles = features.get("_particles", "")
    has_stop = any(stop in ending for stop in "。?.!")
    _note_embedded_questions(root)
    if "吧" in particles:
        _note_suggestion(root, "?" in ending)
    elif any(asks in particles for asks in "吗么没") or "?" in ending:
        features.setdefault("mood", "question")
        if "吗" in particles:
            _note_indefinites(root)
        if _asks_a_favour(root):
            del features["modality"]
            features["mood"] = "polite_request"
    elif "mood" not in features and has_stop and _is_command(root, "!" in ending):
        features["mood"] = "imperative"
    if "呢" in particles and "mood" not in features and root.pos == "verb":
        features.setdefault("aspect", "progressive")
    if "!" in ending:
        features["stop"] = "exclamation"
    elif not has_stop:
        features["stop"] = "none"


def _note_indefinites(root: Frame) -> None:
    """Under 吗, 什么 is *something*."""
    for case, phrase in root.cases:
        for word in phrase.walk() if case != "content" and not phrase.is_predicate else ():
            if word.word in ("什么", "谁", "哪里", "哪儿") and word.features.pop("wh", ""):
                word.features["some"] = "yes"


def _subject(root: Frame) -> str:
    agent = root.filler("agent")
    earlier = root.filler("circumstance")
    if not agent and earlier and earlier.features.get("marker") in ("serial", "pause"):
        return _subject(earlier)
    return agent.word if agent else ""


def _is_action(root: Frame) -> bool:
    features = root.features
    is_plain = not features.keys() & {"modality", "_auxiliary", "aspect", "_undone", "voice"}
    is_open = features.get("tense") == "present" and "_changed" not in features
    return root.pos == "verb" and root.word not in vocabulary.STATIVE_VERBS and is_plain and is_open


def _note_suggestion(root: Frame, is_asked: bool) -> None:
    subject = _subject(root)
    if is_asked or not _is_action(root):
        root.features.setdefault("mood", "confirmation")
    elif subject in vocabulary.LISTENERS or any(
        f.word == "我" for c, f in root.cases if c != "agent"
    ):
        root.features.setdefault("mood", "request")
    else:
        root.features.setdefault("mood", "volitional")


def _asks_a_favour(root: Frame) -> bool:
    """你能帮我吗 asks for help, not about ability."""
    is_able = root.features.get("_auxiliary") in ("能", "可以") and "polarity" not in root.features
    for_me = any(f.word == "我" for case, f in root.cases if case != "agent") or any(
        f.word in ("一下", "一点", "点", "再") for _, f in root.cases
    )
    is_leave = root.features.get("_auxiliary") == "可以" and _subject(root) in vocabulary.LISTENERS
    return is_able and (is_leave or (_subject(root) in ("", *vocabulary.LISTENERS) and for_me))


def _is_command(root: Frame, is_exclaimed: bool) -> bool:
    is_graded = any(
        f.word in ("好", "真", "太", "很") for case, f in root.cases if case == "manner"
    )
    asks = any("wh" in frame.features for frame in root.walk())
    if not _is_action(root) or "polarity" in root.features or is_graded or asks:
        return False
    words = {filler.word for _, filler in root.cases}
    is_urged = bool(words & _URGING_ADVERBS) or bool(words & {"一下", "一点", "点"})
    if subject := _subject(root):
        return subject in vocabulary.LISTENERS and is_urged
    is_disposal = any(filler.features.get("marker") == "把" for _, filler in root.cases)
    to_me = any(f.word == "我" for case, f in root.cases if case in ("object", "recipient"))
    return (is_urged or is_disposal or to_me or is_exclaimed) and not root.filler("topic")


def _note_embedded_questions(root: Frame) -> None:
    for frame in root.walk():
        clause = frame.filler("content")
        if clause and frame.word in _WONDERING:
            if any("wh" in inner.features or inner.word == "是否" for inner in clause.walk()):
                clause.features["mood"] = "question"
        elif clause and clause.features.get("mood") == "question" and frame is root:
            root.features["mood"] = clause.features.pop("mood")
