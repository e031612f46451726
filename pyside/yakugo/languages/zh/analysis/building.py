"""Building a frame from a parse: what each rule does with the frames of its two sides."""

from yakugo.frames import NOMINALS, Frame
from yakugo.languages.zh.analysis import vocabulary
from yakugo.languages.zh.analysis.chart import Item
from yakugo.languages.zh.analysis.vocabulary import by_value, listed

_PARTS_OF_SPEECH = by_value("""
    noun:N,T,Q,LOC pronoun:PN determiner:D verb:V adjective:A adverb:ADV,DEG
    conjunction:CONN,CS,CC interjection:INTJ
""")
_COVERB_CASES = by_value("""
    place:在,于,沿着 source:从,自,自从,离,由 goal:到,往,朝,直到 recipient:给
    means:用,以,通过,靠,坐,乘 companion:跟,和,与,同 standard:比,没有,不如 purpose:为,为了,替
    cause:由于,因,因为
""")
_CASES_AFTER_VERB = by_value(
    "place:在,于 recipient:给 complement:成,为,作,做 goal:到,向,往,进,入,回"
)
_MODALITIES = by_value("""
    desire:想,想要,愿意,愿 ability:能,能够,可以,可,得以,无法,没法,只能 advice:应该,应当,该,应
    obligation:必须,不得不,得,须,只好 needlessness:不用,不必,无需 possibility:可能,也许,或许
    appearance:好像,似乎,看起来,看上去,看来,像 hearsay:据说,听说 preference:最好 intention:打算
    necessity:需要 prohibition:不可,不许,不准
""")
_AUXILIARY_FEATURES = {word: ("modality", value) for word, value in _MODALITIES.items()}
_AUXILIARY_FEATURES |= dict.fromkeys(("快要", "就要"), ("aspect", "imminent"))
_AUXILIARY_FEATURES |= dict.fromkeys(("在", "正在", "正"), ("aspect", "progressive"))
_AUXILIARY_FEATURES |= dict.fromkeys(("将", "将要", "将会"), ("tense", "future"))
_AUXILIARY_FEATURES |= {"请": ("mood", "request"), "有": ("tense", "past")}
_NEGATIVE_ADVERBS = by_value("从来:从未,从不,从没 再:不再 绝:绝不,决不,毫不 还:尚未")
_PAST_NEGATIVES = listed("没 没有 未 从未 从没 并没有 尚未")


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
    if word.lemma in vocabulary.QUESTION_WORDS or word.lemma.startswith("几"):
        features["wh"] = "yes"
    if pos == "verb":
        features.setdefault("tense", "present")
    return Frame(word.lemma, pos, features, list(word.cases), word.start, word.end)


def fill(head: Frame, case: str, filler: Frame) -> Frame:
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
    if right.word in ("天", "年", "次", "周", "月", "星期", "时候", "时", "晚", "回"):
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
    right = right if left.word == "得" else as_nominal(right)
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
    if right.word == "的话" and "marker" in left.features:
        return left
    left.features["marker"] = f"…{right.word}"
    is_timely = right.word in vocabulary.TEMPORAL_LOCALISERS - {"前", "的话", "左右"}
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
    if left.pos == "conjunction" or left.word in ("自从", "直到", "像"):
        clause.features["marker"] = left.word
    return as_predicate(right)


def _case_of_phrase(phrase: Frame) -> str:
    coverb = phrase.features.get("marker", "").partition("…")[0]
    if phrase.features.get("_sort") in ("time", "duration") and coverb not in ("比", "用", "对"):
        return "time"
    return _COVERB_CASES.get(coverb, "oblique" if coverb else "place")


