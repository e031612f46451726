"""What may stand between the halves of a separable verb, and what it says.

An insertion is a function of Fan et al.'s Table 8, then the other party, quantities and modifiers.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from yakugo.features import Feature
from yakugo.frames import Frame
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis import building
from yakugo.languages.zh.analysis.grammar import GRAMMAR, NOUN_GOALS
from yakugo.languages.zh.analysis.verbs import ASPECTS, add_result, group_verbs
from yakugo.languages.zh.analysis.words import Word

_RESULTS = sorted(WORDS.results, key=lambda r: (-len(r), r))
_RESULT = "|".join(result for result in _RESULTS if result not in WORDS.uninserted_results)
_FUNCTION = re.compile(
    rf"(?P<copy>[一了不没]?V)?(?:(?P<link>[得不])(?P<potential>了|着|过来?|{_RESULT})?"
    rf"|(?P<result>{_RESULT})?(?P<aspect>过了?|了|着)?)"
)
# The letters of `_letter`: the other party, quantities, a determiner, and modifiers.
_REST = re.compile(
    r"(?P<party>(?:[dq]*(?:g*ae?)?p)+e?)?"
    r"(?P<amounts>(?:d?g*q|n(?=q))*e?)(?P<which>d?)(?P<kind>.*)"
)
_PLAIN_MODIFIER = re.compile(r"(?:g*ae?)*(?:[nt]{1,2}e?|v)?|[dqgantp]+e(?:g*a)?")
_TABLE_8 = WORDS.in_order("insertion_functions")


class Function(NamedTuple):
    """The part of an insertion that inflects the verb."""

    text: str
    features: dict[Feature, str]
    result: str = ""


def functions_of(first: str, inserted: str) -> list[Function]:
    """Return each way in which an insertion may open, the longest first."""
    if inserted in WORDS.attributive_particle:
        return [Function(inserted, {"tense": "past", "explains": "yes"})]
    if inserted[:2] in WORDS.negative_quantifier:
        return [Function("", {})]
    marked = re.sub(f"^([一了不没]?){re.escape(first)}", r"\1V", inserted)
    matches = (
        _FUNCTION.fullmatch(marked[:length]) for length in range(min(len(marked), 5), -1, -1)
    )
    return [_function(match, inserted[: match.end()]) for match in matches if match]


def _function(match: re.Match[str], text: str) -> Function:
    features: dict[Feature, str] = {}
    if (copy := match["copy"] or "")[:1] in WORDS.negators:
        features["mood"] = "question"
    elif copy:
        features["brief"] = "yes"
    if copy[:1] in WORDS.past_infixes and not match["aspect"]:
        features["tense"] = "past"
    if match["link"]:
        features["modality"] = "ability"
        if match["link"] in WORDS.plain_negator:
            features["polarity"] = "negative"
    if match["aspect"]:
        features.update([ASPECTS[match["aspect"][-1]]])
    potential = match["potential"] if match["potential"] in WORDS.phase_results else None
    return Function(text, features, match["result"] or potential or "")


def function_number(function: str, following: str) -> int | None:
    """Return the row of Table 8, given the characters after the second half.

    >>> function_number("起", "来了。"), function_number("不了", "。")
    (23, 4)
    """
    if (
        len(function) > 1
        and function[-1] in WORDS.perfective_particle
        and function[0] not in WORDS.potential_infixes
    ):
        function = function[:-1]
        following = following if function[0] in WORDS.aspectual_directions else "了"
    forms = (f"{function}…{following[:2]}", f"{function}…{following[:1]}", function)
    return next((_TABLE_8.index(form) + 1 for form in forms if form in _TABLE_8), None)


def inflect(verb: Word, function: Function) -> None:
    verb.features |= function.features
    if function.result:
        add_result(verb, function.result, verb.start + 1)


def _letter(word: Word) -> str:
    if word.lemma in WORDS.attributive_particle:
        return "e"
    if word.sort == "person":
        return "p"
    if (
        word.is_usually("Q")
        or word.lemma in WORDS.vague_quantities
        or ("counter" in word.features and word.pos == "number" and word.sort != "time")
    ):
        return "q"
    if "D" in word.tags:
        return "d"
    if word.lemma in WORDS.adjectives_of_quantity:
        return "a"
    if word.tags.keys() & {"DEG"} or word.lemma in WORDS.modifiers_of_quantity:
        return "g"
    for letter, category in (("a", "A"), ("t", "T"), ("n", "N"), ("v", "V")):
        if word.is_usually(category):
            return letter
    return "x"


class Contents(NamedTuple):
    """The words of an insertion after its function, sorted."""

    party: Sequence[Word]
    amounts: Sequence[Word]
    which: Sequence[Word]
    kind: Sequence[Word]
    is_plain: bool
    """Its modifiers are adjectives and nouns, not a clause."""


def contents_of(words: Sequence[Word]) -> Contents | None:
    """Sort the words after a function, or return None if they can be no insertion."""
    letters = "".join(map(_letter, words))
    # 好几次
    letters = (
        re.sub("a(?=q)", "g", letters)
        if any(w.lemma in WORDS.quantity_intensifier for w in words)
        else letters
    )
    letters = re.sub("t(?=q)", "n", letters)  # 最后一面
    match = _REST.fullmatch(letters)
    if not match or letters.startswith("e") or "qq" in letters:
        return None
    is_plain = bool(_PLAIN_MODIFIER.fullmatch(match["kind"]))
    if not is_plain and not letters.endswith("e"):
        return None
    if not is_plain:
        return Contents([], [], [], words, False)
    party, amounts, which, kind = (words[slice(*match.span(name))] for name in _REST.groupindex)
    return Contents(party, amounts, which, kind, True)


def fill(verb: Word, contents: Contents) -> None:
    """Make the words of an insertion the fillers of its verb."""
    verb.cases += [("partner", frame) for frame in _frames(contents.party)]
    for word in contents.amounts:
        if _letter(word) == "q" or word.lemma in WORDS.ordinal_adjective:
            [frame] = _frames([word])
            if word.features.get("counter") not in WORDS.general_classifier or word.lemma != "1":
                verb.cases.append(
                    ("time" if word.sort in ("duration", "time") else "manner", frame)
                )
            if word.pos == "number" and not word.sort:  # 见了一面 and 照了三张相 count the action.
                frame.features.setdefault("counter", "次")
        elif word.lemma in WORDS.adverbs_of_extent:
            verb.cases += [("manner", frame) for frame in _frames([word])]
    verb.cases += [("determiner", frame) for frame in _frames(contents.which)]
    for frame in _frames(contents.kind):
        is_clause = frame.pos == "verb" and bool(frame.cases)
        verb.cases.append(("cause" if is_clause else "attribute", frame))


def _frames(words: Sequence[Word]) -> list[Frame]:
    while words and words[-1].lemma in WORDS.attributive_particle:
        words = words[:-1]
    items = GRAMMAR.parse(group_verbs(words), NOUN_GOALS) if words else []
    return [frame for frame in map(building.frame_of, items) if frame.pos != "particle"]
