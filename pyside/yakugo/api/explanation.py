"""Putting the choices behind a translation into words."""

from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from yakugo.dictionary.evidence import pairs_behind
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.memory import Match
from yakugo.engine.decisions import Candidate, Choice, Reason
from yakugo.frames import Frame
from yakugo.rules import html_table

_PAIRS_SHOWN = 2
_RIVALS_SHOWN = 3
_COMPANY = "goes_with:"
_LAYER_LABELS = {
    "memory": "translation memory",
    "own": "your own",
    "learned": "learned",
    "system": "system dictionary",
    "grammar": "function words",
    "wordnet": "imported wordnet",
    "lexicon": "general lexicon",
    "structure": "structural rule",
    "unknown": "unknown, kept as it is",
    "rescue": "the sentence was translated word by word",
}


def explanation(
    source: str,
    text: str,
    frames: Sequence[Frame],
    notes: Sequence[str],
    choices: Sequence[Choice],
    matches: Sequence[Match],
    folder: PairFolder,
) -> str:
    """Return the translation, the frames, a paragraph on each choice, and near matches."""
    lines = [source, f"→ {text}", ""]
    for frame in frames:
        lines += frame.outline()
    lines += ["", *notes] if notes else []
    for choice in choices:
        lines += ["", *_paragraph(choice, folder)]
    if matches:
        lines += ["", "Near matches in the translation memory:"]
        lines += [f"  {m.similarity:.0%} {m.source} → {m.target}" for m in matches]
    return "\n".join(lines)


def explanation_html(
    source: str, text: str, notes: Sequence[str], choices: Sequence[Choice]
) -> str:
    """Return a translation for a notebook, with a row on each choice."""
    rows = []
    for choice in choices:
        winner, *rivals = choice.candidates[: 1 + _RIVALS_SHOWN] or [None]
        reasons = [line.strip() for r in winner.reasons for line in _reason(r)] if winner else []
        why = [*choice.patterns, *reasons] or [choice.origin]
        others = ", ".join(_rival(rival) for rival in rivals if rival)
        layer = layer_label(choice.layer, choice.inherited_from)
        word = f"{choice.word} ({choice.pos})"
        rows.append((word, shown(choice.translation), layer, "\n".join(why), others))
    table = html_table(("Word", "Translation", "Layer", "Why", "Rivals"), rows)
    return (
        '<div class="tex2jax_ignore mathjax_ignore">'
        f'<p style="white-space: pre-wrap">{escape(source)}\n<strong>{escape(text)}</strong></p>'
        f"<details open><summary>{escape(', '.join(notes))}</summary>{table}</details></div>"
    )


def shown(translation: str) -> str:
    """Return a translation for display, where an empty one would look like a fault."""
    return translation or "(unsaid)"


def layer_label(layer: str, inherited_from: Path | None, field: str | None = None) -> str:
    """Name a layer for a reader, with the field and the ancestor that it belongs to."""
    label = _LAYER_LABELS.get(layer, layer) + (f", for {field}" if field else "")
    return f"{label}, inherited from {inherited_from.name}" if inherited_from else label


def _paragraph(choice: Choice, folder: PairFolder) -> Iterator[str]:
    fields = (reason.rule.field for best in choice.candidates[:1] for reason in best.reasons)
    decider = layer_label(choice.layer, choice.inherited_from, next(filter(None, fields), None))
    if choice.patterns:
        decider += ", by pattern"
    elif choice.origin and (choice.layer == "own" or not choice.candidates):
        decider += f": {choice.origin}"
    winner, *rivals = choice.candidates[: 1 + _RIVALS_SHOWN] or [None]
    score = f", score {winner.score}" if winner and winner.score is not None and rivals else ""
    yield f"{choice.word} ({choice.pos}) → {shown(choice.translation)}   [{decider}{score}]"
    yield from (f"  {pattern}" for pattern in choice.patterns)
    if not winner or choice.layer == "lexicon":
        if rivals:
            yield f"  rivals: {', '.join(shown(rival.translation) for rival in rivals if rival)}"
        return
    for reason in winner.reasons:
        yield from _reason(reason)
    for source, target in pairs_behind(folder, winner.reasons[0].rule, False, _PAIRS_SHOWN):
        yield f"  as in: {source} → {target}"
    if rivals:
        yield f"  rivals: {', '.join(_rival(rival) for rival in rivals if rival)}"


def _reason(reason: Reason) -> Iterator[str]:
    rule = reason.rule
    weight = "" if rule.weight is None else f"{rule.weight:+.1f} "
    if rule.when.startswith(_COMPANY):
        yield f"  {weight}in the company of {rule.when.removeprefix(_COMPANY)}"
        return
    counts = f"  ({rule.support:,} for, {rule.against:,} against)" if rule.support else ""
    if rule.layer == "system" and not rule.support:
        counts = "  (model-written)"
    minor = ", by a minor sense, so it counts less" if reason.by_minor_sense else ""
    yield f"  {weight}{f'if {rule.when}' if rule.conditions else 'by default'}{minor}{counts}"
    for path in reason.paths:
        seen = f"  (seen with {', '.join(rule.seen)})" if rule.seen else ""
        yield f"       {' → '.join(path)}{seen}"


def _rival(rival: Candidate) -> str:
    return shown(rival.translation) + ("" if rival.score is None else f" {rival.score}")
