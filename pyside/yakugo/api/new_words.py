"""The list of new words for a user to fill in, like JCMT's NEWWORD file."""

import csv
import io
from collections.abc import Iterable
from pathlib import Path

from yakugo.api.translation import Translation
from yakugo.formats import read_text, replace_file
from yakugo.formats.delimited import as_text
from yakugo.lexicon.general import general_lexicon
from yakugo.pairs import LanguagePair


def add_new_words(path: Path, pair: LanguagePair, translations: Iterable[Translation]) -> int:
    """Add to a glossary the words that were kept or only guessed, and return how many.

    Their translations are left empty. The rows that the file has already are kept.
    """
    delimiter = "," if path.suffix.lower() == ".csv" else "\t"
    old = read_text(path, language=pair.target) if path.exists() else ""
    rows = [*csv.reader(io.StringIO(old), delimiter=delimiter)] or [[*pair, "guess", "example"]]
    listed = {row[0] for row in rows if row}
    written = general_lexicon(pair).written_words()
    count = len(rows)
    for translation in translations:
        for word, guess in translation.guesses.items():
            if as_text(word) not in listed and word not in written and not word.isdigit():
                listed.add(as_text(word))
                rows.append([*map(as_text, (word, "", guess, translation.source))])
    content = io.StringIO()
    csv.writer(content, delimiter=delimiter, lineterminator="\n").writerows(rows)
    with replace_file(path) as stream:
        stream.write(content.getvalue().encode("utf-8-sig" if delimiter == "," else "utf-8"))
    return len(rows) - count
