"""Mending the parser's usual mistakes, and giving one shape to what it parses in several."""

from yakugo.concepts.wordnet import Topic, WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.commas import end_of_speech
from yakugo.languages.en.analysis.misread_nouns import object_of_gerund, speaker
from yakugo.languages.en.analysis.relatives import free_relative
from yakugo.languages.en.analysis.tokenising import Kind
from yakugo.languages.en.analysis.tree import AUXILIARIES, SUBJECTS, Node, Tree, promote
from yakugo.languages.en.analysis.words import FINITE_TAGS

_PAUSES = frozenset({",", ";", ":", "—", "--", "-", "–"})
_LONGEST_ADDRESS = 14


def insist_on_verb(tree: Tree) -> None:
    """What follows *unable to* is the main verb, even where the parser saw a compound."""
    verb = tree.shown[0]
    if tree.fragment not in ("inability", "failure", "error", "command"):
        return
    if not verb.is_verb:
        verb.retag("VBG" if tree.fragment == "error" else "VB")
    top = verb
    while top.head and top.head is not tree.top:
        top = top.head
    if top is not verb:
        verb.attach(tree.top, "ROOT")
        top.attach(verb, "dobj" if top.is_nominal or top.pos == "adjective" else "ccomp")
    for other in [node for node in tree.top.children if node is not verb]:
        other.attach(verb, "dobj" if other.is_nominal else other.dep)
    for other in verb.all("appos", "nsubj"):
        other.dep = "dobj"


def repair(tree: Tree) -> None:
    _how_about(tree)
    _swallowed_subject(tree)
    _denied_alternatives(tree)
    for node in tree.shown:
        if node.head is None:
            continue
        if node.pos == "punctuation":
            _punctuation(node)
        elif node.is_verb:
            _verb(tree, node)
        else:
            _untagged_verb(node)
            _misread_modifier(tree, node)
            _name_after_verb(node)
            speaker(tree, node)
            object_of_gerund(tree, node)
    for node in tree.shown:
        if node.head and node.is_verb and node.dep not in AUXILIARIES:
            _had_better(tree, node)
            _asked_clause(tree, node)
            _phrasal_verb(tree, node)
            _objects(node)
            _stranded_preposition(node)
            _spliced_clause(tree, node)
            if node.dep == "conj" and node.word(WORDS.resultative_conjunction):
                _link_of_clauses(node)
            _or_not(tree, node)
            _subordinate_clause(node)
            free_relative(node)


def _name_after_verb(node: Node) -> None:
    """With no comma, the name in *I met Willy* is no address, whatever the parser says."""
    verb = node.head
    if verb and verb.is_verb and node.pos == "name" and node.index == verb.index + 1:
        if node.dep in ("advmod", "npadvmod", "intj") and verb.child(*SUBJECTS):
            if WordNet.open().topic_of(node.lemma) != Topic.TIME:  # They met Monday.
                node.dep = "attr" if verb.lemma in WORDS.copula else "dobj"


def _how_about(tree: Tree) -> None:
    """*How about rowing?* is parsed in many ways; *how* is to head it."""
    how = tree.shown[0]
    about = tree.after(how)
    suggests = (
        how.lower in WORDS.suggesting_interrogatives and about.lower in WORDS.suggesting_preposition
    )
    if not suggests or not (how.head and about.head):
        return
    rest = [
        n for n in tree.shown[2:] if n.head in (tree.top, how, about) and n.pos != "punctuation"
    ]
    if rest:
        how.attach(tree.top, "ROOT")
        about.attach(how, "prep")
        about.retag("IN")
        for node in rest:
            node.attach(about, "pcomp" if node.is_verb else "pobj")


def _swallowed_subject(tree: Tree) -> None:
    """In *is this green tea?* the parser takes the subject for a modifier of the complement."""
    be, first = tree.root, tree.after(tree.root)
    nominals = be.all("nsubj", "attr", "acomp", "expl", "prep", "advmod", "ccomp", "xcomp")
    opens = be is tree.shown[0] and be.lemma in WORDS.copula
    if not opens or len(nominals) != 1 or "?" not in tree.stop:
        return
    is_subject = first.lower in WORDS.demonstratives or first.pos == "name"
    if is_subject and first.head is nominals[0] and first.dep in ("det", "compound"):
        first.attach(be, "nsubj")
        nominals[0].dep = "attr"


