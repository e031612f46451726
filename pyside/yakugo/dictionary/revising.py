"""Applying verdicts to layers as they are loaded, so that learning need know nothing of them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations

from yakugo.dictionary.phrases import entry_of
from yakugo.dictionary.rule_files import MappedBlocks
from yakugo.engine.clauses import clause_text
from yakugo.engine.knowledge import Prolog, read_rules
from yakugo.engine.layers import Layer, block_key
from yakugo.engine.phrase_file import PhraseFile
from yakugo.formats.verdicts import REVIEWED_PARTS, Verdict, key_of
from yakugo.lexicon.general import general_lexicon
from yakugo.pairs import LanguagePair
from yakugo.rules import Rule


def revised_layers(
    layers: Sequence[Layer], verdicts: Iterable[Verdict], pair: LanguagePair, prolog: Prolog
) -> list[Layer]:
    """Return a learned layer and those below it as its folder's verdicts leave them.

    Entries that a person wrote are left alone.
    """
    changing = [verdict for verdict in verdicts if verdict.verdict != "accept"]
    if not changing:
        return list(layers)
    revision = _Revision(changing, layers, pair, prolog)
    first, *rest = (layer if layer.name == "own" else revision.of_layer(layer) for layer in layers)
    return [replace(first, revise=revision.of_rules), *rest]


def possible_heads(phrase: str) -> list[str]:
    """Return the words under which the rules for a phrase may be kept.

    >>> possible_heads("take care")
    ['take', 'take care', 'care']
    """
    words = phrase.split()
    return [" ".join(words[start:end]) for start, end in combinations(range(len(words) + 1), 2)]


class _Revision:
    """One folder's rejections and replacements. All speak of the rules as they were before."""

    def __init__(
        self,
        verdicts: Sequence[Verdict],
        layers: Sequence[Layer],
        pair: LanguagePair,
        prolog: Prolog,
    ) -> None:
        self._verdicts = {key_of(verdict): verdict for verdict in verdicts}
        self._layers, self._pair, self._prolog = layers, pair, prolog
        # Looking for a clause's head in the text spares Prolog nearly every word.
        self._heads: dict[bytes, list[bytes]] = {}
        for verdict in verdicts:
            for word in map(block_key, possible_heads(verdict.word)):
                head = b"table(%s, %s)" % (word, block_key(verdict.translation))
                self._heads.setdefault(word, []).append(head)

    def of_layer(self, layer: Layer) -> Layer:
        def block(word: bytes, text: bytes) -> bytes:
            if any(head in text for head in self._heads.get(word, ())):
                return self._of_text(layer, text.decode()).encode()
            return text

        text = layer.text and self._of_text(layer, layer.text)
        patterns = layer.patterns
        if isinstance(patterns, PhraseFile):
            patterns = PhraseFile(MappedBlocks(patterns.phrases, block), layer.origin)
        return replace(
            layer, text=text, blocks=MappedBlocks(layer.blocks, block), patterns=patterns
        )

    def of_rules(self, rules: Sequence[Rule]) -> list[Rule]:
        """Return rules of one layer without the rejected ones, and with replacements in place."""
        kept: list[Rule] = []
        replacements: set[tuple[str, str]] = set()
        for rule in rules:
            verdict = self._verdict_on(rule)
            if verdict is None:
                kept.append(rule)
            elif verdict.replacement:
                kept.append(self._replaced(rule, verdict.replacement, verdict.pos))
                replacements.add((rule.word, verdict.replacement))
        return _merged(kept, replacements) if replacements else kept

    def _of_text(self, layer: Layer, text: str) -> str:
        rules = read_rules(self._prolog, layer, text)
        revised = self.of_rules(rules)
        return text if revised == rules else "\n".join(map(clause_text, revised))

    def _verdict_on(self, rule: Rule) -> Verdict | None:
        phrase, pos, translation = entry_of(rule, self._pair.source)
        if pos:
            return self._verdicts.get((phrase, pos, translation))
        # A rule that names no part of speech serves the judged one too.
        found = (self._verdicts.get((phrase, each, translation)) for each in REVIEWED_PARTS)
        return next(filter(None, found), None)

    def _replaced(self, rule: Rule, translation: str, pos: str) -> Rule:
        """Keep a rule's conditions and weight, but nothing that it said of its old translation."""
        bare = replace(rule, translation=translation, kind=None, cases=(), sets=(), sense=None)
        if rule.conditions and not (rule.kind or rule.cases or rule.sets or rule.covers):
            return bare  # It only adds weight.
        if model := self._model(bare, pos):
            return replace(
                bare, kind=model.kind, cases=model.cases, sets=model.sets, sense=model.sense
            )
        return replace(bare, kind=general_lexicon(self._pair).kind_of(translation))

    def _model(self, rule: Rule, pos: str) -> Rule | None:
        """Return the first rule of any layer that describes the same translation of the word."""
        head = clause_text(Rule(rule.word, rule.translation)).removesuffix(".")
        for layer in self._layers:
            lines = layer.block(rule.word).split("\n")
            if text := "\n".join(line for line in lines if line.startswith(head)):
                for other in read_rules(self._prolog, layer, text):
                    is_general = len(other.conditions) == len(other.covers)
                    if (
                        other.kind
                        and is_general
                        and (other.pos, other.covers) == (pos, rule.covers)
                    ):
                        return other
        return None


def _merged(rules: Iterable[Rule], replacements: set[tuple[str, str]]) -> list[Rule]:
    """Make one rule of a replacement and its rival, since the weights of two would add up."""
    merged: dict[object, Rule] = {}
    for number, rule in enumerate(rules):
        is_new = (rule.word, rule.translation) in replacements
        key = (rule.word, rule.pos, rule.translation, rule.conditions, rule.covers)
        if twin := is_new and merged.get(key):
            weights = (twin.weight, rule.weight)
            rule = replace(
                twin,
                weight=None if None in weights else max(w for w in weights if w is not None),
                support=twin.support + rule.support,
                against=max(twin.against - rule.support, 0),
            )
        merged[key if is_new else number] = rule
    return list(merged.values())
