"""Particles and postpositions, which become features and markers of the word before them."""

from typing import cast

from yakugo.features import Feature
from yakugo.languages.mn import WORDS
from yakugo.languages.mn.analysis.words import Word

_FINAL = WORDS.by_word("final_particles")
_AFTER_CASE = WORDS.by_word("governed_cases")
_SAME = WORDS.by_word("postposition_variants")


def absorbed(host: Word, word: Word, following: Word | None) -> bool:
    """Make a word a feature of the one before it, if it is a particle there."""
    text, is_last = word.text, word.pause or following is None
    after = following.text if following else ""
    ends_clause = (
        is_last or after in WORDS.expressive_particles or after in WORDS.question_particles
    )
    if text in WORDS.question_particles or (
        text in WORDS.inanimate_interrogative and is_last and host.text[-1] in "аэоөуүйи"
    ):
        _ask(host, is_last)
    elif text in WORDS.expressive_particles and (ends_clause or host.form):
        pass
    elif text in _FINAL:
        feature, value = _FINAL[text].split()
        host.features[cast(Feature, feature)] = value
    elif text in WORDS.focus_particles:
        _focus(host, text[0])
    elif text in WORDS.possessive_particles:
        host.features["possessor"] = text
    elif text in WORDS.topic_marker:
        _take_topic(host, is_last and following is None)
    elif host.is_nominal and host.is_bare and _qualified(host, word):
        return True
    else:
        return _postposed(host, word, ends_clause)
    host.is_closed = host.is_closed or host.case != "gen"
    return True


def _ask(host: Word, is_last: bool) -> None:
    is_state = host.lemma in WORDS.stative_verbs or host.features.keys() & {"aspect", "modality"}
    if host.form == "present" and not is_state and host.pos == "verb":  # сууна уу: please sit
        host.features["mood"] = "request"
    elif host.form == "future" and host.features.get("polarity") and "benefit" in host.features:
        del host.features["polarity"]
        host.features["mood"] = "polite_request"
    else:
        host.features["mood"] = "question"
    if not is_last:
        host.pause = True


def _focus(host: Word, particle: str) -> None:
    if (
        particle in WORDS.additive_particles
        and host.is_bare
        and (host.pos == "adjective" or host.group in ("participle", "finite"))
    ):
        host.features.setdefault("tense", "present")
        host.marker = "concessive"
    elif host.is_nominal:
        host.features["focus"] = particle


def _take_topic(host: Word, is_last: bool) -> None:
    if is_last:  # хэн бол: who might it be?
        host.frame.features |= {"mood": "question", "modality": "conjecture"}
    elif host.form or host.pos == "adjective" or host.case in ("com", "privative"):
        host.marker = "бол"
    else:
        host.features["topical"] = "yes"


def _qualified(host: Word, word: Word) -> bool:
    """Take in нар, гуай and their like, whose endings then are the host's."""
    if word.lemma in WORDS.plural_word and host.is_person:
        host.features["number"] = "plural"
    elif word.lemma in WORDS.honorific or (host.pos == "name" and word.lemma in WORDS.title_nouns):
        if host.pos == "name" and not host.is_person:
            return False
        host.features["title"], host.sort = word.lemma, "person"
    elif word.lemma in WORDS.distributives and host.pos == "noun":
        host.features["every"] = "yes"
    elif word.text in WORDS.approximators and host.pos == "number":
        host.features["rough"] = word.text
    else:
        return False
    host.case, host.is_own = word.case, word.is_own
    return True


def _postposed(host: Word, word: Word, ends_clause: bool) -> bool:
    text = word.text
    if (
        text not in WORDS.postpositions
        or host.marker
        or host.pos in ("adverb", "conjunction", "interjection")
    ):
        return False
    if text in WORDS.quotatives:
        if ends_clause or host.case not in ("", "com", "privative") or host.group == "converb":
            return False
    elif (
        host.group in ("finite", "converb")
        or (host.pos == "determiner" and text not in WORDS.postpositions_after_determiners)
        or (text in WORDS.deadline_postposition and host.sort != "time")
        or (text in _AFTER_CASE and host.case != _AFTER_CASE[text])
        or (text in WORDS.superessive and (host.form or host.case == "abl"))
        or (
            host.pos == "adjective"
            and not host.form
            and text not in WORDS.postpositions_after_adjectives
        )
    ):
        return False
    host.marker = _SAME.get(text, text)
    if host.case in ("gen", "acc", _AFTER_CASE.get(text)):
        host.case = ""
    return True
