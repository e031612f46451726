"""The steps from a line of English to its sentences."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from yakugo.analysis.versions import version_of
from yakugo.frames import Frame, Sentence, Token, limit_depth
from yakugo.languages.en.analysis.attachments import reattach
from yakugo.languages.en.analysis.building import sentence_frame
from yakugo.languages.en.analysis.commas import gather_speech, join_steps, mark_set_off
from yakugo.languages.en.analysis.designations import settle_designations
from yakugo.languages.en.analysis.labels import headline_passive, settle_label
from yakugo.languages.en.analysis.model import model_version
from yakugo.languages.en.analysis.multiwords import fuse_multiwords
from yakugo.languages.en.analysis.parsing import Parser
from yakugo.languages.en.analysis.repairs import insist_on_verb, repair
from yakugo.languages.en.analysis.talk import settle_talk
from yakugo.languages.en.analysis.tree import Tree
from yakugo.languages.en.analysis.words import Parse


class Analyser:
    """Analyses English by rule over spaCy's dependencies. Threads may share one.

    >>> [[sentence]] = Analyser().analyse(["The gate was not locked by the warden."])
    >>> print(sentence.frame.features)
    {'tense': 'past', 'voice': 'passive', 'polarity': 'negative'}
    """

    def __init__(self) -> None:
        self._parser = Parser()

    @cached_property
    def version(self) -> str:
        """A digest of the rules, with the name and version of the model."""
        return f"{version_of(Path(__file__).parent, (), ())}-{model_version()}"

    def analyse(self, lines: Sequence[str]) -> list[list[Sentence]]:
        """Return the sentences of each line; a blank line has none."""
        parsed = zip(lines, self._parser.parse(lines), strict=True)
        return [[sentence_of(line, parse) for parse in parses] for line, parses in parsed]


def sentence_of(line: str, parse: Parse) -> Sentence:
    tree = Tree(parse)
    frame = None
    if tree.shown:
        insist_on_verb(tree)
        settle_label(tree, line)
        headline_passive(tree)
        settle_talk(tree)
        fuse_multiwords(tree)
        settle_designations(tree)
        gather_speech(tree)
        join_steps(tree)
        repair(tree)
        if tree.top.children:
            reattach(tree)
        frame = sentence_frame(tree)
    if frame is None:
        start, end = tree.nodes[0].start, tree.nodes[-1].end
        frame = Frame(line[start:end], "literal", {"stop": "none"}, [], start, end)
    else:
        limit_depth(frame)
        mark_set_off(tree, frame)
    tokens = [
        Token(line[word.start : word.end], node.token_lemma, node.pos, word.start, word.end)
        for word, node in zip(parse.words, tree.nodes, strict=True)
    ]
    for node in tree.nodes:
        node.head = None  # Left to the cycle collector, they slow learning.
    return Sentence(frame, tokens)
