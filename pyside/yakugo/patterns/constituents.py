"""The stretches of a sentence that ordinary translation can handle, which may fill any slot."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from yakugo.features import Case
from yakugo.frames import NOMINALS, Frame, Token

_OF_A_NOUN: frozenset[Case] = frozenset(
    {"attribute", "owner", "compound", "determiner", "quantity", "apposition", "relative"}
)
_MAY_FOLLOW_A_NOUN = _OF_A_NOUN | {"conjunct", "oblique", "place", "content", "purpose", "source"}
_CATEGORIES = {"verb": "VP", "adjective": "AP", "adverb": "ADVP"}
_QUOTES = {'"': '"', "“": "”", "(": ")", "「": "」"}

Span = tuple[int, int]


class Constituent(NamedTuple):
    """`frame` with some of its fillers, from one token up to another."""

    start: int
    stop: int
    category: str
    frame: Frame
    fillers: Sequence[Frame]


def token_spans(root: Frame, tokens: Sequence[Token]) -> dict[Frame, Span]:
    """Return the tokens of each frame's own word."""
    spans = {}
    for frame in root.walk():
        inside = [i for i, t in enumerate(tokens) if t.start < frame.end and frame.start < t.end]
        if inside:
            spans[frame] = inside[0], inside[-1] + 1
    return spans


def constituents(
    root: Frame, tokens: Sequence[Token], spans: Mapping[Frame, Span]
) -> Iterator[Constituent]:
    """Yield each frame with every run of its neighbouring fillers that makes a phrase."""
    reach: dict[Frame, Span] = {}
    for frame in reversed([frame for frame in root.walk() if frame in spans]):
        parts = [spans[frame], *(reach[filler] for _, filler in frame.cases if filler in reach)]
        start, stop = _widened(frame, min(parts)[0], max(stop for _, stop in parts), tokens)
        reach[frame] = _with_marker(frame, start, tokens), stop
    for frame in reach:
        if frame.pos in NOMINALS:
            yield Constituent(*spans[frame], "N", frame, [])
        for category, fillers in _phrases(frame, spans):
            parts = [spans[frame], *(reach[filler] for filler in fillers)]
            start, stop = _widened(frame, min(parts)[0], max(stop for _, stop in parts), tokens)
            within = {frame, *(inner for filler in fillers for inner in filler.walk())}
            if all(other in within for other, (first, _) in spans.items() if start <= first < stop):
                for first in _starts(category, frame, start, tokens):
                    yield Constituent(first, stop, category, frame, fillers)


def _phrases(frame: Frame, spans: Mapping[Frame, Span]) -> Iterator[tuple[str, list[Frame]]]:
    placed = sorted((c for c in frame.cases if c[1] in spans), key=lambda case: spans[case[1]])
    before = [(case, filler) for case, filler in placed if spans[filler] < spans[frame]]
    after = placed[len(before) :]
    category = "NP" if frame.pos in NOMINALS | {"literal"} else _CATEGORIES.get(frame.pos, "X")
    if category == "NP":
        own = [filler for case, filler in before if case in _OF_A_NOUN]
    elif category == "VP":  # A head-final language has its objects here.
        clause = [case for case, _ in before]
        last_outside = max((i for i, c in enumerate(clause) if c in ("agent", "topic")), default=-1)
        own = [filler for _, filler in before[last_outside + 1 :]]
        if own:
            yield from (("VP", [f for _, f in after[:count]]) for count in range(len(after) + 1))
    else:
        own = [filler for case, filler in before if case == "manner"]
    for count in range(len(after) + 1):
        following = [filler for _, filler in after[:count]]
        if category != "NP" or all(case in _MAY_FOLLOW_A_NOUN for case, _ in after[:count]):
            yield category, own + following
        subjects = [i for i, (case, _) in enumerate(before) if case in ("agent", "object")]
        if frame.is_predicate and subjects:
            for first in dict.fromkeys((0, subjects[0])):
                yield "Sentence", [filler for _, filler in before[first:]] + following


def _widened(frame: Frame, start: int, stop: int, tokens: Sequence[Token]) -> Span:
    """Take in an article, the particle of *give it up*, and an inflection's own tokens."""
    if "det" in frame.features and start and tokens[start - 1].pos == "determiner":
        start -= 1
    while stop < len(tokens) and (
        (tokens[stop].pos == "auxiliary" and "kind" in frame.features and frame.is_predicate)
        or (tokens[stop].pos == "particle" and tokens[stop].lemma in frame.word.split()[1:])
    ):
        stop += 1
    closed = start and stop < len(tokens) and _QUOTES.get(tokens[start - 1].surface)
    return (start - 1, stop + 1) if closed and closed == tokens[stop].surface else (start, stop)


def _with_marker(frame: Frame, start: int, tokens: Sequence[Token]) -> int:
    """A head's phrase takes in the preposition of a filler."""
    words = frame.features.get("marker", "").split()
    said = [token.surface.lower() for token in tokens[max(start - len(words), 0) : start]]
    return start - len(words) if said == words else start


def _starts(category: str, frame: Frame, start: int, tokens: Sequence[Token]) -> Iterator[int]:
    """A clause may be taken with the *that* before it, and a verb with its *to*."""
    yield start
    introduced = start and tokens[start - 1].lemma == frame.features.get("marker")
    if introduced and category in ("Sentence", "VP") and tokens[start - 1].lemma in ("that", "to"):
        yield start - 1
