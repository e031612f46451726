"""Words that the parser is shown and the text lacks.

The model was trained on whole sentences. It misreads commands, labels and the subjectless messages
of software, unless it is given what they leave out.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.en.analysis.tokenising import Kind, RawToken
from yakugo.languages.en.analysis.words import AUXILIARIES, FINITE_TAGS, ROOT, Word

_OBJECT_OPENERS = frozenset(
    """
    the a an your my our his her their this these those some me us him them it yourself
    """.split()
)
_AFTER_A_VERB = _OBJECT_OPENERS | frozenset("all whether how if that you one".split())
# These are nouns too, but a label that begins with one says what to do.
_COMMANDS = frozenset(
    """
    accept activate add adjust align allow apply assign attach browse calculate call cancel change
    check choose clear click close compare confirm connect continue convert copy create cut decrease
    define delete disable discard display download drag draw duplicate edit enable enter exit expand
    export extract fill find finish fit fix generate get give go hide ignore import include increase
    insert install join jump keep learn leave load lock make manage merge modify move mute open
    paste pause play press preview print publish put quit read reduce refresh reload remove rename
    repeat replace reset resize restart restore resume retry return reverse revert rotate run save
    scan search see select send set share show skip sort specify split start stop submit swap switch
    take toggle trim try turn undo unlock update upload use verify view wait write zoom
    """.split()
)
_FAILURES = {
    ("unable", "to"): "inability",
    ("not", "able", "to"): "inability",
    ("can", "not"): "inability",
    ("can", "n't"): "inability",
    ("could", "not"): "failure",
    ("could", "n't"): "failure",
    ("failed", "to"): "failure",
}


class Prompt(NamedTuple):
    """Words to put before the shown word at `place`, so that this is read with one of `tags`.

    With no tags, it is the main verb however it is read. The sentence is then a `fragment` of
    that kind.
    """

    place: int
    words: tuple[str, ...]
    tags: tuple[str, ...]
    fragment: str = ""


def failure_in(tokens: Sequence[RawToken]) -> tuple[int, Prompt] | None:
    """Return how many words say that something could not be done, and a prompt for the rest."""
    said = tuple(token.text.lower() for token in tokens[:4])
    for opening, fragment in _FAILURES.items():
        verb = said[len(opening) : len(opening) + 1]
        if said[: len(opening)] == opening and verb and verb[0].isalpha():
            if verb[0] not in ("i", "you", "he", "she", "it", "we", "they", "be", "the"):
                return len(opening), Prompt(0, ("Please",), (), fragment)
    for opening in (("error",), ("error", "while")):
        act = "".join(said[len(opening) : len(opening) + 1])
        if said[: len(opening)] == opening and _is_gerund(act) and len(said) > len(opening) + 1:
            return len(opening), Prompt(0, ("I", "am"), (), "error")
    return None


def _is_gerund(word: str) -> bool:
    return word.endswith("ing") and any(b != word for b in WordNet.open().base_forms(word, "verb"))


def prompt_for(words: Sequence[Word], stop: str) -> Prompt | None:
    """Return a prompt for a sentence whose first parse may have missed its verb."""
    if not words or "?" in stop:
        return None
    if prompt := _subjectless(words, stop) or _without_copula(words):
        return prompt
    if _may_be_command(words, stop):
        is_sure = words[0].text.lower() in _COMMANDS and words[-1].tag[:2] != "VB"
        return Prompt(0, ("Please",), () if is_sure and not stop else ("VB",), "command")
    if stop == "." and not any(word.tag[0] in "VM" for word in words if word.tag != "VBG"):
        for place, (subject, word) in enumerate(pairwise(words[:-1]), 1):  # Owls hunt mice.
            agrees = subject.text.endswith("s") != word.text.endswith("s")
            if subject.tag[0] in "NJ" and word.tag[0] == "N" and word.text.islower() and agrees:
                if WordNet.open().base_forms(word.text, "verb"):
                    return Prompt(place, ("usually",), ("VBP", "VBZ"))
    return None


def is_noun_label(words: Sequence[Word], stop: str) -> bool:
    """*Page width* was read as a command, though nothing shows *page* to be a verb."""
    if stop or not words or words[0].tag != "VB" or words[0].head != ROOT:
        return False
    first, *rest = words
    return not _is_command(first, rest) and all(word.tag[0] in "NJC" for word in rest)


def _is_command(first: Word, rest: Sequence[Word]) -> bool:
    text = first.text.lower()
    is_followed = bool(rest) and rest[0].text in _OBJECT_OPENERS
    return text in _COMMANDS or is_followed or not WordNet.open().has(text, "noun")


def _subjectless(words: Sequence[Word], stop: str) -> Prompt | None:
    """*Loading the list*, *Copied 3 files*, *Specifies the font*."""
    first, second, text = words[0], words[1:2], words[0].text.lower()
    if first.kind != Kind.WORD or text in AUXILIARIES or not text.endswith(("ing", "ed", "s")):
        return None
    if not any(base != text for base in WordNet.open().base_forms(text, "verb")):
        return None
    others = [word for word in words[1:] if word.tag in FINITE_TAGS and word.head == ROOT]
    takes_object = bool(second) and (second[0].text in _AFTER_A_VERB or second[0].kind != Kind.WORD)
    if text.endswith("s"):
        is_verb = first.tag == "VBZ" or (takes_object and second[0].kind != Kind.PUNCTUATION)
        is_verb = is_verb and (not others or second[0].text in ("the", "a", "an"))
        return Prompt(0, ("It",), ("VBZ",), "description") if is_verb and second else None
    if others or any(word.dep in ("aux", "auxpass") and word.tag != "TO" for word in words[:4]):
        return None
    if text.endswith("ing"):
        is_noun = (
            not takes_object and not stop and WordNet.open().has(text, "noun") and bool(second)
        )
        is_verb = not is_noun or text[:-3] in _COMMANDS or f"{text[:-3]}e" in _COMMANDS
        is_thing = bool(second) and second[0].text == "of"
        return Prompt(0, ("I", "am"), ("VBG",), "activity") if is_verb and not is_thing else None
    return Prompt(0, ("I",), ("VBD",), "report") if takes_object or _reports(words, stop) else None


def _reports(words: Sequence[Word], stop: str) -> bool:
    """*Created new project* tells of an act, and *Selected files* of none."""
    is_act = not _COMMANDS.isdisjoint(WordNet.open().base_forms(words[0].text.lower(), "verb"))
    following = words[1].text if len(words) > 1 else ""
    return following in ("new", "from", "to", "on", "in") or bool(stop and following and is_act)


def _without_copula(words: Sequence[Word]) -> Prompt | None:
    """*No items found*, *Format not supported*."""
    if any(word.text.lower() in AUXILIARIES or word.text == "'s" for word in words):
        return None
    for place, word in enumerate(words[1:], 1):
        if _is_participle(word):
            if words[place - 1].text == "not" and place > 1:
                return Prompt(place - 1, ("is",), ("RB",), "passive")
            is_last = place == len(words) - 1 or words[place + 1].tag in ("IN", "RB")
            if words[0].text == "No" and is_last and words[1].text not in ("one", "body"):
                return Prompt(place, ("is",), ("VBN",), "passive")
    return None


def _is_participle(word: Word) -> bool:
    text = word.text.lower()
    return text in _PASSIVE_ONLY or (word.tag == "VBN" and text.endswith(("ed", "en")))


_PASSIVE_ONLY = frozenset(
    "found given set specified selected defined supported allowed detected provided".split()
)


def _may_be_command(words: Sequence[Word], stop: str) -> bool:
    first, *rest = words
    text = first.text.lower()
    if first.kind != Kind.WORD or (first.tag == "VB" and first.head == ROOT) or text in AUXILIARIES:
        return False
    if not WordNet.open().has(text, "verb") or (rest and rest[0].text == ","):
        return False
    if not rest:
        return not stop and text in _COMMANDS
    if rest[0].text in _OBJECT_OPENERS and first.tag != "IN":
        return first.tag not in ("RB", "VB", "UH") or first.head == ROOT
    if any(word.tag in FINITE_TAGS for word in rest) or rest[0].text in ("of", "'s"):
        return False
    if text in _COMMANDS:
        return rest[0].tag != "VBN" or len(rest) > 1
    return (
        first.tag[0] in "NV" and rest[0].tag != "VBN" and (bool(stop) or _is_command(first, rest))
    )
