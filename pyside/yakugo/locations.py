"""Where Yakugo finds the data it ships with, and where it keeps the user's."""

import os
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent


def shipped(folder: str) -> Path:
    """Return `prolog`, `ontology` or `corpora`, from the wheel or else from the checkout."""
    in_wheel = _PACKAGE / "shipped" / folder
    return in_wheel if in_wheel.is_dir() else _PACKAGE.parents[1] / folder


def cache_folder() -> Path:
    """Return the folder for indexes that can be built again."""
    return Path(os.environ.get("YAKUGO_CACHE") or platformdirs.user_cache_dir("yakugo"))


def default_dictionary() -> Path:
    """Return the dictionary to use when none is named."""
    if named := os.environ.get("YAKUGO_DICT"):
        return Path(named)
    return platformdirs.user_data_path("yakugo") / "dictionary"
