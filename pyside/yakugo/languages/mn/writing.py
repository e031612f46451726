"""How Mongolian punctuates, negates and writes numbers."""

import re

from yakugo.languages.mn import WORDS
from yakugo.segments.conventions import LATIN_TEXT, LATIN_VARIABLE, Conventions

CONVENTIONS = Conventions(
    quotes=("«", "»"),
    negation=re.compile(
        r"(?:[аэоөи]х|д[аэоө]г|[аэоө]{2}|с[аэоө]н|бай)гүй\b|\b(?:биш|бүү|битгий)\b", re.IGNORECASE
    ),
    negative_sense=re.compile(r"гүй|\b(?:биш|бус|бүү|битгий|үл|эс|л|зөвхөн|алга)\b|\?", re.I),
    scales={word: int(value) for word, value in WORDS.by_word("scales").items()},
    kept_apart=re.compile(LATIN_TEXT),
    variable=LATIN_VARIABLE,
)
