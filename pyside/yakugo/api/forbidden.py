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
    result: Translated, sentence: Sentence, forbidding: ForbiddingLayer, language: str
) -> tuple[Translated, list[str]]:
    """Return a traced translation without its forbidden terms, and the doubts that this raises.

    No rule gives one, but several words may add up to one, and the grammar has words of its own.
    """
    bans, doubts = forbidding.bans, [*_losses(result, sentence, forbidding)]
    suspects = bans.suspects(result.text)
    holding = bans.concerning(sentence.tokens) if suspects else {}
    for ban in (ban for ban in suspects if ban in holding):
        for place in reversed(bans.places(ban, result.text)):
            words = _words_behind(place, result, sentence, holding[ban])
            if words is None:
                continue
            source = _spelled(sentence, words) if words else ""
            terms = (
                t
                for pos in (ban.pos, None, "noun", "verb")
                for t in forbidding.entries.get((ban.word, pos), ())
            )
            said = result.text[slice(*place)]
            length, term = _substitute(ban.translation, said, next(terms, ""), language)
            if (term or source).lower() in ("", ban.translation.lower()):
                doubts.append(f"{ban}, and could not be avoided")
            else:
                result = _replaced(result, place[0], place[0] + length, term or source)
                doubts += [] if term else [_kept(source, ban)]
    return result, doubts


def _losses(result: Translated, sentence: Sentence, forbidding: ForbiddingLayer) -> Iterator[str]:
    """Yield a doubt for each word that had no translation but forbidden ones."""
    for choice in result.choices:
        if choice.layer == "unknown" and (ban := forbidding.silenced.get(choice.word.lower())):
            yield _kept(choice.word, ban)
    # A compound that has no translation left takes that of its last word.
    said = {each.word for each in result.footings}
    for word in (frame.word for frame in sentence.frame.walk() if " " in frame.word):
        if word not in said and (ban := forbidding.silenced.get(word.lower())):
            yield f"{word} may have lost a word: {ban.translation} is forbidden"


def _words_behind(
    place: Place, result: Translated, sentence: Sentence, banned: Sequence[Place]
) -> Sequence[Place] | None:
    """Return the source's words that a forbidden term stands for; None if it may stay.

    It may if it is in an entry of the user's, or translates none of the `banned` words.
    """
    frames = {frame.start: frame for frame in sentence.frame.walk() if frame.pos != "number"}
    makers = [
        each
        for each in result.stretches
        if each.said and each.start in frames and _meet(place, (each.first, each.last))
    ]
    own = [key_of(each.word) for each in result.footings if each.layer == "own"]
    for each in makers:
        spellings = frames[each.start].word, _spelled(sentence, [(each.start, each.end)])
        if any(key_of(word) in phrase for word in spellings if word for phrase in own):
            return None
    words = [(each.start, each.end) for each in makers]
    if not banned:  # It is forbidden for any word, and no word can stand for an ending.
        return words if all(each.first >= place[0] for each in makers) else []
    behind = [word for word in banned if not words or any(_meet(word, w) for w in words)]
    return behind[:1] or None


def _substitute(banned: str, said: str, term: str, language: str) -> tuple[int, str]:
    """Return how much of a forbidden term to replace, and with what of the user's, if it fits."""
    stem = language_of(language).invariant_part(banned)
    if said.lower() == banned.lower() or not said.startswith(stem):
        return len(said), term
    ending = banned.removeprefix(stem)
    fits = term.endswith(ending) and language_of(language).invariant_part(term) + ending == term
    return len(stem), term.removesuffix(ending) * fits


def _kept(word: str, ban: Ban) -> str:
    return f"{word} was left untranslated: {ban.translation} is forbidden; enter a term for it"


def _meet(one: Place, other: Place) -> bool:
    return one[0] < other[1] and other[0] < one[1]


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
