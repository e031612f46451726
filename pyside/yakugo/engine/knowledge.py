"""Keeping one Prolog module supplied with the rules and concepts that its sentences need."""

from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from typing import Any, Protocol

from yakugo.analysis.fusing import Terms, UsersTerm
from yakugo.concepts import Hierarchy
from yakugo.concepts.names import concepts_named
from yakugo.engine.bridge import Term
from yakugo.engine.clauses import clause_text, rule_from_term
from yakugo.engine.exported import rules_in
from yakugo.engine.layers import Layer, block_key
from yakugo.engine.pattern_supply import PatternSupply
from yakugo.errors import DictionaryError
from yakugo.frames import NOMINALS, Frame, Sentence, slot_of
from yakugo.lexicon.general import general_lexicon
from yakugo.pairs import LanguagePair
from yakugo.rules import Rule, Rules

_NEVER_LOOKED_UP = frozenset({"literal", "number"})
_BLOCKS_A_READING = 200


class Prolog(Protocol):
    """The bridge, or the toplevel that `repl` started."""

    def call(self, module: str, predicate: str, *arguments: Term) -> Any: ...


class Knowledge:
    """What one Prolog module has been told. Nothing is sent twice."""

    def __init__(
        self,
        prolog: Prolog,
        module: str,
        pair: LanguagePair,
        layers: Sequence[Layer],
        hierarchy: Hierarchy,
    ) -> None:
        self.prolog = prolog
        self.module = module
        self.pair = pair
        self.layers = [*layers, Layer("lexicon", "the general lexicon")]
        self.hierarchy = hierarchy
        self._words: set[str] = set()
        self._uses: set[tuple[str, str]] = set()
        self._looked_up: dict[tuple[str, str], bool] = {}
        self._senses: set[tuple[str, str | None]] = set()
        self._concepts: set[str] = set()
        self.forget()
        self._add_texts([(rank, layer.text) for rank, layer in enumerate(layers) if layer.text])
        files = filter(None, (layer.collocations for layer in layers))
        self._add_facts([("target", pair.target), *(("collocations", str(f)) for f in files)])
        self._read_own_rules()

    def _read_own_rules(self) -> None:
        """Note the user's terms, and send the kinds and the concepts that their rules leave out."""
        own = self.prolog.call("supply", "own_terms", self.module)
        self.terms = Terms(UsersTerm(word, None if pos == "any" else pos) for _, word, pos in own)
        _, targets, values = self.prolog.call("supply", "own_names", self.module)
        kinds = ((target, general_lexicon(self.pair).kind_of(target)) for target in targets)
        self._add_facts([("kind", target, kind) for target, kind in kinds if kind])
        self.supply_names(values)

    def reconsider(self) -> None:
        """Drop what was concluded from the rules, since some were asserted or retracted."""
        self.prolog.call("supply", "forget_looked_up", self.module)
        self._uses.clear()
        self._looked_up.clear()
        vars(self).pop("own_fields", None)
        self._read_own_rules()

    @cached_property
    def patterns(self) -> PatternSupply:
        return PatternSupply(self.layers, self.pair, self.hierarchy, self._add_patterns)

    @cached_property
    def own_fields(self) -> frozenset[str]:
        """The fields that the user's own rules name."""
        return frozenset(self.prolog.call("supply", "own_fields", self.module))

    def forget(self) -> None:
        """Free what Prolog holds; this object is then of no more use."""
        self.prolog.call("supply", "forget_dictionary", self.module)

    def anticipate(self, sentences: Sequence[Sentence], style: str) -> None:
        """Fill the caches that some sentences will need. Any thread may, as Prolog is not asked."""
        frames = (frame for sentence in sentences for frame in sentence.frame.walk())
        for word, entity in self._unsent_nominals(frames):
            self.hierarchy.senses(word, entity)
        if "patterns" in vars(self):  # Making them does ask it.
            self.patterns.anticipate(sentences, style)

    def supply_frames(self, roots: Iterable[Frame]) -> None:
        """Send all that translating some sentences can need."""
        frames = [frame for root in roots for frame in root.walk()]
        slots = (slot_of(case, f.features) for frame in frames for case, f in frame.cases)
        self.supply_rules([*(frame.word for frame in frames), *slots])
        self.supply_concepts(frames)
        uses = dict.fromkeys((f.word, f.pos) for f in frames if f.pos not in _NEVER_LOOKED_UP)
        unknown = self.look_up([use for use in uses if use not in self._uses])
        self._uses.update(uses)
        if unknown:
            self._supply_stand_ins(unknown)

    def supply_rules(self, words: Iterable[str]) -> None:
        """Send the rules of some words, from every layer."""
        new = [word for word in dict.fromkeys(words) if word not in self._words]
        self._add_texts(
            [
                (rank, block)
                for rank, layer in enumerate(self.layers)
                if layer.blocks
                for word in new
                if (block := layer.block(word))
            ]
        )
        self._words.update(new)

    def supply_concepts(self, frames: Iterable[Frame]) -> None:
        """Send the senses of the nominals among some frames, and the concepts above them."""
        facts: list[Term] = []
        for word, entity in self._unsent_nominals(frames):
            self._senses.add((word, entity))
            for concept, main in self.hierarchy.senses(word, entity):
                standing = "main" if main else "minor"
                facts.append(("sense", word, entity or "none", concept, standing))
                facts += self._links_above(concept)
        self._add_facts(facts)

    def supply_names(self, names: Iterable[str]) -> None:
        """Send the concepts that some plain names stand for."""
        meant = ((name, each) for name in names for each in concepts_named(self.hierarchy, name))
        self._add_facts([("name", name, concept) for name, concept in meant if concept != name])

    def look_up(self, uses: Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
        """Give the general lexicon's rules to the words that need them; return those it lacks."""
        if new := [use for use in uses if use not in self._looked_up]:
            asked: list[Term] = [(":", *use) for use in new]
            lacking = self.prolog.call("supply", "without_default", self.module, asked)
            self._looked_up.update(dict.fromkeys(new, True))
            rules = []
            for _, word, pos, learned in lacking:
                found = self.lexicon_rules(word, pos)
                always = any(not (rule.conditions or rule.field) for rule in found)
                self._looked_up[word, pos] = always or learned == "yes"
                rules += found
            if rules:
                self._add_texts([(len(self.layers) - 1, "\n".join(map(clause_text, rules)))])
        return [use for use in uses if not self._looked_up[use]]

    def lexicon_rules(self, word: str, pos: str) -> list[Rule]:
        """Return the general lexicon's rules for a word, as the verdicts leave them."""
        return self._revised(general_lexicon(self.pair).rules(word, pos))

    def rules(self, word: str) -> list[Rule]:
        """Return a word's rules as Prolog holds them, the first layer's first."""
        self.supply_rules([word])
        found = self.prolog.call("supply", "word_rules", self.module, word)
        return [rule_from_term(word, rule, self.layer_of(layer)) for _, layer, rule in found]

    def layer_of(self, term: Any) -> Layer:
        """Return the layer of Prolog's `layer(Rank, Name)`; what a user asserts has no rank."""
        _, rank, name = term
        return self.layers[int(rank)] if rank >= 0 else Layer(name, "")

    def all_rules(self, names: Collection[str]) -> list[Rule]:
        """Return the rules of the layers with some names, word by word, but none inherited."""
        layers = (each for each in self.layers if each.name in names and not each.inherited_from)
        rules = (rule for layer in layers for rule in self.layer_rules(layer))
        return Rules(sorted(rules, key=lambda rule: rule.word.casefold()))

    def layer_rules(self, layer: Layer) -> list[Rule]:
        """Return every rule of a layer, in its order."""
        blocks = [block.decode(errors="replace") for block in layer.blocks.values()]
        some = range(0, len(blocks), _BLOCKS_A_READING)
        texts = (layer.text, *("\n".join(blocks[at : at + _BLOCKS_A_READING]) for at in some))
        return [rule for text in texts if text for rule in read_rules(self.prolog, layer, text)]

    def rules_setting(self, feature: str) -> list[Rule]:
        """Return the user's own and learned rules that set a feature, the inherited ones too."""
        rules = []
        for layer in (layer for layer in self.layers if layer.name in ("own", "learned")):
            blocks = (b.decode() for b in layer.blocks.values() if f"{feature}:".encode() in b)
            for text in [layer.text] * (feature in layer.text) + [*blocks]:
                rules += read_rules(self.prolog, layer, text)
        return [rule for rule in rules if feature in dict(rule.sets)]

    def entered_words(self) -> set[str]:
        """Return the source words of the user's own and imported entries, inherited or not."""
        words: set[str] = set()
        for layer in (layer for layer in self.layers if layer.name in ("own", "wordnet")):
            words.update(key.decode().strip("'") for key in layer.blocks)
            if layer.text:
                words.update(rule.word for rule in read_rules(self.prolog, layer, layer.text))
        return words

    def rules_giving(self, translation: str) -> list[Rule]:
        """Return the rules of any word that have this translation, the best supported first."""
        sought = b", " + block_key(translation) + b")"
        rules = []
        for layer in self.layers:
            blocks = (layer.blocks[key] for key in layer.keys_mentioning(translation))
            texts = [block.decode() for block in blocks if sought in block]
            for text in [layer.text] * (translation in layer.text) + texts:
                rules += read_rules(self.prolog, layer, text)
        rules = [rule for rule in rules if rule.translation == translation]
        uses = {rule.word: rule.support for rule in sorted(rules, key=lambda rule: rule.support)}
        return sorted(rules, key=lambda rule: -uses[rule.word])

    def _supply_stand_ins(self, unknown: Sequence[tuple[str, str]]) -> None:
        lexicon = general_lexicon(self.pair)
        options = {use: list(dict.fromkeys(lexicon.stand_ins(*use))) for use in unknown}
        wanted = list(dict.fromkeys(other for others in options.values() for other in others))
        self.supply_rules(word for word, _ in wanted)
        lacking = set(self.look_up(wanted))
        self._add_facts(
            [
                ("stand_in", *use, *other)
                for use, others in options.items()
                for other in others
                if other not in lacking and not self._brings_back(use, other)
            ]
        )

    def _revised(self, rules: list[Rule]) -> list[Rule]:
        """Apply each dictionary's verdicts, an ancestor's before its child's."""
        for layer in reversed(self.layers):
            rules = layer.revise(rules) if layer.revise else rules
        return rules

    def _brings_back(self, use: tuple[str, str], stand_in: tuple[str, str]) -> bool:
        """Say whether a stand-in's usual translation is one that was rejected for the word."""
        if not any(layer.revise for layer in self.layers):
            return False
        word, pos = stand_in
        rules = (r for r in self.rules(word) if r.pos in (pos, None) and not r.conditions)
        usual = [Rule(use[0], rule.translation, use[1]) for rule in rules][:1]
        return self._revised(usual) != usual

    def _unsent_nominals(self, frames: Iterable[Frame]) -> list[tuple[str, str | None]]:
        """Return, once each, the word and entity of the nominals whose senses Prolog lacks."""
        nominals = ((f.word, f.features.get("entity")) for f in frames if f.pos in NOMINALS)
        return [nominal for nominal in dict.fromkeys(nominals) if nominal not in self._senses]

    def _links_above(self, concept: str) -> list[Term]:
        new = sorted(self.hierarchy.ancestors(concept) - self._concepts)
        self._concepts.update(new)
        return [
            ("parent", lower, upper) for lower in new for upper in self.hierarchy.parents(lower)
        ]

    def _add_facts(self, facts: list[Term]) -> None:
        if facts:
            self.prolog.call("supply", "add_facts", self.module, facts)

    def _add_patterns(self, items: list[Term]) -> None:
        if items:
            self.prolog.call("pattern_store", "add_patterns", self.module, items)

    def _add_texts(self, texts: Sequence[tuple[int, str]]) -> None:
        if not texts:
            return
        terms: list[Term] = [
            ("text", ("layer", rank, self.layers[rank].name), text) for rank, text in texts
        ]
        match self.prolog.call("supply", "add_rule_texts", self.module, terms):
            case ("slip", index, line, message):
                rank, text = texts[index]
                layer = self.layers[rank]
                place = f"line {line}" if text is layer.text else f"at {text.splitlines()[0][:40]}"
                raise DictionaryError(f"{layer.origin}, {place}: {message}")


def read_rules(prolog: Prolog, layer: Layer, text: str) -> list[Rule]:
    """Return the rules in some text of a layer, without adding them to any dictionary."""
    outcome = prolog.call("supply", "read_rule_text", rules_in(text))
    if outcome[0] == "slip":
        raise DictionaryError(f"{layer.origin}, line {outcome[1]}: {outcome[2]}")
    return [rule_from_term(word, rule, layer) for _, word, rule in outcome[1]]
