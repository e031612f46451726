"""The last stage of learning: the phrases with slots join the words' rules."""

import sqlite3
from collections.abc import Sequence
from itertools import groupby

from yakugo.dictionary.sampling import Span
from yakugo.engine.clauses import clause_text
from yakugo.engine.induced_clauses import induced_rules
from yakugo.engine.layers import block_key
from yakugo.induction.extraction.templates import Template
from yakugo.induction.generalisation.phrases import phrase_rules
from yakugo.induction.generalisation.support import packed_support
from yakugo.induction.running.tasks import FoundTemplate


def keep_phrases(
    database: sqlite3.Connection,
    span: Span,
    templates: Sequence[FoundTemplate],
    blocks: dict[bytes, bytes],
) -> None:
    """Add the phrases of the settled pairs to `blocks`, and drop any that a correction rewords."""
    settled = [each for each in templates if each[0] <= span.settled and not span.after]
    rules = [
        rule
        for field in sorted({field for *_, field, _ in settled})
        for rule in phrase_rules(
            ((number, Template(*rest)) for number, rest, own, _ in settled if own == field), field
        )
    ]
    rules.sort(key=lambda each: each.rule.word)
    for source, same in groupby(rules, lambda each: each.rule.word):
        found = list(same)
        blocks[block_key(source)] = "\n".join(clause_text(each.rule) for each in found).encode()
        database.execute("REPLACE INTO grounds VALUES (?, ?)", (source, packed_support(found)))
    for _, (source, target, _), _, taught in templates:
        if taught and (block := blocks.get(block_key(source))):
            agreeing = (rule for rule in induced_rules(block) if rule.translation == target)
            blocks[block_key(source)] = "\n".join(map(clause_text, agreeing)).encode()
