"""From segments to their analysed runs, and from the runs' translations to a whole text."""

from bisect import bisect_left
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from yakugo.analysis import Analyser
from yakugo.analysis.marked import as_in_source, spelling_of
from yakugo.api.confidence import Risk, Weakness, clause_risks, word_risks
from yakugo.api.forbidden import cleared
from yakugo.api.repair.repairer import Repair
from yakugo.api.translation import Workings
from yakugo.collector import collector_paused
from yakugo.dictionary.fields import GENERAL, Field
from yakugo.dictionary.forbidding import ForbiddingLayer, forbidding_of
from yakugo.engine.decisions import Choice, Footing
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.translator import Translated
from yakugo.formats.languages import other_language
from yakugo.frames import Frame, Sentence
from yakugo.languages import language_of
from yakugo.pairs import LanguagePair
from yakugo.segments import Code, Role, Segment, Span, Syntax, segment_of
from yakugo.segments.arguments import must_keep_order
from yakugo.segments.comparison import losses
from yakugo.segments.conventions import conventions_of
from yakugo.segments.layout import Layout
from yakugo.segments.placing import Placement, Stretch, with_every_mark
from yakugo.segments.runs import Run
from yakugo.segments.writing import written


@dataclass(eq=False)
class Draft:
    """A segment on its way. `stored` has what the memory gives for some of it, or for all."""

    layout: Layout
    sentences: dict[Run, list[Sentence]]
    other_languages: dict[Run, str]
    subject: Field = GENERAL
    stored: dict[Segment | Span | Sentence, Choice] = field(default_factory=dict)
    covered: set[Sentence] = field(default_factory=set)
    """The sentences that `stored` translates."""
    repairs: list[Repair] = field(default_factory=list)
    """How the near matches among `stored` were made."""
    borne_out: list[Choice] = field(default_factory=list)
    """The choices of the rules that those repairs follow."""
    forbidding: ForbiddingLayer | None = None
    doubts: list[str] = field(default_factory=list)
    """Those about what is `stored`."""

    def all_sentences(self) -> Iterator[Sentence]:
        return (sentence for some in self.sentences.values() for sentence in some)

    def traced(self) -> Iterator[Sentence]:
        """Yield the sentences that have markup to be placed, or a word with a forbidden term."""
        for run, some in self.sentences.items():
            for sentence in some:
                if run.held or (
                    self.forbidding and self.forbidding.bans.concerning(sentence.tokens)
                ):
                    yield sentence


def watch_forbidden(knowledge: Knowledge, drafts: Sequence[Draft]) -> None:
    """Have some drafts keep clear of the dictionary's forbidden terms."""
    forbidding = forbidding_of(knowledge.layers)
    for draft in drafts:
        draft.forbidding = forbidding


@collector_paused()
def drafts_of(
    analyser: Analyser,
    pair: LanguagePair,
    segments: Sequence[Segment],
    labels: Sequence[Collection[int]] = (),
) -> list[Draft]:
    """Analyse some segments; in each, the spans that begin at its `labels` stand on their own."""
    given = zip(segments, labels or [()] * len(segments), strict=True)
    layouts = [Layout(segment, *pair, starts) for segment, starts in given]
    runs = [run for layout in layouts for run in layout.runs]
    others = {run: name for run in runs if (name := other_language(run.text, pair.source))}
    analysed = iter(analyser.analyse(["" if run in others else run.text for run in runs]))
    drafts = []
    for layout in layouts:
        sentences = {run: next(analysed) for run in layout.runs}
        for run, some in sentences.items():
            edges = sorted(run.edges()) if run.held else []
            for sentence in some if edges else ():
                first, last = (bisect_left(edges, sentence.tokens[at].end) for at in (0, -1))
                sentence.edges = edges[first:last]
            if run.trail and some:
                some[-1].frame.features["trail"] = run.trail
        if any(run.words for run in layout.runs) and must_keep_order(layout.segment):
            _note_arguments(sentences, layout.segment)
        drafts.append(Draft(layout, sentences, {r: others[r] for r in layout.runs if r in others}))
    return drafts


def _note_arguments(sentences: Mapping[Run, list[Sentence]], segment: Segment) -> None:
    """Tell the generator, of each phrase, which is the first placeholder inside it."""
    places = sorted(segment.unnumbered)

    def note(frame: Frame, run: Run) -> int:
        first = min([len(places), *(note(filler, run) for _, filler in frame.cases)])
        if node := run.words.get(frame.word):
            number = bisect_left(places, node.start)
            first = min(first, number) if places[number:] and places[number] < node.end else first
        if first < len(places):
            frame.features["argument"] = f"{first:05}"
        return first

    for run, some in sentences.items():
        for sentence in some:
            note(sentence.frame, run)


