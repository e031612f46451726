"""Which later bunsetsu each one depends on.

Dependencies point rightwards and do not cross, so, working from the right, the heads open to a
phrase are its neighbour and that neighbour's chain of heads.
"""

from collections.abc import Container

from yakugo.frames import MAX_DEPTH
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.bunsetsu import Bunsetsu
from yakugo.languages.ja.analysis.meanings import (
    is_among,
    is_animate,
    is_quantity,
    is_time,
    is_transitive,
    takes_ga_object,
)
from yakugo.languages.ja.analysis.particles import ADNOMINAL_MARKERS

# Compounds, floating quantifiers and coordination each nest a frame deeper than its bunsetsu.
_MOST_DEPTH = MAX_DEPTH // 2 - 3


Choice = tuple[Bunsetsu, str]
"""A head, and whether the phrase is `adnominal`, `adverbial` or `coordinate` to it."""


def attach(phrases: list[Bunsetsu]) -> Bunsetsu:
    """Link a sentence's phrases into a tree and return its root."""
    afterthoughts = _afterthoughts(phrases)
    root = neighbour = phrases[len(phrases) - len(afterthoughts) - 1]
    _close(root)
    for phrase in reversed(phrases[: len(phrases) - len(afterthoughts) - 1]):
        if phrase.ends_sentence or phrase.frame.features.get("quote"):
            _close(phrase)
        head, phrase.link = _choose(phrase, _open_heads(phrase, neighbour))
        if head.depth >= _MOST_DEPTH:
            head, phrase.link = root, "unparsed"
        phrase.head, phrase.depth = head, head.depth + 1
        head.dependents.append(phrase)
        neighbour = phrase
    for phrase in phrases:
        phrase.dependents.reverse()
    for phrase in afterthoughts:
        phrase.head, phrase.link = root, "adverbial"
        root.dependents.append(phrase)
    return root


def _afterthoughts(phrases: list[Bunsetsu]) -> list[Bunsetsu]:
    """Return a phrase that follows its predicate: 寒いね、今日は."""
    if len(phrases) > 1 and not phrases[-1].is_clause:
        before = phrases[-2]
        if before.pause and before.shape in ("closed", "finite"):
            return phrases[-1:]
    return []


def _close(phrase: Bunsetsu) -> None:
    """A noun that ends a sentence after a subject is a predicate, copula or not; see `attach`."""
    if phrase.shape == "word" and not phrase.marker and "topic" not in phrase.frame.features:
        phrase.shape = "last"


def _open_heads(phrase: Bunsetsu, neighbour: Bunsetsu) -> list[Bunsetsu]:
    heads = [neighbour]
    while head := heads[-1].head:
        heads.append(head)
    if phrase.quote_depth and "quote" not in phrase.frame.features:
        for index, head in enumerate(heads):
            if "quote" in head.frame.features and head.quote_depth == phrase.quote_depth:
                return heads[: index + 1]
    return [
        head
        for head in heads
        if head.quote_depth <= phrase.quote_depth
        or (head.is_nominal and not head.is_clause and "quote" in head.frame.features)
    ] or heads[-1:]


def _choose(phrase: Bunsetsu, heads: list[Bunsetsu]) -> Choice:
    if phrase.frame.pos in ("conjunction", "interjection") or phrase.ends_sentence:
        if phrase.frame.pos == "conjunction" and phrase.frame.word in WORDS.coordinators:
            return heads[-1], "adverbial"
        return heads[-1], "adverbial"
    if choice := _modified_noun(phrase, heads):
        return choice
    if choice := _degree_head(phrase, heads[0]):
        return choice
    predicates = [head for head in heads if _is_predicate(head)] or heads[-1:]
    if phrase.is_clause and phrase.shape not in ("nominal", "adverbial"):
        return _clause_head(phrase, predicates, heads[0]), "adverbial"
    is_likewise = (
        phrase.frame.features.get("focus") in WORDS.additive_focus and phrase.frame.pos == "pronoun"
    )
    if "topic" in phrase.frame.features or (
        is_likewise and not phrase.marker and is_animate(phrase.frame)
    ):
        return _topic_head(phrase, predicates), "adverbial"
    return _argument_head(phrase, predicates, heads[0]), "adverbial"


def _is_predicate(phrase: Bunsetsu) -> bool:
    return phrase.is_clause or phrase.shape == "last"


def _has(head: Bunsetsu, markers: Container[str]) -> bool:
    # Few enough to scan: a long list is looked at from its newest end only.
    return any(dependent.marker in markers for dependent in head.dependents[-8:])


def _has_topic(head: Bunsetsu) -> bool:
    return any("topic" in d.frame.features and not d.marker for d in head.dependents[-8:])


