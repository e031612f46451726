"""Text with its markup, as every reader, the memory and the translator hold it: docs/markup.md."""

from yakugo.segments.model import Code, Role, Segment, Span, Syntax, Text
from yakugo.segments.reading import MarkupLimitError, check_markup, segment_of
from yakugo.segments.scanning import MARKUPS

__all__ = [
    "MARKUPS",
    "Code",
    "MarkupLimitError",
    "Role",
    "Segment",
    "Span",
    "Syntax",
    "Text",
    "check_markup",
    "segment_of",
]
