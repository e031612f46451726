"""As much of a hierarchy as it takes to tell which of some concepts lie above each word."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache

from yakugo.concepts.hierarchy import ENTITIES, Hierarchy

_NO_SUCH_NAME = "\0"

Concepts = tuple[str, ...]


class Excerpt:
    """Leaves out every concept but the `needed` ones and the `senses` that rules name."""

    def __init__(
        self, hierarchy: Hierarchy, needed: Collection[str], senses: Iterable[str]
    ) -> None:
        self._hierarchy = hierarchy
        self._needed = needed
        self._kept = frozenset({*needed, *senses})
        self._wordnet_parents = hierarchy.wordnet.all_parents() if hierarchy.wordnet else {}
        self._nearest = cache(self._nearest_kept)

    def words(self) -> set[str]:
        """Return the hierarchy's own words that lie below a needed concept."""
        return self._hierarchy.words_of(self._hierarchy.descendants(self._needed))

    def links(self) -> Iterator[tuple[str, Concepts]]:
        """Yield each concept that has others above it, with the nearest of them."""
        for concept in sorted(self._kept):
            if parents := self._for(self._hierarchy.parents(concept)):
                yield concept, parents

    def nouns(self, words: Iterable[str]) -> dict[tuple[Concepts, Concepts], list[str]]:
        """Group words by the concepts of their main senses and of their minor ones."""
        hierarchy, wordnet = self._hierarchy, self._hierarchy.wordnet
        lemmas = wordnet.all_noun_senses() if wordnet and self._needed else {}
        groups: dict[tuple[Concepts, Concepts], list[str]] = {}
        for word in sorted(words) if self._needed else ():
            known = lemmas.get(word.lower())
            senses = hierarchy.ranked_senses(word, known) if known else hierarchy.senses(word)
            main = self._for([concept for concept, is_main in senses if is_main])
            minor = self._for([concept for concept, is_main in senses if not is_main])
            if main or minor:
                key = main, tuple(concept for concept in minor if concept not in main)
                groups.setdefault(key, []).append(word)
        return groups

    def entities(self, words: set[str]) -> Iterator[tuple[str | None, str, Concepts]]:
        """Yield each entity's exceptional words with their concepts, then None for the rest."""
        hierarchy = self._hierarchy
        listed = {w for w in words if not w.islower() and w.lower() in hierarchy.ontology.listings}
        foreign = {word for word in words if not word.isascii()}
        for entity, (concept, keeps) in ENTITIES.items():
            if not hierarchy.is_concept(concept):
                continue
            usual = self._of_name(_NO_SUCH_NAME, entity)
            kept = hierarchy.words_of(hierarchy.descendants([keeps])) | foreign if keeps else set()
            for word in sorted(listed | (kept & words)):
                if (own := self._of_name(word, entity)) != usual:
                    yield word, entity, own
            yield None, entity, usual

    def _of_name(self, word: str, entity: str) -> Concepts:
        return self._for([sense.concept for sense in self._hierarchy.senses(word, entity)])

    def _for(self, concepts: Sequence[str]) -> Concepts:
        if len(concepts) == 1:
            return self._nearest(concepts[0])
        return tuple(dict.fromkeys(kept for each in concepts for kept in self._nearest(each)))

    def _nearest_kept(self, concept: str) -> Concepts:
        if concept in self._kept:
            return (concept,)
        added = self._hierarchy.ontology.parents.get(concept, [])
        return self._for(self._wordnet_parents.get(concept, []) + added)
