"""Chinese, simplified or traditional, into frames."""

from yakugo.languages.zh.analysis.analyser import Analyser

__all__ = ["Analyser"]
