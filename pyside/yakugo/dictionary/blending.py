"""Blending another corpus's rules into a system dictionary's, word by word.

Learning the corpora together would let the largest one's subject, and its way with pronouns and
particles, decide everything. Here each has a fixed say, on content words alone.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import exp, log

from yakugo.engine.clauses import clause_text
from yakugo.engine.induced_clauses import induced_rules
from yakugo.engine.layers import block_key
from yakugo.lexicon.general import Lexicon
from yakugo.rules import Rule, identity_of, is_entry, rounded

CONTENT_PARTS = ("noun", "verb", "adjective", "adverb")

_HALF_SURE = 5  # With this many uses of a word, a corpus has half of its say on it.
_FULL_SAY = 0.2  # A corpus with less say gives only entries that the general lexicon confirms.
_LEAST_NAME_USES = 5


def blended(
    blocks: Mapping[bytes, bytes], other: Mapping[bytes, bytes], say: float, lexicon: Lexicon
) -> dict[bytes, bytes]:
    """Return `blocks`, whose own `say` is 1, with the rules of an `other` corpus."""
    result = dict(blocks)
    for word, block in other.items():
        offered = [rule for rule in induced_rules(block) if _is_fit(rule, say, blocks, lexicon)]
        rules = induced_rules(blocks.get(word, b"")) if offered else []
        for pos in dict.fromkeys(rule.pos for rule in offered):
            own = [rule for rule in rules if rule.pos == pos]
            mixed = _mixed(own, [rule for rule in offered if rule.pos == pos], say)
            rules = [*(rule for rule in rules if rule.pos != pos), *mixed]
        if rules:
            result[word] = "\n".join(map(clause_text, rules)).encode()
    return result


def _is_fit(rule: Rule, say: float, known: Mapping[bytes, bytes], lexicon: Lexicon) -> bool:
    if rule.pos == "name":  # Only one that could be nothing else.
        lower = rule.word.lower()
        is_word = block_key(rule.word) in known or block_key(lower) in known
        is_sure = rule.support >= max(_LEAST_NAME_USES, rule.against) and not rule.conditions
        return is_sure and not is_word and not any(lexicon.rules(lower, p) for p in CONTENT_PARTS)
    if rule.pos not in CONTENT_PARTS:
        return False
    is_plain = not rule.conditions and rule.word.islower()
    return say >= _FULL_SAY or (
        is_plain and lexicon.confirms(rule.word, rule.pos, rule.translation)
    )


def _mixed(own: Sequence[Rule], other: Sequence[Rule], say: float) -> Iterator[Rule]:
    """Add up the defaults' shares, and keep the conditions of both."""
    (scale, sureness), (other_scale, other_sureness) = _standing(own), _standing(other)
    evidence = say * other_sureness / sureness if sureness else 1.0
    shift = log(evidence * scale / other_scale) if other_sureness else 0.0
    defaults = {rule.translation for rule in other if not rule.conditions}
    rules = {identity_of(rule): rule for rule in own}
    for rule in other:
        is_base = is_entry(rule) and (not rule.conditions or rule.translation not in defaults)
        weight = (rule.weight or 0.0) + shift * is_base
        if not (known := rules.get(identity_of(rule))):
            rules[identity_of(rule)] = replace(rule, weight=rounded(weight))
        elif not rule.conditions:
            rules[identity_of(rule)] = replace(
                known,
                weight=rounded(log(exp(known.weight or 0.0) + exp(weight))),
                cases=tuple({**dict(rule.cases), **dict(known.cases)}.items()),
                support=known.support + rule.support,
                against=known.against + rule.against,
            )
    order = {
        text: place
        for place, text in enumerate(dict.fromkeys(r.translation for r in rules.values()))
    }
    return iter(sorted(rules.values(), key=lambda rule: order[rule.translation]))


def _standing(rules: Sequence[Rule]) -> tuple[float, float]:
    """Return what some rules' defaults add up to, and how sure their uses make them, up to 1."""
    defaults = [rule for rule in rules if not rule.conditions]
    uses = sum(rule.support for rule in defaults)
    return sum(exp(rule.weight or 0.0) for rule in defaults) or 1.0, uses / (uses + _HALF_SURE)
