"""Searching a dictionary's words and concepts for the toplevel, without loading their rules."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import Any, get_args

from yakugo.concepts import Hierarchy
from yakugo.concepts.names import concepts_above, concepts_meant, plain_name
from yakugo.dictionary.folder import PairFolder
from yakugo.engine.induced_clauses import atom_text
from yakugo.engine.knowledge import Knowledge
from yakugo.errors import InputError
from yakugo.features import Case, Feature
from yakugo.formats.languages import likelihood
from yakugo.languages import module_of
from yakugo.lexicon.hierarchies import hierarchy_for

# These find too much rather than too little, in clauses and in the vocabulary's lines alike.
_VALUES = re.compile(rb"(?:esem\([^:\n]*|; (?:if|covers) [\w ]+):\[?([^\])\n;]*)")
_HEADS = re.compile(r"^(?:table\('?(.*?)'?, '?(.*?)'?\)(?: :-|\.)|pos\(\w+\) ([^(;\n]+))", re.M)


class Search:
    """Answers about the layers that one `Knowledge` was given."""

    def __init__(self, knowledge: Knowledge, folder: PairFolder) -> None:
        self.knowledge = knowledge
        self._folder = folder
        self._concepts_below = lru_cache(16)(self._descendants)

    def names(self, need: Any) -> Iterable[str]:
        """Return the words or concepts that the toplevel asks for."""
        match need:
            case ("words", hint):
                return [atom_text(key.decode()) for key in dict.fromkeys(self._keys(hint))]
            case ("among", concept, values):
                return [value for value in values if self._is_about(value, concept)]
            case ("above", name):
                return concepts_above(self._hierarchy_of(name), name)
            case ("meant", name):
                return self.meant(name)
            case ("below", name):
                itself = {name} if self.knowledge.hierarchy.is_concept(name) else set()
                return self._with_words(self._concepts_below(name), but=itself)
            case "everything":
                hierarchy = self.knowledge.hierarchy
                synsets = hierarchy.wordnet.general_names(0) if hierarchy.wordnet else []
                return self._with_words(hierarchy.ontology.concepts.union(synsets), but=set())
            case ("common", left, right):
                return self._common(left, right)
            case ("completions", prefix):
                return sorted(
                    {name for name in self._names_like(prefix) if name.startswith(prefix)}
                )
        raise ValueError(f"the toplevel asks for {need!r}")

    def meant(self, name: str) -> tuple[str, ...]:
        return concepts_meant(self._hierarchy_of(name), name)

    def _hierarchy_of(self, name: str) -> Hierarchy:
        """Return the hierarchy that knows the words of a name's language."""
        source, target = self.knowledge.pair
        if name.isascii() or likelihood(name, source) >= likelihood(name, target):
            if name.isascii() or self.knowledge.hierarchy.senses(name):
                return self.knowledge.hierarchy
        other = hierarchy_for(target, *self._folder.concept_folders())
        return other if other.senses(name) else self.knowledge.hierarchy

    def _descendants(self, name: str) -> frozenset[str]:
        return self.knowledge.hierarchy.descendants(self.meant(name))

    def _keys(self, hint: Any) -> Iterator[bytes]:
        layers = self.knowledge.layers
        match hint:
            case ("naming", text):
                yield from (key for layer in layers for key in layer.keys_mentioning(text))
            case ("about", concept):
                hierarchy = self.knowledge.hierarchy
                below = self._concepts_below(concept)
                likely = {concept, *below, *map(str.lower, hierarchy.words_of(below))}
                for value, keys in self._keys_by_value.items():
                    # Looking up every word would take seconds, and a bare English lemma needs none.
                    is_lemma = self._is_english and value.isalpha() and not value.endswith("s")
                    if (value.lower() in likely or not is_lemma) and self._is_about(value, concept):
                        yield from keys
            case ("in", name):
                yield from (key for layer in layers if layer.name == name for key in layer.blocks)
            case _:
                yield from (key for layer in layers for key in layer.blocks)

    @cached_property
    def _keys_by_value(self) -> dict[str, list[bytes]]:
        found: dict[bytes, list[bytes]] = {}
        for layer in self.knowledge.layers:
            for key, text in layer.search_texts.items():
                for value in set(b",".join(_VALUES.findall(text)).split(b",")):
                    found.setdefault(value, []).append(key)
        by_value: dict[str, list[bytes]] = {}
        for value, keys in found.items():
            if spelled := value.decode().strip():
                by_value.setdefault(atom_text(spelled), []).extend(keys)
        return by_value

    def _is_about(self, value: str, concept: str) -> bool:
        """Say whether a condition's value is a concept, or a word's main sense, at or below one."""
        below, hierarchy = self._concepts_below(concept), self.knowledge.hierarchy
        if value == concept or value in below:
            return True
        senses = () if ".n." in value or not below else hierarchy.senses(value.replace("_", " "))
        return any(sense.main and sense.concept in below for sense in senses)

    @property
    def _is_english(self) -> bool:
        return module_of(self.knowledge.pair.source, "senses") is None

    def _with_words(self, concepts: frozenset[str], but: set[str]) -> list[str]:
        """Return the dictionary's own nouns below some concepts, WordNet's, and the concepts."""
        hierarchy = self.knowledge.hierarchy
        nouns = () if self._is_english else self.names(("words", ("naming", "pos(noun)")))
        own = (word for word in nouns if any(s.concept in concepts for s in hierarchy.senses(word)))
        words = sorted(hierarchy.words_of(concepts), key=lambda word: (not word.islower(), word))
        return list(dict.fromkeys([*sorted(own), *words, *sorted(concepts - but)]))

    def _common(self, left: str, right: str) -> list[str]:
        hierarchy = self._hierarchy_of(max(left, right, key=lambda name: not name.isascii()))
        names = [n if hierarchy.is_concept(n) else n.replace("_", " ") for n in (left, right)]
        for place, name in enumerate(names):
            if not (hierarchy.is_concept(name) or any(s.main for s in hierarchy.senses(name))):
                as_name = hierarchy.senses(name, "person") if name.istitle() else ()
                if not as_name:
                    raise InputError(f"the hierarchy has no noun or concept {name!r}")
                names[place] = as_name[0].concept
        return sorted(hierarchy.lowest_common_concepts(*names))

    def _names_like(self, prefix: str) -> Iterator[str]:
        hierarchy, spelled = self.knowledge.hierarchy, prefix.encode()
        yield from (*get_args(Case), *get_args(Feature), *hierarchy.ontology.concepts)
        for synset in hierarchy.wordnet.names_from(prefix) if hierarchy.wordnet else ():
            yield synset if "." in prefix else plain_name(synset)
        for layer in self.knowledge.layers:
            yield from (atom_text(key.decode()) for key in layer.blocks if spelled in key)
            is_target = likelihood(prefix, self.knowledge.pair.target) > 0
            blocks = layer.search_texts.values() if is_target else ()
            for text in (layer.text, *(block.decode() for block in blocks if spelled in block)):
                yield from (name.strip() for head in _HEADS.findall(text) for name in head if name)
