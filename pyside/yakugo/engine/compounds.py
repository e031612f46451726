"""Making a compound one word or two, as the layers of a dictionary know it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from yakugo.analysis.fusing import UsersTerm, split_compound
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.layers import Layer
from yakugo.frames import Frame, Sentence, Token
from yakugo.lexicon.general import general_lexicon


def fit_compounds(knowledge: Knowledge, sentences: Mapping[Sentence, str]) -> None:
    """Change in place the frames of some sentences, given with their fields."""
    _split_unknown(knowledge, [frame for each in sentences for frame in each.frame.walk()])
    for sentence, field in sentences.items():
        for layer in knowledge.layers:
            if layer.compounds and layer.field in (None, field):
                layer.terms.fuse(sentence, partial(_is_free, knowledge, layer, field))
        for head, modifier, word in [*_listed(knowledge, sentence)]:
            if not _is_spoken_for(knowledge, head, modifier, field):
                head.cases = [filled for filled in head.cases if filled[1] is not modifier]
                head.word, head.start = word, modifier.start


def _is_free(
    knowledge: Knowledge, layer: Layer, field: str, term: UsersTerm, tokens: Sequence[Token]
) -> bool:
    """Say whether a layer's phrase may stand for some words, which no earlier layer has taken."""
    if term.word[0].isupper() and tokens[0].surface.islower():  # a white house
        return False
    earlier = knowledge.layers[: knowledge.layers.index(layer)]
    *modifiers, head = (token.lemma for token in tokens)
    for other in (other for other in earlier if other.field in (None, field)):
        if other.name == "own":
            spelled = {word for token in tokens for word in (token.lemma, token.surface)}
            if knowledge.terms.has_any(spelled | {"".join(token.surface for token in tokens)}):
                return False
        if any(f"compound:{word}]" in other.block(head) for word in modifiers):
            return False
        if other.name == "learned" and term.pos != "name" and other.block(head):
            return False
    return True


def _split_unknown(knowledge: Knowledge, frames: Sequence[Frame]) -> None:
    """Have *community service* translated word by word if no layer knows it whole."""
    compounds = [f for f in frames if " " in f.word and f.pos in ("noun", "name")]
    knowledge.supply_rules(frame.word for frame in compounds)
    unknown = knowledge.look_up(list(dict.fromkeys((f.word, f.pos) for f in compounds)))
    lexicon = general_lexicon(knowledge.pair)
    for frame in compounds:
        if (frame.word, frame.pos) in unknown and not lexicon.rules(frame.word.lower(), "noun"):
            if not _is_brand(knowledge, frame):
                split_compound(frame)


def _is_brand(knowledge: Knowledge, name: Frame) -> bool:
    """In *Acmesoft Drive*, a first word that nobody knows shows the rest to be a name too."""
    first, *rest = name.word.split()
    if name.pos != "name" or "entity" in name.features:
        return False
    uses = [(first, "name"), (first.lower(), "noun"), (first.lower(), "adjective")]
    knowledge.supply_rules(word for word, _ in uses)
    lexicon = general_lexicon(knowledge.pair)
    is_unknown = len(knowledge.look_up(uses)) == len(uses) and not first.isupper()
    return is_unknown and all(lexicon.rules(word.lower(), "noun") for word in rest)


def _listed(knowledge: Knowledge, sentence: Sentence) -> Iterator[tuple[Frame, Frame, str]]:
    """Yield each noun and modifier that the general lexicon has as one word: *water pressure*."""
    lexicon = general_lexicon(knowledge.pair)
    spelled = {token.start: token.surface for token in sentence.tokens}
    for head in sentence.frame.walk():
        for case, modifier in head.cases if head.pos == "noun" else ():
            adjoins = 0 <= head.start - modifier.end <= 1 and modifier.start in spelled
            is_one_word = not modifier.cases and " " not in modifier.word
            if adjoins and is_one_word and case in ("attribute", "compound"):
                if word := lexicon.compound(spelled[modifier.start], head.word, case):
                    yield head, modifier, word


def _is_spoken_for(knowledge: Knowledge, head: Frame, modifier: Frame, field: str) -> bool:
    """What a user has taught of either word, or any dictionary of the two together, comes first."""
    blocks = (text for layer in knowledge.layers for text in (layer.text, layer.block(head.word)))
    users = any(layer.text or layer.blocks for layer in knowledge.layers if _is_users(layer.name))
    if not users and not any(modifier.word in block for block in blocks):
        return False  # Most are settled so, without fetching the rules from Prolog.
    own = [rule for rule in knowledge.rules(head.word) if rule.field in (None, field)]
    if any(modifier.word == word for rule in own for _, word in rule.covers):
        return True
    return users and any(_is_users(rule.layer) for rule in own + knowledge.rules(modifier.word))


def _is_users(layer: str) -> bool:
    return layer not in ("system", "grammar", "lexicon")
