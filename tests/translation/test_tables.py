"""One table a phenomenon: a source, then what its translation must have, in order, split by ….

The tables name only what a phenomenon decides, so that a new system dictionary may choose other
words. A third column asks for a style. The sentences are model-written.
"""

import re
from functools import cache
from pathlib import Path

import pytest

from yakugo import Dictionary

CASES = [
    pytest.param(table.parent.name, *[*line.split("\t"), "plain"][:3], id=f"{table.stem}:{number}")
    for table in sorted(Path(__file__).parent.glob("*/*.tsv"))
    for number, line in enumerate(table.read_text(encoding="utf-8").splitlines(), 1)
]


@cache
def system_dictionary(pair):
    return Dictionary(pair=pair)


@pytest.mark.parametrize(("pair", "source", "expected", "style"), CASES)
def test_translation(pair, source, expected, style):
    result = system_dictionary(pair).translate(source, style=style)
    assert re.search(".*".join(map(re.escape, expected.split("…"))), result.text), (
        f"{source} → {result.text}, not {expected}"
    )
    assert not result.unknown_words
