"""How many sentence pairs are recovered from a document and its translation.

python benchmarks/document_alignment.py PAIRS.tsv [--seed N] [--share 0.1] [--dict DIR]

The rows that have as many sentences on both sides give the true pairs. A share of those is
disturbed: one side's sentence is dropped, or is merged with the next. A pair counts only if both of
its sides are exactly right.
"""

import html
import random
import re
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from yakugo import Dictionary
from yakugo.api.aligning import read_translated
from yakugo.formats import clean_text, read_pairs

ENDS = re.compile(r"(?<=[.?!]) (?=[A-Z])"), re.compile(r"(?<=。)(?=[^)」])")
STOPS, COMMAS = ".。", ("; ", "、")

Row = list[tuple[str, str]]


def rows_of(path: Path) -> Iterator[Row]:
    for pair in read_pairs(path, ("en", "ja")):
        texts = (clean_text(re.sub("<[^<>]*>", "", text)) for text in pair[:2])
        sources, targets = (end.split(text) for end, text in zip(ENDS, texts, strict=True))
        if len(sources) == len(targets):
            yield [*zip(sources, targets, strict=True)]


def disturbed(rows: list[Row], share: float, chance: random.Random) -> Iterator[Row]:
    waiting = [[*row] for row in reversed(rows)]
    while waiting:
        row, done = waiting.pop(), []
        while row:
            texts, side = [*row.pop(0)], chance.randrange(2)
            following = row or (waiting[-1] if waiting else [])
            if chance.random() >= share:
                pass
            elif chance.random() < 0.5 or not following or texts[1 - side][-1] not in STOPS:
                texts[side] = ""
            else:
                other = following.pop(0)
                texts[side] = texts[side].rstrip(STOPS) + COMMAS[side]
                texts = [texts[0].rstrip() + " " + other[0], texts[1] + other[1]]
            done.append((texts[0], texts[1]))
        yield done


def page(rows: list[Row], side: int, is_running: bool) -> str:
    """Running text begins a paragraph only where a sentence has no full stop."""
    texts = [html.escape(" ".join(filter(None, (pair[side] for pair in row)))) for row in rows]
    ends = (" " if is_running and text.endswith(tuple(STOPS)) else "</p>\n<p>" for text in texts)
    return "<p>" + "".join(text + end for text, end in zip(texts, ends, strict=True)) + "</p>"


def squeezed(source: str, target: str) -> tuple[str, str]:
    return "".join(source.split()), "".join(target.split())


def main(
    pairs: Path,
    seed: int = 1,
    share: float = 0.1,
    folder: Annotated[Path | None, typer.Option("--dict")] = None,
) -> None:
    rows = [*disturbed([*rows_of(pairs)], share, random.Random(seed))]
    true = {squeezed(*pair) for row in rows for pair in row if all(pair)}
    with tempfile.TemporaryDirectory() as scratch:
        workbench = Dictionary(folder or Path(scratch, "dictionary"))._workbench
        paths = Path(scratch, "en.html"), Path(scratch, "ja.html")
        for layout in ("a paragraph a row", "running text"):
            for side, path in enumerate(paths):
                path.write_text(page(rows, side, layout == "running text"), encoding="utf-8")
            start = time.process_time()
            found = {squeezed(*pair[:2]) for pair in read_translated(workbench, paths, None, None)}
            right = len(found & true)
            print(
                f"{layout}: precision {right / len(found):.1%}, recall {right / len(true):.1%}"
                f" of {len(true):,} pairs, in {time.process_time() - start:.0f} s"
            )


if __name__ == "__main__":
    typer.run(main)
