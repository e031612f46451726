"""Putting learned weights on the scale of the layers below.

A learned translation scores the logarithm of its evidence. All that the later layers offer counts
as evidence of 1, shared among their translations; see `prolog/pooling.pl`.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from math import log

from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.support import SupportedRule
from yakugo.rules import Rule, is_entry, rounded

# What one use in a memory counts for. Its terms are its own, but its verbs and particles vary with
# their fillers, which a few pairs do not show.
_USES = {"noun": 1.5, "name": 1.5, "verb": 0.5, "adjective": 0.7, "marker": 0.05}
_OTHER_USES = 0.5
_DECISIVE = log(1.5)

LONE_CORRECTION = 0.02
"""What a correction counts for beyond its reach."""

_FEW_CORRECTIONS = 3  # More than this count as a memory does; for a noun, more than one.


def trusted(
    rules: Sequence[SupportedRule], examples: Sequence[Example], stands_alone: bool
) -> list[SupportedRule]:
    """Turn the weights of a word's entries from shares of its uses into evidence.

    A dictionary that `stands_alone` has only the general lexicon's guesses to spare, so its
    corrections count as a memory's pairs do.
    """
    taught = {example.pair for example in examples if example.taught and not stands_alone}
    uses: Counter[tuple[str, bool]] = Counter()
    for rule, supporting, _ in rules:
        if is_entry(rule):
            uses.update((rule.translation, pair in taught) for pair in supporting)
    defaults = {rule.translation for rule, *_ in rules if not rule.conditions}

    def weighed(rule: Rule) -> Rule:
        if rule.conditions and (rule.translation in defaults or not is_entry(rule)):
            return rule
        filed, corrected = uses[rule.translation, False], uses[rule.translation, True]
        full = filed + max(corrected - 1, 0) * (rule.pos == "noun" or corrected > _FEW_CORRECTIONS)
        evidence = full * _USES.get(rule.pos or "", _OTHER_USES) + LONE_CORRECTION * corrected
        step = log(evidence / (filed + corrected) * len(examples)) if filed + corrected else 0.0
        return replace(rule, weight=rounded((rule.weight or 0.0) + step))

    weighed_rules = [each._replace(rule=weighed(each.rule)) for each in rules]
    bases = {rule.translation: rule.weight for rule, *_ in weighed_rules if not rule.conditions}

    def sufficient(rule: Rule) -> Rule:
        """Where a condition holds, the user's pairs outweigh the later layers."""
        if is_entry(rule) or (base := bases.get(rule.translation)) is None:
            return rule
        return replace(rule, weight=max(rule.weight or 0.0, round(_DECISIVE - base, 1)))

    return [each._replace(rule=sufficient(each.rule)) for each in weighed_rules]
