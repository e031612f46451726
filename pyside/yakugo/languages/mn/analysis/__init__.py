"""Khalkha Mongolian, in Cyrillic, into morphemes and frames."""

from yakugo.languages.mn.analysis.analyser import Analyser

__all__ = ["Analyser"]
