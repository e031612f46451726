"""The particles after a noun, with compound postpositions and relational nouns folded in."""

from collections.abc import Iterator
from typing import NamedTuple, cast

from yakugo.features import Case
from yakugo.languages.ja import WORDS


class Particles(NamedTuple):
    """What a run of particles says; a part that is absent is empty."""

    marker: str = ""
    focus: str = ""
    topic: str = ""


MARKER_CASES = cast(
    dict[str, Case],
    {
        f"の{noun}{particle}": case
        for noun in WORDS.in_order("relational_nouns")
        for particle, case in WORDS.by_word("relational_cases").items()
    }
    | WORDS.by_word("marker_cases"),
)
ADNOMINAL_MARKERS = WORDS.adnominal_markers | {f"の{noun}の" for noun in WORDS.relational_nouns}


def _runs() -> Iterator[tuple[str, Particles]]:
    """Yield each spelling with its meaning; of two meanings the first is kept."""
    yield "でも", Particles(focus="でも")
    yield "でさえ", Particles(focus="さえ")
    yield "をも", Particles("を", "も")
    yield "のことが", Particles("が")
    yield from ((topic, Particles(topic="は")) for topic in WORDS.topic_markers)
    yield from (
        (marker, Particles(marker)) for marker in sorted(ADNOMINAL_MARKERS | WORDS.coordinators)
    )
    for marker in ("", *MARKER_CASES):
        for before in ("", *sorted(WORDS.focus_before_case)):
            if before and marker and marker not in WORDS.case_particles:
                continue
            yield before + marker, Particles(marker, before)
            if marker not in WORDS.markers_hidden_by_topic:
                yield before + marker + "は", Particles(marker, before, "は")
                for after in sorted(WORDS.focus_after_case):
                    yield before + marker + after, Particles(marker, after)
                yield before + marker + "だけは", Particles(marker, "だけ", "は")


_RUNS = dict(reversed(list(_runs())))
_PREFIXES = frozenset(run[:length] for run in _RUNS for length in range(1, len(run) + 1))


def particle_runs(text: str, start: int) -> list[tuple[int, Particles]]:
    """Return each run of particles that begins at `start` with its end, longest first.

    >>> particle_runs("箱の中にも", 1)[0]
    (5, Particles(marker='の中に', focus='も', topic=''))
    """
    runs = []
    end = start + 1
    while end <= len(text) and (letters := text[start:end]) in _PREFIXES:
        if letters in _RUNS:
            runs.append((end, _RUNS[letters]))
        end += 1
    runs.reverse()
    return runs
