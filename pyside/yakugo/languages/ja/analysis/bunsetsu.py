"""Bunsetsu: each a content word with the endings and particles that follow it."""

from __future__ import annotations

from dataclasses import dataclass, field

from yakugo.features import Case
from yakugo.frames import Frame
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.inflection import Inflection, inflections
from yakugo.languages.ja.analysis.meanings import is_animate
from yakugo.languages.ja.analysis.morphemes import Morpheme
from yakugo.languages.ja.analysis.particles import Particles, particle_runs
from yakugo.languages.ja.analysis.reading import Reading
from yakugo.languages.ja.analysis.sentences import CLOSING_QUOTES, OPENING_QUOTES, STOPS
from yakugo.languages.ja.analysis.words import Word, read_word

NOMINALS = frozenset({"noun", "name", "pronoun", "number", "literal"})
_MOST_COMPOUNDED = 8
_CONTENT_TAGS = ("noun", "name", "adjective", "adjectival_noun")


@dataclass(slots=True, eq=False)
class Bunsetsu:
    """A phrase and its place in the tree. `shape` is an Inflection's, or `word` if it has none."""

    frame: Frame
    shape: str = "word"
    usage: str = ""
    pause: bool = False
    ends_sentence: bool = False
    asks: bool = False
    quote_depth: int = 0
    head: Bunsetsu | None = None
    link: str = ""
    depth: int = 0
    dependents: list[Bunsetsu] = field(default_factory=list)

    @property
    def marker(self) -> str:
        return self.frame.features.get("marker", "")

    @property
    def is_nominal(self) -> bool:
        return self.frame.pos in NOMINALS

    @property
    def is_clause(self) -> bool:
        return "tense" in self.frame.features


def read_bunsetsu(text: str, morphemes: list[Morpheme]) -> list[Bunsetsu]:
    """Cut a sentence into bunsetsu."""
    if not morphemes:
        return []
    reading = Reading(text, morphemes)
    phrases: list[Bunsetsu] = []
    index = depth = 0
    while index < reading.count:
        morpheme = morphemes[index]
        if morpheme.tag.pos == "punctuation":
            depth += (morpheme.surface in OPENING_QUOTES) - (
                depth and morpheme.surface in CLOSING_QUOTES
            )
            if phrases:
                _punctuate(phrases[-1], morpheme.surface)
            index += 1
        elif word := read_word(reading, index):
            phrase, index = _read_phrase(reading, _compounded(reading, word))
            phrase.quote_depth = depth
            phrases.append(phrase)
        elif phrases:
            index = _read_stray(reading, index, phrases[-1])
        else:
            index += 1
    return phrases


def _punctuate(phrase: Bunsetsu, mark: str) -> None:
    if mark in STOPS or mark in CLOSING_QUOTES:
        phrase.ends_sentence = True
        phrase.asks |= mark == "?"
        if mark in CLOSING_QUOTES and phrase.quote_depth:
            phrase.frame.features["quote"] = "whole"
    elif mark not in OPENING_QUOTES:
        phrase.pause = True


def _compounded(reading: Reading, word: Word) -> Word:
    """Hang a run of nouns under its last: 国際 + 電話."""
    firsts: list[tuple[Case, Frame]] = []
    if word.frame.word in WORDS.approximator and reading.morphemes[word.after].tag.pos == "number":
        word.frame.pos = word.frame.features["kind"] = "adverb"
    while len(firsts) < _MOST_COMPOUNDED and word.frame.pos in NOMINALS:
        if reading.morphemes[word.after].tag.pos not in (
            "noun",
            "name",
            "number",
            "prefix",
            "literal",
        ):
            break
        following = read_word(reading, word.after)
        case = following and _compound_case(word, following)
        if not following or not case:
            break
        if case == "quantity":  # 切手三枚を
            word.frame.cases.append((case, following.frame))
            word.after, word.root_end = following.after, following.root_end
            break
        firsts.append((case, word.frame))
        word = following
    word.frame.cases[:0] = firsts
    return word


def _compound_case(first: Word, second: Word) -> Case | None:
    left, right = first.frame, second.frame
    if right.pos not in NOMINALS:
        return None
    if right.pos == "number":
        if left.pos == "number" or left.word in WORDS.halves_of_day:  # 五月三日
            is_date = left.features.get("entity") != "number"
            return "compound" if is_date else None
        is_free = left.word in WORDS.times or first.usage == "副詞可能"
        return None if is_free else "quantity"
    if right.word in WORDS.postposed_emphatics:
        return "compound"
    is_free = (
        first.usage == "副詞可能"
        or left.word in WORDS.times
        or left.word.endswith(WORDS.in_order("weekday_suffix"))
    )
    if is_free or left.pos == "pronoun" or "counter" in left.features or "suffix" in left.features:
        return None
    return None if right.word in WORDS.times or right.pos == "pronoun" else "compound"


