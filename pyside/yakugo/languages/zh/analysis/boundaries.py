"""Whether a character stands free of its neighbours, as the half of a separable verb must."""

import re

from yakugo.features import Feature
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis.dictionary import is_listed, tags_of, word_costs
from yakugo.languages.zh.analysis.insertions import Function
from yakugo.languages.zh.analysis.segmentation import segment
from yakugo.languages.zh.analysis.words import SORT_OF_MEASURE, Word, words_of
from yakugo.languages.zh.lexicon import everyday
from yakugo.languages.zh.lexicon.separable import SeparableVerb, separable_verbs

BREAK = re.compile(r"[,;:。!?.、“”「」]")
_INSIDE_WORDS = re.compile(r"[一两二三几半个次点好大小倒闷长短些]+|[我你他她]")
_COUNT = re.compile(r"[一两几]?(.?)")
_COMMON_COST = 9.2


class Boundaries:
    """A sentence of a line, and how it is cut into words if no verb in it is split."""

    def __init__(self, text: str, start: int, end: int) -> None:
        self.text, self.start, self.end = text, start, end
        self._spans = segment(text, start, end)
        self.span_at = {place: span for span in self._spans for place in range(*span)}

    def token(self, place: int) -> str:
        return self.text[slice(*self.span_at[place])] if place in self.span_at else ""

    def words(self, start: int, end: int) -> list[Word]:
        """Return the words of a stretch, cut anew."""
        is_whole = (start, end) == (self.start, self.end)
        return words_of(self.text, self._spans if is_whole else segment(self.text, start, end))

    def inserted_words(self, start: int, end: int) -> list[Word]:
        """As `words`, but a measure word just after the verb has an unsaid 一: 签个名."""
        words = self.words(start, end)
        for index, word in enumerate(words):
            is_counting = index == 0 or words[index - 1].sort == "person"
            if is_counting and word.lemma in WORDS.measures - WORDS.uncounted_measures:
                sort = SORT_OF_MEASURE.get(word.lemma, "")
                features: dict[Feature, str] = {
                    "entity": "number",
                    "counter": word.lemma,
                    "indefinite": "yes",
                }
                words[index] = Word("1", word.start, word.end, {"Q": 0.0}, sort, "number", features)
        return words


def is_bound(half: str) -> bool:
    """Say whether a second half means little alone, or is seldom said without its verb."""
    entries = everyday.by_chinese().get(half, ())
    return half in WORDS.vague_nouns or not any(entry.pos == "noun" for entry in entries)


def is_first_half(cut: Boundaries, verb: SeparableVerb, first: int, function: Function) -> bool:
    """Say whether a character is a verb: no part of another word, nor a noun or a complement."""
    start, end = cut.span_at[first]
    token = cut.token(first)
    lead, tail = cut.text[start:first], cut.text[first + 1 + len(function.text) : end]
    if lead and (lead not in WORDS.preverbal_words or is_listed(token)):
        return False
    holds_both = tail.rstrip("来去").endswith(verb.second)  # 结了婚 may be listed whole.
    if tail and not holds_both and (is_listed(token) or not _INSIDE_WORDS.fullmatch(tail)):
        return False
    whole = verb.first + function.text.lstrip("得不").rstrip("了过")
    if whole != verb.first and is_listed(whole):
        if not is_bound(verb.second) or whole[-1] not in WORDS.inserted_results:
            return False  # 找到钱 finds money, and gives no change.
    return _follows_as_verb(cut, verb, first, lead or cut.token(first - 1), function)


def _follows_as_verb(
    cut: Boundaries, verb: SeparableVerb, first: int, before: str, function: Function
) -> bool:
    if not before or BREAK.match(before):
        return bool(function.text) or verb.first not in WORDS.vertical_directions  # 下个班车
    is_inflected = bool(function.features) and function.text not in WORDS.attributive_particle
    if before in WORDS.prenominal_words:
        return is_inflected
    tags = tags_of(before)
    if verb.first in WORDS.result_verbs and tags.get("V") == 0 and len(before) == 1:
        # 坐上了车
        return before in WORDS.preverbal_words and verb.first not in WORDS.experiential_particle
    # 黑板上的课
    if verb.first in WORDS.vertical_directions and tags.get("N") == 0 and not is_inflected:
        [noun] = words_of(cut.text, [cut.span_at[first - 1]])
        is_located = cut.token(noun.start - 1) in WORDS.place_coverbs and noun.sort == "place"
        return noun.sort in ("person", "time") or is_located or noun.pos == "number"
    return True


def is_second_half(cut: Boundaries, verb: SeparableVerb, rest: int, second: int) -> bool:
    """Say whether a character is no part of another word. The function ends at `rest`."""
    after = second + len(verb.second)
    start, end = cut.span_at[second][0], cut.span_at[after - 1][1]
    token, tail = cut.text[start:end], cut.text[after:end]
    lead = cut.text[max(start, rest) : second]
    if (
        token.removesuffix("儿") in (verb.second, verb.word, f"的{verb.second}")
        and token not in WORDS.rhotic_duration
    ):
        return lead in ("", *WORDS.attributive_particle)
    is_weather = verb.second in WORDS.weather_nouns and lead in WORDS.weather_adjectives
    if (is_listed(token) and not is_weather) or (tail and tail not in WORDS.postverbal_words):
        return False
    count = _COUNT.fullmatch(lead)
    if count and count[1] in ("", *WORDS.temporary_measures, *WORDS.measures):  # 叹了一口气
        return True
    is_rare = word_costs().get(token, _COMMON_COST) >= _COMMON_COST
    is_inflected = cut.text[rest - 1] in WORDS.aspect_particles or lead != cut.text[rest:second]
    is_modifier = "A" in tags_of(lead) or (is_listed(lead) and is_bound(verb.second))
    is_modifier = is_modifier and token not in separable_verbs()
    return is_rare and bool(_INSIDE_WORDS.fullmatch(lead) or (is_inflected and is_modifier))
