"""The Prolog toplevel on a dictionary: what Python does for `prolog/repl/queries.pl`."""

from pathlib import Path
from typing import Any

from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.api.translation import Translation
from yakugo.api.workbench import Workbench
from yakugo.concepts import Hierarchy
from yakugo.dictionary.folder import PairFolder
from yakugo.engine.bridge import Term
from yakugo.engine.clauses import frame_term
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.toplevel import Toplevel, run_toplevel
from yakugo.errors import YakugoError
from yakugo.formats.languages import likelihood
from yakugo.languages import DEFAULT_STYLE, NAMES, language_of
from yakugo.pairs import LanguagePair
from yakugo.segments import segment_of

_WORDS_LOADED_AT_ONCE = 3000
_GREETING = """\
Yakugo {pair} on {path}. Type help. for our predicates, and halt. to leave. Try:
  sentence("{sentence}"), table({word}, {language})."""


def run_repl(path: Path, pair: str, system: bool) -> int:
    """Run the toplevel on a dictionary until it halts, and return its exit status."""
    host = _Host(PairFolder(path, LanguagePair.named(pair)), system)
    status = run_toplevel(host.meet)
    if host.failure:
        raise host.failure
    return status


class _Host:
    def __init__(self, folder: PairFolder, system: bool) -> None:
        self.failure: YakugoError | None = None
        self._toplevel: Toplevel
        self._pair = folder.pair
        self._workbench = Workbench(folder, system, "user", lambda: self._toplevel)

    def meet(self, toplevel: Toplevel, need: Any) -> Term:
        self._toplevel = toplevel
        match need:
            case "greeting":
                return self._greeting()
            case "pair":
                return ("-", *self._pair)
            case ("translation", text):
                return self._translation(text, detailed=False).text
            case ("explanation", text):
                return self._translation(text, detailed=True).explain()
        with self._workbench.knowledge() as knowledge:
            return self._supply(knowledge, need)

    def _translation(self, text: str, detailed: bool) -> Translation:
        return self._workbench.translate([segment_of(text)], DEFAULT_STYLE, detailed)[0]

    def _greeting(self) -> Term:
        """Load what is small enough, so that `clause/2` sees it. An empty greeting means halt."""
        try:
            with self._workbench.knowledge() as knowledge:
                for rank, layer in enumerate(knowledge.layers):
                    if len(layer.blocks) <= _WORDS_LOADED_AT_ONCE:
                        knowledge.supply_whole_layer(rank)
        except YakugoError as error:
            self.failure = error
            return ""
        samples = language_of(self._pair.source).samples
        sentence, word = samples.sentences[0], samples.verb
        example = {"sentence": sentence, "word": word, "language": NAMES[self._pair.target]}
        return _GREETING.format(pair=self._pair, path=self._workbench.folder.dictionary, **example)

    def _supply(self, knowledge: Knowledge, need: Any) -> Term:
        match need:
            case ("frames", text):
                language = max(self._pair, key=lambda language: likelihood(text, language))
                is_source = language == self._pair.source
                analyser = self._workbench.analyser() if is_source else analyser_for(language)
                lines = analyse_lines(analyser, language, text.splitlines())
                roots = [sentence.frame for line in lines for sentence in line]
                if is_source:
                    knowledge.supply_frames(roots)
                return ("frames", language, [frame_term(root) for root in roots])
            case ("descendants", concept):
                return [*_everything_below(knowledge.hierarchy, concept)]
            case ("ancestors", name):
                knowledge.supply_ancestors(name)
            case ("rules", word):
                knowledge.supply_rules([word])
            case "all_rules":
                for rank in range(len(knowledge.layers)):
                    knowledge.supply_whole_layer(rank)
        return "done"


def _everything_below(hierarchy: Hierarchy, concept: str) -> list[str]:
    concepts = [concept]
    found = dict.fromkeys(concepts)
    for upper in concepts:
        children = [child for child in hierarchy.children(upper) if child not in found]
        found |= dict.fromkeys([*hierarchy.words(upper), *children])
        concepts += children
    return list(found)[1:]
