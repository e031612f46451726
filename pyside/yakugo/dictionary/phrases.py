"""Naming the entry that a rule belongs to. Verdicts are stored under these names, so they stay."""

from typing import get_args

from yakugo.features import Case
from yakugo.formats.verdicts import EntryKey, entry_key
from yakugo.languages import language_of
from yakugo.rules import Rule

_CASES = frozenset(get_args(Case))
_BEFORE_THE_HEAD = ("agent", "determiner", "owner", "quantity", "attribute", "compound")


def entry_of(rule: Rule, language: str) -> EntryKey:
    return entry_key(phrase_of(rule, language), rule.pos or "", rule.translation)


def phrase_of(rule: Rule, language: str) -> str:
    """Return a rule's word with those that it covers, with spaces between in any language.

    >>> phrase_of(Rule("argument", "", "noun", covers=(("compound", "keyword"),)), "en")
    'keyword argument'
    >>> phrase_of(Rule("take", "", "verb", covers=(("into", "account"),)), "en")
    'take into account'
    >>> phrase_of(Rule("入れる", "", "verb", covers=(("に", "手"),)), "ja")
    '手 に 入れる'
    """
    if not rule.covers:
        return rule.word
    is_head_final = language_of(language).is_head_final
    before, after = [], []
    for slot, word in sorted(rule.covers, key=lambda covered: _place(covered[0])):
        marker = [] if slot in _CASES else [slot]
        if is_head_final:
            before += [word, *marker]
        elif slot in _BEFORE_THE_HEAD or (slot == "manner" and rule.pos != "verb"):
            before.append(word)
        else:
            after += [*marker, word]
    return " ".join([*before, rule.word, *after])


def _place(slot: str) -> int:
    """Order modifiers as they are said, then bare cases, then those with a marker."""
    if slot in _BEFORE_THE_HEAD:
        return _BEFORE_THE_HEAD.index(slot)
    return len(_BEFORE_THE_HEAD) + (slot not in _CASES)
