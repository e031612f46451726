"""Agent and object, where the particle is hidden by は, left out, or turned round by the voice."""

from yakugo.features import Case
from yakugo.frames import Frame
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.meanings import (
    is_among,
    is_animate,
    is_place,
    is_time,
    is_transitive,
    takes_ga_object,
)

Cases = list[tuple[Case, Frame]]


def settle_core_cases(head: Frame, cases: Cases) -> None:
    """Rename in place the cases called `open`, and those that only look like agents."""
    if takes_ga_object(head) and not _has(cases, "object"):
        _find_ga_object(head, cases)
    open_places = [index for index, (case, _) in enumerate(cases) if case == "open"]
    # People are served first, since they make the likelier agents.
    for index in sorted(open_places[:4], key=lambda index: not is_animate(cases[index][1])):
        filler = cases[index][1]
        case, particle = _open_case(head, filler, cases)
        if particle:
            filler.features["marker"] = filler.features.get("marker", "") + particle
        cases[index] = ("content" if case == "object" and filler.is_predicate else case, filler)
    for index in open_places[4:]:
        cases[index] = ("unparsed", cases[index][1])
    if head.features.get("voice") == "passive":
        _undo_passive(cases)
    elif "voice" in head.features:
        _find_causee(cases)


def _has(cases: Cases, *wanted: Case) -> bool:
    return any(case in wanted for case, _ in cases)


def _find_ga_object(head: Frame, cases: Cases) -> None:
    for index in reversed(range(len(cases))):
        case, filler = cases[index]
        if case == "agent":
            is_doer = is_animate(filler) and not _has(cases[:index], "open", "agent")
            if not is_doer or (
                head.pos == "adjective" and filler.features["marker"] not in WORDS.genitive
            ):
                cases[index] = ("content" if filler.is_predicate else "object", filler)
            return


def _open_case(head: Frame, filler: Frame, cases: Cases) -> tuple[Case, str]:
    has_agent = _has(cases, "agent")
    is_thing = not is_animate(filler)
    if not _has(cases, "object", "content") and head.features.get("voice") != "passive":
        if (
            takes_ga_object(head)
            and (has_agent or is_thing)
            and head.word not in WORDS.spontaneous_perception_verbs
        ):
            return "object", "が"
        is_addressed = head.features.get("mood") in ("request", "imperative", "polite_request")
        if is_transitive(head) and (
            has_agent or (is_thing and not _has(cases, "complement")) or is_addressed
        ):
            return "object", "を"
    return ("topic", "") if has_agent else ("agent", "が")


def _undo_passive(cases: Cases) -> None:
    subject: Case = "recipient" if _has(cases, "object") else "object"
    has_doer = False
    for index in reversed(range(len(cases))):
        case, filler = cases[index]
        marker = filler.features.get("marker")
        if case == "agent":
            cases[index] = (subject, filler)
        elif marker in WORDS.passive_agent_markers and not has_doer and not filler.is_predicate:
            is_setting = case in ("time", "place", "goal", "source", "complement") or is_place(
                filler
            )
            if is_animate(filler) or not is_setting:
                cases[index], has_doer = ("agent", filler), True


def _find_causee(cases: Cases) -> None:
    for index, (case, filler) in enumerate(cases):
        if filler.features.get("marker") in WORDS.dative and case != "time" and is_animate(filler):
            cases[index] = ("recipient", filler)
            return


def find_gap(clause: Frame, noun: Frame) -> str | None:
    """Return the slot that a noun would fill in its relative clause, if that can be told."""
    if is_among(noun, WORDS.content_nouns) and noun.word not in WORDS.abstract_formal_nouns:
        return None
    has_agent, has_object = _has(clause.cases, "agent"), _has(clause.cases, "object", "content")
    if clause.features.get("voice") == "passive":
        return None if has_object else "object"
    lacks_object = not has_object and (is_transitive(clause) or takes_ga_object(clause))
    if lacks_object and (has_agent or not is_animate(noun)) and not is_time(noun):
        return "object"
    if is_time(noun):
        return "に"
    if not has_agent and noun.word not in WORDS.abstract_formal_nouns:
        return "agent"
    if is_place(noun):
        is_goal = is_among(clause, WORDS.verbs_of_location) or is_among(clause, WORDS.motion_verbs)
        return "に" if is_goal else "で"
    return None
