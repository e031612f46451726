"""The separable verbs that `analyse` shows for Chinese."""

from collections.abc import Iterator, Sequence

from yakugo.features import Feature
from yakugo.frames import Frame, Sentence


def record(line: str, sentences: Sequence[Sentence]) -> dict[str, object]:
    return {
        "separable": [
            {
                "word": frame.features["separable"],
                "insertion": frame.features.get("insertion"),
                "fronted": "fronted_half" in frame.features,
                "function": int(frame.features.get("function", 0)) or None,
                "doubtful": "doubtful" in frame.features,
                "start": frame.start,
                "end": frame.end,
            }
            for frame in _frames(sentences, "separable")
        ],
        "doubtful": [frame.features["doubtful"] for frame in _frames(sentences, "doubtful")],
    }


def describe(line: str, sentences: Sequence[Sentence]) -> str:
    lines = [f"separable: {_use(frame)}" for frame in _frames(sentences, "separable")]
    lines += [f"doubtful: {frame.features['doubtful']}" for frame in _frames(sentences, "doubtful")]
    return "\n".join(lines)


def _frames(sentences: Sequence[Sentence], feature: Feature) -> Iterator[Frame]:
    frames = (frame for sentence in sentences for frame in sentence.frame.walk())
    return iter(sorted((f for f in frames if feature in f.features), key=lambda f: f.start))


def _use(frame: Frame) -> str:
    features = frame.features
    word = features["separable"]
    if "insertion" not in features:
        return f"{word}, {'its second half fronted' if 'fronted_half' in features else 'not split'}"
    row = f" (function {features['function']})" if "function" in features else ""
    return f"{word}, split by {features['insertion']}{row}"
