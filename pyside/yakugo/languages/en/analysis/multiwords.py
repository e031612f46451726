"""Words that are written as several: fixed phrases, names, numbers and compounds."""

from collections.abc import Sequence

from yakugo.concepts.wordnet import Topic, WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis import numerals
from yakugo.languages.en.analysis.casing import is_common
from yakugo.languages.en.analysis.tokenising import Kind
from yakugo.languages.en.analysis.tree import SUBJECTS, Node, Tree, promote

_LEMMAS = WORDS.by_word("phrase_lemmas")
_BY_FIRST_WORD: dict[str, list[tuple[list[str], str]]] = {}
for _role, _listed in WORDS.groups("fixed_phrases").items():
    for _words in map(str.split, _listed):
        _BY_FIRST_WORD.setdefault(_words[0], []).append((_words, _role))
for _phrases in _BY_FIRST_WORD.values():
    _phrases.sort(key=lambda phrase: -len(phrase[0]))

_OBJECT_DEPS = ("pobj", "pcomp")
_PLACE_TOPICS = (Topic.LOCATION, Topic.OBJECT)
_COUNTABLE_TOPICS = (*_PLACE_TOPICS, Topic.ANIMAL, Topic.ARTIFACT, Topic.PERSON)


def fuse_multiwords(tree: Tree) -> None:
    """Leave one node in the tree for each word that is written as several."""
    words, place = tree.shown, 0
    while place < len(words):
        rest = words[place : place + 8]
        fused = _phrase(tree, rest) or _clock(tree, rest) or _number(tree, rest)
        place += fused or _name(rest) or _compound(rest) or 1


def _merged(span: Sequence[Node], lemma: str, pos: str, tag: str) -> Node:
    """The highest word stands for the span, and takes what hangs from the others."""
    kept = min(reversed(span), key=_depth)
    for node in span:
        if node is not kept:
            node.attach(kept)
            node.dissolve()
    kept.lemma, kept.lower, kept.pos, kept.tag = lemma, lemma.lower(), pos, tag
    kept.start, kept.end = span[0].start, span[-1].end
    return kept


def _depth(node: Node) -> int:
    depth = 0
    while node.head:
        node, depth = node.head, depth + 1
    return depth


def _phrase(tree: Tree, rest: Sequence[Node]) -> int:
    for words, role in _BY_FIRST_WORD.get(rest[0].lower, ()):
        span = rest[: len(words)]
        said = [node.lower for node in span]
        if role == "noun" and len(said) == len(words):
            said[-1] = span[-1].lemma.lower()
        if said == words:
            phrase = " ".join(words)
            if _FUSE[role](tree, span, _LEMMAS.get(phrase, phrase)):
                return len(span)
    return 0


def _modifies_next(span: Sequence[Node]) -> bool:
    """Tell *at all times* from *at all*."""
    last = span[-1]
    return bool(last.head and last.head.index > last.index and last.head.pos in ("noun", "name"))


def _adverb(tree: Tree, span: Sequence[Node], lemma: str) -> bool:
    last, following = span[-1], tree.after(span[-1])
    if last.dep in ("det", "amod", "compound", "predet", "poss") and _modifies_next(span):
        return False
    is_hedge = lemma.rpartition(" ")[2] in WORDS.genitive_preposition  # kind of
    if is_hedge and (following.is_nominal or tree.before(span[0]).pos == "determiner"):
        return False
    if lemma in WORDS.adverbs_also_prepositions and last.children:
        return False
    if lemma in WORDS.restrictive_phrases:
        return _nothing_but(span)
    coordinates = lemma in WORDS.additive_phrases and following.lower in WORDS.equative_marker
    if coordinates or following.lower in WORDS.complement_prepositions:
        return False
    kept = _merged(span, lemma, "adverb", "RB")
    if kept.dep not in ("ROOT", "conj", "pobj", "acomp", "attr", "nsubj"):
        kept.dep = "advmod"
    for child in kept.all(*_OBJECT_DEPS):
        child.dep = "npadvmod"
    return True


def _nothing_but(span: Sequence[Node]) -> bool:
    """What follows *nothing but* takes the place of *nothing*."""
    nothing, but = span
    thing = but.child("pobj") or nothing.child("conj", "pobj", "appos")
    if thing is None or not thing.is_nominal:
        return False
    kept = _merged(span, "nothing but", "adverb", "RB")
    promote(thing, kept, "advmod")
    return True


