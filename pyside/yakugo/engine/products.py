"""Keeping the name of a product or a firm as it is, though it is also an ordinary word."""

from collections.abc import Mapping

from yakugo.engine.knowledge import Knowledge
from yakugo.frames import Sentence
from yakugo.lexicon.general import general_lexicon


def keep_products(knowledge: Knowledge, sentences: Mapping[Sentence, str]) -> None:
    """Make a literal of each name in running text that its field has no use for as a word."""
    for sentence, field in sentences.items():
        words = [token for token in sentence.tokens if token.surface.isalpha()]
        if all(token.surface[0].isupper() or len(token.surface) < 4 for token in words):
            continue  # A heading has capitals anyway.
        spelled = {token.start: token.surface for token in words[1:] if token.surface.istitle()}
        for frame in sentence.frame.walk():
            name = frame.word if frame.pos == "name" else spelled.get(frame.start, "")
            is_plain = frame.pos in ("noun", "name") and "entity" not in frame.features
            if is_plain and name.lower() == frame.word.lower():
                if _is_product(knowledge, name, field):
                    frame.word, frame.pos = name, "literal"


def _is_product(knowledge: Knowledge, name: str, field: str) -> bool:
    """In a manual, *Report* is a label to translate, but *Thunder* is hardly the weather.

    Elsewhere only a word that no dictionary has is kept, such as *Acme*.
    """
    lexicon, layers = general_lexicon(knowledge.pair), knowledge.layers
    if not (name.isalpha() and name.istitle()) or any(layer.block(name) for layer in layers):
        return False
    if field in lexicon.fields_with_products:
        layers = [layer for layer in layers if layer.field == field or layer.name == "learned"]
    elif lexicon.rules(name, "name"):
        return False
    forms = {name, *(form for form, _ in lexicon.stand_ins(name, "name"))}
    if knowledge.terms.has_any(forms) or any(each.block(form) for each in layers for form in forms):
        return False
    return bool(lexicon.rules(name.lower(), "noun"))
