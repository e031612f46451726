"""Building the frames of a repaired tree, heads first."""

from yakugo.features import Case, Feature
from yakugo.frames import Frame
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis import numerals
from yakugo.languages.en.analysis.auxiliaries import absorb_auxiliaries
from yakugo.languages.en.analysis.cases import case_of, prepositional_case
from yakugo.languages.en.analysis.commas import end_of_speech
from yakugo.languages.en.analysis.moods import absorb_mood
from yakugo.languages.en.analysis.parsing import looks_like_question
from yakugo.languages.en.analysis.relatives import absorb_relative_pronoun
from yakugo.languages.en.analysis.tokenising import Kind
from yakugo.languages.en.analysis.tree import AUXILIARIES, SUBJECTS, Node, Tree, promote

_DEGREES = {"JJR": "comparative", "RBR": "comparative", "JJS": "superlative", "RBS": "superlative"}
_UNABLE: dict[Feature, str] = {"modality": "ability", "polarity": "negative"}
_FRAGMENTS: dict[str, dict[Feature, str]] = {
    "inability": {"tense": "present", **_UNABLE},
    "failure": {"tense": "past", **_UNABLE},
    "activity": {"tense": "present", "aspect": "progressive"},
    "error": {"tense": "present"},
    "report": {"tense": "past"},
    "description": {"tense": "present"},
    "passive": {"tense": "present", "voice": "passive"},
    "outcome": {"tense": "past", "voice": "passive"},
}
_PASSIVES = ("passive", "outcome")
_SHARED_WITH_CONJUNCT: tuple[Feature, ...] = ("tense", "mood", "modality", "form")


def sentence_frame(tree: Tree) -> Frame | None:
    """Return the frame of a sentence, or None if it has only punctuation."""
    if not tree.top.children:
        return None
    for stray in tree.top.children[1:]:
        stray.attach(tree.root, "dep")
    tree.root.dep = "ROOT"
    if tree.fragment in _PASSIVES:
        _as_passive(tree.root)
    builder = _Builder(tree)
    frame = builder.frame(tree.root)
    features = frame.features
    if tree.fragment in _FRAGMENTS and frame.is_predicate:
        _complete(frame, tree.fragment)
    if tree.has_tag:
        tagged = _last_clause(frame).features
        tagged["mood"] = "request" if tagged.get("mood") == "imperative" else "confirmation"
    elif builder.asks and not any("mood" in inner.features for inner in frame.walk()):
        features["mood"] = "question"
    elif not builder.asks and _exclaims(tree):
        features |= {"mood": "exclamation", "tense": features.get("tense", "present")}
    if tree.quote:
        features["quote"] = tree.quote
    if "!" in tree.stop or not (tree.stop or builder.asks):
        features["stop"] = "exclamation" if tree.stop else "none"
    return frame


def _last_clause(sentence: Frame) -> Frame:
    joined = (filler for case, filler in sentence.cases[::-1] if case == "conjunct")
    return next((c for c in joined if c.is_predicate and c.filler("agent")), sentence)


def _as_passive(verb: Node) -> None:
    """*Format not supported* lacks only its *is*."""
    verb.retag("VBN")
    for subject in verb.all("nsubj"):
        subject.dep = "nsubjpass"


def _complete(clause: Frame, fragment: str) -> None:
    """Give a fragment, and the verbs that share its opening, what its prompt stood for."""
    for name in ("mood", "form"):
        clause.features.pop(name, None)
    clause.features |= {**_FRAGMENTS[fragment], "fragment": fragment}
    following = clause.filler("conjunct")
    if following and following.features.get("shares") and fragment not in _PASSIVES:
        _complete(following, fragment)


def _exclaims(tree: Tree) -> bool:
    first, second = tree.shown[0].lower, tree.after(tree.shown[0])
    if first in WORDS.interrogative_of_thing:
        return second.lemma in WORDS.indefinite_article or (
            second.pos == "adjective" and "!" in tree.stop
        )
    return (
        first in WORDS.interrogative_of_manner
        and second.pos in ("adjective", "adverb")
        and bool(tree.stop)
    )


