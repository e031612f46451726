"""From tokens to words: listed phrases, numbers, and the voices that a derived verb hides."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import chain

from yakugo.features import Feature
from yakugo.frames import Frame
from yakugo.languages.mn import WORDS
from yakugo.languages.mn.analysis import alternations, numerals
from yakugo.languages.mn.analysis.lattice import Path
from yakugo.languages.mn.analysis.sounds import ends_in_long_vowel
from yakugo.languages.mn.analysis.tagging import Reading
from yakugo.languages.mn.analysis.words import Word
from yakugo.languages.mn.lexicon.stems import written_stems

PAUSES = frozenset(",;:–—-")
_LONGEST_PHRASE = 4
_RIVAL_WITHIN = 7.0
_DERIVING = ("лт", "гч", "лга", "лгэ", "ал", "эл", "ол", "өл", "аа", "ээ")
_VOICES: Sequence[tuple[re.Pattern[str], dict[Feature, str]]] = (
    (re.compile("(..+?)гд[аэоө]х"), {"voice": "passive"}),
    (re.compile("(..+?)(?:[уү]{2}л|лг)[аэоө]х"), {"voice": "causative"}),
    (re.compile("(..+?)л[цд][аэоө]х"), {"together": "yes"}),
    (re.compile("(..+?)ч[иэ]?х(?:[аэоө]х)?"), {"aspect": "completive"}),
)
_PLURAL_IN_D = re.compile("(.+ч)и?д")  # сурагчид, уулчид
_ORDINAL = re.compile("(.+?)(?:дугаар|дүгээр)")


@cache
def _phrase_openers() -> frozenset[str]:
    listed = (*written_stems(), *WORDS.function_words)
    return frozenset(stem.split()[0] for stem in listed if " " in stem)


class Vocabulary:
    """The written stems, and those that a dictionary adds, each with its sort."""

    def __init__(self, taught: Mapping[str, str]) -> None:
        self._written, self._taught = written_stems(), taught
        self.classes = lru_cache(1 << 16)(self._classes)
        self._openers = _phrase_openers() | {word.split()[0] for word in taught if " " in word}

    def _classes(self, lemma: str, sort: str) -> tuple[str, ...]:
        """Return the parts of speech of a lemma. Its sort is `verb`, or else `noun`."""
        listed = (p for p in self._written.get(lemma, ()) if (p == "verb") == (sort == "verb"))
        found = tuple(pos for pos in listed if pos != "interjection")
        return found or (sort,) * (self._taught.get(lemma) == sort)

    def words(self, readings: Sequence[Reading]) -> list[Word]:
        """Return the words of a sentence. A comma is noted on the word before it."""
        words: list[Word] = []
        place = 0
        while place < len(readings):
            reading = readings[place]
            if reading.sort == "mark" and reading.surface not in "%$€¥₮&+=/@#":
                if words and reading.surface in PAUSES:
                    words[-1].pause = words[-1].is_closed = True
                place += 1
                continue
            is_opening = not words or words[-1].pause
            candidates = self._candidates(readings[place : place + 8], is_opening)
            if self._is_name(readings, place):
                candidates = iter([(self._name(reading), 1)])
            if words and words[-1].group == "converb" and not is_opening:
                candidates = chain(self._as_last_verb(readings[place : place + 2]), candidates)
            word, length = next(candidates)
            place += length
            word.frame.start, word.frame.end = reading.start, readings[place - 1].end
            word.first, word.last = place - length, place - 1
            words.append(word)
        return words

    def _is_name(self, readings: Sequence[Reading], place: int) -> bool:
        """Mongolian names are ordinary words, told apart by a capital or by a title after them."""
        reading, after = readings[place], readings[place + 1 : place + 2]
        if not reading.surface.istitle():
            return False
        near = [r.surface for r in (*readings[max(1, place - 1) : place], *after)]
        listed = (self.classes(lemma, sort) for lemma, sort, _ in _lemmas(reading.path))
        classes = {*self._written.get(reading.surface.lower(), ()), *chain(*listed)}
        if not classes.isdisjoint(("name", "pronoun")):
            return False
        if reading.surface.lower() in self._openers or (classes and reading.case == "gen"):
            return False  # Offices have capitals too: Засгийн газар.
        if reading.sort == "name" and place:
            is_alone = not any(map(str.istitle, near)) and readings[place - 1].sort != "mark"
            return is_alone and "adverb" not in classes
        return any(
            r.lemma in WORDS.honorific
            or (
                r.lemma in WORDS.title_nouns
                and classes <= {"verb"}
                and reading.path.endings != ["perfective"]
            )
            for r in after
        )

    def _name(self, reading: Reading) -> Word:
        is_whole = reading.path.sort == "verb" or (reading.sort == "word" and reading.case == "nom")
        lemma, endings = (
            (reading.surface, []) if is_whole else (reading.lemma, reading.path.endings)
        )
        name = self._word(lemma[0].upper() + lemma[1:], reading.surface.lower(), ("name",), endings)
        name.sort = name.features["entity"] = "person"
        return name

    def _as_last_verb(self, run: Sequence[Reading]) -> Iterator[tuple[Word, int]]:
        """Өглөө is *morning*, but *gave* where it ends a clause after a converb."""
        for path in run[0].paths if run[-1].sort == "mark" else ():
            if path.endings == ["recent past"] and self.classes(path.stem.form, "verb"):
                yield self._word(path.stem.form, run[0].surface.lower(), ("verb",), path.endings), 1

    def _candidates(self, run: Sequence[Reading], is_opening: bool) -> Iterator[tuple[Word, int]]:
        texts = [reading.surface.lower() for reading in run]
        if run[0].sort in ("mark", "literal"):
            yield Word(Frame(run[0].surface, "literal"), texts[0]), 1
        longest = min(len(run), _LONGEST_PHRASE) if texts[0] in self._openers else 1
        for length in range(longest, 0, -1):
            if length == 1 and (number := _number(run, texts)):
                yield number
            is_alone = is_opening and (length == len(run) or run[length].sort == "mark")
            for word in self._listed(texts[:length], run[length - 1], is_opening, is_alone):
                yield word, length
        yield self._unlisted(run[0]), 1

    def _listed(
        self, texts: list[str], last: Reading, is_opening: bool, is_alone: bool
    ) -> Iterator[Word]:
        text = " ".join(texts)
        whole = self._written.get(text, {})
        is_exclaimed = is_alone or (is_opening and len(whole) == 1 and len(text) < 5)
        if "interjection" in whole and is_exclaimed:
            yield Word(Frame(text, "interjection"), text)
        if text in WORDS.copular_participle:
            yield self._word("байх", text, ("verb",), ["imperfective"])
        if text in WORDS.function_words and not whole:
            yield self._word(text, text, self.classes(text, "noun") or ("adverb",), [])
        is_pronoun = not last.path.cost and len(texts) == 1
        if whole.keys() - {"verb", "interjection"} and not (is_pronoun and last.path.endings):
            is_named = last.sort == "name" and len(texts) == 1 and whole.keys() == {"adjective"}
            if not is_named:
                yield self._word(text, text, self.classes(text, "noun"), [])
        if len(texts) == 1 and last.sort == "name" and last.path.endings and last.path.is_guessed:
            return
        limit = last.path.cost + _RIVAL_WITHIN
        rivals = [path for path in last.paths if path.cost < limit and path is not last.path]
        for path in sorted((last.path, *rivals), key=self._is_unlikely) if rivals else [last.path]:
            for lemma, sort, endings in _lemmas(path):
                phrase = " ".join([*texts[:-1], lemma])
                if classes := self.classes(phrase, sort):
                    yield self._word(phrase, text, classes, endings)

    def _is_unlikely(self, path: Path) -> bool:
        """Say whether a reading is rare in a sentence, however common its morphemes are."""
        if path.sort == "noun":
            is_adjective = self.classes(path.stem.form, "noun") == ("adjective",)
            is_like_verb = path.endings[:1] == ["privative"] and ends_in_long_vowel(path.stem.form)
            return is_like_verb or (is_adjective and bool(path.endings))
        is_ordered = path.endings[-1:] == ["imperative"] and path.steps[-1].form.endswith("х")
        is_imperfective = path.endings == ["imperfective"] and path.stem.form not in WORDS.copula
        return is_ordered or is_imperfective

    def _word(self, lemma: str, text: str, classes: tuple[str, ...], endings: list[str]) -> Word:
        word = Word(Frame(lemma, classes[0]), text, classes)
        entries = self._written.get(lemma, {})
        entry = entries.get("noun") or entries.get("name")
        word.sort = entry.sort if entry else ""
        word.inflect(endings)
        return word

    def _unlisted(self, reading: Reading) -> Word:
        text, path = reading.surface.lower(), reading.path
        if reading.sort == "name":
            return self._name(reading)
        for verb in (p for p in (path, *reading.paths) if p.sort == "verb"):
            for lemma, features in _voices(verb.stem.form):
                if self.classes(lemma, "verb"):
                    word = self._word(lemma, text, ("verb",), verb.endings)
                    word.features.update(features)
                    return word
        if (
            reading.surface.istitle()
            and path.sort == "noun"
            and not reading.lemma.endswith(_DERIVING)
        ):
            return self._name(reading)
        return self._word(reading.lemma, text, (path.sort,), path.endings)


def _lemmas(path: Path) -> Iterator[tuple[str, str, list[str]]]:
    """Yield what a path may be listed under: сонирхолтой, then сонирхол."""
    for place in range(len(path.steps) - 1, 0, -1):
        if path.steps[place].name in ("com", "privative", "plural") and path.sort == "noun":
            yield path.steps[place].form, "noun", [step.name for step in path.steps[place + 1 :]]
    yield path.stem.form, path.sort, path.endings
    if plural := _PLURAL_IN_D.fullmatch(path.stem.form):
        yield from ((plural[1] + end, "noun", ["plural", *path.endings]) for end in ("", "ин"))


def _voices(verb: str, depth: int = 2) -> Iterator[tuple[str, dict[Feature, str]]]:
    for pattern, features in _VOICES if depth else ():
        if match := pattern.fullmatch(verb):
            for host, _ in (
                *alternations.verb_stems(match[1], "на"),
                *alternations.verb_stems(match[1], "уу"),
            ):
                yield host, features
                yield from ((inner, more | features) for inner, more in _voices(host, depth - 1))


def _number(run: Sequence[Reading], texts: Sequence[str]) -> tuple[Word, int] | None:
    first = run[0]
    ordinal = _ORDINAL.fullmatch(texts[0])
    if ordinal and ordinal[1] in (*numerals.VALUES, *WORDS.interrogative_numeral_stem):
        rank = str(numerals.VALUES.get(ordinal[1], ordinal[1]))
        return Word(Frame(rank, "number", {"entity": "ordinal"}), texts[0]), 1
    if first.sort == "number" or (
        first.lemma.lower() in WORDS.interrogative_numerals
        and WORDS.attributive_interrogative_numeral.isdisjoint(texts[1:2])
    ):
        word = Word(Frame(first.lemma if first.sort == "number" else "хэд", "number"), texts[0])
        is_attributive = (
            texts[0].endswith("-н") or texts[0] in WORDS.attributive_interrogative_numeral
        )
        word.inflect([] if is_attributive else first.path.endings)
        if word.case == "com" or "com" in first.path.endings:
            word.features["counter"] = "нас"
        return word, 1
    values: list[int] = []
    endings: list[str] = []
    for reading, text in zip(run, texts, strict=True):
        lemma = text if text in numerals.VALUES else reading.path.stem.form
        is_other = text in WORDS.false_numerals or (lemma in WORDS.dependent_numeral and not values)
        if (
            lemma not in numerals.VALUES
            or endings
            or is_other
            or (reading.path.sort == "verb" and lemma != text)
        ):
            break
        value = numerals.VALUES[lemma]
        if values and value < 100 and values[-1] < 10:  # A list, not one number.
            break
        values.append(value)
        endings = [] if lemma == text else reading.path.endings
    is_listed = texts[0] in written_stems() and texts[0] not in WORDS.attributive_hundred
    if not values or (is_listed and len(values) == 1):
        return None
    word = Word(Frame(str(numerals.combined(values)), "number"), texts[len(values) - 1])
    word.inflect(endings)
    return word, len(values)
