"""Finding the path behind a word whose morphemes are given, so that its steps can be counted."""

from collections.abc import Iterator, Sequence
from functools import cache

from yakugo.languages.mn import WORDS
from yakugo.languages.mn.analysis.endings import BY_NAME, FOLLOWS, STEMS, Ending
from yakugo.languages.mn.analysis.lattice import SPELLED, Step, hosts_of
from yakugo.languages.mn.analysis.sounds import is_well_formed

Aligned = tuple[float, tuple[Step, ...]]
_OPAQUE = 6.0


def sort_of(morpheme: str) -> str:
    is_verb = morpheme.endswith("х") and len(morpheme) > 2 and morpheme[-2] in "аэоөиуүйяеё"
    return "verb" if is_verb and morpheme not in WORDS.verb_like_nouns else "noun"


def aligned(word: str, morphemes: Sequence[str]) -> tuple[Step, ...]:
    """Return the steps of a word. One that its morphemes do not spell is a stem of its own.

    A stem's step has all its morphemes as its text, and an ending's `cost` is its morpheme's index.
    """
    groups = (*STEMS, *FOLLOWS)
    options = [found for group in groups if (found := _best(word, tuple(morphemes), group))]
    return min(options)[1] if options else ()


@cache
def _best(form: str, morphemes: tuple[str, ...], group: str) -> Aligned | None:
    options = _stems(form, morphemes, group) if group in STEMS else _endings(form, morphemes, group)
    return min(options, default=None)


def _stems(form: str, morphemes: tuple[str, ...], sort: str) -> Iterator[Aligned]:
    last = morphemes[-1]
    if sort != sort_of(last) or (sort == "verb" and not form.endswith("х")):
        return
    odd = 1.5 * (sort == "noun" and not is_well_formed(form))
    own = Step(sort, " ".join(morphemes), form)
    if len(morphemes) == 1:
        yield from [(0.0, (own,))] if form == last else []
        return
    yield _OPAQUE + odd + len(morphemes) + 2 * (not form.endswith(last)), (own,)
    host_sort = sort_of(morphemes[-2])
    for host, alternation in (
        hosts_of(form, last, host_sort == "verb") if form.endswith(last) else ()
    ):
        if found := _best(host, morphemes[:-1], host_sort):
            cost = found[0] + 1.0 + odd + 0.1 * (alternation != "plain")
            yield cost, (*found[1], own._replace(alternation=alternation))


def _endings(form: str, morphemes: tuple[str, ...], group: str) -> Iterator[Aligned]:
    if group == "participle" and form.endswith("х"):
        for host in ("verb", "aspect"):
            if found := _best(form, morphemes, host):
                yield found[0] - 0.1, (*found[1], Step("future", "", form))
    if len(morphemes) < 2:
        return
    for length in range(1, len(form)):
        text = form[-length:]
        for ending, _ in SPELLED.get(text, ()):
            if ending.group == group and _may_spell(ending, morphemes[-1]):
                yield from _suffixed(form, morphemes, ending, text)


def _may_spell(ending: Ending, morpheme: str) -> bool:
    spellings = (morpheme, morpheme[1:] if morpheme[0] in "гн" else "", morpheme + "ах")
    return any(other is ending for text in spellings for other, _ in SPELLED.get(text, ()))


def _suffixed(
    form: str, morphemes: tuple[str, ...], ending: Ending, text: str
) -> Iterator[Aligned]:
    groups = FOLLOWS[ending.group]
    for host, alternation in hosts_of(form, text, groups[0] == "verb"):
        for group in groups:
            if found := _best(host, morphemes[:-1], group):
                is_rare = ending is BY_NAME["permissive"] or found[1][-1].name in (
                    "imperfective",
                    "gen",
                )
                cost = found[0] + 0.1 * (alternation != "plain") + 1.2 * is_rare
                yield (
                    cost,
                    (*found[1], Step(ending.name, text, form, alternation, len(morphemes) - 1)),
                )
