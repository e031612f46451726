"""A dictionary as one Prolog program, with the code that chooses and the concepts that it needs."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from yakugo.api.explanation import layer_label
from yakugo.concepts import Hierarchy
from yakugo.concepts.excerpt import Excerpt
from yakugo.concepts.names import concepts_named, plain_name
from yakugo.engine.bridge.terms import Term, write_term
from yakugo.engine.clauses import clause_text
from yakugo.engine.exported import LAYER_DIRECTIVE, RULES_BEGIN, RULES_END
from yakugo.engine.induced_clauses import atom_text
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.layers import Layer
from yakugo.languages import module_of
from yakugo.locations import prolog_folder, shipped
from yakugo.pairs import LanguagePair
from yakugo.rules import ANY_FILLER, PHRASE, Rule

_MODULE = re.compile(r"^:- module\((\w+),", re.MULTILINE)
_OWN_IMPORT = re.compile(r"^:- use_module\((?!library\()'?([\w./]+)'?,", re.MULTILINE)
_COLLOCATION = re.compile(r"goes_with\((.+?), .+?, (.+), \S+\)\.")
_NOUNS_A_LINE = 6
_OPEN_CLASSES = ("noun", "verb", "adjective", "adverb")
IMPORTED_AGAIN = ("own", "learned", "system")
"""The layers that count as the dictionary's rules. Every dictionary has the others already."""

Layered = Sequence[tuple[Layer, Sequence[Rule]]]


def layered_rules(knowledge: Knowledge, system: bool) -> Layered:
    """Return the layers that a program has, in order, each with its rules."""
    layers = (layer for layer in knowledge.layers if system or layer.name != "system")
    layered = [(layer, knowledge.layer_rules(layer)) for layer in layers]
    lacking = _without_default([(layer.name, rule) for layer, its in layered for rule in its])
    looked_up = [rule for use in lacking for rule in knowledge.lexicon_rules(*use)]
    return [each for each in (*layered, (knowledge.layers[-1], looked_up)) if each[1]]


def _without_default(rules: Sequence[tuple[str, Rule]]) -> list[tuple[str, str]]:
    """Return the words, with parts of speech, in whose choice the general lexicon has a say."""
    uses: dict[tuple[str, str], bool] = {}
    for layer, rule in rules:
        is_default = layer != "learned" and not (rule.conditions or rule.field)
        for pos in (rule.pos,) if rule.pos else _OPEN_CLASSES:
            uses[rule.word, pos] = uses.get((rule.word, pos), False) or is_default
    return [use for use, has in uses.items() if not has and use[1] not in ("marker", PHRASE)]


def program_lines(knowledge: Knowledge, layered: Layered) -> Iterator[str]:
    """Yield the program. Rules are written from their terms, so no text of a rule file is in it."""
    pair, rules = knowledge.pair, [rule for _, its in layered for rule in its]
    yield (shipped("prolog") / "export_header.txt").read_text(encoding="utf-8")
    yield from _code(pair)
    yield f":- start_standalone({write_term(('-', *pair))}).\n\n{RULES_BEGIN}"
    ranked = list(enumerate(layered))
    yield from _layers(each for each in ranked if each[1][0].name in IMPORTED_AGAIN)
    own = knowledge.prolog.call("supply", "own_collocations", knowledge.module)
    yield from map(_fact, own)
    yield f"\n{RULES_END}"
    yield from _layers(each for each in ranked if each[1][0].name not in IMPORTED_AGAIN)
    company = _collocations([layer for layer, _ in layered], {rule.translation for rule in rules})
    yield from ("", "% Words that go together", *company) if company else ()
    yield ":- end_of_layers.\n\n:- yakugo_parts:part(standalone, [])."
    fillers = {*company.values(), *(filler for _, _, _, filler, _ in own)}
    yield from _concepts(knowledge.hierarchy, pair, rules, fillers)
    yield "\n:- yakugo_parts:part(user, [])."


