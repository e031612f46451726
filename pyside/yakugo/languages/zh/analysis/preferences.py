"""What it costs to join two phrases, by their words. Infinity forbids it."""

from collections.abc import Iterator
from math import inf

from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis.chart import Item
from yakugo.languages.zh.lexicon.separable import separable_verbs

_EVENT_SORTS = ("duration", "times")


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
    if left.word.pos == "name" and right.word.lemma in WORDS.nouns_after_names:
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
    is_close = right.word.sort == "person" or right.word.lemma in WORDS.inalienable_nouns
    return 0.5 if is_close and right.word.pos != "name" else 2.9


def counted_people(left: Item, right: Item) -> float:
    is_count = (
        right.word.features.get("counter") in WORDS.personal_classifiers and right.word.lemma != "1"
    )
    return 0.8 if left.word.lemma[-1:] in WORDS.plural_suffix and is_count else inf


def quantity(left: Item, right: Item) -> float:
    return 0.9 if left.word.sort in (*_EVENT_SORTS, "age") else 0.0


def determined_time(_: Item, right: Item) -> float:
    is_time = right.word.sort in ("time", "duration") or right.word.lemma in WORDS.time_nouns
    return -0.2 if is_time else inf


def relative(left: Item, _: Item) -> float:
    """A copula or an opinion is seldom inside a relative clause."""
    lemma = left.word.lemma
    return (
        0.7
        + 2.5 * (lemma in WORDS.copula)
        + 0.6 * (lemma in WORDS.existential_and_locative and left.category == "S")
    )


def modifier(left: Item, right: Item) -> float:
    return -0.8 if left.category == "VDE" and right.word.lemma in WORDS.content_nouns else 0.2


def conjunct(left: Item, right: Item) -> float:
    return 0.5 if left.word.sort == right.word.sort else 1.2


def joined_predicate(left: Item, right: Item) -> float:
    return (2.0 if left.word.lemma in WORDS.comitative_conjunctions else 0.5) + 1.5 * (
        right.category == "S"
    )


def same_class(left: Item, right: Item) -> float:
    return 0.3 if left.word.is_usually("A") == right.word.is_usually("A") else 2.0


def localiser(left: Item, right: Item) -> float:
    if right.word.lemma in WORDS.place_demonstratives:
        return 0.0 if left.word.sort == "person" else inf
    if right.word.lemma in WORDS.rare_localisers:
        return 2.5
    if right.word.lemma in WORDS.clause_final_localisers and left.word.sort == "place":
        return 3.0  # 到东京以后 ends a clause.
    return 1.2 if left.category == "PN" and right.word.lemma in WORDS.impersonal_localisers else 0.0


def time_localiser(left: Item, right: Item) -> float:
    if right.word.lemma not in WORDS.temporal_localisers | WORDS.localisers_of_limit:
        return inf
    if left.word.sort in ("time", "duration", "age"):
        return 1.0 if right.word.lemma in WORDS.inceptive_localiser else -0.2
    is_event = (
        left.word.sort not in ("person", "place")
        and right.word.lemma not in WORDS.non_eventive_localisers
    )
    return -0.5 if is_event and left.category != "Q" else inf


def clause_localiser(left: Item, right: Item) -> float:
    lemma = right.word.lemma
    if lemma in WORDS.localisers_of_likeness:
        return 1.5
    is_temporal = lemma in WORDS.temporal_localisers - WORDS.localisers_of_dates
    return (
        0.2 + 0.3 * (left.category == "S") + (left.word.lemma in WORDS.locative_verb)
        if is_temporal
        else inf
    )


def before_subordinate(left: Item, _: Item) -> float:
    return -0.8 if left.word.lemma in WORDS.circumposition_openers else inf


def coverb(left: Item, right: Item) -> float:
    lemma, sort = left.word.lemma, right.word.sort
    if lemma in WORDS.vehicle_coverbs:
        return -0.5 if right.word.lemma[-1:] in WORDS.vehicle_suffixes else inf
    if lemma in WORDS.spatial_coverbs and right.category not in ("L", "T"):
        return 0.0 if sort == "place" else 2.0 if sort == "person" else 0.7
    return 0.8 if lemma in WORDS.personal_coverbs and sort != "person" else 0.0


def coverb_of_clause(left: Item, _: Item) -> float:
    lemma = left.word.lemma
    return (
        0.2 if lemma in WORDS.coverbs_of_reason else 1.8 if lemma in WORDS.clausal_coverbs else inf
    )


def coverb_phrase(left: Item, right: Item) -> float:
    lemma = left.left.word.lemma if left.left else ""
    if lemma in WORDS.comitative_coverbs:
        return (
            0.0
            if right.word.lemma in WORDS.reciprocal_predicates
            or _opener(right) in WORDS.comitative_adverb
            else 0.9
        )
    if lemma in WORDS.negative_comparatives:
        return -0.6 if right.word.is_usually("A") else inf
    if lemma in WORDS.source_coverb and _opener(right) in WORDS.goal_coverb:
        return -1.2 if next(_spine(right), right).category == "PP" else 0.0
    if lemma in WORDS.goal_coverb and right.word.lemma in WORDS.deictic_verbs:
        return -1.0
    if lemma in WORDS.instrumental_coverb and _opener(right) in WORDS.purposive_link:
        return -1.2
    if lemma in WORDS.focus_coverb:
        return -1.0 if _opener(right) in WORDS.universal_adverbs else 3.0
    return 0.0


def degree(_: Item, right: Item) -> float:
    return 0.0 if right.word.is_usually("A") else 1.3


