"""A number or a code beside a noun: *page 5*, *file %s*, *Python 3.11*, *the 2016 budget*."""

import re

from yakugo.concepts.wordnet import Topic, WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.casing import is_common
from yakugo.languages.en.analysis.numerals import YEAR
from yakugo.languages.en.analysis.tokenising import Kind
from yakugo.languages.en.analysis.tree import Node, Tree, promote
from yakugo.segments.marks import role_of

_MEASURES = (Topic.QUANTITY, Topic.TIME)
_VERSION = re.compile(r"v?\d+(?:\.\w+)+")


def settle_designations(tree: Tree) -> None:
    for node in tree.shown:
        if node.head and node.kind in (Kind.NUMERAL, Kind.LITERAL):
            if node.pos == "number" and not node.features and _is_age(tree, node):
                node.features |= {"entity": "measure", "unit": "age"}
            elif not _designates(tree, node) and node.pos == "number" and not node.features:
                _year_or_type(tree, node)


def _is_age(tree: Tree, number: Node) -> bool:
    """*Ann, 37,*; *aged 37*; *at the age of 37*; *when she was 37*."""
    before, after, head = tree.before(number), tree.after(number), number.head
    counts = number.dep == "nummod" and head is not None and head.index > number.index
    if counts or not number.lemma.isdecimal() or len(number.lemma) > 2:
        return False
    if before.lower in WORDS.age_markers or (
        before.lower in WORDS.genitive_preposition
        and tree.before(number, 2).lower in WORDS.noun_of_age
    ):
        return True
    distance = 2 + (before.lower in WORDS.adverbs_before_ages)
    if tree.before(number, distance - 1).text == "," and after.text == ",":
        return _is_person(tree.before(number, distance))
    if head and head.lemma in WORDS.verbs_of_age and not number.child("prep"):
        subject = head.child("nsubj")
        return subject is not None and subject is not number and _is_person(subject)
    first = head if number.dep == "conj" else None
    return first is not None and first.features.get("unit") == "age"


def _is_person(node: Node) -> bool:
    if node.pos == "noun":
        return WordNet.open().topic_of(node.lemma) == Topic.PERSON
    is_name = node.tag == "NNP" and node.kind == Kind.WORD and node.lemma not in WORDS.months
    return is_name or node.lemma in WORDS.human_subject_pronouns


def _designates(tree: Tree, node: Node) -> bool:
    noun, following = tree.before(node), tree.after(node)
    is_code = node.kind == Kind.LITERAL and role_of(node.text) is not None
    if not (is_code or (node.pos == "number" and node.features.keys() <= {"upto"})):
        return False
    while noun.head is None and noun.index > 0 and tree.before(noun).end > noun.start:
        noun = tree.before(noun)  # a word of several, whose first stands for it
    if not noun.head or noun.pos not in ("noun", "name") or noun.tag.endswith("S"):
        return False
    counts = following.tag in ("NNS", "NNPS") or following.lower in WORDS.percentage_markers
    if (node.pos == "number" and counts and node.head is not noun) or noun.dep == "dative":
        return False
    if node.dep != "label" and noun.head is not node and node.head not in (noun, noun.head):
        return False
    if YEAR.fullmatch(node.lemma) and noun.lower not in WORDS.designators:
        return False
    if noun.head is node:
        promote(noun, node, "label")
    for child in [*node.children]:
        child.attach(noun)
    node.attach(noun, "label")
    is_known = noun.lower in WORDS.designators
    is_product = noun.text[0].isupper() and not is_known and "entity" not in noun.features
    if is_product and (_VERSION.fullmatch(node.text) or (noun.index and node.pos == "number")):
        noun.pos, noun.lemma = "literal", noun.lemma if " " in noun.lemma else noun.text
    elif noun.pos == "name" and (is_known or (not noun.index and is_common(noun.lower))):
        noun.lemma, noun.pos = noun.lower, "noun"
    return True


def _year_or_type(tree: Tree, number: Node) -> None:
    """Tell what a plain number is that counts nothing: a year, or part of a compound."""
    head, before = number.head, tree.before(number).lower
    assert head is not None
    modifies = number.dep == "nummod" and head.index > number.index and head.pos in ("noun", "name")
    if modifies and head.pos == "name" and _names_people(head.lower):
        head.tag, head.features["entity"] = "NNPS", "person"
    is_counted = modifies and (head.tag.endswith("S") or _is_measure(head.lemma))
    if YEAR.fullmatch(number.lemma):
        is_recent = number.lemma >= "1800"
        is_round = number.lemma.endswith("00")
        if is_counted:
            is_year = is_recent and not is_round and not _is_measure(head.lemma)
        else:
            is_amount = before in WORDS.prepositions_before_amounts and is_round
            is_year = before in WORDS.prepositions_before_years or (is_recent and not is_amount)
        if is_year:
            number.features["entity"] = "year"
            number.dep = "amod" if modifies else number.dep
            return
    if modifies and not is_counted and number.kind == Kind.NUMERAL and number.lemma != "1":
        number.dep = "compound"


def _names_people(word: str) -> bool:
    """*Democrats* has a capital, and is counted like any plural."""
    wordnet = WordNet.open()
    singulars = (base for base in wordnet.base_forms(word, "noun") if base != word)
    return any(wordnet.topic_of(base) == Topic.PERSON for base in singulars)


def _is_measure(noun: str) -> bool:
    senses = WordNet.open().noun_senses(noun.lower())[:2]
    return noun in WORDS.unmarked_plurals or any(sense.topic in _MEASURES for sense in senses)
