"""Wordnets and lists joined by synsets as rules. They are unranked, so they fill only gaps."""

from collections.abc import Iterable, Iterator
from functools import cache

from yakugo.engine.clauses import clause_text
from yakugo.engine.layers import block_key
from yakugo.errors import InputError
from yakugo.formats import Term, WordnetFile
from yakugo.languages import NAMES
from yakugo.lexicon.general import general_lexicon
from yakugo.lexicon.open_wordnet import WORDNET_LANGUAGE, LinkedWord, linked_words
from yakugo.pairs import PAIRS, LanguagePair
from yakugo.rules import Rule, ranked

_TRANSLATIONS_A_WORD = 4


def wordnet_blocks(
    wordnet: WordnetFile, pair: LanguagePair
) -> tuple[dict[bytes, bytes], list[str]]:
    """Return each source word's clauses, those of its commonest sense first, and any warning."""
    is_pivoted = pair.source == wordnet.language and f"{WORDNET_LANGUAGE}-{pair.target}" in PAIRS
    if {*pair} != {WORDNET_LANGUAGE, wordnet.language} and not is_pivoted:
        raise InputError(
            f"{wordnet.name} is a wordnet of {NAMES[wordnet.language]},"
            f" which gives no {pair} entries"
        )
    rows = list(wordnet)
    linked = sorted(linked_words(rows), key=lambda link: link.rank)
    if not linked:
        raise InputError(f"{wordnet.name} names no synset of WordNet 3.0")
    lost = len({row.lemma for row in rows} - {link.lemma for link in linked})
    warnings = [f"{wordnet.name}: skipped, words of no WordNet 3.0 synset: {lost:,}"] * bool(lost)
    return word_blocks(_terms(linked, pair), pair), warnings


def _terms(linked: Iterable[LinkedWord], pair: LanguagePair) -> Iterator[Term]:
    through_english = cache(
        lambda *word: general_lexicon(LanguagePair(WORDNET_LANGUAGE, pair.target)).rules(*word)
    )
    for link in linked:
        if pair.source == WORDNET_LANGUAGE:
            yield Term(link.english, link.lemma, link.pos)
        elif pair.target == WORDNET_LANGUAGE:
            yield Term(link.lemma, link.english, link.pos)
        else:
            rules = through_english(link.english, link.pos)
            yield from (Term(link.lemma, rule.translation, link.pos) for rule in rules[:1])


def word_blocks(terms: Iterable[Term], pair: LanguagePair) -> dict[bytes, bytes]:
    """Return each word's clauses, but none for a word whose translations were written."""
    found: dict[str, dict[str | None, dict[str, None]]] = {}
    for term in terms:
        word = general_lexicon(pair).headword(term.source, term.pos)
        found.setdefault(word, {}).setdefault(term.pos, {})[term.target] = None
    written = general_lexicon(pair).written_words()
    return {
        block_key(word): "\n".join(
            clause_text(rule)
            for pos, texts in by_pos.items()
            for rule in ranked(Rule(word, text, pos) for text in [*texts][:_TRANSLATIONS_A_WORD])
        ).encode()
        for word, by_pos in found.items()
        if word not in written
    }
