"""What it costs to join two phrases, by their words. Infinity forbids it."""

from collections.abc import Iterator
from math import inf

from yakugo.languages.zh.analysis import vocabulary
from yakugo.languages.zh.analysis.chart import Item
from yakugo.languages.zh.analysis.vocabulary import listed
from yakugo.languages.zh.lexicon.separable import separable_verbs

_EVENT_SORTS = ("duration", "times")
_OWNED_CLOSELY = listed("家 学校 公司 国家 班 名字 手 头 脚 身体 眼睛 心 房间 脸 生日 话")
_NAMED_KINDS = listed("站 市 省 县 家 大学 机场 公司 政府")
_CONTENT_NOUNS = listed("理由 原因 事实 消息 方法 办法 机会 想法 可能性 样子 声音 习惯 经验")
_TIME_NOUNS = listed("天 年 次 周 月 星期 时候 时 晚 回")
_CLAUSE_COVERBS = listed("为了 为 由于 因 对 除了 比 通过 随着 对于 关于 自从 直到 趁 像 从 跟 和")
_SENTENCE_MODALS = listed("也许 或许 可能 好像 似乎 看起来 看来 看上去 据说 听说 最好 是 请")
_FEELINGS = vocabulary.STATIVE_VERBS | vocabulary.CONTROL_VERBS
_JUDGING_VERBS = listed("是 需要 有 没有 要 花 让 使 像 能 可以 会 等于 意味着")


def _spine(item: Item | None) -> Iterator[Item]:
    """Yield the dependents of a phrase's head, the outermost first."""
    while item and item.rule and item.left and item.right:
        is_left = item.rule.head_is_left
        yield item.right if is_left else item.left
        item = item.left if is_left else item.right


def _opener(item: Item) -> str:
    while item.left:
        item = item.left
    return item.word.lemma


def _is_bare(verb: Item) -> bool:
    return not verb.word.features.keys() & {"tense", "aspect", "result"}


def compound(left: Item, right: Item) -> float:
    if left.word.pos == "name" and right.word.lemma in _NAMED_KINDS:
        return -0.5
    if left.word.sort == "person" and right.word.sort != "person":
        return 2.4
    return (
        1.0
        + 0.5 * (len(left.word.lemma) == 1)
        + 1.5 * (right.word.pos == "name")
        + (0.1 * bool(right.rule))
    )


def bare_attribute(left: Item, right: Item) -> float:
    if left.word.features:
        return inf
    return (0.4 if len(left.word.lemma) == 1 else 1.1) + 2.0 * (right.word.pos == "name")


def bare_owner(left: Item, right: Item) -> float:
    if left.word.sort != "person":
        return 4.0
    is_close = right.word.sort == "person" or right.word.lemma in _OWNED_CLOSELY
    return 0.5 if is_close and right.word.pos != "name" else 2.9


def counted_people(left: Item, right: Item) -> float:
    is_count = right.word.features.get("counter") in ("个", "人", "位") and right.word.lemma != "1"
    return 0.8 if left.word.lemma.endswith("们") and is_count else inf


def quantity(left: Item, right: Item) -> float:
    return 0.9 if left.word.sort in (*_EVENT_SORTS, "age") else 0.0


def determined_time(_: Item, right: Item) -> float:
    is_time = right.word.sort in ("time", "duration") or right.word.lemma in _TIME_NOUNS
    return -0.2 if is_time else inf


def relative(left: Item, _: Item) -> float:
    """A copula or an opinion is seldom inside a relative clause."""
    lemma = left.word.lemma
    return 0.7 + 2.5 * (lemma == "是") + 0.6 * (lemma in ("有", "在") and left.category == "S")


def modifier(left: Item, right: Item) -> float:
    return -0.8 if left.category == "VDE" and right.word.lemma in _CONTENT_NOUNS else 0.2


def conjunct(left: Item, right: Item) -> float:
    return 0.5 if left.word.sort == right.word.sort else 1.2


def joined_predicate(left: Item, right: Item) -> float:
    return (2.0 if left.word.lemma in ("和", "跟", "与") else 0.5) + 1.5 * (right.category == "S")


def same_class(left: Item, right: Item) -> float:
    return 0.3 if left.word.is_usually("A") == right.word.is_usually("A") else 2.0


