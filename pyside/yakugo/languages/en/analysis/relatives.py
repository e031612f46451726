"""Relative clauses: the pronoun goes, and the clause records the slot that it left."""

from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tree import SUBJECTS, Node, promote

_ADVERB_GAPS = WORDS.by_word("relative_adverbs")
_RELATION_GAPS = {"nsubj": "agent", "poss": "owner", "dative": "recipient", "attr": "complement"}


def absorb_relative_pronoun(clause: Node) -> None:
    """Set the `gap` of a relative clause whose auxiliaries are absorbed."""
    clause.features["gap"] = _spoken_gap(clause) or _silent_gap(clause)
    if not clause.features["gap"]:
        del clause.features["gap"]


def _spoken_gap(clause: Node) -> str:
    first = clause.first
    opening = [n for n in clause.walk() if n.index <= first + 2 and n.index < clause.index]
    pronoun = next((node for node in opening if node.lower in WORDS.relative_pronouns), None)
    if pronoun is None or pronoun.dep == "det" or pronoun.head is None:
        return ""
    head, dep = pronoun.head, pronoun.dep
    pronoun.dissolve("particle")
    if dep == "mark":
        return ""
    if dep == "pobj" and head is not clause:
        head.dissolve()
        return head.lemma
    if dep == "dative" and (given := clause.child("dobj")):
        if given.lower in WORDS.human_object_pronouns:  # the book that he lent me
            given.dep = "dative"
            return "object"
    return _ADVERB_GAPS.get(pronoun.lower) or _RELATION_GAPS.get(dep, "object")


def _silent_gap(clause: Node) -> str:
    for host in (clause, *clause.all("xcomp", "acomp")):
        for preposition in host.all("prep"):
            if preposition.pos == "particle" and not preposition.children:
                preposition.dissolve()
                return preposition.lemma
    features = clause.features
    if not clause.child(*SUBJECTS) and features.get("form") != "infinitive":
        return "object" if "voice" in features else "agent"
    noun = clause.head.lemma if clause.head else ""
    return "" if clause.child("dobj") or noun in WORDS.circumstantial_nouns else "object"


def free_relative(clause: Node) -> None:
    """Make *what* the head of *what she said*, unless that is a question."""
    head = clause.head
    if head is None or clause.dep not in ("csubj", "csubjpass", "ccomp", "pcomp"):
        return
    hosts = (clause, *clause.all("xcomp"))
    what = next(filter(None, (host.word(WORDS.free_relative_pronouns) for host in hosts)), None)
    asked = clause.dep != "csubj" and head.lemma.partition(" ")[0] in WORDS.verbs_taking_questions
    if what is None or asked or what.index != clause.first or what.children or head.is_nominal:
        return
    if head.lemma in WORDS.bridge_verbs or what.index < head.index < clause.index:
        return
    as_noun = {"csubj": "nsubj", "csubjpass": "nsubjpass", "pcomp": "pobj"}
    clause.dep = as_noun.get(clause.dep, "attr" if head.lemma in WORDS.copula else "dobj")
    promote(what, clause, "relcl")
