"""The steps from a line of English to its sentences."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from yakugo.analysis.en.building import sentence_frame
from yakugo.analysis.en.model import model_version
from yakugo.analysis.en.multiwords import fuse_multiwords
from yakugo.analysis.en.parsing import Parse, Parser
from yakugo.analysis.en.pieces import Kind
from yakugo.analysis.en.repairs import repair
from yakugo.analysis.en.tree import Node, Tree
from yakugo.analysis.versions import version_of
from yakugo.frames import Frame, Sentence, Token, limit_depth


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
        fuse_multiwords(tree)
        repair(tree)
        frame = sentence_frame(tree)
    if frame is None:
        start, end = tree.nodes[0].start, tree.nodes[-1].end
        frame = Frame(line[start:end], "literal", {"stop": "none"}, [], start, end)
    else:
        limit_depth(frame)
        _keep_hidden_literals(frame, tree.nodes)
    tokens = [
        Token(line[word.start : word.end], node.token_lemma, node.pos, word.start, word.end)
        for word, node in zip(parse.words, tree.nodes, strict=True)
    ]
    for node in tree.nodes:
        node.head = None  # Left to the cycle collector, they slow learning.
    return Sentence(frame, tokens)


def _keep_hidden_literals(root: Frame, nodes: Sequence[Node]) -> None:
    """Tie each tag or emoji that the parser did not see to the word or sentence beside it."""
    hidden = [node for node in nodes if node.dep == "hidden" and node.kind >= Kind.LITERAL]
    if not hidden:
        return
    frames = sorted(root.walk(), key=lambda frame: frame.start)
    words = [node for node in nodes if node.dep != "hidden"]
    stops = [node.start for node in nodes if node.start >= words[-1].end and node not in hidden]
    for node in hidden:
        after_word = any(word.end == node.start for word in words)
        following = [frame for frame in frames if frame.start >= node.end]
        if stops and node.start > stops[0]:
            host, name = root, "postscript"
        elif following and not after_word:
            host, name = following[0], "tag_before"
        else:
            preceding = [frame for frame in frames if frame.start < node.start]
            host, name = (preceding or frames[:1])[-1], "tag_after"
        host.features[name] = host.features.get(name, "") + node.text
