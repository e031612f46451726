"""Words that the parser is shown and the text lacks.

The model was trained on whole sentences. It misreads commands, labels and the subjectless messages
of software, unless it is given what they leave out.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tokenising import Kind, RawToken
from yakugo.languages.en.analysis.words import FINITE_TAGS, ROOT, Word

_PLAIN_VERB = {"VB": "remove", "VBZ": "removes", "VBG": "removing", "VBD": "removed"}
_FAILURES = {tuple(said.split()): kind for said, kind in WORDS.by_word("failure_openings").items()}


class Prompt(NamedTuple):
    """Words to put before the shown word at `place`, so that this is read with one of `tags`.

    With no tags, it is the main verb however it is read. The sentence is then a `fragment` of
    that kind. If the word `is_verb` beyond doubt and is still misread, the parser is next shown a
    `stand_in` that can be nothing else.
    """

    place: int
    words: tuple[str, ...]
    tags: tuple[str, ...]
    fragment: str = ""
    is_verb: bool = False
    stand_in: str = ""

    def insistent(self) -> "Prompt | None":
        """Return the prompt to try if this one fails."""
        if not self.is_verb or self.stand_in or not self.tags:
            return None
        return self._replace(stand_in=_PLAIN_VERB[self.tags[0]])


def failure_in(tokens: Sequence[RawToken]) -> tuple[int, Prompt] | None:
    """Return how many words say that something could not be done, and a prompt for the rest."""
    said = tuple(token.text.lower() for token in tokens[:4])
    for opening, fragment in _FAILURES.items():
        verb = said[len(opening) : len(opening) + 1]
        if said[: len(opening)] == opening and verb and verb[0].isalpha():
            if verb[0] not in WORDS.not_action_verbs:
                return len(opening), Prompt(0, ("Please",), (), fragment)
    for opening in (tuple(words.split()) for words in WORDS.in_order("error_openings")):
        act = "".join(said[len(opening) : len(opening) + 1])
        if said[: len(opening)] == opening and _is_gerund(act) and len(said) > 2:
            return len(opening), Prompt(0, ("I", "am"), (), "error")
    return None


def _is_gerund(word: str) -> bool:
    return word.endswith("ing") and any(b != word for b in WordNet.open().base_forms(word, "verb"))


def prompt_for(words: Sequence[Word], stop: str) -> Prompt | None:
    """Return a prompt for a sentence whose first parse may have missed its verb."""
    if not words:
        return None
    if "?" in stop:  # Replace file?
        is_offer = words[0].text.lower() in WORDS.command_verbs and words[0].tag != "VB"
        has_verb = any(word.tag in FINITE_TAGS for word in words[1:])
        return Prompt(0, ("Please",), ("VB",), is_verb=True) if is_offer and not has_verb else None
    if prompt := _subjectless(words, stop) or _without_copula(words) or _later_command(words):
        return prompt
    if _may_be_command(words, stop):
        is_sure = words[0].text.lower() in WORDS.command_verbs and words[-1].tag[:2] != "VB"
        tags = () if is_sure and not stop else ("VB",)
        return Prompt(0, ("Please",), tags, "command", _is_before_object(words))
    if stop == "." and not any(word.tag[0] in "VM" for word in words if word.tag != "VBG"):
        for place, (subject, word) in enumerate(pairwise(words[:-1]), 1):  # Owls hunt mice.
            agrees = subject.text.endswith("s") != word.text.endswith("s")
            if subject.tag[0] in "NJ" and word.tag[0] == "N" and word.text.islower() and agrees:
                if WordNet.open().base_forms(word.text, "verb"):
                    return Prompt(place, ("usually",), ("VBP", "VBZ"))
    return None


def _is_before_object(words: Sequence[Word]) -> bool:
    """Say whether the first word can only be a verb, as in *Bookmark current page*."""
    forms, text = WordNet.open().base_forms, words[0].text.lower()
    if len(words) < 2 or forms(text, "adjective") or forms(text, "adverb"):
        return False
    return words[1].text in WORDS.sure_object_openers or not forms(text, "noun")


def _later_command(words: Sequence[Word]) -> Prompt | None:
    """*To add a page, access the menu.*"""
    if words[0].text.lower() not in WORDS.step_openers:
        return None
    place = next((at for at, word in enumerate(words[:-1], 1) if word.text == ","), 0)
    verb = words[place]
    if not place or verb.text not in WORDS.step_verbs or (verb.tag, verb.head) == ("VB", ROOT):
        return None
    if any(word.tag in FINITE_TAGS and word.head == ROOT for word in words[place + 1 :]):
        return None
    return Prompt(place, ("please",), ("VB",), is_verb=True)


def is_noun_label(words: Sequence[Word], stop: str) -> bool:
    """*Page width* was read as a command, though nothing shows *page* to be a verb."""
    if stop or not words or words[0].tag != "VB" or words[0].head != ROOT:
        return False
    first, *rest = words
    return not _is_command(first, rest) and all(word.tag[0] in "NJC" for word in rest)


def _is_command(first: Word, rest: Sequence[Word]) -> bool:
    text = first.text.lower()
    is_followed = bool(rest) and rest[0].text in WORDS.verb_followers
    return text in WORDS.command_verbs or is_followed or not WordNet.open().has(text, "noun")


def _subjectless(words: Sequence[Word], stop: str) -> Prompt | None:
    """*Loading the list*, *Copied 3 files*, *Specifies the font*."""
    first, second, text = words[0], words[1:2], words[0].text.lower()
    if (
        first.kind != Kind.WORD
        or text in WORDS.finite_auxiliaries
        or not text.endswith(("ing", "ed", "s"))
    ):
        return None
    if not any(base != text for base in WordNet.open().base_forms(text, "verb")):
        return None
    others = [word for word in words[1:] if word.tag in FINITE_TAGS and word.head == ROOT]
    takes_object = bool(second) and (
        second[0].text in WORDS.complement_openers or second[0].kind != Kind.WORD
    )
    if text.endswith("s"):
        is_sure = _is_before_object(words) and not others
        is_verb = first.tag == "VBZ" or (takes_object and second[0].kind != Kind.PUNCTUATION)
        is_verb = is_verb or is_sure
        is_verb = is_verb and (not others or second[0].text in WORDS.articles)
        return Prompt(0, ("It",), ("VBZ",), "description", is_sure) if is_verb and second else None
    if (
        others
        or first.dep in ("csubj", "csubjpass")
        or any(word.dep in ("aux", "auxpass") and word.tag != "TO" for word in words[:4])
    ):
        return None
    if text.endswith("ing"):
        is_noun = (
            not takes_object and not stop and WordNet.open().has(text, "noun") and bool(second)
        )
        is_verb = (
            not is_noun
            or text[:-3] in WORDS.command_verbs
            or f"{text[:-3]}e" in WORDS.command_verbs
        )
        is_thing = bool(second) and second[0].text in WORDS.genitive_preposition
        return Prompt(0, ("I", "am"), ("VBG",), "activity") if is_verb and not is_thing else None
    return Prompt(0, ("I",), ("VBD",), "report") if takes_object or _reports(words, stop) else None


def _reports(words: Sequence[Word], stop: str) -> bool:
    """*Created new project* tells of an act, and *Selected files* of none."""
    is_act = not WORDS.command_verbs.isdisjoint(
        WordNet.open().base_forms(words[0].text.lower(), "verb")
    )
    following = words[1].text if len(words) > 1 else ""
    return following in WORDS.after_reported_acts or bool(stop and following and is_act)


def _without_copula(words: Sequence[Word]) -> Prompt | None:
    """*No items found*, *Format not supported*."""
    if any(
        word.text.lower() in WORDS.finite_auxiliaries or word.text in WORDS.present_auxiliary_clitic
        for word in words
    ):
        return None
    for place, word in enumerate(words[1:], 1):
        if _is_participle(word):
            if words[place - 1].text in WORDS.negator and place > 1:
                return Prompt(place - 1, ("is",), ("RB",), "passive")
            is_last = place == len(words) - 1 or words[place + 1].tag in ("IN", "RB")
            is_denied = words[0].text in WORDS.initial_negative_determiner
            if is_denied and is_last and words[1].text not in WORDS.pronominal_nouns:
                return Prompt(place, ("is",), ("VBN",), "passive")
    return None


def _is_participle(word: Word) -> bool:
    text = word.text.lower()
    return text in WORDS.passive_participles or (word.tag == "VBN" and text.endswith(("ed", "en")))


def _may_be_command(words: Sequence[Word], stop: str) -> bool:
    first, *rest = words
    text = first.text.lower()
    if (
        first.kind != Kind.WORD
        or (first.tag == "VB" and first.head == ROOT)
        or text in WORDS.finite_auxiliaries
    ):
        return False
    if not WordNet.open().has(text, "verb") or (rest and rest[0].text == ","):
        return False
    if not rest:
        return not stop and text in WORDS.command_verbs
    if rest[0].text in WORDS.object_openers and first.tag != "IN":
        return first.tag not in ("RB", "VB", "UH") or first.head == ROOT
    if any(word.tag in FINITE_TAGS for word in rest) or rest[0].text in WORDS.adnominal_markers:
        return False
    if text in WORDS.command_verbs:
        return rest[0].tag != "VBN" or len(rest) > 1
    return (
        first.tag[0] in "NV" and rest[0].tag != "VBN" and (bool(stop) or _is_command(first, rest))
    )
