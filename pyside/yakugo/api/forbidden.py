"""Forbidden terms in finished text: a stored pair, a person's translation, or the generator's."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from yakugo.analysis.vocabulary import key_of
from yakugo.dictionary.bans import Bans, Place
from yakugo.dictionary.forbidden_file import Ban
from yakugo.dictionary.forbidding import ForbiddingLayer
from yakugo.engine.decisions import Choice
from yakugo.engine.translator import Translated
from yakugo.formats import clean_text
from yakugo.frames import Sentence
from yakugo.languages import language_of
from yakugo.segments import segment_of
from yakugo.segments.model import prose_of
from yakugo.segments.placing import Stretch

_WITHOUT_RULES = ("structure", "unknown", "rescue")


def breaches(
    bans: Bans, source: str, target: str, choices: Callable[[], Sequence[Choice]], language: str
) -> Iterator[Ban]:
    """Yield the bans that a pair breaks.

    The rules have no forbidden translation left, so where their `choices` have the same word, it
    translates something else, or is in a longer term of the user's.
    """
    source, target = (clean_text(prose_of(segment_of(text).content)) for text in (source, target))
    for ban in bans.suspects(target):
        if (uses := len(bans.places(ban, target))) and bans.holds_in(ban, source):
            for choice in (each for each in choices() if each.layer not in _WITHOUT_RULES):
                stem = choice.translation
                if choice.pos in ("verb", "adjective"):
                    stem = language_of(language).invariant_part(stem)
                found = target.lower().count(stem.lower())
                found = found if choice.layer == "own" else min(found, 1)
                uses -= found * len(bans.places(ban, choice.translation))
            if uses > 0:
                yield ban


def cleared(
    result: Translated, sentence: Sentence, forbidding: ForbiddingLayer
) -> tuple[Translated, list[str]]:
    """Return a traced translation without its forbidden terms, and the doubts that this raises.

    No rule gives one, but several words may add up to one, and the grammar has words of its own.
    """
    bans, doubts = forbidding.bans, []
    for choice in result.choices:
        if choice.layer == "unknown" and (ban := forbidding.silenced.get(choice.word.lower())):
            doubts.append(_kept(choice.word, ban))
    # A compound that has no translation left takes that of its last word.
    said = {each.word for each in result.footings}
    for word in (frame.word for frame in sentence.frame.walk() if " " in frame.word):
        if word not in said and (ban := forbidding.silenced.get(word.lower())):
            doubts.append(f"{word} may have lost a word: {ban.translation} is forbidden")
    suspects = bans.suspects(result.text)
    holding = bans.concerning(sentence.tokens) if suspects else {}
    own = {key_of(each.word) for each in result.footings if each.layer == "own"}
    by_user = {frame.start for frame in sentence.frame.walk() if key_of(frame.word) in own}
    for ban in (ban for ban in suspects if ban in holding):
        for first, last in reversed(bans.places(ban, result.text)):
            makers = [s for s in result.stretches if s.said and s.first < last and first < s.last]
            words = [(each.start, each.end) for each in makers]
            if any(each.start in by_user or _is_in(each, sentence, own) for each in makers):
                continue
            if ban.word and makers:
                words = [word for word in holding[ban] if any(_meet(word, w) for w in words)]
                if not words:  # It translates another word.
                    continue
            kept = _spelled(sentence, words) if words else ""
            if (
                kept
                and kept.lower() != ban.translation.lower()
                and _is_all(makers, first, last, ban)
            ):
                result = _replaced(result, first, last, kept)
                doubts.append(_kept(kept, ban))
            else:
                doubts.append(f"{ban}, and could not be avoided")
    return result, doubts


def _kept(word: str, ban: Ban) -> str:
    return f"{word} was left untranslated: {ban.translation} is forbidden; enter a term for it"


def _meet(one: Place, other: Place) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def _is_in(stretch: Stretch, sentence: Sentence, own_phrases: set[str]) -> bool:
    """Say whether a word is part of one of the user's patterns."""
    word = key_of(_spelled(sentence, [(stretch.start, stretch.end)]))
    return bool(word) and any(word in phrase for phrase in own_phrases)


def _is_all(makers: Sequence[Stretch], first: int, last: int, ban: Ban) -> bool:
    """A term that is forbidden for any word may be only an ending, for which no word can stand."""
    return bool(ban.word) or min(each.first for each in makers) >= first


def _spelled(sentence: Sentence, places: Sequence[Place]) -> str:
    start, end = min(places)[0], max(end for _, end in places)
    tokens = [token for token in sentence.tokens if _meet((start, end), (token.start, token.end))]
    gaps = (" " * (after.start > before.end) for before, after in pairwise(tokens))
    return "".join(token.surface + next(gaps, "") for token in tokens)


def _replaced(result: Translated, first: int, last: int, text: str) -> Translated:
    end = first + len(text)

    def moved(place: int, if_inside: int) -> int:
        return place if place <= first else place + end - last if place >= last else if_inside

    stretches = [
        each._replace(first=moved(each.first, first), last=moved(each.last, end))
        for each in result.stretches
    ]
    return result._replace(
        text=result.text[:first] + text + result.text[last:], stretches=stretches
    )
