"""Finding forbidden terms in a translation, and the words that they are forbidden for."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from yakugo.analysis import analyser_for
from yakugo.analysis.variants import spelled_words
from yakugo.analysis.vocabulary import Vocabulary, key_of
from yakugo.dictionary.forbidden_file import Ban
from yakugo.frames import Token
from yakugo.languages import language_of
from yakugo.pairs import LanguagePair
from yakugo.scripts import A_HAN

Place = tuple[int, int]


class Bans:
    """Some bans, indexed so that a text is analysed only if it may break one."""

    def __init__(self, bans: Iterable[Ban], pair: LanguagePair) -> None:
        self._pair = pair
        self._by_word: dict[str, list[Ban]] = {}
        self._by_opening: dict[str, dict[str, list[Ban]]] = {}
        for ban in dict.fromkeys(bans):
            stem = _stem(ban.translation, pair.target)
            self._by_word.setdefault(key_of(ban.word), []).append(ban)
            self._by_opening.setdefault(stem[:2], {}).setdefault(stem, []).append(ban)
        self._words = Vocabulary(self._by_word)

    def suspects(self, target: str) -> list[Ban]:
        """Return the bans whose translation may be in a text."""
        text = target.lower()
        openings = {*text, *map(str.__add__, text, text[1:])} & self._by_opening.keys()
        stems = (item for each in sorted(openings) for item in self._by_opening[each].items())
        return [ban for stem, bans in stems if stem in text for ban in bans]

    def concerning(self, tokens: Sequence[Token]) -> dict[Ban, list[Place]]:
        """Return the bans that hold for a source, each with the places of its word."""
        found: dict[Ban, list[Place]] = {ban: [] for ban in self._by_word.get("", ())}
        for key, some in _phrases(tokens, self._words):
            for ban in self._by_word[key]:
                if len(some) > 1 or ban.holds_for(some[0].pos):
                    found.setdefault(ban, []).append((some[0].start, some[-1].end))
        return found

    def holds_in(self, ban: Ban, source: str) -> bool:
        """Say whether a source text has a ban's word."""
        return not ban.word or ban in self.concerning(tokens_of(source, self._pair.source))

    def may_hold_in(self, ban: Ban, lowered: str) -> bool:
        """Say, with no analysis, whether a text in lower case may have a ban's word."""
        return not ban.word or _stem(ban.word, self._pair.source) in lowered

    def are_for_any(self, words: Iterable[str]) -> bool:
        return any(key_of(word) in self._by_word for word in words)

    def against(self, source: str, pos: str | None, target: str) -> Ban | None:
        """Return the ban that an entry breaks, though only with some of its words."""
        lowered = source.lower()
        for ban in self.suspects(target):
            if self.may_hold_in(ban, lowered) and self.places(ban, target):
                if not ban.word or key_of(ban.word) == key_of(source):
                    holds = ban.holds_for(pos)
                else:
                    is_plain = not ban.pos and f" {ban.word.lower()} " in f" {lowered} "
                    holds = is_plain or self.holds_in(ban, source)
                if holds:
                    return ban
        return None

    def places(self, ban: Ban, target: str) -> list[Place]:
        """Return where a text has a ban's term as a word: ユーザ名 has ユーザ, ユーザー not."""
        language, term = self._pair.target, ban.translation.lower()
        if target.lower() == term:
            return [(0, len(target))]
        if _stem(term, language) not in target.lower():
            return []
        tokens, places = tokens_of(target, language), []
        for _, some in _phrases(tokens, Vocabulary([key_of(term)])):
            # A hyphen or a space may be just what is forbidden: e-mail, web site.
            opening, last = target[some[0].start : some[-1].start], some[-1]
            if term in ((opening + form).lower() for form in (last.surface, last.lemma)):
                places.append((some[0].start, last.end))
        for token in tokens:
            at = token.surface.find(ban.translation)
            if at >= 0 and token.surface != ban.translation and self._is_part(ban, token.surface):
                places.append((token.start + at, token.start + at + len(term)))
        return sorted(set(places))

    def _is_part(self, ban: Ban, compound: str) -> bool:
        term = ban.translation
        if ban.word and all(map(A_HAN.match, compound)):  # 安全弁 has 弁, and 弁当 has not.
            return len(term) > 1 or compound.endswith(term)
        return any(term == part.text for part in spelled_words(compound, self._pair.target))


@lru_cache(maxsize=2000)
def tokens_of(text: str, language: str) -> Sequence[Token]:
    return [token for each in analyser_for(language).analyse([text])[0] for token in each.tokens]


def _phrases(tokens: Sequence[Token], known: Vocabulary) -> Iterator[tuple[str, Sequence[Token]]]:
    forms = [(key_of(token.lemma), key_of(token.surface)) for token in tokens]
    for first in range(len(tokens)):
        for stop, key, _ in known.starting_at(forms, first) if any(forms[first]) else ():
            yield key, tokens[first:stop]


@lru_cache(maxsize=50_000)
def _stem(term: str, language: str) -> str:
    """Return what the regular forms of a term begin with."""
    first = re.split(r"[\s'\\]", term.lower())[0] or term.lower()  # A clause escapes these signs.
    return language_of(language).invariant_part(first) or first
