"""A verb with what clings to it: its copy, its complement of result, and its aspect."""

from collections.abc import Sequence
from typing import cast

from yakugo.features import Feature
from yakugo.frames import Frame
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis.dictionary import sort_of, tags_of, word_costs
from yakugo.languages.zh.analysis.words import Word
from yakugo.languages.zh.lexicon.separable import separable_verbs

ASPECTS = cast(
    dict[str, tuple[Feature, str]],
    {word: key.partition(":")[::2] for word, key in WORDS.by_word("aspect_particles").items()},
)
_AFTER_VERB = (WORDS.complements | WORDS.postverbal_coverbs) - WORDS.potential_only_complements
_NO_COMPLEMENT = (
    WORDS.pivot_verbs - WORDS.pivot_verbs_with_complements | WORDS.verbs_without_complements
)


def group_verbs(words: Sequence[Word]) -> list[Word]:
    """Return the words with each verb's followers turned into its features."""
    grouped: list[Word] = []
    index = 0
    while index < len(words):
        word = words[index]
        index += 1
        is_noun = bool(grouped) and "N" in word.tags and grouped[-1].is_usually("DE", "D")
        if is_noun or ("N" in word.tags and grouped and grouped[-1].lemma in WORDS.light_verbs):
            word.tags = {**word.tags, "N": min(word.tags["N"], 0.8)}  # 很好的联系, 做出选择
        if word.tags.keys() & {"V", "A", "MOD"} and "insertion" not in word.features:
            ahead = [later.lemma for later in words[index : index + 5]]
            taken = _copy(word, ahead)
            if word.tags.get("V", 9.0) <= 1.0 and not is_noun and "NEG" not in word.tags:
                taken += _complement(word, words[index + taken : index + taken + 3])
                taken += _aspect(word, ahead[taken:])
            if taken:
                word.end = words[index + taken - 1].end
                index += taken
        grouped.append(word)
    return grouped


def add_result(verb: Word, result: str, start: int) -> None:
    """Give a verb a complement: a word of its own if it has a meaning, else a feature."""
    if result in WORDS.result_adjectives - WORDS.bleached_result_adjectives:
        verb.cases.append(("complement", Frame(result, "adjective", {}, [], start, start + 1)))
    else:
        verb.features["result"] = result


def _copy(word: Word, ahead: Sequence[str]) -> int:
    """看看, 看一看 and 看了看 are brief; 看不看 and 喜不喜欢 ask."""
    link, again = [*ahead, "", ""][:2]
    if link in WORDS.negators and again.startswith(word.lemma):
        word.lemma, word.tags, word.sort = again, tags_of(again), sort_of(again)
        word.features["mood"] = "question"
        if link in WORDS.perfective_negator:
            word.features["tense"] = "past"
        if again in WORDS.copula:
            word.tags = {"V": 0.0, "MOD": 0.5}
        return 2
    if word.lemma in WORDS.existential_verb and link in WORDS.negative_existential:
        word.features["mood"], word.tags = "question", {"V": 0.0, "MOD": 1.0}
        return 1
    if not word.is_usually("V") or word.lemma in WORDS.unreduplicated_verbs:
        return 0
    if link == word.lemma or (link in ("1", *WORDS.perfective_particle) and again == word.lemma):
        word.features["brief"] = "yes"
        if link in WORDS.perfective_particle:
            word.features["tense"] = "past"
        word.tags = {"V": 0.0}
        return 1 + (link != word.lemma)
    return 0


def _complement(verb: Word, following: Sequence[Word]) -> int:
    first, second, third = [*(word.lemma for word in following), "", "", ""][:3]
    governs = verb.lemma in WORDS.control_verbs | WORDS.verbs_of_saying
    is_whole = verb.lemma in separable_verbs() and separable_verbs()[verb.lemma].kind != "verb"
    is_whole = is_whole and "fronted_half" not in verb.features
    if first in WORDS.potential_infixes and _is_potential(verb, first, second, governs):
        verb.features["modality"] = "ability"
        if first in WORDS.plain_negator:
            verb.features["polarity"] = "negative"
        if second not in WORDS.perfective_particle:
            _join(verb, second, following[1].start, first)
        verb.tags = {"V": 0.0}
        return 2
    if verb.lemma in _NO_COMPLEMENT or is_whole or first not in _AFTER_VERB:
        return 0
    if (
        governs
        and (len(verb.lemma) > 1 or verb.lemma in WORDS.desiderative_verb)
        and first not in WORDS.sure_complements
    ):
        return 0
    if verb.lemma in WORDS.short_governing_verbs and first in WORDS.phrase_opening_complements:
        return 0
    is_link = first in WORDS.deictic_verbs and len(following) > 1 and following[1].is_usually("V")
    if is_link and len(verb.lemma) > 1:  # 用比喻来解释
        return 0
    if first in WORDS.rare_complements and second not in WORDS.perfective_particle:
        return 0
    is_attribute = second in WORDS.attributive_particle or (
        len(following) > 1 and following[1].is_usually("N")
    )
    if first in WORDS.result_adjectives - WORDS.sure_complements and is_attribute:
        return 0
    if len(verb.lemma) > 1 and not verb.is_usually("V"):
        return 0
    if (
        len(verb.lemma) > 1
        and "N" in verb.tags
        and first in WORDS.locative_complements
        and not third
    ):
        return 0
    _join(verb, first, following[0].start, "")
    verb.tags = {"V": 0.0}
    return 1


def _is_potential(verb: Word, link: str, result: str, governs: bool) -> bool:
    if result not in WORDS.complements or verb.lemma in WORDS.verbs_without_potential:
        return False
    if result in WORDS.result_adjectives:  # 跑得快 says how; 跑不快 says cannot.
        return (
            link in WORDS.plain_negator
            and len(verb.lemma) == 1
            and verb.lemma not in WORDS.verbs_without_adjectival_potential
        )
    is_own_verb = result in WORDS.independent_complements
    return not (is_own_verb and (governs or len(verb.lemma) > 1)) and (
        result not in WORDS.complements_without_potential
    )


def _join(verb: Word, result: str, start: int, link: str) -> None:
    whole = verb.lemma + result
    if link and whole in word_costs() and "V" in tags_of(whole):  # 看不见 is 看见
        verb.lemma = whole
    else:
        add_result(verb, result, start)


def _aspect(verb: Word, ahead: Sequence[str]) -> int:
    taken = 0
    for particle in ahead[:2]:
        if particle not in ASPECTS or (taken and particle not in WORDS.perfective_particle):
            break
        if taken and verb.features.get("aspect") == "experiential":  # 吃过了: has eaten
            del verb.features["aspect"]
        name, value = ASPECTS[particle]
        verb.features[name] = value
        taken += 1
    if (
        taken
        and ahead[0] in WORDS.perfective_particle
        and (direction := "".join(ahead[1:2])) in WORDS.compound_directions
    ):
        verb.features["result"], taken = direction, 2  # 哭了起来
    if taken:
        is_adjective = "A" in verb.tags and ahead[0] in WORDS.perfective_particle
        kept = {"A": verb.tags["A"] + 0.2} if is_adjective else {}
        verb.tags = {"V": 0.0 if not kept else verb.tags["V"], **kept}
    return taken
