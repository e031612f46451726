"""Japanese for the Chinese words that no dictionary has learned."""

from collections.abc import Collection, Iterator

from yakugo.languages.ja.lexicon.articles import content_words
from yakugo.languages.ja.lexicon.jmdict import Entry, JMdict
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.lexicon import everyday
from yakugo.languages.zh.lexicon.cedict import Cedict
from yakugo.languages.zh.lexicon.scripts import japanese_form
from yakugo.languages.zh.lexicon.separable import separable_verbs
from yakugo.lexicon.general import Lexicon
from yakugo.rules import Rule, ranked

_OFFERED = 3
_MOST_GLOSSES = 5
_SAME_FORM, _SHARED_CHARACTER, _ANOTHER_GLOSS, _LATER_GLOSS = 3.0, 1.2, 0.8, 0.7
_UNCOMMON = 3.0
_KINDS = {"noun": "noun", "name": "name", "adverb": "adverb", "conjunction": "adverb"}
_KINDS |= {"interjection": "interjection"}
_PARTNER_SLOTS = ("partner", "object", *WORDS.in_order("partner_coverbs"))


class GeneralLexicon(Lexicon):
    """The separable verbs and the everyday words, then JMdict through CC-CEDICT's glosses."""

    def __init__(self) -> None:
        self._jmdict, self._cedict = JMdict.open(), Cedict.open()

    def rules(self, word: str, pos: str) -> list[Rule]:
        verb = separable_verbs().get(word)
        entries = everyday.by_chinese().get(word, ())
        listed = [entry for entry in entries if entry.pos == pos]
        if entries and not listed and not verb:
            return []  # It stands in for itself, as the part of speech that it is listed under.
        if verb and pos in ("verb", "adjective") and (verb.partner or not listed):
            cases = tuple((slot, verb.partner) for slot in _PARTNER_SLOTS if verb.partner)
            return ranked(
                [Rule(word, verb.japanese, pos, kind=self.kind_of(verb.japanese), cases=cases)]
            )
        if listed:
            return ranked(self._everyday_rule(entry) for entry in listed)
        found = self._translations(word, pos)[:_OFFERED]
        return ranked(Rule(word, entry.word, pos, kind=entry.kind) for entry in found)

    def _everyday_rule(self, entry: everyday.EverydayWord) -> Rule:
        japanese = entry.japanese[0]
        sets = (("aspect", "progressive"),) if entry.is_state else ()
        if japanese.endswith(("ている", "でいる")):
            kind: str | None = "ichidan"
        elif japanese == "同じ":
            kind = "na_adjective"
        elif entry.pos == "adjective" and japanese.endswith("の"):
            japanese, kind = japanese[:-1], "noun"
        else:
            is_inflected = entry.pos == "adjective" and japanese.endswith(
                ("ない", "いい", "が低い")
            )
            kind = _KINDS.get(entry.pos) or (
                "i_adjective" if is_inflected else self.kind_of(japanese)
            )
        slot = entry.coverb or ("recipient" if entry.takes_recipient else "object")
        slots = (slot, "object") if entry.coverb else (slot,)
        cases = tuple((slot, entry.particle) for slot in slots if entry.particle)
        return Rule(entry.chinese, japanese, entry.pos, kind=kind, cases=cases, sets=sets)

    def _translations(self, word: str, pos: str) -> list[Entry]:
        same, entry = japanese_form(word), self._cedict.entry(word)
        if max(word, default="") < "㐀":
            return [Entry(word, "name", None)]
        glosses = (entry.verbs if pos == "verb" else entry.others) if entry else ()
        if pos == "name":
            known = [
                e for gloss in glosses[:1] for e in self._jmdict.translations(gloss.title(), pos)
            ]
            is_cognate = not known or any(e.word == same for e in known) or len(word) < 2
            return [Entry(same, "name", None)] if is_cognate else known
        scores: dict[Entry, float] = {}
        for place, gloss in enumerate(glosses[:_MOST_GLOSSES]):
            for found in self._jmdict.candidates(gloss, pos):
                text = found.entry.word
                score = found.score(False) - _LATER_GLOSS * place
                score -= _UNCOMMON * (not found.evidence.common)
                score += _SAME_FORM * (text.removesuffix("する") == same)
                score += _SHARED_CHARACTER * bool({*text} & {*same})
                again = scores.get(found.entry)
                scores[found.entry] = score if again is None else max(score, again) + _ANOTHER_GLOSS
        if not scores and self._jmdict.meanings(same) and (len(word) > 1 or pos == "noun"):
            return [
                Entry(same + "する", "suru", None) if pos == "verb" else Entry(same, "noun", None)
            ]
        for gloss in glosses[:2] if not scores else ():  # Its main word says something, at least.
            main = content_words(gloss)[:1] if pos == "verb" else content_words(gloss)[-1:]
            if near := [
                entry for english in main for entry in self._jmdict.translations(english, pos)
            ]:
                return near
        return sorted(scores, key=lambda found: (-scores[found], found.word))

    def stand_ins(self, word: str, pos: str) -> Iterator[tuple[str, str]]:
        """Yield the word as another part of speech, then the half of it that says most."""
        others = ("noun", "adjective", "verb", "adverb", "name", "conjunction", "interjection")
        yield from ((word, other) for other in others if other != pos)
        if len(word) > 1 and pos == "verb":  # a verb and its result: 吃饱
            yield word[:-1], pos
        if len(word) > 2 and pos == "noun":
            yield from ((word[-2:], pos), (word[:-1], pos))

    def written_words(self) -> Collection[str]:
        return {*everyday.by_chinese(), *separable_verbs()}

    def kind_of(self, translation: str) -> str | None:
        return self._jmdict.kind_of(translation)
