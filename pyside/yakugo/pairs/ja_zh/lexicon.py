"""Chinese for the Japanese words that no dictionary has learned.

After the everyday words, JMdict and CC-CEDICT meet in their English glosses, and the two languages
in their characters.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from functools import cache
from math import log

from yakugo.languages.ja import WORDS
from yakugo.languages.ja.as_source import FromJapanese
from yakugo.languages.ja.lexicon.articles import bare
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.languages.zh.lexicon import everyday
from yakugo.languages.zh.lexicon.cedict import Cedict
from yakugo.languages.zh.lexicon.scripts import chinese_form, chinese_frequency
from yakugo.languages.zh.lexicon.separable import SeparableVerb, separable_verbs
from yakugo.pairs.ja_en.lexicon import GeneralLexicon as EnglishLexicon
from yakugo.rules import Rule, ranked

_OFFERED = 3
_SAME_FORM, _SHARED_CHARACTER, _FREQUENCY, _EVERYDAY = 2.5, 0.5, 0.22, 0.4
_KINDS = {"interjection": "expression", "conjunction": "adverb", "pronoun": "noun"}
_PLAIN_ENDINGS = str.maketrans("いきぎしちびみり", "うくぐすつぶむる")
_SUFFIXES = dict(
    zip("駅家人語製式風市県史屋中後前用行", "站家人语制式风市县史店中后前用行", strict=True)
)
_PREDICATES = ("verb", "adjective")


class GeneralLexicon(FromJapanese):
    """The Chinese words that share most with a Japanese one, the commoner first."""

    def __init__(self) -> None:
        self._jmdict, self._cedict, self._english = JMdict.open(), Cedict.open(), EnglishLexicon()

    def rules(self, word: str, pos: str) -> list[Rule]:
        rules = self._rules(word, pos)
        verb = verb_of(word) if pos == "noun" else None
        return (
            [replace(rule, sets=(*rule.sets, ("verb", verb))) for rule in rules] if verb else rules
        )

    def _rules(self, word: str, pos: str) -> list[Rule]:
        spellings = (
            word,
            f"{word}する",
            word.removesuffix("する"),
            word.lstrip("おご御"),
            *self._spellings(word, pos),
        )
        listed = next(filter(None, map(everyday.by_japanese().get, spellings)), ())
        if fitting := [e for e in listed if e.pos == pos] or [e for e in listed if _serves(e, pos)]:
            return ranked(self._everyday_rule(word, pos, entry) for entry in fitting[:_OFFERED])
        if verb := _separable_by_japanese().get(word):
            cases = (
                ((verb.partner, "和" if verb.partner in WORDS.comitative_quotative else "向"),)
                if verb.partner
                else ()
            )
            return ranked([Rule(word, verb.word, pos, kind=verb.kind, cases=cases)])
        texts = self._translations(word, pos)[:_OFFERED]
        return ranked(
            Rule(word, text, pos, kind=chinese_kind(text, pos), sets=self._measure(text))
            for text in texts
        )

    def _spellings(self, word: str, pos: str) -> list[str]:
        """Return the other ways to write a word in kanji: 思い出す for 思いだす."""
        article = self._jmdict.usual_article(word) if pos != "name" else None
        return [spelling.text for spelling in article.kanji] if article else []

    def _everyday_rule(self, word: str, pos: str, entry: everyday.EverydayWord) -> Rule:
        marker = entry.coverb or ("as_recipient" if entry.takes_recipient else "as_object")
        slots = {"が": ("object",), "に": ("に", "recipient", "へ"), "": ()}.get(entry.particle)
        cases = tuple((slot, marker) for slot in ((entry.particle,) if slots is None else slots))
        sets = (("measure", entry.measure),) if entry.measure else ()
        kind = chinese_kind(entry.chinese, entry.pos)
        return Rule(word, entry.chinese, pos, kind=kind, cases=cases, sets=sets)

    def _measure(self, noun: str) -> tuple[tuple[str, str], ...]:
        entry = self._cedict.entry(noun)
        return (("measure", entry.measure),) if entry and entry.measure else ()

    def _translations(self, word: str, pos: str) -> list[str]:
        stem = word.removesuffix("する") or word
        same = chinese_form(stem)
        is_kanji = all(letter >= "一" for letter in stem)
        if len(word) > 2 and word[:-1] in everyday.by_japanese() and word[-1] in _SUFFIXES:
            return [everyday.by_japanese()[word[:-1]][0].chinese + _SUFFIXES[word[-1]]]
        if word.isascii() or (pos == "name" and is_kanji):
            return [same]
        if pos == "name":  # A name in kana is spelled out, not looked up as a word.
            english = [
                rule.translation
                for rule in self._english.rules(word, pos)[:1]
                if rule.translation.istitle()
            ]
            known = [
                text for name in english for text, _ in self._cedict.words_for(name.lower(), False)
            ]
            return [
                text for text in known if (e := self._cedict.entry(text)) and e.is_name
            ] or english
        if pos == "noun" and not self._cedict.entry(same) and (joined := _of_parts(word)):
            return [joined]
        votes: Counter[str] = Counter()
        for place, (gloss, is_verb) in enumerate(self._glosses(word, pos)):
            for chinese, rank in self._cedict.words_for(gloss, is_verb):
                votes[chinese] += round(100 / (1 + place * 0.4) / (1 + rank * 0.4))

        def score(chinese: str) -> float:
            kinship = _SAME_FORM * (chinese == same) + _SHARED_CHARACTER * bool(
                {*chinese} & {*same}
            )
            is_everyday = chinese in everyday.by_chinese()
            is_bound = len(chinese) == 1 and not is_everyday
            commonness = _FREQUENCY * log(min(chinese_frequency(chinese), 5000) + 1)
            commonness += _EVERYDAY * (is_everyday - 3 * is_bound)
            return min(votes[chinese], 200) / 100 + kinship + commonness

        return sorted(votes, key=lambda text: (-score(text), text)) or [same] * is_kanji

    def _glosses(self, word: str, pos: str) -> list[tuple[str, bool]]:
        english = [
            (r.translation.lower(), r.kind == "verb") for r in self._english.rules(word, pos)
        ]
        meanings = self._jmdict.usual_meanings(word)
        meanings = meanings or self._jmdict.usual_meanings(word.removesuffix("する"))
        more = [(bare(g), g.startswith("to ")) for m in meanings[:2] for g in m.glosses[:5]]
        return list(dict.fromkeys(english + more))

    def compound(self, modifier: str, noun: str, case: str) -> str | None:
        """Chinese mostly builds a compound of the same parts, so few are better taken whole."""
        word = super().compound(modifier, noun, case)
        is_known = word and (
            word in everyday.by_japanese() or self._cedict.entry(chinese_form(word))
        )
        is_loan = word and all("ァ" <= letter <= "ー" for letter in word)
        return word if is_known or is_loan else None

    def written_words(self) -> Collection[str]:
        return everyday.by_japanese().keys()

    def kind_of(self, translation: str) -> str | None:
        verb = separable_verbs().get(translation)
        return verb.kind if verb else None


def chinese_kind(word: str, pos: str) -> str:
    """Return the class under which the Chinese generator knows a word."""
    verb = separable_verbs().get(word)
    return verb.kind if verb and pos == "verb" else _KINDS.get(pos, pos)


def verb_of(noun: str) -> str | None:
    """Return the Chinese verb that says a noun with する: 打扰 for 邪魔."""
    word = noun.removeprefix("お").removeprefix("ご") + "する"
    verbs = (entry.chinese for entry in everyday.by_japanese().get(word, ()) if entry.pos == "verb")
    return next(verbs, None)


def _of_parts(noun: str) -> str | None:
    """Translate フランス料理 by its two everyday words, and 見つけ方 by its verb."""
    listed = everyday.by_japanese()
    for cut in range(2, len(noun) - 1):
        if noun[:cut] in listed and noun[cut:] in listed:
            return listed[noun[:cut]][0].chinese + listed[noun[cut:]][0].chinese
    stem = noun[:-1] if noun.endswith("方") and len(noun) > 2 else ""
    verbs = (stem + "る", stem[:-1] + stem[-1:].translate(_PLAIN_ENDINGS))
    return next((f"{listed[v][0].chinese}的方法" for v in verbs if stem and v in listed), None)


def _serves(entry: everyday.EverydayWord, pos: str) -> bool:
    """好き is an adjective and 喜欢 a verb; 今日 may be taken for an adverb."""
    return pos != "name" and (entry.pos in _PREDICATES or pos != "verb")


@cache
def _separable_by_japanese() -> dict[str, SeparableVerb]:
    verbs = sorted(separable_verbs().values(), key=lambda verb: chinese_frequency(verb.word))
    return {verb.japanese: verb for verb in verbs}
