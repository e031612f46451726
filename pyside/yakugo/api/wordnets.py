"""A wordnet of one of a pair's languages as rules, through the synsets that English shares."""

from yakugo.engine.clauses import clause_text
from yakugo.engine.layers import block_key
from yakugo.errors import InputError
from yakugo.formats import WordnetFile
from yakugo.formats.languages import NAMES
from yakugo.lexicon.open_wordnet import linked_words
from yakugo.pairs import LanguagePair
from yakugo.rules import Rule

_TRANSLATIONS_A_WORD = 4
_RANK_STEP = 0.2


def wordnet_blocks(
    wordnet: WordnetFile, pair: LanguagePair
) -> tuple[dict[bytes, bytes], list[str]]:
    """Return each source word's clauses, those of its commonest sense first, and any warning."""
    if {*pair} != {"en", wordnet.language}:
        raise InputError(
            f"{wordnet.name} is a wordnet of {NAMES[wordnet.language]},"
            f" which gives no {pair} entries"
        )
    rows = list(wordnet)
    linked = sorted(linked_words(rows), key=lambda link: link.rank)
    found: dict[str, dict[str, list[str]]] = {}
    for link in linked:
        word, translation = (link.english, link.lemma)[:: 1 if pair.source == "en" else -1]
        found.setdefault(word, {}).setdefault(link.pos, []).append(translation)
    blocks = {
        block_key(word): "\n".join(
            clause_text(Rule(word, translation, pos, weight=round(-rank * _RANK_STEP, 1) + 0))
            for pos, translations in by_pos.items()
            for rank, translation in enumerate(
                [*dict.fromkeys(translations)][:_TRANSLATIONS_A_WORD]
            )
        ).encode()
        for word, by_pos in found.items()
    }
    if not blocks:
        raise InputError(f"{wordnet.name} names no synset of WordNet 3.0")
    lost = len({row.lemma for row in rows} - {link.lemma for link in linked})
    return blocks, [f"{wordnet.name}: skipped, words of no WordNet 3.0 synset: {lost:,}"] * bool(
        lost
    )
