"""The concept hierarchy: WordNet's nouns under the project's ontology and the user's concepts."""

from yakugo.concepts.hierarchy import Hierarchy
from yakugo.concepts.ranking import Sense

__all__ = ["Hierarchy", "Sense"]
