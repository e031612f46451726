"""The page templates. Whatever they print is escaped."""

import json

from jinja2 import Environment, PackageLoader

from yakugo.api.entries import in_words
from yakugo.api.explanation import layer_label, shown
from yakugo.languages import NAMES, language_of
from yakugo.pairs import PAIRS
from yakugo.patterns.short_form import sides_of
from yakugo.web import limits

TEMPLATES = Environment(
    loader=PackageLoader("yakugo.web"), autoescape=True, trim_blocks=True, lstrip_blocks=True
)
TEMPLATES.globals.update(
    limits=limits, NAMES=NAMES, PAIRS=PAIRS, language_of=language_of, layer_label=layer_label
)
TEMPLATES.filters.update(
    in_words=in_words,
    shown=shown,
    sides=sides_of,
    sentence=lambda text: text[:1].upper() + text[1:] + "." * text[-1:].isalnum(),
    json=lambda value: json.dumps(value, ensure_ascii=False),
    thousands=lambda number: f"{number:,}",
)
