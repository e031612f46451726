"""How Japanese frames are read as translations, whatever the source language."""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache

from yakugo.analysis import analyser_for
from yakugo.frames import NOMINALS
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.conventions import PairConventions, Rendering
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.morphemes import read_parts
from yakugo.languages.ja.lexicon.jmdict import JMdict

_VERB_KINDS = frozenset({"godan", "ichidan", "suru", "kuru"})
_NOMINAL_KINDS = frozenset({"noun", "name"})
_BARE_SLOTS = frozenset("object recipient content complement owner compound time manner".split())
_HUMBLE = re.compile(".?お[一-鿿]+[ぁ-ん]+(する|できる)")  # お手伝いする, お会いできる
_HONOURED_STEM = re.compile("お[一-鿿]+[ぁ-ん]+")  # The お待た of お待たせする is no noun.
_POTENTIAL = re.compile("[がは](できる|出来る)$")  # 再利用ができる is 再利用する with *can*.
_HIDDEN_BY_TOPIC = WORDS.by_word("topicalised_markers")


class IntoJapanese(PairConventions):
    """The part of a pair's conventions that concerns only Japanese."""

    plain_agent_marker = "が"
    verb_is_last = True
    contrasts: frozenset[str] = frozenset()
    """The source's conjunctions that が may translate."""

    def counted_as(self, target: Node) -> str:
        normal = target.features.get("normal", target.word)
        if target.features.get("kind") == "suru" and len(normal) > 2:
            return normal[:-2]  # 散歩する and 散歩 are one word to the statistics
        return normal

    def counted(self, translation: str) -> str:
        return translation.removesuffix("する") or translation

    def target_parts(self, target: Node) -> Sequence[str]:
        if target.pos == "number":
            return [target.word, *filter(None, [target.features.get("counter")])]
        if target.pos not in NOMINALS:
            return [target.word]
        return [part for part, _ in read_parts(target.word) if part.isalnum()] or [target.word]

    def rendering(
        self, source: Node, target: Node, lead: Sequence[Node], line: str
    ) -> Rendering | None:
        features = target.features
        kind = features.get("kind", "noun")
        text, normal = target.word, features.get("normal", target.word)
        ending = features.get("counter", "")
        if source.pos == "verb" and not {text, normal}.isdisjoint(WORDS.deferential_verbs):
            return None
        if _HUMBLE.fullmatch(line[target.start - 1 : target.start] + text):
            return None
        if source.pos == "verb" and kind == "noun" and _HONOURED_STEM.fullmatch(text):
            return None
        if source.pos == "adjective" and text.endswith("的"):
            kind = "na_adjective"
        if source.pos == "noun" and target.pos == "number":  # 1時間 would count twice
            return None
        if source.pos == "verb" and kind == "noun" and text in WORDS.formal_nouns:
            return None
        if source.pos in NOMINALS and kind in _VERB_KINDS:
            if kind != "suru" or len(text) < 4 or not text.endswith("する"):
                return None
            text, normal, kind = text[:-2], normal[:-2], "noun"  # a walk: 散歩する → 散歩
        elif _cannot_serve(source.pos, kind):
            return None
        elif source.pos == "adverb" and source.case == "manner" and kind in _NOMINAL_KINDS:
            if marker := features.get("marker"):  # alone: 一人 + で
                if marker in WORDS.nominative | WORDS.genitive or target.case == "object":
                    return None
                ending, kind = ending + marker, "adverb"
        elif source.pos in ("noun", "pronoun") and "number" not in source.features:
            suffix = features.get("suffix", "")  # mother: お母 + さん
            if suffix not in WORDS.plural_suffixes or source.pos == "pronoun":
                ending += suffix
        opening = _opening(lead, target, line)
        if opening is None:
            return None
        return Rendering(opening + text + ending, opening + normal + ending, kind)

    def with_object(self, verb: Node, filler: Node) -> str | None:
        """Return a verb after its object, if it has one with a plain particle: 例外を送出する."""
        marker = self.marker(filler)
        is_recast = verb.features.keys() & {"voice", "modality"}  # 住所が思い出せる
        if verb.pos != "verb" or filler.pos != "noun" or not marker or is_recast:
            return None
        return filler.word + marker + verb.word

    def compound(self, head: Node, modifier: Node, line: str) -> str | None:
        """Return two nouns that are written as one word: キーワード引数."""
        text = modifier.word + head.word
        is_joined = line[modifier.start : head.end].replace(" ", "") == text
        are_nouns = head.pos == "noun" and modifier.pos in ("noun", "name", "adjective")
        return text if is_joined and are_nouns and modifier.case == "compound" else None

    def is_dictionary_form(self, translation: str, kind: str) -> bool:
        return _is_dictionary_form(translation, kind)

    def marker(self, target: Node) -> str | None:
        features = target.features
        marker = features.get("marker", "")
        if "focus" in features or (features.get("kind") == "adverb" and not marker):
            return None
        if "topic" in features:
            if target.case == "object":  # は hides whether it would be を or が
                return None
            if target.case in ("agent", "topic") or not marker:
                return _HIDDEN_BY_TOPIC.get(marker, marker)
        if not marker and target.case in ("agent", "object"):  # dropped in speech
            return None
        return marker

    def may_translate(self, slot: str, marker: str, under_verb: bool) -> bool:
        if slot == "agent":
            return marker in WORDS.subject_markers
        if slot in _BARE_SLOTS:
            return slot != "object" or marker not in {"", *WORDS.genitive, *WORDS.topic_particle}
        return marker not in WORDS.binding_particles and (
            under_verb or marker not in WORDS.nominative or slot in self.contrasts
        )

    def fuller_spellings(self, translation: str) -> Collection[str]:
        is_kana = len(translation) > 1 and all("ぁ" <= letter <= "ん" for letter in translation)
        return JMdict.open().kanji_spellings(translation) if is_kana else ()

    def needs_object(self, target: Node) -> bool:
        return _is_only_transitive(self.counted_as(target))

    def is_light(self, target: Node) -> bool:
        return self.counted_as(target) in WORDS.standard_support_predicates

    def mapped_marker(self, marker: str) -> str:
        return "が" if marker in WORDS.topic_particle else marker


