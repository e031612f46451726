"""A dictionary's layers, loaded into a Prolog module and kept in step with its files."""

import re
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache, partial
from itertools import islice
from pathlib import Path

from yakugo.analysis import Analyser, Teachable, analyser_for
from yakugo.api.drafting import Assembly, Draft, drafts_of, watch_forbidden
from yakugo.api.remembering import recall, repair
from yakugo.api.repair.changes import ByRules
from yakugo.api.repair.repairer import Sought
from yakugo.api.translation import Translation, Workings
from yakugo.collector import collector_paused
from yakugo.dictionary.fields import Field, FieldTeller, check_field
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.layering import layers_of
from yakugo.dictionary.own_fields import own_clues
from yakugo.dictionary.sentence_index import SentenceIndex
from yakugo.dictionary.shipped import shipped_fields
from yakugo.engine.knowledge import Knowledge, Prolog
from yakugo.engine.layers import Layer
from yakugo.engine.rule_check import warn_of_idle_rules
from yakugo.engine.translator import open_engine, translate_sentences
from yakugo.errors import InputError
from yakugo.languages import NAMES, language_of
from yakugo.lexicon.hierarchies import hierarchy_for
from yakugo.pairs import PAIRS, STYLES, LanguagePair
from yakugo.rules import AUTO_FIELD
from yakugo.segments import Segment

_TEXTS_A_BATCH = 250
_TEXTS_READ_AHEAD = 4000
_COMMON_SLOTS = ("agent", "object", "owner", "content", "time")

_OnIdle = Callable[[], object]
_Teller = Callable[[Segment], Field]


