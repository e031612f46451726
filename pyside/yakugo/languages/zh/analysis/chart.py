"""A weighted chart parser over the rules of grammar.py."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from math import inf
from typing import NamedTuple

from yakugo.frames import Frame
from yakugo.languages.zh.analysis.words import Word

MAX_WORDS = 24
"""Parsing is cubic, so longer stretches are cut up, which keeps a line's time linear."""

_FRAGMENT = 7.0
_BEAM = 5.0


class Item(NamedTuple):
    """The best reading of a stretch as one category. `word` is its head; a word has no `rule`."""

    cost: float
    category: str
    word: Word
    rule: Rule | None = None
    left: Item | None = None
    right: Item | None = None


class Rule(NamedTuple):
    """Two neighbours make a `result`. Each side names categories, with a cost for each."""

    result: str
    left: Mapping[str, float]
    right: Mapping[str, float]
    head_is_left: bool
    build: Callable[[Frame, Frame], Frame]
    cost: Callable[[Item, Item], float] | None = None


Cell = dict[str, Item]


class Grammar:
    """Rules, indexed by the two categories that they join."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules: dict[str, dict[str, list[tuple[Rule, float]]]] = {}
        for rule in rules:
            for left, left_cost in rule.left.items():
                for right, right_cost in rule.right.items():
                    joining = self._rules.setdefault(left, {}).setdefault(right, [])
                    joining.append((rule, left_cost + right_cost))

    def parse(self, words: Sequence[Word], goals: Mapping[str, float]) -> list[Item]:
        """Return the cheapest reading as one of `goals`, or as the fewest fragments."""
        size = len(words)
        cells: list[list[Cell]] = [[{} for _ in range(size + 1)] for _ in range(size)]
        for start, word in enumerate(words):
            cells[start][start + 1] = {
                tag: Item(cost, tag, word) for tag, cost in word.tags.items()
            }
        for width in range(2, size + 1):
            for start in range(size - width + 1):
                cells[start][start + width] = self._cell(cells, start, start + width)
        return _cover(cells, goals)

    def _cell(self, cells: list[list[Cell]], start: int, end: int) -> Cell:
        cell: Cell = {}
        for middle in range(start + 1, end):
            rights = cells[middle][end]
            for category, left in cells[start][middle].items() if rights else ():
                joinings = self._rules.get(category)
                for other, right in rights.items() if joinings else ():
                    for rule, cost in joinings.get(other, ()) if joinings else ():
                        cost += left.cost + right.cost
                        if rule.cost:
                            cost += rule.cost(left, right)
                        known = cell.get(rule.result)
                        if cost < (known.cost - 1e-9 if known else inf):
                            head = left.word if rule.head_is_left else right.word
                            cell[rule.result] = Item(cost, rule.result, head, rule, left, right)
        worst = min((item.cost for item in cell.values()), default=0.0) + _BEAM
        return {category: item for category, item in cell.items() if item.cost <= worst}


def _cover(cells: list[list[Cell]], goals: Mapping[str, float]) -> list[Item]:
    best: list[tuple[float, list[Item]]] = [(0.0, [])]
    for end in range(1, len(cells) + 1):
        options = [
            (
                best[start][0] + item.cost + goals.get(item.category, _FRAGMENT) + _FRAGMENT,
                start,
                item,
            )
            for start in range(end)
            for item in cells[start][end].values()
            if item.category in goals or start == end - 1
        ]
        cost, start, item = min(options, key=lambda option: option[:2])
        best.append((cost, [*best[start][1], item]))
    return best[-1][1]
