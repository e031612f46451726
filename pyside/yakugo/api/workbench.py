"""A dictionary's layers, loaded into a Prolog module and kept in step with its files."""

import re
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from yakugo.analysis import Analyser, Teachable, analyser_for
from yakugo.api.remembering import remembered
from yakugo.api.translation import Translation, Workings
from yakugo.collector import collector_paused
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.layering import layers_of
from yakugo.engine.knowledge import Knowledge, Prolog
from yakugo.engine.translator import Translated, open_engine, translate_sentences
from yakugo.errors import InputError
from yakugo.formats.inputs import LINE_END
from yakugo.formats.languages import NAMES, other_language
from yakugo.frames import Sentence
from yakugo.lexicon.hierarchies import hierarchy_for
from yakugo.lexicon.scripts import traditional
from yakugo.pairs import PAIRS, STYLES, UNSPACED_LANGUAGES, LanguagePair

_TEXTS_A_BATCH = 250
_TEXTS_READ_AHEAD = 4000
_COMMON_SLOTS = ("agent", "object", "owner", "content", "time")


class _Batch(NamedTuple):
    """Some texts; their lines with offsets; each line's other language, if any, and sentences."""

    texts: Sequence[str]
    split: list[list[tuple[int, str]]]
    other_languages: dict[str, str | None]
    analysed: list[list[Sentence]]
    on_idle: Callable[[], object] = lambda: None


