"""The language pairs that Yakugo translates, and the styles that it writes in."""

from typing import NamedTuple

from yakugo.errors import InputError

PAIRS = ("en-ja", "ja-en", "ja-zh", "mn-ja", "zh-ja")
LANGUAGES = ("en", "ja", "mn", "zh")
UNSPACED_LANGUAGES = ("ja", "zh")
STYLES = {"en": ("plain",), "ja": ("plain", "polite"), "zh": ("plain", "simplified", "traditional")}
"""The styles of each target language."""
DEFAULT_STYLE = "plain"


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
