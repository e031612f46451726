"""Labels and headlines, in which the parser sees verbs that are not there and misses passives."""

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tokenising import Kind
from yakugo.languages.en.analysis.tree import AUXILIARIES, SUBJECTS, Node, Tree

_LONGEST_LABEL = 5


def settle_label(tree: Tree, line: str) -> None:
    """*Page Break Marks* is one compound, and *Show Page Breaks* a verb and one."""
    words = tree.shown
    if tree.stop or not 1 < len(words) <= _LONGEST_LABEL or tree.fragment not in ("", "command"):
        return
    if not all(map(_may_modify, words)) or not _may_be_noun(words[-1]):
        return
    first, root = words[0], tree.root
    is_titled = all(line[word.start].isupper() for word in words)
    if not is_titled and any(word.is_verb and word.children for word in words[1:-1]):
        return  # Storm closes harbor
    if any(word.tag == "VBG" and word.child("dobj") for word in words):
        return
    is_command = root is first and first.is_verb
    if is_command and (first.tag != "VB" or first.lower in WORDS.verbs_with_complement):
        return
    if not is_command and not any(word.child(*SUBJECTS, "dobj", "appos") for word in words):
        return
    if not is_command and first.lower in WORDS.command_verbs and root.tag == "VBZ":
        is_command = True
        first.retag("VB")
    _compound(tree, words[is_command:])
    if is_command:
        first.attach(tree.top, "ROOT")
        words[-1].attach(first, "dobj")


def _may_modify(word: Node) -> bool:
    is_content = word.tag[0] in "NJV" and word.lower not in WORDS.never_in_labels
    is_verb_only = word.tag in ("VBZ", "VBP") and not _may_be_noun(word)
    return word.kind == Kind.WORD and is_content and not is_verb_only


def _may_be_noun(word: Node) -> bool:
    if word.tag[0] == "J" or word.tag in ("VBD", "VBN"):
        return False
    return word.tag[0] == "N" or bool(WordNet.open().base_forms(word.lower, "noun"))


def _compound(tree: Tree, words: list[Node]) -> None:
    head = words[-1]
    head.attach(tree.top, "ROOT")
    for word in words:
        if word.is_verb and _may_be_noun(word):
            word.retag("NNS" if word.tag == "VBZ" else "NN")
        elif word.tag == "VBD":
            word.retag("VBN")
        if word is not head:
            word.attach(head, "compound" if word.is_nominal else "amod")


def headline_passive(tree: Tree) -> None:
    """*Two sailors rescued* lacks its *were*, as a verb that needs an object shows."""
    verb = tree.root
    subject = verb.child("nsubj")
    if tree.stop or tree.fragment or verb.tag not in ("VBD", "VBN") or subject is None:
        return
    if verb.child("dobj", "ccomp", "xcomp", "acomp", "attr", "oprd", "prt", *AUXILIARIES):
        return
    is_participle = verb.lower.endswith("ed") or verb.lower in WORDS.passive_participles
    if is_participle and subject.pos != "pronoun" and not subject.child("det", "poss"):
        if verb.lemma not in WORDS.objectless_verbs and subject.index < verb.index:
            tree.fragment = "outcome"
