"""The first stage: lines become plain records of tagged words, each with its head."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.casing import recase
from yakugo.languages.en.analysis.model import load_model
from yakugo.languages.en.analysis.names import name_stand_ins
from yakugo.languages.en.analysis.prompts import Prompt, failure_in, is_noun_label, prompt_for
from yakugo.languages.en.analysis.run_ons import Joined, clauses_of, joined
from yakugo.languages.en.analysis.splitting import Stretch, is_stop, stretches_of
from yakugo.languages.en.analysis.tokenising import Kind, RawToken, tokenise
from yakugo.languages.en.analysis.words import ROOT, Parse, Word
from yakugo.segments.marks import role_of
from yakugo.segments.model import Role

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Doc

_HIDDEN = "", "hidden", ROOT
_PROMPTED = -2
_BATCH = 128
_LONGEST_WORD = 60
_NAME_STAND_IN, _NUMBER_STAND_IN = "Alex", "12"
_OPENINGS = WORDS.by_word("opening_stand_ins")


class _Draft(NamedTuple):
    """A sentence as the parser is to see it; `shown` are the places of the tokens that it sees."""

    tokens: list[RawToken]
    shown: list[int]
    stop: str
    quote: str
    has_tag: bool = False
    prompt: Prompt | None = None
    is_part: bool = False


class Parser:
    """spaCy's tagger and parser, loaded on first use. Threads take turns."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._model: Language | None = None

    def parse(self, lines: Sequence[str]) -> list[list[Parse]]:
        """Return the sentences of each line."""
        drafts = [[_draft(part) for part in stretches_of(tokenise(line))] for line in lines]
        flat = [draft for line in drafts for draft in line]
        parses = self._parsed(flat)
        prompted = {
            at: draft._replace(prompt=prompt)
            for at, (draft, parse) in enumerate(zip(flat, parses, strict=True))
            if not draft.prompt and (prompt := _prompt(parse))
        }
        while prompted:
            tried = zip(prompted.items(), self._parsed([*prompted.values()]), strict=True)
            prompted = {}
            for (at, draft), parse in tried:
                if _has_worked(draft, parse):
                    parses[at] = parse
                elif draft.prompt and (insistent := draft.prompt.insistent()):
                    prompted[at] = draft._replace(prompt=insistent)
        remaining = iter(self._with_run_ons_parted(flat, parses))
        return [[next(remaining) for _ in line] for line in drafts]

    def _with_run_ons_parted(self, drafts: list[_Draft], parses: list[Parse]) -> list[Parse]:
        found = [clauses_of(parse) for parse in parses]
        parts = [
            _part(draft, clause, is_last=clause is clauses[-1])
            for draft, clauses in zip(drafts, found, strict=True)
            for clause in clauses
        ]
        parsed = iter(self._parsed(parts))
        return [
            joined(parse, clauses, [next(parsed) for _ in clauses]) if clauses else parse
            for parse, clauses in zip(parses, found, strict=True)
        ]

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


def _part(draft: _Draft, clause: Joined, *, is_last: bool) -> _Draft:
    shown = [place for place in clause.places if place in draft.shown]
    return _Draft(draft.tokens, shown, draft.stop if is_last else "", "", is_part=True)


def _prompt(parse: Parse) -> Prompt | None:
    words = [word for word in parse.words if word.dep != "hidden"]
    if is_noun_label(words, parse.stop):
        return Prompt(0, ("The",), ("NN",))
    prompt = prompt_for(words, parse.stop)
    unseen = sum(word.dep == "label" for word in words[: prompt.place]) if prompt else 0
    return prompt and prompt._replace(place=prompt.place - unseen)


def _has_worked(draft: _Draft, parse: Parse) -> bool:
    assert draft.prompt is not None
    place, tags = draft.prompt.place, draft.prompt.tags
    place += tags == ("RB",)
    if place >= len(draft.shown):  # The prompt was for a word that the parser is not shown.
        return False
    word = parse.words[draft.shown[place]]
    if tags == ("NN",):
        return word.tag[0] in "NJ"
    return not tags or (word.head == ROOT and word.tag in (*tags, "VBN" * (tags == ("RB",))))


