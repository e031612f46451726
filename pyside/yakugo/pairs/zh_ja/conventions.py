"""The conventions of Chinese to Japanese, and what a pair may teach about separable verbs."""

from collections.abc import Iterator, Sequence
from typing import cast

from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.features import Feature
from yakugo.frames import NOMINALS, Frame, Sentence
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.conventions import FULL_MATCH, NO_MATCH, Pairs, Rendering
from yakugo.languages.ja.as_target import IntoJapanese
from yakugo.languages.zh import WORDS, cognates
from yakugo.languages.zh.analysis import Analyser
from yakugo.languages.zh.analysis.user_lexicon import (
    INFLECTING,
    SPLITS,
    UserLexicon,
    insertion_marker,
)
from yakugo.languages.zh.lexicon.cedict import Cedict
from yakugo.languages.zh.lexicon.separable import separable_verbs
from yakugo.pairs import LanguagePair

_MOST_WORDS_FOR_A_GUESS = 6


class Conventions(IntoJapanese):
    """Chinese words are matched with Japanese ones by their glosses and their characters."""

    omissible = WORDS.omissible_adverbs
    negative_words = WORDS.implicit_negatives
    contrasts = WORDS.concessive_conjunctions | {"pause"}

    def sources(
        self, pair: LanguagePair, lines: Sequence[str], targets: Sequence[list[Sentence]]
    ) -> list[list[Sentence]]:
        """Analyse a line again if its translation shows a split that the table lacks."""
        analysed = analyse_lines(analyser_for(pair.source), pair.source, lines)
        for index, (line, target) in enumerate(zip(lines, targets, strict=True)):
            taught = _attested(_frames(analysed[index]), _frames(target))
            if taught.verbs or taught.insertions:
                [analysed[index]] = analyse_lines(Analyser(taught), pair.source, [line])
                for frame in _frames(analysed[index]):
                    if frame.features.get("insertion") in taught.insertions:
                        frame.features["attested"] = " ".join(
                            taught.insertions[frame.features["insertion"]]
                        )
        return analysed

    def matches(self, sources: Sequence[Node], targets: Sequence[Node]) -> bytes:
        return bytes(cognates.match(t.word, s.word) for s in sources for t in targets)

    def rendering(
        self, source: Node, target: Node, lead: Sequence[Node], line: str
    ) -> Rendering | None:
        """A verb may become a noun, as 毕业后 becomes 卒業後; that does not translate it."""
        is_split = "separable" in source.features and target.pos == "adjective" and not lead
        is_recast = source.pos == "verb" and (target.pos in NOMINALS or is_split)
        return None if is_recast else super().rendering(source, target, lead, line)

    def defaults(self, source: Node, target: Node) -> Pairs:
        is_new = "insertion" in source.features and source.word not in separable_verbs()
        return (SPLITS,) if is_new and source.features.get("separable") == source.word else ()

    def attested_markers(self, source: Node) -> Iterator[tuple[str, Pairs]]:
        if (names := source.features.get("attested")) is not None:
            features = tuple((name, source.features[cast(Feature, name)]) for name in names.split())
            yield insertion_marker(source.features["insertion"]), (SPLITS, *features)


def _frames(sentences: Sequence[Sentence]) -> list[Frame]:
    return [frame for sentence in sentences for frame in sentence.frame.walk()]


def _attested(sources: Sequence[Frame], targets: Sequence[Frame]) -> UserLexicon:
    predicates = [target for target in targets if target.is_predicate]
    insertions = {}
    for source in sources:
        if "doubtful" in source.features and "separable" not in source.features:
            word = source.features["doubtful"]
            for target in predicates:
                if any(cognates.match(text, word) >= FULL_MATCH for text in _phrases(target)):
                    shown = {n: v for n, v in target.features.items() if n in INFLECTING}
                    insertions[source.features["insertion"]] = shown
    verbs = (_new_verb(source, targets, len(sources)) for source in sources)
    return UserLexicon(frozenset(filter(None, verbs)), insertions)


def _phrases(predicate: Frame) -> Iterator[str]:
    yield predicate.word
    for _, filler in predicate.cases:
        yield filler.word + filler.features.get("marker", "") + predicate.word


def _new_verb(verb: Frame, targets: Sequence[Frame], size: int) -> str | None:
    """Return a verb and its object as one word, if the translation has one word for the two."""
    half = verb.filler("object")
    if not half or verb.pos != "verb" or half.pos != "noun" or len(verb.word + half.word) != 2:
        return None
    word = verb.word + half.word
    if word in separable_verbs() or half.start <= verb.start + 1:
        return None
    if any(t.pos == "noun" and cognates.match(t.word, half.word) >= FULL_MATCH for t in targets):
        return None
    predicates = [target.word for target in targets if target.is_predicate]
    if any(cognates.match(predicate, word) >= FULL_MATCH for predicate in predicates):
        return word
    entry = Cedict.open().entry(word)
    is_possible = size <= _MOST_WORDS_FOR_A_GUESS and (entry is None or bool(entry.verbs))
    is_unexplained = all(cognates.match(text, verb.word) == NO_MATCH for text in predicates)
    return word if is_possible and predicates and is_unexplained else None
