"""A sentence that can be read both by morpheme and by letter."""

from yakugo.languages.ja.analysis.morphemes import Morpheme, Tag

_NOTHING = Tag("end", "", "", "", "")


class Reading:
    """The text, and a sentence's morphemes followed by some empty ones to look ahead into."""

    __slots__ = ("count", "index_after", "morphemes", "text")

    def __init__(self, text: str, morphemes: list[Morpheme]) -> None:
        end = morphemes[-1].end
        self.text = text
        self.count = len(morphemes)
        self.morphemes = morphemes + [Morpheme("", "", "", _NOTHING, end, end)] * 3
        self.index_after = {morpheme.end: index for index, morpheme in enumerate(morphemes, 1)}

    def is_break(self, index: int) -> bool:
        """Tell whether the words stop before this morpheme."""
        return self.morphemes[index].tag.pos in ("end", "punctuation", "literal")
