"""The first stage: lines become plain records of tagged words, each with its head."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from yakugo.analysis.en.casing import recase
from yakugo.analysis.en.model import load_model
from yakugo.analysis.en.pieces import Kind, Piece, pieces_of
from yakugo.analysis.en.splitting import Stretch, is_stop, stretches_of
from yakugo.concepts.wordnet import WordNet

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Doc

ROOT = -1

_HIDDEN = "", "hidden", ROOT
_BATCH = 128
_LONGEST_WORD = 60
_NAME_STAND_IN, _NUMBER_STAND_IN = "Alex", "12"
_AUXILIARIES = frozenset(
    """
    am is are was were do does did have has had can could will would shall should may must
    """.split()
)
_QUESTION_WORDS = frozenset("what who whom whose which where when why how".split())
_SUBJECTS = frozenset("i you he she it we they there".split())
_OBJECT_OPENERS = frozenset(
    """
    the a an your my our his her their this these those some me us him them it yourself
    """.split()
)
_FINITE_TAGS = frozenset({"VBZ", "VBP", "VBD", "MD"})


class Word(NamedTuple):
    """A token with its Penn tag, its dependency label and the place of its head, or ROOT."""

    text: str
    kind: int
    start: int
    end: int
    tag: str
    dep: str
    head: int


class Parse(NamedTuple):
    """One sentence. `stop` is its final punctuation, and `quote` says how it is quoted."""

    words: list[Word]
    stop: str
    quote: str
    has_tag: bool


class _Prompt(NamedTuple):
    """A word to put before the shown word at `place`, so that this is read with one of `tags`."""

    place: int
    word: str
    tags: tuple[str, ...]


class _Draft(NamedTuple):
    """A sentence as the parser is to see it; `shown` are the places of the pieces that it sees."""

    pieces: list[Piece]
    shown: list[int]
    stop: str
    quote: str
    has_tag: bool = False
    prompt: _Prompt | None = None


class Parser:
    """spaCy's tagger and parser, loaded on first use. Threads take turns."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._model: Language | None = None

    def parse(self, lines: Sequence[str]) -> list[list[Parse]]:
        """Return the sentences of each line."""
        drafts = [[_draft(part) for part in stretches_of(pieces_of(line))] for line in lines]
        flat = [draft for line in drafts for draft in line]
        parses = self._parsed(flat)
        prompts = {at: prompt for at, parse in enumerate(parses) if (prompt := _prompt_for(parse))}
        retried = self._parsed([flat[at]._replace(prompt=each) for at, each in prompts.items()])
        for (at, prompt), parse in zip(prompts.items(), retried, strict=True):
            verb = parse.words[flat[at].shown[prompt.place]]
            if verb.head == ROOT and verb.tag in prompt.tags:
                parses[at] = parse
        remaining = iter(parses)
        return [[next(remaining) for _ in line] for line in drafts]

    def _parsed(self, drafts: list[_Draft]) -> list[Parse]:
        if not drafts:
            return []
        with self._lock:
            model = self._model = self._model or load_model()
            # The zone forgets the strings of the batch, which would else pile up in a server.
            with model.memory_zone():
                docs = (_doc(model, _shown_words(draft)) for draft in drafts)
                parsed = zip(drafts, model.pipe(docs, batch_size=_BATCH), strict=True)
                return [_record(draft, doc) for draft, doc in parsed]


def _draft(stretch: Stretch) -> _Draft:
    pieces = stretch.pieces
    recase(pieces)
    content = [
        place
        for place, piece in enumerate(pieces)
        if piece.kind not in (Kind.PUNCTUATION, Kind.MARKUP)
    ]
    last_stop = max((place for place, piece in enumerate(pieces) if is_stop(piece)), default=-1)
    trailing = [place for place in content if place > last_stop]
    if last_stop > 0 and all(pieces[place].kind == Kind.LITERAL for place in trailing):
        content = content[: len(content) - len(trailing)] or content  # Done! 🎉
    if not content:
        return _Draft(pieces, [], "", "")
    first, last = content[0], content[-1]
    marks = stretch.opening | stretch.closing
    inner = sorted(place for place in marks if first < place < last)
    opens = any(place < first for place in stretch.opening)
    closes = any(place > last for place in stretch.closing)
    if opens and inner and inner[0] in stretch.closing:
        opens, first = False, max(place for place in stretch.opening if place < first)
    stop = "".join(piece.text for piece in pieces[last + 1 :] if is_stop(piece))
    if not stop and pieces[last].kind == Kind.WORD and pieces[last].text.endswith("."):
        stop = "."
    if closes and inner and inner[-1] in stretch.opening:
        closes, last = False, min(place for place in stretch.closing if place > last)
    elif any(piece.text == "(" for piece in pieces[first:last]):
        last += last + 1 < len(pieces) and pieces[last + 1].text == ")"
    quote = "whole" if opens and closes else "opens" if opens else "closes" if closes else ""
    shown = [place for place in range(first, last + 1) if pieces[place].kind != Kind.MARKUP]
    tag = _tag_length([pieces[place].text.lower() for place in shown]) if "?" in stop else 0
    if tag:
        return _Draft(pieces, shown[:-tag], ".", quote, has_tag=True)
    return _Draft(pieces, shown, stop, quote)


