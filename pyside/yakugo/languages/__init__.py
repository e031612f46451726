"""The languages, a folder each, which are found here and in plugins: docs/new-language.md."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules
from types import ModuleType

from yakugo.locations import plugins

__path__ += [str(plugin / "pyside" / "yakugo" / "languages") for plugin in plugins()]

LANGUAGES = tuple(sorted(found.name for found in iter_modules(__path__) if found.ispkg))
DEFAULT_STYLE = "plain"


@dataclass(frozen=True)
class Samples:
    """What the site and the REPL offer to try."""

    sentences: tuple[str, ...]
    """The first is for the REPL, and has `verb` in it. The rest are for the site."""
    verb: str
    pronoun: str
    """Fills a pattern's slot in a preview."""


@dataclass(frozen=True, kw_only=True)
class Language:
    """What a language's `__init__.py` declares as `LANGUAGE`. It may override the methods."""

    name: str
    long_code: str
    """Its code in ISO 639-3."""
    aliases: str
    """Its other tags, and the headings of a column in it, in lower case between spaces."""
    letters: re.Pattern[str]
    samples: Samples
    encodings: tuple[str, ...] = ()
    """Those that its files had before UTF-8."""
    lookalikes: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    """By encoding, the letters that stand in for those that it lacks, and what they stand for."""
    commonest: re.Pattern[str] | None = None
    """What running text is sure to show, and other languages of its script do not."""
    slot_stand_in: str = ""
    """Goes before what follows a pattern's slot, if that cannot be analysed without a noun."""
    is_spaced: bool = True
    is_head_final: bool = False
    """Whether every filler, followed by its marker, comes before its head."""
    has_plurals: bool = True
    styles: tuple[str, ...] = (DEFAULT_STYLE,)
    """Those that it can be written in."""
    plain_style: str = DEFAULT_STYLE
    """The default style's other name, if it has one."""
    style_tags: Mapping[str, re.Pattern[str]] = field(default_factory=dict)
    """The locale tags that ask for a style."""

    @property
    def is_latin(self) -> bool:
        """Names and codes in any other language share its letters."""
        return self.could_be("a")

    def could_be(self, text: str) -> bool:
        """Say whether the script of a text allows it to be in the language."""
        return self.letters.search(text) is not None

    def likelihood(self, text: str) -> float:
        """Return 1 if a text looks like the language, 0 if not, and between if it may be."""
        return float(self.could_be(text))

    def verdict(self, line: str) -> str | None:
        """Name what a line is in, where scripts alone would mislead: this language or another."""
        return None

    def lacks_own_signs(self, texts: Iterable[str]) -> bool:
        """Say whether sentences are in another language of the same script."""
        running = " ".join(t for t in texts if t.count(" ") >= 3 and self.could_be(t)).lower()
        if not self.commonest or (words := running.count(" ")) < 150:
            return False
        return len(self.commonest.findall(running)) < words / 100

    def in_style(self, text: str, style: str) -> str:
        """Respell stored text, which no generator writes, as a style does."""
        return text

    def invariant_part(self, predicate: str) -> str:
        """Return what all the forms of a verb or an adjective begin with."""
        return predicate[:-1]


@cache
def language_of(code: str) -> Language:
    language: Language = import_module(f"{__name__}.{code}").LANGUAGE
    return language


@cache
def module_of(code: str, name: str) -> ModuleType | None:
    """Return a module of a language's folder, if it has one of that name."""
    path = f"{__name__}.{code}.{name}"
    return import_module(path) if find_spec(path) else None


NAMES = {code: language_of(code).name for code in LANGUAGES}
