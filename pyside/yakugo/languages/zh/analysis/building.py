"""Building a frame from a parse: what each rule does with the frames of its two sides."""

from typing import cast

from yakugo.features import Case, Feature
from yakugo.frames import NOMINALS, Frame
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis.chart import Item

_PARTS_OF_SPEECH = {"PN": "pronoun", "D": "determiner", "V": "verb", "A": "adjective"}
_PARTS_OF_SPEECH |= {"ADV": "adverb", "DEG": "adverb", "INTJ": "interjection"}
_PARTS_OF_SPEECH |= dict.fromkeys(("N", "T", "Q", "LOC"), "noun")
_PARTS_OF_SPEECH |= dict.fromkeys(("CONN", "CS", "CC"), "conjunction")
_COVERB_CASES = cast(dict[str, Case], WORDS.by_word("coverb_cases"))
_CASES_AFTER_VERB = cast(dict[str, Case], WORDS.by_word("postverbal_coverbs"))
_AUXILIARY_FEATURES = {word: key.split(":") for word, key in WORDS.by_word("auxiliaries").items()}
_NEGATIVE_ADVERBS = WORDS.by_word("fused_negators")


def frame_of(item: Item) -> Frame:
    """Return the frame of a parse. Features that start with `_` are notes for clauses.py."""
    if item.rule and item.left and item.right:
        return item.rule.build(frame_of(item.left), frame_of(item.right))
    word = item.word
    pos = _PARTS_OF_SPEECH.get(item.category, "particle")
    features = dict(word.features)
    if word.pos and pos == "noun":
        pos = word.pos
    elif pos == "adverb" and word.lemma == "1":
        return Frame("一", pos, {}, [], word.start, word.end)
    if word.sort and pos in NOMINALS:
        features["_sort"] = word.sort
    if item.category == "Q":
        features["_amount"] = "yes"
    if word.lemma in WORDS.question_words or word.lemma[:1] in WORDS.interrogative_numeral:
        features["wh"] = "yes"
    if pos == "verb":
        features.setdefault("tense", "present")
    return Frame(word.lemma, pos, features, list(word.cases), word.start, word.end)


def fill(head: Frame, case: Case, filler: Frame) -> Frame:
    head.cases.append((case, filler))
    return head


def _make_recipient(verb: Frame) -> None:
    """What was taken for the object is the first of two."""
    verb.cases = [("recipient" if case == "object" else case, other) for case, other in verb.cases]


def as_nominal(frame: Frame) -> Frame:
    """Return 这个 as a pronoun, and 我的 or 他写的 under a noun 的 of its own."""
    if "_linked" in frame.features:
        return modifier(frame, Frame("的", "noun", {}, [], frame.end, frame.end))
    if frame.pos == "determiner":
        frame.pos = "pronoun"
    return frame


def as_predicate(frame: Frame) -> Frame:
    frame.features.setdefault("tense", "present")
    return frame


def compound(left: Frame, right: Frame) -> Frame:
    if right.features.get("_sort") == "person" and left.features.get("_sort") == "person":
        return fill(right, "apposition" if right.pos == "name" else "owner", left)
    return fill(right, "compound", left)


def attribute(left: Frame, right: Frame) -> Frame:
    return fill(right, "attribute", left)


def owner(left: Frame, right: Frame) -> Frame:
    left.features["marker"] = "的"
    return fill(right, "owner", left)


def quantity(left: Frame, right: Frame) -> Frame:
    is_amount = "_amount" in left.features
    return fill(right, "quantity", left) if is_amount else fill(left, "quantity", right)


def determiner(left: Frame, right: Frame) -> Frame:
    if right.word in WORDS.time_nouns:
        right.features["_sort"] = "time"
    return fill(right, "determiner", left)


def linked(left: Frame, _: Frame) -> Frame:
    left.features["_linked"] = "yes"
    return left


def modifier(left: Frame, right: Frame) -> Frame:
    del left.features["_linked"]
    if left.pos == "determiner":
        return fill(right, "determiner", left)
    if left.pos not in NOMINALS:
        is_plain = not left.is_predicate and all(case == "manner" for case, _ in left.cases)
        return (
            fill(right, "attribute", left)
            if is_plain
            else fill(right, "relative", as_predicate(left))
        )
    left.features.setdefault("marker", "的")
    return fill(right, "owner", left)


def marked(left: Frame, right: Frame) -> Frame:
    right = right if left.word in WORDS.complement_particle else as_nominal(right)
    right.features["marker"] = left.word + right.features.get("marker", "")
    return right