def _tag_length(words: list[str]) -> int:
    """Count the pieces of a closing *, isn't it*, which would lead the parser astray."""
    for length in (2, 3, 4):
        if len(words) > length + 1 and words[-length] == ",":
            tag = [word for word in words[1 - length :] if word not in ("n't", "not")]
            is_echo = len(tag) == 2 and tag[0] in _AUXILIARIES and tag[1] in _SUBJECTS
            return length if is_echo or tag == ["right"] else 0
    return 0


def looks_like_question(words: Iterable[str]) -> bool:
    """Tell from its first words whether a sentence with no stop asks something."""
    first, second, third, *_ = [*(word.lower() for word in words), "", "", ""]
    if first in _QUESTION_WORDS:
        if second in ("a", "an", "to") or second in _SUBJECTS:
            return False
        return first not in ("how", "when") or bool(
            {second, third} & (_AUXILIARIES | {"'s", "many", "much", "about", "long"})
        )
    subject = third if second == "n't" else second
    if first in ("do", "have"):
        return subject in _SUBJECTS and subject != "it"
    return first in _AUXILIARIES and bool(subject) and subject not in ("not", "be")


def _shown_words(draft: _Draft) -> list[str]:
    pieces = [draft.pieces[place] for place in draft.shown]
    words = [piece.text[:_LONGEST_WORD] for piece in pieces]
    for place, piece in enumerate(pieces):
        if piece.kind == Kind.LITERAL:
            following = pieces[place + 1].text if place + 1 < len(pieces) else ""
            words[place] = _NUMBER_STAND_IN if _counts(piece, following) else _NAME_STAND_IN
        elif piece.text == "/":
            words[place] = "or"
    if prompt := draft.prompt:
        words[prompt.place : prompt.place + 1] = [prompt.word, words[prompt.place].lower()]
    if words and words[-1] != '"':
        asks = "?" in draft.stop or (not draft.stop and looks_like_question(words))
        words.append("?" if asks else ".")
    return words


def _counts(literal: Piece, following: str) -> bool:
    """Say whether a placeholder holds a number, as in *%d of* or *{count} files*."""
    if literal.text[0] == "%" and literal.text[-1] in "diuf":
        return True
    if literal.text[0] not in "%{$" or not following.isalpha() or following in _AUXILIARIES:
        return False
    wordnet = WordNet.open()
    is_plural = any(base != following for base in wordnet.base_forms(following, "noun"))
    return is_plural and (literal.start > 0 or "name" not in literal.text) and len(following) > 3


def _doc(model: Language, words: list[str]) -> Doc:
    from spacy.tokens import Doc

    starts: list[bool | int | None] = [place == 0 for place in range(len(words))]
    doc = Doc(model.vocab, words, sent_starts=starts)
    for place, word in enumerate(words):
        if word == "n't":
            doc[place].norm_ = "not"  # As spaCy's tokenizer did in training.
    return doc


def _record(draft: _Draft, doc: Doc) -> Parse:
    places = list(draft.shown)
    if draft.prompt:
        places.insert(draft.prompt.place, ROOT)
    labels, read = doc.vocab.strings, {}
    columns = doc.to_array(["TAG", "DEP", "HEAD"]).tolist()  # Thrice as quick as asking each token.
    for index, (place, (tag, dep, offset)) in enumerate(zip(places, columns, strict=False)):
        head = (index + offset) % 2**64  # The array is unsigned.
        is_root = not offset or head >= len(places)
        read[place] = labels[tag], labels[dep], ROOT if is_root else places[head]
    words = [
        Word(piece.text, int(piece.kind), piece.start, piece.end, *read.get(place, _HIDDEN))
        for place, piece in enumerate(draft.pieces)
    ]
    return Parse(words, draft.stop, draft.quote, draft.has_tag)


def _prompt_for(parse: Parse) -> _Prompt | None:
    """The model reads the verbs of commands and of bare sentences as nouns, unless prompted."""
    words = [word for word in parse.words if word.dep != "hidden"]
    if _may_be_command(parse, words):
        return _Prompt(0, "Please", ("VB",))
    if parse.stop == "." and not any(word.tag[0] in "VM" for word in words if word.tag != "VBG"):
        for place, (subject, word) in enumerate(pairwise(words[:-1]), 1):  # Owls hunt mice.
            agrees = subject.text.endswith("s") != word.text.endswith("s")
            if subject.tag[0] in "NJ" and word.tag[0] == "N" and word.text.islower() and agrees:
                if WordNet.open().base_forms(word.text, "verb"):
                    return _Prompt(place, "usually", ("VBP", "VBZ"))
    return None


def _may_be_command(parse: Parse, words: Sequence[Word]) -> bool:
    if len(words) < 2 or "?" in parse.stop or words[0].kind != Kind.WORD:
        return False
    first, second = words[:2]
    text = first.text.lower()
    if (first.tag == "VB" and first.head == ROOT) or text in _AUXILIARIES or second.text == ",":
        return False
    if not WordNet.open().has(text, "verb"):
        return False
    if second.text in _OBJECT_OPENERS and first.tag != "IN":
        return first.tag not in ("RB", "VB", "UH") or first.head == ROOT
    return not any(word.tag in _FINITE_TAGS for word in words[1:]) and (
        first.tag[0] in "NV" and second.text not in ("of", "'s") and second.tag != "VBN"
    )
