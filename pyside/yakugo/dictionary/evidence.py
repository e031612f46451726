"""Reading back the stored pairs: all of them, or those behind a rule."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache

from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.store import open_store
from yakugo.induction.generalisation.support import Support, unpacked_support
from yakugo.rules import Rule, identity_of

_INTERIM = "\t"  # The first release kept a correction's rules apart, under the word and this.

PairsBehind = Callable[[Rule, bool, int], list[tuple[str, str]]]


def stored_pairs(folder: PairFolder) -> Iterator[tuple[str, str]]:
    """Yield every pair, in the order fed."""
    if folder.store.exists():
        with open_store(folder.store) as database:
            yield from database.execute("SELECT source, target FROM pairs ORDER BY number")


def worded_pairs(folder: PairFolder) -> Iterator[tuple[str, str, str]]:
    """Yield each source, target and context just as it was given, in the order fed."""
    with open_store(folder.store) as database:
        yield from database.execute(
            "SELECT DISTINCT coalesce(given.source, pairs.source),"
            " coalesce(given.target, pairs.target), coalesce(context, '')"
            " FROM pairs LEFT JOIN wordings AS given USING (key) ORDER BY number, given.rowid"
        )


def pairs_behind(folder: PairFolder, rule: Rule, against: bool, most: int) -> list[tuple[str, str]]:
    """Return the latest pairs that support a learned rule, or that go `against` it."""
    if rule.layer != "learned":
        return []
    with reading(PairFolder(rule.inherited_from or folder.dictionary, folder.pair)) as behind:
        return behind(rule, against, most)


@contextmanager
def reading(folder: PairFolder) -> Iterator[PairsBehind]:
    """Give `pairs_behind` for many rules, on one view of the store."""
    if not folder.store.exists():
        yield lambda rule, against, most: []
        return
    with open_store(folder.store) as database:
        database.execute("BEGIN")

        @lru_cache(maxsize=1)
        def support_of(word: str) -> Support:
            query = "SELECT grounds FROM grounds WHERE word IN (?, ?) ORDER BY word DESC"
            rows = database.execute(query, (word, word + _INTERIM))
            return {rule: sides for (row,) in rows for rule, sides in unpacked_support(row).items()}

        def behind(rule: Rule, against: bool, most: int) -> list[tuple[str, str]]:
            sides = (
                support_of(rule.word).get(identity_of(rule)) if rule.layer == "learned" else None
            )
            numbers = list(dict.fromkeys(reversed(sides[against] if sides else [])))[:most]
            query = "SELECT source, target FROM pairs WHERE number = ?"
            return [pair for number in numbers for pair in database.execute(query, (number,))]

        yield behind
