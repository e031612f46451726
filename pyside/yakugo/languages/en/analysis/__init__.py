"""English: spaCy's parse, repaired and read as frames."""

from yakugo.languages.en.analysis.analyser import Analyser

__all__ = ["Analyser"]