class Workbench:
    """Translates with one dictionary. Threads may share it; they take turns in Prolog."""

    def __init__(
        self,
        folder: PairFolder,
        system: bool | Layer,
        module: str,
        prolog: Callable[[], Prolog],
        drafts: Mapping[Path, str] | None = None,
        field: str = AUTO_FIELD,
    ) -> None:
        """`system` may be a layer to use as such, and `drafts` texts in place of pattern files.

        `field` is that of `work_out`.
        """
        self._field = field
        self._drafts = drafts or {}
        self.folder = folder
        self.system = system
        self._module = module
        self.prolog = prolog
        self._lock = threading.RLock()
        self._knowledge: Knowledge | None = None
        self._stamp: object = None
        self._analyser: Analyser | None = None
        self._sentences = SentenceIndex()

    @contextmanager
    def knowledge(self) -> Iterator[Knowledge]:
        """Hold the module for a while, having loaded it afresh if any of its files changed."""
        with self._lock:
            stamp = self.folder.stamp()
            if self._knowledge is None or stamp != self._stamp:
                self._knowledge = self._analyser = None
                prolog = self.prolog()
                layers = layers_of(self.folder, self.system, prolog, self._drafts)
                hierarchy = hierarchy_for(self.folder.pair.source, *self.folder.concept_folders())
                loaded = Knowledge(prolog, self._module, self.folder.pair, layers, hierarchy)
                self._knowledge, self._stamp = loaded, stamp
                warn_of_idle_rules(loaded)
            try:
                yield self._knowledge
            except BaseException:
                self._stamp = None  # It may have been told only half of something.
                raise

    def analyser(self) -> Analyser:
        """Return the analyser of the source language, with what this dictionary has taught it."""
        plain = analyser_for(self.folder.pair.source)
        if not isinstance(plain, Teachable):
            return plain
        with self.knowledge() as knowledge:
            self._analyser = self._analyser or plain.taught(knowledge)
            return self._analyser

    def release(self) -> None:
        """Free the module's clauses; they are loaded again if needed."""
        with self._lock:
            if self._knowledge:
                self._knowledge.forget()
            self._knowledge, self._sentences = None, SentenceIndex()

    def translate(
        self, segments: Sequence[Segment], style: str, detailed: bool, field: str = AUTO_FIELD
    ) -> list[Translation]:
        """Translate each segment. Unless `detailed`, workings come on call."""
        self._check_style(style)
        return self._translations(self.drafts(segments, field), style, detailed)

    def translate_all(
        self,
        segments: Iterable[Segment],
        style: str,
        field: str = AUTO_FIELD,
        document: Sequence[Segment] = (),
    ) -> Iterator[Translation]:
        """Translate segments in batches, analysing each while Prolog has the last.

        The `document` that they are from helps to tell their field.
        """
        self._check_style(style)
        waiting, pair, teller = iter(segments), self.folder.pair, self._teller(field, document)
        first, analyser = list(islice(waiting, _TEXTS_A_BATCH)), self.analyser()
        with ThreadPoolExecutor(1) as helper:
            if len(first) == _TEXTS_A_BATCH and language_of(pair.source).is_spaced:
                helper.submit(self._read_ahead, segments if isinstance(segments, list) else first)
            drafts = self._drafts_of(analyser, first, teller)
            while following := list(islice(waiting, _TEXTS_A_BATCH)):
                arguments = self.analyser(), following, style, teller
                analysing = cache(partial(helper.submit, self._prepared, *arguments))
                yield from self._translations(drafts, style, False, analysing)
                drafts = analysing().result()
        yield from self._translations(drafts, style, detailed=False) if drafts else ()

    def work_out(
        self, segments: Sequence[Segment], style: str, detailed: bool, memory: bool = True
    ) -> list[tuple[str, Workings]]:
        """Return each segment's translation and its workings."""
        return self._worked_out(self.drafts(segments, self._field), style, detailed, memory)

    def drafts(self, segments: Sequence[Segment], field: str = AUTO_FIELD) -> list[Draft]:
        """Analyse some segments, and tell their fields."""
        return self._drafts_of(self.analyser(), segments, self._teller(field))

    def _teller(self, field: str, document: Sequence[Segment] = ()) -> _Teller:
        """Return what gives each segment its field: the one named, or the one that it shows."""
        pair, own = self.folder.pair, own_clues(self.folder.lineage())
        if field == AUTO_FIELD:
            teller = FieldTeller(pair, own, shipped=bool(self.system))
            return partial(
                teller.field_of, document=teller.shares_in(document) if document else None
            )
        with self.knowledge() as knowledge:
            check_field(field, [*shipped_fields(pair), *own, *knowledge.own_fields])
        return lambda _: Field(field)

    def _drafts_of(
        self, analyser: Analyser, segments: Sequence[Segment], teller: _Teller
    ) -> list[Draft]:
        drafts = drafts_of(analyser, self.folder.pair, segments)
        for draft, segment in zip(drafts, segments, strict=True):
            draft.subject = teller(segment)
        return drafts

    @collector_paused()
    def _prepared(
        self, analyser: Analyser, segments: Sequence[Segment], style: str, teller: _Teller
    ) -> list[Draft]:
        """Analyse a batch and look its words up, without the lock, which the last batch holds."""
        drafts = self._drafts_of(analyser, segments, teller)
        if knowledge := self._knowledge:
            knowledge.anticipate(
                [each for draft in drafts for each in draft.all_sentences()], style
            )
        return drafts

    def _read_ahead(self, segments: Sequence[Segment]) -> None:
        """Have Prolog read the likely words' rules while the parser loads. Faults come up again."""
        texts = (segment.source for segment in segments[:_TEXTS_READ_AHEAD])
        spelled = re.findall(r"\w+", " ".join(texts).lower())
        with self.knowledge() as knowledge:
            knowledge.supply_rules([*_COMMON_SLOTS, *spelled])

    def _check_style(self, style: str) -> None:
        target = self.folder.pair.target
        if style not in STYLES[target]:
            choices = ", ".join(STYLES[target])
            raise InputError(f"no style {style!r} for {NAMES[target]}; choose from {choices}")

    def _translations(
        self, drafts: Sequence[Draft], style: str, detailed: bool, on_idle: _OnIdle = lambda: None
    ) -> list[Translation]:
        translations = []
        worked = self._worked_out(drafts, style, detailed, True, on_idle)
        for draft, (text, workings) in zip(drafts, worked, strict=True):
            segment, subject = draft.layout.segment, draft.subject
            in_full = partial(
                self._in_full, segment, style, subject, workings if detailed else None
            )
            made = Translation(segment.source, text, workings, in_full, self.folder, subject)
            translations.append(made)
        return translations

    @collector_paused()
    def _worked_out(
        self,
        drafts: Sequence[Draft],
        style: str,
        detailed: bool,
        memory: bool,
        on_idle: _OnIdle = lambda: None,
    ) -> list[tuple[str, Workings]]:
        pair = self.folder.pair
        with self.knowledge() as knowledge:
            watch_forbidden(knowledge, drafts)
            if memory:
                lineage = self.folder.lineage()
                recall(knowledge, lineage, drafts, style)
                repair(self._sentences, lineage, drafts, style, partial(self._by_rules, style))
            rest = [s for draft in drafts for s in draft.all_sentences() if s not in draft.covered]
            traced = {sentence for draft in drafts for sentence in draft.traced()}
            fields = {s: draft.subject.name for draft in drafts for s in draft.all_sentences()}
            results = translate_sentences(knowledge, rest, style, detailed, on_idle, traced, fields)
        translated = dict(zip(rest, results, strict=True))
        made = {draft: Assembly(draft, translated, pair, style) for draft in drafts}
        worked = {draft: (each.text, each.workings) for draft, each in made.items()}
        # A span whose words were scattered is translated again, as a whole.
        if again := [draft for draft in drafts if made[draft].unplaced]:
            labels = [{*d.layout.labels, *(span.start for span in made[d].unplaced)} for d in again]
            redrafted = drafts_of(self.analyser(), pair, [d.layout.segment for d in again], labels)
            for new, old in zip(redrafted, again, strict=True):
                new.subject = old.subject
            worked |= zip(again, self._worked_out(redrafted, style, detailed, memory), strict=True)
        return list(worked.values())

    def _by_rules(self, style: str, sought: Sequence[Sought]) -> list[ByRules]:
        fields = dict(sought)
        drafts = self._drafts_of(self.analyser(), [*fields], fields.__getitem__)
        worked = self._worked_out(drafts, style, detailed=True, memory=False)
        return [
            ByRules(segment.source, *each, [t for s in draft.all_sentences() for t in s.tokens])
            for segment, draft, each in zip(fields, drafts, worked, strict=True)
        ]

    def _in_full(
        self, segment: Segment, style: str, subject: Field, known: Workings | None
    ) -> Workings:
        if known:
            return known
        drafts = self._drafts_of(self.analyser(), [segment], lambda _: subject)
        return self._worked_out(drafts, style, True, True)[0][1]


def taught_analyser(dictionary: Path, language: str) -> Analyser:
    """Return a language's analyser, with what a dictionary from that language has taught it."""
    analyser = analyser_for(language)
    pair = next(pair for pair in map(LanguagePair.named, PAIRS) if pair.source == language)
    if not dictionary.exists():
        return analyser
    return Workbench(PairFolder(dictionary, pair), False, "analysing", open_engine).analyser()
