"""What `analyse` shows for Mongolian: morphemes, parts of speech, glosses and the lattice."""

from collections.abc import Iterator, Sequence

from yakugo.analysis import analyser_for
from yakugo.frames import Sentence, Token
from yakugo.languages.mn.analysis.analyser import ReadSentence
from yakugo.languages.mn.analysis.endings import BY_NAME
from yakugo.languages.mn.analysis.lattice import Lattice, Path, Step
from yakugo.languages.mn.analysis.sounds import final_class, final_letter, harmony
from yakugo.languages.mn.analysis.tagging import Reading, morphemes_in
from yakugo.languages.mn.lexicon.stems import written_stems

_Row = tuple[Token, Reading, Lattice]


def record(line: str, sentences: Sequence[Sentence]) -> dict[str, object]:
    rows = _rows(line, sentences)
    tokens = [
        {
            **token._asdict(),
            "case": reading.case,
            "morphemes": morphemes_in(lattice, reading),
            "endings": reading.path.endings,
            "levels": _levels(token, reading, lattice),
            "paths": [
                {"lemma": path.stem.form, "endings": path.endings, "cost": round(path.cost, 2)}
                for path in reading.paths
            ],
        }
        for token, reading, lattice in rows
    ]
    return {"tokens": tokens, "gloss": _gloss(rows)}


def describe(line: str, sentences: Sequence[Sentence]) -> str:
    rows = _rows(line, sentences)
    table = [
        (
            token.surface,
            " + ".join([reading.lemma, *reading.path.endings]),
            ", ".join(_levels(token, reading, lattice)),
        )
        for token, reading, lattice in rows
        if reading.sort != "mark"
    ]
    first, second = (max((len(row[column]) for row in table), default=0) for column in (0, 1))
    lines = [f"{surface:{first}}  {parts:{second}}  {levels}" for surface, parts, levels in table]
    return "\n".join([*lines, f"gloss: {_gloss(rows)}"] if lines else [])


def lattice_picture(line: str, sentences: Sequence[Sentence]) -> str:
    """Draw each word's cheapest paths with their costs. The sentence's own path is doubled."""
    return "\n".join(
        drawn
        for token, reading, _ in _rows(line, sentences)
        if reading.sort != "mark"
        for drawn in _branches(token, reading)
    )


def _branches(token: Token, reading: Reading) -> Iterator[str]:
    yield token.surface
    for place, path in enumerate(reading.paths, 1):
        is_last, is_chosen = place == len(reading.paths), path is reading.path
        corner, edge = ("╞╘"[is_last], "═") if is_chosen else ("├└"[is_last], "─")
        nodes = f"{edge}{edge}".join(f"[{_node(step)}]" for step in path.steps)
        yield f"  {corner}{edge}{nodes}  {path.cost:.1f}{' guessed' * path.is_guessed}"


def _node(step: Step) -> str:
    alternation = f", {step.alternation}" if step.alternation not in ("", "plain") else ""
    return f"{step.text} {step.name}{alternation}".strip()


def _rows(line: str, sentences: Sequence[Sentence]) -> list[_Row]:
    if not all(isinstance(sentence, ReadSentence) for sentence in sentences):
        [sentences] = analyser_for("mn").analyse([line])
    return [
        (token, reading, sentence.lattice)
        for sentence in sentences
        if isinstance(sentence, ReadSentence)
        for token, reading in zip(sentence.tokens, sentence.readings, strict=True)
    ]


def _levels(token: Token, reading: Reading, lattice: Lattice) -> list[str]:
    """Return the part of speech, harmony, subclass, and final sound, coarse and fine."""
    lemma, sort = reading.path.stem.form, reading.path.sort
    if reading.sort in ("mark", "literal", "number"):
        return [token.pos]
    listed = lattice.model.stems.get((lemma, sort))
    hidden = listed.hidden if listed else ""
    stem = lemma[:-1] if sort == "verb" else lemma
    sounds = final_class(stem, hidden), final_letter(stem, hidden)
    return [token.pos, harmony(lemma), _subclass(token, reading.path), *sounds]


def _subclass(token: Token, path: Path) -> str:
    entry = written_stems().get(path.stem.form, {}).get(token.pos)
    if entry and token.pos == "verb":
        return "transitive" if "transitive" in entry.grammar else "intransitive"
    return "guessed" if path.is_guessed and not entry else (entry and entry.sort) or "general"


def _gloss(rows: Sequence[_Row]) -> str:
    """Write the strings of alternatives at which Ehara et al. stop: {太陽/日}."""
    words = []
    for token, reading, _ in rows:
        entries = written_stems().get(reading.path.stem.form, {})
        own = [entries[token.pos]] if token.pos in entries else entries.values()
        options = list(dict.fromkeys(japanese for entry in own for japanese in entry.japanese))
        stem = f"{{{'/'.join(options)}}}" if len(options) > 1 else "".join(options) or reading.lemma
        words.append(stem + "".join(f"【{BY_NAME[name].gloss}】" for name in reading.path.endings))
    return " ".join(words)
