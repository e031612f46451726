"""The second step of a repair: new words in the places of the old, in the forms that those had."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.api.repair.changes import NOUNS, PREDICATES, ByRules, Change, Phrase
from yakugo.api.repair.links import LinkedPair
from yakugo.frames import Frame
from yakugo.induction.alignment.nodes import Node
from yakugo.languages import language_of

_INFLECTION = ("tense", "aspect", "voice", "polarity", "modality", "mood", "number", "degree")
_LONGEST_JOINT = 2
"""What may join the words of a phrase: a space, の, 的な."""


class Edit(NamedTuple):
    """`text` takes the place of a stretch of the stored target."""

    start: int
    end: int
    text: str


class Rewording:
    """Edits to `target`, the stored translation of `old`, that make it one of `new`."""

    def __init__(
        self,
        target: str,
        old: ByRules,
        new: ByRules,
        links: Callable[[], LinkedPair],
        language: str,
    ) -> None:
        self._target, self._old, self._new, self._links = target, old, new, links
        self._code, self._language = language, language_of(language)

    def edit_for(self, change: Change) -> Edit | None:
        usual, wanted = _rendering(change.old, self._old), _rendering(change.new, self._new)
        nodes = self._links().counterpart(change.old, usual) if wanted else ()
        if not nodes:
            return None
        head, tops = change.old.frames[0], [node for node in nodes if node.head not in nodes]
        if len(tops) > 1 or not _are_alike(head, tops[0], ("polarity",)):
            return None
        is_counted = any(case in ("quantity", "determiner") for case, _ in head.cases)
        if is_counted and self._old.text.replace(usual, wanted) != self._new.text:
            return None  # It takes another counter, or another article.
        if self._language.is_spaced:
            return self._as_the_rules_have_it(nodes, tops[0], wanted)
        if head.pos == "verb" or (head.pos == "adjective" and tops[0].pos not in NOUNS):
            return self._inflected(head, nodes[0], usual, wanted) if len(nodes) == 1 else None
        is_bare = self._target.endswith(nodes[-1].word, 0, nodes[-1].end)
        is_noun = tops[0].pos in NOUNS and self._target.startswith(nodes[0].word, nodes[0].start)
        said = self._frames(wanted)
        fits = is_bare and is_noun and said and said[0].pos not in PREDICATES
        return Edit(nodes[0].start, nodes[-1].end, wanted) if fits else None

    def _as_the_rules_have_it(self, nodes: Sequence[Node], top: Node, wanted: str) -> Edit | None:
        """Take the form from the rules' translation, if it has the same features and lead-in."""
        text, start = self._new.text, nodes[0].start
        *modifiers, word = wanted.lower().split()
        for frame in self._frames(text):
            is_same_class = frame.pos == top.pos or {frame.pos, top.pos} <= {*NOUNS}
            if frame.word.lower() == word and is_same_class and _are_alike(frame, top, _INFLECTION):
                first = frame.start - len(wanted) + len(word)
                is_whole = first >= 0 and text[first : frame.start].lower().split() == modifiers
                if is_whole and text[:first].split()[-1:] == self._target[:start].split()[-1:]:
                    return Edit(start, nodes[-1].end, text[first : frame.end])
        return None

    def _inflected(self, source: Frame, node: Node, usual: str, wanted: str) -> Edit | None:
        """Change the stem of a verb or an adjective for that of one which ends the same way."""
        stem_of = self._language.invariant_part
        said = self._frames(wanted)
        if len(said) != 1 or said[0].word != wanted or not _are_alike(source, node, ("voice",)):
            return None
        is_same_kind = said[0].features.get("kind") == node.features.get("kind")
        markers = {c.translation for c in self._new.workings.choices if c.pos == "marker"}
        if node.pos in NOUNS and node.word == stem_of(usual):  # 保存 for 保存する
            lemma = usual
        elif node.pos != said[0].pos or not (
            node.word == usual
            or all(filler.features.get("marker", "") in {*markers, ""} for filler in node.fillers)
        ):
            return None
        elif self._target.startswith(node.word, node.start):
            fits = is_same_kind or node.pos == "verb"
            return Edit(node.start, node.start + len(node.word), wanted) if fits else None
        elif is_same_kind:
            lemma = node.word
        else:
            return None
        stem, new_stem = stem_of(lemma), stem_of(wanted)
        is_regular = lemma.removeprefix(stem) == wanted.removeprefix(new_stem)
        if not (stem and is_regular and self._target.startswith(stem, node.start)):
            return None
        edit = Edit(node.start, node.start + len(stem), new_stem)
        reread = {frame.word for frame in self._frames(edited(self._target, [edit]))}
        return edit if node.pos in NOUNS or wanted in reread else None

    def _frames(self, text: str) -> list[Frame]:
        (sentences,) = analyse_lines(analyser_for(self._code), self._code, [text])
        return [frame for sentence in sentences for frame in sentence.frame.walk()]


def edited(text: str, edits: Sequence[Edit]) -> str:
    for start, end, replacement in sorted(edits, reverse=True):
        text = text[:start] + replacement + text[end:]
    return text


def _are_alike(frame: Frame, node: Node, features: Sequence[str]) -> bool:
    return all(name not in features for name, _ in frame.features.items() ^ node.features.items())


def _rendering(phrase: Phrase, side: ByRules) -> str:
    """Return what the rules make of a phrase in its sentence; nothing if it has no words apart."""
    choices = phrase.choices(side)
    rules = [reason.rule for c in choices for best in c.candidates[:1] for reason in best.reasons]
    room = len(side.source[phrase.start : phrase.end].split())
    covered = {word for rule in rules for _, word in rule.covers}
    choices = [choice for choice in choices if choice.word not in covered]
    if (
        not all(choice.translation and choice.layer != "structure" for choice in choices)
        or not covered <= {frame.word for frame in phrase.frames}
        or any(name in _INFLECTION for rule in rules for name, _ in rule.sets)
        or any(choice.patterns and len(choice.word.split()) > room for choice in choices)
    ):
        return ""
    if len(choices) < 2:
        return "".join(choice.translation for choice in choices)
    one = "(?:{})".format("|".join(re.escape(choice.translation) for choice in choices))
    joined = re.findall(
        f"{one}(?:.{{0,{_LONGEST_JOINT}}}?{one}){{{len(choices) - 1}}}", side.text, re.IGNORECASE
    )
    whole = {text for text in joined if all(c.translation in text for c in choices)}
    return whole.pop() if len(whole) == 1 else ""
