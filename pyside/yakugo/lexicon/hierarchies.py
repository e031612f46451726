"""The concept hierarchy as each source language sees it.

WordNet's words are English. Another language has a module `senses`, with
`senses(word, hierarchy)`, which links a word to concepts, and a `VERSION` to raise when it changes.
"""

from pathlib import Path
from typing import cast

from yakugo.concepts import Hierarchy
from yakugo.concepts.hierarchy import ForeignWords, OwnConcepts
from yakugo.languages import module_of


def hierarchy_for(language: str, *folders: Path) -> Hierarchy:
    """Return the hierarchy of a dictionary's folders, with the words of a language."""
    return hierarchy_with(language, OwnConcepts.read(*folders))


def hierarchy_with(language: str, own: OwnConcepts) -> Hierarchy:
    return Hierarchy.of(own, cast(ForeignWords | None, module_of(language, "senses")))
