"""Attaching each word to a head on its right. A stack holds the phrases that still lack one."""

from collections.abc import Sequence

from yakugo.features import Case
from yakugo.frames import Frame
from yakugo.languages.mn import WORDS
from yakugo.languages.mn.analysis import roles
from yakugo.languages.mn.analysis.words import Word

_MOST_FILLERS = 24


def sentence_frame(words: Sequence[Word]) -> Frame:
    """Return the frame of a sentence's words, of which there is at least one."""
    stack: list[Word] = []
    for place, word in enumerate(words):
        is_last = place == len(words) - 1
        if word.text in WORDS.conjunctions and stack and not is_last:
            _conjoin(stack[-1], word.text)
        elif not _closes_pair(stack, word):
            _take_modifiers(stack, word)
            if is_last or _is_predicate(word):
                word = _take_fillers(stack, word, is_last)
            stack.append(word)
    root = stack.pop() if len(stack) == 1 else _take_fillers(stack, stack.pop(), True)
    roles.note_marker(root, is_main=True)
    return root.frame


def _conjoin(left: Word, conjunction: str) -> None:
    if left.form or conjunction in WORDS.clause_coordinator:
        left.marker = "бөгөөд" if conjunction in WORDS.additive_conjunctions else conjunction
        left.features.setdefault("tense", "present")
    else:
        left.features["conjunction"] = conjunction


def _closes_pair(stack: list[Word], word: Word) -> bool:
    """Бат, Болд хоёр is *Bat and Bold*."""
    pair = stack[-2:]
    if word.text not in WORDS.pair_coordinators or "counter" in word.features or not pair:
        return False
    last = pair[-1]
    if last.frame.cases[-1:] and last.frame.cases[-1][0] == "compound" and last.is_person:
        first = last.frame.cases.pop()[1]
        last.features["marker"] = "ба"
        first.cases.append(("conjunct", last.frame))
        last.frame = first
    elif len(pair) == 2 and all(w.is_nominal and w.is_bare and w.sort != "time" for w in pair):
        _coordinate(pair[0], stack.pop(), "ба")
    elif not last.frame.filler("conjunct"):
        return False
    stack[-1].case, stack[-1].pause, stack[-1].is_closed = word.case, word.pause, True
    return True


def _coordinate(first: Word, second: Word, conjunction: str) -> None:
    second.features["marker"] = conjunction
    first.frame.cases.append(("conjunct", second.frame))
    first.case, first.marker, first.is_own = second.case, second.marker, second.is_own
    first.pause, first.is_closed = second.pause, second.is_closed


def _is_predicate(word: Word) -> bool:
    return bool(word.form) or word.marker in WORDS.clause_linkers or "mood" in word.features


def _take_modifiers(stack: list[Word], head: Word) -> None:
    taken: list[tuple[Case, Frame]] = []
    while stack and len(taken) < _MOST_FILLERS and (case := _modifying(stack, head, taken)):
        taken.append((case, roles.as_modifier(stack.pop(), case)))
    head.frame.cases[:0] = reversed(taken)
    if stack and _is_listed_with(stack, head):
        first = stack.pop()
        second = Word(
            head.frame,
            head.text,
            (),
            "",
            head.case,
            head.marker,
            head.is_own,
            head.is_closed,
            head.pause,
        )
        _coordinate(first, second, first.features.pop("conjunction", ","))
        head.frame = first.frame


def _is_listed_with(stack: list[Word], head: Word) -> bool:
    first = stack[-1]
    if "conjunction" in first.features:
        return head.is_nominal or (head.pos == first.pos and not head.form)
    is_alike = first.pos == head.pos and first.sort == head.sort and head.pos in ("noun", "name")
    is_subject = len(stack) == 1 and not (head.is_bare and head.is_person)
    return (
        first.pause
        and first.is_bare
        and not first.form
        and is_alike
        and not head.form
        and not is_subject
        and head.sort != "time"
    )


