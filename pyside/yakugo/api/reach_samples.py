"""What a correction is tried on: words below its concepts, and stored sentences."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import chain, islice, zip_longest

from yakugo.api.workbench import Workbench
from yakugo.dictionary import evidence
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.store import open_store
from yakugo.engine.knowledge import Knowledge
from yakugo.formats.languages import could_be
from yakugo.rules import Rule

MOST_SENTENCES = 100

_MOST_CHARACTERS = 200
_MOST_CONCEPTS = 300
_NOUN_USES = re.compile(r"pos\(noun\), kind.*weight\([^,]*, (\d+)")


def words_below(knowledge: Knowledge, concept: str, most: int, but: Collection[str]) -> list[str]:
    """Return familiar words of the source language whose commonest senses lie below a concept."""
    hierarchy, concepts = knowledge.hierarchy, [concept]
    for each in islice(concepts, _MOST_CONCEPTS):  # The list grows meanwhile.
        concepts += hierarchy.children(each)
    words = [
        word
        for word in dict.fromkeys(chain(*map(hierarchy.words, concepts[:_MOST_CONCEPTS])))
        if word.isalpha() and word.islower() and len(word) > 2 and word not in but
    ]

    def familiarity(word: str) -> int:
        blocks = (layer.block(word) or "" for layer in knowledge.layers if layer.blocks)
        return sum(int(uses) for block in blocks for uses in _NOUN_USES.findall(block))

    def is_typical(word: str) -> bool:
        main = [sense.concept for sense in hierarchy.senses(word) if sense.main]
        is_below = any(concept in hierarchy.ancestors(sense) for sense in main[:2])
        return is_below and could_be(word, knowledge.pair.source)

    return list(islice(filter(is_typical, sorted(words, key=familiarity, reverse=True)), most))


def sentences_with(workbench: Workbench, words: Sequence[str], but: str) -> list[str]:
    """Return stored sources that seem to have any of some words, taking from each in turn."""
    with workbench.knowledge() as knowledge:
        rules = {word: knowledge.rules(word) for word in words}
    lists = [
        sources
        for folder in workbench.folder.lineage()
        if folder.store.exists()
        for word in words
        for sources in _sources(folder, word, rules[word], folder is workbench.folder)
    ]
    mixed = dict.fromkeys(filter(None, chain(*zip_longest(*lists))))
    return [text for text in mixed if text != but and len(text) <= _MOST_CHARACTERS][
        :MOST_SENTENCES
    ]


def _sources(
    folder: PairFolder, word: str, rules: Sequence[Rule], is_own: bool
) -> Iterator[list[str]]:
    """The rules' pairs have the word in any form; a search finds those that taught no rule."""
    owner = None if is_own else folder.dictionary
    entries = (r for r in rules if r.inherited_from == owner and (r.kind or not r.conditions))
    with evidence.reading(folder) as behind:
        lists = [[text for text, _ in behind(rule, False, MOST_SENTENCES)] for rule in entries]
    yield list(filter(None, chain(*zip_longest(*lists))))
    if all(rule.pos != "marker" for rule in rules):
        query = (
            "SELECT source FROM pairs WHERE instr(lower(source), ?) ORDER BY number DESC LIMIT ?"
        )
        with open_store(folder.store) as database:
            found = database.execute(query, (word.lower(), MOST_SENTENCES)).fetchall()
        yield [text for (text,) in found]
