"""From a tree of bunsetsu to a frame: the case that each dependent fills."""

from yakugo.features import Case
from yakugo.frames import Frame
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.bunsetsu import Bunsetsu
from yakugo.languages.ja.analysis.core_cases import find_gap, settle_core_cases
from yakugo.languages.ja.analysis.meanings import (
    is_among,
    is_animate,
    is_place,
    is_quantity,
    is_time,
)
from yakugo.languages.ja.analysis.moods import settle_features
from yakugo.languages.ja.analysis.particles import MARKER_CASES

_RESPECTFUL_STEMS = WORDS.by_word("respectful_stems")


def fill_cases(root: Bunsetsu) -> Frame:
    """Fill the cases of every frame in the tree, and return the root's."""
    _fill(root)
    return root.frame


def _fill(phrase: Bunsetsu) -> None:
    frame = phrase.frame
    # これは私のです
    if phrase.head is None and phrase.marker in WORDS.genitive and not phrase.is_clause:
        if any(map(_needs_predicate, phrase.dependents)) or phrase.asks:
            frame.features["tense"] = "present"
    if phrase.shape == "last" and (phrase.asks or any(map(_needs_predicate, phrase.dependents))):
        frame.features["tense"] = "present"
    if phrase.head is None and (phrase.marker, frame.features.get("benefit")) == (
        "stem",
        "to_speaker",
    ):
        del frame.features["marker"], frame.features["benefit"]  # At the end, てくれ is an order.
        frame.features["mood"] = "imperative"
    if phrase.is_clause and (verb := _RESPECTFUL_STEMS.get(frame.word)):
        frame.word, frame.pos, frame.features["kind"] = verb, "verb", "godan"  # お探しです
        frame.features["aspect"] = "progressive"
    if phrase.is_clause:
        settle_features(phrase)
    elif phrase.asks:
        frame.features["mood"] = "question"
    cases = []
    for dependent in phrase.dependents:
        _fill(dependent)
        if dependent.link != "coordinate":
            case = _case(dependent, phrase)
            cases.append((case, _coordinated(dependent)))
    if cases:
        if phrase.is_clause:
            cases = _with_methods_lifted(frame, _float_quantifiers(cases))
            settle_core_cases(frame, cases)
        frame.cases[:0] = cases
    if phrase.head is None:
        phrase.frame = _coordinated(phrase)


def _needs_predicate(dependent: Bunsetsu) -> bool:
    return dependent.link == "adverbial" and (
        bool(dependent.marker) or "topic" in dependent.frame.features
    )


def _coordinated(last: Bunsetsu) -> Frame:
    """Put the first of 犬と猫を at the head, with the marker を, and the others under it."""
    items = [last.frame]
    pending = [d for d in last.dependents if d.link == "coordinate"]
    if not pending:
        return last.frame
    while pending:
        item = pending.pop()
        items.append(item.frame)
        pending.extend(d for d in item.dependents if d.link == "coordinate")
    items.sort(key=lambda frame: frame.start)
    first, own = items[0], last.frame.features
    markers = [item.features.pop("marker", "") for item in items[:-1]]
    for name in [name for name in own if name not in _WORD_FEATURES]:
        first.features[name] = own.pop(name)
    if first.is_predicate:
        outer = [(case, f) for case, f in last.frame.cases if f.start < first.start]
        last.frame.cases = [(case, f) for case, f in last.frame.cases if f.start >= first.start]
        first.cases[:0] = outer
    for marker, later in zip(markers, items[1:], strict=True):
        later.features["marker"] = marker or next(filter(None, markers), "と")
        first.cases.append(("conjunct", later))
    return first


_WORD_FEATURES = frozenset("kind normal entity counter suffix wh quote".split())


