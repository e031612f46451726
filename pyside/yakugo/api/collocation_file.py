"""Inducing a target language's `goes_with/4` facts from the pairs that some dictionaries hold."""

from collections.abc import Iterable, Sequence

from yakugo.collector import collector_paused
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.store import open_store
from yakugo.engine.bridge.terms import write_term
from yakugo.induction.alignment.nodes import unlink
from yakugo.induction.alignment.passages import passages_in
from yakugo.induction.collocations import Collocation, Company
from yakugo.lexicon.hierarchies import hierarchy_for
from yakugo.rules import ANY_FILLER

_HEADER = """\
% Which words go together, counted in the corpora that docs/credits.md names. Do not edit it:
% a head's facts are found by bisection, so they must stay sorted and one to a line.
"""


@collector_paused()
def build(folders: Sequence[PairFolder]) -> bytes:
    """Return the facts that the target sides of some folders' pairs give."""
    company = Company()
    for folder in folders:
        with open_store(folder.store) as database:
            query = (
                "SELECT analysis, min(number) FROM pairs JOIN analyses USING (key) GROUP BY target"
            )
            for analysis, _ in database.execute(query):
                for passage in passages_in(analysis):
                    sources, targets = passage.nodes()
                    company.count(targets)
                    unlink(sources + targets)
    return file_of(company.collocations(hierarchy_for(folders[0].pair.target)))


def file_of(facts: Iterable[Collocation]) -> bytes:
    any_filler = f", {write_term(ANY_FILLER)}, "
    lines = (write_term(("goes_with", *fact)).replace(any_filler, ", _, ") for fact in facts)
    return (_HEADER + "".join(f"{line}.\n" for line in lines)).encode()
