"""The `Dictionary` class."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Self

from yakugo.acquisition.terms import ExtractedTerm
from yakugo.api import (
    contents,
    documents,
    editing,
    evaluation,
    exports,
    feeds,
    imports,
    judging,
    lookup,
    review,
    terminology,
    vetting,
)
from yakugo.api.confidence import check_min_confidence
from yakugo.api.feeds import Progress
from yakugo.api.reach import with_reach
from yakugo.api.translation import Translation, screened
from yakugo.api.workbench import Workbench
from yakugo.dictionary import ancestry, evidence
from yakugo.dictionary.feeding import Feed, knows_origin
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.reports import Report
from yakugo.dictionary.store import open_store
from yakugo.dictionary.verdict_file import read_verdicts
from yakugo.engine.translator import open_engine, start_engine
from yakugo.errors import InputError
from yakugo.formats import PairFile, open_document, read_aligned, read_pairs
from yakugo.formats.document_kinds import STRUCTURED, document_format_named, format_by_name
from yakugo.formats.verdicts import Verdict
from yakugo.languages import DEFAULT_STYLE
from yakugo.locations import default_dictionary
from yakugo.pairs import DEFAULT_PAIR, LanguagePair
from yakugo.rules import AUTO_FIELD, Rule
from yakugo.segments import Segment, check_markup, segment_of

if TYPE_CHECKING:
    from yakugo.api.acquiring import AcquiredPattern

FilePath = str | PathLike[str]

_modules = itertools.count(1)


class Dictionary:
    """A folder of rules and of the pairs that taught them, for one language pair.

    The folder is made when something is first learned. Unless `system` is false, the system
    dictionary translates what this one has no rule for. Threads may share a dictionary, and it
    notices when another process or an editor changes its files.
    """

    def __init__(
        self, path: FilePath | None = None, pair: str = DEFAULT_PAIR, *, system: bool = True
    ) -> None:
        self.path = (default_dictionary() if path is None else Path(path)).expanduser().absolute()
        self.pair = pair
        self._folder = PairFolder(self.path, LanguagePair.named(pair))
        self._folder.check()
        module = f"dictionary_{next(_modules)}"
        self._workbench = Workbench(self._folder, system, module, open_engine)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"Dictionary({str(self.path)!r}, pair={self.pair!r})"

    @property
    def parent(self) -> Path | None:
        """The dictionary that this one inherits from. Setting it is saved in the folder."""
        return ancestry.parent_of(self.path)

    @parent.setter
    def parent(self, path: FilePath | None) -> None:
        ancestry.set_parent(self.path, None if path is None else Path(path).expanduser())

    def close(self) -> None:
        """Free the memory that the rules take in Prolog. All that was learned is saved already."""
        self._workbench.release()

    def learn(
        self,
        pairs: Iterable[Sequence[str]] = (),
        *,
        method: str | None = None,
        rebuild: bool = False,
        scheduler: str | None = None,
        field: str = AUTO_FIELD,
        progress: Progress | None = None,
    ) -> Report:
        """Learn from (source, target) pairs, all of them or, after an error, none.

        `method` is `weighted` or `lcs`, and stays the dictionary's until another is named.
        `rebuild` induces every rule again. `scheduler` is the address of a Dask cluster to work
        on. `field` marks the pairs, so that what they teach holds only there. `progress` is told a
        stage, how much is done, and of how much.
        """
        feed = feeds.feed_of_pairs(pairs, self._folder.pair)
        return self._learn(feeds.marked([feed], field), [], method, rebuild, scheduler, progress)

    def correct(
        self,
        source: str,
        target: str,
        *,
        reach: bool = False,
        field: str = AUTO_FIELD,
        progress: Progress | None = None,
    ) -> Report:
        """Store a translation, to be returned when its source comes again, and learn from it.

        With `reach`, take the time to find which words and stored sentences it changes.
        """
        learn = partial(self.learn, [(source, target)], field=field, progress=progress)
        if not reach:
            return learn()
        start_engine(self._folder.pair)
        return with_reach(self._workbench, source, learn, field)

    def learn_files(
        self,
        *files: FilePath | tuple[FilePath, FilePath],
        encoding: str | None = None,
        format: str | None = None,
        method: str | None = None,
        rebuild: bool = False,
        scheduler: str | None = None,
        field: str = AUTO_FIELD,
        align: bool = False,
        progress: Progress | None = None,
    ) -> Report:
        """Learn from files of pairs, as `learn` does. A tuple is a document and its translation.

        Their sentences are aligned, but plain text is taken line for line unless `align`.
        """
        opened = [self._open(file, encoding, format, align) for file in files]
        given = feeds.marked([feeds.feed_of_file(path, file) for path, file in opened], field)
        return self._learn(
            given, [file for _, file in opened], method, rebuild, scheduler, progress
        )

    def forget(self, pairs: Iterable[Sequence[str]], *, progress: Progress | None = None) -> Report:
        """Take pairs back, and leave the rules as if they had never been fed."""
        return self._forget([feeds.feed_of_pairs(pairs, self._folder.pair)], [], progress)

    def forget_files(
        self,
        *files: FilePath | tuple[FilePath, FilePath],
        encoding: str | None = None,
        format: str | None = None,
        progress: Progress | None = None,
    ) -> Report:
        """Take back all that was learned from some files, even ones since changed or deleted.

        A pair that another file gave too stays. A file that was never learned under its name is
        read, and its pairs are taken back wherever they came from.
        """
        origins, given = [], []
        for path, file in (self._open(file, encoding, format) for file in files):
            if str(path) != "-" and self._has_learned_from(feeds.origin_of(path)):
                origins.append(feeds.origin_of(path))
            else:
                given.append(feeds.feed_of_file(path, file))
        return self._forget(given, origins, progress)

    def translate(
        self,
        text: str,
        *,
        style: str = DEFAULT_STYLE,
        markup: str = "auto",
        field: str = AUTO_FIELD,
        min_confidence: float = 0,
    ) -> Translation:
        """Translate a text, line for line, in the style `plain` or `polite`.

        `markup` is `auto`, `none`, `xml`, `html`, `markdown` or `rst`. `field` is `auto`,
        `general`, `software`, `news`, `academic` or one of your own. A translation with less than
        `min_confidence` is withheld: its text is empty.
        """
        check_min_confidence(min_confidence)
        start_engine(self._folder.pair)
        (translation,) = self._workbench.translate([_segment(text, markup)], style, True, field)
        return screened(translation, min_confidence)

    def translate_all(
        self,
        texts: Iterable[str],
        *,
        style: str = DEFAULT_STYLE,
        markup: str = "auto",
        field: str = AUTO_FIELD,
        min_confidence: float = 0,
    ) -> Iterator[Translation]:
        """Translate many texts, much faster than one by one."""
        if isinstance(texts, str):
            raise InputError("expected several texts; for one, use translate")
        check_markup(markup)
        check_min_confidence(min_confidence)
        start_engine(self._folder.pair)
        segments = (_segment(text, markup) for text in texts)
        translations = self._workbench.translate_all(
            list(segments) if isinstance(texts, list) else segments, style, field
        )
        return (screened(each, min_confidence) for each in translations)

    def translate_file(
        self,
        file: FilePath,
        output: FilePath,
        *,
        style: str = DEFAULT_STYLE,
        encoding: str | None = None,
        format: str | None = None,
        markup: str = "auto",
        field: str = AUTO_FIELD,
        min_confidence: float = 0,
        xliff: bool = False,
        progress: Progress | None = None,
    ) -> documents.TranslatedFile:
        """Translate a document, or fill the empty targets of a PO or XLIFF file.

        With `xliff`, or if `output` is named as one, write an XLIFF file to edit and then merge.
        """
        check_min_confidence(min_confidence)
        pair = self._folder.pair
        document = open_document(Path(file), pair, encoding=encoding, format=format, markup=markup)
        return documents.translate_document(
            self._workbench,
            document,
            Path(output),
            style,
            field,
            min_confidence,
            xliff,
            progress or _unheard,
        )

    def merge_file(
        self,
        file: FilePath,
        xliff: FilePath,
        output: FilePath,
        *,
        encoding: str | None = None,
        format: str | None = None,
    ) -> documents.MergedFile:
        """Write a document with the translations of the XLIFF that `translate_file` made of it."""
        document = open_document(Path(file), self._folder.pair, encoding=encoding, format=format)
        return documents.merge_document(document, Path(xliff), Path(output))

    def rules(self, word: str | None = None) -> list[Rule]:
        """Return a word's rules in the order of the layers, the commonest translation's first.

        Without a word, return all of this dictionary's own and learned rules.
        """
        with self._workbench.knowledge() as knowledge:
            if word is None:
                return knowledge.all_rules(("own", "learned"))
            return lookup.word_rules(knowledge, word)

    def search(self, text: str) -> list[Rule]:
        """Return the rules of a word however it is inflected, or those that give a translation."""
        with self._workbench.knowledge() as knowledge:
            return lookup.search(knowledge, text)

    def draw(self, rules: Sequence[Rule]) -> str:
        """Return an SVG of the concepts that some rules use, coloured by translation."""
        with self._workbench.knowledge() as knowledge:
            return lookup.picture(knowledge.hierarchy, rules)

    def evaluate(
        self,
        *files: FilePath | tuple[FilePath, FilePath],
        style: str = DEFAULT_STYLE,
        encoding: str | None = None,
        format: str | None = None,
        progress: Progress | None = None,
    ) -> evaluation.Scores:
        """Translate the sources of some test pairs, and score the result against their targets."""
        opened = [self._open(file, encoding, format)[1] for file in files]
        if not opened:
            raise InputError("name a file of test pairs")
        return evaluation.evaluate(self._workbench, opened, style, progress or _unheard)

    def check(
        self,
        *files: FilePath | tuple[FilePath, FilePath],
        encoding: str | None = None,
        format: str | None = None,
        progress: Progress | None = None,
    ) -> review.Review:
        """Find the pairs that go against a well-supported rule, or have lost a code or a number."""
        opened = [self._open(file, encoding, format)[1] for file in files]
        return review.review(self._workbench, opened, progress or _unheard)

    def terms(
        self,
        *files: FilePath | tuple[FilePath, FilePath],
        encoding: str | None = None,
        format: str | None = None,
        progress: Progress | None = None,
    ) -> list[ExtractedTerm]:
        """Return the technical terms of files of pairs or of source text, the most telling first.

        Without a file, return those of the pairs that this dictionary has learned.
        """
        pair = self._folder.pair
        if not files and not any(self.pairs()):
            raise InputError(f"name a file: {self.path} has learned no {pair} pair")
        opened = (self._open(file, encoding, format) for file in files)
        texts = (
            terminology.lines_of(path, encoding, pair.source)
            if format == "text"
            else feeds.sentences_of(path, pair, encoding)
            if not isinstance(given, tuple) and not format and feeds.is_document(path)
            else terminology.texts_of(path, file, encoding, pair.source)
            for given, (path, file) in zip(files, opened, strict=True)
        )
        corpus = itertools.chain.from_iterable(texts) if files else self.pairs()
        return terminology.extract_terms(pair, corpus, progress or _unheard)

    def patterns(self, *, progress: Progress | None = None) -> "list[AcquiredPattern]":
        """Return patterns with slots that would translate the learned pairs better, best first."""
        from yakugo.api.acquiring import acquire  # NumPy, which translating does without

        return acquire(self._folder, bool(self._workbench.system), progress or _unheard)

    def import_file(
        self, file: FilePath, *, encoding: str | None = None, format: str | None = None
    ) -> imports.Imported:
        """Add a glossary, a wordnet, patterns or rules. It takes effect at once."""
        return imports.import_file(self._workbench, Path(file), encoding, format)

    def entries(self) -> list[str]:
        """Return the terms and patterns that `edit_entry` keeps, one a line, the newest first."""
        return editing.entries(self._folder)

    def edit_entry(self, old: str | None, new: str | None) -> None:
        """Replace a term or pattern, such as `take X apart = Xを分解する`; None adds or removes."""
        editing.edit_entry(self._folder, old, new)

    def preview_entry(
        self, old: str | None, new: str | None, texts: Sequence[str], *, style: str = DEFAULT_STYLE
    ) -> list[tuple[str, str]]:
        """Return what the rules make of each text now, and what they would after `edit_entry`."""
        return editing.preview_entry(self._workbench, old, new, texts, style)

    def review(self, *words: str, top: int | None = None) -> list[vetting.DoubtfulEntry]:
        """Return the learned entries that await a verdict, the doubtful and much used first.

        With `words`, return all the entries of those words, doubtful or not.
        """
        return vetting.doubtful_entries(self._workbench, words, top)

    def judge(
        self,
        word: str,
        pos: str,
        translation: str,
        verdict: str | None,
        replacement: str | None = None,
        *,
        progress: Progress | None = None,
    ) -> None:
        """Store `accept`, `reject` or `replace` for a learned entry; None takes a verdict back.

        It takes effect at once, and outlasts any learning and forgetting.
        """
        entry = word, pos, translation
        judging.judge(self._workbench, entry, verdict, replacement, progress or _unheard)

    def verdicts(self) -> list[Verdict]:
        """Return the verdicts given in this dictionary."""
        return list(read_verdicts(self._folder).values())

    def export_review(self, file: FilePath, *words: str, top: int | None = None) -> int:
        """Write what `review` returns as an .xlsx or .csv sheet. Return the number of entries."""
        return vetting.export_sheet(self._workbench, Path(file), words, top)

    def import_review(
        self, file: FilePath, *, encoding: str | None = None, progress: Progress | None = None
    ) -> imports.Imported:
        """Store the verdicts of a filled-in sheet, all of them or, after an error, none."""
        return judging.import_sheet(self._workbench, Path(file), encoding, progress or _unheard)

    def export(self, file: FilePath, *, format: str | None = None, system: bool = False) -> int:
        """Write the rules as `tbx`, `csv`, `xlsx` or `prolog`, or the pairs as `tmx`.

        The system dictionary's rules are left out unless `system`. Return the number of records.
        """
        return exports.export(self._workbench, Path(file), format, system)

    def examples(
        self, rule: Rule, *, against: bool = False, most: int = 10
    ) -> list[tuple[str, str]]:
        """Return the latest pairs that support a learned rule, or those that go `against` it."""
        return evidence.pairs_behind(self._folder, rule, against, most)

    def pairs(self) -> Iterator[tuple[str, str]]:
        """Yield the pairs that this dictionary has learned from, in the order fed."""
        return evidence.stored_pairs(self._folder)

    def info(self) -> contents.Contents:
        """Count what the dictionary holds: pairs, learned rules, your own entries and verdicts."""
        return contents.contents_of(self._workbench)

    def _open(
        self,
        file: FilePath | tuple[FilePath, FilePath],
        encoding: str | None,
        format: str | None,
        align: bool = False,
    ) -> tuple[Path, PairFile]:
        languages = self._folder.pair
        if isinstance(file, tuple):
            source, target = map(Path, file)
            named = (
                {document_format_named(format)}
                if format
                else {*map(format_by_name, (source, target))}
            )
            if align or not named.isdisjoint(STRUCTURED):
                from yakugo.api.aligning import read_translated

                return target, read_translated(self._workbench, (source, target), encoding, format)
            return target, read_aligned(source, target, languages, encoding=encoding)
        if not format and feeds.is_document(Path(file)):
            return Path(file), feeds.without_translation(Path(file))
        return Path(file), read_pairs(Path(file), languages, encoding=encoding, format=format)

    def _has_learned_from(self, origin: str) -> bool:
        if not self._folder.store.exists():
            return False
        with open_store(self._folder.store) as database:
            return knows_origin(database, origin)

    def _learn(
        self,
        given: list[Feed],
        files: list[PairFile],
        method: str | None,
        rebuild: bool,
        scheduler: str | None,
        progress: Progress | None,
    ) -> Report:
        from yakugo.dictionary import learning  # NumPy and SciPy, which translating does without

        report = learning.learn(
            self._folder,
            given,
            method,
            rebuild,
            progress or _unheard,
            scheduler,
            bool(self._workbench.system),
        )
        report.warnings[:0] = [warning for file in files for warning in feeds.warnings_of(file)]
        return report

    def _forget(self, given: list[Feed], origins: list[str], progress: Progress | None) -> Report:
        from yakugo.dictionary import learning

        if not self._folder.store.exists():
            raise InputError(f"nothing to forget: {self.path} has learned no {self.pair} pair")
        return learning.forget(
            self._folder, given, origins, progress or _unheard, bool(self._workbench.system)
        )


def _segment(text: str, markup: str) -> Segment:
    if not isinstance(text, str):
        raise InputError(f"expected text to translate, not {type(text).__name__}")
    check_markup(markup)
    return segment_of(text, markup)


def _unheard(stage: str, done: int, total: int) -> None:
    """The progress of a caller who wants none."""