class Workbench:
    """Translates with one dictionary. Threads may share it; they take turns in Prolog."""

    def __init__(
        self,
        folder: PairFolder,
        system: bool,
        module: str,
        prolog: Callable[[], Prolog],
        drafts: Mapping[Path, str] | None = None,
    ) -> None:
        """`drafts` are texts to use in place of some pattern files of the folder."""
        self._drafts = drafts or {}
        self.folder = folder
        self.system = system
        self._module = module
        self.prolog = prolog
        self._lock = threading.RLock()
        self._knowledge: Knowledge | None = None
        self._stamp: object = None
        self._analyser: Analyser | None = None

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
            self._knowledge = None

    def translate(self, texts: Sequence[str], style: str, detailed: bool) -> list[Translation]:
        """Translate each text, keeping its lines. Unless `detailed`, workings come on call."""
        self._check_style(style)
        return self._translations(
            _analysed(self.analyser(), self.folder.pair.source, texts), style, detailed
        )

    def translate_all(self, texts: Iterable[str], style: str) -> Iterator[Translation]:
        """Translate texts as they come, in batches. One is analysed while Prolog has the last."""
        self._check_style(style)
        waiting, language = iter(texts), self.folder.pair.source
        first, analyser = list(islice(waiting, _TEXTS_A_BATCH)), self.analyser()
        with ThreadPoolExecutor(1) as helper:
            if len(first) == _TEXTS_A_BATCH and language not in UNSPACED_LANGUAGES:
                helper.submit(self._read_ahead, texts if isinstance(texts, list) else first)
            batch = _analysed(analyser, language, first)
            while following := list(islice(waiting, _TEXTS_A_BATCH)):
                analysing = cache(
                    partial(helper.submit, self._prepared, self.analyser(), following, style)
                )
                yield from self._translations(batch._replace(on_idle=analysing), style, False)
                batch = analysing().result()
        yield from self._translations(batch, style, detailed=False) if batch.texts else ()

    def work_out(
        self, texts: Sequence[str], style: str, detailed: bool, memory: bool = True
    ) -> list[tuple[str, Workings]]:
        """Return each text's translation and its workings."""
        batch = _analysed(self.analyser(), self.folder.pair.source, texts)
        return self._worked_out(batch, style, detailed, memory)

    @collector_paused()
    def _prepared(self, analyser: Analyser, texts: Sequence[str], style: str) -> _Batch:
        """Analyse a batch and look its words up, without the lock, which the last batch holds."""
        batch = _analysed(analyser, self.folder.pair.source, texts)
        if knowledge := self._knowledge:
            knowledge.anticipate([sentence for line in batch.analysed for sentence in line], style)
        return batch

    def _read_ahead(self, texts: Sequence[str]) -> None:
        """Have Prolog read the likely words' rules while the parser loads. Faults come up again."""
        spelled = re.findall(r"\w+", " ".join(texts[:_TEXTS_READ_AHEAD]).lower())
        with self.knowledge() as knowledge:
            knowledge.supply_rules([*_COMMON_SLOTS, *spelled])

    def _check_style(self, style: str) -> None:
        target = self.folder.pair.target
        if style not in STYLES[target]:
            choices = ", ".join(STYLES[target])
            raise InputError(f"no style {style!r} for {NAMES[target]}; choose from {choices}")

    def _translations(self, batch: _Batch, style: str, detailed: bool) -> list[Translation]:
        translations = []
        worked = self._worked_out(batch, style, detailed, memory=True)
        for text, (translated, workings) in zip(batch.texts, worked, strict=True):
            in_full = partial(self._in_full, text, style, workings if detailed else None)
            translations.append(Translation(text, translated, workings, in_full, self.folder))
        return translations

    @collector_paused()
    def _worked_out(
        self, batch: _Batch, style: str, detailed: bool, memory: bool
    ) -> list[tuple[str, Workings]]:
        _, split, others, analysed, _ = batch
        lines = [line for some in split for _, line in some]
        translated = self._translate_lines(lines, batch, style, detailed, memory)
        gap = "" if self.folder.pair.target in UNSPACED_LANGUAGES else " "
        results = iter(analysed)
        worked = []
        for some in split:
            outputs: list[str] = []
            workings = Workings([], [], [], [*filter(None, (others[line] for _, line in some))])
            for (offset, line), sentences in zip(some, results, strict=False):
                parts = [translated[sentence] for sentence in sentences if sentence in translated]
                outputs.append(gap.join(part.text for part in parts) if parts else line.strip())
                workings.frames.extend(sentence.frame for sentence in sentences)
                workings.orders.extend(part.order for part in parts if part.order)
                workings.choices.extend(
                    replace(choice, start=choice.start + offset, end=choice.end + offset)
                    for part in parts
                    for choice in part.choices
                )
            text = "\n".join(outputs)
            worked.append((traditional(text) if style == "traditional" else text, workings))
        return worked

    def _translate_lines(
        self,
        lines: Sequence[str],
        batch: _Batch,
        style: str,
        detailed: bool,
        memory: bool,
    ) -> dict[Sentence, Translated]:
        """Return the sentences' translations; that of several together goes with the first."""
        lineage = self.folder.lineage() if memory else []
        with self.knowledge() as knowledge:
            known = list(
                remembered(knowledge, lineage, [*zip(lines, batch.analysed, strict=True)], style)
            )
            done = {sentence for sentences, _ in known for sentence in sentences}
            rest = [
                sentence for line in batch.analysed for sentence in line if sentence not in done
            ]
            results = translate_sentences(knowledge, rest, style, detailed, batch.on_idle)
        return dict(zip(rest, results, strict=True)) | {s[0]: result for s, result in known}

    def _in_full(self, text: str, style: str, known: Workings | None) -> Workings:
        return known or self.work_out([text], style, True)[0][1]


@collector_paused()
def _analysed(analyser: Analyser, language: str, texts: Sequence[str]) -> _Batch:
    split = [_lines_of(text) for text in texts]
    lines = [line for some in split for _, line in some]
    others = {line: other_language(line, language) for line in lines}
    analysed = analyser.analyse(["" if others[line] else line for line in lines])
    return _Batch(texts, split, others, analysed)


def _lines_of(text: str) -> list[tuple[int, str]]:
    """Return each line of a text with its offset."""
    if not isinstance(text, str):
        raise InputError(f"expected text to translate, not {type(text).__name__}")
    starts = [0, *(end.end() for end in LINE_END.finditer(text))]
    return list(zip(starts, LINE_END.split(text), strict=True))


def taught_analyser(dictionary: Path, language: str) -> Analyser:
    """Return a language's analyser, with what a dictionary from that language has taught it."""
    analyser = analyser_for(language)
    pair = next(pair for pair in map(LanguagePair.named, PAIRS) if pair.source == language)
    if not dictionary.exists():
        return analyser
    return Workbench(PairFolder(dictionary, pair), False, "analysing", open_engine).analyser()
