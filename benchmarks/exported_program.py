"""Does an export choose in plain swipl as `translate` does? `exported_program.py FILE [DICT]`.

FILE has a sentence on each line, before any tab. Each is given to the program as the paper's
facts, once with the parts of speech and once without.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from yakugo import Dictionary, Translation
from yakugo.engine.bridge.terms import Term, write_term
from yakugo.frames import Frame

_DRIVER = """
:- encoding(utf8).
:- use_module(library(http/json)).
answer(Field, Facts, Words) :-
    retractall(esem(_, _)), retractall(field(_)), assertz(field(Field)),
    forall(member(Fact, Facts), assertz(Fact)),
    maplist([Word, Chosen]>>findall(S, ( table(Word, T), atom_string(T, S) ), Chosen), Words, All),
    json_write(current_output, All, [width(0)]), nl.
main :- set_stream(user_output, encoding(utf8)), forall(sentence(A, B, C), answer(A, B, C)).
"""


def facts_of(roots: Sequence[Frame], with_pos: bool) -> Iterator[Term]:
    """Yield `esem/2` facts, in which a word's second use is `Word-2`."""
    uses: Counter[str] = Counter()
    nodes: dict[Frame, Term] = {}
    for frame in (frame for root in roots for frame in root.walk()):
        uses[frame.word] += 1
        nodes[frame] = frame.word if uses[frame.word] == 1 else ("-", frame.word, uses[frame.word])
    for frame, node in nodes.items():
        facts: list[tuple[str, Term]] = [("pos", frame.pos)] if with_pos else []
        facts += [*frame.features.items(), *((case, nodes[f]) for case, f in frame.cases)]
        yield from (("esem", node, (":", *fact)) for fact in facts)


def verbs_of(translation: Translation) -> dict[str, set[str]]:
    """Return the translations of each verb whose every use was left to the dictionary's rules."""
    verbs = [choice for choice in translation.choices if choice.pos == "verb"]
    others = {c.word for c in verbs if not c.candidates or c.layer == "lexicon"}
    others |= {c.word for c in translation.choices if c.pos != "verb"}
    words = {choice.word for choice in verbs}.intersection(translation.words) - others
    return {word: {c.translation for c in verbs if c.word == word} for word in sorted(words)}


def disagreements(
    program: Path, translations: Sequence[Translation], with_pos: bool
) -> tuple[int, list[str]]:
    """Return how many verbs were compared, and a line on each that the program chose otherwise."""
    expected = [verbs_of(translation) for translation in translations]
    lines = (
        write_term(("sentence", each.field, [*facts_of(each._workings.frames, with_pos)], [*verbs]))
        for each, verbs in zip(translations, expected, strict=True)
    )
    driver = program.with_name("driver.pl")
    driver.write_text(_DRIVER + "".join(f"{line}.\n" for line in lines), encoding="utf-8")
    command = ["swipl", "-q", "--on-warning=status", "-g", "main", "-t", "halt"]
    output = subprocess.check_output([*command, "-l", program, driver], encoding="utf-8")
    differing = [
        f"{translation.source}  {word}: {verbs[word]} but {chosen}"
        for translation, verbs, line in zip(
            translations, expected, output.splitlines(), strict=True
        )
        for word, chosen in zip(verbs, json.loads(line), strict=True)
        if set(chosen) != verbs[word]
    ]
    return sum(map(len, expected)), differing


def main(file: str, dictionary_path: str | None = None) -> None:
    lines = Path(file).read_text(encoding="utf-8").splitlines()
    with tempfile.TemporaryDirectory() as folder:
        dictionary = Dictionary(dictionary_path or Path(folder, "dictionary"))
        program, start = Path(folder, "program.pl"), time.perf_counter()
        dictionary.export(program, system=True)
        size = program.stat().st_size / 1e6
        print(f"export: {time.perf_counter() - start:.0f} s, {size:.0f} MB")
        translations = [dictionary.translate(line.partition("\t")[0]) for line in lines]
        verbs = sum(choice.pos == "verb" for each in translations for choice in each.choices)
        for with_pos in (True, False):
            compared, differing = disagreements(program, translations, with_pos)
            print(*differing, sep="\n")
            print(
                f"{'with' if with_pos else 'without'} parts of speech:"
                f" {compared - len(differing)} of {compared} agree; the text has {verbs} verbs"
            )


if __name__ == "__main__":
    main(*sys.argv[1:])
