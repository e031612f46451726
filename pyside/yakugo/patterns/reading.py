"""Reading a pattern file: the paper's notation, feature tables, and the short form."""

import re

from yakugo.pairs import LanguagePair
from yakugo.patterns.notation import Feature, Pattern, PatternFile, Side, Symbol
from yakugo.patterns.scanner import Scanner
from yakugo.patterns.short_form import read_short_form

MAX_SYMBOLS = 40

_FULL_FORM = re.compile(r"[-+*\s]*\[")
_PRIORITY = re.compile(r"[-+*\s]*")
_TABLE = re.compile(r"(\w+)\s*=\s*\{(?!\w+\}[^;]*$)", re.MULTILINE)
_NAME = re.compile(r"[^\W\d]\w*")
_VALUE = re.compile(r"[\w.'-]+")
_LINK = re.compile(r"[1-9][0-9]{0,3}")
_WORD = re.compile(r'"(?:[^"\n\\]|\\.)+"|[^\s\[\]:;"]+')


def read_patterns(text: str, origin: str, pair: LanguagePair) -> PatternFile:
    """Read all the patterns in a text, or raise `NotationError` at its first fault.

    >>> text = "[en:VP play:* [1:NP:sem=sport]] [ja:VP [1:NP] を する:*];"
    >>> read_patterns(text, "a file", LanguagePair("en", "ja")).patterns[0].words
    ['play']
    """
    scanner, file = Scanner(text, origin), PatternFile()
    while scanner.skip_space():
        start = scanner.offset
        if table := scanner.take(_TABLE):
            file.feature_table[table[1]] = _feature_names(scanner)
            continue
        pattern = _pattern(scanner, pair) if scanner.sees(_FULL_FORM) else read_short_form(scanner)
        if max(len(pattern.source.symbols), len(pattern.target.symbols)) > MAX_SYMBOLS:
            scanner.fail(f"a side has more than {MAX_SYMBOLS} words and slots", start)
        file.patterns.append(pattern)
    return file


def _feature_names(scanner: Scanner) -> tuple[str, ...]:
    names = []
    while scanner.skip_space() and not scanner.accept("}"):
        names.append(scanner.expect(_NAME, "a feature's name or '}'"))
        scanner.accept(",")
    scanner.expect(";")
    return tuple(names)


def _pattern(scanner: Scanner, pair: LanguagePair) -> Pattern:
    start, line = scanner.offset, scanner.line
    priority = "".join(scanner.expect(_PRIORITY).split())
    if len(set(priority)) < len(priority) or {"+", "-"} <= set(priority):
        scanner.fail("a priority is + or -, with or without *", start)
    source, source_links = _side(scanner, pair.source)
    scanner.skip_space()
    target, target_links = _side(scanner, pair.target)
    scanner.expect(";", "';' to end the pattern")
    for link, offset in (source_links | target_links).items():
        if link not in source_links or link not in target_links:
            scanner.fail(f"the link {link} is on one side only", offset)
    if not source.symbols:
        scanner.fail("the source side is empty", start)
    bound = {feature.variable for symbol in source.symbols for feature in symbol.features}
    given = (*source.features, *target.features, *(f for s in target.symbols for f in s.features))
    for feature in given:
        if feature.variable and feature.variable not in bound:
            scanner.fail(f"nothing on the source side gives {{{feature.variable}}} a value", start)
    written = " ".join(scanner.text[start : scanner.offset].split())
    return Pattern(source, target, priority, line, written)


def _side(scanner: Scanner, language: str) -> tuple[Side, dict[int, int]]:
    """Read one side; return it, and where each of its links stands."""
    scanner.expect(f"[{language}:", f"'[{language}:'")
    category = scanner.expect(_NAME, "a category such as VP")
    features, _ = _features(scanner)
    symbols: list[Symbol] = []
    links: dict[int, int] = {}
    scanner.skip_space()
    while not scanner.accept("]"):
        start = scanner.offset
        symbol = _symbol(scanner)
        if symbol.link in links:
            scanner.fail(f"the link {symbol.link} is used twice", start)
        if symbol.is_head and any(earlier.is_head for earlier in symbols):
            scanner.fail("a side has only one head (*)", start)
        if symbol.link:
            links[symbol.link] = start
        symbols.append(symbol)
        scanner.skip_space()
    return Side(category, features, tuple(symbols)), links


def _symbol(scanner: Scanner) -> Symbol:
    if not scanner.accept("["):
        word = scanner.expect(_WORD, "a word, a nonterminal such as [1:NP], or ']'")
        if word.startswith('"'):
            word = re.sub(r"\\(.)", r"\1", word[1:-1])
        return Symbol(word, 0, *_features(scanner))
    link = int(scanner.expect(_LINK, "a link's number, as in [1:NP]"))
    scanner.expect(":")
    symbol = Symbol(scanner.expect(_NAME, "a category such as NP"), link, *_features(scanner))
    scanner.expect("]")
    return symbol


def _features(scanner: Scanner) -> tuple[tuple[Feature, ...], bool]:
    """Read what follows a word or a category; return its features, and whether it is the head."""
    features, is_head = [], False
    while scanner.accept(":"):
        if scanner.accept("*"):
            is_head = True
            continue
        name = scanner.expect(_NAME, "a feature's name or '*'")
        negated = scanner.accept("!")
        scanner.expect("=", "'=' or '!='")
        if not negated and scanner.accept("{"):
            features.append(Feature(name, variable=scanner.expect(_NAME, "a variable's name")))
            scanner.expect("}")
            continue
        values = [scanner.expect(_VALUE, "a value")]
        while scanner.accept("|"):
            values.append(scanner.expect(_VALUE, "a value"))
        features.append(Feature(name, tuple(values), negated))
    return tuple(features), is_head
