"""What the general lexicons from Japanese share."""

from collections.abc import Iterator

from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.lexicon.general import Lexicon


class FromJapanese(Lexicon):
    """The words that may stand in for a Japanese one, and its compounds."""

    def stand_ins(self, word: str, pos: str) -> Iterator[tuple[str, str]]:
        """Yield the word as another part of speech, and without an honorific or an ending."""
        others = ("noun", "adjective", "adverb", "name")
        yield from ((word, other) for other in others if other != pos)
        if word[0] in "おご御" and len(word) > 1:
            yield word[1:], pos
        if word.endswith("する"):
            yield word.removesuffix("する"), "noun"
        if word[-1] in "にとさ的" and len(word) > 2:
            stem = word[:-1]
            yield from (
                (stem, pos),
                (stem, "adjective"),
                (f"{stem}い", "adjective"),
                (stem, "noun"),
            )
        if pos == "verb":  # The first half of 投げ捨てる says less than the second.
            yield from ((word[start:], pos) for start in (2, 3) if _is_verb(word[start:]))
        elif pos == "noun" and len(word) > 2:
            yield from ((word[:-1], pos), (word[:-1], "name"), (word[1:], pos))

    def compound(self, modifier: str, noun: str, case: str) -> str | None:
        word = modifier + noun
        return word if case == "compound" and JMdict.open().meanings(word) else None


def _is_verb(word: str) -> bool:
    return len(word) > 1 and word[0] >= "一"
