"""Confirming and restoring split verbs: the first two steps of Fan et al.'s §5.3.

Two characters are the halves of a verb only if each stands free of its neighbours and what lies
between them is an insertion that the verb allows.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from yakugo.analysis.zh import insertions, vocabulary
from yakugo.analysis.zh.dictionary import is_listed, tags_of, word_costs
from yakugo.analysis.zh.segmentation import segment
from yakugo.analysis.zh.vocabulary import listed
from yakugo.analysis.zh.words import Word, words_of
from yakugo.frames import Frame
from yakugo.lexicon import everyday
from yakugo.lexicon.separable import SeparableVerb, separable_verbs

LONGEST_INSERTION = 14
_LONGEST_DETOUR = 10
_BREAK = re.compile(r"[,;:。!?.、“”「」]")
_BEFORE_VERB = listed("别 不 没 再 已 想 要 去 来 会 能 是 请 爱 快 该 得 敢 肯 让 叫 先 多 少 也 都 就 还 又 才 刚 正 在 可 常 白")
_AFTER_VERB = listed("后 前 时 的 了 就 再 也 都 来 去 儿 才 呢 吧 没 不 给 和 以后 以前 之后")
_INSIDE_WORDS = re.compile(r"[一两二三几半个次点好大小倒闷长短些]+|[我你他她]")
_UNITS = frozenset("年天点期号岁")
_COMMON_COST = 9.2
_FRONTING = listed("连 把 这 那 的 什么 一点 ,")
_BETWEEN_HALVES = ("ADV", "NEG", "MOD", "PN", "T", "DEG")
_GRADING = re.compile(r"[也都就又还]?(?:不太|不|太|很|真|有点儿?|这么|那么)?")


@dataclass(frozen=True)
class Lessons:
    """What a dictionary's pairs have taught: more verbs, and the features of more insertions."""

    verbs: frozenset[str] = frozenset()
    insertions: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    @cached_property
    def by_first(self) -> Mapping[str, Sequence[SeparableVerb]]:
        taught = {word: SeparableVerb(word[0], word[1:]) for word in sorted(self.verbs)}
        found: dict[str, list[SeparableVerb]] = {}
        for verb in (taught | dict(separable_verbs())).values():
            if verb.insertions != "B":  # verbs.py reads those as potential complements.
                found.setdefault(verb.first, []).append(verb)
        return {first: sorted(verbs, key=lambda v: -len(v.second)) for first, verbs in found.items()}


def restored_words(text: str, start: int, end: int, lessons: Lessons) -> list[Word]:
    """Return the words of a sentence, with each split verb as one word."""
    sentence = _Sentence(text, start, end, lessons)
    words: list[Word] = []
    done = start
    for first in range(start, end):
        for verb in lessons.by_first.get(text[first], ()) if first >= done else ():
            if found := sentence.split_use(verb, first) or sentence.fronted_use(verb, first, done):
                words += [*sentence.words(done, found[0].start), *found]
                done = max(word.end for word in found)
                break
    words += sentence.words(done, end)
    sentence.mark_doubts(words)
    return words


