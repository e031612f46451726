"""Putting a rule's conditions into plain English."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import get_args

from yakugo.api import phrasings
from yakugo.features import Feature
from yakugo.rules import ALWAYS, ANY_FILLER, Condition, Rule

_SYNSET = re.compile(r"(.+)\.n\.\d\d")
_FEATURES = frozenset(get_args(Feature)) - phrasings.FILLERS.keys()
_HEAD = "head_"
_SPELLED_ONLY = ("near", "head_translation")


def in_words(rule: Rule) -> str:
    """Describe a rule's conditions.

    >>> below = ((Condition("object", "stringed_instrument.n.01"),),)
    >>> in_words(Rule("play", "弾く", conditions=below, seen=("piano", "guitar")))
    'with a stringed instrument as its object (piano, guitar)'
    """
    synsets = (_SYNSET.fullmatch(each.value) for group in rule.conditions for each in group)
    adds_nothing = rule.seen == tuple(synset[1] for synset in synsets if synset)  # a cold (cold)
    text = " and ".join(_any_of(alternatives, rule) for alternatives in rule.conditions)
    return f"{text} ({', '.join(rule.seen)})" if rule.seen and text and not adds_nothing else text


def is_on_grammar(condition: Condition) -> bool:
    """Say whether a condition is on a form or a construction, not on another word."""
    name = condition.name
    if name in phrasings.FILLERS:
        return False
    return (
        str(condition) in phrasings.FEATURES
        or name in phrasings.FEATURES
        or name in _FEATURES
        or name.startswith(_HEAD)
    )


def is_on_concept(condition: Condition, rule: Rule) -> bool:
    """Tell a concept from a word: `place` may be either, but a learned concept has `seen` words."""
    name, value = condition
    if value == ANY_FILLER or name in _SPELLED_ONLY or condition in rule.covers:
        return False
    if is_on_grammar(condition):
        return False
    if _SYNSET.fullmatch(value):
        return True
    if value in phrasings.CONCEPTS:
        return bool(rule.seen) or "_" in value or rule.weight is None
    is_alone = sum(map(len, rule.conditions)) == 1
    return bool(rule.seen) and (is_alone or "_" in value or value not in rule.seen)


def _any_of(alternatives: Sequence[Condition], rule: Rule) -> str:
    parts = []
    stated = (condition for condition in alternatives if condition != ALWAYS)
    for name, grouped in groupby(stated, lambda condition: condition.name):
        conditions = list(grouped)
        if is_on_grammar(conditions[0]):
            parts += [_grammar(*condition) for condition in conditions]
        elif any(condition.value == ANY_FILLER for condition in conditions):
            parts.append("with " + phrasings.ROLES.get(name, f'"{name}"'))
        else:
            fillers = _listed([_filler(condition, rule) for condition in conditions])
            phrasing = phrasings.FILLERS.get(name, phrasings.MARKED_FILLER)
            if rule.pos == "adjective":
                phrasing = phrasings.OF_AN_ADJECTIVE.get(name, phrasing)
            parts.append(phrasing.format(fillers, marker=name))
    text = " or ".join(parts)
    return f"optionally {text}" if text and ALWAYS in alternatives else text or "always"


def _grammar(name: str, value: str) -> str:
    phrasing = phrasings.FEATURES.get(f"{name}:{value}") or phrasings.FEATURES.get(name)
    if not phrasing and name.startswith(_HEAD):
        return phrasings.OF_THE_HEAD.format(_grammar(name.removeprefix(_HEAD), value))
    if name == "slot" and value not in phrasings.ROLES:
        return f'in a phrase with "{value}"'
    plain = value.replace("_", " ")
    return (phrasing or phrasings.OTHER_FEATURE).format(
        plain,
        a=_with_article(plain),
        role=phrasings.ROLES.get(value, f'marked by "{value}"'),
        name=name.replace("_", " "),
    )


def _filler(condition: Condition, rule: Rule) -> str:
    value = condition.value
    if not is_on_concept(condition, rule):
        return f'"{value}"'
    name = synset[1] if (synset := _SYNSET.fullmatch(value)) else value
    return phrasings.CONCEPTS.get(value) or _with_article(name.replace("_", " "))


def _with_article(noun: str) -> str:
    if noun.endswith(phrasings.MASS_ENDINGS) and " of " not in noun:
        return noun
    begins_with_vowel = re.match(r"(?!uni|us[ae]|ut[ei]|eu)[aeiou]|hour|hono", noun, re.IGNORECASE)
    return f"{'an' if begins_with_vowel else 'a'} {noun}"


def _listed(items: Sequence[str]) -> str:
    return " or ".join(filter(None, (", ".join(items[:-1]), items[-1])))