class _Builder:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        unstopped = not tree.stop and looks_like_question(node.lower for node in tree.shown)
        self.asks = ("?" in tree.stop or unstopped) and not tree.has_tag

    def frame(self, node: Node) -> Frame:
        if node.is_verb and node.pos == "verb" and "tense" not in node.features:
            node = self._predicate(node)
        elif node.pos == "particle" and (inner := node.child("pobj", "pcomp")):
            promote(inner, node)  # a preposition with no head: *In the garden.*
            frame = self.frame(inner)
            frame.features.setdefault("marker", node.lemma)
            return frame
        _absorb_small_words(node)
        _name_entity(self._tree, node)
        frame = Frame(node.lemma, _frame_pos(node), node.features, [], node.start, node.end)
        link = ""
        while node.children:
            child = node.children[0]
            if child.dep == "cc" and child.index > node.index and node.child("conj"):
                link = child.lemma
                child.dissolve()
            elif child.dep in ("prep", "agent", "dative") and child.pos != "pronoun":
                frame.cases += self._prepositional(child, frame)
            else:
                frame.cases.append(self._filler(child, frame, link))
        frame.features.pop("modal", None)
        if any(case == "content" and _is_question(filler) for case, filler in frame.cases):
            frame.features["asks"] = "yes"
        _settle_passive(frame)
        return frame

    def _built(self, child: Node) -> tuple[Node, Frame]:
        """Build a dependent and take it from the tree, with the word that came to head it."""
        head = child.head
        assert head is not None
        others = {*head.children} - {child}
        frame = self.frame(child)
        standing = next(node for node in head.children if node not in others)
        return standing.detach(), frame

    def _filler(self, child: Node, head: Frame, link: str) -> tuple[Case, Frame]:
        parent = child.head
        is_conjunct = child.dep == "conj"
        shares = is_conjunct and child.is_verb and not child.child(*SUBJECTS, *AUXILIARIES)
        shares = shares and not _is_spliced(child)
        if is_conjunct and child.pos == "particle" and child.child("pobj"):
            child.features["marker"] = link
        is_alike = parent is not None and child.tag[:2] == "VB" and child.tag in (parent.tag, "VB")
        node, filler = self._built(child)
        node.head = parent
        if is_conjunct:
            filler.features.setdefault("marker", link or _next_link(filler))
            if shares and head.is_predicate:
                _share_clause(head, filler)
                marker = filler.features["marker"]
                is_under = marker in WORDS.disjunctions or (
                    marker in WORDS.additive_conjunction and is_alike
                )
                filler.features["shares"] = "negation" if is_under else "subject"
        elif "," in self._tree.before(node).text and node.dep == "appos" and head.is_predicate:
            return "vocative", filler
        case = case_of(node, filler, head)
        node.head = None
        return case, filler

    def _prepositional(self, preposition: Node, head: Frame) -> list[tuple[Case, Frame]]:
        inner = preposition.child("pobj", "pcomp", "prep", "amod", "acomp")
        if inner is None or (preposition.dep == "dative" and preposition.pos != "particle"):
            return [self._filler(preposition, head, "")]
        marker, parent = preposition.lower, preposition.head
        assert parent is not None
        if inner.pos == "particle" and (deeper := inner.child("pobj")):  # from behind the door
            marker = f"{marker} {inner.lower}"
            inner.dissolve()
            inner = deeper
        for other in [child for child in preposition.children if child is not inner]:
            if other.dep == "cc":
                other.dissolve()
            else:
                other.attach(parent, "prep" if other.child("pobj") else other.dep)
        preposition.pos = "particle"
        _, filler = self._built(inner)
        preposition.dissolve()
        if filler.pos == "number" and not filler.cases:
            _time_of_number(filler, marker)
        if filler.features.get("marker") in WORDS.interrogative_complementisers:
            return [("content", filler)]  # a vote on whether to sell
        filler.features["marker"] = marker
        if preposition.dep == "agent" and head.features.get("voice") == "passive":
            return [("agent", filler)]
        return [(prepositional_case(marker, filler, head), filler)]

    def _predicate(self, verb: Node) -> Node:
        verb = absorb_auxiliaries(verb)
        if self._is_independent(verb):
            verb = absorb_mood(verb, asks=self.asks and self._ends_sentence(verb))
        is_marked = verb.dep == "acl" and verb.child("mark")
        if verb.dep in ("relcl", "acl") and not is_marked:
            absorb_relative_pronoun(verb)
        self._absorb_conjunction(verb)
        return _copular(verb) if verb.lemma in WORDS.copula else verb

    def _is_independent(self, verb: Node) -> bool:
        if verb.dep == "ccomp" and self._is_quoted(verb):
            verb.features["quote"] = "whole"
            verb.features.pop("form", None)
            return True
        if verb.dep == "conj" and verb.head and verb.head.dep == "ROOT":
            is_own = verb.word(WORDS.politeness_marker) or verb.child(*SUBJECTS)
            return bool(is_own) or _is_spliced(verb) or "polarity" in verb.features
        return verb.dep == "ROOT"

    def _is_quoted(self, verb: Node) -> bool:
        marks = [node.index for node in self._tree.nodes if node.text == '"']
        head = verb.head.index if verb.head else 0
        if verb.index < end_of_speech(self._tree) < head:
            return True
        return bool(sum(mark < verb.index for mark in marks) % 2) and any(
            min(head, verb.index) < mark < max(head, verb.index) for mark in marks
        )

    def _ends_sentence(self, verb: Node) -> bool:
        """In *I am lost; where is the station?* only the last clause asks."""
        if "quote" in verb.features:
            return False
        later = verb.head.all("conj") if verb.dep == "conj" and verb.head else []
        clauses = [node for node in (*verb.all("conj"), *later) if node.index > verb.index]
        if any("marker" in clause.features for clause in clauses):
            return False
        said = (node.lower for node in self._tree.shown if node.tag not in ("UH", ",", "CC"))
        return not any(clause.child(*SUBJECTS) for clause in clauses) or looks_like_question(said)

    def _absorb_conjunction(self, verb: Node) -> None:
        for word in [*verb.children]:
            opens = word.index < verb.index and word.lower in WORDS.adverbial_subordinators
            if word.dep == "mark" or (opens and verb.dep == "advcl" and word.dep == "advmod"):
                if (
                    word.lower not in WORDS.infinitival_complementiser
                    or verb.features.get("form") != "infinitive"
                ):
                    verb.features.setdefault("marker", word.lemma)
                word.dissolve("particle")
        if verb.features.get("form") == "infinitive":
            verb.features.setdefault("marker", "to")


