"""Word links against people's, beside eflomal's: `alignment.py GOLD.tsv CORPUS.tsv [PAIRS]`.

GOLD has Japanese tokens, English tokens, and links counted from 1. Both aligners learn from its
sentences and from the first PAIRS (20,000) of CORPUS, which has English and Japanese. Each cuts
the text into its own words, and a link between two words counts for all the gold tokens in them.
Only links between content tokens are scored.
"""

import gzip
import re
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import partial
from itertools import islice, product
from pathlib import Path
from typing import NamedTuple

from floors import english, japanese
from spacy.lang.en.stop_words import STOP_WORDS

from yakugo.induction.alignment.associations import associations
from yakugo.induction.alignment.linking import evidence_for
from yakugo.induction.alignment.parts import part_links
from yakugo.induction.alignment.passages import analyse_pairs, passages_in
from yakugo.induction.alignment.phrases import phrases_of
from yakugo.induction.conventions import conventions_of
from yakugo.induction.running.executors import LocalProcesses
from yakugo.pairs import LanguagePair

PAIR = LanguagePair("en", "ja")
_PAIRS_A_TASK = 1000
_JAPANESE_CONTENT = re.compile(r"[^\Wぁ-ん]")
_ATTACHED = re.compile(r"'\w*|n't|[,.;:?!)]")

Span = tuple[int, int]
SpanLinks = list[tuple[Span, Span]]
Links = set[tuple[int, int]]


class Text(NamedTuple):
    """A line, and the span of each of its content tokens by the token's number."""

    line: str
    content: dict[int, Span]

    def tokens_in(self, span: Span) -> list[int]:
        return [n for n, (start, end) in self.content.items() if start < span[1] and span[0] < end]


class Gold(NamedTuple):
    english: Text
    japanese: Text
    links: Links


def read_gold(path: str) -> Iterator[Gold]:
    for row in Path(path).read_text(encoding="utf-8").splitlines():
        target, source, links = row.split("\t")
        sides = _joined(source.split(" "), " "), _joined(target.split(" "), "")
        numbers = ((int(e), int(j)) for j, e in (link.split("-") for link in links.split()))
        yield Gold(*sides, {(e, j) for e, j in numbers if e in sides[0][1] and j in sides[1][1]})


def _joined(tokens: list[str], space: str) -> Text:
    line, content = "", {}
    for number, token in enumerate(tokens, 1):
        line += space if line and not line.endswith("(") and not _ATTACHED.fullmatch(token) else ""
        if _JAPANESE_CONTENT.search(token) and token not in STOP_WORDS:
            content[number] = len(line), len(line) + len(token)
        line += token
    return Text(line, content)


def analysed(texts: Sequence[tuple[str, str]]) -> list[bytes]:
    tasks = (texts[at : at + _PAIRS_A_TASK] for at in range(0, len(texts), _PAIRS_A_TASK))
    with closing(LocalProcesses()) as workers:
        return [each for some in workers.map(partial(analyse_pairs, PAIR), tasks) for each in some]


def yakugo_links(analyses: Sequence[bytes], wanted: int) -> Iterator[SpanLinks]:
    """Yield the links of the first pairs: between the parts of each phrase."""
    statistics = dict(associations(p for analysis in analyses for p in passages_in(analysis)))
    conventions = conventions_of(PAIR)
    pairs = [passages_in(analysis) for analysis in analyses[:wanted]]
    found = evidence_for([passage for passages in pairs for passage in passages], statistics)
    for passages in pairs:
        links: SpanLinks = []
        for evidence in islice(found, len(passages)):
            sources, targets = evidence.passage.nodes()
            for source, phrase in phrases_of(sources, targets, evidence, conventions).items():
                for *sides, _ in part_links(source, phrase, evidence, conventions):
                    links += product(*([(n.start, n.end) for n in side] for side in sides))
        yield links


def eflomal_links(texts: Sequence[tuple[str, str]], wanted: int) -> dict[str, list[SpanLinks]]:
    """Return the links of the first pairs, by each way of using the two directions."""
    from eflomal import Aligner
    from sudachipy import SplitMode

    parsed = english().pipe((source for source, _ in texts), disable=["parser"])
    sources = [
        [(t.lemma_.lower(), (t.idx, t.idx + len(t))) for t in doc if not t.is_space]
        for doc in parsed
    ]
    targets = [
        [
            ("".join(m.normalized_form().split()), (m.begin(), m.end()))
            for m in japanese().tokenize(target, SplitMode.A)
            if m.normalized_form().strip()
        ]
        for _, target in texts
    ]
    with tempfile.TemporaryDirectory() as folder:
        files = Path(folder, "forward"), Path(folder, "backward")
        lines = ([" ".join(w for w, _ in words) for words in side] for side in (sources, targets))
        Aligner().align(*lines, *map(str, files))
        forward, backward = ([*map(_pharaoh, f.read_text().split("\n")[:wanted])] for f in files)
    ways = {
        "forward": forward,
        "backward": backward,
        "intersection": [*map(set.intersection, forward, backward)],
        "grow-diag-final-and": [*map(_grown, forward, backward)],
    }
    return {
        way: [[(sources[n][e][1], targets[n][j][1]) for e, j in own] for n, own in enumerate(links)]
        for way, links in ways.items()
    }


def _pharaoh(line: str) -> Links:
    return {(int(e), int(j)) for e, j in (link.split("-") for link in line.split())}


def _grown(forward: Links, backward: Links) -> Links:
    """Koehn's grow-diag-final-and."""
    links, either = forward & backward, sorted(forward | backward)

    def free_ends(source: int, target: int) -> int:
        return all(e != source for e, _ in links) + all(j != target for _, j in links)

    size = -1
    while size < len(links):
        size = len(links)
        for e, j in either:
            if free_ends(e, j) and any(abs(e - f) <= 1 and abs(j - k) <= 1 for f, k in links):
                links.add((e, j))
    for link in either:
        if free_ends(*link) == 2:
            links.add(link)
    return links


def scores(golds: Sequence[Gold], found: Sequence[SpanLinks]) -> str:
    right = given = 0
    for gold, spans in zip(golds, found, strict=True):
        tokens = (product(gold.english.tokens_in(e), gold.japanese.tokens_in(j)) for e, j in spans)
        links = set().union(*tokens)
        right, given = right + len(links & gold.links), given + len(links)
    expected = sum(len(gold.links) for gold in golds)
    error = 1 - 2 * right / (given + expected)
    return f"precision {right / given:.1%}  recall {right / expected:.1%}  error rate {error:.1%}"


def main(gold_file: str, corpus: str, pairs: str = "20000") -> None:
    golds = list(read_gold(gold_file))
    texts = [(gold.english.line, gold.japanese.line) for gold in golds]
    with (gzip.open if corpus.endswith(".gz") else open)(corpus, "rt", encoding="utf-8") as rows:
        fields = (row.rstrip("\n").split("\t") for row in islice(rows, int(pairs)))
        texts += [(source, target) for source, target, *_ in fields]
    print(f"{'Yakugo':30}", scores(golds, [*yakugo_links(analysed(texts), len(golds))]), flush=True)
    for way, links in eflomal_links(texts, len(golds)).items():
        print(f"{'eflomal, ' + way:30}", scores(golds, links))


if __name__ == "__main__":
    main(*sys.argv[1:])
