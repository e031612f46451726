"""Taking forbidden terms out of layers as they are loaded, so that the next best is chosen."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

from yakugo.dictionary.bans import Bans
from yakugo.dictionary.folder import PairFolder, precedence
from yakugo.dictionary.forbidden_file import SUFFIX, Ban, read_bans
from yakugo.dictionary.phrases import phrase_of
from yakugo.dictionary.rule_files import MappedBlocks
from yakugo.engine.clauses import clause_text
from yakugo.engine.induced_clauses import atom_text
from yakugo.engine.knowledge import Prolog, read_rules
from yakugo.engine.layers import Layer, block_key
from yakugo.engine.phrase_file import PhraseFile
from yakugo.pairs import LanguagePair
from yakugo.patterns.notation import Pattern, PatternFile
from yakugo.rules import Rule

_HEAD = re.compile(r"^table\(.*?(?=\) :- |\)\.)", re.MULTILINE)
_ATOM = r"('(?:[^'\\\n]|\\.)*+'|[^',()\n]++)"
_PLAIN_ENTRY = re.compile(rf"^table\({_ATOM}, ?{_ATOM}\)(?: :- pos\((\w+)\))?\.", re.MULTILINE)
_NO_FIELD = "(forbidden)"

_Terms = Mapping[tuple[str, str | None], Sequence[str]]


@dataclass(frozen=True, eq=False, kw_only=True)
class ForbiddingLayer(Layer):
    """The last layer, which has no rules. It keeps forbidden terms out of the general lexicon's."""

    bans: Bans
    silenced: dict[str, Ban]
    """The words that have lost a rule so far, in lower case."""
    entries: _Terms
    """The translations that the user's plain entries give a word and part of speech, in order."""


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
        last = ForbiddingLayer(
            "forbidden",
            "the forbidden terms",
            revise=screen.of_rules,
            bans=screen.bans,
            silenced=silenced,
            entries=_terms_in(result),
        )
        result.append(last)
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
            allowed = _terms_in(layers[:rank])
            for ban in read_bans(path, folder.pair.target):
                is_same_use = ban.translation in allowed.get((ban.word, ban.pos), ())
                if not is_same_use and ban.translation not in allowed.get((ban.word, None), ()):
                    yield rank, ban


def _terms_in(layers: Sequence[Layer]) -> _Terms:
    """Return the user's entries that have no condition, as `import` and the short form write."""
    terms: dict[tuple[str, str | None], list[str]] = {}
    for layer in (layer for layer in layers if layer.name == "own"):
        for word, translation, pos in _PLAIN_ENTRY.findall(layer.text):
            terms.setdefault((atom_text(word), pos or None), []).append(atom_text(translation))
    return terms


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
            patterns = _ScreenedPhrases(patterns, layer.origin, self.bans)
        else:
            patterns = _ScreenedPatterns(patterns, self.bans)
        # A compound that has lost its translations is better translated word by word.
        compounds = [
            term
            for term in layer.compounds
            if not self.bans.are_for_any(term.word.split()) or blocks.get(block_key(term.word))
        ]
        text = self._of_text(layer, layer.text)
        return replace(layer, text=text, blocks=blocks, patterns=patterns, compounds=compounds)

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
        return any(self.bans.may_hold_in(ban, lowered) for ban in suspects)


class _ScreenedPatterns(PatternFile):
    def __init__(self, file: PatternFile, bans: Bans) -> None:
        self._file = file
        self._screened = cache(partial(_screened, bans))
        allowed = [pattern for pattern in file.patterns if self._screened(pattern) is pattern]
        super().__init__(allowed, file.feature_table)

    def pattern(self, number: int) -> Pattern:
        return self._screened(self._file.pattern(number))

    def terminals(self) -> list[list[str]]:
        return self._file.terminals()


class _ScreenedPhrases(PhraseFile):
    def __init__(self, file: PhraseFile, origin: str, bans: Bans) -> None:
        super().__init__(file.phrases, origin)
        self._screened = cache(partial(_screened, bans))

    def pattern(self, number: int) -> Pattern:
        return self._screened(super().pattern(number))


def _screened(bans: Bans, pattern: Pattern) -> Pattern:
    """Patterns keep their numbers and are read on demand, so a banned one holds in no field."""
    source = " ".join(word.strip() for word in pattern.words)
    targets = (symbol.text.strip() for symbol in pattern.target.symbols if not symbol.link)
    is_banned = any(bans.against(source, None, target) for target in targets)
    return replace(pattern, field=_NO_FIELD) if is_banned else pattern