def direct_object(left: Item, right: Item) -> float:
    verb, noun = left.word, right.word
    if noun.sort in _EVENT_SORTS or verb.features.get("result") in WORDS.postverbal_coverbs:
        return -0.9 if noun.sort == "time" else 0.0
    entry = separable_verbs().get(verb.lemma)
    is_whole = entry is not None and entry.kind == "separable"
    if is_whole or "separable" in verb.features or verb.lemma in WORDS.intransitive_verbs:
        return 2.2
    if verb.lemma in WORDS.copula:
        return -1.0 if right.category in ("T", "VDE", "ADE", "NDE") else 0.0
    return (
        1.0
        if verb.lemma in WORDS.locative_verb and noun.sort != "place" and right.category != "L"
        else 0.0
    )


def second_object(left: Item, right: Item) -> float:
    followers = list(_spine(left))
    if len(followers) > 1 or followers[0].category in ("VP", "VO", "S", "V", "DEGREE", "AP"):
        return inf
    first = followers[0].word
    if first.sort in _EVENT_SORTS:
        return 0.3
    if right.word.sort in _EVENT_SORTS:
        return -0.6
    gives = (
        left.word.lemma in WORDS.verbs_of_giving
        or left.word.features.get("result") in WORDS.dative_verb
    )
    return -0.5 if gives and first.sort == "person" else inf


def content(left: Item, right: Item) -> float:
    verb = left.word.lemma
    if verb in WORDS.control_verbs and right.category != "S":
        return 0.1
    if verb in WORDS.verbs_of_saying:
        return 1.3 if verb in WORDS.verbs_of_attitude and right.category != "S" else 0.4
    if verb in WORDS.copula:
        return 2.0
    is_change = verb in WORDS.verbs_of_becoming and right.category in ("A", "AP")
    return 0.3 if is_change else inf


def pivot(left: Item, right: Item) -> float:
    verb, followers = left.word.lemma, list(_spine(left))
    if verb not in WORDS.pivot_verbs or len(followers) > 1:
        return inf
    if followers[0].category not in ("N", "PN", "NP", "D"):
        return inf
    if right.category == "S":
        return 0.3 if verb in WORDS.verbs_of_informing else inf
    if verb in WORDS.causative_verbs:
        return -0.3
    return 0.2 if followers[0].word.sort == "person" else 1.2 if verb in WORDS.existentials else 3.0


def modal(left: Item, right: Item) -> float:
    lemma = left.word.lemma
    if lemma in WORDS.progressive_auxiliaries:
        return (
            3.0
            if right.word.is_usually("A") or right.word.lemma in WORDS.copula_and_existential
            else -0.3
        )
    if lemma in WORDS.desiderative_verb and right.word.lemma in WORDS.copula:
        return 2.0
    return 0.0


def denial(left: Item, _: Item) -> float:
    return 0.0 if left.word.lemma in WORDS.sentence_negator else inf


def modal_of_sentence(left: Item, _: Item) -> float:
    return 0.3 if left.word.lemma in WORDS.sentence_modals else inf


def degree_of_verb(_: Item, right: Item) -> float:
    is_graded = right.word.lemma in WORDS.gradable_verbs or right.word.lemma in separable_verbs()
    return 0.0 if is_graded else 0.9


def leading_amount(left: Item, _: Item) -> float:
    return 0.7 if left.word.sort in _EVENT_SORTS else 2.5


def serial(left: Item, right: Item) -> float:
    verb = left.word
    if right.word.is_usually("A") and _opener(right) not in WORDS.correlatives:
        return 3.6
    if verb.lemma in WORDS.verbs_of_going:
        return 0.3
    if _opener(right) in WORDS.sequencing_adverbs or right.word.lemma in WORDS.dative_verb:
        return 0.7
    if verb.lemma in WORDS.copula_and_locative or right.word.lemma in WORDS.copula:
        return 4.0
    return 2.2 if _is_bare(left) and _opener(right) not in WORDS.deictic_verbs else 1.2


def subject(left: Item, right: Item) -> float:
    if left.category == "L":
        return -1.0
    if left.category == "T" and right.word.lemma in WORDS.copula:
        return -1.2
    if left.category == "VDE" and right.word.lemma in WORDS.copula:
        return -1.5
    return 0.0


def nominal_predicate(left: Item, right: Item) -> float:
    is_date = (
        left.category == "T" and right.category == "T" and left.word.lemma in WORDS.present_times
    )
    is_measure = (
        right.word.sort in ("age", "money") or right.word.lemma in WORDS.price_interrogative
    )
    return 0.5 if is_date or is_measure else inf


def clause_subject(left: Item, right: Item) -> float:
    if left.word.lemma in WORDS.verbs_of_being:
        return 4.0
    judges = right.word.is_usually("A") or right.word.lemma in WORDS.verbs_of_judging
    return 1.2 if judges else 3.5


def topic(left: Item, right: Item) -> float:
    subjects = [item for item in _spine(right) if item.category in ("N", "PN", "NP", "Q", "D")]
    if len(subjects) > 1:
        return 5.0
    is_quantified = bool(subjects) and subjects[0].word.lemma in WORDS.question_words
    return 1.0 if is_quantified else 1.7 if right.word.is_usually("A") else 2.3


def run_on(left: Item, right: Item) -> float:
    has_conjunction = any(item.category == "CS" or item.word.lemma == "1" for item in _spine(left))
    answers = any(
        item.category == "CONN"
        or (item.category == "ADV" and item.word.lemma in WORDS.consequent_adverbs)
        for item in _spine(right)
    )
    if has_conjunction or answers:
        return 0.2 if has_conjunction and answers else 0.9
    return 3.6 if _is_bare(left) else 2.6
