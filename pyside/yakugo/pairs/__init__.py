"""The language pairs, a folder each, which are found here and in plugins."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules
from types import ModuleType
from typing import NamedTuple

from yakugo.errors import InputError
from yakugo.languages import LANGUAGES, language_of
from yakugo.locations import plugins

__path__ += [str(plugin / "pyside" / "yakugo" / "pairs") for plugin in plugins()]

PAIRS = tuple(sorted(each.name.replace("_", "-") for each in iter_modules(__path__) if each.ispkg))
DEFAULT_PAIR = "en-ja"
STYLES = {code: styles for code in LANGUAGES if (styles := language_of(code).styles)}
"""The styles of each target language."""


class LanguagePair(NamedTuple):
    """The language translated from, and the one translated into."""

    source: str
    target: str

    @classmethod
    def named(cls, name: str) -> "LanguagePair":
        """Return the pair with a name such as `en-ja`."""
        if name not in PAIRS:
            raise InputError(f"no language pair {name!r}; choose from {', '.join(PAIRS)}")
        return cls(*name.split("-"))

    def __str__(self) -> str:
        return f"{self.source}-{self.target}"


@cache
def pair_module(pair: LanguagePair, name: str) -> ModuleType:
    """Return a module of a pair's folder."""
    return import_module(f"{__name__}.{pair.source}_{pair.target}.{name}")


def pairs_with(name: str) -> list[str]:
    """Return the pairs that have an optional module."""
    return [pair for pair in PAIRS if find_spec(f"{__name__}.{pair.replace('-', '_')}.{name}")]
