"""Moving a phrase that the parser hung on the wrong word, where the words themselves show it."""

from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tree import AUXILIARIES, SUBJECTS, Node, Tree, promote
from yakugo.languages.en.analysis.words import FINITE_TAGS

_OF_VERBS = {key: frozenset(words) for key, words in WORDS.groups("verbs_governing").items()}
_OF_NOUNS = {key: frozenset(words) for key, words in WORDS.groups("nouns_governing").items()}
_TIMES = WORDS.weekdays | WORDS.time_words
_WITHIN_PHRASE = ("prep", "pobj")


def reattach(tree: Tree) -> None:
    _clause_under_phrase(tree)
    _gather_report(tree)
    for node in tree.shown:
        if node.head is None or node.head is tree.top:
            continue
        if node.dep == "aux" and node.pos == "particle" and node.head.pos == "noun":
            promote(node, node.head, "pobj")  # The *to* of *copy to clipboard*
            node.dep = "prep"
        elif node.dep == "quantmod" and node.lower in WORDS.range_preposition:
            _change_of_amount(tree, node, node.head)
        elif node.dep == "npadvmod" and node.lemma in WORDS.units_of_time:
            if tree.after(node).lower in WORDS.prepositions_after_spans:
                node.features["offset"] = "yes"
        elif node.tag == "WDT" and node.dep == "nsubj":
            _asked_noun(tree, node, node.head)
        elif node.lower in WORDS.adverbial_subordinators and node.head.dep == "conj":
            first = node.head.head
            if first and first.dep == "advcl" and node.index < first.index:
                node.attach(first)
        elif node.lemma in WORDS.verbs_of_stating and node.is_verb:
            _statement(node)
        if node.dep in ("prep", "dative") and node.pos == "particle":
            _governed(tree, node, node.head)
        elif node.pos == "name":
            _region(tree, node)
        elif node.is_verb and node.dep == "conj":
            _shared_object(tree, node)
        elif node.is_verb and node.dep in ("dep", "parataxis"):
            _following_clause(node, node.head)
        if node.lower in WORDS.weekdays or node.features.get("entity") in ("date", "clock"):
            _time_of_event(node)


def is_finite(node: Node) -> bool:
    return node.is_verb and any(n.tag in FINITE_TAGS for n in (node, *node.all(*AUXILIARIES)))


def _clause_under_phrase(tree: Tree) -> None:
    """A preposition that opens a sentence is not its head, if a whole clause follows."""
    opening = tree.root
    clauses = (
        n for n in opening.all("dep", "ccomp", "conj") if is_finite(n) and n.child(*SUBJECTS)
    )
    if opening.pos == "particle" and opening.child("pobj") and (clause := next(clauses, None)):
        promote(clause, opening, "prep")


def _gather_report(tree: Tree) -> None:
    """All that stands before a closing *, officials said* is part of what they said."""
    saying = tree.root
    report, speaker = saying.child("ccomp"), saying.child("nsubj")
    if saying.lemma not in WORDS.verbs_of_reporting or not report or not speaker:
        return
    tail = min(speaker.first, saying.index)
    if report.index < tail and tree.nodes[tail - 1].text == ",":
        for part in saying.all("advcl", "prep", "advmod", "npadvmod"):
            if part.index < tail and part.lower not in WORDS.connective_adverbs:
                part.attach(report)


def _governed(tree: Tree, preposition: Node, head: Node) -> None:
    """*Access* takes the *to* that follows it, and *add* the one that follows its object."""
    word, before = preposition.lower, tree.before(preposition)
    if before.head and before.pos == "noun" and before.lemma in _OF_NOUNS.get(word, ()):
        if head.lemma not in _OF_VERBS.get(word, ()) and preposition.child("pobj"):
            preposition.attach(before, "prep")
        return
    phrase = _whole_phrase(head)
    verb = phrase.head
    if phrase.dep == "dobj" and verb and verb.lemma in _OF_VERBS.get(word, ()):
        if not verb.word((word,)) and preposition.child("pobj", "amod"):
            preposition.attach(verb, "prep")


def _whole_phrase(node: Node) -> Node:
    while node.head and not node.head.is_verb and node.dep in _WITHIN_PHRASE:
        node = node.head
    return node


