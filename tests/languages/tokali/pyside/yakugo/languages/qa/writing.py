import re

from yakugo.segments.conventions import Conventions

_NOT = re.compile(r"\bνε\b")
CONVENTIONS = Conventions(quotes=("«", "»"), negation=_NOT, negative_sense=_NOT, scales={})
