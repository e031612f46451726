"""The lattice of a word: every way to read it as a stem and suffixes, and the cheapest ways.

It is built from the right. A node is a form of the word so far, and the morpheme that ends it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from yakugo.languages.mn.analysis import alternations
from yakugo.languages.mn.analysis.endings import (
    BY_NAME,
    ENDINGS,
    FOLLOWS,
    STEMS,
    Ending,
    spellings_of,
)
from yakugo.languages.mn.analysis.model import Model
from yakugo.languages.mn.analysis.sounds import (
    HARMONY_VOWELS,
    VOWELS,
    final_letter,
    harmony,
    is_well_formed,
)

MOST_PATHS = 4
_LONGEST_WORD, _LONGEST_SUFFIX = 40, 7
_GUESS, _ILL_FORMED, _DISHARMONY, _DERIVATION, _OWN_HIDDEN = 2.0, 3.0, 3.5, 2.5, 0.3
_SURE = 17.0
"""A word that listed stems explain at less than this cost is not guessed at."""


class Step(NamedTuple):
    """A morpheme on a path. `name` is an ending's, a stem's sort, or `derivation`."""

    name: str
    text: str
    form: str
    """The word up to here, as it would be written alone."""
    alternation: str = ""
    cost: float = 0.0


@dataclass(order=True)
class Path:
    cost: float
    steps: tuple[Step, ...]
    is_guessed: bool = False

    @property
    def stem(self) -> Step:
        """The last step before the endings, whose form is the word's lemma."""
        return self.steps[-1 - len(self.endings)]

    @cached_property
    def sort(self) -> str:
        stem = self.stem
        return stem.name if stem.name in STEMS else "verb" if stem.text.endswith("х") else "noun"

    @cached_property
    def endings(self) -> list[str]:
        return [step.name for step in self.steps if step.name in BY_NAME]


def _spelled() -> dict[str, list[tuple[Ending, str]]]:
    vowels: dict[tuple[str, Ending], str] = {}
    for ending in ENDINGS:
        for text, vowel in spellings_of(ending):
            if ending.group == "aspect":  # These make verbs, which end in х: ирчихэх.
                text += "х" if text[-1] in VOWELS else f"{vowel}х"
            vowels[text, ending] = vowels.get((text, ending), "") + vowel
    spelled: dict[str, list[tuple[Ending, str]]] = {}
    for (text, ending), taking in vowels.items():
        spelled.setdefault(text, []).append((ending, taking))
    return spelled


SPELLED = _spelled()
"""The endings by their spellings, each with the vowels of the stems that take it."""
_SHAPES = str.maketrans("аэоөуү", "AAAAUU")
_VERBAL = ("verb", "aspect")
_UNSPELLED = (*STEMS, "participle")


@lru_cache(1 << 16)
def _last_endings(letters: str) -> dict[str, list[tuple[Ending, str, str]]]:
    """Return, by group, the endings that some letters end in, with their spellings and vowels."""
    found: dict[str, list[tuple[Ending, str, str]]] = {}
    for text in (letters[start:] for start in range(len(letters))):
        for ending, vowels in SPELLED.get(text, ()):
            found.setdefault(ending.group, []).append((ending, text, vowels))
    return found


def hosts_of(form: str, text: str, verbal: bool) -> list[alternations.Alternant]:
    """Return what a form may be without a suffix, each with the alternation that it undergoes."""
    rest = form[: len(form) - len(text)]
    if text[:1] == "и" and text[1:2] in "аэоөуү" and len(text) > 1:  # ярь + аад is яриад.
        rest, text = rest + "и", text[1] + text[1:]
        return [
            host
            for host in (alternations.verb_stems if verbal else alternations.noun_stems)(rest, text)
            if len(host[0]) > 1
        ]
    if not rest or (len(rest) < 2 and not verbal) or (VOWELS.isdisjoint(rest) and len(rest) > 1):
        return []
    return list((alternations.verb_stems if verbal else alternations.noun_stems)(rest, text))


def noun_alternation(host: str, name: str, text: str, alternation: str) -> tuple[str, str]:
    """Return the context and the outcome under which a noun's alternation is counted."""
    return (
        f"{name} after a stem in {final_letter(host)}",
        f"{alternation} {text.translate(_SHAPES)}",
    )


def verb_alternation(host: str, text: str, alternation: str) -> tuple[str, str]:
    onset = "vowel" if text[:1] in VOWELS else text[:1] or "nothing"
    return f"{onset} after a verb in {final_letter(host[:-1] or host)}", alternation