def _denied_alternatives(tree: Tree) -> None:
    """In *tea, not coffee*, the parser hangs *not* and *coffee* almost anywhere."""
    for word in tree.shown:
        if word.lower in WORDS.negator and word.head and tree.before(word).text == ",":
            first, second = tree.before(word, 2), tree.after(word)
            while second.head and second.dep in ("det", "amod", "compound", "poss", "nummod"):
                second = second.head
            is_phrase = second.index > word.index and not second.child(*SUBJECTS)
            if first.head and first.is_nominal and second.is_nominal and is_phrase:
                if second.dep not in SUBJECTS and not first.is_under(second):
                    second.attach(first, "appos")
                    word.attach(second, "neg")


def _punctuation(node: Node) -> None:
    if node.children and node.dep == "ROOT":
        promote(node.children[0], node)
    else:
        node.dissolve()


def _untagged_verb(node: Node) -> None:
    """The tagger and the parser disagree: a word with a subject and an object is a verb."""
    if node.kind != Kind.WORD or node.pos not in ("noun", "name", "adjective", "particle"):
        return
    auxiliary = node.child(*AUXILIARIES)
    takes_object = node.child("dobj") and node.pos != "particle"
    is_clause = node.child("nsubj") and node.dep in ("ROOT", "conj", "advcl", "relcl")
    if (auxiliary or takes_object or is_clause) and " " not in node.lemma:
        bases = WordNet.open().base_forms(node.lower, "verb")
        if not bases:
            return
        if node.lower in bases:
            node.retag("VB" if auxiliary or not is_clause else "VBP")
        else:
            node.retag({"s": "VBZ", "g": "VBG"}.get(node.lower[-1], "VBN" if auxiliary else "VBD"))


def _misread_modifier(tree: Tree, node: Node) -> None:
    wordnet, head = WordNet.open(), node.head
    if head is None:
        return
    if node.tag in ("JJR", "JJS") and node.lemma == node.lower and node.child("det"):
        if not wordnet.has(node.lower, "adjective"):  # a terrier
            node.retag("NN")
    elif node.dep == "appos" and node.pos == head.pos == "literal":  # a list with no *and*
        if tree.before(node).text == ",":
            node.dep, node.features["marker"] = "conj", ","
    elif node.dep == "cc" and head.index < node.index and not head.child("conj"):
        if node.lower in WORDS.additive_conjunction:  # The parser has hung the conjunct elsewhere.
            node.dissolve()
    elif node.dep == "appos" and node.pos == "name" and node.index >= tree.shown[-1].index:
        is_spoken = len(tree.shown) < _LONGEST_ADDRESS or any(
            word.lemma in WORDS.second_person for word in tree.shown
        )
        if is_spoken and tree.before(node).text == "," and tree.root.is_verb and head.pos != "name":
            node.attach(tree.root, "npadvmod")  # Where is your coat, Ann?
    elif node.dep == "appos" and head.dep == "nsubj" and head.head and head.index == 0:
        if head.lower in WORDS.titles_of_address and tree.after(head).text == ",":
            node.attach(head.head, "nsubj")  # Mom, Ann hid it.
            head.dep = "npadvmod"
    elif (
        node.lower in WORDS.interrogative_of_time
        and head.dep in ("dep", "advmod", "amod")
        and head.child("nsubj")
    ):
        head.dep = "advcl"


