"""Giving verdicts on learned entries, one at a time or from a sheet, and taking them back."""

import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from yakugo.api.doubts import learned_entries
from yakugo.api.feeds import Progress
from yakugo.api.imports import Imported
from yakugo.api.workbench import Workbench
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.revising import possible_heads
from yakugo.dictionary.verdict_file import read_verdicts, save_verdicts, verdict_file
from yakugo.engine.knowledge import read_rules
from yakugo.engine.layers import Layer
from yakugo.errors import InputError
from yakugo.formats.review_sheets import SheetRow, read_sheet
from yakugo.formats.verdicts import (
    EntryKey,
    Verdict,
    entry_key,
    entry_label,
    key_of,
    verdict_from,
)


def judge(
    workbench: Workbench,
    entry: EntryKey,
    verdict: str | None,
    replacement: str | None,
    progress: Progress,
) -> None:
    if not all(isinstance(text, str) for text in (*entry, verdict or "", replacement or "")):
        raise InputError("a word, its part of speech, its translation and a verdict are strings")
    folder = workbench.folder
    if verdict is None and replacement is None:
        key = entry_key(*entry)
        if key not in read_verdicts(folder):
            raise InputError(f"there is no verdict on {entry_label(key)}")
        _save(folder, {key: None}, progress)
    else:
        given = _Entries(workbench).matched(verdict_from(*entry, verdict or "", replacement or ""))
        _save(folder, {key_of(given): given}, progress)


def import_sheet(
    workbench: Workbench, path: Path, encoding: str | None, progress: Progress
) -> Imported:
    """Store the verdicts of a sheet: all of them or, after an error, none."""
    folder, entries = workbench.folder, _Entries(workbench)
    rows, warnings = read_sheet(path, folder.pair, encoding)
    given: dict[EntryKey, Verdict] = {}
    edited: list[SheetRow] = []
    for row in rows:
        if not (row.verdict + row.replacement).strip():
            key = entry_key(row.word, row.pos, row.translation)
            edited += [row] * (all(key) and not entries.find(key))
            continue
        try:
            verdict = entries.matched(verdict_from(*row[1:]))
            if given.setdefault(key_of(verdict), verdict) != verdict:
                label = entry_label(key_of(verdict))
                raise InputError(f"an earlier row has another verdict on {label}")
        except InputError as error:
            raise InputError(f"{row.place}: {error}; nothing was imported") from None
    if edited:
        more = f" (and {len(edited) - 1:,} more)" if edited[1:] else ""
        warnings.append(
            f"{edited[0].place}{more}: no verdict, and no such learned entry;"
            " a new translation goes under Replacement"
        )
    is_new = not given.items() <= read_verdicts(folder).items()
    if is_new:
        _save(folder, given, progress)
    return Imported(len(given), "verdict", verdict_file(folder), is_new, warnings)


def _save(
    folder: PairFolder, changes: Mapping[EntryKey, Verdict | None], progress: Progress
) -> None:
    with folder.writing(lambda: progress("Waiting for another writer", 0, 0)):
        save_verdicts(folder, changes)


class _Entries:
    """The entries that can be judged: those learned, before any verdict, and those judged."""

    def __init__(self, workbench: Workbench) -> None:
        self._workbench = workbench
        folder = workbench.folder
        self._layer = Layer("learned", str(folder.learned), blocks=folder.read_learned().blocks)
        self._judged = read_verdicts(folder)
        self._by_head: dict[str, list[EntryKey]] = {}

    def matched(self, verdict: Verdict) -> Verdict:
        """Return a verdict with its entry spelled as it was learned."""
        key = key_of(verdict)
        if found := self.find(key):
            if verdict.replacement and not verdict.replacement.strip("?"):
                raise InputError("the replacement was lost in saving; save as .xlsx or in UTF-8")
            return replace(verdict, word=found[0], translation=found[2])
        for old in self._judged.values():
            if (old.word, old.pos, old.replacement) == key:
                label = entry_label(key_of(old))
                raise InputError(f"{key[2]} is your replacement; change the verdict on {label}")
        raise InputError(f"{entry_label(key)} is not a learned entry of this dictionary")

    def find(self, key: EntryKey) -> EntryKey | None:
        if key in self._judged or key in self._under(key[0]):
            return key
        # A spreadsheet turns the text `true` into TRUE, and capitalises a word that is retyped.
        spellings = dict.fromkeys([key[0], key[0].lower(), key[0].capitalize()])
        near = {k for word in spellings for k in self._under(word) if _folded(k) == _folded(key)}
        return near.pop() if len(near) == 1 else None

    def _under(self, phrase: str) -> list[EntryKey]:
        heads = possible_heads(phrase)
        for head in heads:
            if head not in self._by_head:
                text = self._layer.block(head)
                rules = read_rules(self._workbench.prolog(), self._layer, text) if text else []
                self._by_head[head] = [*learned_entries(rules, self._workbench.folder.pair.source)]
        return [key for head in heads for key in self._by_head[head]]


def _folded(key: EntryKey) -> list[str]:
    return [unicodedata.normalize("NFKC", part).casefold() for part in key]
