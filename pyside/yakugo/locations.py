"""Where Yakugo finds the data it ships with, and where it keeps the user's."""

import os
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent


def shipped(folder: str) -> Path:
    """Return `prolog`, `ontology` or `corpora`, from the wheel or else from the checkout."""
    in_wheel = _PACKAGE / "shipped" / folder
    return in_wheel if in_wheel.is_dir() else _PACKAGE.parents[1] / folder


def plugins() -> list[Path]:
    """Return the folders that add languages and pairs, each laid out as the project is."""
    named = os.environ.get("YAKUGO_PLUGINS", "").split(os.pathsep)
    return [Path(folder) for folder in named if folder]


def prolog_folder(*names: str) -> Path:
    """Return a folder under `prolog`, which a plugin may have."""
    own = shipped("prolog").joinpath(*names)
    others = (plugin.joinpath("prolog", *names) for plugin in plugins())
    return next(filter(Path.is_dir, [own, *others]), own)


def cache_folder() -> Path:
    """Return the folder for indexes that can be built again."""
    return Path(os.environ.get("YAKUGO_CACHE") or platformdirs.user_cache_dir("yakugo"))


def default_dictionary() -> Path:
    """Return the dictionary to use when none is named."""
    if named := os.environ.get("YAKUGO_DICT"):
        return Path(named)
    return platformdirs.user_data_path("yakugo") / "dictionary"