def _verb(tree: Tree, node: Node) -> None:
    head = node.head
    if head is None:
        return
    if node.dep in AUXILIARIES and node.tag != "MD" and node.lemma not in WORDS.auxiliary_lemmas:
        _main_verb(node, head)
    elif (
        node.dep in AUXILIARIES
        and node.lemma in WORDS.perfect_auxiliary
        and _is_no_participle(head)
    ):
        head.retag("NN")  # We had paella.
        _main_verb(node, head)
        head.dep = "dobj"
    elif node.lower in WORDS.participial_prepositions and not node.child(*AUXILIARIES):
        if matter := node.child("dobj", "pobj"):
            node.retag("IN")
            node.dep, matter.dep = node.dep if node.dep == "ROOT" else "prep", "pobj"
    elif node.dep in AUXILIARIES:
        _contraction(node, head)
    elif node.dep in ("nsubj", "dobj", "pobj", "compound", "attr") and _is_really_noun(node):
        node.retag("NNS" if node.tag == "VBZ" else "NN")
    elif node.lower in WORDS.stative_participles and node.tag != "VB" and not node.child("dobj"):
        _state(node)
    elif node.dep in ("amod", "acomp") and WordNet.open().has(node.lower, "adjective"):
        if node.tag in ("VBN", "VBG", "VBD") and not node.child("dobj", "agent"):
            node.retag("JJ")
    elif node.tag == "VBP" and node.lemma not in (node.lower, *WORDS.copula):  # You bit it.
        node.tag = "VBZ" if node.lower.endswith("s") else "VBD"
    elif node.tag == "VBN" and node.child("nsubj") and not node.child(*AUXILIARIES):
        if node.dep in ("ROOT", "advcl", "relcl") and tree.fragment not in ("passive", "outcome"):
            node.tag = "VBD"


def _is_no_participle(node: Node) -> bool:
    wordnet = WordNet.open()
    is_noun = wordnet.base_forms(node.lower, "noun") and not node.child("dobj")
    return bool(is_noun) and not wordnet.base_forms(node.lower, "verb")


def _main_verb(verb: Node, inner: Node) -> None:
    """*Enjoy* is no auxiliary in *I enjoy rowing*."""
    earlier = [child for child in inner.children if child.index < verb.index]
    promote(verb, inner, "xcomp")
    for child in earlier:
        child.attach(verb)


def _contraction(auxiliary: Node, verb: Node) -> None:
    is_participle = verb.tag in ("VBN", "VBD") or verb.word(WORDS.perfect_of_copula)
    if auxiliary.lower in WORDS.past_auxiliary_clitic and (
        is_participle or verb.word(WORDS.advisory_adverb)
    ):
        auxiliary.lemma, auxiliary.tag = "have", "VBD"
    elif auxiliary.lower in WORDS.present_auxiliary_clitic and is_participle:
        if (
            verb.child("dobj")
            or verb.lower in WORDS.intransitive_participles
            or verb.word(WORDS.perfect_of_copula)
        ):
            auxiliary.lemma, auxiliary.dep = "have", "aux"
    auxiliary.token_lemma = auxiliary.lemma


def _is_really_noun(node: Node) -> bool:
    if node.child("dobj", "nsubj", *AUXILIARIES) or node.kind != Kind.WORD:
        return False
    is_noun = bool(WordNet.open().base_forms(node.lower, "noun"))
    return is_noun and (node.tag != "VBG" or node.dep == "compound" or bool(node.child("det")))


def _state(node: Node) -> None:
    """*She is tired* describes a state, whether the parser saw a passive or an adjective."""
    copula = next(
        (aux for aux in node.all(*AUXILIARIES) if aux.lemma in WORDS.passive_auxiliaries), None
    )
    if node.dep not in ("acomp", "amod", "oprd") and copula is None:
        return
    if node.lower in WORDS.states_only_of_people and not _is_of_person(node):
        return
    node.retag("JJ")
    if copula:
        promote(copula, node, "acomp")
        for child in [*node.children]:
            if child.index < copula.index or child.dep in (*SUBJECTS, *AUXILIARIES, "neg", "cc"):
                child.attach(copula, child.dep.removesuffix("pass"))
            elif child.dep in ("conj", "advcl") and child.is_verb:
                child.attach(copula)


def _is_of_person(participle: Node) -> bool:
    subject = participle.child(*SUBJECTS)
    if subject is None or subject.pos == "name" or participle.child("xcomp"):
        return True
    is_person = WordNet.open().topic_of(subject.lemma) == Topic.PERSON
    return is_person or (subject.pos == "pronoun" and subject.lemma not in WORDS.inanimate_pronouns)


