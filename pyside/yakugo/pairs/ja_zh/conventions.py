"""The conventions of Japanese to Chinese."""

from collections.abc import Sequence

from yakugo.frames import NOMINALS
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.configurational import ByPosition, filler_of
from yakugo.induction.conventions import Pairs, Rendering
from yakugo.languages.ja import WORDS
from yakugo.languages.zh import cognates
from yakugo.languages.zh.lexicon import everyday
from yakugo.languages.zh.lexicon.cedict import Cedict
from yakugo.pairs.ja_zh.lexicon import chinese_kind, verb_of

_LIGHT_VERBS = frozenset("做 进行 打 有 加以 给予 发生 感到".split())
_PREDICATES = ("verb", "adjective")
_KEPT_RESULTS = frozenset("到 住 上 掉 开 出 起 成".split())


class Conventions(ByPosition):
    """Chinese is read as lemmas; a noun learns its measure word."""

    omissible = WORDS.unsaid_in_chinese
    negative_words = frozenset("しか 没有 很少 难以 无 未".split())

    def matches(self, sources: Sequence[Node], targets: Sequence[Node]) -> bytes:
        return bytes(cognates.match(s.word, t.word) for s in sources for t in targets)

    def rendering(
        self, source: Node, target: Node, lead: Sequence[Node], line: str
    ) -> Rendering | None:
        if target.pos in ("literal", "number", "particle") or target.word in ("的", "是"):
            return None
        if source.pos in _PREDICATES and target.pos not in (*_PREDICATES, "adverb", "noun"):
            return None
        if (
            target.pos == "pronoun"
            and source.pos == "noun"
            and source.word not in WORDS.pronominal_nouns
        ):
            return None  # 他 is *other* in Japanese, and *he* in Chinese.
        text, pos = target.word, target.pos
        if source.pos in NOMINALS and not source.is_predicate and pos in _PREDICATES:
            pos = "noun"
        elif source.pos == "verb" and pos != "adjective":
            if pos == "adverb":
                return None
            pos = "verb"
        if source.pos == "pronoun" and "counter" in target.features:
            text += "个"
        elif target.features.get("result") in _KEPT_RESULTS and len(text) == 1:
            text += target.features["result"]
        if lead:
            if lead[0].fillers or "marker" in lead[0].features or lead[0].pos == "number":
                return None
            text = text + lead[0].word if target.pos == "verb" else lead[0].word + text
        return Rendering(text, text, chinese_kind(text, pos))

    def defaults(self, source: Node, target: Node) -> Pairs:
        if source.pos != "noun" or target.pos != "noun":
            return ()
        counted = filler_of(target, "quantity", "determiner")
        seen = counted.features.get("counter") if counted else None
        listed = (entry.measure for entry in everyday.by_chinese().get(target.word, ()))
        entry = Cedict.open().entry(target.word)
        is_measure = seen and len(seen) == 1 and seen not in "种些次年天"
        measure = next(listed, None) or (seen if is_measure else entry and entry.measure)
        return ("measure", measure if measure and measure != "个" else ""), (
            "verb",
            verb_of(source.word) or "",
        )

    def marker(self, target: Node) -> str | None:
        marker = target.features.get("marker")
        if (target.is_predicate and target.case != "content") or target.case in (
            "conjunct",
            "topic",
        ):
            return None
        return "as_object" if marker == "把" else None if marker == "被" else super().marker(target)

    def is_light(self, target: Node) -> bool:
        return target.word in _LIGHT_VERBS

    def needs_object(self, target: Node) -> bool:
        return filler_of(target, "object") is not None
