"""The words of talk that stand outside their clause, and that the parser puts inside it."""

from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tree import AUXILIARIES, SUBJECTS, Node, Tree, promote


def settle_talk(tree: Tree) -> None:
    """Mend the tree before names are fused, since a greeting may have been taken into one."""
    words = tree.shown
    _greeting(tree, words[0])
    _name_without_comma(tree, words[-1])
    for word in words[:6]:
        if word.lower in WORDS.resultative_conjunction:
            _opening_so(tree, word)
        elif word.lower in WORDS.interrogative_of_manner:
            _how_come(tree, word)


def _greeting(tree: Tree, first: Node) -> None:
    if first.lower in WORDS.greetings and first.dep == "compound" and first.head:
        first.retag("UH")
        name = first.head
        promote(first, name, "npadvmod")
        for other in name.all("appos"):
            other.attach(first, "dep")


def _name_without_comma(tree: Tree, name: Node) -> None:
    """*That is great Ann* says nothing of a great Ann."""
    quality, be = name.child("amod"), name.head
    if name.lower not in WORDS.given_names or not quality or not be or name.child("det", "poss"):
        return
    if name.dep == "attr" and be.lemma in WORDS.copula and quality is tree.before(name):
        quality.attach(be, "acomp")
        name.dep = "intj"


def _opening_so(tree: Tree, so: Node) -> None:
    """*So* is a degree only before an adjective or an adverb."""
    earlier = (word for word in tree.shown if word.index < so.index)
    if not all(word.tag in ("UH", ",") for word in earlier) or so.children or so is tree.root:
        return
    if tree.after(so).tag[:2] not in ("JJ", "RB") and tree.after(so).text != "that":
        so.attach(tree.root, "cc")


def _how_come(tree: Tree, how: Node) -> None:
    come = tree.after(how)
    if come.lower not in WORDS.verb_of_how_come or not come.head:
        return
    clause = come.child("ccomp", "advcl") or come.head
    if clause.child(*SUBJECTS) and come.dep not in AUXILIARIES:
        how.attach(clause, "advmod")
        how.lemma = how.lower = "why"
        if clause.head is come:
            promote(clause, come)
        else:
            come.dissolve()
        come.pos = "auxiliary"
