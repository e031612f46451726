"""Reading and writing translators' files; docs/files.md is the reference."""

from yakugo.formats.cleaning import clean_text
from yakugo.formats.inputs import read_lines, read_text
from yakugo.formats.pairs import PairFile, read_aligned, read_pairs
from yakugo.formats.records import GlossaryEntry, Pair, Skipped, Term
from yakugo.formats.replacing import replace_file

__all__ = [
    "GlossaryEntry",
    "Pair",
    "PairFile",
    "Skipped",
    "Term",
    "clean_text",
    "read_aligned",
    "read_lines",
    "read_pairs",
    "read_text",
    "replace_file",
]
