"""Setting entries out as text: in full, or as much as fits on one screen."""

import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby
from math import sqrt

from yakugo.api.conditions import in_words
from yakugo.api.entries import Entry, entries_of
from yakugo.api.explanation import shown
from yakugo.api.telling import all_notes, evidence_for, telling_conditions, usage_notes
from yakugo.lexicon.hierarchies import hierarchy_for
from yakugo.rules import Rule

MOST_LINES = 30
MOST_COLUMNS = 100

_INDENT = " " * 8
_MOST_PHRASE_LINES = 3
_LONGEST_WORD = 10  # That a cut will not split.
_LEAST_BARE_SHARE = 0.3  # A rarer sense with nothing to say about it is only named.
_FIRST_SENSE = 0.7  # The least that one is worth, however rare its part of speech.
_LATER_LAYER = 0.6  # What a layer's lines are worth, beside those of the one that overrules it.
_LATER_LINE = 0.55  # Likewise a sense's next line, beside the one before.
_LATER_RANK = 0.999  # Breaks ties.

Examples = Callable[[Rule], Sequence[tuple[str, str]]]


@dataclass(frozen=True)
class _Section:
    """The entries under one heading."""

    heading: str
    senses: Sequence[Entry]
    phrases: Sequence[Entry]


@dataclass(frozen=True)
class _Sense:
    """An entry with its telling conditions, and what each of its lines is worth to a reader."""

    entry: Entry
    telling: Sequence[Rule]
    worth: float

    def condition_worths(self) -> list[float]:
        """The first condition goes with the heading, as does an example."""
        return [self.worth * _LATER_LINE**n for n in range(len(self.telling))]

    def example_worths(self) -> list[float]:
        return [self.worth] * (self.entry.first.layer == "learned")


def in_full(rules: Iterable[Rule], language: str) -> Iterator[str]:
    """Yield every translation, phrase and condition, commonest uses first."""
    for number, section in enumerate(_sections(rules, language)):
        yield "\n" * bool(number) + section.heading
        for rank, entry in enumerate([*section.senses, *section.phrases], 1):
            name = _phrase(entry) if rank > len(section.senses) else shown(entry.translation)
            yield _heading(rank, name, entry, all_notes(entry))
            for rule in entry.conditioned:
                lead = "less likely " if (rule.weight or 0) < 0 else ""
                yield f"{_INDENT}{lead}{in_words(rule)}{_counts(rule)}"


def in_brief(rules: Iterable[Rule], language: str, examples: Examples) -> list[str]:
    """Return the lines of a learner's dictionary, at most `MOST_LINES` of them.

    Every line that could be printed is given a worth, and the worthiest are.
    """
    sections = _sections(rules, language)
    hierarchy = hierarchy_for(language)
    plans, worths = [], []
    for section, (worth, *of_senses) in zip(sections, _worths(sections), strict=True):
        senses = [
            _Sense(entry, telling_conditions(entry, hierarchy), each)
            for entry, each in zip(section.senses[:MOST_LINES], of_senses, strict=False)
        ]
        senses = [sense for sense in senses if _deserves_a_line(sense, section)]
        rows = _rows(_phrase_items(section.phrases), "  phrases: ")[:_MOST_PHRASE_LINES]
        phrases = [(worth * _LATER_LINE**n, row) for n, row in enumerate(rows)]
        plans.append((section, worth, senses, phrases))
        worths += [worth] * (1 + (len(section.senses) > 1)) + [each for each, _ in phrases]
        for sense in senses:
            worths += [sense.worth, *sense.condition_worths(), *sense.example_worths()]
    bar = max(sorted(worths, reverse=True)[MOST_LINES - 1 :], default=0)  # One is the last line.

    lines: list[str] = []
    left = Counter[str]()
    for section, worth, senses, phrases in plans:
        listed = [sense for sense in senses if sense.worth > bar]
        named = {sense.entry.translation for sense in listed}
        rarer = [shown(e.translation) for e in section.senses if e.translation not in named]
        rows = [row for each, row in phrases if each > bar]
        left["phrase"] += len({entry.source for entry in section.phrases}) - sum(
            count for _, count in rows
        )
        left["translation"] += len(rarer)
        if worth <= bar:
            continue
        lines.append(section.heading)
        for rank, sense in enumerate(listed, 1):
            lines += _sense_lines(rank, sense, bar, examples)
        for row, count in _rows(rarer, "  also: ", ", ")[:1]:
            lines.append(row)
            left["translation"] -= count
        lines += [row for row, _ in rows]
        printed = sum(each > bar for sense in listed for each in sense.condition_worths())
        left["condition"] += sum(len(entry.conditioned) for entry in section.senses) - printed
    return [_cut(line, MOST_COLUMNS) for line in [*lines, *_what_all_adds(+left)]]


def _sections(rules: Iterable[Rule], language: str) -> list[_Section]:
    """Phrases are listed under their head word, or if that has no entry, stand for themselves."""
    sections = []
    by_word = groupby(entries_of(rules, language), lambda e: (e.first.word, e.first.pos, e.label))
    for (word, pos, label), grouped in by_word:
        entries = list(grouped)
        rest = f"{f' ({pos})' if pos else ''}, {label}"
        phrases = [entry for entry in entries if entry.is_phrase]
        if senses := [entry for entry in entries if not entry.is_phrase]:
            sections.append(_Section(word + rest, senses, phrases))
            continue
        for source in dict.fromkeys(entry.source for entry in phrases):
            sections.append(_Section(source + rest, [e for e in phrases if e.source == source], []))
    return sections


