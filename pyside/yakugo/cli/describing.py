"""`info`."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from yakugo.cli import options
from yakugo.cli.console import counted, print_json
from yakugo.languages import NAMES
from yakugo.pairs import DEFAULT_PAIR, LanguagePair

if TYPE_CHECKING:
    from yakugo.api.contents import Contents

_LABEL_WIDTH = 14


def info(
    json: options.Json = False,
    folder: options.DictionaryFolder = None,
    pair: options.Pair = DEFAULT_PAIR,
    no_system: options.NoSystem = False,
) -> None:
    """Say what the dictionary holds, and which files it came from."""
    contents = options.open_for_reading(folder, pair, no_system).info()
    if json:
        print_json(contents.record())
        return
    for label, text in _rows(contents):
        print(f"{label:{_LABEL_WIDTH}}{text}")


def _rows(contents: "Contents") -> Iterator[tuple[str, str]]:
    source, target = LanguagePair.named(contents.pair)
    yield "Dictionary", str(contents.path)
    yield "Languages", f"{NAMES[source]} to {NAMES[target]} ({contents.pair})"
    if contents.other_pairs:
        yield "Also has", f"{', '.join(contents.other_pairs)}; see them with --pair"
    if contents.pairs:
        corrections = f", with {counted(contents.corrections, 'correction')}"
        yield "Memory", counted(contents.pairs, "pair") + corrections * bool(contents.corrections)
        yield from _listed(contents.learned_from)
        rules, words = contents.learned_rules, contents.learned_words
        yield "Learned", f"{counted(rules, 'rule')} for {counted(words, 'word')}"
    else:
        yield "Memory", "empty; add to it with `yakugo learn FILE`"
    if fields := contents.fields.items():
        yield "Fields", ", ".join(f"{name} ({counted(count, 'pair')})" for name, count in fields)
    if contents.own_files:
        entries = sum(contents.own_files.values()) - contents.forbidden
        forbidden = f", and {counted(contents.forbidden, 'forbidden term')}"
        yield "Your entries", f"{entries:,}" + forbidden * bool(contents.forbidden)
        yield from _listed(contents.own_files)
    else:
        yield "Your entries", "none; add a glossary with `yakugo import FILE`"
    if contents.verdicts:
        yield "Verdicts", f"{contents.verdicts:,}"
    below = [*map(str, contents.ancestors), *["the system dictionary"] * contents.system]
    yield "Falls back on", ", then ".join([*below, "the general lexicon"])


def _listed(counts: Mapping[str, int]) -> Iterator[tuple[str, str]]:
    width = max((len(f"{count:,}") for count in counts.values()), default=0)
    return (("", f"  {count:{width},}  {name}") for name, count in counts.items())
