"""Finding known words and phrases among tokens, whatever their case, spaces and hyphens."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence

_IGNORED = str.maketrans("’", "'", " -‐")


def key_of(text: str) -> str:
    """Return what all spellings of a phrase share.

    >>> key_of("Hard-disk") == key_of("hard disk")
    True
    """
    return text.translate(_IGNORED).casefold()


class Vocabulary:
    """Keys, as `key_of` gives them."""

    def __init__(self, keys: Iterable[str]) -> None:
        self._keys = sorted(set(keys) - {""})

    def __bool__(self) -> bool:
        return bool(self._keys)

    def starting_at(
        self,
        forms: Sequence[Sequence[str]],
        first: int,
        may_skip: Callable[[int], bool] = lambda index: False,
    ) -> Iterator[tuple[int, str, tuple[int, ...]]]:
        """Yield each key that tokens spell from `first`, given the keys of each token's forms.

        With it come the token before which it stops and those skipped, the shortest first.
        """
        beginnings: dict[str, tuple[int, ...]] = {"": ()}
        for index in range(first, len(forms)):
            skipping = index > first and may_skip(index)
            longer = {b: (*skipped, index) for b, skipped in beginnings.items() if skipping}
            for beginning, skipped in beginnings.items():
                for form in forms[index]:
                    text = beginning + form
                    if text and self._next_key(text).startswith(text):
                        longer[text] = skipped
            if not (beginnings := longer):
                return
            if any(forms[index]):
                for text, skipped in beginnings.items():
                    if self._next_key(text) == text:
                        yield index + 1, text, skipped

    def _next_key(self, text: str) -> str:
        place = bisect_left(self._keys, text)
        return self._keys[place] if place < len(self._keys) else ""