def _code(pair: LanguagePair) -> Iterator[str]:
    """Yield the choosing modules as they are shipped, but for how they name one another."""
    modules: dict[Path, str] = {}

    def texts_of(path: Path) -> Iterator[str]:
        text = path.read_text(encoding="utf-8")
        modules[path] = _MODULE.findall(text)[0]
        imported = {n: (path.parent / f"{n}.pl").resolve() for n in _OWN_IMPORT.findall(text)}
        for other in imported.values():
            yield from () if other in modules else texts_of(other)
        text = _OWN_IMPORT.sub(lambda m: f":- yakugo_parts:uses({modules[imported[m[1]]]},", text)
        yield _MODULE.sub(r":- yakugo_parts:part(\1,", text)

    yield from texts_of((shipped("prolog") / "asking" / "standalone.pl").resolve())
    for language in pair:
        path = (prolog_folder("languages", language) / "language.pl").resolve()
        yield from texts_of(path) if path.exists() else ()
        module = modules.get(path, "none")
        yield f":- assertz(folders:loaded(languages/{language}/language, {module})).\n"
    yield ":- yakugo_parts:part(user, [])."
    offered = "start_standalone/1, layer/2, end_of_layers/0, rivals/2, why/1, why/2"
    yield f":- yakugo_parts:uses(standalone, [{offered}])."


def _layers(ranked: Iterable[tuple[int, tuple[Layer, Sequence[Rule]]]]) -> Iterator[str]:
    for rank, (layer, rules) in ranked:
        label = layer_label(layer.name, layer.inherited_from, layer.field)
        yield f"\n% {' '.join(label.split())}\n{LAYER_DIRECTIVE}{rank}, {layer.name})."
        yield from map(clause_text, rules)


def _fact(term: Term) -> str:
    return f"{write_term(term)}."


def _collocations(layers: Sequence[Layer], heads: set[str]) -> dict[str, str]:
    """Return the shipped facts about some heads, each with its filler."""
    files = filter(None, (layer.collocations for layer in layers))
    facts = (f for file in files for f in _COLLOCATION.finditer(file.read_text(encoding="utf-8")))
    return {fact[0]: atom_text(fact[2]) for fact in facts if atom_text(fact[1]) in heads}


def _concepts(
    hierarchy: Hierarchy, pair: LanguagePair, rules: Sequence[Rule], fillers: set[str]
) -> Iterator[str]:
    def values_of(rules: Iterable[Rule]) -> set[str]:
        return {each.value for rule in rules for either in rule.conditions for each in either}

    written = values_of(rule for rule in rules if rule.layer == "own" and not rule.support)
    values = values_of(rules) | fillers
    needed = {*filter(hierarchy.is_concept, values)}
    needed.update(concept for name in written for concept in concepts_named(hierarchy, name))
    excerpt = Excerpt(hierarchy, needed, {rule.sense for rule in rules if rule.sense})
    words = {rule.word for rule in rules if rule.pos in (None, "noun", "name", "pronoun")}
    words.update(word for rule in rules for word in rule.seen)
    words.update(value for value in values_of(rules) - needed if value not in ("", ANY_FILLER))
    if module_of(pair.source, "senses") is None:  # WordNet's own words are the source's.
        words |= excerpt.words()

    yield "\n% The plain names of concepts"
    for name in sorted(written | {*map(plain_name, needed)}):
        meant = (c for c in concepts_named(hierarchy, name) if c != name and c in needed)
        yield from (_fact(("plain_name", name, concept)) for concept in meant)
    yield "\n% Each concept, and the nearest above it that a rule names"
    yield from (_fact(("above", concept, [*parents])) for concept, parents in excerpt.links())
    yield "\n% Names, dates and amounts"
    for word, entity, concepts in excerpt.entities(words):
        named = "_" if word is None else write_term(word)
        yield f"entity({named}, {entity}, {write_term([*concepts])})."
    yield "\n% Nouns, by the concepts above their main senses and above their minor ones"
    for (main, minor), nouns in sorted(excerpt.nouns(words).items()):
        rows = (nouns[at : at + _NOUNS_A_LINE] for at in range(0, len(nouns), _NOUNS_A_LINE))
        listed = ",\n     ".join(", ".join(map(write_term, row)) for row in rows)
        yield f"nouns({write_term([*main])}, {write_term([*minor])},\n    [{listed}])."
