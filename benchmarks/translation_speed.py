"""How fast a pair translates on one core, and whether its time is linear in a line's length.

    python benchmarks/translation_speed.py PAIR FILE [--column 2]

FILE has a sentence in a column of each line. The first pass includes loading each word's rules.
"""

import argparse
import tempfile
import time
from pathlib import Path

from yakugo import Dictionary
from yakugo.analysis import analyser_for

_STOPS = "。！？.!?，、,"
_LENGTHS = (1, 2, 4, 8)


def seconds(dictionary: Dictionary, lines: list[str]) -> float:
    started = time.process_time()
    for _ in dictionary.translate_all(lines):
        pass
    return time.process_time() - started


def rates(lines: list[str], taken: float) -> str:
    words = sum(len(line.split()) for line in lines)
    spaced = f", {words / taken:,.0f} words" if words > 2 * len(lines) else ""
    return f"{len(lines) / taken:,.0f} sentences{spaced} a second"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pair")
    parser.add_argument("file", type=Path)
    parser.add_argument("--column", type=int, default=1)
    options = parser.parse_args()
    rows = options.file.read_text(encoding="utf-8").splitlines()
    lines = [row.split("\t")[options.column - 1] for row in rows]
    with tempfile.TemporaryDirectory() as folder, Dictionary(folder, options.pair) as dictionary:
        seconds(dictionary, lines[:1])
        analyser, started = analyser_for(options.pair[:2]), time.process_time()
        analyser.analyse(lines)
        print(f"analysis alone: {rates(lines, time.process_time() - started)}")
        for label in ("first pass", "second pass"):
            print(f"{label}: {rates(lines, seconds(dictionary, lines))}")
        for label, stops in (("with", ""), ("without", _STOPS)):
            line = " ".join(lines[:50]).translate(dict.fromkeys(map(ord, stops)))
            times = (seconds(dictionary, [" ".join([line] * count)]) for count in _LENGTHS)
            cells = (
                f"{len(line) * n:,} in {t:.2f} s" for n, t in zip(_LENGTHS, times, strict=True)
            )
            print(f"characters of one line, {label} punctuation: {'; '.join(cells)}")


if __name__ == "__main__":
    main()
