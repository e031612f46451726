"""A path as the canonical morphemes of the SIGMORPHON 2022 task: хэлэлцэнэ is хэлэх, лцэх, нэ."""

from yakugo.languages.mn.analysis.endings import STEMS
from yakugo.languages.mn.analysis.lattice import Lattice, Path, Step

_DERIVED_WITHIN = 20.0


def canonical_context(step: Step) -> str:
    return f"morpheme of {step.name} {step.text} by {step.alternation}"


def morphemes_of(lattice: Lattice, path: Path) -> list[str]:
    """Return a path's morphemes in lower case, those inside its stem included."""
    morphemes = []
    for step in path.steps:
        if step.name in STEMS:
            morphemes += _inside(lattice, step, path.is_guessed)
        elif seen := lattice.model.counts.get(canonical_context(step)):
            morphemes.append(max(seen, key=seen.__getitem__))
        elif step.text:
            morphemes.append("чих" if step.name == "completive" else step.text)
    return morphemes


def _inside(lattice: Lattice, stem: Step, is_guessed: bool) -> list[str]:
    listed = lattice.model.stems.get((stem.form, stem.name))
    if listed and listed.morphemes:
        return list(listed.morphemes)
    derived = None if is_guessed else min(lattice.derived(stem.form, stem.name), default=None)
    return (
        morphemes_of(lattice, derived)
        if derived and derived.cost < _DERIVED_WITHIN
        else [stem.form]
    )