def _had_better(tree: Tree, had: Node) -> None:
    better = tree.after(had)
    if had.lower not in WORDS.advisory_auxiliaries or better.lower not in WORDS.advisory_adverb:
        return
    verb = tree.after(better, 2 if tree.after(better).lemma in WORDS.negator else 1)
    if verb.is_under(had) and WordNet.open().has(verb.lower, "verb") and verb.tag != "NNS":
        verb.retag("VB")
        promote(verb, had, "aux")
        for child in [better, *had.children]:
            child.attach(verb, "advmod" if child is better else "")


def _asked_clause(tree: Tree, verb: Node) -> None:
    """The *if* straight after *check* asks, and makes no condition."""
    opener = tree.after(verb)
    clause = opener.head
    if verb.lemma in WORDS.verbs_before_asking_if and opener.lower in WORDS.conditional_conjunction:
        if clause and clause.dep == "advcl" and not verb.child("dobj", "ccomp"):
            clause.attach(verb, "ccomp")


def _phrasal_verb(tree: Tree, verb: Node) -> None:
    for child in verb.children:
        if child.index < verb.index or child.dep not in ("prt", "advmod", "prep", "acomp"):
            continue
        phrase = f"{verb.lemma} {child.lower}"
        if phrase in WORDS.separable_verbs and child is tree.after(verb) and not verb.child("dobj"):
            if child.child("pobj") and not verb.child("auxpass"):
                child.dep = "prt"
        if child.dep != "prt" and (
            child.lower not in WORDS.verb_particles or child.child("pobj", "pcomp")
        ):
            continue
        if verb.lemma not in WORDS.copula and (
            child.dep == "prt" or WordNet.open().has(phrase, "verb")
        ):
            verb.lemma = phrase
            if tree.after(verb) is child:
                verb.end = child.end
            for inner in child.all("pobj"):
                inner.dep = "dobj"
            child.dissolve("particle")
            return


def _objects(verb: Node) -> None:
    if (what := verb.word(WORDS.interrogative_of_thing)) and what.dep == "dative":
        what.dep = "dobj"
    objects = verb.all("dobj")
    if (
        len(objects) > 1
        and objects[0].index < verb.index
        and verb.lemma in WORDS.ditransitive_verbs
    ):
        objects[-1].dep = "dative"  # What did she tell you?
        objects = verb.all("dobj")
    if len(objects) > 1 and objects[0].index > verb.index:
        objects[0].dep = "dative" if verb.lemma in WORDS.ditransitive_verbs else "dobj"
        objects[1].dep = "dobj" if verb.lemma in WORDS.ditransitive_verbs else "oprd"
    elif objects and verb.dep == "relcl" and verb.lemma in WORDS.verbs_of_sending:
        if objects[-1].lower in WORDS.human_object_pronouns and not verb.child("prep", "dative"):
            objects[-1].dep = "dative"  # the plan that you sent me
    elif objects and verb.lemma in WORDS.verbs_with_addressee:
        has_more = verb.child("ccomp", "xcomp", "npadvmod") or verb.lemma in WORDS.verb_of_telling
        is_person = (
            objects[-1].lower in WORDS.human_object_pronouns
            or objects[-1].features.get("entity") == "person"
        )
        has_gap = verb.dep in ("relcl", "pcomp")  # what you gave me
        is_told = (is_person and (has_more or has_gap)) or verb.child("ccomp", "xcomp")
        if is_told and not verb.child("dative"):
            objects[-1].dep = "dative"
    clause = verb.child("ccomp")
    subject = clause and clause.child("nsubj")
    if not clause or not subject or clause.index < verb.index or clause.child("mark"):
        return
    if subject.is_nominal and (dummy := subject.child("nsubj")):  # I make it a rule to jog.
        dummy.attach(verb, "dobj")
        subject.attach(verb, "oprd")
    elif not clause.is_verb:  # It made me sad.
        subject.attach(verb, "dative" if verb.lemma in WORDS.ditransitive_verbs else "dobj")
        clause.dep = (
            "dobj" if verb.lemma in WORDS.ditransitive_verbs and clause.is_nominal else "oprd"
        )
    elif clause.tag == "VBN" and not clause.child("dobj", *AUXILIARIES):  # I had it mended.
        subject.dep = "nsubjpass" if verb.lemma in WORDS.causative_verbs else "nsubj"