def localiser(left: Item, right: Item) -> float:
    if right.word.lemma in ("那里", "那儿", "这里", "这儿"):
        return 0.0 if left.word.sort == "person" else inf
    if right.word.lemma in ("起", "开始", "的话"):
        return 2.5
    if right.word.lemma in ("以前", "以后", "之后", "的时候", "时") and left.word.sort == "place":
        return 3.0  # 到东京以后 ends a clause.
    return (
        1.2 if left.category == "PN" and right.word.lemma in ("上", "下", "以前", "以后") else 0.0
    )


def time_localiser(left: Item, right: Item) -> float:
    if right.word.lemma not in vocabulary.TEMPORAL_LOCALISERS | {"内", "以内", "之内"}:
        return inf
    if left.word.sort in ("time", "duration", "age"):
        return 1.0 if right.word.lemma == "开始" else -0.2
    is_event = left.word.sort not in ("person", "place") and right.word.lemma not in (
        "前",
        "起",
        "开始",
        "左右",
    )
    return -0.5 if is_event and left.category != "Q" else inf


def clause_localiser(left: Item, right: Item) -> float:
    lemma = right.word.lemma
    if lemma in ("一样", "似的", "那样"):
        return 1.5
    is_temporal = lemma in vocabulary.TEMPORAL_LOCALISERS - {"起", "开始", "左右"}
    return 0.2 + 0.3 * (left.category == "S") + (left.word.lemma == "在") if is_temporal else inf


def before_subordinate(left: Item, _: Item) -> float:
    return -0.8 if left.word.lemma in ("当", "正当", "在", "自从", "从", "像", "直到") else inf


def coverb(left: Item, right: Item) -> float:
    lemma, sort = left.word.lemma, right.word.sort
    if lemma in ("坐", "乘"):
        return -0.5 if right.word.lemma.endswith(("车", "机", "船", "铁", "士", "梯")) else inf
    if lemma in ("在", "到", "往", "从") and right.category not in ("L", "T"):
        return 0.0 if sort == "place" else 2.0 if sort == "person" else 0.7
    return 0.8 if lemma in ("给", "跟", "和", "向", "替") and sort != "person" else 0.0


def coverb_of_clause(left: Item, _: Item) -> float:
    lemma = left.word.lemma
    return 0.2 if lemma in ("为了", "由于") else 1.8 if lemma in _CLAUSE_COVERBS else inf


def coverb_phrase(left: Item, right: Item) -> float:
    lemma = left.left.word.lemma if left.left else ""
    if lemma in ("和", "跟", "与", "同"):
        return (
            0.0 if right.word.lemma in vocabulary.MUTUAL_WORDS or _opener(right) == "一起" else 0.9
        )
    if lemma in ("没有", "不如"):
        return -0.6 if right.word.is_usually("A") else inf
    if lemma == "从" and _opener(right) == "到":
        return -1.2 if next(_spine(right), right).category == "PP" else 0.0
    if lemma == "到" and right.word.lemma in ("来", "去"):
        return -1.0
    if lemma == "用" and _opener(right) == "来":
        return -1.2
    if lemma == "连":
        return -1.0 if _opener(right) in ("都", "也") else 3.0
    return 0.0


def degree(_: Item, right: Item) -> float:
    return 0.0 if right.word.is_usually("A") else 1.3


def direct_object(left: Item, right: Item) -> float:
    verb, noun = left.word, right.word
    if noun.sort in _EVENT_SORTS or verb.features.get("result") in vocabulary.COVERBS_AFTER_VERB:
        return -0.9 if noun.sort == "time" else 0.0
    entry = separable_verbs().get(verb.lemma)
    is_whole = entry is not None and entry.kind == "separable"
    if is_whole or "separable" in verb.features or verb.lemma in vocabulary.INTRANSITIVE_VERBS:
        return 2.2
    if verb.lemma == "是":
        return -1.0 if right.category in ("T", "VDE", "ADE", "NDE") else 0.0
    return 1.0 if verb.lemma == "在" and noun.sort != "place" and right.category != "L" else 0.0


def second_object(left: Item, right: Item) -> float:
    followers = list(_spine(left))
    if len(followers) > 1 or followers[0].category in ("VP", "VO", "S", "V", "DEGREE", "AP"):
        return inf
    first = followers[0].word
    if first.sort in _EVENT_SORTS:
        return 0.3
    if right.word.sort in _EVENT_SORTS:
        return -0.6
    gives = left.word.lemma in vocabulary.GIVING_VERBS or left.word.features.get("result") == "给"
    return -0.5 if gives and first.sort == "person" else inf


