"""Estimating the lattice's costs from segmented text: `make mongolian-costs`.

A file has a sentence or a word on each line, a tab, and its morphemes, with `@@` before a suffix.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

import typer

from yakugo.errors import InputError
from yakugo.formats import read_text, replace_file
from yakugo.languages.mn.analysis.alignment import aligned
from yakugo.languages.mn.analysis.alternations import HIDDEN_BY_ALTERNATION
from yakugo.languages.mn.analysis.endings import BY_NAME, FOLLOWS, STEMS
from yakugo.languages.mn.analysis.lattice import Lattice, Step, noun_alternation, verb_alternation
from yakugo.languages.mn.analysis.model import COSTS, Model, Stem, with_written_stems
from yakugo.languages.mn.analysis.morphemes import canonical_context
from yakugo.languages.mn.analysis.tagging import morphemes_in, readings_of, tag_of
from yakugo.languages.mn.lexicon.stems import written_stems

Segmented = tuple[str, tuple[str, ...]]

_LISTED_WORD, _INNER_STEM = 0.25, 0.2
"""What a word counts for if it comes from a list, not from running text; a stem inside another."""
_RAREST_DERIVATION = 4
_PLAUSIBLE = 24.0
_HEADER = """\
# Counts for the Mongolian lattice. `make mongolian-costs` writes this file; do not edit it.
# They are from the data of the SIGMORPHON 2022 segmentation task, by Batsuren and others, and
# are under its licence, CC BY-SA 3.0.
"""


def segmented_lines(path: Path) -> Iterator[list[Segmented]]:
    """Yield the words of each line with their morphemes, unless the two do not tally."""
    for number, line in enumerate(read_text(path, language="mn").splitlines(), 1):
        if line.strip() and "\t" not in line:
            raise InputError(f"{path}, line {number}: expected text, a tab and its morphemes")
        text, _, analysis = line.partition("\t")
        words = analysis.partition("\t")[0].lower().replace(" @@", "\0").split()
        if len(words) == len(text.split()):
            split = (tuple(filter(None, word.split("\0"))) for word in words)
            yield list(zip(text.split(), split, strict=True))


class _Tally:
    def __init__(self) -> None:
        self.model = Model()
        self._stems: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self._hidden: dict[str, Counter[str]] = defaultdict(Counter)

    def add(self, word: str, morphemes: tuple[str, ...], is_running: bool) -> None:
        steps = aligned(word, morphemes) if word.isalpha() and morphemes else ()
        stems = [step for step in steps if step.name in STEMS]
        for stem in stems:
            weight = (1.0 if is_running else _LISTED_WORD) * (
                1.0 if stem is stems[-1] else _INNER_STEM
            )
            self._stems[stem.form, stem.name][stem.text] += round(100 * weight)
        for host, stem in pairwise(stems):
            self.model.counts[f"derivation after {host.name}"][stem.text.split()[-1]] += 1
        if not steps:
            return
        inflected = steps[len(stems) - 1 :]
        for host, ending in pairwise(inflected):
            self._add_ending(host, ending, morphemes, is_running)
        if is_running:
            self.model.counts[f"ending after {steps[-1].name}"]["end"] += 1

    def _add_ending(
        self, host: Step, ending: Step, morphemes: Sequence[str], is_running: bool
    ) -> None:
        counts = self.model.counts
        counts[f"ending after {host.name}"][ending.name] += is_running
        if not ending.text:
            return
        if FOLLOWS[BY_NAME[ending.name].group][0] == "verb":
            context, outcome = verb_alternation(host.form, ending.text, ending.alternation)
        else:
            context, outcome = noun_alternation(
                host.form, ending.name, ending.text, ending.alternation
            )
            if host.name == "noun" and ending.name in ("gen", "dat", "abl"):
                self._hidden[host.form][HIDDEN_BY_ALTERNATION.get(ending.alternation, "")] += 1
        counts[context][outcome] += 1
        counts[canonical_context(ending)][morphemes[int(ending.cost)]] += 1 + 50 * is_running

    def finished(self) -> Model:
        for (lemma, sort), seen in self._stems.items():
            hidden = self._hidden[lemma].most_common(1)[0][0] if self._hidden.get(lemma) else ""
            morphemes = tuple(max(sorted(seen), key=seen.__getitem__).split())
            self.model.stems[lemma, sort] = Stem(seen.total() / 100, morphemes, hidden)
        for sort in STEMS:
            seen = self.model.counts[f"derivation after {sort}"]
            for suffix in [s for s, count in seen.items() if count < _RAREST_DERIVATION]:
                del seen[suffix]
        # Written text has few of the endings of talk, and a bare stem leaves no morpheme to count.
        for ending in BY_NAME.values():
            if FOLLOWS[ending.group][0] == "verb":
                self.model.counts["ending after verb"][ending.name] += 20
                self.model.counts[f"ending after {ending.name}"]["end"] += 10 * (
                    ending.group != "aspect"
                )
        for name in ("perfective", "habitual", "imperfective", "future"):
            self.model.counts[f"ending after {name}"]["privative"] += 15
        self.model.counts["ending after noun"]["dir"] += 20
        _respell_verbs(self.model)
        _drop_inflected_stems(self.model)
        return self.model


def _respell_verbs(model: Model) -> None:
    """The data often keeps a vowel that a dictionary form drops: амьдарах for амьдрах."""
    for lemma, sort in list(model.stems):
        usual = lemma[:-4] + lemma[-3:]
        is_variant = sort == "verb" and len(lemma) > 5 and lemma[-4] in "аэоөи"
        if is_variant and usual in written_stems() and lemma not in written_stems():
            variant = model.stems.pop((lemma, sort))
            old = model.stems.get((usual, sort), Stem(0.0, ()))
            commoner = max(variant, old)
            model.stems[usual, sort] = Stem(variant.uses + old.uses, commoner.morphemes)


def _drop_inflected_stems(model: Model) -> None:
    """Forget the stems that are other stems with an ending, which the data left unsplit."""
    stems = with_written_stems(model).stems
    lattice = Lattice(Model(dict(stems), model.counts))
    for key in [key for key in model.stems if key[1] == "noun" and key[0] not in written_stems()]:
        for path in lattice.paths(key[0]):
            last, host = path.steps[-1], stems.get((path.stem.form, path.sort))
            is_ending = last.name in BY_NAME and (
                len(last.text) > 1 or last.text in ("ж", "ы", "д")
            )
            is_derived = last.name in ("imperfective", "reflexive") and len(path.steps) < 3
            if is_ending and not is_derived and host and host.uses >= 1 and path.cost < _PLAUSIBLE:
                del model.stems[key]
                break


def estimate(lines: Sequence[list[Segmented]]) -> Model:
    """Return the counts of some lines. A line of one word is taken to come from a word list."""
    tally = _Tally()
    for line in lines:
        for word, morphemes in line:
            tally.add(word.lower(), morphemes, len(line) > 1)
    model = tally.finished()
    sentences = [line for line in lines if len(line) > 1]
    _count_neighbours(model, sentences)
    _note_exceptions(model, sentences)
    return model


def _count_neighbours(model: Model, sentences: Sequence[list[Segmented]]) -> None:
    lattice = Lattice(with_written_stems(model))
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    for sentence in sentences:
        readings = readings_of(lattice, " ".join(word for word, _ in sentence))
        for left, right in pairwise(readings):
            seen[f"word after {tag_of(left, left.path, -1)}"][tag_of(right, right.path, 0)] += 1
    model.counts.update(seen)


def _note_exceptions(model: Model, sentences: Sequence[list[Segmented]]) -> None:
    """Keep the morphemes of the words whose paths do not give them, such as pronouns."""
    lattice = Lattice(with_written_stems(model))
    seen: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for word, morphemes in (pair for sentence in sentences for pair in sentence):
        if word.isalpha() and morphemes:
            seen[word.lower()][morphemes] += 1
    usual = {word: counts.most_common(1)[0][0] for word, counts in seen.items()}
    read = {word: readings_of(lattice, word)[0] for word in usual}
    wrong = {w: m for w, m in usual.items() if tuple(morphemes_in(lattice, read[w])) != m}
    model.exceptions.update(wrong)


def costs_text(model: Model) -> str:
    rows = [
        ("stem", lemma, sort, f"{stem.uses:g}", " ".join(stem.morphemes), stem.hidden)
        for (lemma, sort), stem in model.stems.items()
    ]
    lines = ["\t".join(row).rstrip() for row in rows]
    lines += [
        f"word\t{word}\t{' '.join(morphemes)}" for word, morphemes in model.exceptions.items()
    ]
    for context, seen in model.counts.items():
        lines += [f"count\t{context}\t{outcome}\t{n}" for outcome, n in seen.items() if n]
    return _HEADER + "".join(f"{line}\n" for line in sorted(lines))


def _main(files: list[Path]) -> None:
    """Write the counts of some segmented files where the analyser reads them."""
    text = costs_text(estimate([line for path in files for line in segmented_lines(path)]))
    with replace_file(COSTS) as stream:
        stream.write(text.encode())
    print(f"Wrote {COSTS}: {len(text.splitlines()):,} lines")


if __name__ == "__main__":
    typer.run(_main)
