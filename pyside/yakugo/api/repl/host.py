"""Meeting the needs of the toplevel, each a term that `prolog/repl` sends."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines, as_in_source
from yakugo.api.repl import teaching
from yakugo.api.repl.searching import Search
from yakugo.api.repl.slips import concept_faults, condition_faults, new_faults
from yakugo.api.translation import Translation
from yakugo.api.workbench import Workbench
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.layering import shipped_layers
from yakugo.engine.bridge import Term
from yakugo.engine.clauses import frame_from_term, frame_term
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.toplevel import Toplevel, run_toplevel
from yakugo.engine.translator import prepare
from yakugo.errors import InputError, YakugoError
from yakugo.formats.languages import likelihood
from yakugo.frames import Frame
from yakugo.languages import DEFAULT_STYLE, NAMES, language_of
from yakugo.lexicon.hierarchies import hierarchy_for
from yakugo.pairs import LanguagePair
from yakugo.rules import GENERAL_FIELD
from yakugo.segments import segment_of

_LAYERS, _TARGET_SENSES = "repl_layers", "repl_target_senses"  # as repl/dictionary.pl names them
_GREETING = """\
Yakugo {pair} on {path}. Type help. for our predicates, and halt. to leave. Try:
  sentence("{sentence}"), table({word}, {language})."""


def run_repl(path: Path, pair: str, system: bool) -> int:
    """Run the toplevel on a dictionary until it halts, and return its exit status."""
    host = _Host(PairFolder(path, LanguagePair.named(pair)), system)
    status = run_toplevel(host.meet, host.read_ahead)
    if host.failure:
        raise host.failure
    return status


class _Host:
    def __init__(self, folder: PairFolder, system: bool) -> None:
        self.failure: YakugoError | None = None
        self._toplevel: Toplevel
        self._folder, self._pair, self._system = folder, folder.pair, system
        self._workbench = Workbench(folder, system, _LAYERS, lambda: self._toplevel)
        self._search: Search | None = None
        self._target: Knowledge | None = None

    def read_ahead(self) -> None:
        with suppress(YakugoError):  # The greeting will meet the fault, and report it.
            if self._system:
                shipped_layers(self._pair)

    def meet(self, toplevel: Toplevel, need: Any) -> Term:
        self._toplevel = toplevel
        folder, system = self._folder, self._system
        match need:
            case "greeting":
                return self._greeting()
            case "files":
                return [str(path) for path in self._paths()]
            case ("languages", texts):
                return [("-", *side) for side in zip(self._languages(texts), texts, strict=True)]
            case ("learn", source, target, *method):
                return [*teaching.learn(folder, system, (source, target), *method)]
            case ("forget", source, target):
                return [*teaching.forget(folder, system, (source, target))]
            case ("align", source, target):
                return [*teaching.align(folder, system, (source, target))]
        search = self._current()
        return self._of_sentence(search.knowledge, need) or self._of_dictionary(search, need)

    def _current(self) -> Search:
        """Return the search of the layers, having told the toplevel if they were loaded afresh."""
        with self._workbench.knowledge() as knowledge:
            if not self._search or self._search.knowledge is not knowledge:
                self._search, self._target = Search(knowledge, self._folder), None
                self._toplevel.call("repl_dictionary", "reloaded")
            return self._search

    def _greeting(self) -> Term:
        try:
            self._current()
        except YakugoError as error:
            self.failure = error
            return "none"
        samples = language_of(self._pair.source).samples
        sentence, word = samples.sentences[0], samples.verb
        example = {"sentence": sentence, "word": word, "language": NAMES[self._pair.target]}
        text = _GREETING.format(pair=self._pair, path=self._folder.dictionary, **example)
        return ("greeting", text, ("-", *self._pair))

    def _paths(self) -> list[Path]:
        """Return what Prolog watches for changes, which is quicker than asking each time."""
        paths = []
        for each in self._folder.lineage():
            paths += [each.dictionary, each.dictionary / "parent", each.path]
            paths += (file for file in each.path.glob("[!.]*") if file.stem != "pairs")
        return paths

    def _languages(self, texts: list[str]) -> tuple[str, ...]:
        """Return the language of one text, or of each side of a pair. A tie goes to the source."""
        source, target = self._pair
        orders = [(source, target)[: len(texts)], (target, source)[: len(texts)]]
        return max(orders, key=lambda order: sum(map(likelihood, texts, order)))

    def _of_sentence(self, knowledge: Knowledge, need: Any) -> "Term | None":
        match need:
            case ("frames", language, text, field):
                told, roots = self._frames(knowledge, language, text, field)
                return ("frames", told, [frame_term(root) for root in roots])
            case ("needs", language, frames):
                self._supply(knowledge, language, [*map(frame_from_term, frames)])
            case ("name", name):
                for each in (knowledge, self._target_senses()):
                    each.supply_names([name])
            case ("rules", words):
                with self._workbench.knowledge():
                    knowledge.supply_rules(words)
            case "reconsider":
                knowledge.reconsider()
            case "layers":
                pass
            case _:
                return None
        return "done"

    def _of_dictionary(self, search: Search, need: Any) -> Term:
        knowledge = search.knowledge
        match need:
            case ("translation", text, field):
                return self._translation(text, field, detailed=False).text
            case ("explanation", text, field):
                return [self._translation(text, field, detailed=True).explain()]
            case ("overruling", text, field, word, winners):
                translation = self._translation(text, field, detailed=True)
                return [*teaching.overruling(translation, word, winners)]
            case ("examples", word):
                return [*teaching.examples(knowledge, self._folder, word)]
            case ("save", rules):
                return [*teaching.save(knowledge, self._folder, rules)]
            case ("new_faults", word, before, after):
                return [*new_faults(knowledge, word, before, after)]
            case ("condition_faults", name, value):
                return [*condition_faults(knowledge, name, value)]
            case ("concept_faults", name):
                return [*concept_faults(search, name)]
        return [*search.names(need)]

    def _translation(self, text: str, field: str, detailed: bool) -> Translation:
        return self._workbench.translate([segment_of(text)], DEFAULT_STYLE, detailed, field)[0]

    def _frames(
        self, knowledge: Knowledge, language: str, text: str, field: str
    ) -> tuple[str, list[Frame]]:
        """Return a text's field and its frames: in the source language, as it is translated."""
        if language != self._pair.source:
            lines = analyse_lines(analyser_for(language), language, text.splitlines())
            roots = [sentence.frame for line in lines for sentence in line]
            self._supply(knowledge, language, roots)
            return GENERAL_FIELD, roots
        (draft,) = self._workbench.drafts([segment_of(text)], field)
        sentences = dict.fromkeys(draft.all_sentences(), draft.subject.name)
        if not sentences and (other := next(iter(draft.other_languages.values()), None)):
            raise InputError(f"the sentence seems to be {other}, and the pair is {self._pair}")
        with self._workbench.knowledge():
            prepare(knowledge, sentences)
        segment, runs = draft.layout.segment, draft.sentences.items()
        roots = [as_in_source(each, run, segment).frame for run, some in runs for each in some]
        return draft.subject.name, roots

    def _supply(self, knowledge: Knowledge, language: str, roots: list[Frame]) -> None:
        if language == self._pair.source:
            knowledge.supply_frames(roots)
        else:
            self._target_senses().supply_concepts(frame for root in roots for frame in root.walk())

    def _target_senses(self) -> Knowledge:
        """The target language's words are kept apart, since 手紙 is Chinese as well as Japanese."""
        if not self._target:
            hierarchy = hierarchy_for(self._pair.target, *self._folder.concept_folders())
            self._target = Knowledge(self._toplevel, _TARGET_SENSES, self._pair, [], hierarchy)
        return self._target