def _worths(sections: Sequence[_Section]) -> Iterator[list[float]]:
    """Yield the worth of each section and then of its senses, by their share of a layer's uses."""
    totals = Counter[str]()
    for entry in (entry for section in sections for entry in section.senses):
        totals[entry.label] = max(totals[entry.label], entry.uses)
    layers = {label: _LATER_LAYER**rank for rank, label in enumerate(totals)}
    for place, section in enumerate(sections):
        label = section.senses[0].label
        worths = [
            layers[label] * _LATER_RANK ** (place + rank) * _share(entry, totals[label])
            for rank, entry in enumerate(section.senses)
        ]
        is_asked_for = section.senses[0].first.word == sections[0].senses[0].first.word
        worths[0] = max(*worths, layers[label] * _LATER_RANK**place * _FIRST_SENSE * is_asked_for)
        yield [worths[0], *accumulate(worths, min)]


def _share(entry: Entry, most: int) -> float:
    return sqrt(entry.uses / most) if entry.uses and most else 1


def _deserves_a_line(sense: _Sense, section: _Section) -> bool:
    is_common = _share(sense.entry, section.senses[0].uses) >= _LEAST_BARE_SHARE
    return is_common or bool(sense.telling or sense.example_worths())


def _sense_lines(rank: int, sense: _Sense, bar: float, examples: Examples) -> Iterator[str]:
    entry = sense.entry
    telling = sense.telling[: sum(worth > bar for worth in sense.condition_worths())]
    yield _heading(rank, shown(entry.translation), entry, usage_notes(entry, telling))
    for rule in telling:
        room = MOST_COLUMNS - len(_INDENT + _counts(rule))
        seen = (replace(rule, seen=rule.seen[:n]) for n in range(len(rule.seen), 0, -1))
        text = next((t for t in map(in_words, seen) if columns(t) <= room), in_words(rule))
        yield _INDENT + _cut(text, room) + _counts(rule)
    has_room = any(worth > bar for worth in sense.example_worths())
    if has_room and (pairs := examples(evidence_for(entry, telling))):
        yield _example(pairs, entry)


def _heading(rank: int, name: str, entry: Entry, notes: Sequence[str]) -> str:
    uses = [_counted(entry.uses, "use")] if entry.uses else []
    return f"  {rank:2}. {name}   {'; '.join([*uses, *notes])}".rstrip()


def _counts(rule: Rule) -> str:
    return f"   {rule.support:,} of {rule.support + rule.against:,}" if rule.support else ""


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def _phrase(entry: Entry) -> str:
    return f"{entry.source} → {shown(entry.translation)}"


def _phrase_items(phrases: Sequence[Entry]) -> Iterator[str]:
    translations: dict[str, list[str]] = {}
    for entry in phrases:
        translations.setdefault(entry.source, []).append(_with_needs(entry))
    return (f"{source} → {', '.join(listed)}" for source, listed in translations.items())


def _with_needs(entry: Entry) -> str:
    """Without its voice or polarity, a translation may seem to say the opposite."""
    sets = dict(entry.first.sets)
    needs = [sets["voice"]] if sets.get("voice", "active") != "active" else []
    needs += ["negation reversed"] * ("polarity" in sets)
    return shown(entry.translation) + (f" ({', '.join(needs)})" if needs else "")


def _example(pairs: Sequence[tuple[str, str]], entry: Entry) -> str:
    """Give the shortest pair; of a long one, the stretch around the word and its translation."""
    shortest = min(pairs, key=lambda pair: columns("".join(pair)))
    source, target = (" ".join(side.split()) for side in shortest)
    lead = f"{_INDENT}e.g. "
    room = MOST_COLUMNS - columns(f"{lead} → ")
    source = _around(source, entry.first.word, max(room // 2, room - columns(target)))
    return f"{lead}{source} → {_around(target, entry.first.translation, room - columns(source))}"


def _around(text: str, word: str, room: int) -> str:
    stems = (word[:length].lower() for length in range(len(word), len(word) // 3, -1))
    start = next((at for stem in stems if (at := text.lower().find(stem)) >= 0), 0)
    end = min(start + len(word) + room // 6, len(text))
    if columns(text) > room and columns(text[:end]) >= room:
        first = next((n for n in range(start) if columns(text[n:end]) <= room - 2), start)
        space = text.find(" ", first, start)
        text = "…" + text[space + 1 if 0 <= space - first < _LONGEST_WORD else first :]
    return _cut(text, room)


def _rows(items: Iterable[str], lead: str, separator: str = "; ") -> list[tuple[str, int]]:
    """Fill lines with items, and say how many each holds."""
    rows: list[tuple[str, int]] = []
    for item in items:
        if rows and columns(longer := rows[-1][0] + separator + item) <= MOST_COLUMNS:
            rows[-1] = longer, rows[-1][1] + 1
        else:
            rows.append(((" " * len(lead) if rows else lead) + item, 1))
    return rows


def _what_all_adds(left: Counter[str]) -> Iterator[str]:
    counts = [_counted(left[noun], noun) for noun in ("translation", "phrase") if left[noun]]
    if parts := counts + ["every condition"] * bool(left["condition"]):
        yield f"--all adds {' and '.join(filter(None, (', '.join(parts[:-1]), parts[-1])))}."


def columns(text: str) -> int:
    """Return the width of some text at a terminal."""
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)


def _cut(text: str, room: int) -> str:
    if columns(text) <= room:
        return text
    fitting = sum(width < room for width in accumulate(map(columns, text)))
    space = text.rfind(" ", max(fitting - _LONGEST_WORD, 0), fitting + 1)
    return text[: space if space > 0 else fitting].rstrip() + "…"
