"""Taking forbidden terms out of layers as they are loaded, so that the next best is chosen."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from yakugo.dictionary.bans import Bans
from yakugo.dictionary.folder import PairFolder, precedence
from yakugo.dictionary.forbidden_file import SUFFIX, Ban, read_bans
from yakugo.dictionary.phrases import phrase_of
from yakugo.dictionary.rule_files import MappedBlocks
from yakugo.engine.clauses import clause_text
from yakugo.engine.knowledge import Prolog, read_rules
from yakugo.engine.layers import Layer
from yakugo.engine.phrase_file import PhraseFile
from yakugo.pairs import LanguagePair
from yakugo.patterns.notation import Pattern, PatternFile
from yakugo.rules import Rule

_HEAD = re.compile(r"^table\(.*?(?=\) :- |\)\.)", re.MULTILINE)
_NO_FIELD = "(forbidden)"


@dataclass(frozen=True, eq=False, kw_only=True)
class ForbiddingLayer(Layer):
    """The last layer, which has no rules. It keeps forbidden terms out of the general lexicon's."""

    bans: Bans
    silenced: dict[str, Ban]
    """The words that have lost a rule so far, in lower case."""


def without_forbidden(
    layers: Sequence[Layer], lineage: Sequence[PairFolder], prolog: Prolog
) -> list[Layer]:
    """Return the layers with each `.forbidden` file applied to those that come after it."""
    starting: dict[int, list[Ban]] = {}
    for rank, ban in _ranked_bans(layers, lineage):
        starting.setdefault(rank, []).append(ban)
    result, bans, screen = [], list[Ban](), None
    silenced: dict[str, Ban] = {}
    for rank, layer in enumerate(layers):
        if rank in starting:
            bans += starting[rank]
            screen = _Screen(Bans(bans, lineage[0].pair), silenced, lineage[0].pair, prolog)
        result.append(screen.of_layer(layer) if screen else layer)
    if screen:
        kept = {"revise": screen.of_rules, "bans": screen.bans, "silenced": silenced}
        result.append(ForbiddingLayer("forbidden", "the forbidden terms", **kept))  # type: ignore[arg-type]
    return result


def forbidding_of(layers: Sequence[Layer]) -> ForbiddingLayer | None:
    return next((layer for layer in layers if isinstance(layer, ForbiddingLayer)), None)


def _ranked_bans(
    layers: Sequence[Layer], lineage: Sequence[PairFolder]
) -> Iterator[tuple[int, Ban]]:
    """Yield each ban with its first layer, unless an entry before that allows the term again."""
    for folder in lineage:
        for path in folder.own_files(SUFFIX):
            place = precedence(path.with_suffix(".pl"))
            rank = next(
                rank
                for rank, layer in enumerate(layers)
                if Path(layer.origin).parent == folder.path
                and (layer.name != "own" or precedence(Path(layer.origin)) > place)
            )
            lines = (line for layer in layers[:rank] for line in layer.text.split("\n"))
            allowed = {line.partition("  %")[0] for line in lines}
            for ban in read_bans(path, folder.pair.target):
                same = (Rule(ban.word, ban.translation, pos) for pos in (ban.pos, None))
                if allowed.isdisjoint(map(clause_text, same)):
                    yield rank, ban


class _Screen:
    def __init__(
        self, bans: Bans, silenced: dict[str, Ban], pair: LanguagePair, prolog: Prolog
    ) -> None:
        self.bans, self._silenced, self._pair, self._prolog = bans, silenced, pair, prolog

    def of_layer(self, layer: Layer) -> Layer:
        def block(_word: bytes, text: bytes) -> bytes:
            return self._of_lines(layer, text.decode(errors="replace")).encode()

        blocks, patterns = MappedBlocks(layer.blocks, block), layer.patterns
        if isinstance(patterns, PhraseFile):
            patterns = PhraseFile(MappedBlocks(patterns.phrases, block), layer.origin)
        else:
            patterns = _ScreenedPatterns(patterns, self.bans)
        return replace(
            layer, text=self._of_text(layer, layer.text), blocks=blocks, patterns=patterns
        )

    def of_rules(self, rules: Sequence[Rule]) -> list[Rule]:
        return [rule for rule in rules if not self._is_banned(rule)]

    def _is_banned(self, rule: Rule) -> bool:
        source = phrase_of(rule, self._pair.source)
        if ban := self.bans.against(source, rule.pos, rule.translation):
            self._silenced.setdefault(rule.word.lower(), ban)
        return ban is not None

    def _of_text(self, layer: Layer, text: str) -> str:
        if not self._may_break(text, text):
            return text
        rules = read_rules(self._prolog, layer, text)
        kept = self.of_rules(rules)
        return text if kept == rules else "\n".join(map(clause_text, kept))

    def _of_lines(self, layer: Layer, block: str) -> str:
        """A block has a clause on each line, and their heads spare Prolog nearly all of them."""
        if not self._may_break(block, "\n".join(set(_HEAD.findall(block)))):
            return block
        lines = (
            self._of_text(layer, line) if self._may_break(line, line.partition(" :- ")[0]) else line
            for line in block.split("\n")
        )
        return "\n".join(filter(None, lines))

    def _may_break(self, clauses: str, heads: str) -> bool:
        suspects = self.bans.suspects(heads)
        lowered = clauses.lower() if suspects else ""
        return any(ban.word[:3].lower().strip()[:2] in lowered for ban in suspects)


class _ScreenedPatterns(PatternFile):
    """Patterns keep their numbers and are read on demand, so a banned one holds in no field."""

    def __init__(self, file: PatternFile, bans: Bans) -> None:
        self._file, self._bans = file, bans
        self._judged: dict[int, Pattern] = {}
        super().__init__([p for p in file.patterns if not self._is_banned(p)], file.feature_table)

    def pattern(self, number: int) -> Pattern:
        if number not in self._judged:
            pattern = self._file.pattern(number)
            is_banned = self._is_banned(pattern)
            self._judged[number] = replace(pattern, field=_NO_FIELD) if is_banned else pattern
        return self._judged[number]

    def terminals(self) -> list[list[str]]:
        return self._file.terminals()

    def _is_banned(self, pattern: Pattern) -> bool:
        source = " ".join(word.strip() for word in pattern.words)
        targets = (symbol.text.strip() for symbol in pattern.target.symbols if not symbol.link)
        return any(self._bans.against(source, None, target) for target in targets)
