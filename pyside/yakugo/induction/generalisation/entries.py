"""Deciding which translations of a word earn an entry, and what each entry says about itself."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from yakugo.induction.conventions import PairConventions, Pairs
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.standards import Standard
from yakugo.rules import Condition, Rule

FEW_EXAMPLES = 25
"""With fewer examples of a word than this, a single one is too much evidence to pass over."""

_RAREST_SHARE = 0.0015
_RAREST_UNCONFIRMED = 0.004
_RAREST_IN_MEMORY, _RAREST_CONFIRMED_IN_MEMORY = 0.03, 0.01
_LEAST_COPIES = {"noun": 3, "name": 2}
_FEW_IN_MEMORY = 10
_MOST_TRANSLATIONS = 60
_MOST_MAPPED_SLOTS = 6
_SURE_SHIFT = 0.7


@dataclass(slots=True)
class Entry:
    """A translation, in general or in one construction, and the indexes of its examples."""

    rule: Rule
    normal: str
    examples: list[int]


def entries_of(
    word: str,
    pos: str,
    examples: Sequence[Example],
    conventions: PairConventions,
    standard: Standard,
) -> list[Entry]:
    """Return the entries worth keeping, commonest first."""
    groups: dict[tuple[str, Pairs, Pairs], list[int]] = {}
    for index, example in enumerate(examples):
        groups.setdefault((example.normal, example.covers, example.requires), []).append(index)
    _fold_regular_forms(groups, examples)
    spellings = _commonest_spellings(examples)
    entries: list[Entry] = []
    ranked = sorted(groups.items(), key=lambda group: (-len(group[1]), group[0]))
    for (normal, covers, requires), indexes in ranked:
        own = [examples[index] for index in indexes]
        text, kind = spellings[normal]
        if not _earns_entry(own, len(examples), pos, standard):
            continue
        if text and pos != "marker" and not any(example.taught for example in own):
            if _is_idle_copy(word, pos, text, len(own), len(examples)):
                continue
            if standard is Standard.MEMORY and _is_stray(word, pos, own, entries, len(examples)):
                continue
            if not conventions.is_dictionary_form(text, kind):
                continue
        conditions = tuple((Condition(*pair),) for pair in (*covers, *requires))
        rule = Rule(word, text, pos, conditions, kind or None, covers=covers, sense=_sense(own))
        if written := _commonest(example.written for example in own if example.written)[0]:
            rule = replace(rule, phrase=(written, text))
        rule = _with_structure(rule, own, requires, conventions.plain_agent_marker)
        entries.append(Entry(rule, normal, indexes))
    general = [entry for entry in entries if not entry.rule.covers]
    rarest = general[_MOST_TRANSLATIONS:]
    dropped = {id(e) for e in rarest if not any(examples[index].taught for index in e.examples)}
    return [entry for entry in entries if id(entry) not in dropped]


def with_spellings_merged(
    examples: Sequence[Example], fuller_spellings: Callable[[str], Collection[str]]
) -> Sequence[Example]:
    """Count as one translation those spelled alike, and ひく with 弾く."""
    spellings = _commonest_spellings(examples)
    if len(spellings) == 1:
        return examples
    first: dict[str, str] = {}
    merged = {normal: first.setdefault(text, normal) for normal, (text, _) in spellings.items()}
    for normal, (text, _) in spellings.items():
        if fuller := fuller_spellings(text):
            merged[normal] = next(
                (first[other] for other in first if other in fuller), merged[normal]
            )
    if all(normal == into for normal, into in merged.items()):
        return examples
    return [example._replace(normal=merged[example.normal]) for example in examples]


def _fold_regular_forms(
    groups: dict[tuple[str, Pairs, Pairs], list[int]], examples: Sequence[Example]
) -> None:
    """Drop an entry for the passive, negative or potential if that is mostly formed as usual."""
    for normal, covers, requires in list(groups):
        if requires in ((("polarity", "negative"),), (("modality", "ability"),)):
            if len(groups.get((normal, covers, ()), ())) >= len(groups[normal, covers, requires]):
                del groups[normal, covers, requires]
        elif requires == (("voice", "passive"),):
            plain = groups.get((normal, covers, ()), ())
            kept = sum(("kept_voice", "passive") in examples[index].shifts for index in plain)
            if kept >= len(groups[normal, covers, requires]):
                del groups[normal, covers, requires]


def _commonest_spellings(examples: Sequence[Example]) -> dict[str, tuple[str, str]]:
    """A correction's spelling counts as the commonest."""
    counts = Counter((example.normal, example.text, example.kind) for example in examples)
    spellings: dict[str, tuple[str, str]] = {}
    for normal, text, kind in sorted(counts, key=lambda key: (-counts[key], key)):
        spellings.setdefault(normal, (text, kind))
    return spellings | {each.normal: (each.text, each.kind) for each in examples if each.taught}


