"""Scoring a dictionary on pairs that it has not learned."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from yakugo.api.feeds import Progress, warnings_of
from yakugo.api.workbench import Workbench
from yakugo.formats import PairFile


@dataclass(frozen=True)
class Scores:
    """`chrf` is sacreBLEU's, at its defaults. `coverage` is the known share of `words`."""

    pairs: int
    chrf: float
    words: int
    coverage: float
    unknown_words: list[tuple[str, int]] = field(repr=False)
    """Each with the number of pairs that it is in, commonest first."""
    warnings: list[str] = field(default_factory=list)


def evaluate(
    workbench: Workbench, files: Sequence[PairFile], style: str, progress: Progress
) -> Scores:
    from sacrebleu.metrics.chrf import CHRF

    pairs = [pair for file in files for pair in file]
    outputs, words, missed = [], 0, 0
    unknown: Counter[str] = Counter()
    for translation in workbench.translate_all((pair.segments()[0] for pair in pairs), style):
        outputs.append(translation.text)
        unknown.update(translation.unknown_words)
        words += len(translation.words)
        missed += sum(word in translation.unknown_words for word in translation.words)
        progress("Translating", len(outputs), len(pairs))
    return Scores(
        len(pairs),
        CHRF().corpus_score(outputs, [[pair.target for pair in pairs]]).score,
        words,
        1 - missed / words if words else 1.0,
        unknown.most_common(),
        [warning for file in files for warning in warnings_of(file)],
    )