def _preposition(tree: Tree, span: Sequence[Node], lemma: str) -> bool:
    if not any(child not in span for node in span for child in node.all(*_OBJECT_DEPS)):
        return False
    if span[0].dep == "prt" and span[0].head:  # calling in regard to it
        span[0].dep = "prep"
        span[1].attach(span[0], "pobj")
    is_formula = span[0] is tree.root and lemma in WORDS.prepositions_also_formulas
    if is_formula or (span[0].index and lemma in WORDS.initial_prepositions):
        return False
    span[0].token_lemma = span[0].lower  # no form of *accord*
    kept = _merged(span, lemma, "particle", "IN")
    kept.dep = kept.dep if kept.dep in ("ROOT", "conj") else "prep"
    return True


def _conjunction(tree: Tree, span: Sequence[Node], lemma: str) -> bool:
    subject = next((n for n in tree.shown if n.index > span[-1].index and n.dep in SUBJECTS), None)
    if not (subject and subject.head and subject.first == span[-1].index + 1):
        return False
    clause = subject.head
    if clause.lemma in WORDS.ability_modals and lemma.split()[0] in WORDS.equative_marker:
        return False  # as soon as you can
    kept = _merged(span, lemma, "particle", "IN")
    if clause.is_under(kept) and kept.head:
        clause.attach(kept.head, "ROOT" if kept.dep == "ROOT" else "advcl")
    elif clause.dep in ("ccomp", "relcl"):
        clause.dep = "advcl"
    if kept.head and kept.dep != "ROOT":
        for child in [*kept.children]:
            child.attach(kept.head)
    kept.attach(clause, "mark")
    return True


def _quantity(tree: Tree, span: Sequence[Node], lemma: str) -> bool:
    last = span[-1]
    if last.lower in WORDS.genitive_preposition:
        thing = last.child("pobj")
        if thing is None:
            return False
        kept = _merged(span, lemma, "determiner", "JJ")
        if thing.is_under(kept):
            promote(thing, kept, "nummod")
            for child in [*kept.children]:
                child.attach(thing)
        return True
    noun = last.head if _modifies_next(span) and last.dep in ("amod", "nummod", "det") else None
    if noun and lemma in WORDS.mass_quantifiers and _is_countable(noun):  # a little girl
        return False
    kept = _merged(span, lemma, "determiner" if noun else "adverb", "JJ" if noun else "RB")
    if noun:
        kept.dep = "nummod"
    elif kept.dep == "npadvmod":
        kept.dep = "advmod"
    return True


def _is_countable(noun: Node) -> bool:
    return WordNet.open().topic_of(noun.lemma) in _COUNTABLE_TOPICS


def _pronoun(tree: Tree, span: Sequence[Node], lemma: str) -> bool:
    if span[-1].dep in ("amod", "nummod", "det") and _modifies_next(span):
        return False
    if lemma in WORDS.reinforced_pronouns:
        span[1].dissolve()
    else:
        _merged(span, lemma, "pronoun", "PRP")
    return True


def _noun(tree: Tree, span: Sequence[Node], lemma: str) -> bool:
    _merged(span, lemma, "noun", "NNS" if span[-1].tag.endswith("S") else "NN")
    return True


def _coordinator(tree: Tree, span: Sequence[Node], lemma: str) -> bool:
    first = span[-1].head
    if span[-1].dep != "cc" or first is None:
        return False
    _merged(span, lemma, "conjunction", "CC")
    second = tree.after(span[-1])
    while second.head and second.head.index > second.index and not second.head.is_verb:
        second = second.head
    if first.is_nominal and second.is_nominal:
        second.attach(first, "conj")
    return True


def _infinitive(tree: Tree, span: Sequence[Node], lemma: str) -> bool:
    verb = span[-1].head
    if verb is None or verb in span or not verb.is_verb:
        return False
    kept = _merged(span[:-1], lemma, "particle", "IN")
    if verb.is_under(kept):
        promote(verb, kept)
    else:
        kept.dissolve()
    verb.dep = verb.dep if verb.dep == "ROOT" else "advcl"
    verb.features["marker"] = "in order to"
    return True


