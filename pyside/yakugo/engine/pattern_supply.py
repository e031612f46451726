"""Sending Prolog the patterns that a sentence may meet, and the first edges of its chart."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import chain

from yakugo.concepts import Hierarchy
from yakugo.engine.bridge import Term
from yakugo.engine.layers import Layer
from yakugo.engine.pattern_terms import concepts_above, source_term, target_term
from yakugo.frames import NOMINALS, Frame, Sentence, Token
from yakugo.languages import DEFAULT_STYLE
from yakugo.pairs import LanguagePair
from yakugo.patterns.constituents import constituents, token_spans
from yakugo.patterns.index import Occurrence, PatternIndex
from yakugo.patterns.morphology import morphology_of, pos_values
from yakugo.patterns.notation import ANY_CATEGORY, WHOLE_SENTENCE, Pattern

MAX_TOKENS = 400
"""Parsing is cubic at worst, so a longer sentence is translated without patterns."""

_FORESEEN = 1000


class PatternSupply:
    """The patterns of a dictionary's layers. Each is sent when a sentence first has its words."""

    def __init__(
        self,
        layers: Sequence[Layer],
        pair: LanguagePair,
        hierarchy: Hierarchy,
        send: Callable[[list[Term]], None],
    ) -> None:
        self._layers = layers
        self._pair = pair
        self._hierarchy = hierarchy
        self._send = send
        self._morphology = morphology_of(pair.source)
        terminals = [layer.patterns.terminals() for layer in layers]
        self._places = [(rank, n) for rank, some in enumerate(terminals) for n in range(len(some))]
        self._index = PatternIndex(chain.from_iterable(terminals), self._morphology)
        self._sent: set[int] = set()
        self._unsent: list[Term] = []
        self._fitting = lru_cache(_FORESEEN)(self._find_fitting)
        self._term = lru_cache(_FORESEEN)(self._build_term)
        tables = [table for layer in layers for table in layer.patterns.feature_table.items()]
        send([("feature_table", name, [*names]) for name, names in dict(reversed(tables)).items()])
        send([("governor", word) for word in sorted(self._morphology.clause_governors)])

    def describe(self, number: int) -> str:
        """Name a pattern's file and line, and quote it."""
        rank, pattern = self._ranked(number)
        line = f", line {pattern.line}" if pattern.line else ""
        return f"{self._layers[rank].origin}{line}: {pattern.written}"

    def first_layer_lines(self, numbers: Iterable[int]) -> Iterator[int]:
        found = (self._ranked(number) for number in numbers)
        return (pattern.line for rank, pattern in found if rank == 0)

    def seeds(
        self, sentences: Sequence[Sentence], style: str, fields: Mapping[Sentence, str]
    ) -> list[Term]:
        """Return what `patterns:apply_patterns/4` needs of each sentence, or `none`."""
        seeds = [self._seeds(sentence, style, fields[sentence]) for sentence in sentences]
        self._send(self._unsent)
        self._unsent = []
        return seeds

    def anticipate(self, sentences: Iterable[Sentence], style: str) -> None:
        """Do the part of `seeds` that needs no Prolog; any thread may."""
        for sentence in sentences:
            for number in self._fitting(tuple(sentence.tokens), style)[0]:
                if number not in self._sent:
                    self._term(number)

    def _ranked(self, number: int) -> tuple[int, Pattern]:
        rank, place = self._places[number]
        return rank, self._layers[rank].patterns.pattern(place)

    def _seeds(self, sentence: Sentence, style: str, field: str) -> Term:
        numbers, occurrences = self._fitting(tuple(sentence.tokens), style)
        numbers = [number for number in numbers if self._ranked(number)[1].field in (None, field)]
        if not numbers:
            return "none"
        if sentence.edges and not any(
            self._layers[self._ranked(n)[0]].name == "own" for n in numbers
        ):
            occurrences = [each for each in occurrences if not _crosses_markup(each, sentence)]
        self._unsent += [self._term(number) for number in numbers if number not in self._sent]
        self._sent.update(numbers)
        return self._chart(sentence, numbers, occurrences)

    def _find_fitting(
        self, tokens: tuple[Token, ...], style: str
    ) -> tuple[Sequence[int], Sequence[Occurrence]]:
        if not self._places or len(tokens) > MAX_TOKENS:
            return (), ()
        numbers, occurrences = self._index.candidates(tokens)
        if style != DEFAULT_STYLE:
            numbers = [number for number in numbers if not self._has_own_style(number)]
        # The grammar's patterns only join those that are written in full.
        others = [n for n in numbers if self._layers[self._ranked(n)[0]].name != "grammar"]
        if all(self._ranked(n)[1].target.category == ANY_CATEGORY for n in others):
            numbers = others
        return numbers, occurrences

    def _has_own_style(self, number: int) -> bool:
        """The system's whole sentences end as the corpus had them, which cannot be made polite."""
        rank, pattern = self._ranked(number)
        return self._layers[rank].name == "system" and pattern.source.category == WHOLE_SENTENCE

    def _build_term(self, number: int) -> Term:
        rank, pattern = self._ranked(number)
        return (
            "pattern",
            number,
            ("layer", rank, self._layers[rank].name),
            [*pattern.priority],
            source_term(pattern.source, self._hierarchy),
            target_term(pattern, self._pair.target, self._hierarchy),
        )

    def _chart(
        self, sentence: Sentence, numbers: Sequence[int], occurrences: Sequence[Occurrence]
    ) -> Term:
        root, tokens = sentence.frame, sentence.tokens
        ids = {frame: number for number, frame in enumerate(root.walk())}
        spans = token_spans(root, tokens)
        headed = {start: frame for frame, (start, _) in spans.items()}
        symbols = [s for number in numbers for s in self._ranked(number)[1].source.symbols]
        asked = {feature.name for symbol in symbols for feature in symbol.features}
        edges: list[Term] = []
        for start, stop, key, expressed in occurrences:
            for doubt, features in self._readings(tokens[start], headed.get(start), asked):
                way: Term = ("words", [*expressed], doubt)
                edges.append(("edge", start, stop, ("word", key), features, way))
        for start, stop, category, frame, fillers in constituents(root, tokens, spans):
            _, features = next(self._readings(tokens[spans[frame][0]], frame, asked))
            whole: Term = ("constituent", ids[frame], [ids[filler] for filler in fillers], category)
            edges.append(("edge", start, stop, ("category", category), features, whole))
        places: list[Term] = [(":", ids[frame], start) for frame, (start, _) in spans.items()]
        lemmas: list[Term] = [token.lemma for token in tokens]
        words = [i for i, token in enumerate(tokens) if token.pos != "punctuation"] or [0]
        return ("seeds", [*numbers], edges, ("text", places, lemmas, words[0], words[-1] + 1))

    def _readings(
        self, token: Token, frame: Frame | None, asked: set[str]
    ) -> Iterator[tuple[str, list[Term]]]:
        """Yield a token's features as it was tagged, then as each thing that it might be."""
        readings = [token]
        if "pos" in asked:
            readings += [
                token._replace(pos=p) for p in self._morphology.other_parts_of_speech(token)
            ]
        for reading in readings:
            features: dict[str, Sequence[str]] = {
                name: (value,) for name, value in (frame.features if frame else {}).items()
            }
            known = {**features, **self._morphology.features(reading, frame)}
            if frame and reading is token:
                known["pos"] = [*known["pos"], *pos_values(frame.pos)]
            if frame and reading.pos in NOMINALS and "sem" in asked:
                entity = frame.features.get("entity")
                known["sem"] = [frame.word, *concepts_above(frame.word, entity, self._hierarchy)]
            terms: list[Term] = [("=", n, [*values]) for n, values in known.items() if n in asked]
            yield "tagged" if reading is token else "doubtful", terms


def _crosses_markup(words: Occurrence, sentence: Sentence) -> bool:
    """A pattern's words are translated as one, so a span around some of them has no place."""
    start, end = sentence.tokens[words[0]].end, sentence.tokens[words[1] - 1].start
    return any(start <= edge <= end for edge in sentence.edges)
