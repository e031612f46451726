"""Naming the cases of a clause. A noun with no ending may be its subject, object or predicate."""

from collections.abc import Sequence
from typing import cast

from yakugo.features import Case, Feature
from yakugo.frames import Frame
from yakugo.languages.mn import WORDS
from yakugo.languages.mn.analysis.words import Word

_BY_CASE: dict[str, Case] = {"abl": "source", "ins": "means", "com": "companion", "dir": "goal"}
_BY_CASE |= cast(dict[str, Case], WORDS.by_word("postposition_roles"))
_BY_POS: dict[str, Case] = {
    "interjection": "interjection",
    "conjunction": "connective",
    "determiner": "manner",
}
_OF_CLAUSE: tuple[Feature, ...] = (
    "tense",
    "polarity",
    "mood",
    "modality",
    "inner_modality",
    "inner_tense",
    "aspect",
    "form",
    "emphasis",
)


def is_nominative(word: Word) -> bool:
    is_noun = word.is_nominal and word.sort != "time" and word.lemma not in WORDS.locative_words
    is_nominalised = "possessor" in word.features and (
        word.group == "participle" or word.pos == "adjective"
    )
    return word.is_bare and (is_noun or is_nominalised)


def note_marker(word: Word, is_main: bool = False) -> None:
    """Write what ties a word to its head as its `marker`."""
    marker = word.marker
    if not marker and word.form:
        if word.group == "converb":
            marker = word.form
        elif word.case:
            marker = f"{word.form} {word.case}" if word.case in ("dat", "ins") else word.case
        elif not is_main and (word.group == "finite" or word.pause):
            marker = "pause"
    elif not marker and not (is_main and word.case in ("com", "privative")):
        marker = "pause" if "mood" in word.features and not is_main else word.case
    if marker:
        word.features["marker"] = marker
    if word.is_own:
        word.features["reflexive"] = "yes"


def as_modifier(word: Word, case: Case) -> Frame:
    if case == "relative" and not word.form:  # цэцэгтэй өрөө: a room that has flowers
        word.frame.features |= {"tense": "present", "having": word.case}
        _make_having(word)
    elif case != "relative":
        note_marker(word)
    elif word.frame.filler("agent") and word.is_transitive and not word.frame.filler("object"):
        word.features["gap"] = "object"
    elif not word.frame.filler("agent"):
        word.features["gap"] = "agent"
    return word.frame


def clause(head: Word, fillers: list[Word], is_main: bool) -> Word:
    """Return the predicate of a clause with its fillers attached."""
    if head.pos == "verb":
        head = _without_copula(head, fillers)
    elif (
        head.pos != "interjection"
        and not (head.case not in ("", "com", "privative") and not head.form)
        and head.pos != "conjunction"
        and (fillers or head.pos != "adverb")
    ):
        _make_predicate(head, fillers, is_main)
    _return_subject(head, fillers)
    cases = _cases(head, fillers)
    for word, case in zip(fillers, cases, strict=True):
        if case in ("agent", "object") and not word.form and word.case in ("acc", "gen"):
            word.case = ""
        note_marker(word)
        if case == "agent" and word.form and word.features.get("marker") == "pause":
            del word.features["marker"]
    head.frame.cases[:0] = [(case, word.frame) for case, word in zip(cases, fillers, strict=True)]
    return head


def _return_subject(head: Word, fillers: list[Word]) -> None:
    """Give the first subject to the clause after it, if the head has one of its own after that."""
    places = [place for place, word in enumerate(fillers) if is_nominative(word)]
    if len(places) > 1 and (fillers[places[1]].is_person or not head.is_transitive):
        between = fillers[places[0] + 1 : places[1]]
        inner = next((word for word in between if word.frame.is_predicate), None)
        if inner and not inner.frame.filler("agent"):
            inner.frame.cases.insert(0, ("agent", fillers.pop(places[0]).frame))


def _make_predicate(head: Word, fillers: list[Word], is_main: bool) -> None:
    if head.marker and is_main and head.pos != "adjective":
        return
    head.features.setdefault("tense", "present")
    if not any(map(is_nominative, fillers)):
        if subject := _own_subject(head.frame):
            fillers.append(Word(subject, subject.word))
        elif times := [word for word in fillers if word.sort == "time" and word.is_bare]:
            times[-1].sort = "" if head.case not in ("com", "privative") else "time"
    if not head.form and head.case in ("com", "privative"):
        head.features["having"], head.case = head.case, ""
    if "having" in head.features and head.pos == "noun":
        _make_having(head)


def _make_having(word: Word) -> None:
    """Гэрэлтэй is *has light*: the ending stands for байх, and the noun is its object."""
    noun = word.frame
    features = {name: noun.features.pop(name) for name in _OF_CLAUSE if name in noun.features}
    if noun.features.pop("having") == "privative":
        features["polarity"] = "negative"
    features["having"] = "yes"
    word.frame = Frame(
        "байх", "verb", features, [("object", noun)], max(noun.start, noun.end - 3), noun.end
    )


