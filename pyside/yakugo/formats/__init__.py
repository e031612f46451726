"""Reading and writing translators' files; docs/files.md is the reference."""

from yakugo.formats.cleaning import clean_text
from yakugo.formats.detection import format_of
from yakugo.formats.documents import Document, Filling, InlineTag, Unit, open_document
from yakugo.formats.glossaries import GlossaryFile, read_glossary, write_glossary
from yakugo.formats.inputs import read_lines, read_text
from yakugo.formats.pairs import PairFile, read_aligned, read_pairs
from yakugo.formats.records import GlossaryEntry, Pair, Skipped, Term
from yakugo.formats.replacing import replace_file
from yakugo.formats.synset_list import read_synset_list
from yakugo.formats.tmx import write_tmx
from yakugo.formats.wordnet_tab import WordnetFile, WordnetRow, read_wordnet_tab

__all__ = [
    "Document",
    "Filling",
    "GlossaryEntry",
    "GlossaryFile",
    "InlineTag",
    "Pair",
    "PairFile",
    "Skipped",
    "Term",
    "Unit",
    "WordnetFile",
    "WordnetRow",
    "clean_text",
    "format_of",
    "open_document",
    "read_aligned",
    "read_glossary",
    "read_lines",
    "read_pairs",
    "read_synset_list",
    "read_text",
    "read_wordnet_tab",
    "replace_file",
    "write_glossary",
    "write_tmx",
]