def _is_spliced(verb: Node) -> bool:
    """Say whether a joined verb with no subject is a sentence of its own, as *let's go* is."""
    inner = verb.child("ccomp", "xcomp") if verb.lemma in WORDS.hortative_verb else None
    return "marker" in verb.features or bool(inner and inner.word(WORDS.hortative_clitic))


def _is_question(clause: Frame) -> bool:
    near = [
        clause,
        *(
            inner
            for _, filler in clause.cases
            for inner in (filler, filler.filler("determiner"), filler.filler("manner"))
            if inner
        ),
    ]
    is_open = any("wh" in frame.features for frame in near)
    return is_open or clause.features.get("marker") in WORDS.interrogative_complementisers


def _copular(be: Node) -> Node:
    """Make *high* the predicate of *the price is high*; existence and location keep *be*."""
    if there := be.child("expl"):
        there.dissolve("particle")
        be.features["existential"] = "yes"
        for thing in be.all("attr", "dobj"):
            thing.dep = "nsubj"
            for place in thing.all("prep"):
                if place.lower in WORDS.locative_prepositions:
                    place.attach(be)
        return be
    complements = [
        child
        for child in be.all("acomp", "attr", "dobj", "oprd")
        if child.lower not in WORDS.locative_pro_forms and not child.is_verb
    ]
    if (
        not complements
        and (state := be.word(WORDS.predicative_adverbs))
        and not state.child("pobj")
    ):
        state.pos, complements = "adjective", [state]
    if not complements:
        for clause in be.all("attr", "acomp"):
            clause.dep = "xcomp" if clause.is_verb else clause.dep
        return be
    asked = [child for child in complements if child.index < be.index]
    predicate = (asked or complements)[0]
    subject = be.child(*SUBJECTS)
    if subject and subject.lower in WORDS.interrogative_pronouns and predicate.is_nominal:
        subject.dep, predicate.dep, predicate = "attr", "nsubj", subject  # Who is that?
    for other in complements:
        if other is not predicate and other.dep != "nsubj":
            other.dep = "npadvmod" if be.child(*SUBJECTS) else "nsubj"
    promote(predicate, be)
    be.pos = "auxiliary"
    predicate.features.update(be.features)
    return predicate


