"""Whether a sentence states, asks or urges."""

from yakugo.frames import Frame
from yakugo.languages.zh import WORDS


def note_mood(root: Frame, ending: str) -> None:
    """Give an unsettled sentence its mood and its stop; `ending` is its last few characters."""
    features = root.features
    particles = set(features.get("_particles", ""))  # One character each.
    has_stop = any(stop in ending for stop in "。?.!")
    _note_embedded_questions(root)
    if particles & WORDS.suggestion_particle:
        _note_suggestion(root, "?" in ending)
    elif particles & WORDS.question_particles or "?" in ending:
        features.setdefault("mood", "question")
        if particles & WORDS.polar_question_particle:
            _note_indefinites(root)
        if _asks_a_favour(root):
            del features["modality"]
            features["mood"] = "polite_request"
    elif "mood" not in features and has_stop and _is_command(root, "!" in ending):
        features["mood"] = "imperative"
    if particles & WORDS.continuative_particle and "mood" not in features and root.pos == "verb":
        features.setdefault("aspect", "progressive")
    if "!" in ending:
        features["stop"] = "exclamation"
    elif not has_stop:
        features["stop"] = "none"


def _note_indefinites(root: Frame) -> None:
    """Under 吗, 什么 is *something*."""
    for case, phrase in root.cases:
        for word in phrase.walk() if case != "content" and not phrase.is_predicate else ():
            if word.word in WORDS.indefinite_interrogatives and word.features.pop("wh", ""):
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
    return root.pos == "verb" and root.word not in WORDS.stative_verbs and is_plain and is_open


def _note_suggestion(root: Frame, is_asked: bool) -> None:
    subject = _subject(root)
    if is_asked or not _is_action(root):
        root.features.setdefault("mood", "confirmation")
    elif subject in WORDS.second_person or any(
        f.word in WORDS.first_person_singular for c, f in root.cases if c != "agent"
    ):
        root.features.setdefault("mood", "request")
    else:
        root.features.setdefault("mood", "volitional")


def _asks_a_favour(root: Frame) -> bool:
    """你能帮我吗 asks for help, not about ability."""
    is_able = (
        root.features.get("_auxiliary") in WORDS.auxiliaries_of_request
        and "polarity" not in root.features
    )
    for_me = any(
        f.word in WORDS.first_person_singular for case, f in root.cases if case != "agent"
    ) or any(f.word in WORDS.request_softeners for _, f in root.cases)
    is_leave = (
        root.features.get("_auxiliary") in WORDS.permissive_auxiliary
        and _subject(root) in WORDS.second_person
    )
    return is_able and (is_leave or (_subject(root) in ("", *WORDS.second_person) and for_me))


def _is_command(root: Frame, is_exclaimed: bool) -> bool:
    is_graded = any(
        f.word in WORDS.exclamatory_adverbs for case, f in root.cases if case == "manner"
    )
    asks = any("wh" in frame.features for frame in root.walk())
    if not _is_action(root) or "polarity" in root.features or is_graded or asks:
        return False
    words = {filler.word for _, filler in root.cases}
    is_urged = bool(words & WORDS.urging_adverbs) or bool(words & WORDS.softeners)
    if subject := _subject(root):
        return subject in WORDS.second_person and is_urged
    is_disposal = any(
        filler.features.get("marker") in WORDS.disposal_coverb for _, filler in root.cases
    )
    to_me = any(
        f.word in WORDS.first_person_singular
        for case, f in root.cases
        if case in ("object", "recipient")
    )
    return (is_urged or is_disposal or to_me or is_exclaimed) and not root.filler("topic")


def _note_embedded_questions(root: Frame) -> None:
    for frame in root.walk():
        clause = frame.filler("content")
        if clause and frame.word in WORDS.verbs_of_wondering:
            if any(
                "wh" in inner.features or inner.word in WORDS.interrogative_complementiser
                for inner in clause.walk()
            ):
                clause.features["mood"] = "question"
        elif clause and clause.features.get("mood") == "question" and frame is root:
            root.features["mood"] = clause.features.pop("mood")
