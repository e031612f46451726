"""Making a user's term one word of the frame, however the analyser had split or spelled it.

A rule for *hard disk* or *Settings* could never meet `disk(attribute: hard)` or `setting`.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from yakugo.analysis.vocabulary import Vocabulary, key_of
from yakugo.frames import NOMINALS, Frame, Sentence, Token


class UsersTerm(NamedTuple):
    """A word as its rule spells it, and the part of speech that the rule asks for, if any."""

    word: str
    pos: str | None


_Fits = Callable[[UsersTerm, Sequence[Token]], bool]


class Terms:
    """Terms, found in sentences whatever their case, hyphens and inflection."""

    def __init__(self, terms: Iterable[UsersTerm]) -> None:
        self._by_key: dict[str, list[UsersTerm]] = {}
        for term in terms:
            if key := key_of(term.word):
                self._by_key.setdefault(key, []).append(term)
        self._vocabulary = Vocabulary(self._by_key)

    def has_any(self, words: Iterable[str]) -> bool:
        return any(key_of(word) in self._by_key for word in words)

    def fuse(self, sentence: Sentence, fits: _Fits = lambda term, tokens: True) -> None:
        """Change the sentence's frame in place, taking at each point the longest term that fits."""
        if not self._vocabulary:
            return
        tokens, first = sentence.tokens, 0
        forms = [(key_of(token.lemma), key_of(token.surface)) for token in tokens]
        while first < len(tokens):
            for stop, key, _ in reversed(list(self._vocabulary.starting_at(forms, first))):
                found = tokens[first:stop]
                terms = (term for term in self._spelled(key, found) if fits(term, found))
                if any(_fuse(sentence.frame, found, term) for term in terms):
                    first = stop - 1
                    break
            first += 1

    def _spelled(self, key: str, tokens: Sequence[Token]) -> Iterator[UsersTerm]:
        """Yield the terms that some tokens may be, those in the same letter case first."""
        written = "".join(token.surface for token in tokens)
        for term in sorted(self._by_key[key], key=lambda t: t.word.replace(" ", "") != written):
            if not term.word.isupper() or written.rstrip("s").isupper():  # IT is not it
                yield term


def _fuse(root: Frame, tokens: Sequence[Token], term: UsersTerm) -> bool:
    start, end = tokens[0].start, tokens[-1].end
    heads = {filler: frame for frame in root.walk() for _, filler in frame.cases}
    inside = [frame for frame in root.walk() if start <= frame.start < end]
    tops = [frame for frame in inside if heads.get(frame) not in inside]
    # Words under different heads only happen to stand side by side.
    if len({heads.get(top) for top in tops}) != 1:
        return False
    kept = max(tops, key=lambda top: top.start)
    if len(inside) == 1 and kept.end > end:  # only a part of New York
        return False
    if term.pos in NOMINALS and kept.pos in NOMINALS - {"pronoun"}:
        kept.pos = term.pos
    elif term.pos not in (None, kept.pos) or (kept.pos == "pronoun" and len(tokens) == 1):
        return False
    if head := heads.get(kept):
        head.cases = [(case, f) for case, f in head.cases if f is kept or f not in inside]
    kept.cases = [(case, f) for frame in inside for case, f in frame.cases if f not in inside]
    kept.cases.sort(key=lambda filled: filled[1].start)
    kept.word, kept.start, kept.end = term.word, start, max(end, kept.end)
    return True


def split_compound(frame: Frame) -> None:
    """Undo an analyser's fusing: the last word heads the others."""
    *firsts, frame.word = frame.word.split()
    for word in firsts:
        end = min(frame.start + len(word), frame.end)
        frame.cases.append(("compound", Frame(word, frame.pos, {}, [], frame.start, end)))
        frame.start = min(end + 1, frame.end - 1)
