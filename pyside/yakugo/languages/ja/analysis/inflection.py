"""Reads a predicate's endings letter by letter, whatever morphemes Sudachi cut them into."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple, cast

from yakugo.features import Feature
from yakugo.languages.ja.analysis.endings import ENDINGS, VOICES_AND_ASPECTS
from yakugo.languages.ja.analysis.paradigms import PARADIGMS

Features = tuple[tuple[Feature, str], ...]

_COPULAS = ("だ", "な", "です")
_MOST_LETTERS = 40
_ENDING_LETTERS = re.compile(
    "[ぁ-ゖ{}]{{0,{}}}".format(
        "".join(sorted({c for ending in ENDINGS for c in ending.texts if c > "ゖ"} | set("出来"))),
        _MOST_LETTERS,
    )
)


class Inflection(NamedTuple):
    """One way to read the letters after a root.

    `shape` is `finite` (it may end a sentence or modify a noun), `closed` (it may only end one),
    `marked`, `nominal` (particles follow) or `adverbial`.
    """

    length: int
    shape: str
    features: Features


class _Step(NamedTuple):
    text: str
    paradigm: str | None
    features: Features


def inflections(paradigm: str, text: str, start: int) -> tuple[Inflection, ...]:
    """Return the readings of the text after a root, longest first, then simplest first.

    >>> inflections("む", "読まなかった", 1)[0]
    Inflection(length=5, shape='finite', features=(('tense', 'past'), ('polarity', 'negative')))
    """
    letters = _ENDING_LETTERS.match(text, start)
    return _read(paradigm, letters[0] if letters else "")


@lru_cache(maxsize=50_000)
def _read(paradigm: str, letters: str) -> tuple[Inflection, ...]:
    paths = [(-length, len(steps), steps) for length, steps in _paths(paradigm, letters)]
    paths.sort(key=lambda path: path[:2])
    return tuple(dict.fromkeys(_summarise(-length, steps) for length, _, steps in paths))


def _paths(paradigm: str, letters: str) -> Iterator[tuple[int, tuple[Features, ...]]]:
    """Search breadth first, going on from each place and paradigm by its shortest path alone."""
    queue: list[tuple[int, str, tuple[Features, ...]]] = [(0, paradigm, ())]
    seen = set()
    for position, current, so_far in queue:
        steps = _steps(current)
        for step in steps.get(letters[position : position + 1]) or steps.get("", []):
            if letters.startswith(step.text, position):
                end, features = position + len(step.text), (*so_far, step.features)
                if step.paradigm is None:
                    yield end, features
                elif (end, step.paradigm) not in seen:
                    seen.add((end, step.paradigm))
                    queue.append((end, step.paradigm, features))


@cache
def _steps(paradigm: str) -> dict[str, list[_Step]]:
    """Index by first letter all that can follow a root; empty steps are under every letter."""
    steps = [
        _Step(suffix + text.strip("-"), ending.paradigm, _parse(ending.features))
        for ending in ENDINGS
        for suffix in PARADIGMS[paradigm].get(ending.form, ())
        for text in ending.texts.split()
        # The で of である is no て form.
        if paradigm not in _COPULAS or ending.form != "te" or ending not in VOICES_AND_ASPECTS
    ]
    letters = {step.text[:1] for step in steps}
    return {first: [step for step in steps if step.text[:1] in (first, "")] for first in letters}


def _parse(features: str) -> Features:
    pairs = (feature.partition(":") for feature in features.split())
    return tuple((cast(Feature, name), value) for name, _, value in pairs)


def _summarise(length: int, steps: tuple[Features, ...]) -> Inflection:
    features: dict[Feature, str] = {"tense": "present"}
    for step in steps:
        for name, value in step:
            _add(features, name, value)
    return Inflection(length, features.pop("shape", "marked"), tuple(features.items()))


def _add(features: dict[Feature, str], name: Feature, value: str) -> None:
    if name == "modality":  # 来なかったかもしれない
        if features["tense"] == "past":
            features["inner_tense"], features["tense"] = "past", "present"
        if "polarity" in features:
            features["inner_polarity"] = features.pop("polarity")
        if "modality" in features:
            features["inner_modality"] = features.pop("modality")
    elif name == "voice" and features.get("voice") == "causative":  # 食べさせられる
        value = "causative_passive"
    elif name == "polarity" and name in features:  # 来ないわけではない
        features["inner_polarity"] = "negative"
    elif name == "mood" and features.get("mood") == "invitation":  # 来たらどうですか
        return
    features[name] = value