def _time_of_event(time: Node) -> None:
    """A day at the end of *met the mayor of the town on Friday* is that of the meeting."""
    if time.dep == "pobj" and time.head and time.head.lower in WORDS.prepositions_of_days:
        time = time.head
    elif time.dep not in ("npadvmod", "appos"):
        return
    noun = time.head
    if noun is None or noun.pos not in ("noun", "name") or noun.lower in _TIMES:
        return
    phrase = _whole_phrase(noun)
    verb = phrase.head
    if verb and verb.is_verb and verb.index < phrase.index and verb.lemma not in WORDS.copula:
        time.attach(verb, "prep" if time.dep == "prep" else "npadvmod")


def _region(tree: Tree, name: Node) -> None:
    """In *in Lyon, France*, the second name says where the first is."""
    words = [node for node in tree.nodes[: name.index] if node.end <= name.start]
    if len(words) < 3 or words[-1].text != "," or name.dep not in ("npadvmod", "conj", "dep"):
        return
    town = next((n for n in words[-4:-1] if n.head and n.end == words[-1].start), None)
    if town is None or town.pos != "name" or town.head is None:
        return
    is_last = tree.after(name).text != "," and not name.child("conj")
    if name.dep != "conj" and not is_last and town.dep in ("pobj", "dobj", "conj"):
        if any(
            node.dep == "cc"
            for node in (name.head if name.dep == "dep" and name.head else name).walk()
        ):
            name.attach(town, "conj")
            return
    if town.dep != "pobj":
        return
    is_listed = name.dep == "conj" and any(n.dep == "cc" for n in (*town.children, *name.walk()))
    if town.head.lower in WORDS.locative_prepositions and not is_listed:
        name.attach(town, "appos")


def _change_of_amount(tree: Tree, to: Node, last: Node) -> None:
    """*From 8% to 10%* and *by 2% to 5 million* are two amounts, and no range."""
    first, preposition = tree.before(to), last.head
    if first.head is not last or last.dep != "pobj" or not preposition or not preposition.head:
        return
    if preposition.lower in WORDS.prepositions_of_change:
        first.attach(preposition, "pobj")
        to.attach(preposition.head, "prep")
        last.attach(to)


def _asked_noun(tree: Tree, which: Node, noun: Node) -> None:
    """*Fields* is no verb in *choose which fields to show*."""
    act = noun.child("xcomp", "advcl")
    if noun.dep != "ccomp" or noun.tag != "VBZ" or tree.after(which) is not noun or act is None:
        return
    if (
        tree.after(noun).lower in WORDS.infinitive_marker
        and noun.lemma not in WORDS.catenative_verbs
    ):
        promote(act, noun, "dobj")
        noun.retag("NNS")
        which.dep = "det"


def _statement(verb: Node) -> None:
    """In *said in a letter that it rains*, the clause is what was said."""
    if verb.child("ccomp", "xcomp") or (
        verb.child("dobj") and verb.lemma not in WORDS.verb_of_telling
    ):
        return
    for clause in sorted(verb.walk(), key=lambda node: node.index):
        that = clause.word(WORDS.declarative_complementiser)
        if that and that.tag == "IN" and that.index > verb.index and clause.dep in ("acl", "relcl"):
            if clause.child(*SUBJECTS) and that.dep not in SUBJECTS:
                clause.attach(verb, "ccomp")
                that.dep = "mark"
            return


def _shared_object(tree: Tree, last: Node) -> None:
    """The object of *wash and dry the cups* goes to the first verb, where Japanese needs it."""
    thing, verb = last.child("dobj"), last
    while thing and verb.dep == "conj" and (first := verb.head) and first.is_verb:
        between = tree.nodes[first.index + 1 : verb.index]
        if first.child("dobj", "auxpass") or first.lemma in WORDS.objectless_verbs:
            return
        if any(word.dep not in ("cc", "punct") for word in between):
            return
        thing.attach(first)
        verb = first


def _following_clause(clause: Node, head: Node) -> None:
    """A whole clause that the parser could not place is said as a sentence of its own."""
    is_whole = is_finite(clause) and clause.child(*SUBJECTS) and not clause.child("mark")
    is_aside = clause.lemma in WORDS.verbs_of_reporting or clause.lower in WORDS.reporting_verbs
    if is_whole and not is_aside and head.dep == "ROOT" and head.index < clause.first:
        clause.dep, clause.features["marker"] = "conj", ";"
