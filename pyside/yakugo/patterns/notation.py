"""A translation pattern, as data."""

from dataclasses import dataclass, field
from typing import NamedTuple

from yakugo.errors import DictionaryError

ANY_CATEGORY = "X"
WHOLE_SENTENCE = "Whole"


class Feature(NamedTuple):
    """`name=a|b`, `name!=a|b` if `negated`, or `name={VARIABLE}`."""

    name: str
    values: tuple[str, ...] = ()
    negated: bool = False
    variable: str = ""


class Symbol(NamedTuple):
    """Words, or with a `link` to its twin on the other side, a nonterminal of category `text`."""

    text: str
    link: int = 0
    features: tuple[Feature, ...] = ()
    is_head: bool = False


class Side(NamedTuple):
    """One language's half of a pattern: a category, its features, and what it is made of."""

    category: str
    features: tuple[Feature, ...]
    symbols: tuple[Symbol, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Pattern:
    """A source side and its translation. `priority` has any of `+`, `-` and `*`."""

    source: Side
    target: Side
    priority: str
    line: int
    written: str
    field: str | None = None
    """The only field in which it holds."""

    @property
    def words(self) -> list[str]:
        """The source side's terminals."""
        return [symbol.text for symbol in self.source.symbols if not symbol.link]


@dataclass
class PatternFile:
    """A file's patterns, and its feature table: the features that each category may have."""

    patterns: list[Pattern] = field(default_factory=list)
    feature_table: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def pattern(self, number: int) -> Pattern:
        return self.patterns[number]

    def terminals(self) -> list[list[str]]:
        """Return the `words` of each pattern."""
        return [pattern.words for pattern in self.patterns]


class NotationError(DictionaryError):
    """A pattern cannot be read."""

    def __init__(self, origin: str, text: str, offset: int, cause: str) -> None:
        line, column = text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset)
        super().__init__(f"{origin}, line {line}, column {column}: {cause}")

    def __reduce__(self) -> tuple[type[DictionaryError], tuple[object, ...]]:
        return DictionaryError, self.args  # so that a worker process can report it
