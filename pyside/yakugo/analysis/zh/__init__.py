"""Chinese, simplified or traditional, into frames."""

from yakugo.analysis.zh.analyser import Analyser

__all__ = ["Analyser"]