def content(left: Item, right: Item) -> float:
    verb = left.word.lemma
    if verb in vocabulary.CONTROL_VERBS and right.category != "S":
        return 0.1
    if verb in vocabulary.SAYING_VERBS:
        return 1.3 if verb in ("看", "喜欢", "讨厌", "想") and right.category != "S" else 0.4
    if verb == "是":
        return 2.0
    is_change = verb in ("变", "长", "显") and right.category in ("A", "AP")
    return 0.3 if is_change else inf


def pivot(left: Item, right: Item) -> float:
    verb, followers = left.word.lemma, list(_spine(left))
    if verb not in vocabulary.PIVOT_VERBS or len(followers) > 1:
        return inf
    if followers[0].category not in ("N", "PN", "NP", "D"):
        return inf
    if right.category == "S":
        return 0.3 if verb in ("告诉", "问", "通知", "提醒", "祝") else inf
    if verb in vocabulary.CAUSING_VERBS:
        return -0.3
    return 0.2 if followers[0].word.sort == "person" else 1.2 if verb in ("有", "没有") else 3.0


def modal(left: Item, right: Item) -> float:
    lemma = left.word.lemma
    if lemma in ("在", "正在", "正"):
        return 3.0 if right.word.is_usually("A") or right.word.lemma in ("是", "有") else -0.3
    if lemma == "想" and right.word.lemma == "是":
        return 2.0
    return 0.0


def denial(left: Item, _: Item) -> float:
    return 0.0 if left.word.lemma == "并非" else inf


def modal_of_sentence(left: Item, _: Item) -> float:
    return 0.3 if left.word.lemma in _SENTENCE_MODALS else inf


def degree_of_verb(_: Item, right: Item) -> float:
    is_graded = right.word.lemma in _FEELINGS or right.word.lemma in separable_verbs()
    return 0.0 if is_graded else 0.9


def leading_amount(left: Item, _: Item) -> float:
    return 0.7 if left.word.sort in _EVENT_SORTS else 2.5


def serial(left: Item, right: Item) -> float:
    verb = left.word
    if right.word.is_usually("A") and _opener(right) not in vocabulary.CORRELATIVES:
        return 3.6
    if verb.lemma in vocabulary.GOING_VERBS:
        return 0.3
    if _opener(right) in ("就", "再", "才", "一边", "越") or right.word.lemma == "给":
        return 0.7
    if verb.lemma in ("是", "在") or right.word.lemma == "是":
        return 4.0
    return 2.2 if _is_bare(left) and _opener(right) not in ("去", "来") else 1.2


def subject(left: Item, right: Item) -> float:
    if left.category == "L":
        return -1.0
    if left.category == "T" and right.word.lemma == "是":
        return -1.2
    if left.category == "VDE" and right.word.lemma == "是":
        return -1.5
    return 0.0


def nominal_predicate(left: Item, right: Item) -> float:
    is_date = left.category == "T" and right.category == "T" and left.word.lemma in ("今天", "现在")
    is_measure = right.word.sort in ("age", "money") or right.word.lemma == "多少钱"
    return 0.5 if is_date or is_measure else inf


def clause_subject(left: Item, right: Item) -> float:
    if left.word.lemma in ("是", "有", "在"):
        return 4.0
    judges = right.word.is_usually("A") or right.word.lemma in _JUDGING_VERBS
    return 1.2 if judges else 3.5


def topic(left: Item, right: Item) -> float:
    subjects = [item for item in _spine(right) if item.category in ("N", "PN", "NP", "Q", "D")]
    if len(subjects) > 1:
        return 5.0
    is_quantified = bool(subjects) and subjects[0].word.lemma in vocabulary.QUESTION_WORDS
    return 1.0 if is_quantified else 1.7 if right.word.is_usually("A") else 2.3


def run_on(left: Item, right: Item) -> float:
    has_conjunction = any(item.category == "CS" or item.word.lemma == "1" for item in _spine(left))
    answers = any(
        item.category == "CONN" or (item.category == "ADV" and item.word.lemma in ("就", "才"))
        for item in _spine(right)
    )
    if has_conjunction or answers:
        return 0.2 if has_conjunction and answers else 0.9
    return 3.6 if _is_bare(left) else 2.6
