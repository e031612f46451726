"""What commas tell: which phrases are set off, and where a quotation or a step ends."""

from yakugo.frames import Frame
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.splitting import QUOTES
from yakugo.languages.en.analysis.tokenising import Kind
from yakugo.languages.en.analysis.tree import AUXILIARIES, SUBJECTS, Node, Tree, promote
from yakugo.languages.en.analysis.words import FINITE_TAGS

_MOVABLE = frozenset(
    {"time", "place", "source", "means", "cause", "purpose", "oblique", "companion"}
    | {"manner", "circumstance", "content", "unparsed"}
)


def mark_set_off(tree: Tree, sentence: Frame) -> None:
    """Mark what opens a clause before a comma, and a participle that follows it after one."""
    marks = [node for node in tree.nodes if node.text == ","]
    if not marks:
        return
    before = {tree.before(comma).end for comma in marks}
    before |= {tree.before(comma, 2).end for comma in marks if tree.before(comma).pos != "noun"}
    after = {tree.after(comma).start for comma in marks}
    for clause in (frame for frame in sentence.walk() if frame.is_predicate):
        subject = clause.filler("agent") or clause.filler("object") or clause
        opening = min(clause.start, subject.start)
        for case, filler in clause.cases:
            if case not in _MOVABLE:
                continue
            if filler.start < opening and max(inner.end for inner in filler.walk()) in before:
                filler.features["set_off"] = "before"
            elif filler.start > clause.start and filler.features.get("form") == "participle":
                if min(inner.start for inner in filler.walk()) in after:
                    filler.features["set_off"] = "after"
    _mark_afterthought(tree, sentence, marks[-1])


def _mark_afterthought(tree: Tree, sentence: Frame, comma: Node) -> None:
    """Mark the clause of a closing *, which*: it adds a statement, and picks nothing out."""
    if tree.after(comma).lower not in WORDS.afterthought_openers:
        return
    for frame in sentence.walk():
        for case, clause in frame.cases:
            if case == "relative" and frame.start < comma.start < clause.start:
                if frame.start > sentence.start:
                    clause.features["set_off"] = "after"


def end_of_speech(tree: Tree) -> int:
    """Return the place of the mark that ends the quotation which opens a sentence, or 0.

    The opening mark may stand in an earlier sentence.
    """
    marks = (n for n in tree.nodes[1:] if n.text in QUOTES and n.kind == Kind.PUNCTUATION)
    mark = next(marks, None)
    comma = mark and tree.before(mark)
    return mark.index if mark and comma and (comma.text, comma.end) == (",", mark.start) else 0


def gather_speech(tree: Tree) -> None:
    """In *"It is late, we must go," she said*, all that is quoted is one clause under *said*."""
    end = end_of_speech(tree)
    verbs = (node for node in tree.shown if node.index > end and node.tag in FINITE_TAGS)
    saying = next((n for n in verbs if n.lemma in WORDS.verbs_of_attribution and n.head), None)
    if not end or saying is None:
        return
    words = [node for node in tree.shown if node.head and node.pos != "punctuation"]
    loose = [node for node in words if node.head is tree.top or _crosses(node, end)]
    clauses = [node for node in loose if node.index < end and _is_finite(node)]
    if not clauses:
        return
    speech = next((node for node in clauses if node.dep != "advcl"), clauses[0])
    saying.attach(tree.top, "ROOT")
    speech.attach(saying, "ccomp")
    for node in loose:
        if node in (saying, speech):
            continue
        if node.index > end:
            node.attach(saying, "ccomp" if node.dep == "ROOT" else "")
        elif node in clauses and node.dep != "advcl":
            node.attach(speech, "conj")
        else:
            node.attach(speech, "dep" if node.dep == "ROOT" else "")


def join_steps(tree: Tree) -> None:
    """*Open the lid, then press the button* is two commands, as if joined by *and*."""
    for then in tree.shown:
        if then.lower not in WORDS.adverb_of_sequence or tree.before(then).text != ",":
            continue
        second = tree.after(then)
        first = next((n for n in tree.shown[::-1] if n.index < then.index and _commands(n)), None)
        if first and then.head and _commands(second):
            if first.is_under(second):
                earlier = [child for child in second.children if child.index < then.index]
                promote(first, second, "conj")
                for child in earlier:
                    child.attach(first)
            second.attach(first, "conj")
            then.attach(second, "advmod")
            first.tag = second.tag = "VB"


def _commands(verb: Node) -> bool:
    is_bare = verb.tag in ("VB", "VBP") and not verb.child("mark", *SUBJECTS, *AUXILIARIES)
    return is_bare and verb.head is not None and verb.dep not in (*AUXILIARIES, "relcl", "xcomp")


def _crosses(node: Node, end: int) -> bool:
    return node.head is not None and (node.index < end) != (node.head.index < end)


def _is_finite(node: Node) -> bool:
    has_tense = node.tag in FINITE_TAGS or node.child(*SUBJECTS, *AUXILIARIES)
    return node.is_verb and node.dep not in AUXILIARIES and bool(has_tense or node.tag == "VB")
