"""`check`'s findings as one page, which needs no other file and runs no script."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

from jinja2 import Environment

from yakugo.api.findings import Finding, describe, grounds_of
from yakugo.api.spellings import Inconsistency
from yakugo.languages import NAMES, language_of

_LABELS = {
    "forbidden": "Forbidden term",
    "word": "Wording",
    "code": "Placeholder",
    "span": "Tag",
    "number": "Number",
    "polarity": "Negation",
}


def review_page(
    pairs: int,
    found: Sequence[Finding],
    spellings: Sequence[Inconsistency],
    warnings: Sequence[str],
    languages: tuple[str, str],
) -> str:
    rows = []
    by_pair = groupby(found, lambda f: (f.file, f.line, f.source, f.target))
    for (file, line, source, target), grouped in by_pair:
        findings = list(grouped)
        sought = (finding.word for finding in findings)
        stems = (_stem(finding, languages[1]) for finding in findings)
        sides = _marked(source, sought, languages[0]), _marked(target, stems, languages[1])
        rows.append((file, line, *sides, findings))
    kinds = [finding.kind for finding in found]
    template = Path(__file__).with_suffix(".html").read_text(encoding="utf-8")
    page = Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True).from_string(template)
    text = page.render(
        pairs=pairs,
        spellings=spellings,
        warnings=warnings,
        listed=len(rows),
        files=[(file, list(some)) for file, some in groupby(rows, lambda row: row[0])],
        counts={label: kinds.count(kind) for kind, label in _LABELS.items() if kind in kinds},
        languages=languages,
        labels=_LABELS,
        names=NAMES,
        describe=describe,
        grounds=grounds_of,
    )
    return text.encode(errors="replace").decode()  # A file's name may not be valid text.


def _stem(finding: Finding, language: str) -> str:
    found = finding.found or ""
    if found and found not in finding.target and finding.kind in ("word", "forbidden"):
        return language_of(language).invariant_part(found)
    return found


def _marked(text: str, words: Iterable[str], language: str) -> list[tuple[str, bool]]:
    """Return the stretches of a text, each with whether it is one of some words."""
    rest = "[^\\W\\d_]*" * language_of(language).is_spaced
    forms = [
        rf"\b{re.escape(word)}{rest}" if rest and word.isalpha() else re.escape(word)
        for word in sorted({*words} - {""}, key=len, reverse=True)
    ]
    parts = re.split(f"({'|'.join(forms)})", text, flags=re.IGNORECASE) if forms else [text]
    return [(part, place % 2 == 1) for place, part in enumerate(parts)]
