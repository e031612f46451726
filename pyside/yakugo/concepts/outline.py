"""Cut the hierarchy down to a forest of some words and concepts and the ancestors joining them."""

from collections import Counter
from collections.abc import Collection
from functools import cache

import networkx

from yakugo.concepts.hierarchy import Hierarchy


def outline(hierarchy: Hierarchy, names: Collection[str]) -> "networkx.DiGraph[str]":
    """Return a forest with edges from parent to child; `direct` is false where steps are left out.

    A name with several ancestors hangs under as many named concepts as it can, and there from
    the ancestor that gathers the fewest names.
    """
    named = {name for name in names if hierarchy.is_concept(name)}
    starts = {name: _start(hierarchy, name, named) for name in names}
    gathered = Counter(
        up for start in starts.values() if start for up in hierarchy.ancestors(start)
    )
    joints = named | {concept for concept, count in gathered.items() if count > 1}

    @cache
    def closeness(concept: str) -> tuple[int, int, int, str]:
        above = hierarchy.ancestors(concept)
        return -len(named & above), gathered[concept], -len(above), concept

    while True:
        forest: networkx.DiGraph[str] = networkx.DiGraph()
        for node in dict.fromkeys([*names, *sorted(joints)]):
            forest.add_node(node)
            start = starts.get(node, node)
            if start and (above := joints & hierarchy.ancestors(start) - {node}):
                parent = min(above, key=closeness)
                forest.add_edge(parent, node, direct=parent in (start, *hierarchy.parents(start)))
        idle = {joint for joint in joints - named if forest.out_degree(joint) < 2}
        if not idle:
            return forest
        # Lowest first: what hung from those may give the ones above a reason to stay.
        joints -= {joint for joint in idle if idle.isdisjoint(forest.succ[joint])}


def _start(hierarchy: Hierarchy, name: str, named: set[str]) -> str | None:
    """Return where a name stands: a word at its first main sense, or one under a named concept."""
    if name in named:
        return name
    senses = [sense.concept for sense in hierarchy.senses(name) if sense.main]
    return min(senses, key=lambda sense: named.isdisjoint(hierarchy.ancestors(sense)), default=None)
