"""Showing doubtful entries, and asking for a verdict on each at a terminal."""

from collections.abc import Sequence
from contextlib import suppress

from yakugo.api import Dictionary
from yakugo.api.vetting import DoubtfulEntry
from yakugo.cli.console import counted, warn
from yakugo.cli.lines import checked
from yakugo.errors import InputError
from yakugo.formats import clean_text
from yakugo.formats.verdicts import Verdict, entry_label, key_of

_KEYS = "a accept, r reject, c TEXT change it to TEXT, Enter skip, u undo, q quit"
_ANSWERS = {
    **dict.fromkeys(("a", "accept"), "accept"),
    **dict.fromkeys(("r", "reject"), "reject"),
    **dict.fromkeys(("c", "change", "replace"), "replace"),
    **dict.fromkeys(("", "s", "skip"), "skip"),
    **dict.fromkeys(("u", "undo"), "undo"),
    **dict.fromkeys(("q", "quit"), "quit"),
}


def entry_text(entry: DoubtfulEntry) -> str:
    label = entry_label((entry.word, entry.pos, entry.translation))
    lines = [f"{label}   {counted(entry.uses, 'use')}" if entry.uses else label]
    if entry.reasons:
        lines.append(f"  Doubts:  {'; '.join(entry.reasons)}")
    if entry.rivals:
        lines.append(f"  Rivals:  {', '.join(f'{text} ({n:,})' for text, n in entry.rivals)}")
    for source, target in entry.examples:
        lines += [f"  Example: {source}", f"           {target}"]
    # A stranger's pairs must not steer the terminal.
    return "\n".join("".join(c if c.isprintable() else " " for c in line) for line in lines)


def verdict_text(verdict: Verdict) -> str:
    replacement = f" with {verdict.replacement}" if verdict.replacement else ""
    return f"{verdict.verdict} {entry_label(key_of(verdict))}{replacement}"


def interview(dictionary: Dictionary, entries: Sequence[DoubtfulEntry]) -> None:
    """Ask about each entry. A verdict is saved before the next question, so any end is safe."""
    with suppress(ImportError):
        import readline  # noqa: F401  (With it, `input` erases a wide character whole.)

    print(f"{_KEYS}. Each verdict is saved at once.")
    judged: list[int] = []
    place = 0
    try:
        while place < len(entries):
            print(f"\n[{place + 1}/{len(entries)}] {entry_text(entries[place])}")
            answer = _ask(dictionary, entries[place], can_undo=bool(judged))
            if answer == "quit":
                break
            if answer == "undo":
                _judge(dictionary, entries[judged[-1]], None)
                place = judged.pop()
            else:
                judged += [place] * (answer != "skip")
                place += 1
    except EOFError:
        pass
    finally:
        print(f"\nSaved {counted(len(judged), 'verdict')}.", flush=True)


def _ask(dictionary: Dictionary, entry: DoubtfulEntry, can_undo: bool) -> str:
    """Ask until there is an answer that can be used, and save it if it is a verdict."""
    while True:
        try:
            # An input method for Japanese gives ｒ for r.
            key, *rest = checked(input("a/r/c/u/q> ")).split(maxsplit=1) or [""]
            answer = _ANSWERS.get(clean_text(key).lower())
            if answer is None or (rest and answer != "replace"):
                print(_KEYS)
            elif answer == "undo" and not can_undo:
                print("Nothing to undo here; `yakugo review --undo WORD` takes back earlier ones.")
            elif answer == "replace":
                _judge(
                    dictionary, entry, answer, rest[0] if rest else checked(input("Change to: "))
                )
                return answer
            else:
                if answer in ("accept", "reject"):
                    _judge(dictionary, entry, answer)
                return answer
        except InputError as error:
            warn(str(error))


def _judge(
    dictionary: Dictionary, entry: DoubtfulEntry, verdict: str | None, text: str | None = None
) -> None:
    def say(stage: str, done: int, total: int) -> None:
        warn(stage.lower())

    dictionary.judge(entry.word, entry.pos, entry.translation, verdict, text, progress=say)