def _draft(stretch: Stretch) -> _Draft:
    tokens = stretch.tokens
    recase(tokens)
    content = [place for place, token in enumerate(tokens) if token.kind != Kind.PUNCTUATION]
    if not content:
        return _Draft(tokens, [], "", "")
    first, last = content[0], content[-1]
    marks = stretch.opening | stretch.closing
    inner = sorted(place for place in marks if first < place < last)
    opens = any(place < first for place in stretch.opening)
    closes = any(place > last for place in stretch.closing)
    depths = [*accumulate(1 if place in stretch.opening else -1 for place in inner)] or [0]
    if opens and min(depths) < 0:
        opens, first = False, max(place for place in stretch.opening if place < first)
    stop = "".join(token.text for token in tokens[last + 1 :] if is_stop(token))
    if not stop and tokens[last].kind == Kind.WORD and tokens[last].text.endswith("."):
        stop = "."
    if closes and depths[-1] > min(*depths, 0):
        closes, last = False, min(place for place in stretch.closing if place > last)
    elif any(token.text == "(" for token in tokens[first:last]):
        last += last + 1 < len(tokens) and tokens[last + 1].text == ")"
    quote = "whole" if opens and closes else "opens" if opens else "closes" if closes else ""
    shown = list(range(first, last + 1))
    shown = [place for place in shown if place == first or not _is_label(tokens, place)]
    tag = _tag_length([tokens[place].text.lower() for place in shown]) if "?" in stop else 0
    if tag:
        return _Draft(tokens, shown[:-tag], ".", quote, has_tag=True)
    if "?" not in stop and (failure := failure_in([tokens[place] for place in shown[:4]])):
        return _Draft(tokens, shown[failure[0] :], stop, quote, prompt=failure[1])
    return _Draft(tokens, shown, stop, quote)


def _is_label(tokens: list[RawToken], place: int) -> bool:
    """The code of *the file %s* would be taken for a subject or an object, so it is not shown."""
    if not place or tokens[place].kind != Kind.LITERAL or tokens[place - 1].kind != Kind.WORD:
        return False
    role, noun = role_of(tokens[place].text), tokens[place - 1].text.lower()
    following = tokens[place + 1].text if place + 1 < len(tokens) else ""
    if role in (None, Role.AMOUNT) or (
        following.endswith("s")
        and _counts(tokens[place], following)
        and following not in WORDS.finite_auxiliaries
    ):
        return False
    is_verb = place == 1 or tokens[place - 2].text.lower() in WORDS.preverbal_words
    return noun in WORDS.labelled_nouns and not (
        is_verb and noun in WORDS.labelled_nouns_also_verbs
    )


def _tag_length(words: list[str]) -> int:
    """Count the tokens of a closing *, isn't it*, which would lead the parser astray."""
    is_bare = len(words) > 3 and words[-1] in WORDS.invariant_tags and words[-2] != ","
    if is_bare and not looks_like_question(words) and words[-2] not in WORDS.before_adjectives:
        return 1
    for length in (2, 3, 4):
        if len(words) > length + 1 and words[-length] == ",":
            tag = [word for word in words[1 - length :] if word not in WORDS.negator_forms]
            is_echo = (
                len(tag) == 2
                and tag[0] in WORDS.finite_auxiliaries
                and tag[1] in WORDS.inverted_subjects
            )
            return length if is_echo or " ".join(tag) in WORDS.invariant_tags else 0
    return 0


def looks_like_question(words: Iterable[str]) -> bool:
    """Tell from its first words whether a sentence with no stop asks something."""
    first, second, third, *_ = [*(word.lower() for word in words), "", "", ""]
    if first in WORDS.interrogatives:
        if second in WORDS.after_non_interrogatives:
            return False
        return first not in WORDS.ambiguous_interrogatives or bool(
            {second, third} & (WORDS.finite_auxiliaries | WORDS.after_interrogatives)
        )
    subject = third if second in WORDS.negative_clitic else second
    if first in WORDS.auxiliaries_also_imperatives:
        return subject in WORDS.inverted_subjects and subject not in WORDS.dummy_pronoun
    has_subject = bool(subject) and subject not in WORDS.after_subjectless_auxiliaries
    return first in WORDS.finite_auxiliaries and has_subject


