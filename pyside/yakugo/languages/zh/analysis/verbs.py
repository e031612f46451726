"""A verb with what clings to it: its copy, its complement of result, and its aspect."""

from collections.abc import Sequence

from yakugo.frames import Frame
from yakugo.languages.zh.analysis import vocabulary
from yakugo.languages.zh.analysis.dictionary import sort_of, tags_of, word_costs
from yakugo.languages.zh.analysis.words import Word
from yakugo.languages.zh.lexicon.separable import separable_verbs

ASPECTS = {
    "了": ("tense", "past"),
    "过": ("aspect", "experiential"),
    "着": ("aspect", "progressive"),
}

_COMPLEMENTS = vocabulary.RESULTS | vocabulary.RESULT_ADJECTIVES | vocabulary.DIRECTIONS
_AFTER_VERB = (_COMPLEMENTS | vocabulary.COVERBS_AFTER_VERB) - {"了", "过", "着", "做", "会", "动"}
_NO_COMPLEMENT = vocabulary.PIVOT_VERBS - vocabulary.listed(
    "带 送 教 叫 等 问"
) | vocabulary.listed("是 在 去 来 要 会 给 像 姓 用 到 知道 认为 以为 觉得")
_LIGHT_VERBS = vocabulary.listed("做 做出 进行 有 没有 得到 受到 接受 提出")
_SURE_COMPLEMENTS = vocabulary.listed("完 好 到 起 出 错 懂 清楚 起来 出来 下去 住 掉")
_RARELY_COMPLEMENTS = vocabulary.listed("多 少 快 慢 早 大 小 高 长 对 明 重 轻 够 中 跑 作 为")


def group_verbs(words: Sequence[Word]) -> list[Word]:
    """Return the words with each verb's followers turned into its features."""
    grouped: list[Word] = []
    index = 0
    while index < len(words):
        word = words[index]
        index += 1
        is_noun = bool(grouped) and "N" in word.tags and grouped[-1].is_usually("DE", "D")
        if is_noun or ("N" in word.tags and grouped and grouped[-1].lemma in _LIGHT_VERBS):
            word.tags = {**word.tags, "N": min(word.tags["N"], 0.8)}  # 很好的联系, 做出选择
        if word.tags.keys() & {"V", "A", "MOD"} and "insertion" not in word.features:
            ahead = [later.lemma for later in words[index : index + 5]]
            taken = _copy(word, ahead)
            if word.tags.get("V", 9.0) <= 1.0 and not is_noun and "NEG" not in word.tags:
                taken += _complement(word, words[index + taken : index + taken + 3])
                taken += _aspect(word, ahead[taken:])
            if taken:
                word.end = words[index + taken - 1].end
                index += taken
        grouped.append(word)
    return grouped


def add_result(verb: Word, result: str, start: int) -> None:
    """Give a verb a complement: a word of its own if it has a meaning, else a feature."""
    if result in vocabulary.RESULT_ADJECTIVES - {
        "好",
        "光",
        "惯",
        "够",
        "对",
        "多",
        "坏",
        "饱",
        "累",
    }:
        verb.cases.append(("complement", Frame(result, "adjective", {}, [], start, start + 1)))
    else:
        verb.features["result"] = result


def _copy(word: Word, ahead: Sequence[str]) -> int:
    """看看, 看一看 and 看了看 are brief; 看不看 and 喜不喜欢 ask."""
    link, again = [*ahead, "", ""][:2]
    if link in ("不", "没") and again.startswith(word.lemma):
        word.lemma, word.tags, word.sort = again, tags_of(again), sort_of(again)
        word.features["mood"] = "question"
        if link == "没":
            word.features["tense"] = "past"
        if again == "是":
            word.tags = {"V": 0.0, "MOD": 0.5}
        return 2
    if (word.lemma, link) == ("有", "没有"):
        word.features["mood"], word.tags = "question", {"V": 0.0, "MOD": 1.0}
        return 1
    if not word.is_usually("V") or word.lemma in ("是", "有", "在", "要", "会"):
        return 0
    if link == word.lemma or (link in ("1", "了") and again == word.lemma):
        word.features |= {"brief": "yes"} | ({"tense": "past"} if link == "了" else {})
        word.tags = {"V": 0.0}
        return 1 + (link != word.lemma)
    return 0


