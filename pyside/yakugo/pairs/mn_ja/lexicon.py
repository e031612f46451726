"""Japanese for the Mongolian words that no dictionary has learned."""

import re
from collections.abc import Collection, Iterator

from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.languages.mn.analysis.alternations import dictionary_form
from yakugo.languages.mn.lexicon.names import katakana
from yakugo.languages.mn.lexicon.stems import WrittenStem, written_stems
from yakugo.lexicon.general import Lexicon
from yakugo.rules import Rule, ranked

_KINDS = {"noun": "noun", "pronoun": "noun", "name": "name", "determiner": "adnominal"}
_KINDS |= {"adverb": "adverb", "conjunction": "adverb", "interjection": "interjection"}
_STATES = ("ている", "でいる")
_NAME = re.compile("[А-ЯӨҮЁ][а-яөүё]+(?:-[А-ЯӨҮЁа-яөүё]+)?")
_FROM_VERB = re.compile("(..+?)[аэоөи]?(лт|лг[аэоө]{1,2}|л|гч)")
_DERIVED = re.compile("(..+?)[аэоөи]?(?:х[аэоө]н|вт[аэоө]р|х[иь]?|т|с|н)")
_VERB_ENDS = ("х", "ах", "эх", "ох", "өх", "их")


class GeneralLexicon(Lexicon):
    """The written stems; a name is spelled in katakana."""

    def rules(self, word: str, pos: str) -> list[Rule]:
        if entry := written_stems().get(word.lower(), {}).get(pos):
            return ranked(self._rule(word, entry, japanese) for japanese in entry.japanese)
        if pos == "name" and (_NAME.fullmatch(word) or word.isascii()):
            return ranked([Rule(word, katakana(word) or word, pos, kind="name")])
        return ranked(self._derived(word, pos))[:1] if pos == "noun" else []

    def _derived(self, word: str, pos: str) -> Iterator[Rule]:
        """Yield a noun as what its verb makes it: an act, or the one who acts."""
        if derived := _FROM_VERB.fullmatch(word):
            for end in _VERB_ENDS:
                if verb := written_stems().get(derived[1] + end, {}).get("verb"):
                    japanese = verb.japanese[0]
                    act = (
                        japanese[:-2]
                        if len(japanese) > 3 and japanese.endswith("する")
                        else f"{japanese}こと"
                    )
                    yield Rule(
                        word, f"{japanese}人" if derived[2] == "гч" else act, pos, kind="noun"
                    )

    def _rule(self, word: str, entry: WrittenStem, japanese: str) -> Rule:
        kind = _KINDS.get(entry.pos) or self.kind_of(japanese)
        if japanese.endswith(_STATES):
            kind = "ichidan"
        elif entry.pos == "adjective":
            japanese, kind = _adjective(japanese, kind)
        slots = (item.partition(">") for item in entry.grammar)
        cases = tuple((slot, particle) for slot, _, particle in slots if particle)
        sets = (("present_aspect", "progressive"),) * ("state" in entry.grammar)
        return Rule(word, japanese, entry.pos, kind=kind, cases=cases, sets=sets)

    def stand_ins(self, word: str, pos: str) -> Iterator[tuple[str, str]]:
        """Yield the word as another part of speech, then the word that it is derived from."""
        others = ("noun", "adjective", "adverb", "verb", "pronoun", "determiner", "name")
        yield from ((word, other) for other in others if other != pos and pos != "verb")
        if pos != "verb" and (derived := _DERIVED.fullmatch(word)):
            yield from ((derived[1], other) for other in ("adjective", "noun"))

    def headword(self, word: str, pos: str | None) -> str:
        return dictionary_form(word) if pos == "verb" else word

    def written_words(self) -> Collection[str]:
        return written_stems()

    def kind_of(self, translation: str) -> str | None:
        return JMdict.open().kind_of(translation)


def _adjective(japanese: str, kind: str | None) -> tuple[str, str | None]:
    if japanese.endswith("の"):
        return japanese[:-1], "noun"
    if japanese.endswith(("た", "だ")):  # 太った is 太っている, as a predicate too.
        return japanese[:-1] + _STATES[japanese[-1] == "だ"], "ichidan"
    if japanese.endswith("い") and japanese not in ("きれい", "嫌い", "いっぱい"):
        return japanese, "i_adjective"
    is_plain = japanese in ("そう", "どう", "晴れ", "曇り", "雨", "雪", "電子", "副")
    return japanese, "noun" if is_plain else kind if kind not in (
        None,
        "noun",
        "adverb",
    ) else "na_adjective"
