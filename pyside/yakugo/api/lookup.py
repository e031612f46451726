"""Finding the rules that someone means by a word, and drawing their concepts."""

from collections.abc import Sequence
from functools import partial

from yakugo.api.phrase_lookup import (
    collocation_rules,
    phrase_rules,
    rules_giving_phrase,
    slotted_rules,
)
from yakugo.concepts import Hierarchy
from yakugo.engine.knowledge import Knowledge
from yakugo.errors import InputError
from yakugo.formats import clean_text
from yakugo.lexicon.general import general_lexicon
from yakugo.rules import ALWAYS, ANY_FILLER, Rule, Rules

_MOST_RULES_DRAWN = 40
_MOST_TRANSLATIONS_DRAWN = 8
# Their values are words of the sentence, but not fillers that a concept could stand for.
_NOT_FILLERS = ("near", "slot", "head_translation")


def word_rules(knowledge: Knowledge, word: str) -> list[Rule]:
    """Return a word's rules in every layer but the general lexicon."""
    return Rules(rule for rule in knowledge.rules(word) if rule.layer != "lexicon")


def search(knowledge: Knowledge, text: str) -> list[Rule]:
    """Try the text as a word or phrase, as a translation, as inflected, and in the lexicon."""
    word = clean_text(text)
    if not word:
        raise InputError("there is no word to look up")
    return Rules(_found(knowledge, word))


def _found(knowledge: Knowledge, word: str) -> list[Rule]:
    rules_of = partial(word_rules, knowledge)
    found = rules_of(word) or rules_of(word.lower())
    if " " in word or not found:
        found += [rule for rule in phrase_rules(knowledge, word) if rule not in found]
    found += [rule for rule in slotted_rules(knowledge, word) if rule not in found]
    if found := found or knowledge.rules_giving(word) or rules_giving_phrase(knowledge, word):
        return found
    if found := collocation_rules(knowledge, word):
        return found
    lexicon = general_lexicon(knowledge.pair)
    uses = list(
        dict.fromkeys(use for pos in ("noun", "verb") for use in lexicon.stand_ins(word, pos))
    )
    if found := next(filter(None, (rules_of(other) for other, _ in uses)), []):
        return found
    knowledge.look_up(uses)
    return next(filter(None, (knowledge.rules(other) for other, _ in uses)), [])


def picture(hierarchy: Hierarchy, rules: Sequence[Rule]) -> str:
    """Draw the best supported conditions on concepts, and then those on nouns."""
    from yakugo.concepts.picture import draw_svg

    conditions = [
        (hierarchy.is_concept(value), rule.support, rule.translation, value)
        for rule in rules
        for alternatives in rule.conditions
        for name, value in set(alternatives) - {ALWAYS}
        if value != ANY_FILLER and name not in _NOT_FILLERS
        if hierarchy.is_concept(value) or (name in ("object", "filler") and hierarchy.senses(value))
    ]
    uses: dict[str, list[str]] = {}
    for *_, translation, value in sorted(conditions, reverse=True)[:_MOST_RULES_DRAWN]:
        if translation in uses or len(uses) < _MOST_TRANSLATIONS_DRAWN:
            uses.setdefault(translation, []).append(value)
    return draw_svg(hierarchy, uses, ", ".join(dict.fromkeys(rule.word for rule in rules)))