def _complement(verb: Word, following: Sequence[Word]) -> int:
    first, second, third = [*(word.lemma for word in following), "", "", ""][:3]
    governs = verb.lemma in vocabulary.CONTROL_VERBS | vocabulary.SAYING_VERBS
    is_whole = verb.lemma in separable_verbs() and separable_verbs()[verb.lemma].kind != "verb"
    is_whole = is_whole and "fronted_half" not in verb.features
    if first in ("不", "得") and _is_potential(verb, first, second, governs):
        verb.features["modality"] = "ability"
        if first == "不":
            verb.features["polarity"] = "negative"
        if second != "了":
            _join(verb, second, following[1].start, first)
        verb.tags = {"V": 0.0}
        return 2
    if verb.lemma in _NO_COMPLEMENT or is_whole or first not in _AFTER_VERB:
        return 0
    if governs and (len(verb.lemma) > 1 or verb.lemma == "想") and first not in _SURE_COMPLEMENTS:
        return 0
    if verb.lemma in ("说", "看", "爱", "学") and first in (
        "去",
        "来",
        "在",
        "走",
        "开",
        "回",
        "给",
    ):
        return 0
    is_link = first in ("来", "去") and len(following) > 1 and following[1].is_usually("V")
    if is_link and len(verb.lemma) > 1:  # 用比喻来解释
        return 0
    if first in _RARELY_COMPLEMENTS and second != "了":
        return 0
    is_attribute = second == "的" or (len(following) > 1 and following[1].is_usually("N"))
    if first in vocabulary.RESULT_ADJECTIVES - _SURE_COMPLEMENTS and is_attribute:
        return 0
    if len(verb.lemma) > 1 and not verb.is_usually("V"):
        return 0
    if len(verb.lemma) > 1 and "N" in verb.tags and first in ("上", "下", "在") and not third:
        return 0
    _join(verb, first, following[0].start, "")
    verb.tags = {"V": 0.0}
    return 1


def _is_potential(verb: Word, link: str, result: str, governs: bool) -> bool:
    if result not in _COMPLEMENTS or verb.lemma in ("是", "有", "在", "要", "会", "让", "请"):
        return False
    if result in vocabulary.RESULT_ADJECTIVES:  # 跑得快 says how; 跑不快 says cannot.
        return link == "不" and len(verb.lemma) == 1 and verb.lemma not in ("想", "像")
    is_own_verb = result in ("去", "来", "会", "走", "做", "给", "回去", "回来")
    return not (is_own_verb and (governs or len(verb.lemma) > 1)) and (
        result not in ("错", "对", "少", "为")
    )


def _join(verb: Word, result: str, start: int, link: str) -> None:
    whole = verb.lemma + result
    if link and whole in word_costs() and "V" in tags_of(whole):  # 看不见 is 看见
        verb.lemma = whole
    else:
        add_result(verb, result, start)


def _aspect(verb: Word, ahead: Sequence[str]) -> int:
    taken = 0
    for particle in ahead[:2]:
        if particle not in ASPECTS or (taken and particle != "了"):
            break
        if taken and verb.features.get("aspect") == "experiential":  # 吃过了: has eaten
            del verb.features["aspect"]
        name, value = ASPECTS[particle]
        verb.features[name] = value
        taken += 1
    if taken and ahead[0] == "了" and (direction := "".join(ahead[1:2])) in vocabulary.DIRECTIONS:
        verb.features["result"], taken = direction, 2  # 哭了起来
    if taken:
        is_adjective = "A" in verb.tags and ahead[0] == "了"
        kept = {"A": verb.tags["A"] + 0.2} if is_adjective else {}
        verb.tags = {"V": 0.0 if not kept else verb.tags["V"], **kept}
    return taken
