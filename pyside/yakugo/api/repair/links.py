"""Finding, by a stored pair's word links, the words of its target that translate a phrase."""

from collections.abc import Sequence

from yakugo.api.repair.changes import Phrase
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.stages import statistics_of
from yakugo.dictionary.store import open_store, setting
from yakugo.induction.alignment.linking import evidence_for
from yakugo.induction.alignment.mismatch import is_mismatch
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.alignment.passages import analyse_pairs, passages_in
from yakugo.induction.conventions import FULL_MATCH
from yakugo.induction.running.tasks import VERSION

_USUAL_SHARE = 0.1


class LinkedPair:
    """A pair is analysed afresh, since its codes are new and it may be part of a stored one."""

    def __init__(self, source: str, target: str, folder: PairFolder) -> None:
        passages = passages_in(analyse_pairs(folder.pair, [(source, target)])[0])
        with open_store(folder.store) as database:
            is_current = (setting(database, "versions") or "").startswith(f"{VERSION} ")
            statistics = statistics_of(database, passages) if is_current else {}
        found = list(evidence_for(passages, statistics))
        self._sources: list[Node] = []
        self._targets: list[Node] = []
        self._links: dict[Node, Node] = {}
        self._attested: set[Node] = set()
        for evidence in [] if is_mismatch(found) else found:
            sources, targets = evidence.passage.nodes()
            self._sources += sources
            self._targets += targets
            for own, other in evidence.links(sources, targets).items():
                self._links[own] = other
                share = evidence.share(own.word, evidence.passage.targets[other.index])
                if evidence.match(own, other) >= FULL_MATCH or share >= _USUAL_SHARE:
                    self._attested.add(own)

    def counterpart(self, phrase: Phrase, usual: str) -> Sequence[Node]:
        """Return the target's words for a phrase in order, if they say all of it and no more.

        The rules translate the phrase as `usual`, which vouches for links that nothing else does.
        """
        own = [node for node in self._sources if phrase.holds(node.start)]
        linked = [self._links[node] for node in own if node in self._links]
        if not linked:
            return ()
        start, end = min(node.start for node in linked), max(node.end for node in linked)
        inside = sorted((n for n in self._targets if start <= n.start < end), key=lambda n: n.start)
        if any(node.pos == "number" for node in inside):  # Its counter is no part of its place.
            return ()
        is_usual = "".join(node.word for node in inside).lower() == usual.replace(" ", "").lower()
        if not is_usual and not (self._attested.issuperset(own) and len(inside) == len(linked)):
            return ()
        taken = {other for node, other in self._links.items() if node not in own}
        words = {node.word for node in inside}
        is_said_again = any(n.word in words for n in {*self._targets} - taken - {*inside})
        if is_said_again or not taken.isdisjoint(inside):
            return ()
        # An unlinked neighbour may suit the old words alone, or have been taken into them.
        is_clear = taken.issuperset(_neighbours(inside)) and (
            is_usual
            or all(node in self._links or node.pos == "determiner" for node in _neighbours(own))
        )
        return inside if is_clear else ()


def _neighbours(nodes: Sequence[Node]) -> list[Node]:
    heads = [node.head for node in nodes if node.head]
    near = [*heads, *(filler for node in nodes for filler in node.fillers)]
    return [node for node in near if node not in nodes and node.pos != "pronoun"]
