"""Turn the JMdict senses that an English word glosses into translations, and weigh them."""

import re
from collections.abc import Iterator
from math import log
from typing import NamedTuple

from yakugo.lexicon.articles import Article, Meaning, Spelling, bare


class Entry(NamedTuple):
    """A Japanese word, how it inflects, and for a verb whether it takes an object, if known."""

    word: str
    kind: str
    transitive: bool | None


class Use(NamedTuple):
    """What a word of some JMdict class becomes: its kind, a change of ending, and its fitness."""

    kind: str
    drop: str = ""
    add: str = ""
    fitness: float = 0


class Evidence(NamedTuple):
    """What speaks for or against a translation; `WEIGHTS` says by how much."""

    everyday: float
    common: float
    less_common: float
    news_frequency: float
    later_sense: float
    later_gloss: float
    first_of_all: float
    senses: float
    glosses: float
    qualified: float
    specialised: float
    loanword: float
    one_character: float
    length: float
    shunned: float
    casual: float
    marked: float


WEIGHTS = Evidence(
    everyday=1.5,
    common=1.5,
    less_common=0.5,
    news_frequency=1,
    later_sense=-1.5,
    later_gloss=-1,
    first_of_all=0.5,
    senses=0.5,
    glosses=0,
    qualified=-0.5,
    specialised=-0.5,
    loanword=-0.5,
    one_character=0,
    length=0,
    shunned=-5,
    casual=-1.5,
    marked=-0.7,
)

_VERBS = {
    "v5": Use("godan"),
    "v1": Use("ichidan"),
    "vk": Use("kuru"),
    "vs-i": Use("suru"),
    "vz": Use("ichidan", "ずる", "じる", -1),  # 信ずる → 信じる
}
_ADJECTIVES = {"adj-i": Use("i_adjective"), "adj-na": Use("na_adjective")}
SURU_NOUNS = {"vs": Use("suru", add="する", fitness=-0.5)}  # 散歩 → 散歩する
ADJECTIVES_AS_ADVERBS = {
    "adj-i": Use("adverb", "い", "く", -1),  # 悲しい → 悲しく
    "adj-na": Use("adverb", add="に", fitness=-1),  # 丁寧 → 丁寧に
}
# For each English part of speech, the classes that can translate it. The first that fits counts.
USES = {
    "verb": _VERBS | SURU_NOUNS,
    "noun": {"n": Use("noun"), "pn": Use("noun", fitness=-1)},
    "name": {"n": Use("name")},
    "pronoun": {"pn": Use("noun"), "n": Use("noun", fitness=-2), "exp": Use("noun", fitness=-2)},
    "adjective": _ADJECTIVES
    | {
        "adj-no": Use("noun", fitness=-1),
        "adj-pn": Use("adnominal", fitness=-1.5),
        "adj-f": Use("adnominal", fitness=-2),
    },
    "adverb": {
        "adv": Use("adverb"),
        "adv-to": Use("adverb", add="と", fitness=-0.5),  # 堂々 → 堂々と
        "conj": Use("adverb", fitness=-0.5),
        "exp": Use("adverb", fitness=-1),
    },
    "interjection": {"int": Use("interjection"), "exp": Use("expression", fitness=-0.5)},
    "conjunction": {"conj": Use("adverb"), "exp": Use("expression", fitness=-1)},
}
ANY_USE = (
    _VERBS
    | _ADJECTIVES
    | {"n": Use("noun"), "pn": Use("noun"), "adv": Use("adverb"), "adv-to": Use("adverb")}
    | {"adj-no": Use("noun"), "adj-pn": Use("adnominal"), "adj-f": Use("adnominal")}
    | {"int": Use("interjection"), "conj": Use("adverb"), "exp": Use("expression")}
)

_KATAKANA = re.compile(r"[ァ-ヺー・]+")
_COMMON_MARKS = frozenset({"ichi1", "news1", "spec1", "spec2", "gai1"})
_NEWS_BANDS = 48