def unmarked(left: Frame, _: Frame) -> Frame:
    left.features["_manner"] = "yes"
    return left


def conjunct(left: Frame, right: Frame) -> Frame:
    return fill(as_nominal(left), "conjunct", right)


def localised(left: Frame, right: Frame) -> Frame:
    """The marker of 桌子上 is `…上`, and with its coverb `在…上`."""
    is_clause = left.pos not in NOMINALS
    if right.word in WORDS.conditional_localiser and "marker" in left.features:
        return left
    left.features["marker"] = f"…{right.word}"
    is_timely = right.word in WORDS.temporal_localisers - WORDS.neutral_localisers
    if is_timely or left.features.get("_sort") in ("duration", "age"):
        left.features["_sort"] = "time"
    elif left.features.get("_sort") != "time":
        left.features["_sort"] = "place"
    return as_predicate(left) if is_clause else left


def subordinated(left: Frame, right: Frame) -> Frame:
    """A conjunction marks the first of the clauses that it stands before."""
    clause = right
    while "_answers" in clause.features and (earlier := clause.filler("circumstance")):
        clause = earlier
    if left.pos == "conjunction" or left.word in WORDS.subordinating_coverbs:
        clause.features["marker"] = left.word
    return as_predicate(right)


def _case_of_phrase(phrase: Frame) -> Case:
    coverb = phrase.features.get("marker", "").partition("…")[0]
    if (
        phrase.features.get("_sort") in ("time", "duration")
        and coverb not in WORDS.atemporal_coverbs
    ):
        return "time"
    return _COVERB_CASES.get(coverb, "oblique" if coverb else "place")


def adverbial(left: Frame, right: Frame) -> Frame:
    if right.pos != "adjective" or left.pos != "adverb":
        as_predicate(right)
    if left.features.pop("_manner", None) or left.pos == "adverb":
        return fill(right, "manner", left)
    if left.pos in ("conjunction", "interjection"):
        return fill(right, "connective" if left.pos == "conjunction" else "interjection", left)
    marker = left.features.get("marker", "")
    if left.pos not in NOMINALS and left.pos != "literal":
        if not marker:
            return fill(right, "manner", left)
        case = _COVERB_CASES.get(marker, "circumstance")
        return fill(
            right, case if case in ("purpose", "standard") else "circumstance", as_predicate(left)
        )
    if marker in WORDS.focus_coverb:
        left.features["focus"] = left.features.pop("marker")
        return fill(right, "topic", left)
    if marker in WORDS.negative_existential:
        right.features["polarity"] = "negative"
    is_count = not marker and left.features.get("_sort") not in ("time", "duration", "place")
    return fill(right, "manner" if is_count else _case_of_phrase(left), left)


def follower(left: Frame, right: Frame) -> Frame:
    """Attach a noun after its verb or adjective."""
    right = as_nominal(right)
    features, sort = right.features, right.features.get("_sort", "")
    result = left.features.get("result", "")
    if result in _CASES_AFTER_VERB and _is_led_in(left, result, right):
        features["marker"] = "~" + left.features.pop("result") + features.get("marker", "")
        return fill(left, "time" if sort == "time" else _CASES_AFTER_VERB[result], right)
    if left.pos == "adjective" or (
        sort == "times" or (sort == "duration" and left.word not in WORDS.verbs_of_spending)
    ):
        return fill(left, "time" if sort == "duration" else "manner", right)
    if left.word in WORDS.locative_verb:
        features["marker"] = "~在" + features.get("marker", "")
        return fill(left, "place", right)
    counted = right.filler("quantity") or right.filler("owner")
    if (
        counted
        and counted.features.get("_sort") in ("duration", "times")
        and left.word not in WORDS.verbs_of_amount
    ):
        right.cases = [filled for filled in right.cases if filled[1] is not counted]
        counted.features.pop("marker", None)  # 学了两年的汉语
        follower(left, counted)
    _make_recipient(left)
    return fill(left, "object", right)


def _is_led_in(verb: Frame, coverb: str, noun: Frame) -> bool:
    """到 leads to a place in 走到车站, and only says that the verb succeeds in 买到票."""
    if coverb not in WORDS.goal_coverb:
        return coverb not in WORDS.return_coverb or noun.features.get("_sort") == "place"
    return noun.features.get("_sort") in ("place", "time") or verb.word in WORDS.verbs_of_motion


def content(left: Frame, right: Frame) -> Frame:
    is_state = left.word in WORDS.semi_copulas and right.pos == "adjective"
    if left.word in WORDS.verbs_of_telling:
        _make_recipient(left)
    return (
        fill(left, "complement", right) if is_state else fill(left, "content", as_predicate(right))
    )


