"""The concept hierarchy as each source language sees it.

WordNet's words are English. Another language has a module `<language>_senses` here, with
`senses(word, hierarchy)`, which links a word to concepts, and a `VERSION` to raise when it changes.
"""

from importlib import import_module
from pathlib import Path
from typing import cast

from yakugo.concepts import Hierarchy
from yakugo.concepts.hierarchy import ForeignWords, OwnConcepts


def hierarchy_for(language: str, *folders: Path) -> Hierarchy:
    """Return the hierarchy of a dictionary's folders, with the words of a language."""
    return hierarchy_with(language, OwnConcepts.read(*folders))


def hierarchy_with(language: str, own: OwnConcepts) -> Hierarchy:
    if language == "en":
        return Hierarchy.of(own, None)
    return Hierarchy.of(own, cast(ForeignWords, import_module(f"yakugo.lexicon.{language}_senses")))
