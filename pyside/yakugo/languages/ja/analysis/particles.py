"""The particles after a noun, with compound postpositions and relational nouns folded in."""

from collections.abc import Iterator
from typing import NamedTuple

from yakugo.languages.ja.analysis.vocabulary import listed


class Particles(NamedTuple):
    """What a run of particles says; a part that is absent is empty."""

    marker: str = ""
    focus: str = ""
    topic: str = ""


_POSITIONS = listed("""
    中 上 下 前 後ろ 後 間 そば 近く 隣 横 外 周り まわり 回り 向こう 裏 奥 内側 外側 真ん中 方 ほう
    側 向かい なか あと うち 途中 ところ 所
""")
_CASE_PARTICLES = ("が", "を", "に", "で", "へ", "と", "から", "まで", "より", "の")

MARKER_CASES: dict[str, str] = {
    **{
        f"の{position}{particle}": case
        for position in _POSITIONS
        for particle, case in (
            ("に", "place"),
            ("で", "place"),
            ("を", "place"),
            ("へ", "goal"),
            ("まで", "goal"),
            ("から", "source"),
        )
    },
    **{
        marker: case
        for case, markers in {
            "agent": "が のほうが の方が",
            "object": "を のことを の事を",
            "time": """
                までに 以来 のとき の時 のときに の時に の頃 のころ の頃に のころに の間 の後
                のあと の後で のあとで の後に のあとに のうちに の際に
            """,
            "place": "において にて に沿って",
            "goal": "へ まで に向かって に向けて へと",
            "source": "から",
            "means": "で によって により を通して を通じて",
            "companion": "と と一緒に といっしょに とともに と共に",
            "cause": "のせいで のおかげで",
            "purpose": "のために のため の為に",
            "standard": "より ほど に比べて と比べて に比べると のように のよう みたいに の様に",
            "oblique": """
                に について につき に関して に対して に対し にとって として としても によると
                によれば の代わりに のかわりに なしで なしに 無しで 抜きで 以外 以外に
                にもかかわらず に従って のことで にしては だけでなく ばかりでなく だけではなく
                のみならず を除いて にわたり にわたって のほかに の他に
            """,
        }.items()
        for marker in markers.split()
    },
}
del MARKER_CASES["のよう"]

ADNOMINAL_MARKERS = listed("""
    の への からの との での までの についての に関する に対する による における としての
    にとっての という っていう といった のような みたいな の様な のための の為の などの だけの
    ほどの くらいの ぐらいの
""") | {f"の{position}の" for position in _POSITIONS}
COORDINATORS = listed("と や か とか または あるいは および 及び そして それとも")

_FOCUS_BEFORE = listed("だけ ばかり のみ など なんか くらい ぐらい ずつ")
_FOCUS_AFTER = listed("も しか さえ さえも すら こそ だけ でも だって ばかり のみ なんて")
_HIDDEN = ("が", "を", "のほうが", "の方が")


def _runs() -> Iterator[tuple[str, Particles]]:
    """Yield each spelling with its meaning; of two meanings the first is kept."""
    yield "でも", Particles(focus="でも")
    yield "でさえ", Particles(focus="さえ")
    yield "をも", Particles("を", "も")
    yield "のことが", Particles("が")
    yield from (
        (topic, Particles(topic="は")) for topic in ("って", "とは", "というのは", "のことは")
    )
    yield from ((marker, Particles(marker)) for marker in sorted(ADNOMINAL_MARKERS | COORDINATORS))
    for marker in ("", *MARKER_CASES):
        for before in ("", *sorted(_FOCUS_BEFORE)):
            if before and marker and marker not in _CASE_PARTICLES:
                continue
            yield before + marker, Particles(marker, before)
            if marker not in _HIDDEN:
                yield before + marker + "は", Particles(marker, before, "は")
                for after in sorted(_FOCUS_AFTER):
                    yield before + marker + after, Particles(marker, after)
                yield before + marker + "だけは", Particles(marker, "だけ", "は")


_RUNS = dict(reversed(list(_runs())))
_PREFIXES = frozenset(run[:length] for run in _RUNS for length in range(1, len(run) + 1))


def particle_runs(text: str, start: int) -> list[tuple[int, Particles]]:
    """Return each run of particles that begins at `start` with its end, longest first.

    >>> particle_runs("箱の中にも", 1)[0]
    (5, Particles(marker='の中に', focus='も', topic=''))
    """
    runs = []
    end = start + 1
    while end <= len(text) and (letters := text[start:end]) in _PREFIXES:
        if letters in _RUNS:
            runs.append((end, _RUNS[letters]))
        end += 1
    runs.reverse()
    return runs
