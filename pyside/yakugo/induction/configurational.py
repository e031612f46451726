"""What English and Chinese share as targets: a filler's role is often shown by its place alone.

Such a place is named by a marker: `as_subject`, `as_object` and so on; see docs/rules.md.
"""

from yakugo.features import Case
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.conventions import PairConventions

_ROLES = {"agent": "as_subject", "content": "as_clause"} | {
    case: f"as_{case}"
    for case in "object recipient complement owner compound attribute purpose".split()
}
_ARGUMENTS = frozenset({"as_subject", "as_object", "as_recipient", "as_complement"})
_OWN_ROLES = {"agent": "as_subject", "object": "as_object"}


class ByPosition(PairConventions):
    """The part of a pair's conventions that concerns the roles of fillers."""

    plain_agent_marker = "as_subject"
    verb_is_last = False

    def marker(self, target: Node) -> str | None:
        if marker := target.features.get("marker"):
            return marker
        return "" if target.case in ("time", "place", "manner") else _ROLES.get(target.case)

    def may_translate(self, slot: str, marker: str, under_verb: bool) -> bool:
        if slot == "topic":
            return False
        if slot == "agent" and under_verb:
            return marker in ("as_subject", "as_object", "as_clause")
        if slot in _OWN_ROLES and not under_verb:
            return marker == _OWN_ROLES[slot]
        return under_verb or marker not in _ARGUMENTS or slot in ("recipient", "complement")


def filler_of(node: Node, *cases: Case) -> Node | None:
    """Return a node's first filler of any of some cases."""
    return next((filler for filler in node.fillers if filler.case in cases), None)
