"""Japanese analysis: morphemes, then bunsetsu, then dependencies, then frames."""

from yakugo.analysis.ja.analyser import Analyser

__all__ = ["Analyser"]
