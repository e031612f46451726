"""Confirming and restoring split verbs: the first two steps of Fan et al.'s §5.3.

Two characters are the halves of a verb only if each stands free of its neighbours and what lies
between them is an insertion that the verb allows.
"""

import re

from yakugo.frames import Frame
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis import insertions
from yakugo.languages.zh.analysis.boundaries import (
    BREAK,
    Boundaries,
    is_bound,
    is_first_half,
    is_second_half,
)
from yakugo.languages.zh.analysis.dictionary import is_listed, tags_of
from yakugo.languages.zh.analysis.fronting import fronted_use
from yakugo.languages.zh.analysis.insertions import Contents, Function
from yakugo.languages.zh.analysis.user_lexicon import UserLexicon
from yakugo.languages.zh.analysis.words import Word
from yakugo.languages.zh.lexicon.separable import SeparableVerb

_LONGEST_INSERTION = 14
_GRADING = re.compile(r"[也都就又还]?(?:不太|不|太|很|真|有点儿?|这么|那么)?")


def restored_words(text: str, start: int, end: int, taught: UserLexicon) -> list[Word]:
    """Return the words of a sentence, with each split verb as one word."""
    cut = Boundaries(text, start, end)
    search = _Search(cut, taught)
    words: list[Word] = []
    done = start
    for first in range(start, end):
        for verb in taught.by_first.get(text[first], ()) if first >= done else ():
            if found := search.split_use(verb, first) or fronted_use(cut, verb, first, done):
                words += [*cut.words(done, found[0].start), *found]
                done = max(word.end for word in found)
                break
    words += cut.words(done, end)
    for word in words if search.doubts else ():
        if word.start in search.doubts and "separable" not in word.features:
            word.features["doubtful"], word.features["insertion"] = search.doubts[word.start]
    return words


