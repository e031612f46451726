"""Nouns that the parser misreads: a speaker's name, and a gerund's object."""

from yakugo.concepts.wordnet import Topic, WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tree import Node, Tree


def speaker(tree: Tree, node: Node) -> None:
    """In *it rained, Chambers said*, the capital and the verb show a person."""
    verb, is_first = node.head, node is tree.shown[0]
    if node.dep != "nsubj" or not verb or verb.lower not in WORDS.verbs_of_saying or is_first:
        return
    if node.text.istitle() and not node.children and node.pos in ("noun", "name"):
        topics = [Topic.PERSON, Topic.LOCATION]  # Officials, Moscow
        topics += [Topic.GROUP] * (not node.text.endswith("s"))  # Police
        if WordNet.open().topic_of(node.lemma) not in topics and "entity" not in node.features:
            node.lemma, node.pos, node.features["entity"] = node.text, "name", "person"
            node.tag = "NNP"


def object_of_gerund(tree: Tree, node: Node) -> None:
    """In *a tool for sorting files*, the files do no sorting."""
    preposition, gerund = node.head, next(iter(node.children), None)
    if node.dep != "pobj" or node.tag != "NNS" or not preposition or not gerund:
        return
    if preposition.lower not in WORDS.prepositions_before_gerunds or gerund.tag != "VBG":
        return
    if gerund.dep == "amod" and tree.before(gerund) is preposition and not gerund.children:
        if not WordNet.open().has(gerund.lower, "adjective"):  # for existing users
            gerund.attach(preposition, "pcomp")
            node.attach(gerund, "dobj")
