"""Turn the JMdict senses that an English word glosses into translations, and weigh them."""

import re
from collections.abc import Iterator
from math import log
from typing import NamedTuple

from yakugo.languages.ja.lexicon.articles import Article, Meaning, Spelling, bare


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
    loanwords_only: bool = False


class Evidence(NamedTuple):
    """What speaks for or against a translation; `WEIGHTS` says by how much."""

    everyday: float
    common: float
    listed: float
    news_frequency: float
    editors_choice: float
    common_loanword: float
    native_word: float
    later_sense: float
    later_gloss: float
    first_of_all: float
    glosses: float
    qualified: float
    specialised: float
    capitalised: float
    length: float
    casual: float
    shunned: float


# Rounded from a logistic fit to how often each translation stands beside its word in Tatoeba's
# pairs. The last weight is set by hand, so that archaic, coarse and honorific words come last.
WEIGHTS = Evidence(
    everyday=1.6,
    common=0.5,
    listed=0.5,
    news_frequency=1.9,
    editors_choice=1.2,
    common_loanword=0.9,
    native_word=0.6,
    later_sense=-1.4,
    later_gloss=-0.65,
    first_of_all=0.65,
    glosses=-0.25,
    qualified=-0.35,
    specialised=-0.2,
    capitalised=-2,
    length=-0.1,
    casual=-0.9,
    shunned=-10,
)
# For names the editors' choice is the better guide: 日本 has it, and ジャパン the other marks.
_NAME_WEIGHTS = WEIGHTS._replace(capitalised=0, editors_choice=2.5)

VERBS = {
    "v5": Use("godan"),
    "v1": Use("ichidan"),
    "vk": Use("kuru"),
    "vs-i": Use("suru"),
    "vz": Use("ichidan", "ずる", "じる", -1),  # 信ずる → 信じる
}
_ADJECTIVES = {"adj-i": Use("i_adjective"), "adj-na": Use("na_adjective")}
SURU_NOUNS = {"vs": Use("suru", add="する", fitness=-0.3)}  # 散歩 → 散歩する
PASTIMES = {"n": Use("suru", "", "する", -2.5, loanwords_only=True)}  # スキー → スキーする
ADJECTIVES_AS_ADVERBS = {
    "adj-i": Use("adverb", "い", "く", -1.5),  # 悲しい → 悲しく
    "adj-na": Use("adverb", add="に", fitness=-1.3),  # 丁寧 → 丁寧に
}
# For each English part of speech, the classes that can translate it. The first that fits counts.
USES = {
    "verb": VERBS | SURU_NOUNS,
    "noun": {"n": Use("noun"), "pn": Use("noun", fitness=-1)},
    "name": {"n": Use("name")},
    "pronoun": {"pn": Use("noun"), "n": Use("noun", fitness=-2), "exp": Use("noun", fitness=-2)},
    "adjective": _ADJECTIVES
    | {
        "adj-no": Use("noun", fitness=-1),
        "adj-pn": Use("adnominal", fitness=-1.5),
        "adj-f": Use("adnominal", fitness=-2),
        "n": Use("noun", fitness=-4),  # forty → 四十
    },
    "adverb": {
        "adv": Use("adverb"),
        "adv-to": Use("adverb", add="と", fitness=-0.5),  # 堂々 → 堂々と
        "conj": Use("adverb", fitness=-0.5),
        "exp": Use("adverb", fitness=-1),
        "n": Use("noun", fitness=-5),  # abroad → 海外
    },
    "interjection": {"int": Use("interjection"), "exp": Use("expression", fitness=-0.5)},
    "conjunction": {"conj": Use("adverb"), "exp": Use("expression", fitness=-1)},
}
ANY_USE = (
    VERBS
    | _ADJECTIVES
    | {"n": Use("noun"), "pn": Use("noun"), "adv": Use("adverb"), "adv-to": Use("adverb")}
    | {"adj-no": Use("noun"), "adj-pn": Use("adnominal"), "adj-f": Use("adnominal")}
    | {"int": Use("interjection"), "conj": Use("adverb"), "exp": Use("expression")}
)

_KATAKANA = re.compile(r"[ァ-ヺー・]+")
_COMMON_MARKS = frozenset({"ichi1", "news1", "spec1", "spec2", "gai1"})
_NEWS_BANDS = 48


class Candidate(NamedTuple):
    """A translation, and what there is to say for it."""

    entry: Entry
    fitness: float
    evidence: Evidence
    spelling: str
    meaning: Meaning

    def score(self, capitalised: bool) -> float:
        """Weigh the evidence, for an English word with or without a capital. Higher is better."""
        weights = _NAME_WEIGHTS if capitalised else WEIGHTS
        return self.fitness + sum(w * x for w, x in zip(weights, self.evidence, strict=True))


def candidates(article: Article, english: str, uses: dict[str, Use]) -> Iterator[Candidate]:
    """Yield a candidate for each sense that has `english` as a gloss and a class in `uses`."""
    for rank, meaning in enumerate(article.meanings):
        use = use_of(meaning, uses)
        places = [at for at, gloss in enumerate(meaning.glosses) if use and bare(gloss) == english]
        if not use or not places:
            continue
        spelling = usual_spelling(article, meaning)
        if not spelling.text.endswith(use.drop) or (use.loanwords_only and article.kanji):
            continue
        transitive, intransitive = "vt" in meaning.classes, "vi" in meaning.classes
        word = spelling.text.removesuffix(use.drop) + use.add
        entry = Entry(word, use.kind, transitive if transitive != intransitive else None)
        evidence = _evidence(article, spelling, rank, places[0])
        yield Candidate(entry, use.fitness, evidence, spelling.text, meaning)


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


def _evidence(article: Article, spelling: Spelling, sense: int, gloss: int) -> Evidence:
    """Gather the evidence on one gloss of one sense, both counted from 0."""
    meaning = article.meanings[sense]
    marks, labels = set(spelling.marks), set(meaning.labels)
    bands = [int(mark[2:]) for mark in marks if mark.startswith("nf")]
    text = meaning.glosses[gloss]
    return Evidence(
        everyday="ichi1" in marks,
        common=is_common(spelling),
        listed=bool(marks - {"irregular"}),
        news_frequency=1 - log(bands[0]) / log(_NEWS_BANDS + 1) if bands else 0,
        editors_choice="spec1" in marks and "ichi1" not in marks,
        common_loanword="gai1" in marks,
        native_word="ぁ" <= spelling.text[-1] <= "ん",
        later_sense=log(1 + sense),
        later_gloss=log(1 + gloss),
        first_of_all=sense == gloss == 0,
        glosses=log(len(meaning.glosses)),
        qualified="(" in text,
        specialised=bool(meaning.fields),
        capitalised=text.removeprefix("the ")[:1].isupper(),  # the Goat, a sign of the zodiac
        length=log(len(spelling.text)),
        casual="casual" in labels,
        shunned=bool(labels & {"rare", "coarse", "honorific"}),
    )


def _in_hiragana(katakana: str) -> str:
    return "".join(chr(ord(kana) - 0x60) if "ァ" <= kana <= "ヶ" else kana for kana in katakana)
