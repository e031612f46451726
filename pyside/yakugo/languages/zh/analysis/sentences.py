"""Cutting a line into sentences and pauses, and joining the clauses between pauses."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from yakugo.frames import NOMINALS, Frame
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis import building
from yakugo.languages.zh.analysis.chart import MAX_WORDS
from yakugo.languages.zh.analysis.grammar import EARLIER_GOALS, GRAMMAR, LAST_GOALS
from yakugo.languages.zh.analysis.segmentation import Span
from yakugo.languages.zh.analysis.words import Word

_SENTENCE = re.compile(
    r"(?:[^。!?.“「]|\.(?=[0-9A-Za-z])|“[^“”]{0,200}”(?<![。!?]”)|「[^「」]{0,200}」(?<![。!?]」)|[“「])*"
    r"[。!?.]*[”」』\")]?[。]?"
)
PAUSES = frozenset(",;:…—")
SILENT = frozenset('。!?.“”「」『』"‘’《》〈〉()·')
_MOST_JOINED = 12


def sentence_spans(text: str) -> Iterator[Span]:
    """Yield the sentences of a line. A quotation that ends in a stop ends its sentence."""
    return (match.span() for match in _SENTENCE.finditer(text) if match[0])


def sentence_frame(text: str, words: Sequence[Word]) -> Frame | None:
    """Return the unsettled frame of a sentence, or None if it has only punctuation."""
    chunks = list(_chunks(words))
    if not chunks:
        return None
    tag = text[chunks[-1][0].start : chunks[-1][-1].end] if len(chunks) > 1 else ""
    if tag in WORDS.question_tags:
        chunks.pop()
    elif (tag := _unpaused_tag(chunks[-1])) in WORDS.request_tags:
        del chunks[-1][-2:]
    frames = [_chunk_frame(chunk, chunk is chunks[-1]) for chunk in chunks]
    root = _joined(frames[-_MOST_JOINED:])
    for start in range(0, len(frames) - _MOST_JOINED, _MOST_JOINED):
        run = frames[start : min(start + _MOST_JOINED, len(frames) - _MOST_JOINED)]
        building.joined(_joined(run), root)
    if tag in WORDS.question_tags:
        root.features["mood"] = "polite_request" if tag in WORDS.request_tags else "confirmation"
    return root


def _unpaused_tag(words: Sequence[Word]) -> str:
    """Return the 好吗 of 等一下好吗, which only a verb before it tells from that of 天气好吗."""
    has_verb = any(word.is_usually("V") for word in words[:-2])
    is_graded = len(words) > 2 and words[-3].tags.keys() & {"DEG", "DEC", "NEG"}
    return "".join(word.lemma for word in words[-2:]) if has_verb and not is_graded else ""


def _chunks(words: Sequence[Word]) -> Iterator[list[Word]]:
    chunk: list[Word] = []
    for word, following in zip_longest(words, words[1:]):
        if (
            word.lemma == ","
            and following
            and following.lemma in WORDS.copula
            and _has_relative(chunk)
        ):
            continue  # 会游泳的人，是… only pauses after its subject.
        is_long = len(chunk) >= MAX_WORDS or (
            len(chunk) > MAX_WORDS * 0.7 and word.is_usually("PN", "P")
        )
        if chunk and (word.lemma in PAUSES or is_long):
            yield chunk
            chunk = []
        if word.lemma not in PAUSES and word.lemma not in SILENT:
            chunk.append(word)
    if chunk:
        yield chunk


def _has_relative(words: Sequence[Word]) -> bool:
    return any(word.lemma in WORDS.attributive_particle for word in words[-3:]) and all(
        w.lemma not in WORDS.copula for w in words
    )


def _chunk_frame(words: list[Word], is_last: bool) -> Frame:
    particles = []
    while len(words) > 1 and (
        words[-1].tags.keys() & {"FINAL", "LE"} or _is_tag(words) or _assures(words)
    ):
        particles.append(words.pop().lemma)
    items = GRAMMAR.parse(words, LAST_GOALS if is_last else EARLIER_GOALS)
    fragments = [building.frame_of(item) for item in items]
    root = max(reversed(fragments), key=lambda f: (f.is_predicate, sum(1 for _ in f.walk())))
    for fragment in fragments:
        if fragment is not root and fragment.word not in ("、", *WORDS.structural_particles):
            fragment.pos = "adverb" if fragment.pos == "particle" else fragment.pos
            root.cases.append(("unparsed", building.as_nominal(fragment)))
    is_placed = any(case in ("time", "place", "source", "means") for case, _ in root.cases)
    if "_linked" in root.features and root.pos == "verb" and is_placed:  # 几点睡的
        if not root.features.keys() & {"modality", "_auxiliary", "polarity"}:
            root.features |= {"tense": "past", "explains": "yes"}
    if root.pos in NOMINALS or root.pos == "determiner":
        root = building.as_nominal(root)
    elif root.pos == "particle":
        root.pos = "adverb"
    elif root.pos == "adjective" and "_manner" not in root.features:
        building.as_predicate(root)
    if WORDS.change_of_state_particles.intersection(particles):
        root.features["_changed"] = "yes"
    root.features["_particles"] = "".join(particles)
    return root


def _assures(words: Sequence[Word]) -> bool:
    """The 的 of 你会习惯的 ties nothing to a noun."""
    lemmas = {word.lemma for word in words}
    is_prediction = bool(lemmas & WORDS.predictive_auxiliary) and not lemmas & WORDS.copula
    return is_prediction and words[-1].lemma in WORDS.attributive_particle


def _is_tag(words: Sequence[Word]) -> bool:
    """吃饭了没有 asks."""
    return words[-1].lemma in WORDS.negative_existentials and any(
        word.lemma in WORDS.perfective_particle or word.features.keys() & {"tense", "aspect"}
        for word in words[:-1]
    )


def _joined(frames: Sequence[Frame]) -> Frame:
    """Hang each stretch between pauses on the clause after it."""
    waiting: list[Frame] = []
    for index, frame in enumerate(frames):
        is_last = index == len(frames) - 1
        if is_last and not frame.is_predicate and waiting and waiting[-1].is_predicate:
            frame, after = waiting.pop(), frame  # 你好吗，老师
            _attach(after, frame, is_after=True)
        elif not frame.is_predicate and not is_last:
            waiting.append(frame)
            continue
        for earlier in waiting:
            _attach(earlier, frame, is_after=False)
        waiting = [frame]
        if _introduces_speech(frame) and not is_last:
            return building.content(frame, _joined(frames[index + 1 :]))
    return waiting[0]


def _introduces_speech(frame: Frame) -> bool:
    is_complete = frame.filler("content") or "marker" in frame.features or frame.pos != "verb"
    is_told = frame.word in WORDS.verbs_of_telling or not frame.filler("object")
    return (
        frame.word in WORDS.verbs_of_saying
        and not is_complete
        and is_told
        and (
            not frame.features.keys() & {"polarity", "_changed"}
            and frame.filler("agent") is not None
        )
    )


def _attach(stretch: Frame, clause: Frame, is_after: bool) -> None:
    sort = stretch.features.get("_sort")
    is_phrase = "marker" in stretch.features or sort in ("time", "duration")
    if stretch.pos == "interjection":
        building.fill(clause, "interjection", stretch)
    elif stretch.is_predicate and stretch.features.get("marker") not in WORDS.purpose_coverbs:
        if clause.is_predicate:
            building.joined(stretch, clause)
        else:
            building.fill(clause, "unparsed", stretch)
    elif stretch.pos in NOMINALS and not is_phrase:
        is_called = sort == "person" and stretch.pos != "pronoun"
        subject = clause.filler("agent")
        if is_called and (is_after or not subject or subject.word in WORDS.interlocutors):
            building.fill(clause, "vocative", stretch)
        elif clause.is_predicate:
            building.subject(stretch, clause)
        else:
            building.fill(clause, "apposition", stretch)
    elif clause.is_predicate:
        building.adverbial(stretch, clause)
    else:
        building.fill(clause, "connective", stretch)
