"""Numbers written in words, and the nouns that count as their units."""

from collections.abc import Iterator


def _values() -> Iterator[tuple[str, int]]:
    units = "нэг,нэгэн хоёр гурав,гурван дөрөв,дөрвөн тав,таван зургаа,зургаан долоо,долоон"
    tens = "арав,арван хорь,хорин гуч,гучин дөч,дөчин тавь,тавин жар,жаран дал,далан ная,наян ерэн"
    rows = (
        enumerate(f"{units} найм,найман ес,есөн".split(), 1),
        zip(range(10, 100, 10), tens.split(), strict=True),
        {100: "зуу,зуун", 10**3: "мянга,мянган", 10**6: "сая", 10**9: "тэрбум"}.items(),
    )
    yield from ((form, value) for row in rows for value, forms in row for form in forms.split(","))


VALUES = dict(_values())
ASKING = frozenset({"хэд", "хэдэн", "хэчнээн", "хичнээн"})
SPANS = frozenset("цаг минут секунд өдөр хоног сар жил он зуун".split()) | {"долоо хоног"}
UNITS = SPANS | frozenset(
    """нас удаа төгрөг доллар иен юань евро хувь метр километр км см кг кило килограмм грамм тонн
    литр градус хэм давхар ширхэг хүн аяга шил хуудас курс анги""".split()
)


def combined(values: list[int]) -> int:
    """
    >>> combined([2, 1000, 5, 100, 20, 3])
    2523
    """
    total = group = 0
    for value in values:
        if value >= 1000:
            total, group = total + (group or 1) * value, 0
        else:
            group = (group or 1) * value if value == 100 else group + value
    return total + group
