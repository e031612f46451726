"""Learning, aligning and saving for the toplevel. Each gives the lines to print."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from yakugo.api.dictionary import Dictionary
from yakugo.api.explanation import shown
from yakugo.api.translation import Translation
from yakugo.dictionary.evidence import pairs_behind
from yakugo.dictionary.folder import PairFolder, precedence
from yakugo.dictionary.reports import Report
from yakugo.dictionary.store import open_store, setting
from yakugo.engine.clauses import clause_text, rule_from_term
from yakugo.engine.knowledge import Knowledge, read_rules
from yakugo.engine.layers import Layer
from yakugo.errors import DictionaryError, InputError
from yakugo.formats import read_text, replace_file

if TYPE_CHECKING:
    from yakugo.induction.alignment.nodes import Node

_SAVED = "saved.pl"
_CLAUSES_SHOWN = 20
_EXAMPLES_SHOWN = 5


def learn(
    folder: PairFolder, system: bool, pair: tuple[str, str], method: str | None = None
) -> Iterator[str]:
    with Dictionary(folder.dictionary, str(folder.pair), system=system) as dictionary:
        report = dictionary.learn([pair], method=method)
    yield f"% {'Learned' if report.pairs_added else 'Already had'} the pair."
    yield from _changes(report)


def forget(folder: PairFolder, system: bool, pair: tuple[str, str]) -> Iterator[str]:
    with Dictionary(folder.dictionary, str(folder.pair), system=system) as dictionary:
        report = dictionary.forget([pair])
    yield "% Forgot the pair."
    yield from _changes(report)


def _changes(report: Report) -> Iterator[str]:
    yield from (f"% {warning}" for warning in report.warnings)
    changes = {
        "New": report.rules_added,
        "Changed": report.rules_changed,
        "Gone": report.rules_removed,
    }
    for title, clauses in changes.items():
        if clauses:
            yield from (f"% {title}:", *clauses[:_CLAUSES_SHOWN])
        if len(clauses) > _CLAUSES_SHOWN:
            yield f"% and {len(clauses) - _CLAUSES_SHOWN:,} more"


def align(folder: PairFolder, system: bool, pair: tuple[str, str]) -> Iterator[str]:
    """Yield the source's frame with each word's counterpart, as learning would link them."""
    # These bring NumPy, for which the prompt need not wait.
    from yakugo.dictionary.background import Background
    from yakugo.dictionary.stages import statistics_of
    from yakugo.induction.alignment.linking import evidence_for, links_by_case
    from yakugo.induction.alignment.passages import analyse_pairs, passages_in
    from yakugo.induction.conventions import conventions_of
    from yakugo.induction.running.tasks import VERSION

    passages = passages_in(analyse_pairs(folder.pair, [pair])[0])
    if not passages:
        raise InputError(f"there is nothing to align: each side needs words, as {folder.pair}")
    method, statistics = None, {}
    if folder.store.exists():
        with open_store(folder.store) as database:
            method = setting(database, "method")
            if (setting(database, "versions") or "").startswith(f"{VERSION} "):
                statistics = statistics_of(database, passages)
    known = Background(folder, system).translations(w for each in passages for w in each.sources)
    usual = {word: {*map(conventions_of(folder.pair).counted, its)} for word, its in known.items()}
    for evidence in evidence_for(passages, statistics, usual):
        sources, targets = evidence.passage.nodes()
        by_case = method == "lcs"
        links = links_by_case(sources, targets) if by_case else evidence.links(sources, targets)
        for node in sources:
            if other := links.get(node):
                sureness = "by case" if by_case else f"{evidence.linked[node.index][1]:.0%}"
                yield f"{'  ' * _depth(node)}{_placed(node)} → {_placed(other)}   [{sureness}]"
            else:
                yield f"{'  ' * _depth(node)}{_placed(node)} has no link"
        if left := [_placed(node) for node in targets if node not in links.values()]:
            yield f"left over: {', '.join(left)}"


def _depth(node: "Node") -> int:
    return 1 + _depth(node.head) if node.head else 0


def _placed(node: "Node") -> str:
    return f"{node.case}:{node.word}" if node.head else node.word


def examples(knowledge: Knowledge, folder: PairFolder, word: str) -> Iterator[str]:
    """Yield each learned rule of a word, or that gives it, with the latest pairs behind it."""
    rules = [rule for rule in knowledge.rules(word) if rule.layer == "learned"] or [
        rule for rule in knowledge.rules_giving(word) if rule.layer == "learned"
    ]
    if not rules:
        yield f"% No learned rule has {word}. The system dictionary keeps no pairs."
    for rule in rules:
        yield clause_text(rule)
        for against, label in ((False, ""), (True, "against: ")):
            pairs = pairs_behind(folder, rule, against, _EXAMPLES_SHOWN)
            yield from (f"    {label}{source} → {target}" for source, target in pairs)


def overruling(translation: Translation, word: str, winners: Sequence[str]) -> Iterator[str]:
    """Yield what, in the whole translation, takes the place of the rules' choice for a word."""
    for choice in translation.choices:
        if choice.layer == "memory":
            yield f"In the translation, the memory comes first: {choice.translation}"
        elif choice.patterns and word in choice.word.split():
            yield f"In the translation, a pattern comes first: {choice.patterns[0]}"
        elif choice.word == word and choice.layer == "structure":
            if choice.translation not in winners:
                yield f"In the translation it is {shown(choice.translation)}: {choice.origin}"


def save(knowledge: Knowledge, folder: PairFolder, terms: Sequence[Any]) -> list[str]:
    """Put asserted rules at the top of `saved.pl`, so that they win over those saved earlier."""
    if not terms:
        return ["% No rule has been asserted."]
    path = folder.path / _SAVED
    rules = [rule_from_term(word, rule, Layer("own", str(path))) for _, word, rule in terms]
    clauses = list(dict.fromkeys(map(clause_text, rules)))
    earlier = read_text(path, language=folder.pair.target).split("\n") if path.exists() else [""]
    try:
        folder.path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise DictionaryError(f"cannot write to {folder.path}: {error.strerror}") from None
    with replace_file(path, error=DictionaryError) as stream:
        stream.write("\n".join([*clauses, *(x for x in earlier if x not in clauses)]).encode())
    lines = [f"% Saved {len(clauses):,} rule{'s' * (len(clauses) != 1)} in {path}"]
    before = {
        str(f) for f in folder.own_files(".pl", ".patterns") if precedence(f) < precedence(path)
    }
    for layer in (layer for layer in knowledge.layers if layer.origin in before):
        known = {rule.word for rule in read_rules(knowledge.prolog, layer, layer.text)}
        if shared := sorted(known & {rule.word for rule in rules}):
            lines.append(f"% {layer.origin} comes first, and has rules for {', '.join(shared)}")
    return lines