def _stranded_preposition(verb: Node) -> None:
    """In *what are you looking for*, the word in front belongs to the preposition."""
    hosts = [verb, *verb.all("xcomp", "acomp")]
    stranded = [p for host in hosts for p in host.all("prep") if not p.child("pobj", "pcomp")]
    if not stranded or stranded[-1].pos != "particle" or not verb.child(*SUBJECTS):
        return
    for front in (child for host in hosts for child in host.children):
        movable = (
            front.dep in ("dobj", "dep", "pobj", "attr", "dative")
            or front.lower in WORDS.interrogative_of_place
        )
        if front.index < verb.index and movable:
            front.attach(stranded[-1], "pobj")
            return


def _subordinate_clause(verb: Node) -> None:
    opener = min(verb.walk(), key=lambda node: node.index)
    if (
        verb.dep == "ccomp"
        and opener.lower in WORDS.declarative_complementiser
        and opener.dep == "dobj"
    ):
        opener.dep = "mark"
    elif verb.dep in ("relcl", "acl") and _opens_question(opener, verb):
        verb.dep = "ccomp"  # no idea what he meant
    elif verb.dep == "ccomp" and opener.lower in WORDS.concessive_relatives:
        if verb.head and (verb.head.child("dobj") or verb.index < verb.head.index):
            verb.dep = "advcl"


def _opens_question(opener: Node, verb: Node) -> bool:
    is_unknown = verb.head is not None and verb.head.lemma in WORDS.nouns_taking_questions
    asks = is_unknown and opener.lower in WORDS.wh_relatives
    return asks or opener.lower in WORDS.embedded_question_openers


def _or_not(tree: Tree, verb: Node) -> None:
    """*Whether or not* says no more than *whether*."""
    link = verb.word(WORDS.alternative_conjunction)
    if link and tree.after(link).lemma in WORDS.negator and not tree.after(link).children:
        tree.after(link).dissolve()
        link.dissolve()


def _spliced_clause(tree: Tree, verb: Node) -> None:
    """The parser hangs the first of two clauses from the second, as if it were quoted."""
    first = verb.child("ccomp")
    if (
        not first
        or first.index > verb.index
        or verb.lower in WORDS.reporting_verbs
        or (verb.lemma in WORDS.verbs_of_reporting and _has_no_complement(verb))
        or first.child("mark")
        or first.index < end_of_speech(tree) < verb.index
    ):
        return
    last = max(node.index for node in first.walk())
    is_finite = first.tag in FINITE_TAGS or first.tag == "VB" or first.child(*AUXILIARIES)
    if is_finite and any(node.text in _PAUSES for node in tree.nodes[last : verb.index]):
        promote(first, verb, "conj")
        for child in [*verb.children]:
            if child.index < first.index:
                child.attach(first)
        if not _link_of_clauses(verb):
            verb.features["marker"] = ";"


def _has_no_complement(verb: Node) -> bool:
    is_told = verb.lemma in WORDS.verb_of_telling
    later = verb.all("ccomp", "xcomp", "ccomp" if is_told else "dobj")
    subject = verb.child("nsubj")
    if (
        not subject
        or subject.lemma in WORDS.speech_participants
        or verb.word(WORDS.clause_coordinators)
    ):
        return False
    return all(child.index < verb.index for child in later)


def _link_of_clauses(second: Node) -> bool:
    """Make the *so* that opens a second clause its conjunction; say whether it had one."""
    link = second.children[0] if second.children else second
    if not second.head or link.children or link.lower not in WORDS.clause_coordinators:
        return False
    link.attach(second.head, "cc")
    return True