class _Search:
    def __init__(self, cut: Boundaries, taught: UserLexicon) -> None:
        self._cut, self._text, self._taught = cut, cut.text, taught.insertions
        self.doubts: dict[int, tuple[str, str]] = {}
        """Where both halves of a verb stand free: the verb, and what is no known insertion."""

    def split_use(self, verb: SeparableVerb, first: int) -> list[Word] | None:
        """Return the words of a verb whose second half comes after `first`."""
        longest = 1 if verb.insertions == "B" else _LONGEST_INSERTION
        limit = min(first + 1 + longest + len(verb.second), self._cut.end)
        second = self._text.find(verb.second, first + 2, limit)
        while second >= 0 and not BREAK.search(self._text, first, second):
            if found := self._confirmed(verb, first, second):
                return found
            second = self._text.find(verb.second, second + 1, limit)
        return None

    def _confirmed(self, verb: SeparableVerb, first: int, second: int) -> list[Word] | None:
        cut, inserted = self._cut, self._text[first + 1 : second]
        end = second + len(verb.second)
        if verb.insertions == "D":
            return self._graded(verb, first, second) if _GRADING.fullmatch(inserted) else None
        if verb.insertions == "B":
            return (
                self._potential(verb, first, inserted)
                if inserted in WORDS.potential_infixes
                else None
            )
        if inserted in self._taught:
            return [
                self._restored(verb, first, end, Function(inserted, {**self._taught[inserted]}))
            ]
        is_free = False
        for function in insertions.functions_of(verb.first, inserted):
            rest = first + 1 + len(function.text)
            if is_first_half(cut, verb, first, function) and is_second_half(
                cut, verb, rest, second
            ):
                is_free = True
                contents = insertions.contents_of(cut.inserted_words(rest, second))
                if contents and _allows(verb, function, contents, inserted):
                    if self._fits_what_follows(verb, function, inserted, end):
                        return self._built(verb, first, end, function, contents)
        if is_free and is_bound(verb.second) and cut.span_at[second] == (second, end):
            self.doubts[first] = verb.word, inserted
        return None

    def _fits_what_follows(
        self, verb: SeparableVerb, function: Function, inserted: str, end: int
    ) -> bool:
        following = self._cut.token(end) if self._cut.span_at[end - 1][1] == end else ""
        if not following.isalpha() or following in WORDS.phrase_closers:
            return True
        ahead = tags_of(following).keys()
        if (
            verb.second in WORDS.measures
            and inserted[-1] in WORDS.numeral_endings
            and ahead & {"N", "A"}
        ):
            return False  # 成为一名医生
        if (
            len(inserted) > 1
            and inserted[-1] in WORDS.attributive_particle
            and ("DEG" in ahead or following in WORDS.copula_and_locative)
        ):
            return False  # 我看他的病很重
        is_modal = (
            verb.second in WORDS.modal_homographs and function.result not in WORDS.completive_result
        )
        return not (is_modal and ahead & {"V", "A", "DEG"})  # 门开了会冷

    def _built(
        self, verb: SeparableVerb, first: int, end: int, function: Function, contents: Contents
    ) -> list[Word]:
        is_counted = any(word.sort not in ("duration", "times") for word in contents.amounts)
        is_described = bool(contents.party or contents.which or contents.kind) or is_counted
        following = self._cut.token(end)
        ends_clause = (
            not following.isalnum()
            or "FINAL" in tags_of(following)
            or following in WORDS.rhotic_suffix
        )
        is_pointed_at = self._text.startswith(WORDS.in_order("presentatives"), self._cut.start)
        is_relative = function.text in WORDS.attributive_particle and (
            is_pointed_at or not ends_clause
        )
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
        if not is_relative:
            insertions.inflect(head, function)
        rest = first + 1 + len(function.text) * (not is_relative)
        start = (
            max(self._cut.span_at[second][0], rest)
            if verb.second in WORDS.weather_nouns
            else second
        )
        noun = Word(self._text[start:end], start, end, {"N": 0.0})
        return [head, *self._cut.inserted_words(rest, start), noun]

    def _restored(self, verb: SeparableVerb, first: int, end: int, function: Function) -> Word:
        word = Word(verb.word, first, end, {"V": 0.0})
        inserted = self._text[first + 1 : end - len(verb.second)]
        word.features = {"separable": verb.word, "insertion": inserted}
        after = self._text[end : end + 2]
        word.end += after[:1] in WORDS.rhotic_suffix and after not in WORDS.rhotic_initial_words
        following = self._text[word.end : min(word.end + 2, self._cut.end)]
        if number := insertions.function_number(function.text, following):
            word.features["function"] = str(number)
        insertions.inflect(word, function)
        direction = function.result or function.text
        if direction in WORDS.simple_directions and following[:1] in WORDS.deictic_verbs:
            word.features.pop("aspect", None)  # The 过 of 回过头来 is no experience.
            word.features["result"] = direction + following[0]
            word.end += 1
        return word

    def _potential(self, verb: SeparableVerb, first: int, link: str) -> list[Word] | None:
        end = first + 2 + len(verb.second)
        start, stop = self._cut.span_at[first][0], self._cut.span_at[end - 1][1]
        if start < first or stop > end or is_listed(self._text[first:end]):
            return None
        return [self._restored(verb, first, end, insertions.functions_of(verb.first, link)[0])]

    def _graded(self, verb: SeparableVerb, first: int, second: int) -> list[Word] | None:
        if self._cut.token(first) != verb.first or self._cut.span_at[second][1] != second + 1:
            return None
        word = Word(verb.word, first, second + 1, {"A": 0.0})
        word.features = {"separable": verb.word, "insertion": self._text[first + 1 : second]}
        for adverb in self._cut.words(first + 1, second):
            if adverb.lemma[:1] in WORDS.plain_negator:
                word.features |= {"tense": "present", "polarity": "negative"}
            else:
                grade = Frame(adverb.lemma, "adverb", {}, [], adverb.start, adverb.end)
                word.cases.append(("manner", grade))
        # 他的心太软 says 他 of the whole.
        is_owned = self._cut.token(first - 1) in WORDS.attributive_particle
        return [Word("的", first - 1, first, {}), word] if is_owned else [word]


def _allows(verb: SeparableVerb, function: Function, contents: Contents, inserted: str) -> bool:
    """Say whether an insertion is of a kind that the verb's row of the table allows."""
    party, amounts, which, kind, is_plain = contents
    is_linked = inserted[-1:] in WORDS.attributive_particle
    if function.text in WORDS.potential_infixes or (
        verb.second in WORDS.unit_nouns and inserted[-1] in WORDS.numeral_endings
    ):
        return False  # 过了三年 keeps no New Year.
    if verb.insertions == "C" and (
        party or kind or function.result or function.text in WORDS.attributive_particle
    ):
        return False
    if party and not (is_linked or amounts or which or kind or verb.partner):
        return False
    if not is_bound(verb.second) and (not is_plain or any(w.is_usually("V") for w in kind)):
        return False
    is_bare = not (function.text or party or amounts or which or is_linked)
    is_known = all(
        len(word.lemma) > 1 or is_listed(word.lemma) or word.is_usually("A") for word in kind
    )
    return not is_bare or (len(kind) == 1 and is_known and not kind[0].is_usually("V"))
