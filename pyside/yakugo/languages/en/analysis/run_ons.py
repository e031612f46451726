"""Whole sentences that are run together, as in talk: *It is late so I will go, please wait.*

The parser hangs one under some word of another. It does far better on each alone.
"""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.words import FINITE_TAGS, ROOT, Parse, Word

_SHORTEST_CLAUSE = 3
_NO_MAIN_CLAUSE = ("IN", "TO", "VBG", "VBN", "VBD", "WDT")
_SUBJECT_OPENERS = ("PRP", "PRP$", "DT", "NNP", "EX")


class Joined(NamedTuple):
    """The places of a clause's words, and the conjunction before it, which may be `;`."""

    places: list[int]
    link: str


def clauses_of(parse: Parse) -> list[Joined]:
    """Return the clauses of a run-on sentence, or none if it is not one or is well parsed."""
    places = [place for place, word in enumerate(parse.words) if word.dep != "hidden"]
    words = [parse.words[place] for place in places]
    said = [word.text.lower() for word in words]
    if parse.fragment or WORDS.joints_of_run_ons.isdisjoint(said[2:]):
        return []
    if halves := _proportion(words, said):
        first, second = ([places[at] for at in half] for half in halves)
        return [Joined(first, ""), Joined(second, "the more")]
    if not WORDS.never_in_run_ons.isdisjoint(said):
        return []
    clauses, start, link = [], 0, ""
    for at in range(2, len(words) - _SHORTEST_CLAUSE):
        if at > start and (joint := _joint(words, said, at, "?" in parse.stop)):
            end = at - (said[at - 1] == ",")
            if _is_whole(words[start:end], is_last_main=joint == ";"):
                clauses.append(Joined(places[start:end], link))
                start, link = at + 1, joint
    clauses.append(Joined(places[start:], link))
    return [] if all(_is_conjoined(parse, clause) for clause in clauses[1:]) else clauses


def _proportion(words: Sequence[Word], said: Sequence[str]) -> list[list[int]]:
    """Put each half of *the longer it boils, the softer it gets* in the order of a statement."""
    if said[0] not in WORDS.definite_article or said.count(",") != 1:
        return []
    halves = []
    for start, end in ((0, said.index(",")), (said.index(",") + 1, len(said))):
        if end - start < 4 or said[start] not in WORDS.definite_article:
            return []
        subjects = (at for at in range(start + 2, end - 1) if words[at].tag in _SUBJECT_OPENERS)
        subject = next(subjects, None)
        if subject is None or words[start + 1].tag not in ("JJR", "RBR"):
            return []
        halves.append([*range(subject, end), *range(start + 1, subject)])
    return halves


def _joint(words: Sequence[Word], said: Sequence[str], at: int, asks: bool) -> str:
    """Return the link that the word at a place makes, if a main clause follows it."""
    word, later = said[at], said[at + 1 :]
    if word == ",":
        if later[0] in WORDS.coordinating_conjunctions or later[0] in WORDS.joints_of_run_ons:
            return ""
        is_condition = later[0] in WORDS.conditional_conjunction and "," in later
        opening = at + 1 + (later.index(",") + 1 if is_condition else 0)
        return ";" if _opens_clause(words[opening:], asks) else ""
    if word not in WORDS.joints_of_run_ons or said[at - 1] in WORDS.coordinating_conjunctions:
        return ""
    if word in WORDS.resultative_conjunction and said[at - 1] != ",":
        is_asked = asks and later[0] in WORDS.finite_auxiliaries
        if not is_asked and not WORDS.modals_of_purpose.isdisjoint(later[1:4]):
            return ""
    has_subject = words[at + 1].tag in ("DT", "PRP$", "NNP") and any(
        following.dep.startswith("nsubj") for following in words[at + 1 : at + 5]
    )
    is_condition = later[0] in WORDS.conditional_conjunction
    return word if has_subject or is_condition or _opens_clause(words[at + 1 :], asks) else ""


def _opens_clause(words: Sequence[Word], asks: bool) -> bool:
    rest = [word for word in words[:4] if word.text.lower() not in WORDS.adverbs_before_clauses]
    if len(rest) < 2:
        return False
    first, second = rest[0].text.lower(), rest[1].text.lower()
    if first in WORDS.politeness_marker or first in WORDS.hortative_verb:
        return second != ","
    if first in WORDS.inverted_subjects:
        return rest[1].tag in FINITE_TAGS or rest[1].tag == "RB"
    if first in WORDS.demonstratives:
        return second in WORDS.finite_auxiliaries or second in WORDS.present_auxiliary_clitic
    if asks and first in WORDS.finite_auxiliaries:
        return second in WORDS.inverted_subjects or second in WORDS.demonstratives
    is_asking = second in WORDS.finite_auxiliaries or second in WORDS.after_interrogatives
    is_asking = is_asking and second not in WORDS.suggesting_preposition
    return asks and first in WORDS.interrogatives and is_asking


def _is_whole(words: Sequence[Word], is_last_main: bool) -> bool:
    """Say whether the words hold a main clause. Before a bare comma, it must be their last."""
    parts = [[*part] for is_comma, part in groupby(words, lambda w: w.text == ",") if not is_comma]
    return any(map(_is_main_clause, parts[-1:] if is_last_main else parts))


def _is_main_clause(part: Sequence[Word]) -> bool:
    opening = (
        at for at, w in enumerate(part) if w.text.lower() not in WORDS.adverbs_before_clauses
    )
    words = part[next(opening, len(part)) :]
    if len(words) < 2 or words[-1].text in WORDS.open_copulas:
        return False
    first = words[0].text.lower()
    if words[0].tag in _NO_MAIN_CLAUSE or first in WORDS.subordinate_openers:
        return False
    if any(one.text in WORDS.complementisers and two.tag == "IN" for one, two in pairwise(words)):
        return False  # I know that if it rains,
    if words[0].tag == "VB" or first in WORDS.politeness_marker:
        return True
    has_verb = any(word.tag in FINITE_TAGS and word.dep != "relcl" for word in words[1:])
    return has_verb and (len(words) > 2 or words[1].text not in WORDS.verbs_of_asides)


def _is_conjoined(parse: Parse, clause: Joined) -> bool:
    inside = set(clause.places)
    tops = [parse.words[at] for at in clause.places if parse.words[at].head not in inside]
    if len(tops) != 1 or tops[0].dep != "conj" or clause.link == ";":
        return False
    return parse.words[tops[0].head].head == ROOT


def joined(whole: Parse, clauses: Sequence[Joined], parses: Sequence[Parse]) -> Parse:
    """Return the parse of a sentence in which each later clause is a conjunct of the first."""
    roots = [
        next(at for at in clause.places if parse.words[at].head == ROOT)
        for clause, parse in zip(clauses, parses, strict=True)
    ]
    words = [_as_joint(word, roots[0]) for word in whole.words]
    for clause, parse, root in zip(clauses, parses, roots, strict=True):
        for at in clause.places:
            words[at] = parse.words[at]
        if clause.link:
            features = {**(words[root].features or {}), "marker": clause.link}
            words[root] = words[root]._replace(dep="conj", head=roots[0], features=features)
    return whole._replace(words=words)


def _as_joint(word: Word, root: int) -> Word:
    if word.dep == "hidden":
        return word
    if word.tag == "DT":
        return word._replace(dep="hidden", head=ROOT)
    tag, dep = (",", "punct") if word.text == "," else ("CC", "cc")
    return word._replace(tag=tag, dep=dep, head=root)
