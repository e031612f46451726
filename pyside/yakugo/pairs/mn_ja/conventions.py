"""The conventions of Mongolian to Japanese."""

from collections.abc import Sequence

from yakugo.frames import NOMINALS
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.conventions import FULL_MATCH, NO_MATCH, PARTIAL_MATCH, SAME_TEXT, Rendering
from yakugo.languages.ja.as_target import IntoJapanese
from yakugo.languages.mn import WORDS
from yakugo.languages.mn.lexicon.names import katakana
from yakugo.languages.mn.lexicon.stems import written_stems


class Conventions(IntoJapanese):
    """Mongolian words are matched with Japanese ones by the written stems, and names by sound."""

    omissible = WORDS.omissible
    contrasts = WORDS.concessive_subordinators | {"concessive"}

    def matches(self, sources: Sequence[Node], targets: Sequence[Node]) -> bytes:
        return bytes(_match(source, target) for source in sources for target in targets)

    def rendering(
        self, source: Node, target: Node, lead: Sequence[Node], line: str
    ) -> Rendering | None:
        """A participle may become a noun, which does not translate its verb."""
        is_recast = source.pos == "verb" and target.pos in NOMINALS
        return None if is_recast else super().rendering(source, target, lead, line)


def _match(source: Node, target: Node) -> int:
    if source.word == target.word:
        return SAME_TEXT
    entries = written_stems().get(source.word.lower(), {}).values()
    listed = {japanese.removesuffix("の") for entry in entries for japanese in entry.japanese}
    spellings = {target.word, target.features.get("normal", target.word)}
    if not listed.isdisjoint(spellings | {f"{target.word}する", target.word.removesuffix("する")}):
        return FULL_MATCH
    if source.pos == "name" and katakana(source.word)[:2] == target.word[:2]:
        return FULL_MATCH
    kanji = {letter for japanese in listed for letter in japanese if letter >= "一"}
    return NO_MATCH if kanji.isdisjoint(target.word) else PARTIAL_MATCH
