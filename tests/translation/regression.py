"""The structural rules' examples and the regression tables: running, reviewing and accepting them.

    regression.py review|accept|words [PAIR] [FILE...]

A FILE is the name of a file of rules or of a table, without its suffix. In `PAIR/` here:

| File | Has |
|---|---|
| `NAME.tsv` | A source, its whole translation, and perhaps a style |
| `known_faults.tsv` | The same, with the right translation, which Yakugo does not give yet |
| `shipped/NAME.tsv` | The same as `NAME.tsv`, translated with the system dictionary |
| `manuals.tsv` | The same, in the field `software`, as are the examples of `manuals.pl` |
| `dictionary/*.rules` | The fixed dictionary of all the others, in place of the system's |

The examples of `politeness.pl` are in the polite style.
The sentences are model-written, but for the papers' worked examples.
"""

import json
import sys
import tempfile
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from yakugo.api.workbench import Workbench
from yakugo.dictionary.folder import PairFolder
from yakugo.engine.clauses import clause_text
from yakugo.engine.layers import Layer
from yakugo.engine.translator import open_engine
from yakugo.pairs import PAIRS, LanguagePair
from yakugo.rules import Rule
from yakugo.segments import segment_of

HERE = Path(__file__).resolve().parent
NO_DICTIONARY = Path(tempfile.gettempdir(), "yakugo-no-dictionary")


@dataclass
class Case:
    """A row of a table, or the example of the rule `name`, one of whose `keys` must fire."""

    file: Path
    name: str
    pair: str
    source: str
    expected: str
    style: str = "plain"
    keys: set[str] = field(default_factory=set)

    @property
    def is_known_fault(self):
        return self.file.stem == "known_faults"

    @property
    def is_shipped(self):
        return self.file.parent.name == "shipped"

    @property
    def subject(self):
        usual = "auto" if self.is_shipped else "general"
        return "software" if self.file.stem == "manuals" else usual

    def __str__(self):
        return f"{self.pair}/{self.file.stem}: {self.name}"


@cache
def prolog():
    bridge = open_engine()
    bridge.load(HERE / "examples.pl")
    return bridge


@cache
def workbench(pair, is_shipped):
    files = sorted((HERE / pair / "dictionary").glob("*.rules"))
    words = "\n".join(path.read_text(encoding="utf-8") for path in files)
    system = is_shipped or Layer("system", "the tests' dictionary", words)
    folder = PairFolder(NO_DICTIONARY, LanguagePair.named(pair))
    return Workbench(folder, system, f"regression_{pair[:2]}{pair[3:]}_{is_shipped}", open_engine)


@cache
def rule_cases(pair):
    """Return a case for each clause whose example is of this pair."""
    cases = {}
    rules = prolog().call("rule_examples", "examples", ("-", *pair.split("-")))
    for _, file, name, of_pair, source, translation, key in rules:
        if of_pair == pair:
            style = "polite" if Path(file).stem == "politeness" else "plain"
            case = Case(Path(file), name, pair, source, translation, style)
            cases.setdefault((file, name, source), case).keys.add(key)
    return list(cases.values())


def table_cases(pair):
    return [
        Case(path, f"line {number}", pair, *line.split("\t"))
        for path in sorted((HERE / pair).rglob("*.tsv"))
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
    ]


def run(case, is_shipped=None):
    """Return a case's translation, and the keys of the rules that fired."""
    bench = workbench(case.pair, case.is_shipped if is_shipped is None else is_shipped)
    prolog().call("rule_examples", "fired")
    [result] = bench.translate([segment_of(case.source)], case.style, True, case.subject)
    return result, set(prolog().call("rule_examples", "fired"))


def lacking(case, result):
    """Return the choices of the words that the fixed dictionary should have made."""
    layers = ("unknown",) if case.is_shipped else ("unknown", "lexicon")
    return [c for c in result.choices if c.layer in layers and c.pos != "marker"]


def faults_of(case):
    """Return a case's output, and what is wrong with it."""
    if not case.source:
        return "", ["it has no example"]
    result, fired = run(case)
    faults = []
    if case.keys and not case.keys & fired:
        faults.append("the rule does not fire")
    if words := [choice.word for choice in lacking(case, result) if choice.layer == "lexicon"]:
        faults.append(f"the fixed dictionary lacks {', '.join(words)}: make words")
    if case.is_known_fault and result.text == case.expected:
        faults.append("it is right now: move it to a table")
    elif not case.is_known_fault and result.text != case.expected:
        faults.append("the output changed")
    return result.text, faults


def review(cases):
    count = 0
    for case in cases:
        output, faults = faults_of(case)
        if faults:
            count += 1
            print(f"{case}: {'; '.join(faults)}\n  {case.source}")
            print(
                f"  - {case.expected}\n  + {output}" if output != case.expected else f"  = {output}"
            )
    print(f"{count} of {len(cases)} to look at")
    return count


def accept(cases):
    for case in (case for case in cases if case.source and not case.is_known_fault):
        if (output := run(case)[0].text) != case.expected:
            text = case.file.read_text(encoding="utf-8")
            if case.keys:
                source, old, new = map(_quoted, (case.source, case.expected, output))
                start = text.index(old, text.index(source) + len(source))
                text = text[:start] + new + text[start + len(old) :]
            else:
                lines = text.splitlines()
                style = [case.style] * (case.style != "plain")
                lines[int(case.name.split()[1]) - 1] = "\t".join([case.source, output, *style])
                text = "\n".join([*lines, ""])
            case.file.write_text(text, encoding="utf-8")
            print(f"{case}: {output}")


def _quoted(text):
    return json.dumps(text, ensure_ascii=False)


def words(cases):
    """Give each missing word the one translation that the shipped dictionaries choose for it."""
    known = set()
    for case in (case for case in cases if case.source and not case.is_shipped):
        shipped = {(c.word, c.pos): c for c in run(case, is_shipped=True)[0].choices}
        for choice in lacking(case, run(case)[0]):
            use = choice.word, choice.pos
            rule = _entry(shipped.get(use)) or _entry(choice)
            if rule and (case.pair, *use) not in known:
                known.add((case.pair, *use))
                path = HERE / case.pair / "dictionary" / f"{case.file.stem}.rules"
                path.parent.mkdir(exist_ok=True)
                with path.open("a", encoding="utf-8") as stream:
                    print(clause_text(rule), file=stream)
                print(f"{case.pair}: {clause_text(rule)}")


def _entry(choice):
    if not choice or not choice.candidates or not choice.translation:
        return None
    rules = [reason.rule for reason in choice.candidates[0].reasons]
    if any(rule.covers for rule in rules):
        return None
    entry = Rule(choice.word, choice.translation, choice.pos)
    for name in ("kind", "cases", "sets"):
        given = (getattr(rule, name) for rule in reversed(rules) if getattr(rule, name))
        entry = replace(entry, **{name: next(given, getattr(entry, name))})
    return entry


if __name__ == "__main__":
    command, *only = sys.argv[1:]
    files = {*only} - {*PAIRS}
    chosen = [
        case
        for pair in [pair for pair in PAIRS if pair in only] or PAIRS
        for case in rule_cases(pair) + table_cases(pair)
        if not files or case.file.stem in files
    ]
    sys.exit(bool({"review": review, "accept": accept, "words": words}[command](chosen)))
