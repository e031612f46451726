"""Listing the learned entries that a person should look at, the most urgent first."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from yakugo.api.doubts import Doubter, LearnedEntry, learned_entries, urgency
from yakugo.api.workbench import Workbench
from yakugo.dictionary import evidence
from yakugo.dictionary.layering import shipped_layers
from yakugo.dictionary.verdict_file import read_verdicts
from yakugo.errors import InputError
from yakugo.formats import clean_text
from yakugo.formats.review_sheets import sheet_format, write_sheet

_RIVALS_SHOWN = 5
_EXAMPLES_SHOWN = 2
_EXAMPLES_COMPARED = 20


@dataclass(frozen=True)
class DoubtfulEntry:
    """A learned translation of a word or phrase, with what is needed to judge it."""

    word: str
    pos: str
    translation: str
    uses: int
    reasons: list[str]
    rivals: list[tuple[str, int]]
    examples: list[tuple[str, str]]


def doubtful_entries(
    workbench: Workbench, words: Sequence[str], top: int | None
) -> list[DoubtfulEntry]:
    """Return the doubtful entries that have no verdict, or all such entries of some `words`."""
    if top is not None and top < 1:
        raise InputError(f"top must be 1 or more, not {top}")
    folder = workbench.folder
    with workbench.knowledge() as knowledge:
        entries = learned_entries(knowledge.all_rules(("learned",)), folder.pair.source)
    verdicts = read_verdicts(folder)
    settled = {*verdicts, *((v.word, v.pos, v.replacement) for v in verdicts.values())}
    waiting = (entry for key, entry in entries.items() if key not in settled)
    asked = (e for e in waiting if not words or any(names(word, e.key[0]) for word in words))
    with evidence.reading(folder) as pairs_behind:
        doubter = Doubter(entries.values(), shipped_layers(folder.pair), folder.pair, pairs_behind)
        doubted = [(e, doubts) for e in asked if (doubts := doubter.doubts(e)) or words]
        doubted.sort(key=lambda each: (-urgency(*each), -each[0].uses, each[0].key))
        return [
            DoubtfulEntry(
                *entry.key,
                entry.uses,
                [doubt.reason for doubt in doubts],
                [(rival.key[2], rival.uses) for rival in doubter.rivals(entry)[:_RIVALS_SHOWN]],
                _examples(entry, pairs_behind),
            )
            for entry, doubts in doubted[:top]
        ]


def names(word: str, phrase: str) -> bool:
    """Say whether someone who asks for a word means a phrase too.

    >>> names("Argument", "keyword argument"), names("key", "keyword argument")
    (True, False)
    """
    return f" {clean_text(word).casefold()} " in f" {phrase.casefold()} "


def export_sheet(workbench: Workbench, path: Path, words: Sequence[str], top: int | None) -> int:
    sheet_format(path)  # A wrong name is refused before the work is done.
    entries = doubtful_entries(workbench, words, top)
    if not entries:
        raise InputError(f"nothing to export: {workbench.folder.dictionary} has no entry to review")
    write_sheet(map(_cells, entries), path)
    return len(entries)


def _cells(entry: DoubtfulEntry) -> list[str | int]:
    return [
        *(entry.word, entry.pos, entry.translation, "", "", entry.uses),
        "\n".join(entry.reasons),
        "\n".join(f"{translation} ({uses:,})" for translation, uses in entry.rivals),
        "\n".join(f"{source} → {target}" for source, target in entry.examples),
    ]


def _examples(entry: LearnedEntry, pairs_behind: evidence.PairsBehind) -> list[tuple[str, str]]:
    """Short pairs are read fastest."""
    pairs = pairs_behind(entry.defining[0], False, _EXAMPLES_COMPARED)
    return sorted(pairs, key=lambda pair: len(pair[0]))[:_EXAMPLES_SHOWN]
