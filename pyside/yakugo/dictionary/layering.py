"""The layers of a dictionary, in the order in which they are tried."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path

from yakugo.dictionary.folder import PairFolder, precedence
from yakugo.dictionary.forbidding import without_forbidden
from yakugo.dictionary.old_weights import as_evidence
from yakugo.dictionary.revising import possible_heads, revised_layers
from yakugo.dictionary.rule_files import AlteredRulesError, read_rule_file
from yakugo.dictionary.shipped import (
    collocations_path,
    induced_file,
    search_texts,
    shipped_blocks,
    shipped_fields,
    system_folder,
)
from yakugo.dictionary.verdict_file import read_verdicts
from yakugo.engine.clauses import clause_text
from yakugo.engine.exported import rules_in
from yakugo.engine.knowledge import Prolog, read_rules
from yakugo.engine.layers import Layer, block_key
from yakugo.engine.phrase_file import PhraseFile
from yakugo.formats import read_text
from yakugo.pairs import LanguagePair
from yakugo.patterns.notation import ANY_CATEGORY, Pattern
from yakugo.patterns.phrasebook import Phrasebook
from yakugo.patterns.reading import read_patterns
from yakugo.rules import Rule


def layers_of(
    folder: PairFolder, system: bool | Layer, prolog: Prolog, drafts: Mapping[Path, str]
) -> list[Layer]:
    """Return a dictionary's layers, each ancestor's, the system's, the grammar's and wordnets."""
    lineage = folder.lineage()
    layers = [
        replace(layer, inherited_from=None if each is folder else each.dictionary)
        for each in lineage
        for layer in _layers_in(each, prolog, drafts if each is folder else {})
    ]
    if isinstance(system, Layer):
        layers.append(system)
    elif system:
        layers += [*_phrasebook_layers(folder.pair), *_system_layers(folder.pair)]
    layers.append(_grammar_layer(folder.pair))
    for path in (path for each in lineage for path in each.own_files(".wordnet")):
        layers.append(Layer("wordnet", str(path), blocks=read_rule_file(path).blocks))
    # An ancestor's verdicts go first, so that a child can overrule a replacement.
    learned = [rank for rank, layer in enumerate(layers) if layer.name == "learned"]
    for rank, each in reversed([*zip(learned, lineage, strict=False)]):
        verdicts = read_verdicts(each).values()
        layers[rank:] = revised_layers(layers[rank:], verdicts, folder.pair, prolog)
        if changed := [w for v in verdicts if v.replacement for w in possible_heads(v.word)]:
            layers[rank:] = [_searched_afresh(layer, changed) for layer in layers[rank:]]
    return without_forbidden(layers, lineage, prolog)


def _searched_afresh(layer: Layer, words: Sequence[str]) -> Layer:
    """Have a search find the translations that verdicts gave to some words."""

    def searched() -> Mapping[bytes, bytes]:
        keys = (key for key in map(block_key, words) if key in layer.search_texts)
        return {**layer.search_texts, **{key: layer.blocks[key] for key in keys}}

    return replace(layer, searched=searched) if layer.searched else layer


def shipped_layers(pair: LanguagePair) -> list[Layer]:
    """Return the system's and the grammar's layers, as no verdict has changed them."""
    return [*_system_layers(pair), _grammar_layer(pair)]


def _system_layers(pair: LanguagePair) -> list[Layer]:
    fields = [*shipped_fields(pair), None] if induced_file(pair).digest else []
    return [_system_layer(pair, field, induced_file(pair, field).digest) for field in fields]


@lru_cache(maxsize=8)
def _phrasebook_layers(pair: LanguagePair) -> tuple[Layer, ...]:
    path, origin = system_folder(pair) / "phrasebook.txt", "the phrasebook"
    if not path.exists():
        return ()
    return (Layer("system", origin, patterns=Phrasebook(path.read_text(encoding="utf-8"), origin)),)


def _layers_in(folder: PairFolder, prolog: Prolog, drafts: Mapping[Path, str]) -> Iterator[Layer]:
    folder.check()
    for path in sorted({*folder.own_files(".patterns", ".pl"), *drafts}, key=precedence):
        text = drafts[path] if path in drafts else read_text(path, language=folder.pair.target)
        if path.suffix == ".pl":
            yield Layer("own", str(path), rules_in(text))
        else:
            yield pattern_layer("own", str(path), text, folder.pair)
    try:
        learned, origin = folder.read_learned(), str(folder.learned)
        yield Layer("learned", origin, "", as_evidence(learned), PhraseFile(learned.blocks, origin))
    except AlteredRulesError as error:
        # If the change is a slip or a directive, its line says more than "damaged".
        read_rules(prolog, Layer("learned", str(error.path)), error.text)
        raise


def pattern_layer(name: str, origin: str, text: str, pair: LanguagePair) -> Layer:
    """Read a pattern file. A single word in the short form is an ordinary rule."""
    file = read_patterns(text, origin, pair)
    words = sorted(filter(_is_word, file.patterns), key=lambda word: "+" not in word.priority)
    rules = (Rule(word.words[0].strip(), word.target.symbols[0].text.strip()) for word in words)
    file.patterns = [pattern for pattern in file.patterns if not _is_word(pattern)]
    return Layer(name, origin, "\n".join(map(clause_text, rules)), patterns=file)


def _is_word(pattern: Pattern) -> bool:
    source = pattern.source
    is_short = source.category == ANY_CATEGORY and len(source.symbols) == 1
    return (
        is_short and len(pattern.target.symbols) == 1 and "".join(pattern.words).strip().isalnum()
    )


@lru_cache(maxsize=16)
def _system_layer(pair: LanguagePair, field: str | None, _digest: str) -> Layer:
    origin = "the system dictionary" + (f" for {field}" if field else "")
    blocks = shipped_blocks(pair, field)
    patterns = PhraseFile(induced_file(pair, field).blocks, origin)
    layer = Layer("system", origin, "", blocks, patterns, compounds=blocks.compounds, field=field)
    layer = replace(layer, searched=partial(search_texts, pair, field))
    facts = collocations_path(pair.target)
    return replace(layer, collocations=facts) if facts.exists() and not field else layer


def grammar_words(pair: LanguagePair) -> dict[str, bool]:
    """Return the words of the `grammar` layer, each with whether it has a conditioned rule."""
    rules = re.findall(r"^table\('?(.*?)'?,(.*)", _grammar_layer(pair).text, re.MULTILINE)
    conditioned = {word for word, rest in rules if "esem(" in rest}
    return {word: word in conditioned for word, _ in rules}


def _grammar_layer(pair: LanguagePair) -> Layer:
    files = (system_folder(pair) / f"{kind}_words.rules" for kind in ("function", "content"))
    rules = "\n".join(path.read_text(encoding="utf-8") for path in files if path.exists())
    path = system_folder(pair) / "grammar.patterns"
    text = path.read_text(encoding="utf-8") if path.exists() else ""
    return Layer("grammar", "the grammar", rules, patterns=read_patterns(text, "the grammar", pair))