def _modified_noun(phrase: Bunsetsu, heads: list[Bunsetsu]) -> Choice | None:
    marker, neighbour = phrase.marker, heads[0]
    if phrase.is_clause:
        if phrase.shape != "finite" and marker not in WORDS.adnominal_clause_markers:
            return None
    elif marker in WORDS.coordinators or (not marker and phrase.pause and phrase.is_nominal):
        return _next_conjunct(phrase, heads)
    elif marker in WORDS.genitive and _is_clause_subject(phrase, neighbour):
        return neighbour, "adverbial"
    elif marker not in ADNOMINAL_MARKERS and not _is_bare_modifier(phrase, neighbour):
        return None
    nouns = [head for head in heads if head.is_nominal]
    if not nouns:
        return None
    noun = nouns[0]
    if (
        noun.marker in WORDS.genitive
        and noun.link == "adnominal"
        and noun.head
        and _skips_owner(phrase, noun)
    ):
        noun = noun.head
    return noun, "adnominal"


def _is_bare_modifier(phrase: Bunsetsu, neighbour: Bunsetsu) -> bool:
    if phrase.frame.pos == "adjective":  # 同じ本
        is_bare = phrase.frame.word in WORDS.identity_adjective or (
            phrase.shape == "word" and not phrase.pause
        )
        is_marked = phrase.frame.features.keys() & {"marker", "topic", "focus"}
        return is_bare and not is_marked and neighbour.is_nominal
    return phrase.frame.pos == "determiner"


def _skips_owner(phrase: Bunsetsu, owner: Bunsetsu) -> bool:
    """古い私の辞書, この二冊の本: the modifier belongs to the noun after the owner."""
    return (
        owner.frame.pos in ("pronoun", "number")
        or is_quantity(owner.frame)
        or (phrase.is_clause and owner.frame.pos == "name")
        or (phrase.frame.pos == "adjective" and owner.frame.word in WORDS.calendar_periods)
    )


def _is_clause_subject(phrase: Bunsetsu, neighbour: Bunsetsu) -> bool:
    """母の焼いたパン, 背の高い人."""
    if (
        neighbour.link != "adnominal"
        and neighbour.shape != "nominal"
        and neighbour.marker not in WORDS.conformity_marker
    ):
        return False
    if neighbour.frame.pos == "verb":
        return not is_quantity(phrase.frame)
    if neighbour.frame.pos != "adjective":
        return False
    takes_subject = neighbour.frame.word in WORDS.adjectives_of_amount or takes_ga_object(
        neighbour.frame
    )
    return takes_subject or phrase.frame.word in WORDS.measured_parts


def _next_conjunct(phrase: Bunsetsu, heads: list[Bunsetsu]) -> Choice | None:
    frame = phrase.frame
    if "topic" in frame.features or "focus" in frame.features or not phrase.is_nominal:
        return None
    nouns = []
    for head in heads:
        if head.is_nominal:
            nouns.append(head)
        if head.link != "adnominal" or head.frame.pos == "verb":
            break
    if (
        not nouns
        or is_among(nouns[0].frame, WORDS.reciprocal_predicates)
        or heads[0].frame.word in WORDS.identity_adjective
    ):
        return None
    animate = is_animate(frame)
    alike = [noun for noun in nouns if is_animate(noun.frame) == animate]
    if not phrase.marker:
        last = nouns[-1]
        is_list = (
            any(d.link == "coordinate" for d in last.dependents[-2:]) or last.link == "coordinate"
        )
        is_like = (
            last.frame.pos == frame.pos != "pronoun" and last is heads[0] and not is_time(frame)
        )
        return (
            (last, "coordinate")
            if (is_list or (is_like and not animate)) and alike and not is_time(frame)
            else None
        )
    if not alike:
        is_companion = (
            phrase.marker in WORDS.comitative_quotative
            and animate
            and "topic" not in nouns[-1].frame.features
        )
        return None if is_companion else (nouns[-1], "coordinate")
    same_pos = [noun for noun in alike if noun.frame.pos == frame.pos]
    return (same_pos or alike)[0], "coordinate"


def _degree_head(phrase: Bunsetsu, neighbour: Bunsetsu) -> Choice | None:
    """とても高い山, もう一杯."""
    word = phrase.frame.word
    if phrase.marker or phrase.pause:
        return None
    if (
        word in WORDS.number_adverbs
        and neighbour.frame.pos == "number"
        and (word in WORDS.approximator or not is_time(neighbour.frame))
    ):
        return neighbour, "adverbial"
    if word in WORDS.degree_adverbs and (
        neighbour.frame.pos in ("adjective", "adverb")
        or neighbour.frame.word in WORDS.gradable_words
    ):
        return neighbour, "adverbial"
    return None