class Assembly:
    """`text` is a draft's whole translation, unless some spans are `unplaced`."""

    def __init__(
        self,
        draft: Draft,
        translated: Mapping[Sentence, Translated],
        pair: LanguagePair,
        style: str,
    ) -> None:
        self.unplaced: list[Span] = []
        self.workings = workings = Workings([], [], [], [], [], [], [])
        self._draft, self._translated, self._style = draft, translated, style
        self._segment, self._target = draft.layout.segment, conventions_of(pair.target)
        self._pair, self._language = pair, language_of(pair.target)
        self._footings: list[Footing] = []
        for run, sentences in draft.sentences.items():
            if not sentences or not draft.covered.issuperset(sentences) or self._is_stored(run):
                self._fill(run)
            workings.frames.extend(as_in_source(s, run, self._segment).frame for s in sentences)
        for line, _ in draft.layout.lines:
            line.content = (
                [self._code(draft.stored[line])] if line in draft.stored else line.content
            )
        if whole := draft.stored.get(self._segment):
            self.text = self._in_style(whole.translation)
        else:
            self.text, doubt = written(draft.layout.content, self._segment, self._target)
            if self._segment.dialects is None:  # Only a message's outer spaces mean anything.
                self.text = self.text.strip(" \t\u3000")
            workings.doubts.extend(filter(None, [doubt]))
        workings.doubts.extend(draft.doubts)
        workings.choices.extend([*draft.stored.values(), *draft.borne_out])
        workings.choices.sort(key=lambda choice: choice.start)
        foreign = (name for run, name in draft.other_languages.items() if not run.holder)
        workings.other_languages.extend(foreign)
        if not self.unplaced and self.text != self._segment.source:
            result = segment_of(self.text, self._segment.markup, self._segment.dialects)
            workings.doubts.extend(map(str, losses(self._segment, result, pair)))
        workings.notes.extend(note for repair in draft.repairs for note in repair.notes())
        workings.risks.extend(self._risks())

    def _risks(self) -> Iterator[Risk]:
        made = [each for each in self._draft.all_sentences() if each not in self._draft.covered]
        yield from word_risks(self._footings)
        yield from clause_risks(sentence.frame for sentence in made)
        yield from (risk for repair in self._draft.repairs for risk in repair.risks())
        rescued = (choice for choice in self.workings.choices if choice.layer == "rescue")
        yield from (Risk(Weakness.WORD_BY_WORD) for _ in rescued)
        yield from (Risk(Weakness.FOREIGN, name) for name in self.workings.other_languages)
        weakness = Weakness.DOUBT if made else Weakness.STORED_DOUBT
        yield from (Risk(weakness, doubt) for doubt in dict.fromkeys(self.workings.doubts))

    def _is_stored(self, run: Run) -> bool:
        return any(sentence in self._draft.stored for sentence in self._draft.sentences[run])

    def _fill(self, run: Run) -> None:
        sentences, gap = self._draft.sentences[run], " " * self._target.spaced
        parts: list[str] = []
        stretches: list[Stretch] = []
        length = 0
        for sentence in sentences:
            if stored := self._draft.stored.get(sentence):
                last = sentences[-1] if stored.end >= run.slot.end else sentence
                text = run.replace(
                    sentence.tokens[0].start, last.tokens[-1].end, self._code(stored)
                )
            elif result := self._translated.get(sentence):
                if self._draft.forbidding:
                    result, doubts = cleared(
                        result, sentence, self._draft.forbidding, self._pair.target
                    )
                    self.workings.doubts.extend(map(spelling_of(run, self._segment), doubts))
                text = result.text
                stretches += (stretch.shifted(length) for stretch in result.stretches)
                self._note(result, run)
            else:
                continue
            end, length = sentence.tokens[-1].end, length + len(text)
            stretches.append(Stretch(end - 1, end, length, length))
            parts.append(text)
            length += len(gap)
        if sentences:
            text, added = with_every_mark(self._in_style(gap.join(parts)), run)
            spelled = (self._segment.source[node.start : node.end] for node in added)
            self.workings.doubts.extend(f"{code} was put at the end" for code in spelled)
        else:
            text, stretches = (
                run.text,
                [Stretch(at, at + 1, at, at + 1) for at in range(len(run.text))],
            )
        placement = Placement(run, text, stretches, self._segment.source, self._target)
        run.slot.content = placement.content
        self.unplaced += placement.unplaced

    def _note(self, result: Translated, run: Run) -> None:
        self.workings.orders.extend([result.order] if result.order else [])
        spell = spelling_of(run, self._segment)
        words = (each for each in result.footings if each.word not in run.words)
        self._footings += (each._replace(word=spell(each.word)) for each in words)
        for choice in result.choices:
            start, end = run.place(choice.start, choice.end)
            if run.words or (start, end) != (choice.start, choice.end):
                texts = {"word": spell(choice.word), "translation": spell(choice.translation)}
                choice = replace(choice, start=start, end=end, **texts)  # type: ignore[arg-type]
            self.workings.choices.append(choice)

    def _code(self, stored: Choice) -> Code:
        return Code(self._in_style(stored.translation), Role.NAME, Syntax.LITERAL)

    def _in_style(self, text: str) -> str:
        return self._language.in_style(text, self._style)
