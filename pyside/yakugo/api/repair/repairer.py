"""Finding the near matches of some texts, and repairing those whose every difference is known."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple

from yakugo.api.confidence import Risk, Weakness
from yakugo.api.repair.changes import ByRules, changes_between
from yakugo.api.repair.codes import Adapted, adapted, pieces_of, standing_alone, stop_of
from yakugo.dictionary.fields import Field
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.memory import Match
from yakugo.dictionary.sentence_index import SentenceIndex
from yakugo.engine.decisions import Choice
from yakugo.languages import language_of
from yakugo.segments import Segment, segment_of
from yakugo.segments.comparison import losses, markup_losses
from yakugo.segments.writing import escaped

_MOST_COMPARED = 10
_MOST_REWORDED = 2
_SLACK = 8
"""A short text may be this many letters longer than twice what the rules make of it."""
_LATIN_WORD = re.compile(r"[a-z]+")

Sought = tuple[Segment, Field]
Rules = Callable[[Sequence[Sought]], list[ByRules]]
"""Translates without the memory."""


class Repair(NamedTuple):
    """`target` is made from a stored pair. `by_rules` is what the text would otherwise be."""

    match: Match
    target: str
    replaced: Sequence[str]
    choices: Sequence[Choice]
    """Those of the new words."""
    by_rules: ByRules

    def risks(self) -> Iterator[Risk]:
        words = {choice.word for choice in self.choices}
        yield Risk(Weakness.REPAIR, share=0.5 + len(words))
        yield from (risk for risk in self.by_rules.workings.risks if risk.subject in words)

    def notes(self) -> Iterator[str]:
        match = self.match
        yield f"repaired from a {match.similarity:.0%} match: {match.source} → {match.target}"
        yield from (f"  replaced {each}" for each in self.replaced)


class Repairer:
    """Repairs from the pairs of a dictionary and its ancestors."""

    def __init__(self, index: SentenceIndex, lineage: Sequence[PairFolder], rules: Rules) -> None:
        self._index, self._rules, self._pair = index, rules, lineage[0].pair
        self._folders = {folder.dictionary: folder for folder in lineage}
        self._language = language_of(self._pair.target)

    def repairs(self, sought: Sequence[Sought]) -> list[Iterator[Repair]]:
        """Return the repairs of each text, the nearest first, each made only when asked for."""
        near = [self._adapted(segment) for segment, _ in sought]
        wanted = [each for each, some in zip(sought, near, strict=True) if some]
        wanted += [
            (segment_of(each.source, segment.markup, segment.dialects), field)
            for (segment, field), some in zip(sought, near, strict=True)
            for each in some
            if each.words_differ
        ]
        distinct = {(segment.source, field): (segment, field) for segment, field in wanted}
        made = self._rules([*distinct.values()]) if distinct else []
        by_rules = dict(zip(distinct, made, strict=True))
        return [
            self._repairs(*each, some, by_rules) for each, some in zip(sought, near, strict=True)
        ]

    def _adapted(self, segment: Segment) -> list[Adapted]:
        matches = self._index.nearest(segment.source, segment.context, _MOST_COMPARED)
        pieces = pieces_of(segment, self._pair) if matches else []
        translated = (m for m in matches if m.target != m.source)
        found = [each for m in translated if (each := adapted(m, segment, pieces, self._pair))]
        reworded = [each for each in found if each.words_differ][:_MOST_REWORDED]
        return [each for each in found if not each.words_differ] + reworded

    def _repairs(
        self,
        segment: Segment,
        field: Field,
        near: Sequence[Adapted],
        by_rules: Mapping[tuple[str, Field], ByRules],
    ) -> Iterator[Repair]:
        for each in near:
            new = by_rules[segment.source, field]
            replaced = [f"{before} with {after}" for before, after in each.replaced.items()]
            repair: Repair | None = Repair(each.match, each.target, replaced, (), new)
            if repair and each.words_differ:
                repair = self._reworded(repair, by_rules[each.source, field], segment)
            if repair and self._numbers_agree(each, repair) and self._is_whole(repair, segment):
                yield repair._replace(target=repair.target + stop_of(new.text) * each.lacks_stop)

    def _reworded(self, repair: Repair, old: ByRules, segment: Segment) -> Repair | None:
        # These need NumPy and SciPy, which translating otherwise does without.
        from yakugo.api.repair.links import LinkedPair
        from yakugo.api.repair.words import Rewording, edited

        new, target, folder = repair.by_rules, repair.target, self._folders[repair.match.dictionary]
        links = cache(partial(LinkedPair, old.source, target, folder))
        rewording = Rewording(target, old, new, links, self._pair.target)
        for by_phrase in (False, True):
            changes = changes_between(old, new, self._language.has_plurals, by_phrase)
            if changes is None:
                continue
            if not changes:
                return repair
            edits = [edit for change in changes if (edit := rewording.edit_for(change))]
            if len(edits) == len(changes):
                replaced = [
                    f"{old.source[before.start : before.end]} ({target[start:end]})"
                    f" with {new.source[after.start : after.end]} ({text})"
                    for (before, after), (start, end, text) in zip(changes, edits, strict=True)
                ]
                edits = [edit._replace(text=escaped(edit.text, segment)) for edit in edits]
                return repair._replace(
                    target=edited(target, edits),
                    replaced=[*repair.replaced, *replaced],
                    choices=[choice for change in changes for choice in change.new.choices(new)],
                )
        return None

    def _numbers_agree(self, near: Adapted, repair: Repair) -> bool:
        """The word after a digit may suit it alone (_1 file_, 3つ), so the rules must agree."""
        for before, after in near.replaced.items():
            is_one = self._language.has_plurals and "1" in (before, after)
            if is_one or (before.isdigit() and len(before) == 1 < len(after)):
                following = standing_alone(after) + r"\s*([A-Za-z]+|\w|)"
                texts = repair.target, repair.by_rules.text
                ours, theirs = ({*re.findall(following, text)} for text in texts)
                if not ours <= {*theirs, ""}:
                    return False
        return True

    def _is_whole(self, repair: Repair, segment: Segment) -> bool:
        """Say whether a repair has all that its source has, and no sign of anything more."""
        by_rules = repair.by_rules.text
        if len(repair.target) > 2 * len(by_rules) + _SLACK:
            return False
        # Where the target has another script, its Latin words were copied from a source.
        target, source, stored, usual = (
            {*_LATIN_WORD.findall(text.lower())}
            for text in (repair.target, segment.source, repair.match.source, by_rules)
        )
        if not self._language.is_latin and not target <= source | (usual - stored):
            return False
        result = segment_of(repair.target, segment.markup, segment.dialects)
        return not losses(segment, result, self._pair) and not any(markup_losses(result, segment))