def _clause_head(phrase: Bunsetsu, predicates: list[Bunsetsu], neighbour: Bunsetsu) -> Bunsetsu:
    marker = phrase.marker
    if marker in WORDS.contrastive_markers or not marker:
        return next(
            (head for head in predicates if head.marker in WORDS.contrastive_markers),
            predicates[-1],
        )
    if (
        marker in WORDS.concessive_purposive
        and not phrase.pause
        and is_among(neighbour.frame, WORDS.dative_clause_predicates)
    ):
        return neighbour
    if marker in WORDS.complementisers:
        quoting = [head for head in predicates if is_among(head.frame, WORDS.quoting_verbs)]
        if quoting and (
            marker not in WORDS.comitative_quotative
            or not phrase.pause
            or "quote" in phrase.frame.features
        ):
            return quoting[0]
    is_tight = (
        marker in WORDS.tight_clause_markers
        or marker in WORDS.complementisers
        or marker in WORDS.manner_and_degree_markers
    ) and not phrase.pause
    for head in predicates[:-1]:
        if head.shape == "adverbial" or (head.link == "adnominal" and head.frame.pos != "verb"):
            if head is neighbour and is_tight and phrase.frame.pos == "adjective":  # 安くてうまい店
                return head
        elif (
            is_tight
            or (
                head.marker in WORDS.loose_clause_markers
                and head.pause
                and marker not in WORDS.loose_clause_markers
            )
            or (head.marker in WORDS.comitative_quotative and not phrase.pause and not head.pause)
        ):
            return head
    return predicates[-1]


def _topic_head(phrase: Bunsetsu, predicates: list[Bunsetsu]) -> Bunsetsu:
    for head in predicates[:-1]:
        outer = head.head
        if outer is None or _has_topic(head):
            continue
        if head.marker in WORDS.contrastive_markers:
            return head
        if head.marker in WORDS.loose_clause_markers and (
            _has_topic(outer) or _is_addressed(outer)
        ):
            return head
        if (
            head.marker in WORDS.adnominal_complementiser
            and not phrase.pause
            and not is_animate(phrase.frame)
        ):
            if not _has(head, WORDS.nominative) and outer.head:  # 雪は白いという常識を疑う
                return head
        if head.marker in WORDS.complementisers and _is_quoted_topic(phrase, head, outer):
            return head
        if (
            phrase.marker
            and head.link != "adnominal"
            and head.shape != "adverbial"
            and not phrase.pause
        ):
            return head
    return predicates[-1]


def _is_addressed(phrase: Bunsetsu) -> bool:
    return phrase.frame.features.get("mood") in ("request", "imperative", "volitional")


def _is_quoted_topic(phrase: Bunsetsu, clause: Bunsetsu, verb: Bunsetsu) -> bool:
    """姉は来ると思う is about the sister, but 姉は来ると言った has her speak."""
    if (
        phrase.frame.word in WORDS.first_person_pronouns
        or clause.marker in WORDS.volitional_quotative
    ):
        return False
    if _has_topic(verb) or _has(verb, WORDS.nominative):
        return True
    if not is_among(verb.frame, WORDS.quoting_verbs):
        return False
    if not is_animate(phrase.frame):
        return True
    is_own_thought = (
        is_among(verb.frame, WORDS.verbs_of_thinking) and "aspect" not in verb.frame.features
    )
    return (
        is_own_thought
        and not _has(clause, WORDS.nominative)
        and verb.frame.features["tense"] == "present"
    )


def _argument_head(phrase: Bunsetsu, predicates: list[Bunsetsu], neighbour: Bunsetsu) -> Bunsetsu:
    marker = phrase.marker
    if phrase.shape == "nominal":
        marker = marker[-1]
    for head in predicates[:-1]:
        if _accepts(head, phrase, marker, head is neighbour):
            return head
    return predicates[-1]


def _accepts(head: Bunsetsu, phrase: Bunsetsu, marker: str, is_next: bool) -> bool:
    frame = head.frame
    if marker in WORDS.core_case_particles and _has(head, {marker}):
        return False
    if head.shape == "adverbial":
        return (is_next and marker in WORDS.standard_of_comparison_markers) or (
            head.pause and marker in WORDS.nominative
        )
    if phrase.pause and head.marker not in WORDS.loose_clause_markers:
        return False
    if not marker and _has_topic(head.head or head) and head.link == "adnominal":
        return is_next or frame.pos == "verb"
    if frame.pos == "verb":
        if (
            marker in WORDS.nominative
            and head.marker in WORDS.tight_clause_markers
            and not head.pause
            and head.head
        ):
            return (
                _has(head.head, WORDS.nominative)
                or head.head.frame.pos != "verb"
                or head.head.frame.word in WORDS.desiderative_auxiliary
                or not is_animate(phrase.frame)
            )
        if (
            marker in WORDS.accusative and head.marker in WORDS.simultaneous_markers and head.head
        ):  # 坂を走って登る
            return (
                is_transitive(frame)
                or _has(head.head, WORDS.accusative)
                or not is_transitive(head.head.frame)
            )
        return True
    if marker in WORDS.accusative:
        return is_among(frame, WORDS.nominative_object_predicates)
    if head.link == "adnominal":
        if marker in WORDS.standard_of_comparison_markers:
            return True
        if marker in WORDS.nominative:
            return is_next and (
                phrase.frame.word in WORDS.measured_parts
                or (
                    is_among(frame, WORDS.adjectives_with_complements)
                    and frame.word not in WORDS.subjectless_attributes
                )
            )
        return (
            is_next
            and bool(marker)
            and is_among(frame, WORDS.adjectives_with_complements)
            and frame.word not in WORDS.evaluative_adjectives
        )
    return True
