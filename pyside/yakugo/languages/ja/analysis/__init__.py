"""Japanese analysis: morphemes, then bunsetsu, then dependencies, then frames."""

from yakugo.languages.ja.analysis.analyser import Analyser

__all__ = ["Analyser"]