_FUSE = {
    "adverb": _adverb,
    "preposition": _preposition,
    "conjunction": _conjunction,
    "quantity": _quantity,
    "pronoun": _pronoun,
    "noun": _noun,
    "coordinator": _coordinator,
    "infinitive": _infinitive,
}


def _clock(tree: Tree, rest: Sequence[Node]) -> int:
    """*Half past seven* is 7:30."""
    for place, node in enumerate(rest[1:4], 1):
        if node.lower in WORDS.clock_directions and place + 1 < len(rest):
            if rest[place + 1].tag != "CD":
                return 0
            time = numerals.clock([each.lower for each in rest[: place + 2]])
            if time and (
                node.lower in WORDS.past_the_hour
                or tree.before(rest[0]).lemma in WORDS.clock_introducers
            ):
                if tree.after(rest[place + 1]).pos != "noun":
                    kept = _merged(rest[: place + 2], time, "number", "CD")
                    before = tree.before(rest[0])
                    if before.lower in WORDS.clock_preposition:
                        if before.is_under(kept) and kept.head:
                            before.attach(kept.head)
                        before.dep = "prep"
                        kept.attach(before, "pobj")
                    elif kept.head and kept.head.lemma in WORDS.copula:
                        kept.dep = "attr"
                    return place + 2
    return 0


def _number(tree: Tree, rest: Sequence[Node]) -> int:
    first = rest[0]
    rank, _, unit = first.lower.rpartition("-")
    if unit in WORDS.ranked_nouns and numerals.ordinal(rank):
        first.lemma, first.pos = numerals.ordinal(rank) or rank, "number"  # fifth-floor
        first.features |= {"entity": "ordinal", "ranks": unit}
    if first.features:  # a value, which is whole already
        return 1
    if first.kind == Kind.WORD and first.tag in ("JJ", "NN", "CD", "NNP"):
        digits = numerals.ordinal(first.lower)
        is_unit = first.lower in WORDS.ordinals_also_units and first.tag == "NN"
        is_adverb = first.lower in WORDS.ordinals_also_adverbs and not _is_in_date(tree, first)
        if digits and not is_unit and not is_adverb:
            first.lemma, first.pos, first.features["entity"] = digits, "number", "ordinal"
            return 1
    if not (first.kind == Kind.NUMERAL or numerals.is_number_word(first.lower)):
        return 0
    if tree.after(first).lower in WORDS.percentage_word:
        first.attach(tree.after(first), "nummod")
    length = 1
    for place, node in enumerate(rest[1:], 2):
        if numerals.is_number_word(node.lower):
            length = place
        elif (
            node.lower not in WORDS.additive_conjunction
            or rest[place - 2].lower not in WORDS.scales_before_conjunction
        ):
            break
    words = [node.lower for node in rest[:length]]
    counts = first.dep == "nummod" or tree.after(first).lower in WORDS.hour_marker
    if " ".join(words) in WORDS.prop_word and not counts:
        first.pos = "pronoun"
        return 1
    digits = first.text if words == [first.lower] and first.kind else numerals.cardinal(words)
    hour, minute = numerals.cardinal(words[:1]), numerals.cardinal(words[1:])
    if digits is None and hour and minute and int(hour) < 13 and 9 < int(minute) < 60:
        digits = f"{hour}:{minute}"  # six thirty
    if digits is None:
        return 0
    if (
        tree.before(first).lower in WORDS.indefinite_article
        and words[0] in WORDS.scales_after_article
    ):
        tree.before(first).dissolve()
    kept = _merged(rest[:length], digits, "number", "CD")
    marker, article, noun = (tree.after(rest[length - 1], distance).lower for distance in (1, 2, 3))
    is_within = marker in WORDS.preposition_of_day_parts and article in WORDS.definite_article
    if is_within and noun in WORDS.parts_of_the_day and len(digits) < 3:
        kept.features["entity"] = "clock"
    elif not first.kind and len(digits) == 1 and kept.dep in ("nsubj", "dobj", "attr"):
        kept.features["pronominal"] = "yes"  # I bought two.
    if digits.isdecimal() and len(digits) > 4 and digits != first.text:
        kept.features["grouped"] = "yes"
    return length


def _is_in_date(tree: Tree, node: Node) -> bool:
    return bool({tree.before(node).lemma, tree.after(node, 2).lemma} & WORDS.months)


