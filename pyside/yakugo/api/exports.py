"""Writing a dictionary, or its pairs, in the formats that other tools read."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from yakugo.api.entries import as_clauses, entries_of, in_words
from yakugo.api.workbench import Workbench
from yakugo.dictionary import evidence
from yakugo.errors import InputError
from yakugo.formats import GlossaryEntry, replace_file, write_glossary, write_tmx
from yakugo.locations import shipped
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
    with workbench.knowledge() as knowledge:
        rules = knowledge.all_rules(("own", "learned", *["system"] * system))
    if not rules:
        raise InputError(f"nothing to export: {folder.dictionary} has no rules of its own")
    if name == "prolog":
        with replace_file(path) as stream:
            stream.write((shipped("prolog") / "export_header.txt").read_bytes())
            stream.writelines(f"{line}\n".encode() for line in as_clauses(rules))
        return len(rules)
    entries = list(_glossary(workbench, rules))
    write_glossary(entries, path, folder.pair, name)
    return len(entries)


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
