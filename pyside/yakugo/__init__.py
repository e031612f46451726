"""Yakugo learns a readable translation dictionary from sentence pairs, and translates with it."""

from typing import TYPE_CHECKING, Any

from yakugo.errors import DictionaryError, InputError, SetupError, YakugoError

if TYPE_CHECKING:
    from yakugo.api import Choice, Dictionary, Report, Rule, Translation

__all__ = [
    "Choice",
    "Dictionary",
    "DictionaryError",
    "InputError",
    "Report",
    "Rule",
    "SetupError",
    "Translation",
    "YakugoError",
]


def __getattr__(name: str) -> Any:
    """Import the API on first use, so that `yakugo --help` and worker processes start quickly."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from yakugo import api

    return getattr(api, name)
