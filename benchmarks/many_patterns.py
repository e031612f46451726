"""Time translation with and without 10,000 patterns of the user's own.

Usage: python benchmarks/many_patterns.py PAIRS.tsv
"""

import random
import re
import sys
import tempfile
import time
from pathlib import Path

from yakugo import Dictionary
from yakugo.formats import read_pairs

COUNT = 10_000
FORMS = ("{} {} = 語句", "{} X {} = Xを処理する", "the {} of X {} Y = XのY")


def seconds(dictionary: Dictionary, lines: list[str]) -> float:
    start = time.perf_counter()
    for _ in dictionary.translate_all(lines):
        pass
    return time.perf_counter() - start


def main(path: str) -> None:
    lines = [pair.source for pair in read_pairs(path, ("en", "ja"))]
    # Drawn from the text itself, so that the index cannot dismiss the patterns at a glance.
    words = sorted(set(re.findall(r"\b[a-z]{3,}\b", " ".join(lines))))
    chance = random.Random(0)
    patterns = (chance.choice(FORMS).format(*chance.sample(words, 2)) for _ in range(COUNT))
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch) / "many.patterns"
        file.write_text("\n".join(patterns), encoding="utf-8")
        Dictionary(Path(scratch) / "many").import_file(file)
        seconds(Dictionary(Path(scratch) / "warm"), lines)  # loads the parser and the indexes
        plain, many = (seconds(Dictionary(Path(scratch) / name), lines) for name in ("no", "many"))
    print(f"{len(lines):,} lines: {plain:.1f} s, with {COUNT:,} patterns {many:.1f} s")
    print(f"factor {many / plain:.2f}")


if __name__ == "__main__":
    main(sys.argv[1])