def _name(rest: Sequence[Node]) -> int:
    first = rest[0]
    stem, _, honorific = first.text.rpartition("-")
    if honorific in WORDS.honorific_suffixes and stem.istitle():
        _merged([first], stem, "name", "NNP").features |= {"title": honorific, "entity": "person"}
        return 1
    if not first.tag.startswith("NNP") or first.kind != Kind.WORD or first.text.islower():
        return 0
    span = [first]
    for node in rest[1:]:
        joined = span[-1].dep in ("compound", "nmod", "amod") or span[-1].lower in WORDS.offices
        if (
            not (joined and node.tag.startswith("NNP"))
            or node.kind != Kind.WORD
            or node.text.islower()
        ):
            break
        span.append(node)
    if all(node.pos == "noun" for node in span):  # Monday, French
        return 0
    if not _title_length(span):  # French President Macron
        del span[next((n for n in range(1, len(span)) if _office_length(span[n:])), len(span)) :]
    length = _title_length(span)
    title = " ".join(node.text for node in span[:length]).rstrip(".")
    name = " ".join(n.lemma if n.text.count(".") > 1 else n.text for n in span[length:])
    senses = WordNet.open().noun_senses(name)
    is_person = bool(title) or first.lower in WORDS.given_names
    is_person = is_person or _is_described_as_person(span)
    is_speaker = first.head is not None and first.head.lemma in WORDS.verbs_of_attribution
    is_named = is_person or (is_speaker and first.dep == "nsubj" and first.tag == "NNP")
    if len(span) == 1 and first.index == 0 and not is_named and _is_mostly_common(first.lower):
        first.retag("NNS" if first.lower.endswith("s") else "NN")
        return 0
    kept = _merged(span, name, "name", "NNP")
    if title.lower() in WORDS.offices:
        kept.start = span[length].start  # A rule for the office must not replace the name.
    if title:
        kept.features["title"] = title.lower() if title.lower() in WORDS.offices else title
    if is_person:
        kept.features["entity"] = "person"
    elif senses and senses[0].proper and senses[0].topic in _PLACE_TOPICS:
        kept.features["entity"] = "place"
    return len(span)


def _is_described_as_person(span: Sequence[Node]) -> bool:
    """*Ann Reed, who*; *coach Ann Reed*."""
    last = span[-1]
    if len(span) > 3 or last.lower in WORDS.ends_of_institutions or last.tag != "NNP":
        return False
    if any(clause.word(WORDS.relative_of_people) for clause in last.all("relcl")):
        return True
    beside = [node for node in last.all("compound", "appos", "nmod") if node not in span]
    beside += [last.head] if last.head and last.dep == "appos" else []
    return any(
        node.tag == "NN" and WordNet.open().topic_of(node.lemma) == Topic.PERSON for node in beside
    )


def _title_length(span: Sequence[Node]) -> int:
    return _office_length(span) or int(len(span) > 1 and span[0].lower.rstrip(".") in WORDS.titles)


def _office_length(span: Sequence[Node]) -> int:
    """Return how many words of *Prime Minister May* name an office, if a name follows them."""
    for length in (2, 1):
        office = " ".join(node.lower for node in span[:length]).rstrip(".")
        if len(span) > length and office in WORDS.offices:
            return 0 if span[-1].lower in WORDS.ends_of_institutions else length
    return 0


def _is_mostly_common(word: str) -> bool:
    wordnet = WordNet.open()
    senses = [s for base in wordnet.base_forms(word, "noun") for s in wordnet.noun_senses(base)]
    is_also_name = any(
        sense.proper and sense.topic == Topic.PERSON for sense in senses
    )  # Bill, Brown
    return (
        bool(senses)
        and is_common(word)
        and not is_also_name
        and word not in WORDS.names_also_common_nouns
    )


def _compound(rest: Sequence[Node]) -> int:
    """*Post office* is one word because WordNet lists it."""
    if len(rest) < 2 or rest[0].dep != "compound" or rest[0].head is not rest[1]:
        return 0
    first, second = rest[:2]
    lemma = f"{first.lower} {second.lemma}"
    if second.pos != "noun" or first.children or not WordNet.open().has(lemma, "noun"):
        return 0
    _merged(rest[:2], lemma, "noun", second.tag)
    return 2
