"""The cheapest path through a sentence: each word's lattice, joined by the costs between words."""

from collections.abc import Sequence
from typing import NamedTuple

from yakugo.languages.mn.analysis.endings import BY_NAME, CASES, STEMS
from yakugo.languages.mn.analysis.lattice import SPELLED, Lattice, Path, Step
from yakugo.languages.mn.analysis.morphemes import morphemes_of
from yakugo.languages.mn.analysis.pronouns import PRONOUN_FORMS
from yakugo.languages.mn.analysis.spelling import token_spans

_BETWEEN_WORDS = 0.6
_NAME = 19.0
_STOPS = (".", "?", "!", "...")


class Reading(NamedTuple):
    """A token, its cheapest paths, and the one that its neighbours favour."""

    surface: str
    start: int
    end: int
    sort: str
    """`word`, `name`, `number`, `mark` or `literal`."""
    path: Path
    paths: Sequence[Path]

    @property
    def lemma(self) -> str:
        lemma = self.path.stem.form
        if self.sort == "word":
            return lemma
        return (
            self.surface[: len(lemma)] if self.surface.lower().startswith(lemma) else lemma.title()
        )

    @property
    def case(self) -> str | None:
        if case := next((name for name in reversed(self.path.endings) if name in CASES), None):
            return case
        return "nom" if self.path.sort == "noun" and self.sort not in ("mark", "literal") else None


def readings_of(lattice: Lattice, line: str) -> list[Reading]:
    """Return the tokens of a line that is in its own letters."""
    readings: list[Reading] = []
    for sort, start, end in token_spans(line):
        is_first = not readings or readings[-1].surface in (*_STOPS, '"', "“", "«", ":")
        sort, paths = _candidates(lattice, line[start:end], sort, is_first or line.isupper())
        readings.append(Reading(line[start:end], start, end, sort, paths[0], paths))
    return _chosen(lattice, readings)


def _plain(text: str) -> Path:
    return Path(0.0, (Step("noun", text, text),))


def _candidates(
    lattice: Lattice, surface: str, sort: str, is_first: bool
) -> tuple[str, Sequence[Path]]:
    word = surface.lower()
    if sort != "word":
        return sort, [_plain(word)]
    if word in PRONOUN_FORMS:
        lemma, *endings = PRONOUN_FORMS[word]
        steps = (Step(name, "", word) for name in endings)
        return sort, [Path(0.0, (Step("noun", lemma, lemma), *steps))]
    base, hyphen, tail = word.replace("‐", "-").replace("–", "-").rpartition("-")
    if hyphen and (steps_after := _endings_after_hyphen(tail, word)):  # АНУ-ын, 27-нд
        return "number" if base[0].isdigit() else "name", [
            Path(0.0, (*_plain(base).steps, *steps_after))
        ]
    if word[0].isdigit():
        return "number", [_plain(word)]
    is_abbreviation = surface.isupper() and not (is_first and lattice.paths(word)[0].cost < _NAME)
    if (min(word) < "Ѐ" and not hyphen) or is_abbreviation:
        return "name", [_plain(word)]
    paths = lattice.paths(word)
    is_doubtful = paths[0].is_guessed or paths[0].cost > _NAME
    if surface[0].isupper() and (is_doubtful or not is_first):
        nouns = [path for path in paths if path.sort == "noun" and not _clips_name(path)]
        return "name", nouns or [_plain(word)]
    return sort, paths


def _clips_name(path: Path) -> bool:
    """Many names end in н, which is a genitive only after й."""
    ending, stem = path.steps[-1].text if path.endings else "", path.stem.form
    return (ending == "н" and not stem.endswith("й")) or (
        len(ending) == 1 and len(stem) < 4 and path.is_guessed
    )


def _endings_after_hyphen(tail: str, word: str) -> tuple[Step, ...]:
    if tail == "р":
        return (Step("ordinal", tail, word),)
    for link in ("", "н", "г", "а", "э", "о", "ө", "и"):
        for cut in range(len(tail), len(link), -1) if tail.startswith(link) else ():
            first, second = tail[len(link) : cut], tail[cut:].lstrip("хг")
            names = [
                e.name
                for e, _ in SPELLED.get(first, ())
                if e.name in (*CASES, "reflexive", "plural")
            ]
            if names and (not second or second in ("аа", "ээ", "оо", "өө")):
                own = (Step("reflexive", second, word),) if second else ()
                return Step(names[0], tail[:cut] if link in "нг" else first, word), *own
    return ()


def tag_of(reading: Reading, path: Path, side: int) -> str:
    """Return what a neighbour sees of a word: its start (side 0) or its end (side -1)."""
    if reading.sort == "mark":
        return "stop" if reading.surface in _STOPS else "mark"
    name = path.steps[-1].name if side else path.sort
    return name if name in BY_NAME or name in STEMS else path.sort


def _chosen(lattice: Lattice, readings: list[Reading]) -> list[Reading]:
    best = [(0.0, "stop")]
    trail: list[list[int]] = []
    for reading in readings:
        column, origins = [], []
        for path in reading.paths:
            opening = tag_of(reading, path, 0)
            cost, origin = min(
                (so_far + _BETWEEN_WORDS * lattice.model.cost(f"word after {tag}", opening), index)
                for index, (so_far, tag) in enumerate(best)
            )
            column.append((cost + path.cost, tag_of(reading, path, -1)))
            origins.append(origin)
        best = column
        trail.append(origins)
    index = min(range(len(best)), key=lambda place: best[place][0])
    for place in range(len(readings) - 1, -1, -1):
        if index:
            readings[place] = readings[place]._replace(path=readings[place].paths[index])
        index = trail[place][index]
    return readings


def morphemes_in(lattice: Lattice, reading: Reading) -> list[str]:
    """Return a token's morphemes, the first with the capitals that the token has."""
    word = reading.surface.lower()
    if word in lattice.model.exceptions:
        first, *others = lattice.model.exceptions[word]
    elif word in PRONOUN_FORMS or (
        len(reading.path.steps) == 1 and reading.sort != "word" and reading.path.is_guessed
    ):
        first, others = word, []
    else:
        first, *others = morphemes_of(lattice, reading.path)
    capitals = (letter.isupper() for letter in reading.surface.ljust(len(first)))
    return [
        "".join(x.upper() if is_upper else x for x, is_upper in zip(first, capitals, strict=False)),
        *others,
    ]