class _Sentence:
    def __init__(self, text: str, start: int, end: int, lessons: Lessons) -> None:
        self._text, self._start, self._end, self._lessons = text, start, end, lessons
        self._spans = segment(text, start, end)
        self._span_at = {place: span for span in self._spans for place in range(*span)}
        self._doubts: dict[int, tuple[str, str]] = {}

    def words(self, start: int, end: int) -> list[Word]:
        """Return the words of a stretch, cut anew."""
        is_whole = (start, end) == (self._start, self._end)
        return words_of(self._text, self._spans if is_whole else segment(self._text, start, end))

    def mark_doubts(self, words: Sequence[Word]) -> None:
        for word in words if self._doubts else ():
            if word.start in self._doubts and "separable" not in word.features:
                word.features["doubtful"], word.features["insertion"] = self._doubts[word.start]

    def _token(self, place: int) -> str:
        return self._text[slice(*self._span_at[place])] if place in self._span_at else ""

    def split_use(self, verb: SeparableVerb, first: int) -> list[Word] | None:
        """Return the words of a verb whose second half comes after `first`."""
        limit = min(first + 1 + LONGEST_INSERTION + len(verb.second), self._end)
        second = self._text.find(verb.second, first + 2, limit)
        while second >= 0 and not _BREAK.search(self._text, first, second):
            if found := self._confirmed(verb, first, second):
                return found
            second = self._text.find(verb.second, second + 1, limit)
        return None

    def _confirmed(self, verb: SeparableVerb, first: int, second: int) -> list[Word] | None:
        inserted, end = self._text[first + 1 : second], second + len(verb.second)
        if verb.insertions == "D":
            return self._graded(verb, first, second) if _GRADING.fullmatch(inserted) else None
        if inserted in self._lessons.insertions:
            taught = insertions.Function(inserted, dict(self._lessons.insertions[inserted]))
            return [self._restored(verb, first, end, taught)]
        is_free = False
        for function in insertions.functions_of(verb.first, inserted):
            rest = first + 1 + len(function.text)
            if not self._is_verb(verb, first, function) or not self._is_free(verb, rest, second):
                continue
            is_free = True
            contents = insertions.contents_of(self._inserted_words(rest, second))
            if contents and self._allows(verb, function, contents, first, end):
                return self._built(verb, first, end, function, contents)
        if is_free and _is_bound(verb.second) and self._span_at[second] == (second, end):
            self._doubts[first] = verb.word, inserted
        return None

    def _inserted_words(self, start: int, end: int) -> list[Word]:
        """A measure word that follows the verb has an unsaid 一: 签个名."""
        spans = segment(self._text, start, end)
        words = words_of(self._text, spans)
        for index, word in enumerate(words):
            is_counting = index == 0 or words[index - 1].sort == "person"
            if word.lemma in vocabulary.MEASURES - {"点", "些", "家", "人", "年", "对"} and is_counting:
                sort = vocabulary.SORT_OF_MEASURE.get(word.lemma, "")
                features = {"entity": "number", "counter": word.lemma, "indefinite": "yes"}
                words[index] = Word("1", word.start, word.end, {"Q": 0.0}, sort, "number", features)
        return words

    def _is_verb(self, verb: SeparableVerb, first: int, function: insertions.Function) -> bool:
        """Say whether the first half is no part of another word, nor a noun or a complement."""
        start, end = self._span_at[first]
        lead, tail = self._text[start:first], self._text[first + 1 + len(function.text) : end]
        if lead and (lead not in _BEFORE_VERB or is_listed(self._token(first))):
            return False
        if tail and not (_INSIDE_WORDS.fullmatch(tail) and not is_listed(self._token(first))):
            if self._text[end - len(verb.second) : end] != verb.second:
                return False
        whole = verb.first + function.text.lstrip("得不").rstrip("了过")
        if whole != verb.first and is_listed(whole) and not _is_bound(verb.second):
            return False  # 找到钱 finds money, and gives no change.
        before = lead or self._token(first - 1)
        if not before or _BREAK.match(before):
            return bool(function.text) or verb.first not in "上下"
        is_inflected = bool(function.features) and function.text != "的"
        tags = tags_of(before)
        if before == "的" or before in ("这", "那", "个", "每"):
            return is_inflected
        if verb.first in vocabulary.RESULTS and tags.get("V") == 0 and len(before) == 1:
            return before in _BEFORE_VERB and verb.first != "过"
        if verb.first in "上下" and tags.get("N") == 0 and not is_inflected:
            [noun] = words_of(self._text, [self._span_at[first - 1]])
            is_located = self._token(noun.start - 1) in ("在", "从") and noun.sort == "place"
            return noun.sort in ("person", "time") or is_located or noun.pos == "number"
        return True

    def _is_free(self, verb: SeparableVerb, rest: int, second: int) -> bool:
        """Say whether the second half is no part of another word."""
        after = second + len(verb.second)
        start, end = self._span_at[second][0], self._span_at[after - 1][1]
        token, tail = self._text[start:end], self._text[after:end]
        lead = self._text[max(start, rest) : second]
        if token in (verb.second, verb.word, verb.word + "儿", verb.second + "儿"):
            return not lead
        if is_listed(token) or (tail and tail not in _AFTER_VERB):
            return False
        is_counted = lead in vocabulary.MEASURES or lead in ("一", "两", "几")
        is_rare = word_costs().get(token, _COMMON_COST) >= _COMMON_COST
        return not lead or is_counted or (bool(_INSIDE_WORDS.fullmatch(lead)) and is_rare)

    def _allows(
        self,
        verb: SeparableVerb,
        function: insertions.Function,
        contents: insertions.Contents,
        first: int,
        end: int,
    ) -> bool:
        party, amounts, which, kind, is_plain = contents
        last = self._text[end - len(verb.second) - 1]
        if function.text in ("得", "不"):
            return False
        if verb.second in _UNITS and last in "一两二三四五六七八九十几半多0123456789":
            return False  # 过了三年 keeps no New Year.
        if verb.insertions == "C" and (party or kind or function.result or function.text == "的"):
            return False
        if party and last != "的" and not (amounts or which or kind) and not verb.partner:
            return False
        if not _is_bound(verb.second) and (not is_plain or any(w.is_usually("V") for w in kind)):
            return False
        if not function.text and not (party or amounts or which) and last != "的":
            if len(kind) > 1 or kind[0].is_usually("V"):
                return False
        following = self._token(end) if self._span_at[end - 1][1] == end else ""
        if verb.second in ("会", "当") and following and function.result != "完":
            ahead = tags_of(following)  # 门开了会冷: 会 is *will*.
            return not (ahead.keys() & {"V", "A", "DEG"} and following not in ("去", "来", "没有", "没"))
        return True

    def _built(
        self,
        verb: SeparableVerb,
        first: int,
        end: int,
        function: insertions.Function,
        contents: insertions.Contents,
    ) -> list[Word]:
        is_counted = any(word.sort not in ("duration", "times") for word in contents.amounts)
        is_described = bool(contents.party or contents.which or contents.kind) or is_counted
        is_relative = function.text == "的" and not self._ends_clause(end)
        if not is_relative and not (verb.insertions == "L" and is_described):
            word = self._restored(verb, first, end, function)
            insertions.fill(word, contents)
            if not contents.is_plain or (contents.party and not verb.partner):
                word.features["doubtful"] = verb.word
            return [word]
        # The halves keep their own meanings, and are parsed as a verb and its object.
        second = end - len(verb.second)
        head = Word(verb.first, first, first + 1, {"V": 0.0})
        head.features = {"separable": verb.word, "insertion": self._text[first + 1 : second]}
        rest = first + 1
        if not is_relative:
            insertions.inflect(head, function)
            rest += len(function.text)
        noun = Word(verb.second, second, end, {"N": 0.0})
        return [head, *self._inserted_words(rest, second), noun]

    def _ends_clause(self, place: int) -> bool:
        following = self._token(place)
        return not following.isalnum() or "FINAL" in tags_of(following) or following == "儿"

    def _restored(self, verb: SeparableVerb, first: int, end: int, function: insertions.Function) -> Word:
        word = Word(verb.word, first, end, {"V": 0.0})
        word.features = {"separable": verb.word, "insertion": self._text[first + 1 : end - len(verb.second)]}
        word.end += self._text.startswith("儿", end) and not self._text.startswith("儿子", end)
        following = self._text[word.end : self._end]
        if number := insertions.function_number(function.text.rstrip("了") or function.text, following):
            word.features["function"] = str(insertions.function_number(function.text, following) or number)
        insertions.inflect(word, function)
        if function.result in ("起", "下", "上", "出", "过") and following.startswith(("来", "去")):
            word.features["result"] += following[0]
            word.end += 1
        return word

    def _graded(self, verb: SeparableVerb, first: int, second: int) -> list[Word] | None:
        if self._token(first) != verb.first or self._span_at[second][1] != second + 1:
            return None
        word = Word(verb.word, first, second + 1, {"A": 0.0})
        word.features = {"separable": verb.word, "insertion": self._text[first + 1 : second]}
        for adverb in self.words(first + 1, second):
            if adverb.lemma.startswith("不"):
                word.features |= {"tense": "present", "polarity": "negative"}
            else:
                word.cases.append(("manner", Frame(adverb.lemma, "adverb", {}, [], adverb.start, adverb.end)))
        return [word]

    def fronted_use(self, verb: SeparableVerb, first: int, done: int) -> list[Word] | None:
        """Return the words of a verb whose second half comes before it: 连澡都没洗."""
        second = self._text.rfind(verb.second, max(done, first - _LONGEST_DETOUR), first)
        if second < 0 or verb.insertions not in ("A", "L"):
            return None
        after = second + len(verb.second)
        lead = self._text[self._span_at[second][0] : second]
        if self._span_at[after - 1][1] != after or (lead and lead not in _FRONTING | {"个"}):
            return None
        between = self.words(after, first)
        if not all(_may_intervene(word) for word in between):
            return None
        before = self.words(max(done, second - 4, self._clause_start(second)), second)
        opening = _opening(before)
        is_marked = bool(opening) or not before or before[-1].sort in ("person", "time")
        if not is_marked or not self._is_objectless_verb(verb, first, bool(between or opening)):
            return None
        if not _is_bound(verb.second) or verb.insertions == "L":
            head = Word(verb.first, first, first + 1, {"V": 0.0})
            head.features = {"separable": verb.word, "fronted_half": "yes"}
            return [head]
        word = Word(verb.word, first, first + 1, {"V": 0.0})
        word.features = {"separable": verb.word, "fronted_half": "yes"}
        half = Word(verb.second, opening[0].start if opening else second, after, {}, pos="half")
        if any(w.lemma in ("连", "1", "一点") for w in opening):
            word.features["emphasis"] = "even"
            between = [other for other in between if other.lemma not in ("都", "也")]
        insertions.fill(word, insertions.Contents([], [w for w in opening if w.sort == "times"], [], [], True))
        return [half, *(other for other in between if other.lemma != ","), word]

    def _clause_start(self, place: int) -> int:
        breaks = (p + 1 for p in range(place - 1, max(place - 6, self._start - 1), -1) if _BREAK.match(self._text, p))
        return next(breaks, self._start)

    def _is_objectless_verb(self, verb: SeparableVerb, first: int, is_set_off: bool) -> bool:
        start, end = self._span_at[first]
        if self._text[start:first] not in ("", *_BEFORE_VERB):
            return False
        stop = _BREAK.search(self._text, first, min(first + LONGEST_INSERTION, self._end))
        rest = self._text[first + 1 : stop.start() if stop else min(first + LONGEST_INSERTION, self._end)]
        function = insertions.functions_of(verb.first, rest)[0]
        if end > first + 1 + len(function.text) or not (is_set_off or function.text):
            return False
        if not is_set_off and verb.first in "上下" and not function.features:
            return False
        ahead = self.words(first + 1 + len(function.text), first + 1 + len(rest))[:1]
        is_described = function.text.startswith("得")
        return is_described or all(
            word.sort in ("duration", "times") or not word.is_usually("N", "PN", "D", "Q", "DE")
            for word in ahead
        )


def _is_bound(half: str) -> bool:
    """Say whether a second half is no everyday noun, and so means little alone."""
    return half in ("会", "课", "班", "梦", "心", "病", "天", "亏", "稿") or not any(
        entry.pos == "noun" for entry in everyday.by_chinese().get(half, ())
    )


def _may_intervene(word: Word) -> bool:
    return word.lemma == "," or word.sort == "person" or word.is_usually(*_BETWEEN_HALVES) or (
        word.lemma in ("是", "得", "可")
    )


def _opening(before: Sequence[Word]) -> Sequence[Word]:
    """Return the words that belong to a fronted half: 连一次, 这个."""
    count = 0
    for word in reversed(before):
        if word.lemma not in _FRONTING - {"的", ","} and "counter" not in word.features:
            break
        count += 1
    return before[len(before) - count :]