class Candidate(NamedTuple):
    """A translation, with the gloss that offers it."""

    entry: Entry
    gloss: str
    fitness: float
    evidence: Evidence

    @property
    def score(self) -> float:
        """Higher is better."""
        return self.fitness + sum(w * x for w, x in zip(WEIGHTS, self.evidence, strict=True))


def candidates(article: Article, english: str, uses: dict[str, Use]) -> Iterator[Candidate]:
    """Yield a candidate for each sense that has `english` as a gloss and a class in `uses`."""
    for rank, meaning in enumerate(article.meanings):
        use = use_of(meaning, uses)
        places = [at for at, gloss in enumerate(meaning.glosses) if use and bare(gloss) == english]
        if not use or not places:
            continue
        spelling = usual_spelling(article, meaning)
        if not spelling.text.endswith(use.drop):
            continue
        transitive, intransitive = "vt" in meaning.classes, "vi" in meaning.classes
        word = spelling.text.removesuffix(use.drop) + use.add
        entry = Entry(word, use.kind, transitive if transitive != intransitive else None)
        evidence = evidence_for(article, spelling, rank, places[0])
        yield Candidate(entry, meaning.glosses[places[0]], use.fitness, evidence)


def use_of(meaning: Meaning, uses: dict[str, Use]) -> Use | None:
    """Return the first of the uses that a sense's classes allow."""
    return next((use for code, use in uses.items() if code in meaning.classes), None)


def usual_spelling(article: Article, meaning: Meaning) -> Spelling:
    """Return how a sense is normally written: in kana if JMdict says so or marks only the kana."""

    def allowed(spellings: list[Spelling]) -> list[Spelling]:
        return [spelling for spelling in spellings if spelling.text in meaning.only] or spellings

    kana = allowed(article.kana)
    kanji = [spelling for spelling in allowed(article.kanji) if "irregular" not in spelling.marks]
    if kanji and "kana" not in meaning.labels and (is_common(kanji[0]) or not is_common(kana[0])):
        return kanji[0]
    if meaning.classes == ["n"]:  # Animals and plants: コウモリ, not こうもり
        katakana = next((s for s in kana if _KATAKANA.fullmatch(s.text)), kana[0])
        if _in_hiragana(katakana.text) == kana[0].text:
            return Spelling(katakana.text, kana[0].marks)
    return kana[0]


def is_common(spelling: Spelling) -> bool:
    """Say whether JMdict counts a spelling among its common words."""
    return not _COMMON_MARKS.isdisjoint(spelling.marks)


def evidence_for(article: Article, spelling: Spelling, sense: int, gloss: int) -> Evidence:
    """Gather the evidence on one gloss of one sense, both counted from 0."""
    meaning = article.meanings[sense]
    marks, labels = set(spelling.marks), set(meaning.labels)
    bands = [int(mark[2:]) for mark in marks if mark.startswith("nf")]
    return Evidence(
        everyday="ichi1" in marks,
        common=is_common(spelling),
        less_common=bool(marks - {"irregular"}),
        news_frequency=1 - log(bands[0]) / log(_NEWS_BANDS + 1) if bands else 0,
        later_sense=log(1 + sense),
        later_gloss=log(1 + gloss),
        first_of_all=sense == gloss == 0,
        senses=log(len(article.meanings)),
        glosses=log(len(meaning.glosses)),
        qualified="(" in meaning.glosses[gloss],
        specialised=bool(meaning.fields),
        loanword=not article.kanji and bool(_KATAKANA.fullmatch(spelling.text)),
        one_character=len(spelling.text) == 1,
        length=log(len(spelling.text)),
        shunned=bool(labels & {"rare", "coarse", "honorific"}),
        casual="casual" in labels,
        marked=bool(labels & {"marked", "abbreviation", "mimetic"}),
    )


def _in_hiragana(katakana: str) -> str:
    return "".join(chr(ord(kana) - 0x60) if "ァ" <= kana <= "ヶ" else kana for kana in katakana)