def adverbial(left: Frame, right: Frame) -> Frame:
    if right.pos != "adjective" or left.pos != "adverb":
        as_predicate(right)
    if left.features.pop("_manner", None) or left.pos == "adverb":
        return fill(right, "manner", left)
    if left.pos in ("conjunction", "interjection"):
        return fill(right, "connective" if left.pos == "conjunction" else left.pos, left)
    marker = left.features.get("marker", "")
    if left.pos not in NOMINALS and left.pos != "literal":
        if not marker:
            return fill(right, "manner", left)
        case = _COVERB_CASES.get(marker, "circumstance")
        return fill(
            right, case if case in ("purpose", "standard") else "circumstance", as_predicate(left)
        )
    if marker == "连":
        left.features["focus"] = left.features.pop("marker")
        return fill(right, "topic", left)
    if marker == "没有":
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
        sort == "times"
        or (sort == "duration" and left.word not in ("是", "有", "花", "需要", "用", "要", "过"))
    ):
        return fill(left, "time" if sort == "duration" else "manner", right)
    if left.word == "在":
        features["marker"] = "~在" + features.get("marker", "")
        return fill(left, "place", right)
    counted = right.filler("quantity") or right.filler("owner")
    if (
        counted
        and counted.features.get("_sort") in ("duration", "times")
        and left.word not in ("是", "有", "花")
    ):
        right.cases = [filled for filled in right.cases if filled[1] is not counted]
        counted.features.pop("marker", None)  # 学了两年的汉语
        follower(left, counted)
    _make_recipient(left)
    return fill(left, "object", right)


def _is_led_in(verb: Frame, coverb: str, noun: Frame) -> bool:
    """到 leads to a place in 走到车站, and only says that the verb succeeds in 买到票."""
    if coverb != "到":
        return coverb != "回" or noun.features.get("_sort") == "place"
    return noun.features.get("_sort") in ("place", "time") or verb.word in vocabulary.MOVING_VERBS


def content(left: Frame, right: Frame) -> Frame:
    is_state = left.word in ("变", "变得", "显得", "长", "保持") and right.pos == "adjective"
    if left.word in ("告诉", "问"):
        _make_recipient(left)
    return (
        fill(left, "complement", right) if is_state else fill(left, "content", as_predicate(right))
    )


def pivot(left: Frame, right: Frame) -> Frame:
    if left.word not in ("有", "没有", "没"):
        _make_recipient(left)
        return fill(left, "content", as_predicate(right))
    thing = left.filler("object")  # 有时间看书: time to read
    fill(thing or left, "relative", as_predicate(right))
    return left


def degree(left: Frame, right: Frame) -> Frame:
    if right.pos == "adjective" and not right.filler("agent"):
        right.features.pop("marker")
        right.features["_degree"] = "yes"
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
    if left.word in ("别", "不要", "勿", "请勿"):
        features["mood"] = "imperative"
    elif left.word in _PAST_NEGATIVES:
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
    if left.word in ("能否", "可否"):
        left.word, features["mood"] = "能", "question"
    if left.word == "是":
        return right
    name, value = _AUXILIARY_FEATURES.get(left.word, ("_auxiliary", left.word))
    if name == "modality":
        if features.get("modality", value) != value:
            features["inner_modality"] = features["modality"]
        if features.pop("polarity", None):
            features["inner_polarity"] = "negative"
        if left.word in ("无法", "没法"):
            features["polarity"] = "negative"
        features["_auxiliary"] = left.word
    features[name] = value
    return right


def disposed(left: Frame, right: Frame) -> Frame:
    _make_recipient(right)
    return fill(right, "object", left)


def passive(left: Frame, right: Frame) -> Frame:
    right.features["voice"] = "passive"
    return right if left.pos == "particle" else fill(right, "agent", left)


def serial(left: Frame, right: Frame) -> Frame:
    as_predicate(right)
    if right.word == "给" and (receiver := right.filler("object")) and len(right.cases) == 1:
        receiver.features["marker"] = "给"  # 写信给他
        return fill(left, "recipient", receiver)
    if right.word in ("来", "去") and not right.cases and left.features.get("result"):
        left.features["result"] += right.word  # 走进教室来
        return left
    answers = any(f.word in vocabulary.CORRELATIVES for case, f in right.cases if case == "manner")
    if left.word in vocabulary.GOING_VERBS and not answers and left.features["tense"] == "present":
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
    if left.features.get("marker", "").startswith("…") and right.word != "是":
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
