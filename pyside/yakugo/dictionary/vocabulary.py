"""Written words, weighed so that they lead the rules that a corpus gave. See docs/vocabulary.md."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from yakugo.analysis.fusing import UsersTerm
from yakugo.engine.clauses import clause_text
from yakugo.engine.induced_clauses import induced_rules
from yakugo.engine.layers import block_key
from yakugo.errors import DictionaryError
from yakugo.rules import Condition, Rule, is_entry, rounded

_DEFAULT_LEAD = 2.0
"""Over the likeliest induced default: one firm condition outweighs it, and a faint one does not."""
_CONDITION_LEAD = 10.0
_LINE_STEP = 0.5
_FIRM_SUPPORT = 10
_FUSED_PARTS = ("noun", "name", "adjective")
_HEADING = re.compile(r"\[(\w+)(?:, (\w+))?\]")
_TRANSLATION = re.compile(r"([^()]+?)(?: \((\w+)\))?")
_NOTE = re.compile(r"(if|covers|marks|sets) ([\w ]+):(.+)")


class Line(NamedTuple):
    """An entry as it is written, under its heading."""

    word: str
    pos: str
    field: str | None
    rest: str
    place: tuple[str, int]


def lines_in(paths: Iterable[Path]) -> Iterator[Line]:
    """Yield the entries of some files. What follows their `=` is read when the word is met."""
    for path in paths:
        pos, field = "", None
        for number, written in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            text = written.partition("#")[0].strip()
            word, is_entry_line, rest = text.partition(" = ")
            if is_entry_line and pos:
                yield Line(word, pos, field, rest, (path.name, number))
            elif heading := _HEADING.fullmatch(text):
                pos, field = heading[1], heading[2]
            elif text:
                raise _slip((path.name, number), "expected [noun], or word = translation below it")


def rule_of(line: Line) -> Rule:
    """Return an entry as a rule with no weight.

    >>> text = "演説する (suru); covers object:speech; marks to:に"
    >>> rule = rule_of(Line("give", "verb", None, text, ("verbs.txt", 1)))
    >>> rule.translation, rule.when, rule.covers, rule.cases
    ('演説する', 'object:speech', (('object', 'speech'),), (('to', 'に'),))
    """
    first, *written = (part.strip() for part in line.rest.split(";"))
    if not (translation := _TRANSLATION.fullmatch(first)):
        raise _slip(line.place, f"expected a translation and perhaps (its kind), not {first!r}")
    notes: dict[str, list[tuple[str, str]]] = {"if": [], "covers": [], "marks": [], "sets": []}
    for text in written:
        if not (note := _NOTE.fullmatch(text)):
            raise _slip(line.place, f"expected if, covers, marks or sets, not {text!r}")
        notes[note[1]].append((note[2], note[3].strip()))
    conditions = tuple(
        tuple(Condition(name, value.strip()) for value in values.split(","))
        for name, values in notes["covers"] + notes["if"]
    )
    covers = tuple((slot, w.strip()) for slot, words in notes["covers"] for w in words.split(","))
    return Rule(
        *(line.word, translation[1], line.pos, conditions, translation[2]),
        cases=tuple(notes["marks"]),
        covers=covers,
        sets=tuple(notes["sets"]),
        field=line.field,
    )


def _slip(place: tuple[str, int], message: str) -> DictionaryError:
    return DictionaryError(f"the vocabulary's {place[0]}, line {place[1]}: {message}")


class WithVocabulary(Mapping[bytes, bytes]):
    """A file's clauses by word, each word's written rules added when it is first asked for."""

    def __init__(self, induced: Mapping[bytes, bytes], lines: Sequence[Line]) -> None:
        self._induced = induced
        self._lines: dict[bytes, list[Line]] = {}
        for line in lines:
            self._lines.setdefault(block_key(line.word), []).append(line)
        self._merged: dict[bytes, bytes] = {}
        self.compounds = tuple(
            dict.fromkeys(
                UsersTerm(line.word, line.pos)
                for line in lines
                if line.pos in _FUSED_PARTS and (" " in line.word or "-" in line.word)
            )
        )
        """The entries that an analyser may take for several words."""

    def __getitem__(self, word: bytes) -> bytes:
        if word not in self._lines:
            return self._induced[word]
        if word not in self._merged:
            written = [*map(rule_of, self._lines[word])]
            induced = [_sound(r, written) for r in induced_rules(self._induced.get(word, b""))]
            clauses = map(clause_text, [*_weighed(written, induced), *induced])
            self._merged[word] = "\n".join(clauses).encode()
        return self._merged[word]

    def __iter__(self) -> Iterator[bytes]:
        return iter(dict.fromkeys([*self._induced, *self._lines]))

    def __len__(self) -> int:
        return len(self._induced) + sum(word not in self._induced for word in self._lines)

    def __bool__(self) -> bool:
        return bool(self._induced or self._lines)


def _sound(rule: Rule, written: Sequence[Rule]) -> Rule:
    """A few pairs may show a stray voice or particle, which a written word must not take on."""
    is_written = any(each.translation == rule.translation for each in written)
    is_thin = rule.support < _FIRM_SUPPORT and not rule.covers
    return replace(rule, cases=(), sets=()) if is_written and is_thin else rule


def _weighed(written: Sequence[Rule], induced: Sequence[Rule]) -> Iterator[Rule]:
    for rule in written:
        later = [other for other in written[written.index(rule) + 1 :] if other.conditions]
        alike = [other for other in induced if other.pos == rule.pos]
        defaults = {r.translation: r.weight or 0.0 for r in alike if not r.conditions}
        # A field's weights are evidence against the general rules, which have 0 between them.
        best = max([*defaults.values(), *[0.0] * bool(rule.field or not defaults)])
        lead = _CONDITION_LEAD + len(later) * _LINE_STEP if rule.conditions else _DEFAULT_LEAD
        weight = rounded(best + lead - defaults.get(rule.translation, 0.0))
        entries = (r for r in alike if r.translation == rule.translation and is_entry(r))
        known = next((entry for entry in entries if not entry.covers), rule)
        yield replace(
            rule,
            kind=rule.kind or known.kind,
            cases=rule.cases or known.cases,
            sets=rule.sets or known.sets,
            weight=weight,
        )
