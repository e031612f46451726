"""Reading the learned rules of format 1, whose weights were shares and not evidence.

The next `learn` induces them again. Until then they keep their place above the later layers.
"""

import re
from collections.abc import Mapping
from math import log

from yakugo.dictionary.rule_files import MappedBlocks, RuleFile

_ENTRY = re.compile(
    rb"^(.*? :- pos\((\w+)\)(?:(?!.*esem\()|.*, kind\().* weight\()(-?[\d.]+)(, (\d+), (\d+)\)\.)$",
    re.MULTILINE,
)
_THIN = 20  # Under this many uses, a verb, adjective or marker yielded to the later layers.
_THIN_EVIDENCE = {b"verb": 0.7, b"adjective": 0.7, b"marker": 0.3}
_FULL_EVIDENCE = 20.0


def as_evidence(rules: RuleFile) -> Mapping[bytes, bytes]:
    """Return each word's clauses with weights of today's meaning."""
    return MappedBlocks(rules.blocks, _reweighed) if rules.format == 1 else rules.blocks


def _reweighed(_word: bytes, block: bytes) -> bytes:
    entries = [*_ENTRY.finditer(block)]
    defaults = {entry[0].partition(b", kind(")[0] for entry in entries if b"esem(" not in entry[0]}

    def reweighed(entry: re.Match[bytes]) -> bytes:
        start, pos, weight, end, *_ = entry.groups()
        if b"esem(" in start and start.partition(b", esem(")[0] in defaults:
            return entry[0]  # It adds to its default, which is raised already.
        uses = max(int(other[5]) + int(other[6]) for other in entries if other[2] == pos)
        evidence = _THIN_EVIDENCE.get(pos, _FULL_EVIDENCE) if uses < _THIN else _FULL_EVIDENCE
        return b"%s%.1f%s" % (start, float(weight) + log(evidence), end)

    return _ENTRY.sub(reweighed, block)
