"""Khalkha Mongolian, in Cyrillic, into morphemes and frames."""

from yakugo.analysis.mn.analyser import Analyser

__all__ = ["Analyser"]
