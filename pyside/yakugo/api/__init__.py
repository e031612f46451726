"""The public interface, which the command line is a thin layer over."""

from yakugo.api.dictionary import Dictionary
from yakugo.api.translation import Translation
from yakugo.dictionary.reports import Report
from yakugo.engine.decisions import Choice
from yakugo.rules import Rule

__all__ = ["Choice", "Dictionary", "Report", "Rule", "Translation"]
