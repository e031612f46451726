"""What `check` has to say about one pair."""

from dataclasses import dataclass, field

from yakugo.api.entries import in_words
from yakugo.api.explanation import layer_label
from yakugo.rules import Rule
from yakugo.segments.comparison import Loss


@dataclass(frozen=True)
class Finding:
    """In the pair at `line`, `word` has `found`, if anything, where `rule` has `expected`.

    `kind` is `word` for those. If it is `code`, `span`, `number` or `polarity`, `word` is one that
    only one side has, and the rule, of the layer `source`, only says that it is to be kept. If it
    is `forbidden`, that is what `found` is, and `expected` is what the rules give, if anything.
    """

    file: str
    line: int
    source: str
    target: str
    word: str
    expected: str
    found: str | None
    rule: Rule
    examples: list[tuple[str, str]] = field(repr=False)
    kind: str = "word"

    def record(self) -> dict[str, object]:
        """Return the finding as JSON's values."""
        rule = self.rule
        counts = {"layer": rule.layer, "support": rule.support, "against": rule.against}
        return {**vars(self), "rule": {"when": rule.when, **counts}}

    def __str__(self) -> str:
        lines = [f"{self.file}, line {self.line}: {describe(self)}", self.source, self.target]
        lines += [f"rule: {grounds_of(self)}"] if self.kind == "word" else []
        lines += (f"as in: {source} → {target}" for source, target in self.examples)
        return "\n  ".join(lines)


def describe(finding: Finding) -> str:
    word, expected, found = finding.word, finding.expected, finding.found
    if finding.kind == "word":
        return f"{word}: expected {expected}, {f'found {found}' if found else 'not found'}"
    if finding.kind == "forbidden":
        is_users = expected and finding.rule.layer == "own"
        advice = f"; use {expected}" if is_users else f"; perhaps {expected}" if expected else ""
        return f"{found} is forbidden" + f" for {word}" * (word != found) + advice
    return str(Loss(finding.kind, word, is_added=found is not None))


def grounds_of(finding: Finding) -> str:
    rule = finding.rule
    grounds = [layer_label(rule.layer, rule.inherited_from, rule.field), in_words(rule)]
    if rule.support:
        grounds.append(f"{rule.support:,} pairs for, {rule.against:,} against")
    return "; ".join(filter(None, grounds))
