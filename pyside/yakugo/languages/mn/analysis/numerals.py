"""Numbers written in words."""

from yakugo.languages.mn import WORDS

VALUES = {
    word: int(value)
    for word, value in (WORDS.by_word("numerals") | WORDS.by_word("scales")).items()
}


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