def _absorb_small_words(node: Node) -> None:
    features = node.features
    if node.tag in ("NNS", "NNPS") and node.pos == "noun":
        features["number"] = "plural"
    elif node.tag in _DEGREES and node.lower not in WORDS.ungraded_words:
        features["degree"] = _DEGREES[node.tag]
    elif node.lemma in WORDS.interrogative_lemmas and not node.child("relcl"):
        features["wh"] = "yes"
    if (node.lemma, node.kind) == ("%", Kind.WORD):
        node.lemma = "percent"
    for child in [*node.children]:
        if child.lemma in WORDS.article_lemmas and child.pos == "determiner":
            features["det"] = child.lemma
        elif child.tag == "POS" or (child.dep == "case" and child.lower in WORDS.genitive_markers):
            child.pos = "particle"
        elif child.lower in WORDS.degree_markers and _grades(child, node):
            features["degree"] = (
                "comparative" if child.lower in WORDS.comparative_marker else "superlative"
            )
        elif child.lemma in WORDS.negator and not child.children:
            features["polarity"] = "negative"
        elif child.dep == "mark" and "marker" not in features:
            features["marker"] = child.lemma
        else:
            continue
        child.dissolve()


def _grades(word: Node, head: Node) -> bool:
    return word.dep == "advmod" and word.index < head.index and head.pos in ("adjective", "adverb")


def _name_entity(tree: Tree, node: Node) -> None:
    if node.pos != "number" or "entity" in node.features:
        return
    if numerals.CLOCK.fullmatch(node.lemma):
        node.features["entity"] = "clock"


def _time_of_number(number: Frame, preposition: str) -> None:
    """A bare number after *at* is an hour."""
    is_hour = number.word.isdecimal() and len(number.word) < 3 and int(number.word) <= 24
    if is_hour and preposition in WORDS.prepositions_before_hours:
        number.features.setdefault("entity", "clock")


def _frame_pos(node: Node) -> str:
    if node.pos == "determiner" and node.dep not in ("det", "predet", "nummod", "preconj", "amod"):
        return "pronoun"
    return {"particle": "adverb", "auxiliary": "verb", "punctuation": "literal"}.get(
        node.pos, node.pos
    )


def _next_link(conjunct: Frame) -> str:
    """The commas of *figs, dates or plums* mean what the last link says."""
    following = conjunct.filler("conjunct")
    return following.features.get("marker", "and") if following else "and"


def _share_clause(first: Frame, second: Frame) -> None:
    """A verb with no subject or auxiliary of its own shares those of the verb before it."""
    if "voice" not in first.features and second.features.get("form") == "participle":
        second.features.pop("voice", None)
    second.features.pop("form", None)
    for name in _SHARED_WITH_CONJUNCT:
        if name in first.features:
            second.features[name] = first.features[name]
    third = second.filler("conjunct")
    if third and "shares" in third.features:
        _share_clause(second, third)


def _settle_passive(frame: Frame) -> None:
    """Name the deep cases: in *she was handed a note*, she is the recipient."""
    if frame.features.get("voice") != "passive":
        return
    cases = [
        ("object" if case == "agent" and "marker" not in filler.features else case, filler)
        for case, filler in frame.cases
    ]
    objects = [place for place, (case, _) in enumerate(cases) if case == "object"]
    if len(objects) > 1:
        cases[objects[0]] = "recipient", cases[objects[0]][1]
    frame.cases = cases
