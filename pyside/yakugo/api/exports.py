"""Writing a dictionary, or its pairs, in the formats that other tools read."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from yakugo.api.entries import entries_of, in_words
from yakugo.api.program import IMPORTED_AGAIN, layered_rules, program_lines
from yakugo.api.workbench import Workbench
from yakugo.collector import collector_paused
from yakugo.dictionary import evidence
from yakugo.errors import InputError
from yakugo.formats import GlossaryEntry, replace_file, write_glossary, write_tmx
from yakugo.rules import PHRASE, Rule

_FORMATS = ("tbx", "csv", "xlsx", "prolog", "tmx")
_EXAMPLES_AN_ENTRY = 2


def export(workbench: Workbench, path: Path, format: str | None, system: bool) -> int:
    """Write the rules, or as TMX the pairs. Return how many entries, rules or pairs there were."""
    folder = workbench.folder
    name = (format or path.suffix).lower().lstrip(".")
    name = "prolog" if name == "pl" else name
    if name not in _FORMATS:
        cause = f"there is no format {format!r}" if format else f"cannot tell the format of {path}"
        raise InputError(f"{cause}; give --format {', '.join(_FORMATS)}")
    if path.resolve().parent == folder.path.resolve():
        raise InputError(f"{path} is among the dictionary's own files; export to another folder")
    if name == "tmx":
        if not any(evidence.stored_pairs(folder)):
            raise InputError(f"nothing to export: {folder.dictionary} has learned no pair")
        return write_tmx(evidence.worded_pairs(folder), path, folder.pair)
    if name == "prolog":
        return _export_program(workbench, path, system)
    with workbench.knowledge() as knowledge:
        rules = knowledge.all_rules(("own", "learned", *["system"] * system))
    if not rules:
        raise InputError(f"nothing to export: {folder.dictionary} has no rules of its own")
    entries = list(_glossary(workbench, rules))
    write_glossary(entries, path, folder.pair, name)
    return len(entries)


@collector_paused()
def _export_program(workbench: Workbench, path: Path, system: bool) -> int:
    with workbench.knowledge() as knowledge:
        layered = layered_rules(knowledge, system)
        count = sum(len(rules) for layer, rules in layered if layer.name in IMPORTED_AGAIN)
        if count:
            with replace_file(path) as stream:
                stream.writelines(
                    f"{line}\n".encode() for line in program_lines(knowledge, layered)
                )
            return count
    raise InputError(f"nothing to export: {workbench.folder.dictionary} has no rules of its own")


def _glossary(workbench: Workbench, rules: Sequence[Rule]) -> Iterator[GlossaryEntry]:
    """Yield the entries that are terms: no particle or pattern, and nothing that is left unsaid."""
    terms = (rule for rule in rules if rule.translation and rule.pos not in ("marker", PHRASE))
    with evidence.reading(workbench.folder) as pairs_behind:
        for entry in entries_of(terms, workbench.folder.pair.source):
            rule = entry.first
            yield GlossaryEntry(
                entry.source,
                entry.translation,
                rule.pos,
                [in_words(each) for each in entry.conditioned if (each.weight or 0) >= 0],
                entry.uses,
                rule.layer,
                pairs_behind(rule, False, _EXAMPLES_AN_ENTRY),
            )
