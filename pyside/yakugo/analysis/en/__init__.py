"""English: spaCy's parse, repaired and read as frames."""

from yakugo.analysis.en.analyser import Analyser

__all__ = ["Analyser"]
