"""The pronouns, whose stems change too much for the rules of alternation."""

from collections.abc import Iterator
from itertools import cycle

from yakugo.languages.mn import WORDS

_CASES = ("gen", "acc", "dat", "abl", "ins", "com")


def _forms() -> Iterator[tuple[str, tuple[str, ...]]]:
    for lemma, forms in WORDS.groups("declensions").items():
        yield from ((form, (lemma, case)) for form, case in zip(forms, cycle(_CASES)))
    for form, analysis in WORDS.by_word("other_pronoun_forms").items():
        yield form, tuple(analysis.split())


PRONOUN_FORMS = {
    form: parts for form, parts in _forms() if form not in WORDS.lexicalised_pronoun_forms
}
"""Each form's lemma and endings."""
