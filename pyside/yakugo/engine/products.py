"""Keeping the name of a product as it is, though it is also an ordinary word."""

from collections.abc import Mapping

from yakugo.engine.knowledge import Knowledge
from yakugo.frames import Sentence
from yakugo.lexicon.general import general_lexicon


def keep_products(knowledge: Knowledge, sentences: Mapping[Sentence, str]) -> None:
    """Make a literal of each name in running text that its field has no use for as a word.

    In a manual, *Report* is a label to translate, but *Thunder* is hardly the weather.
    """
    lexicon = general_lexicon(knowledge.pair)
    for sentence, field in sentences.items():
        if field not in lexicon.fields_with_products or "stop" in sentence.frame.features:
            continue
        own = [each for each in knowledge.layers if each.field == field or each.name == "learned"]
        for frame in sentence.frame.walk():
            word, lower = frame.word, frame.word.lower()
            if frame.pos != "name" or "entity" in frame.features or not word.isalpha():
                continue
            forms = {word, *(form for form, _ in lexicon.stand_ins(word, "name"))}
            is_used = any(layer.block(form) for layer in own for form in forms)
            is_named = knowledge.terms.has_any(forms) or any(
                layer.block(word) for layer in knowledge.layers
            )
            if word.istitle() and not is_used and not is_named and lexicon.rules(lower, "noun"):
                frame.pos = "literal"
