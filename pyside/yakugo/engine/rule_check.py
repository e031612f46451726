"""Naming the rules that can never fire, and what their writers may have meant."""

import logging
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache

from yakugo.concepts.links import SYNSET_NAME
from yakugo.concepts.names import concepts_named, nearest_concept, plain_name
from yakugo.engine.bridge.terms import write_term
from yakugo.engine.clauses import rule_from_term
from yakugo.engine.exported import rules_in
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.layers import Layer
from yakugo.languages import language_of
from yakugo.rules import ALWAYS, ANY_FILLER, Condition, Rule

_OF_MARKERS_ONLY = ("filler", "filler_pos", "case", "head_translation")
_OF_WORDS_ONLY = ("slot", "near", "domain", "clause", "lacks", "repeated")
_HEAD_FEATURES = ("mood", "modality", "polarity", "voice")
_PARTS_OF_SPEECH = (
    *("verb", "adjective", "adverb", "noun", "pronoun", "name", "number"),
    *("determiner", "conjunction", "interjection", "literal"),
)
_SCHOOL_NAMES = {
    "subject": "agent",
    "direct_object": "object",
    "indirect_object": "recipient",
    "location": "place",
    "instrument": "means",
}
_LIKENESS_OF_A_TYPO = 76
_MOST_WARNINGS_A_FILE = 10
_MOST_VALUES_LISTED = 5


def idle_rules(knowledge: Knowledge, origin: str, text: str) -> list[str]:
    """Return a warning for each rule of a rule file that can never fire, or for the first few."""
    if "esem" not in text:
        return []
    layer = Layer("own", origin)
    written = knowledge.prolog.call("supply", "written_rules", rules_in(text))
    rules = [rule_from_term(word, rule, layer) for _, _, word, rule in written]
    warnings = [
        f"{origin}, line {written[place][1]}: {fault}"
        for place, fault in RuleCheck(knowledge).faults(rules)
    ]
    if (more := len(warnings) - _MOST_WARNINGS_A_FILE) > 0:
        warnings[_MOST_WARNINGS_A_FILE:] = [f"{origin}: and {more:,} more like these"]
    return warnings


def warn_of_idle_rules(knowledge: Knowledge) -> None:
    """Log each of the user's rules that can never fire, once until its file changes."""
    for layer in knowledge.layers:
        if layer.name == "own":
            for warning in idle_rules(knowledge, layer.origin, layer.text):
                _log_once(warning, hash(layer.text))


@lru_cache(maxsize=1024)
def _log_once(warning: str, _version: int) -> None:
    logging.getLogger("yakugo").warning("yakugo: %s", warning)


