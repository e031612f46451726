"""Which words differ between two sentences that the rules otherwise translate alike."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from yakugo.api.translation import Workings
from yakugo.engine.decisions import Choice
from yakugo.frames import Frame, Token

NOUNS = ("noun", "name")
PREDICATES = ("verb", "adjective")

_MOST_CHANGES = 2
_MODIFIERS = ("compound", "attribute")
_OF_THE_WORD = frozenset({"entity", "kind", "normal", "stop"})
_ARTICLE_AND_NUMBER = frozenset({"det", "number"})


class ByRules(NamedTuple):
    """A source, and what the rules alone make of it."""

    source: str
    text: str
    workings: Workings
    tokens: Sequence[Token]


class Phrase(NamedTuple):
    """A word, or a noun with the words that modify it closely. The head is first."""

    frames: Sequence[Frame]

    @property
    def start(self) -> int:
        return min(frame.start for frame in self.frames)

    @property
    def end(self) -> int:
        return max(frame.end for frame in self.frames)

    def holds(self, place: int) -> bool:
        return self.start <= place < self.end

    def choices(self, side: ByRules) -> list[Choice]:
        return [c for c in side.workings.choices if c.pos != "marker" and self.holds(c.start)]


class Change(NamedTuple):
    old: Phrase
    new: Phrase


class _UnlikeError(Exception):
    """Two frames differ in more than their words."""


def changes_between(
    old: ByRules, new: ByRules, has_plurals: bool, by_phrase: bool
) -> list[Change] | None:
    """Return the changes that make one sentence the other, or None if no few changes do.

    With `by_phrase`, a noun changes together with its modifiers. Articles and number do not
    count unless the target language `has_plurals`.
    """
    ignored = _OF_THE_WORD if has_plurals else _OF_THE_WORD | _ARTICLE_AND_NUMBER
    if len(old.workings.frames) != len(new.workings.frames):
        return None
    try:
        changes = [
            change
            for roots in zip(old.workings.frames, new.workings.frames, strict=True)
            for change in _changes(*roots, ignored, by_phrase)
        ]
    except _UnlikeError:
        return None
    before = _rest(old, [change.old for change in changes])
    after = _rest(new, [change.new for change in changes])
    return changes if len(changes) <= _MOST_CHANGES and before == after else None


def _changes(old: Frame, new: Frame, ignored: frozenset[str], by_phrase: bool) -> Iterator[Change]:
    are_nouns = old.pos in NOUNS and new.pos in NOUNS
    differing = {name for name, _ in old.features.items() ^ new.features.items()}
    if differing - ignored or (old.pos != new.pos and not are_nouns):
        raise _UnlikeError
    phrases = Phrase([*_close(old)]), Phrase([*_close(new)])
    words = [[frame.word.lower() for frame in phrase.frames] for phrase in phrases]
    fillers = [old.cases, new.cases]
    if are_nouns and by_phrase and words[0] != words[1]:
        yield Change(*phrases)
        fillers = [
            [
                each
                for frame in phrase.frames
                for each in frame.cases
                if each[1] not in phrase.frames
            ]
            for phrase in phrases
        ]
    elif words[0][0] != words[1][0] and "code" not in old.features:
        if not are_nouns and old.pos not in PREDICATES:
            raise _UnlikeError
        yield Change(Phrase([old]), Phrase([new]))
    if [case for case, _ in fillers[0]] != [case for case, _ in fillers[1]]:
        raise _UnlikeError
    for (_, before), (_, after) in zip(*fillers, strict=True):
        yield from _changes(before, after, ignored, by_phrase)


def _close(frame: Frame) -> Iterator[Frame]:
    yield frame
    for case, filler in frame.cases:
        if case in _MODIFIERS and filler.features.keys().isdisjoint({"code", "polarity"}):
            yield from _close(filler)


def _rest(side: ByRules, changed: Sequence[Phrase]) -> tuple[list[str], Counter[tuple[str, str]]]:
    """Return the words that stay, and their translations, which the changes must not sway.

    So _play the piano_ is no match for _play tennis_. Frames speak for the determiners.
    """

    def stays(place: int) -> bool:
        return not any(phrase.holds(place) for phrase in changed)

    frames = (frame for root in side.workings.frames for frame in root.walk())
    codes = {frame.start for frame in frames if "code" in frame.features}
    heads = {phrase.frames[0].start for phrase in changed}
    lemmas = [
        token.lemma.lower()
        for token in side.tokens
        if stays(token.start) and token.pos != "determiner" and token.start not in codes
    ]
    return lemmas, Counter(
        (choice.word.lower(), choice.translation)
        for choice in side.workings.choices
        if (
            (stays(choice.start) or choice.start in heads)
            if choice.pos == "marker"
            else (stays(choice.start) and choice.start not in codes)
        )
    )
