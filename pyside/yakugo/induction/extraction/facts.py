"""What is true of a word where it stands, in the terms that a rule's conditions use.

`prolog/conditions.pl` finds the same facts when it translates. A fact is a string, which keeps
millions of them cheap: `name:value` with a tab for the colon, and for a nominal two more fields,
its entity and the senses that its translation shows.
"""

from collections.abc import Mapping, Sequence

from yakugo.features import Feature
from yakugo.frames import NOMINALS
from yakugo.induction.alignment.nodes import Node
from yakugo.rules import ANY_FILLER

_TELLING_FEATURES: frozenset[Feature] = frozenset(
    {
        "tense",
        "aspect",
        "polarity",
        "voice",
        "mood",
        "modality",
        "form",
        "gap",
        "det",
        "number",
        "degree",
        "existential",
        "entity",
        "wh",
        "asks",
    }
)
_HEAD_FEATURES: tuple[Feature, ...] = ("mood", "modality", "polarity", "voice")
_SWAYED_BY_TOPIC = frozenset({"noun", "verb", "adjective"})
_SWAYED_BY_MOOD = frozenset({"pronoun", "determiner", "adverb"})


class SentenceFacts:
    """Finds the facts of a passage's source words."""

    def __init__(self, nodes: Sequence[Node], senses: Mapping[Node, tuple[str, ...]]) -> None:
        self._nodes = nodes
        self._named = [_named(node, senses.get(node, ())) for node in nodes]
        self._near = {
            node.word: f"near\t{node.word}" for node in nodes if node.pos in _SWAYED_BY_TOPIC
        }

    def of_word(self, node: Node) -> list[str]:
        """Return the facts that may decide how a word is translated."""
        facts = [f"slot\t{node.slot}", *_features(node)]
        for filler in (filler for filler in node.fillers if filler.case != "conjunct"):
            facts.append(f"{filler.slot}\t{self._named[filler.index]}")
            if filler.case == "content":
                facts.append(f"clause\t{_clause_kind(filler)}")
            if filler.slot != filler.case:
                facts.append(f"{filler.case}\t{self._named[filler.index]}")
        if node.pos == "verb" and _lacks_object(node):
            facts.append("lacks\tobject")
        if head := node.head:
            facts.append(f"{_head_role(node)}\t{self._named[head.index]}")
            if node.pos in _SWAYED_BY_MOOD:
                facts += _head_facts(head)
        if node.pos in _SWAYED_BY_TOPIC:
            facts += [fact for word, fact in self._near.items() if word != node.word]
        elif node.pos == "pronoun" and any(n.word == node.word for n in self._nodes[: node.index]):
            facts.append("repeated\tyes")
        return facts

    def of_marker(self, filler: Node, head: Node, head_translation: str) -> list[str]:
        """Return the facts that may decide how a filler is marked."""
        return [
            f"case\t{filler.case}",
            f"filler\t{self._named[filler.index]}",
            f"filler_pos\t{filler.pos}",
            *_features(filler),
            *[f"head\t{head.word}"] * (head.word != ANY_FILLER),
            f"head_translation\t{head_translation}",
            *_head_facts(head),
        ]

    def of_cases(self, node: Node) -> list[str]:
        """Return what the paper puts in a verb's rule: its tense, and each case with its filler."""
        fillers = (f"{filler.case}\t{self._named[filler.index]}" for filler in node.fillers)
        return [f"tense\t{node.features.get('tense', 'present')}", *fillers]


def _lacks_object(verb: Node) -> bool:
    is_elsewhere = verb.features.get("gap") == "object" or "voice" in verb.features
    return not is_elsewhere and all(f.case not in ("object", "content") for f in verb.fillers)


def _clause_kind(content: Node) -> str:
    return "question" if "asks" in content.features else content.features.get("form", "statement")


def _named(node: Node, senses: tuple[str, ...]) -> str:
    word = " ".join(node.word.split())
    if node.pos not in NOMINALS:
        return f"{word}\t"
    return f"{word}\t{node.features.get('entity', '')}\t{' '.join(senses)}"


def _features(node: Node) -> list[str]:
    return [f"{k}\t{v}" for k, v in node.features.items() if k in _TELLING_FEATURES]


def _head_facts(head: Node) -> list[str]:
    features = head.features
    shown = (f"head_{name}\t{features[name]}" for name in _HEAD_FEATURES if name in features)
    return [f"head_pos\t{head.pos}", f"head_slot\t{head.slot}", *shown]


def _head_role(node: Node) -> str:
    if node.case == "relative" and "gap" in node.features:
        return node.features["gap"]
    return "agent" if node.case == "attribute" and node.pos == "adjective" else "head"
