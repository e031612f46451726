"""The Open Multilingual Wordnet's tab format: `02084071-n <tab> jpn:lemma <tab> 犬`."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from yakugo.errors import InputError
from yakugo.formats.cleaning import clean_text
from yakugo.formats.inputs import Input, name_of
from yakugo.formats.languages import language_of_tag, mean_likelihood
from yakugo.formats.pairs import RecordFile
from yakugo.formats.records import Report
from yakugo.languages import NAMES

_ROW = re.compile(r"\s*(\d{1,8})-([nvars])\s*\t\s*(?:([\w-]+):)?(\w+)[^\t]*\t([^\t]*)")
# The Chinese Open Wordnet joins a particle to its word with a plus: 美丽+的.
_JOINT = re.compile(r"\+[的地]$|(?<=[一-鿿])\+(?=[一-鿿])")
_SAMPLE_ROWS = 50


class WordnetRow(NamedTuple):
    """A word of a WordNet 3.0 synset. `pos` is n, v, a or r; satellite adjectives are a."""

    offset: int
    pos: str
    lemma: str


class WordnetFile(RecordFile[WordnetRow]):
    """The rows of a wordnet, in the one `language` that the file is in."""

    def __init__(self, path: Path | str, encoding: str | None) -> None:
        super().__init__(name_of(path), "wordnet row", self._rows)
        # Read at once, because the language may not be known before the first rows.
        self._first_report = report = Report()
        self._tags: list[str] = []
        self._all = list(self._parse(Input(path, encoding, (), report)))
        lemmas = [row.lemma for row in islice(self, _SAMPLE_ROWS)]
        by_script = max(NAMES, key=lambda code: mean_likelihood(lemmas, code))
        self.language = language_of_tag(self._tags[0]) if self._tags else by_script
        if self.language not in NAMES:
            raise InputError(
                f"{self.name} is a wordnet of {self._tags[0][:20]!r}, not of one of"
                f" {', '.join(NAMES.values())}"
            )

    def _rows(self, report: Report) -> Iterator[WordnetRow]:
        report.skipped, report.notes = self._first_report.skipped, self._first_report.notes
        return iter(self._all)

    def _parse(self, source: Input) -> Iterator[WordnetRow]:
        for number, line in enumerate(source.lines(), 1):
            if line.startswith("#") or not line.strip():
                fields = line.split("\t")
                if len(fields) > 2 and not self._tags and re.fullmatch(r"[\w-]{2,8}", fields[1]):
                    self._tags.append(fields[1])
            elif not (match := _ROW.match(line)):
                source.report.skip("not a wordnet row", number)
            elif match[4] != "lemma":
                source.report.skip("a definition or an example", number)
            elif not (lemma := clean_text(_JOINT.sub("", match[5]).replace("_", " "))):
                source.report.skip("no word", number)
            elif match[3] and not self._is_own(match[3]):
                source.report.skip("in another language", number)
            else:
                yield WordnetRow(int(match[1]), match[2].replace("s", "a"), lemma)

    def _is_own(self, tag: str) -> bool:
        self._tags = self._tags or [tag]
        return language_of_tag(tag) == language_of_tag(self._tags[0])


def read_wordnet_tab(path: Path | str, *, encoding: str | None = None) -> WordnetFile:
    """Read a wordnet's words; the result has `language`, and iterates over its rows."""
    return WordnetFile(path, encoding)