def _case(phrase: Bunsetsu, head: Bunsetsu) -> Case:
    frame = phrase.frame
    if phrase.link == "unparsed":
        return "unparsed"
    if phrase.link == "adnominal":
        return _adnominal_case(phrase, head.frame)
    if frame.pos in ("conjunction", "interjection") and not phrase.marker:
        return "connective" if frame.pos == "conjunction" else "interjection"
    if phrase.shape == "adverbial":
        return _adverbial_case(phrase, head.frame)
    if phrase.is_clause:
        return _clause_case(phrase, head.frame)
    if phrase.marker in WORDS.exemplifying_particle:  # 好きな歌とかある？ lists nothing else.
        del frame.features["marker"]
    if (
        phrase.marker in WORDS.dative
        and len(frame.word) > 2
        and frame.word.endswith(WORDS.in_order("posterior_suffix"))
    ):
        return "time"
    if phrase.marker:
        return _marked_case(frame, phrase.marker, head.frame)
    return _bare_case(phrase, head)


def _adnominal_case(phrase: Bunsetsu, noun: Frame) -> Case:
    frame, marker = phrase.frame, phrase.marker
    if frame.pos == "determiner":
        return "attribute" if frame.word in WORDS.adjectival_determiners else "determiner"
    if phrase.is_clause:
        if marker:
            return "content"
        if frame.pos == "adjective" and _is_plain_modifier(frame):
            del frame.features["tense"]
            return "attribute"
        if gap := find_gap(frame, noun):
            frame.features["gap"] = gap
        return "relative"
    if marker in WORDS.genitive:
        return "quantity" if is_quantity(frame) else "owner"
    if not marker:
        return "attribute"
    return "apposition" if marker in WORDS.appositive_markers else "oblique"


def _is_plain_modifier(frame: Frame) -> bool:
    features = frame.features
    is_plain = (
        features["tense"] == "present" and "polarity" not in features and "modality" not in features
    )
    return is_plain and all(case in ("manner", "standard") for case, _ in frame.cases)


def _adverbial_case(phrase: Bunsetsu, head: Frame) -> Case:
    frame = phrase.frame
    if phrase.pause and frame.filler("agent"):  # 空は青く、風もない
        frame.features["marker"] = "stem"
        return "circumstance"
    if frame.pos == "verb":  # 眠りたくなる
        frame.features["marker"] = "stem"
        return "content"
    del frame.features["tense"]
    return "complement" if is_among(head, WORDS.copular_verbs) else "manner"


def _clause_case(phrase: Bunsetsu, head: Frame) -> Case:
    marker = phrase.marker
    if phrase.shape == "nominal":
        if marker in WORDS.nominalisers:
            return "open"
        if marker.endswith(WORDS.in_order("nominative")):
            return "agent"
        if marker in WORDS.concessive_purposive and head.pos == "adjective":
            return "purpose"
        if (
            marker.endswith(WORDS.in_order("means_postpositions"))
            or marker in WORDS.instrumental_nominaliser
        ):
            return "means"
        return "standard" if marker.endswith(WORDS.in_order("comparative")) else "content"
    if marker in WORDS.content_markers:
        return "content"
    if marker in WORDS.comitative_quotative:
        is_quote = is_among(head, WORDS.quoting_verbs) or "quote" in phrase.frame.features
        is_quote |= phrase.frame.features.get("mood") is not None or (
            phrase.frame.pos != "verb" and not phrase.pause
        )
        return "content" if is_quote else "circumstance"
    if marker in WORDS.purposive_marker:
        return "content" if is_among(head, WORDS.directive_verbs) else "circumstance"
    if marker == "stem" and is_among(head, WORDS.phase_words) and not phrase.pause:
        return "content"
    if marker in WORDS.conjunctive_forms and head.word in WORDS.desideratives:
        return "content"
    if marker in WORDS.dative:
        return "purpose"
    return "standard" if marker in WORDS.comparative else "circumstance"