class RuleCheck:
    """Judges conditions by the declared cases and features, and by a dictionary's words."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._hierarchy = knowledge.hierarchy
        _, self._cases, features = knowledge.prolog.call("supply", "declared_names")
        self._features = {name: values for _, name, values in features}
        self._values: dict[str, Sequence[str]] = {
            **{name: values for name, values in self._features.items() if values != "text"},
            **{f"head_{name}": self._features[name] for name in _HEAD_FEATURES},
            **dict.fromkeys(("head_pos", "filler_pos"), _PARTS_OF_SPEECH),
            "case": self._cases,
            "clause": ("statement", "question", *self._features["form"]),
            "lacks": ("object",),
            "repeated": ("yes",),
        }
        special = (*_OF_MARKERS_ONLY, *_OF_WORDS_ONLY, "head", "head_slot")
        self._names = [*self._cases, *self._features, *self._values, *special]

    def faults(self, rules: Iterable[Rule]) -> Iterator[tuple[int, str]]:
        """Yield the place of each faulty rule among some of one layer, and what is wrong."""
        defaults: dict[str, list[Rule]] = {}
        for place, rule in enumerate(rules):
            for fault in (*self._of_rule(rule), *_shadowing(rule, defaults.get(rule.word, []))):
                yield place, f"{_head(rule)} {fault}"
            if rule.weight is None and not rule.conditions:
                defaults.setdefault(rule.word, []).append(rule)

    def _of_rule(self, rule: Rule) -> Iterator[str]:
        needed: dict[str, str] = {}
        for alternatives in rule.conditions:
            stated = (each for each in alternatives if each != ALWAYS)
            faults = [fault for each in stated if (fault := self.of_condition(each, rule.pos))]
            is_dead = len(faults) == len(alternatives)
            outcome = "can never fire" if is_dead else "has an alternative that never holds"
            yield from (f"{outcome}: {fault}" for fault in dict.fromkeys(faults))
            name, value = alternatives[0]
            if len(alternatives) == 1 and name in self._values and name != "clause":
                if needed.setdefault(name, value) != value:
                    yield f"can never fire: {name} cannot be both {needed[name]} and {value}"

    def of_condition(self, condition: Condition, pos: str | None) -> str | None:
        """Say why a condition never holds of a word of some part of speech, if it never does."""
        name, value = condition
        if name not in self._names and not self._is_marker(name):
            meant = _SCHOOL_NAMES.get(name) or _nearest(name, self._names)
            return f"{write_term(name)} is no case, feature or known marker{_offer(meant)}"
        if name in _OF_MARKERS_ONLY and pos != "marker":
            return f"only a rule with pos(marker) has a {name}"
        is_shared = name in self._features or name.startswith("head") or name in _OF_MARKERS_ONLY
        if pos == "marker" and not is_shared:
            return f"a marker has no {name}{_offer('filler')}"
        if name in self._values:
            return _outside(name, value, self._values[name])
        if name in ("slot", "head_slot"):
            if value in self._cases or self._is_marker(value):
                return None
            meant = _SCHOOL_NAMES.get(value) or _nearest(value, self._cases)
            return f"{write_term(value)} is no case or known marker{_offer(meant)}"
        if name == "near" and SYNSET_NAME.fullmatch(value):
            return f"near takes a word, not a concept{_offer('domain')}"
        if name in self._features or name in ("near", "head_translation"):
            return None
        return self._of_filler(value)

    def of_question(self, fact: Condition) -> str | None:
        """The same for a fact in a query, about any word or marker; either side may be unknown."""
        name, value = fact
        if name == "pos" or (value == ANY_FILLER and name in (*self._names, ANY_FILLER)):
            return None
        if name == ANY_FILLER:
            return self._of_filler(value)
        return self.of_condition(fact, "marker" if name in _OF_MARKERS_ONLY else None)

    def _is_marker(self, name: str) -> bool:
        # Markers are an open class: a phrase, or a word of the source's own script, may be one.
        if " " in name or not (name.isascii() or self._is_latin):
            return True
        return any(rule.pos == "marker" for rule in self._knowledge.rules(name))

    @property
    def _is_latin(self) -> bool:
        return language_of(self._knowledge.pair.source).is_latin

    def _of_filler(self, value: str) -> str | None:
        hierarchy, wordnet = self._hierarchy, self._hierarchy.wordnet
        if value == ANY_FILLER or not (value.isascii() and value.islower()) or "(" in value:
            return None
        if concepts_named(hierarchy, value):
            return None
        shown = write_term(value)
        if ".n." in value or "_" in value:
            senses = wordnet.noun_senses(plain_name(value).replace("_", " ")) if wordnet else ()
            meant = senses[0].concept if senses else nearest_concept(hierarchy, value)
            return f"{shown} is no concept{_offer(meant)}"
        if not self._is_latin:
            return f"{shown} is no concept{_offer(nearest_concept(hierarchy, value))}"
        if not wordnet or value in hierarchy.ontology.listings or self._is_word(value):
            return None
        if bases := wordnet.base_forms(value, "noun") or wordnet.base_forms(value, "verb"):
            return f"a condition takes a word's dictionary form, not {shown}{_offer(bases[0])}"
        # Any other word may be jargon, unless it is a letter or two away from a concept.
        meant = nearest_concept(hierarchy, value, _LIKENESS_OF_A_TYPO)
        return meant and f"{shown} is no known word or concept{_offer(meant)}"

    def _is_word(self, value: str) -> bool:
        wordnet = self._hierarchy.wordnet
        if wordnet and any(wordnet.has(value, pos) for pos in _PARTS_OF_SPEECH[:4]):
            return True
        rules = self._knowledge.rules(value)
        has_entry = any(rule.layer not in ("system", "lexicon") for rule in rules)
        is_inflected = wordnet is not None and wordnet.base_forms(value, "noun")
        return has_entry or (not is_inflected and any(rule.layer == "system" for rule in rules))


def _shadowing(rule: Rule, defaults: Sequence[Rule]) -> Iterator[str]:
    for other in defaults if rule.conditions else ():
        if other.pos in (rule.pos, None if rule.pos != "marker" else "marker"):
            if other.field == rule.field:
                yield f"can never fire: {_head(other)} comes first, and always holds"
                return


def _outside(name: str, value: str, allowed: Sequence[str]) -> str | None:
    if value in allowed:
        return None
    shown = value if value == ANY_FILLER else write_term(value)
    if len(allowed) <= _MOST_VALUES_LISTED:
        return f"{shown} is no value of {name}, which has only {', '.join(allowed)}"
    return f"{shown} is no value of {name}{_offer(_nearest(value, allowed))}"


def _nearest(name: str, names: Collection[str]) -> str:
    from rapidfuzz.fuzz import ratio

    return max(names, key=lambda other: ratio(name.lower(), other))


def _offer(name: str | None) -> str:
    return f"; did you mean {write_term(name)}?" if name else ""


def _head(rule: Rule) -> str:
    return write_term(("table", rule.word, rule.translation))
