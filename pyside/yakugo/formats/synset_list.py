"""A word list joined by synsets: `нохой <tab> 02084071-n <tab> 犬|イヌ`."""

import re
from collections.abc import Iterator
from pathlib import Path

from yakugo.formats.cleaning import clean_text
from yakugo.formats.inputs import Input, name_of
from yakugo.formats.languages import likelihood
from yakugo.formats.pairs import RecordFile
from yakugo.formats.records import Report, Term
from yakugo.pairs import LanguagePair

_SYNSET = re.compile(r"\d{8}-([nvars])")
_PARTS_OF_SPEECH = {"n": "noun", "v": "verb", "a": "adjective", "s": "adjective", "r": "adverb"}


def read_synset_list(
    path: Path | str, pair: LanguagePair, *, encoding: str | None = None
) -> RecordFile[Term]:
    """Read each word with each of its translations, those of the leftmost column first."""

    def terms(report: Report) -> Iterator[Term]:
        for number, line in enumerate(Input(path, encoding, pair, report).lines(), 1):
            word, synset, *columns = map(clean_text, [*line.split("\t"), ""])
            if not line.strip() or line.startswith("#"):
                continue
            if not (match := _SYNSET.fullmatch(synset)):
                report.skip("no synset in the second column", number)
                continue
            listed = (text.strip() for column in columns for text in column.split("|"))
            found = [text for text in listed if text and likelihood(text, pair.target)]
            if not found or not likelihood(word, pair.source):
                report.skip("not in the pair's two languages", number)
                continue
            yield from (Term(word, text, _PARTS_OF_SPEECH[match[1]], "", number) for text in found)

    return RecordFile(name_of(path), "word", terms)
