"""The written verbs, adjectives and adverbs. The table has a field, a source and its output."""

from pathlib import Path

from yakugo import Dictionary

TABLE = Path(__file__).with_name("written_predicates.tsv").read_text(encoding="utf-8")
ROWS = [line.split("\t") for line in TABLE.splitlines()]


def test_sentences_of_working_text_and_of_every_day(tmp_path):
    with Dictionary(tmp_path) as dictionary:
        given = [
            [field, source, dictionary.translate(source, style="polite", field=field).text]
            for field, source, _ in ROWS
        ]
    assert given == ROWS