def _shown_words(draft: _Draft) -> list[str]:
    tokens = [draft.tokens[place] for place in draft.shown]
    words = [token.text[:_LONGEST_WORD] for token in tokens]
    names = name_stand_ins(tokens)
    for place, token in enumerate(tokens):
        if place in names and not (draft.prompt and draft.prompt.place == place):
            words[place] = names[place]
        elif token.value:
            words[place] = token.value.stand_in
        elif token.kind == Kind.LITERAL:
            following = tokens[place + 1].text if place + 1 < len(tokens) else ""
            words[place] = _NUMBER_STAND_IN if _counts(token, following) else _NAME_STAND_IN
        elif token.text == "/":
            words[place] = "or"
    if prompt := draft.prompt:
        verb = prompt.stand_in or words[prompt.place].lower()
        words[prompt.place : prompt.place + 1] = [*prompt.words, verb]
    if len(words) > 3 and words[0].lower() in _OPENINGS:  # *So is it open?*, *Like I said,*
        if words[1] in WORDS.finite_auxiliaries or words[1] in WORDS.speech_participants:
            words[0] = _OPENINGS[words[0].lower()]
    if draft.is_part and words[0].islower():
        words[0] = words[0].capitalize()
    if words and words[-1] != '"':
        asks = "?" in draft.stop or (not draft.stop and looks_like_question(words))
        words.append("?" if asks else ".")
    return words


def _counts(literal: RawToken, following: str) -> bool:
    """Say whether a placeholder holds a number, as in *%d of* or *{count} files*."""
    role = role_of(literal.text)
    if role is not Role.VALUE:
        return role in (Role.NUMBER, Role.ONE, Role.AMOUNT)
    if not following.isalpha() or following in WORDS.finite_auxiliaries or len(following) < 4:
        return False
    wordnet = WordNet.open()
    is_plural = any(base != following for base in wordnet.base_forms(following, "noun"))
    # It may be a subject, as in *%s requires a name*.
    return is_plural and _is_mostly_noun(following)


def _is_mostly_noun(plural: str) -> bool:
    wordnet = WordNet.open()
    return not wordnet.base_forms(plural, "verb") or plural in WORDS.counted_nouns


def _doc(model: Language, words: list[str]) -> Doc:
    from spacy.tokens import Doc

    starts: list[bool | int | None] = [place == 0 for place in range(len(words))]
    doc = Doc(model.vocab, words, sent_starts=starts)
    for place, word in enumerate(words):
        if word in WORDS.negative_clitic:
            doc[place].norm_ = "not"  # As spaCy's tokenizer did in training.
    return doc


def _record(draft: _Draft, doc: Doc) -> Parse:
    places = list(draft.shown)
    if draft.prompt:
        places[draft.prompt.place : draft.prompt.place] = [_PROMPTED] * len(draft.prompt.words)
    labels, read = doc.vocab.strings, {}
    columns = doc.to_array(["TAG", "DEP", "HEAD"]).tolist()  # Thrice as quick as asking each token.
    for index, (place, (tag, dep, offset)) in enumerate(zip(places, columns, strict=False)):
        head = (index + offset) % 2**64  # The array is unsigned.
        is_root = not offset or head >= len(places)
        is_root = is_root or places[head] == _PROMPTED
        read[place] = labels[tag], labels[dep], ROOT if is_root else places[head]
    for place in range(draft.shown[0] if draft.shown else 0, len(draft.tokens)):
        if place not in read and place - 1 in read and _is_label(draft.tokens, place):
            read[place] = "NNP", "label", place - 1
    words = [
        _word(token, draft.tokens[place + 1 : place + 2], *read.get(place, _HIDDEN))
        for place, token in enumerate(draft.tokens)
    ]
    fragment = draft.prompt.fragment if draft.prompt else ""
    return Parse(words, draft.stop, draft.quote, draft.has_tag, fragment)


def _word(token: RawToken, following: list[RawToken], tag: str, dep: str, head: int) -> Word:
    features = token.value.features if token.value else None
    if token.kind == Kind.LITERAL:
        tag = "CD" if _counts(token, following[0].text if following else "") else "NNP"
        features = {"entity": "measure"} if role_of(token.text) is Role.AMOUNT else None
    elif token.value:
        tag = "CD"
    return Word(token.text, int(token.kind), token.start, token.end, tag, dep, head, features)