def _own_subject(predicate: Frame) -> Frame | None:
    """Take the subject out of a predicate that it seemed to modify: энэ ном is *this is a book*."""
    holder = predicate
    while holder.cases and holder.cases[0][0] == "owner":
        holder = holder.cases[0][1]
    case, first = holder.cases[0] if holder.cases else ("", holder)
    if (case == "determiner" and first.word in WORDS.demonstratives) or (
        case == "compound" and holder is predicate
    ):
        first.pos = "pronoun" if case == "determiner" else first.pos
        return holder.cases.pop(0)[1]
    return None


def _without_copula(verb: Word, fillers: list[Word]) -> Word:
    """Байх after a second bare noun only carries that noun's tense."""
    noun = fillers[-1] if fillers else verb
    subjects = [word for word in fillers[:-1] if is_nominative(word)]
    is_located = any(
        word.case == "dat" or word.marker or word.lemma in WORDS.locative_words for word in fillers
    )
    is_copula = verb.lemma in WORDS.copula and "polarity" not in verb.features
    if not is_copula or not is_nominative(noun) or is_located:
        return verb
    subject = None if subjects or not noun.frame.cases[1:] else _own_subject(noun.frame)
    if not subjects and not subject:
        return verb
    fillers[-1:] = [Word(subject, subject.word)] if subject else []
    noun.features.update(verb.features)
    noun.form, noun.case, noun.marker, noun.pause = verb.form, verb.case, verb.marker, verb.pause
    noun.is_closed = verb.is_closed
    return noun


def _cases(head: Word, fillers: Sequence[Word]) -> list[Case]:
    cases = [_case(word, head) for word in fillers]
    bare = [place for place, case in enumerate(cases) if case == "bare"]
    objects = [place for place, case in enumerate(cases) if case == "object"]
    is_subordinate = head.group in ("participle", "converb") and not (
        head.is_bare and head.group == "participle"
    )
    if (
        objects
        and is_subordinate
        and fillers[objects[0]].case == "acc"
        and fillers[objects[0]].is_person
    ):
        if not head.is_transitive or len(objects) > 1 or any(place > objects[0] for place in bare):
            cases[objects.pop(0)] = "agent"  # намайг ирэхэд: when I came
    if bare:
        last = fillers[bare[-1]]
        is_next = all(case in ("manner", "quantity") for case in cases[bare[-1] + 1 :])
        if (
            head.lemma in WORDS.verbs_of_becoming
            and is_next
            and (len(bare) > 1 or objects or last.pos == "number")
        ):
            cases[bare.pop()] = "complement"
        elif (
            head.is_transitive
            and not objects
            and _may_be_object(last, len(bare) > 1 or "agent" in cases, is_next)
        ):
            cases[bare.pop()] = "object"
        elif last.sort == "place" or (last.pos == "name" and not last.is_person):
            if head.lemma in WORDS.verbs_of_motion and is_next:
                cases[bare.pop()] = "goal"  # хөдөө явах
    for place in bare:
        is_called = fillers[place].pause and fillers[place].is_person and place != bare[-1]
        cases[place] = "vocative" if is_called else "agent" if place == bare[-1] else "topic"
    return cases


def _may_be_object(word: Word, has_subject: bool, is_next: bool) -> bool:
    is_pronoun = word.pos == "pronoun" and word.lemma not in WORDS.inanimate_interrogative
    if is_pronoun and not has_subject:
        return False
    return (
        (has_subject and not word.is_person)
        or (is_next and not word.is_person)
        or (has_subject and is_next and word.pos == "noun")
    )


def _case(word: Word, head: Word) -> Case:
    if word.pos in _BY_POS and not word.form:
        return "manner" if word.pos == "conjunction" and word.first > 3 else _BY_POS[word.pos]
    if (
        word.pos == "number"
        and "counter" in word.features
        and word.is_bare
        and head.pos == "adjective"
    ):
        return "manner"
    if word.pause and word.is_person and word.is_own and not word.case and not word.first:
        return "vocative"  # Ээжээ, whose long vowel looks like the reflexive
    if is_nominative(word):
        return "bare"
    if word.marker in WORDS.complementisers:
        return "content"
    if word.form or "tense" in word.features:
        is_object = word.case == "acc" or (
            word.is_own and not word.case and word.group == "participle"
        )
        is_completing = (
            word.is_bare and word.form == "future" and not word.pause and head.pos == "adjective"
        )
        return "content" if is_object or is_completing else "circumstance"
    if word.pos in ("adverb", "adjective") and not word.marker and word.case in ("", "ins"):
        word.case = ""
        is_complement = word.pos == "adjective" and head.lemma in WORDS.verbs_of_becoming
        return "complement" if is_complement else "manner"
    if not word.marker and (word.case == "acc" or (word.is_own and not word.case)):
        return "time" if word.sort == "time" and not head.is_transitive else "object"
    if word.case == "gen" and " " in head.lemma and not word.is_person:
        head.features["phrase"] = "yes"  # It owns the noun of a phrase such as шалгалт өгөх.
        return "owner"
    if word.case == "gen" and head.group == "participle":
        return "agent"
    if word.sort == "time" and (word.marker or word.case) not in ("com", "privative"):
        return "time"
    if word.case == "dat" and not word.marker:
        return "recipient" if word.is_person else "place"
    if (
        word.case == "abl"
        and head.pos == "adjective"
        and head.lemma not in WORDS.adjectives_of_distance
    ):
        return "standard"
    return "place" if word.is_bare else _BY_CASE.get(word.marker or word.case, "oblique")