def _read_phrase(reading: Reading, word: Word) -> tuple[Bunsetsu, int]:
    phrase = Bunsetsu(word.frame, usage=word.usage)
    if word.frame.pos in ("determiner", "conjunction", "interjection"):
        return phrase, word.after
    if word.paradigm == "な" and reading.morphemes[word.after].tag.pos in _CONTENT_TAGS:
        return phrase, word.after  # 基本的人権, 比較的安い
    if word.paradigm in ("だ", "な"):
        particles, after = _particles(reading, word.after)
        inflection, inflected = _inflection(reading, word)
        if not inflection or not _is_predicate(reading, word, inflection, inflected, after):
            defines = reading.text.startswith(WORDS.in_order("defining_topic"), word.root_end)
            if defines and _is_person(word.frame):
                particles = Particles("と", "", "は")  # 彼とは会った defines no word.
            _mark(word.frame, particles)
            return phrase, after
    else:
        inflection, inflected = _inflection(reading, word)
        if not inflection:
            word.frame.features["tense"] = "present"
            phrase.shape = "finite"
            return phrase, word.after
    return phrase, _inflect(reading, phrase, inflection, inflected)


def _is_person(frame: Frame) -> bool:
    return frame.pos in ("pronoun", "name") and is_animate(frame)


def _inflection(reading: Reading, word: Word) -> tuple[Inflection | None, int]:
    for inflection in inflections(word.paradigm, reading.text, word.root_end):
        after = reading.index_after.get(word.root_end + inflection.length, 0)
        if after >= word.after and _fits(reading, inflection, after):
            return inflection, after
    return None, word.after


def _fits(reading: Reading, inflection: Inflection, after: int) -> bool:
    if inflection.shape == "closed":
        return reading.is_break(after)
    following = reading.morphemes[after]
    if (
        inflection.shape == "adverbial"
        and ("modality", "permission") in dict(inflection.features).items()
    ):
        return following.normal in WORDS.standard_inchoative  # 学校でよく使う
    if inflection.shape == "nominal":
        particles, _ = _particles(reading, after)
        if following.surface in WORDS.locative_instrumental and following.tag.pos == "auxiliary":
            return False
        return particles.marker not in WORDS.genitive and (
            any(particles) or following.surface == "、"
        )
    last = reading.morphemes[after - 1]
    if last.tag.pos in ("noun", "adverb", "suffix") and inflection.shape == "marked":
        # 着いた時間, 来る前の日: the noun is a word here and no marker.
        return (
            following.tag.pos not in ("auxiliary", "suffix")
            and following.surface not in WORDS.noun_selecting_particles
        )
    return True


def _is_predicate(
    reading: Reading, word: Word, inflection: Inflection, inflected: int, marked: int
) -> bool:
    """Choose between the copula and particles after a noun or a な adjective."""
    if word.paradigm == "な":
        return inflected >= marked
    if inflected > marked:
        return True
    if inflected < marked or inflected == word.after:
        return False
    first = reading.morphemes[word.after]
    if first.surface in WORDS.locative_instrumental:  # 兄は医者で、弟は…
        return first.tag.pos == "auxiliary" and reading.is_break(inflected)
    return inflection.shape == "closed"


def _inflect(reading: Reading, phrase: Bunsetsu, inflection: Inflection, after: int) -> int:
    features = phrase.frame.features
    features.update(inflection.features)
    phrase.shape = inflection.shape
    if inflection.shape in ("finite", "closed"):
        return after
    particles, marked = _particles(reading, after)
    if inflection.shape == "nominal":
        _mark(phrase.frame, particles._replace(marker=phrase.marker + particles.marker))
        return marked
    if phrase.marker in WORDS.interrogative_complementisers or not particles.marker:
        _mark(phrase.frame, particles._replace(marker=""))
        return marked
    return after


def _particles(reading: Reading, index: int) -> tuple[Particles, int]:
    for end, particles in particle_runs(reading.text, reading.morphemes[index].start):
        after = reading.index_after.get(end)
        if after and not _continues(reading, after, particles):
            return particles, after
    return Particles(), index


def _continues(reading: Reading, after: int, particles: Particles) -> bool:
    """Tell whether a postposition's last word is a word of its own: 前にして + いる, の間 + が."""
    last, following = reading.morphemes[after - 1 : after + 1]
    if last.surface in WORDS.conjunctive_particle:
        return (
            following.tag.group == "非自立可能"
            and following.normal in WORDS.standard_conjunctive_auxiliaries
        )
    if last.tag.pos in ("noun", "verb", "suffix"):
        return following.tag.pos in ("particle", "auxiliary", "suffix") and bool(particles.marker)
    return False


def _mark(frame: Frame, particles: Particles) -> None:
    marker, focus, topic = particles
    if marker:
        frame.features["marker"] = marker
    if focus:
        frame.features["focus"] = focus
    if topic:
        frame.features["topic"] = topic


def _read_stray(reading: Reading, index: int, phrase: Bunsetsu) -> int:
    """Give the phrase before them the particles or copula that follow a bracket: 「雪国」を."""
    particles, after = _particles(reading, index)
    if not phrase.is_clause and not phrase.marker:
        word = Word(phrase.frame, index, "だ", reading.morphemes[index].start)
        inflection, inflected = _inflection(reading, word)
        if inflection and _is_predicate(reading, word, inflection, inflected, after):
            phrase.ends_sentence = phrase.pause = False
            return _inflect(reading, phrase, inflection, inflected)
    if after == index:
        return index + 1
    if reading.morphemes[index].surface in WORDS.colloquial_quotative and phrase.is_clause:
        particles = Particles("と")
    if not phrase.marker or phrase.ends_sentence:
        _mark(phrase.frame, particles)
        phrase.ends_sentence = phrase.pause = False
        if phrase.is_clause:
            phrase.shape = "marked"
    return after