def _marked_case(frame: Frame, marker: str, head: Frame) -> Case:
    if marker in WORDS.dative:
        return _dative_case(frame, head)
    if marker in WORDS.genitive:
        return "agent" if head.is_predicate else "owner"
    if marker in WORDS.comitative_quotative and (
        is_among(head, WORDS.naming_verbs) or "quote" in frame.features
    ):
        return "content" if "quote" in frame.features else "complement"
    case = MARKER_CASES.get(marker, "oblique")
    if case in ("place", "goal", "source", "means") and is_time(frame):
        return "time"
    if marker in WORDS.locative_instrumental and is_place(frame):
        return "place"
    return case


def _dative_case(frame: Frame, head: Frame) -> Case:
    if head.word in WORDS.resultative_verbs:
        return (
            "time"
            if frame.features.get("entity") == "clock" and head.word in WORDS.light_verb
            else "complement"
        )
    if is_time(frame):
        return "time"
    if is_among(head, WORDS.verbs_of_location):
        return "place"
    if is_among(head, WORDS.motion_verbs):
        return "goal"
    is_given = is_among(head, WORDS.verbs_of_giving) or head.features.get("benefit") in (
        "given",
        "to_speaker",
    )
    return "recipient" if is_given and is_animate(frame) else "oblique"


def _bare_case(phrase: Bunsetsu, head: Bunsetsu) -> Case:
    frame = phrase.frame
    is_marked = "topic" in frame.features or "focus" in frame.features
    if is_time(frame) and not (is_marked and head.is_nominal and is_time(head.frame)):
        return "time"
    if not phrase.is_nominal or not head.is_clause:
        return (
            "manner" if not phrase.is_nominal or frame.word in WORDS.number_adverbs else "unparsed"
        )
    if "topic" not in frame.features:
        if (
            frame.pos == "number"
            or (is_quantity(frame) and frame.pos != "pronoun")
            or (phrase.usage == "副詞可能" and frame.pos != "pronoun")
        ):
            return "manner"
        if phrase.pause and not is_marked and is_animate(frame) and frame.pos != "pronoun":
            return "vocative"
    return "open"


def _with_methods_lifted(verb: Frame, cases: list[tuple[Case, Frame]]) -> list[tuple[Case, Frame]]:
    """In 新方式による装置を作る the method is that of the making."""
    if not is_among(verb, WORDS.verbs_of_making):
        return cases
    lifted: list[tuple[Case, Frame]] = []
    for case, filler in cases:
        for noun in filler.walk() if case == "object" else ():
            methods = [filled for filled in noun.cases if _is_method(filled[1])]
            noun.cases = [filled for filled in noun.cases if filled not in methods]
            for _, method in methods:
                method.features["marker"] = "によって"
                lifted.append(("means", method))
        lifted.append((case, filler))
    return lifted


def _is_method(noun: Frame) -> bool:
    return noun.features.get("marker") in WORDS.adnominal_agentive and noun.word.endswith(
        WORDS.in_order("method_suffixes")
    )


def _float_quantifiers(cases: list[tuple[Case, Frame]]) -> list[tuple[Case, Frame]]:
    """Move the count in 切手を三枚買う under its noun."""
    kept: list[tuple[Case, Frame]] = []
    for (case, filler), (_, following) in zip(cases, [*cases[1:], cases[-1]], strict=True):
        is_count = case == "manner" and filler.pos == "number" and is_quantity(filler)
        if (
            is_count
            and following.features.get("marker") in WORDS.accusative
            and not following.is_predicate
        ):
            following.cases.insert(0, ("quantity", filler))  # 三枚切手を買う
            continue
        if (
            case == "manner"
            and kept
            and is_quantity(filler)
            and filler.word not in WORDS.paucal_quantifiers
        ):
            noun_case, noun = kept[-1]
            if (
                noun_case in ("agent", "object", "open")
                and not noun.is_predicate
                and noun.word not in WORDS.singular_personal_pronouns
                and not noun.filler("quantity")
            ):
                noun.cases.append(("quantity", filler))
                continue
        kept.append((case, filler))
    return kept
