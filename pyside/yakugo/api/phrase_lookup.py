"""Finding the rules of a term or an idiom, which are filed under its head word.

The text is not parsed, as loading a parser takes several times as long as the rest.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from yakugo.dictionary.phrases import phrase_of
from yakugo.engine.induced_clauses import induced_rules
from yakugo.engine.knowledge import Knowledge, read_rules
from yakugo.engine.layers import block_key
from yakugo.engine.phrase_file import PhraseFile
from yakugo.languages import language_of
from yakugo.lexicon.general import general_lexicon
from yakugo.rules import PHRASE, Rule

_LONGEST_PHRASE = 8  # In words, or in letters where words are not spaced.
_MOST_PHRASES = 12
_SPARE_WORDS = 1  # An article or a possessive, which rules do not name.
_SPARE_LETTERS = 2  # Likewise a particle.

_Forms = Sequence[Collection[str]]


def phrase_rules(knowledge: Knowledge, text: str) -> list[Rule]:
    """Return the rules of the phrase that some text is, however its words are inflected."""
    language = knowledge.pair.source
    rules, forms = _candidates(knowledge, text)
    spare = [
        (count, rule)
        for rule in rules
        if rule.covers or rule.phrase
        if (count := _spare(_words_of(rule, language), forms, language)) is not None
    ]
    fewest = min((count for count, _ in spare), default=0)
    return [rule for count, rule in spare if count == fewest]


def slotted_rules(knowledge: Knowledge, text: str) -> list[Rule]:
    """Return the best supported of the induced phrases that spell some text."""
    rules = [
        replace(rule, layer=layer.name, inherited_from=layer.inherited_from)
        for layer in knowledge.layers
        if isinstance(layer.patterns, PhraseFile)
        for source in layer.patterns.sources_with(text)
        for rule in induced_rules(layer.block(source).encode())
        if rule.pos == PHRASE
    ]
    return sorted(rules, key=lambda rule: (rule.layer != "learned", -rule.support))[:_MOST_PHRASES]


def collocation_rules(knowledge: Knowledge, text: str) -> list[Rule]:
    """Return the rules of one word of some text whose condition names the other as its object."""
    language = knowledge.pair.source
    if not language_of(language).is_spaced:  # The spare letters may mark some other case.
        return []
    rules, forms = _candidates(knowledge, text)
    return [
        rule
        for rule in rules
        if len(rule.conditions) == 1 and not rule.covers and rule.support >= rule.against
        if any(
            _spare(f"{rule.word} {filler}", forms, language) is not None
            for name, value in rule.conditions[0]
            if name == "object"
            for filler in (value, *rule.seen)
        )
    ]


def rules_giving_phrase(knowledge: Knowledge, translation: str) -> list[Rule]:
    """Return the rules of the verbs that, with their usual object, have a translation."""
    sought = b", " + block_key(translation) + b")"
    return [
        rule
        for layer in knowledge.layers
        for text in [layer.text] * (translation in layer.text)
        + [block.decode() for block in layer.blocks.values() if sought in block]
        for rule in read_rules(knowledge.prolog, layer, text)
        if rule.phrase and rule.phrase[1] == translation
    ]


def _candidates(knowledge: Knowledge, text: str) -> tuple[list[Rule], _Forms]:
    """Return the rules of whatever could be the head, and the forms of each word of the text."""
    is_spaced = language_of(knowledge.pair.source).is_spaced
    units = _units(text, is_spaced)
    if not 1 < len(units) <= _LONGEST_PHRASE:
        return [], []
    lexicon = general_lexicon(knowledge.pair)
    forms = [[unit, unit.lower()] for unit in units]
    for unit, known in zip(units, forms, strict=True) if is_spaced else ():
        # Not those of a noun, which include its synonyms.
        known += [base for pos in ("name", "verb") for base, _ in lexicon.stand_ins(unit, pos)]
    heads = dict.fromkeys([*_heads(forms, " " * is_spaced), *text.split()])
    knowledge.supply_rules(heads)
    rules = [rule for head in heads for rule in knowledge.rules(head) if rule.layer != "lexicon"]
    return rules, [{form.lower() for form in known} for known in forms]


def _heads(forms: Sequence[Sequence[str]], space: str) -> Iterator[str]:
    for start, firsts in enumerate(forms):
        for end in range(start + 1, len(forms) + 1):
            rest = [known[0] for known in forms[start + 1 : end]]
            yield from (space.join([first, *rest]) for first in firsts)


def _words_of(rule: Rule, language: str) -> str:
    if rule.covers:
        return phrase_of(rule, language)
    return " ".join([rule.word, *(each.value for each, *_ in rule.conditions)])


def _units(text: str, is_spaced: bool) -> list[str]:
    words = text.replace("-", " ").split()
    return words if is_spaced else list("".join(words))


def _spare(words: str, forms: _Forms, language: str) -> int | None:
    """Count the units of the text that are not among some words; None if it is another phrase."""
    is_spaced = language_of(language).is_spaced
    left = list(forms)
    for unit in _units(words.lower(), is_spaced):
        if not (found := next((known for known in left if unit in known), None)):
            return None
        left.remove(found)
    return len(left) if len(left) <= (_SPARE_WORDS if is_spaced else _SPARE_LETTERS) else None