class Lattice:
    """Reads words with one model, remembering the nodes that it has met."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.paths = lru_cache(1 << 16)(self._paths)
        self._ending_in = lru_cache(1 << 17)(self._best_ending_in)

    def _paths(self, word: str) -> tuple[Path, ...]:
        """Return the cheapest readings of a word in lower case, each different from the others."""
        if len(word) > _LONGEST_WORD:
            return (Path(0.0, (Step("noun", word, word),), True),)
        found = self._whole(word, guessing=False)
        if not found or found[0].cost > _SURE:
            found = self._whole(word, guessing=True)
        return tuple(found[:MOST_PATHS]) or (Path(_SURE, (Step("noun", word, word),), True),)

    def _whole(self, word: str, guessing: bool) -> list[Path]:
        paths = [*self._ending_in(word, "noun", guessing)]
        for group in {*_last_endings(word[1:][-_LONGEST_SUFFIX:]), "participle"} - {"aspect"}:
            paths += self._ending_in(word, group, guessing)
        paths += self._suffixed(word, BY_NAME["imperative"], "", "аэоө", False)
        ended = (
            Path(path.cost + self._next(path, "end"), path.steps, path.is_guessed) for path in paths
        )
        return sorted(ended)

    def _next(self, path: Path, name: str) -> float:
        last = path.steps[-1].name
        return self.model.cost(f"ending after {last if last in BY_NAME else path.sort}", name)

    def _best_ending_in(self, form: str, group: str, guessing: bool) -> tuple[Path, ...]:
        if group in STEMS:
            return tuple(sorted(self._stems(form, group, guessing))[:1])
        paths: list[Path] = []
        for ending, text, vowels in _last_endings(form[1:][-_LONGEST_SUFFIX:]).get(group, ()):
            paths += self._suffixed(form, ending, text, vowels, guessing)
        if group == "participle" and form.endswith("х"):
            for verb in (p for host in _VERBAL for p in self._ending_in(form, host, guessing)):
                paths.append(
                    _extended(verb, Step("future", "", form, "", self._next(verb, "future")))
                )
        return tuple(sorted(paths)[:3])

    def _suffixed(
        self, form: str, ending: Ending, text: str, vowels: str, guessing: bool
    ) -> Iterator[Path]:
        groups = (
            ("genitive",)
            if ending.name == "reflexive" and text[0] == "х"
            else FOLLOWS[ending.group]
        )
        verbal = groups[0] == "verb"
        for host, alternation in hosts_of(form, text, verbal):
            possible = _last_endings(host[1:][-_LONGEST_SUFFIX:])
            for group in (g for g in groups if g in possible or g in _UNSPELLED):
                for path in self._ending_in(host, group, guessing):
                    cost = self._next(path, ending.name) + self._alternation(
                        path, ending.name, text, alternation, verbal
                    )
                    cost += _DISHARMONY * (HARMONY_VOWELS[harmony(host)] not in vowels)
                    yield _extended(path, Step(ending.name, text, form, alternation, cost))

    def _alternation(
        self, path: Path, name: str, text: str, alternation: str, verbal: bool
    ) -> float:
        host = path.steps[-1].form
        if verbal:
            return self.model.cost(*verb_alternation(host, text, alternation))
        stem = self.model.stems.get((host, "noun"))
        shows_hidden = stem and (stem.hidden == "г" or name in ("gen", "dat", "abl"))
        if (
            stem
            and shows_hidden
            and alternations.HIDDEN_BY_ALTERNATION.get(alternation) == stem.hidden
        ):
            return _OWN_HIDDEN
        return self.model.cost(*noun_alternation(host, name, text, alternation))

    def _stems(self, form: str, sort: str, guessing: bool) -> Iterator[Path]:
        if stem := self.model.stems.get((form, sort)):
            cost = self.model.stem_cost(stem)
            yield Path(cost, (Step(sort, form, form, "", cost),))
        elif guessing and len(form) > 1 + (sort == "verb"):
            cost = _GUESS + self.model.guess_cost(form, sort)
            cost += _ILL_FORMED * (sort == "noun" and not is_well_formed(form))
            yield Path(cost, (Step(sort, form, form, "", cost),), True)
            yield from self.derived(form, sort)

    def derived(self, form: str, sort: str, depth: int = 2) -> Iterator[Path]:
        """Yield the ways in which a stem comes from a listed one by derivational suffixes."""
        for length in range(1, min(_LONGEST_SUFFIX, len(form) - 2) + 1):
            text = form[-length:]
            for host_sort, made in self.model.derivations.get(text, ()):
                own = _DERIVATION + self.model.cost(f"derivation after {host_sort}", text)
                for host, alternation in (
                    hosts_of(form, text, host_sort == "verb") if made == sort else ()
                ):
                    if len(host.removesuffix("х")) >= len(form.removesuffix("х")):
                        continue  # Or two stems could derive each other.
                    step = Step(
                        "derivation", text, form, alternation, own + (alternation != "plain")
                    )
                    if (host, host_sort) in self.model.stems:
                        yield from (_extended(p, step) for p in self._stems(host, host_sort, False))
                    elif depth > 1 and len(host) > 4:
                        yield from (
                            _extended(p, step) for p in self.derived(host, host_sort, depth - 1)
                        )


def _extended(path: Path, step: Step) -> Path:
    return Path(path.cost + step.cost, (*path.steps, step), path.is_guessed)