def _modifying(stack: list[Word], head: Word, taken: list[tuple[Case, Frame]]) -> Case | None:
    """Return the case in which the top of the stack modifies a noun, an adjective or an adverb."""
    word = stack[-1]
    if word.is_closed or "conjunction" in word.features:
        return None
    if head.pos in ("adjective", "adverb") or (
        "com" in (head.case, head.features.get("having")) and word.pos == "adverb"
    ):
        if word.pos == "adverb" and word.lemma in WORDS.degree_adverbs:
            return "manner"
        is_noun_phrase = head.pos == "adjective" and not head.is_bare and not head.form
        return "owner" if is_noun_phrase and word.case == "gen" else None
    if head.pos not in ("noun", "name", "number", "literal"):
        return None
    if word.marker:
        may_modify = word.marker in WORDS.optionally_adnominal_postpositions
        is_modifying = may_modify and head.pos == "noun" and head.case != "gen"
        return "oblique" if is_modifying or word.marker in WORDS.adnominal_postpositions else None
    if word.case == "gen":
        return "owner"
    if word.case in ("com", "privative") and not word.is_own:
        return (
            None
            if word.is_person or word.form
            else "relative"
            if word.pos == "noun"
            else "attribute"
        )
    if not word.is_bare:
        return None
    if word.form:
        return "relative" if word.group == "participle" else None
    if word.pos == "number":
        is_span = word.sort == "time" and "entity" not in word.features
        if head.pos == "number":
            return "compound" if "counter" in word.features else None
        return None if is_span else "quantity"
    if word.pos in ("adjective", "determiner"):
        return "attribute" if word.pos == "adjective" else "determiner"
    return "compound" if not taken and _is_compound(word, head, len(stack) == 1) else None


def _is_compound(word: Word, head: Word, is_first: bool) -> bool:
    if word.pos not in ("noun", "name", "literal"):
        return False
    if head.pos == "number":  # элсэн чихэр 2 кг
        return head.case == "acc" and not word.sort
    if word.text != word.lemma.lower() and word.text.endswith("н"):  # усан, with its hidden н
        return True
    if word.sort == "time":
        return False
    if word.pos == "name":
        return (
            not word.is_person and head.pos == "noun" and not head.form and head.case != "com"
        ) or (head.pos == "name" and head.is_person and word.is_person and not head.case)
    if word.is_person:
        return (
            head.is_person
            and head.is_bare
            and not head.form
            and head.pos == "noun"
            and not is_first
        )
    return (
        not is_first
        and not word.frame.cases
        and not head.form
        and head.case in ("gen", "acc", "")
        and word.sort == head.sort
    )


def _take_fillers(stack: list[Word], head: Word, is_main: bool) -> Word:
    """Give a predicate the phrases before it, but for those that a later one has more claim to."""
    is_whole = (
        is_main
        or (head.group == "finite" and not head.marker)
        or head.marker in WORDS.clause_coordinator
    )
    count = len(stack) if is_whole else _reach(stack, head)
    fillers = stack[len(stack) - count :]
    del stack[len(stack) - count :]
    return roles.clause(head, fillers, is_main)


def _reach(stack: list[Word], head: Word) -> int:
    is_relative = head.group == "participle" and head.is_bare and not head.is_closed
    count = 0
    for place in range(len(stack) - 1, max(-1, len(stack) - _MOST_FILLERS), -1):
        word = stack[place]
        if word.pos in ("interjection", "conjunction") or "topical" in word.features:
            break
        is_adjacent = (
            count == 0 and word.form in ("linking", "modal", "sequential") and not word.pause
        )
        if _is_predicate(word) and not (
            is_adjacent or word.case == "acc" or word.marker in WORDS.plain_complementiser
        ):
            break
        is_subject = roles.is_nominative(word) and (word.is_person or count > 0)
        if is_subject and not any(roles.is_nominative(w) for w in stack[max(0, place - 6) : place]):
            break
        if is_relative and (word.pause or (count and word.sort == "time" and not place)):
            break
        count += 1
    return count
