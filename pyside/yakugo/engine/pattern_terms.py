"""Patterns as the terms of `prolog/patterns/store.pl`."""

from collections.abc import Sequence

from yakugo.analysis.vocabulary import key_of
from yakugo.concepts import Hierarchy
from yakugo.engine.bridge import Term
from yakugo.languages import language_of
from yakugo.patterns.endings import ending_of
from yakugo.patterns.notation import ANY_CATEGORY, Feature, Pattern, Side, Symbol


def source_term(side: Side, hierarchy: Hierarchy) -> Term:
    symbols = [_symbol(symbol, hierarchy) for symbol in side.symbols if key_of(symbol.text)]
    return ("source", side.category, _given(side.features, hierarchy), symbols)


def target_term(pattern: Pattern, language: str, hierarchy: Hierarchy) -> Term:
    """Return the target side with each run of words as one item, and the last run as an ending."""
    # The short form keeps its own spaces.
    is_spaced = language_of(language).is_spaced and pattern.target.category != ANY_CATEGORY
    gap = " " if is_spaced else ""
    items: list[Term] = []
    words = ""
    for symbol in pattern.target.symbols:
        if symbol.link:
            items += [("words", words + gap)] * bool(words or (items and gap))
            role = "head" if symbol.is_head else "plain"
            items.append(("slot", symbol.link, _given(symbol.features, hierarchy), role))
            words = ""
        else:
            words += (gap if words or items else "") + symbol.text
    if words:
        lead, written, word, kind, features = ending_of(words, bool(items), language)
        items += [("words", lead)] * bool(lead)
        items.append(("ending", written, word, kind, [(":", *feature) for feature in features]))
    return ("target", _tests(pattern.target.features, hierarchy), items)


def concepts_above(word: str, entity: str | None, hierarchy: Hierarchy) -> set[str]:
    """Return the concepts that a word lies below by its main senses."""
    senses = (sense.concept for sense in hierarchy.senses(word, entity) if sense.main)
    return set().union(*map(hierarchy.ancestors, senses))


def _symbol(symbol: Symbol, hierarchy: Hierarchy) -> Term:
    role = "head" if symbol.is_head else "plain"
    if symbol.link:
        what: Term = "any" if symbol.text == ANY_CATEGORY else ("category", symbol.text)
        return ("symbol", what, _tests(symbol.features, hierarchy), [], role, symbol.link)
    # To say that a word which is spelled out has a meaning is to give it that meaning.
    declared = [f for f in symbol.features if f.name != "pos" and f.values and not f.negated]
    asked = [f for f in symbol.features if f not in declared]
    tests = _tests(asked, hierarchy)
    tests += [("may_be", f.name, [*sorted(f.values)]) for f in declared if not _is_semantic(f)]
    return ("symbol", ("word", key_of(symbol.text)), tests, _given(declared, hierarchy), role, 0)


def _tests(features: Sequence[Feature], hierarchy: Hierarchy) -> list[Term]:
    return [
        ("same", feature.name, feature.variable)
        if feature.variable
        else ("is_not" if feature.negated else "is", feature.name, _values(feature, hierarchy))
        for feature in features
    ]


def _given(features: Sequence[Feature], hierarchy: Hierarchy) -> list[Term]:
    """Return features to assign. What is given a meaning lies below all that is above it."""
    given: list[Term] = []
    for feature in features:
        if feature.variable:
            given.append(("=", feature.name, ("variable", feature.variable)))
        elif feature.name == "sem" and not feature.negated:
            above = (
                hierarchy.ancestors(value)
                if hierarchy.is_concept(value)
                else {value, *concepts_above(value, None, hierarchy)}
                for value in feature.values
            )
            given.append(("=", "sem", [*set().union(*above)]))
        elif not feature.negated:
            given.append(("=", feature.name, _values(feature, hierarchy)))
    return given


def _is_semantic(feature: Feature) -> bool:
    return feature.name == "sem" or feature.name.endswith("Sem")


def _values(feature: Feature, hierarchy: Hierarchy) -> list[Term]:
    """A word that is no concept stands for itself and for each of its senses."""
    values = set(feature.values)
    if _is_semantic(feature):
        words = (value for value in feature.values if not hierarchy.is_concept(value))
        values.update(s.concept for word in words for s in hierarchy.senses(word.replace("_", " ")))
    return [*sorted(values)]
