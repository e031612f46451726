"""Translating a derived or hyphenated word by its parts, as `word_formation.tsv` lists the ways."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.ja.lexicon.candidates import Entry
from yakugo.lexicon.tables import rows_of
from yakugo.pairs.en_ja.names import is_symbol, place_of, spellings_of_name, transliterated
from yakugo.pairs.en_ja.ranking import usual_entries
from yakugo.pairs.en_ja.sounds import consonants_of_english, consonants_of_loan, is_loan
from yakugo.rules import GENERAL_FIELD

FORMATIONS_FILE = Path(__file__).with_name("word_formation.tsv")
_SLOT = re.compile(r"\{(\w+)\}")
_LONGEST_WORD = 40
_SHORTEST_STEM = 4
"""A shorter word inside another is mostly there by chance, as *sin* is in *resin*."""
_USUAL = 3
_NUMBERS = "one two three four five six seven eight nine ten eleven twelve".split()
_BRITISH = (
    (r"(?<=...)([iy])s(?=e[drs]?\b|ing|ation|able)", r"\1z"),  # organised, analyse
    (r"(?<=..)our(?=s?\b|ed|ing|iz|abl|ite|ful|less|hood|al)", "or"),  # colourful
    (r"(?<=[tb])re\b", "er"),  # centre
    (r"(?<=..[ae])ll(?=ed|ing|er|or)", "l"),  # labelled
    (r"(?<=l)ogue\b", "og"),  # catalogue
    (r"(?<=.)[ao]e(?=[dmnst].)", "e"),  # paediatric
)


class Formation(NamedTuple):
    """One way to make a word. `pieces` has the text around the slots, and the slots between."""

    parts_of_speech: list[str]
    pieces: list[str]
    template: str
    kind: str


def american(word: str) -> str:
    """Respell a word as if it were British, which only a dictionary can confirm.

    >>> american("colourised")
    'colorized'
    """
    for british, replacement in _BRITISH:
        word = re.sub(british, replacement, word)
    return word


def hyphenated(word: str) -> Iterator[str]:
    """Yield a noun that is two loanwords run together, with a hyphen between them.

    >>> list(hyphenated("dataflow"))
    ['data-flow']
    """
    for at in range(_SHORTEST_STEM, min(len(word), _LONGEST_WORD) - _SHORTEST_STEM + 1):
        if _translated([word[:at], word[at:]], ["loan", "loan"], GENERAL_FIELD):
            yield f"{word[:at]}-{word[at:]}"


def formed(word: str, pos: str, field: str) -> Entry | None:
    """Return a word's translation, made from those of its parts.

    >>> formed("tax-related", "adjective", "general").word
    '税金関連'
    """
    if len(word) > _LONGEST_WORD or " " in word:
        return None
    # A prefixed verb that WordNet lists has mostly drifted from its parts: revamp, override.
    has_drifted = "-" not in word and pos == "verb" and WordNet.open().has(word, pos)
    for spelling in dict.fromkeys((word, american(word))):
        for formation in _formations():
            if pos not in formation.parts_of_speech or (has_drifted and formation.pieces[0]):
                continue
            slots = formation.pieces[1::2]
            for texts in _cuts(spelling, formation.pieces):
                parts = _translated(texts, slots, field)
                if parts:
                    kind = parts[-1].kind if formation.kind == "=" else formation.kind
                    return Entry(formation.template.format(*(p.word for p in parts)), kind, None)
    return None


@cache
def _formations() -> list[Formation]:
    return [
        Formation(row[0].split(), _SLOT.split(row[1]), row[2], row[3])
        for row in rows_of(FORMATIONS_FILE, 4)
    ]


def _cuts(word: str, pieces: list[str]) -> Iterator[list[str]]:
    """Yield the ways in which a word can fill the slots."""
    before, *between, after = pieces[::2]
    found = re.fullmatch(f"(?:{before})(?P<rest>[^-].*?)(?:{after})", word, re.IGNORECASE)
    if not found:
        return
    rest = found["rest"]
    *others, last = rest.split("-", len(between))
    if len(others) < len(between):
        return
    shortest = 2 if "-" in word else _SHORTEST_STEM
    stems = [last]
    if word[found.end("rest") :].isalpha():  # A suffix leaves *bak*, *itchi* and *stopp*.
        stems += [f"{last}e", re.sub("i$", "y", last), re.sub(r"(.)\1$", r"\1", last)]
    cuts = ([*others, stem] for stem in dict.fromkeys(stems))
    yield from (cut for cut in cuts if min(map(len, cut)) >= shortest)


def _translated(texts: list[str], slots: list[str], field: str) -> list[Entry]:
    parts = []
    for text, slot in zip(texts, slots, strict=True):
        if not (part := next(_SLOTS[slot](text, field), None)):
            return []
        parts.append(part)
    return parts


def _entries(text: str, pos: str, field: str) -> tuple[Entry, ...]:
    text = text.lower()
    lemmas = WordNet.open().base_forms(text, pos) if len(text) > 2 else ()
    is_new_noun = pos == "noun" and len(text) > _SHORTEST_STEM  # WordNet lacks *smartphone*.
    found = (usual_entries(lemma, pos, field) for lemma in (*lemmas, *[text] * is_new_noun))
    return next(filter(None, found), ())[:_USUAL]


def _of_kind(pos: str, *kinds: str, drop: str = "") -> Callable[[str, str], Iterator[Entry]]:
    def fillers(text: str, field: str) -> Iterator[Entry]:
        entries = _entries(text, pos, field)[: _USUAL if pos == "verb" else 2]
        for entry in sorted(entries, key=lambda entry: entry.transitive is False):
            if not kinds or entry.kind in kinds:
                yield entry._replace(word=entry.word.removesuffix(drop))

    return fillers


def _noun(text: str, field: str) -> Iterator[Entry]:
    if is_symbol(text):
        yield from [Entry(text, "noun", None)] * (not text.islower())
        return
    senses = WordNet.open().noun_senses(text)
    if text[0].isupper() and (not senses or senses[0].proper):
        yield from (Entry(name, "noun", None) for name in spellings_of_name(text))
    yield from _entries(text, "noun", field)


def _action(text: str, field: str) -> Iterator[Entry]:
    if WordNet.open().relatives(text, "noun", "verb"):
        yield from _entries(text, "noun", field)


def _done(text: str, field: str) -> Iterator[Entry]:
    if text.endswith(("ed", "en", "wn", "t")) and not WordNet.open().has(text, "verb"):
        yield from _SLOTS["suru"](text, field)


def _doing(text: str, field: str) -> Iterator[Entry]:
    if text.endswith("ing"):
        yield from _SLOTS["verb"](text, field)


def _modifier(text: str, field: str) -> Iterator[Entry]:
    for entry in _entries(text, "adjective", field)[:1]:
        if (link := {"i_adjective": "", "na_adjective": "な"}.get(entry.kind)) is not None:
            yield entry._replace(word=entry.word + link)


def _number(text: str, field: str) -> Iterator[Entry]:
    if text.lower() in _NUMBERS:
        yield Entry(str(_NUMBERS.index(text.lower()) + 1), "noun", None)


def _people(text: str, field: str) -> Iterator[Entry]:
    if place := place_of(text):
        yield Entry(place, "noun", None)


def _loan(text: str, field: str) -> Iterator[Entry]:
    for entry in usual_entries(text, "noun", field) if text.islower() else ():
        if is_loan(entry.word) and consonants_of_loan(entry.word) == consonants_of_english(text):
            yield entry


def _tool(text: str, field: str) -> Iterator[Entry]:
    """In software a *tracker* is a program, and is called by its English name."""
    stem = re.sub("[eo]r$", "", text)
    is_agent = stem != text and any(_entries(verb, "verb", field) for verb in (stem, f"{stem}e"))
    if field == "software" and is_agent and (sound := transliterated(text)):
        yield Entry(sound, "noun", None)


_SLOTS: dict[str, Callable[[str, str], Iterator[Entry]]] = {
    "noun": _noun,
    "action": _action,
    "people": _people,
    "loan": _loan,
    "tool": _tool,
    "number": _number,
    "verb": _of_kind("verb"),
    "suru": _of_kind("verb", "suru", drop="する"),
    "done": _done,
    "doing": _doing,
    "adjective": _of_kind("adjective"),
    "quality": _of_kind("adjective", "na_adjective", "noun"),
    "i_adjective": _of_kind("adjective", "i_adjective", drop="い"),
    "modifier": _modifier,
    "adverb": _of_kind("adverb", "adverb"),
}
