"""A glossary in a table: which columns hold terms, and which speak of them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain

from yakugo.formats.cleaning import clean_text
from yakugo.formats.columns import MAX_COLUMNS, Columns, find_columns, language_named, take_sample
from yakugo.formats.inputs import Input
from yakugo.formats.languages import could_be, may_be_term
from yakugo.formats.pairs import are_swapped
from yakugo.formats.records import Languages, Pair, Row, Status, Table, Term
from yakugo.formats.review_sheets import refusing_sheets
from yakugo.formats.term_cells import alternatives_in, designation_in, listed_in
from yakugo.formats.term_labels import flag_of, pos_named, status_named, status_of
from yakugo.formats.termbases import MAX_TERM_LENGTH, Designation, terms_of
from yakugo.languages import NAMES

_COMMENT = re.compile(r"\s*(?:#+\s|//|※)")
_STATUS_BY_ROLE = {"forbidden": Status.FORBIDDEN, "admitted": Status.ADMITTED}
_UNKNOWN_STATUSES_NAMED = 3
_SOURCE, _TARGET, _ELSEWHERE = range(3)


def read_terms(table: Table, source: Input, languages: Languages) -> Iterator[Term]:
    rows = _unmerged(refusing_sheets(table.rows, source.name), table.merged)
    table = table._replace(rows=_uncommented(rows, source))
    columns, rows = find_columns(table, source, languages, notes_are_text=False)
    sample = take_sample(rows)
    pairs = [Pair(clean_text(a), clean_text(b), n) for a, b, n, *_ in map(columns.pair, sample)]
    if are_swapped(pairs, source.name, languages, source.report):
        columns = replace(columns, source=columns.target, target=columns.source)
    reader = _RowReader(columns, source, languages)
    terms = [term for row in chain(sample, rows) for term in reader.terms(row)]
    reader.report()
    if columns.source > columns.target:
        terms = [*_as_meant(terms, reader.forbidden_rows)]
    return iter(terms)


def _as_meant(terms: Sequence[Term], forbidden_rows: set[int]) -> Iterator[Term]:
    """In a table that is read from right to left, a row's status may speak of our source term.

    It does if the row's target is in good use, and its source has no other.
    """
    allowed = [term for term in terms if term.status is not Status.FORBIDDEN]
    sources, targets = {term.source for term in allowed}, {term.target for term in allowed}
    for term in terms:
        is_of_source = term.target in targets and term.source not in sources
        if term.line in forbidden_rows and term.source and is_of_source:
            term = term._replace(status=Status.ADMITTED)
        yield term


def _uncommented(rows: Iterable[Row], source: Input) -> Iterator[Row]:
    for row in rows:
        if row.cells and _COMMENT.match(row.cells[0]):
            source.report.skip("comment", row.line)
        else:
            yield row


def _unmerged(rows: Iterable[Row], merged: Iterable[tuple[int, int, int]]) -> Iterator[Row]:
    """Give each row the text of any cell that is merged down into it."""
    starts: dict[int, list[tuple[int, int]]] = {}
    for column, first, last in merged:
        starts.setdefault(first, []).append((column, last))
    carried: dict[int, tuple[str, int]] = {}
    for row in rows:
        cells = list(row.cells)
        carried = {column: held for column, held in carried.items() if held[1] >= row.line}
        for column, (text, _) in carried.items() if any(cells) else ():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = cells[column] or text
        for column, last in starts.get(row.line, ()):
            if column < len(cells):
                carried[column] = cells[column], last
        yield Row(cells, row.line)


class _RowReader:
    def __init__(self, columns: Columns, source: Input, languages: Languages) -> None:
        self._columns, self._source, self._languages = columns, source, languages
        self._roles = roles = dict(enumerate(columns.roles))
        self._main = {columns.source: _SOURCE, columns.target: _TARGET}
        #: The side of each column of terms. A language's heading may come again, for synonyms.
        self._sides = {
            column: languages.index(role) if role in languages else _ELSEWHERE
            for column, role in roles.items()
            if role in (*NAMES, "foreign")
        } | self._main
        self._owners = {column: self._owner(column) for column in roles}
        # Yakugo's own export has one term a cell, whatever signs it has.
        self._is_export = {"Conditions", "Support", "Layer"} <= set(columns.headings)
        self._unknown_statuses: dict[str, None] = {}
        self._split: list[int] = []
        self._remarked: list[int] = []
        self.forbidden_rows: set[int] = set()

    def _owner(self, column: int) -> int | None:
        """Return the column of terms that another speaks of, or None if that is the whole row."""
        before = [each for each in self._sides if each < column]
        if named := language_named(self._columns.headings[column]):
            side = self._languages.index(named) if named in self._languages else _ELSEWHERE
            side = {"source": _SOURCE, "target": _TARGET}.get(named, side)
            fitting = [each for each in self._sides if self._sides[each] == side]
            return max(set(fitting) & set(before) or fitting, default=-1)
        role = self._roles[column]
        is_repeated = list(self._roles.values()).count(role) > 1
        return max(before, default=None) if is_repeated or role in _STATUS_BY_ROLE else None

    def terms(self, row: Row) -> Iterator[Term]:
        said = self._said_of_terms(row)
        texts = self._columns.pair(row)[:2]
        found: tuple[list[Designation], list[Designation], list[Designation]] = [], [], []
        for column, cell in enumerate(row.cells):
            if (side := self._sides.get(column, _ELSEWHERE)) != _ELSEWHERE:
                terms = self._terms_in(cell, texts[1 - side], side, row.line)
                headed = Designation(status=_STATUS_BY_ROLE.get(self._roles.get(column) or ""))
                found[side].extend(term.within(said.get(column, headed)) for term in terms)
        is_parallel = len(found[0]) == len(found[1]) > 1 and all("/" in t for t in texts)
        for column, cell in zip(self._roles, row.cells, strict=False):
            status = _STATUS_BY_ROLE.get(self._roles[column] or "")
            if status and column not in self._sides and flag_of(cell) is None:
                for term in self._terms_in(cell, "", _TARGET, row.line):
                    found[self._side_of(term.text, column)].append(term._replace(status=status))
                    is_parallel = False
        shared = said.get(None, Designation())
        if shared.status is Status.FORBIDDEN:
            self.forbidden_rows.add(row.line)
        sources = found[_SOURCE] or [Designation()]
        targets = [term.within(shared) for term in found[_TARGET] or [Designation()]]
        if is_parallel:  # input / output = 入力/出力
            for one, other in zip(sources, targets, strict=True):
                yield from terms_of([one], [other], self._source, row.line)
        else:
            yield from terms_of(sources, targets, self._source, row.line)

    def _terms_in(self, cell: str, counterpart: str, side: int, line: int) -> list[Designation]:
        if self._is_export:
            return [Designation(cell)]
        other = next(iter(listed_in(counterpart[:MAX_TERM_LENGTH])), "")
        texts = [text for part in listed_in(cell) for text in alternatives_in(part, other)]
        may_abbreviate = side == _TARGET and not designation_in(other).notes
        terms = [designation_in(text, may_abbreviate and not text.isascii()) for text in texts]
        self._split += [line] * (len(terms) > 1)
        self._remarked += [line] * any(term.notes for term in terms)
        return terms

    def _side_of(self, term: str, column: int) -> int:
        """Return the language of a term in a column of synonyms, or of forbidden terms."""
        owner = self._owners[column]
        side = _TARGET if owner is None else self._sides.get(owner, _ELSEWHERE)
        if side == _ELSEWHERE or language_named(self._columns.headings[column]):
            return side
        # Web is a likely thing to forbid in Japanese, and no likely synonym there.
        fits = may_be_term if self._roles[column] == "forbidden" else could_be
        return side if fits(term, self._languages[side]) else 1 - side

    def _said_of_terms(self, row: Row) -> dict[int | None, Designation]:
        """Return what a row's other cells say of each column of terms, and under None, of all."""
        said: dict[int | None, Designation] = {}
        for column, cell in enumerate(row.cells[:MAX_COLUMNS]):
            if column not in self._sides and cell.strip():
                remark, owner = self._remark_in(column, cell), self._owners.get(column)
                if self._roles.get(column) in _STATUS_BY_ROLE and not self._is_qualified(column):
                    owner = None
                if self._sides.get(owner if owner is not None else -1) == _SOURCE and remark.pos:
                    said[None] = Designation(pos=remark.pos).within(said.get(None, Designation()))
                known = said.get(owner, Designation())
                status = max(filter(None, (known.status, remark.status)), default=None)
                said[owner] = remark.within(known)._replace(status=status)
        return said

    def _is_qualified(self, column: int) -> bool:
        is_repeated = list(self._roles.values()).count(self._roles[column]) > 1
        return is_repeated or bool(language_named(self._columns.headings[column]))

    def _remark_in(self, column: int, cell: str) -> Designation:
        role = self._roles.get(column)
        if role == "status":
            if not (status := status_of(cell)):
                self._unknown_statuses[" ".join(cell[:30].split())] = None
            return Designation(status=status)
        if role in _STATUS_BY_ROLE:
            return Designation(status=_STATUS_BY_ROLE[role or ""] if flag_of(cell) else None)
        if role == "pos":
            return Designation(pos=cell)
        if role == "" and flag_of(cell):  # A tick under Preferred.
            return Designation(status=status_named(self._columns.headings[column]))
        # Without a header, what stands beside the terms is a part of speech, a status or a comment.
        is_loose = not self._roles
        if is_loose and pos_named(cell):
            return Designation(pos=cell)
        if is_loose or role in ("note", ""):
            status = status_named(cell)
            is_note = role == "note" or (is_loose and column > max(self._main))
            return Designation(status=status, notes=[cell] * (is_note and not status))
        return Designation()

    def report(self) -> None:
        note = self._source.report.note
        for lines, what in (
            (self._split, "cells that were read as several terms"),
            (self._remarked, "cells whose brackets were read as a remark"),
        ):
            if lines:
                note(f"{what}: {len(lines):,} (the first on line {lines[0]})")
        if unknown := [*self._unknown_statuses]:
            named = ", ".join(map(repr, unknown[:_UNKNOWN_STATUSES_NAMED]))
            more = ", ..." * (len(unknown) > _UNKNOWN_STATUSES_NAMED)
            note(f"ignored, as not preferred, admitted or forbidden: {named}{more}")
