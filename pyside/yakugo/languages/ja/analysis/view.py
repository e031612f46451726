"""The code table that `analyse` and `explain` show for Japanese."""

import re
from collections.abc import Sequence

from yakugo.frames import Frame, Sentence
from yakugo.languages.ja.analysis.codes import Code, codes_of, main_code
from yakugo.languages.ja.analysis.subcodes import MEANINGS


def record(line: str, sentences: Sequence[Sentence]) -> dict[str, object]:
    return {
        "codes": [
            {"code": c.name, "text": _text(line, c), "level": c.level, "subcodes": [*c.subcodes]}
            for sentence in sentences
            for c in codes_of(line, sentence.frame)
        ]
    }


def describe(line: str, sentences: Sequence[Sentence]) -> str:
    return "\n".join(
        "  ".join(["  " * code.level + code.name, _text(line, code)])
        + "".join(f"  <{subcode} {MEANINGS[subcode]}>" for subcode in code.subcodes)
        for sentence in sentences
        for code in codes_of(line, sentence.frame)
    )


def sequence(root: Frame, order: Sequence[Frame]) -> list[str]:
    """Return the codes of a sentence's own word and fillers, in a translation's order."""
    names = {filler: main_code(case, filler, root) for case, filler in root.cases} | {root: "PRE"}
    return [names[frame] for frame in order if frame in names]


def _text(line: str, code: Code) -> str:
    frame = code.frame
    if code.name == "PRE":
        return frame.word
    start = min(inner.start for inner in frame.walk())
    end = max(inner.end for inner in frame.walk())
    if frame.end == end and frame.pos in ("verb", "adjective"):
        return line[start : frame.start] + frame.word
    position = re.match("の.+?(?=[をにでへ]|から|まで)", frame.features.get("marker", ""))
    return line[start:end] + (position[0] if position else "")  # 町の中