def pivot(left: Frame, right: Frame) -> Frame:
    if left.word not in WORDS.all_existentials:
        _make_recipient(left)
        return fill(left, "content", as_predicate(right))
    thing = left.filler("object")  # 有时间看书: time to read
    fill(thing or left, "relative", as_predicate(right))
    return left


def degree(left: Frame, right: Frame) -> Frame:
    if right.pos == "adjective" and not right.filler("agent"):
        right.features.pop("marker")
        return fill(left, "manner", right)
    right.features["marker"] = "~得"
    return fill(left, "circumstance", as_predicate(right))


def changed(left: Frame, _: Frame) -> Frame:
    left.features["_changed"] = "yes"
    return as_predicate(left)


def negated(left: Frame, right: Frame) -> Frame:
    features = as_predicate(right).features
    if features.get("polarity") == "negative":
        features["inner_polarity"] = "negative"
    features["polarity"] = "negative"
    if left.word in WORDS.prohibitives:
        features["mood"] = "imperative"
    elif left.word in WORDS.past_negators:
        features["_undone"] = "yes"
    if adverb := _NEGATIVE_ADVERBS.get(left.word):
        fill(right, "manner", Frame(adverb, "adverb", {}, [], left.start, left.end))
    return right


def denied(_: Frame, right: Frame) -> Frame:
    """Deny a whole statement rather than its predicate."""
    right.features["_denied"] = "yes"
    return right


def modal(left: Frame, right: Frame) -> Frame:
    features = as_predicate(right).features
    if "mood" in left.features:
        features["mood"] = left.features["mood"]
    if left.word in WORDS.interrogative_auxiliaries:
        left.word, features["mood"] = "能", "question"
    if left.word in WORDS.copula:
        return right
    name, value = _AUXILIARY_FEATURES.get(left.word, ("_auxiliary", left.word))
    if name == "modality":
        if features.get("modality", value) != value:
            features["inner_modality"] = features["modality"]
        if features.pop("polarity", None):
            features["inner_polarity"] = "negative"
        if left.word in WORDS.negative_auxiliaries:
            features["polarity"] = "negative"
        features["_auxiliary"] = left.word
    features[cast(Feature, name)] = value
    return right


def disposed(left: Frame, right: Frame) -> Frame:
    _make_recipient(right)
    return fill(right, "object", left)


def passive(left: Frame, right: Frame) -> Frame:
    right.features["voice"] = "passive"
    return right if left.pos == "particle" else fill(right, "agent", left)


def serial(left: Frame, right: Frame) -> Frame:
    as_predicate(right)
    if (
        right.word in WORDS.dative_verb
        and (receiver := right.filler("object"))
        and len(right.cases) == 1
    ):
        receiver.features["marker"] = "给"  # 写信给他
        return fill(left, "recipient", receiver)
    if right.word in WORDS.deictic_verbs and not right.cases and left.features.get("result"):
        left.features["result"] += right.word  # 走进教室来
        return left
    answers = any(f.word in WORDS.correlatives for case, f in right.cases if case == "manner")
    if left.word in WORDS.verbs_of_going and not answers and left.features["tense"] == "present":
        left.features["tense"], right.features["tense"] = right.features["tense"], "present"
        right.features["marker"] = "purpose"
        if "_changed" in right.features:
            left.features["_changed"] = right.features.pop("_changed")
        return fill(left, "purpose", right)
    left.features.setdefault("marker", "serial")
    if answers:
        right.features["_answers"] = "yes"
    return fill(right, "circumstance", left)


def subject(left: Frame, right: Frame) -> Frame:
    left, right = as_nominal(left), as_predicate(right)
    if left.features.get("marker", "").startswith("…") and right.word not in WORDS.copula:
        return fill(right, _case_of_phrase(left), left)
    if right.features.get("voice") == "passive":
        return fill(right, "topic" if right.filler("object") else "object", left)
    return fill(right, "topic" if right.filler("agent") else "agent", left)


def measured(left: Frame, right: Frame) -> Frame:
    return fill(as_predicate(right), "agent", left)


def topic(left: Frame, right: Frame) -> Frame:
    return fill(right, "topic", as_nominal(left))


def joined(left: Frame, right: Frame) -> Frame:
    as_predicate(left).features.setdefault("marker", "pause")
    right.features["_answers"] = "yes"
    return fill(as_predicate(right), "circumstance", left)
