"""Concepts by their plain names: `animal` for `animal.n.01`."""

from yakugo.concepts.hierarchy import Hierarchy

_LEAST_SIZE_SUGGESTED = 1


def concepts_named(hierarchy: Hierarchy, name: str) -> tuple[str, ...]:
    """Return the concepts that a name surely stands for.

    They are the word's main senses that WordNet calls by it, or else all of them.

    >>> [concepts_named(Hierarchy.open(), name) for name in ("musical_instrument", "clothes", "he")]
    [('musical_instrument.n.01',), ('apparel.n.01',), ()]
    """
    if hierarchy.is_concept(name):
        return (name,)
    word = name.replace("_", " ")
    if not (hierarchy.wordnet and word.islower()):
        return ()
    own = {sense.concept for sense in hierarchy.wordnet.noun_senses(word)}
    senses = hierarchy.senses(word) if own else ()
    main = [concept for concept, is_main in senses if is_main and concept in own]
    called = [concept for concept in main if plain_name(concept) == word.replace(" ", "_")]
    return tuple(called or main)


def concepts_meant(hierarchy: Hierarchy, name: str) -> tuple[str, ...]:
    """Return what a name stands for where only a concept makes sense: at worst, each main sense."""
    if named := concepts_named(hierarchy, name):
        return named
    word = name.replace("_", " ")
    if hierarchy.is_pronoun(word) or not hierarchy.wordnet:
        return ()
    if word.isascii() and not hierarchy.wordnet.base_forms(word, "noun"):
        return ()  # Its last word alone is not what was meant.
    return tuple(s.concept for s in hierarchy.senses(word) if s.main and ".n." in s.concept)


def plain_name(concept: str) -> str:
    """Return a concept's name without WordNet's number."""
    return concept.partition(".n.")[0]


def nearest_concept(hierarchy: Hierarchy, name: str, least_likeness: float = 0) -> str | None:
    """Return the shortest name of the concept whose name is most like a misspelt one.

    >>> nearest_concept(Hierarchy.open(), "musical_instrumnet")
    'musical_instrument'
    """
    from rapidfuzz import fuzz, process

    synsets = hierarchy.wordnet.general_names(_LEAST_SIZE_SUGGESTED) if hierarchy.wordnet else []
    concepts = [*sorted(hierarchy.ontology.concepts), *synsets]
    found = process.extractOne(
        plain_name(name).lower().replace(" ", "_"),
        [*map(plain_name, concepts)],
        scorer=fuzz.ratio,
        score_cutoff=least_likeness,
    )
    if not found:
        return None
    plain, _, place = found
    return plain if concepts[place] in concepts_named(hierarchy, plain) else concepts[place]


def concepts_above(hierarchy: Hierarchy, name: str) -> list[str]:
    """Return the concepts above a concept or any sense of a word, nearest first, sense by sense."""
    found: dict[str, None] = {}
    for start in _steps_up(hierarchy, name):
        waiting = [start]
        for concept in waiting:
            if concept not in found:
                found[concept] = None
                waiting += hierarchy.parents(concept)
    return list(found)


def _steps_up(hierarchy: Hierarchy, name: str) -> list[str]:
    word = name.replace("_", " ")
    if hierarchy.is_concept(name):
        is_word = hierarchy.wordnet and hierarchy.wordnet.has(word, "noun")
        own = hierarchy.senses(word) if is_word or word in hierarchy.ontology.listings else ()
        return [*hierarchy.parents(name), *(sense.concept for sense in own)]
    senses = hierarchy.senses(word)
    if word.istitle() and not any(sense.main for sense in senses):
        senses += hierarchy.senses(word, "person")
    return [sense.concept for sense in senses]
