"""What learning or forgetting did to a dictionary."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

_EVIDENCE = re.compile(rb", (?:seen\(\[.*\]\), )?weight\([^()]*\)\.$")
_HEAD = re.compile(rb"(table\(.*?\) :- pos\(\w+\))(?:, \(?esem.*|, kind.*|\.)$")


@dataclass
class Report:
    """The pairs that were added or taken back, and the rules that changed, as clauses."""

    pairs_added: int = 0
    pairs_known: int = 0
    pairs_removed: int = 0
    total_pairs: int = 0
    total_rules: int = 0
    rules_added: list[str] = field(default_factory=list, repr=False)
    rules_changed: list[str] = field(default_factory=list, repr=False)
    rules_removed: list[str] = field(default_factory=list, repr=False)
    warnings: list[str] = field(default_factory=list)
    """What was skipped, with its count and reason, and what was decided about a file."""
    pairs_left_out: int = 0
    """How many of the pairs that were aligned do not seem to be translations."""


def note_changes(report: Report, old: Mapping[bytes, bytes], new: Mapping[bytes, bytes]) -> None:
    """Record how each word's clauses differ. A rule that was only reweighed has changed."""
    for word in sorted({word for word, _ in old.items() ^ new.items()}):
        before, after = (_by_substance(blocks.get(word, b"")) for blocks in (old, new))
        for substance, clause in after.items():
            if substance not in before:
                report.rules_added.append(clause.decode())
            elif clause != before[substance]:
                report.rules_changed.append(clause.decode())
        report.rules_removed += [c.decode() for s, c in before.items() if s not in after]


def _by_substance(block: bytes) -> dict[bytes, bytes]:
    clauses = {}
    for clause in block.splitlines():
        if _EVIDENCE.search(clause):
            clauses[_EVIDENCE.sub(b"", clause)] = clause
        else:  # The paper's method has one clause a translation, and rewrites its body.
            clauses[_HEAD.sub(rb"\1", clause)] = clause
    return clauses