@lru_cache(1 << 14)
def _is_only_transitive(word: str) -> bool:
    classes = {name for senses in JMdict.open().meanings(word) for name in senses[0].classes}
    return "vt" in classes and "vi" not in classes and word not in WORDS.experiencer_verbs


@lru_cache(1 << 14)
def _is_dictionary_form(text: str, kind: str) -> bool:
    if text.isascii() or JMdict.open().meanings(text):
        return True
    if _POTENTIAL.search(text):
        return False
    [sentences] = analyser_for("ja").analyse([text])
    if len(sentences) != 1 or sentences[0].frame.filler("unparsed"):
        return False
    head = sentences[0].frame
    ending = "".join(head.features.get(name, "") for name in ("counter", "suffix", "marker"))
    is_verb = head.features.get("kind") in _VERB_KINDS
    return text.endswith(head.word + ending) and is_verb == (kind in _VERB_KINDS)


def _cannot_serve(pos: str, kind: str) -> bool:
    """Say whether only rephrasing the sentence could put a word of this kind in a word's place."""
    if pos in ("verb", "noun") and kind == "adnominal":
        return True
    return kind == "i_adjective" if pos in NOMINALS else pos == "adverb" and kind in _VERB_KINDS


def _opening(lead: Sequence[Node], target: Node, line: str) -> str | None:
    """Return the words of a phrase before its head: the お腹が of お腹が空く."""
    if not lead:
        return ""
    *_, last = lead
    if len(lead) == 1 and last.pos in NOMINALS and not last.is_predicate:
        features = last.features
        ending = features.get("counter", "") + features.get("suffix", "")
        marker = features.get("marker", "")
        if last.end == target.start and target.features.get("kind") == "suru":
            return last.word  # ハードコーディングする: any marker is only the analyser's guess.
        if target.is_predicate or target.pos == "adjective":  # 背の高い人, 興味はない
            marker = (
                "が"
                if marker in {"", *WORDS.genitive} and last.case in ("agent", "topic")
                else marker
            )
        return last.word + ending + marker
    text = line[lead[0].start : target.start]
    return text if text.isalnum() else None