def _earns_entry(own: Sequence[Example], total: int, pos: str, standard: Standard) -> bool:
    first = own[0]
    if not first.text and pos != "marker" and total < FEW_EXAMPLES:
        return False  # One dropped subject must not silence a pronoun for good.
    if first.text and pos != "marker" and any(example.taught for example in own):
        return True
    if len(own) == 1:
        if total >= (_FEW_IN_MEMORY if standard is Standard.MEMORY else FEW_EXAMPLES):
            return False
        is_lone_name = total == 1 and pos == "name" and standard is Standard.SYSTEM
        return not standard.is_wary or first.confirmed or is_lone_name
    is_confirmed = pos == "marker" or any(example.confirmed for example in own)
    if standard is Standard.MEMORY and not is_confirmed:
        # A sentence that a memory repeats with small changes repeats its false links too.
        sure = {example.facts for example in own if example.sure}
        return len(sure) >= max(2, 0 if first.covers else total * _RAREST_IN_MEMORY)
    rarest = _RAREST_SHARE if is_confirmed else _RAREST_UNCONFIRMED
    if standard is Standard.MEMORY and pos != "marker":
        rarest = _RAREST_CONFIRMED_IN_MEMORY
    return bool(first.covers) or len(own) >= total * rarest


def _is_idle_copy(word: str, pos: str, translation: str, uses: int, total: int) -> bool:
    """A word that is left as it is makes an entry only if that is how it is regularly written."""
    if word.lower() != translation.lower() or not word.isascii():
        return False
    return pos not in _LEAST_COPIES or uses * 2 <= total or uses < _LEAST_COPIES[pos]


def _is_stray(
    word: str, pos: str, own: Sequence[Example], commoner: Sequence[Entry], total: int
) -> bool:
    """Say whether a translation is of a mistagged word, or is more or less of a commoner one."""
    first = own[0]
    is_noun = first.kind in ("noun", "name")
    if pos == "verb" and is_noun and first.requires != (("form", "gerund"),):
        return True
    if pos in ("adjective", "adverb") and len(own) == 1 and not first.kind.endswith(pos):
        return True
    if first.text.isascii() and commoner and not commoner[0].rule.translation.isascii():
        return True  # left untranslated here and there
    if first.text.isascii() and not word.lower().startswith(first.text.lower()):
        return not first.covers  # It has run on into the words beside it.
    if first.covers or len(own) * 3 >= total or any(example.confirmed for example in own):
        return False
    others = (entry.rule.translation for entry in commoner if entry.rule.translation)
    return any(other in first.text or first.text in other for other in others)


def _sense(own: Sequence[Example]) -> str | None:
    sense, count = _commonest(example.sense for example in own)
    return sense if sense and count * 2 > len(own) else None


def _with_structure(rule: Rule, own: Sequence[Example], requires: Pairs, plain_agent: str) -> Rule:
    shifts: dict[str, list[str]] = {}
    for example in own:
        for name, value in example.shifts:
            shifts.setdefault(name, []).append(value)
    sets = {
        name: value
        for name in ("voice", "polarity", "modality")
        if (value := _dominant(shifts.get(name, []), _SURE_SHIFT))
        and shifts[name].count(value) * 3 >= len(own) > 1 + (name == "polarity")
    }
    if rule.pos == "adjective" and _dominant(shifts.get("polarity", []), _SURE_SHIFT):
        sets["polarity"] = "reversed"  # However few the examples: without it, it says the opposite.
    present, past = shifts.get("aspect/present", []), shifts.get("aspect/past", [])
    if _dominant(present or past, 0.5) and (present + past).count("progressive") * 3 > len(
        present + past
    ):
        is_event_in_the_past = len(past) >= 3 and not _dominant(past, 0.5)  # 売っている, 売った
        sets["present_aspect" if is_event_in_the_past else "aspect"] = "progressive"
    if ("voice", "passive") in requires:
        sets["voice"] = "active"
    if ("polarity", "negative") in requires:
        sets["polarity"] = "reversed"
    if ("modality", "ability") in requires:
        sets["modality"] = "none"
    sets |= _defaults(own)
    same_voice = [e for e in own if ("kept_voice", "passive") not in e.shifts]
    return replace(rule, cases=_mapping(same_voice, plain_agent), sets=tuple(sorted(sets.items())))


def _defaults(own: Sequence[Example]) -> dict[str, str]:
    values: dict[str, list[str]] = {}
    for example in own:
        for name, value in example.defaults:
            values.setdefault(name, []).append(value)
    return {name: value for name in values if (value := _commonest(values[name])[0])}


def _mapping(own: Sequence[Example], plain_agent_marker: str) -> Pairs:
    markers: dict[str, list[str]] = {}
    for example in own:
        for slot, marker in example.cases:
            markers.setdefault(slot, []).append(marker)
    mapping = []
    for slot in sorted(markers, key=lambda slot: (-len(markers[slot]), slot)):
        marker, count = _commonest(markers[slot])
        core = slot in ("object", "recipient", "content", "complement")
        agreed = count >= len(markers[slot]) * (0.4 if core else 0.6)
        attested = count >= 3 or count * 8 >= len(own)
        if agreed and attested and (slot, marker) != ("agent", plain_agent_marker):
            mapping.append((slot, marker))
    return tuple(mapping[:_MOST_MAPPED_SLOTS])


def _dominant(values: Sequence[str], share: float) -> str:
    value, count = _commonest(value for value in values if value)
    return value if count and count >= share * len(values) else ""


def _commonest(values: Iterable[str]) -> tuple[str, int]:
    counts = Counter(values)
    return min(counts.items(), key=lambda item: (-item[1], item[0]), default=("", 0))
