"""The conventions of Japanese to English."""

from collections.abc import Sequence

from yakugo.features import Case
from yakugo.frames import NOMINALS
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.configurational import ByPosition, filler_of
from yakugo.induction.conventions import Pairs, Rendering
from yakugo.languages.en import WORDS
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.pairs.en_ja import conventions as en_ja

_KINDS = {"interjection": "expression", "conjunction": "adverb", "number": "name"}
_FORM_MARKERS = {"gerund": "ing", "participle": "ing", "bare": "bare"}
_ACTIVE_CASES: dict[Case, Case] = {"object": "agent", "agent": "means"}
_DETERMINED: tuple[Case, ...] = ("determiner", "quantity")
_FORM_NAMES = {"agent": "subject_form", "object": "object_form"}


class Conventions(ByPosition):
    """Words are matched as from English to Japanese, and English is read as lemmas."""

    omissible = frozenset(
        "その こと もの 事 ちょっと どうぞ どうか もし 一体 いったい 方 ぜひ".split()
    )
    negative_words = en_ja.Conventions.negative_words

    def __init__(self) -> None:
        self._reverse = en_ja.Conventions()

    def matches(self, sources: Sequence[Node], targets: Sequence[Node]) -> bytes:
        columns = self._reverse.matches(targets, sources)
        return b"".join(columns[row :: len(sources)] for row in range(len(sources)))

    def lists_phrase(self, source: Node, head: Node, filler: Node) -> bool:
        glosses = JMdict.open().glosses(source.word).phrases
        if head.pos == "verb":
            ending = f" {filler.word}"
            return any(g.startswith(f"{head.word} ") and g.endswith(ending) for g in glosses)
        return any(f"{filler.word} {head.word}{plural}" in glosses for plural in ("", "s"))

    def refit(self, source: Node, target: Node, line: str) -> None:
        """*Be surprised* translates 驚く as an adjective would."""
        if target.features.get("voice") != "passive" or "voice" in source.features:
            return
        if filler_of(source, "object") or source.features.get("gap") == "object":
            return
        participle = line[target.start : target.end].lower()
        target.word = " ".join([participle.partition(" ")[0], *target.word.split()[1:]])
        target.pos = "adjective"
        del target.features["voice"]
        for filler in target.fillers:
            filler.case = _ACTIVE_CASES.get(filler.case, filler.case)

    def rendering(
        self, source: Node, target: Node, lead: Sequence[Node], line: str
    ) -> Rendering | None:
        kind, text = _KINDS.get(target.pos, target.pos), target.word
        if kind == "literal" or _cannot_serve(source, target):
            return None
        if "existential" in target.features:
            text = "there be"
        elif kind == "verb" and source.pos == "adjective" and not source.is_predicate:
            text, kind = line[target.start : target.end].lower(), "adjective"  # boiling water
        if lead:
            if not (words := _phrase(lead[0], line)):
                return None
            text = f"{text} {words}" if kind == "verb" else f"{words} {text}"
        if source.pos == "adverb" and target.pos == "noun":  # 初めて: for the first time
            opening = (target.features.get(name) for name in ("marker", "det"))
            surface = line[target.start : target.end].lower()
            text = " ".join([*filter(None, opening), text.removesuffix(target.word) + surface])
            kind = "adverb"
        return Rendering(text, text, kind)

    def defaults(self, source: Node, target: Node) -> Pairs:
        defaults = []
        if target.pos in ("noun", "name") and source.pos in NOMINALS:
            defaults += _noun_defaults(source, target)
        if source.is_predicate and target.is_predicate and "form" not in target.features:
            defaults += _clause_defaults(source, target)
        if target.pos in ("adjective", "adverb"):
            if not filler_of(source, "standard", "manner"):
                defaults.append(("degree", target.features.get("degree", "")))
        return tuple(defaults)

    def marker(self, target: Node) -> str | None:
        features = target.features
        if target.case in ("conjunct", "relative") or "quote" in features:
            return None
        if "marker" not in features and features.get("form") in _FORM_MARKERS:
            return _FORM_MARKERS[features["form"]] if target.case != "agent" else "as_subject"
        return super().marker(target)

    def is_light(self, target: Node) -> bool:
        return target.word in WORDS.light_verbs

    def needs_object(self, target: Node) -> bool:
        return filler_of(target, "object") is not None


def _cannot_serve(source: Node, target: Node) -> bool:
    """Say whether only rephrasing the sentence could put the target word in the source's place."""
    if target.pos == "verb":
        return not source.is_predicate and source.pos != "adjective"
    if source.pos == "verb":
        return not target.is_predicate or target.pos in ("pronoun", "name", "determiner")
    return source.pos == "noun" and target.word in WORDS.personal_pronouns


def _phrase(lead: Node, line: str) -> str:
    """Return the other word of a phrase with what belongs to it: *a walk*, *one's teeth*."""
    if any(filler.case != "owner" or filler.pos != "pronoun" for filler in lead.fillers):
        return ""
    owner = "one's" if lead.fillers else None
    word = lead.word if lead.pos == "name" else line[lead.start : lead.end].lower()
    article = lead.features.get("det")
    if article == "a" and word[:1] in "aeiou":
        article = "an"
    return " ".join(filter(None, (lead.features.get("marker"), article, owner, word)))


def _noun_defaults(source: Node, target: Node) -> list[tuple[str, str]]:
    is_plural = "number" in target.features
    if "suffix" in source.features or filler_of(source, "quantity"):
        return []
    defaults = (
        [("number", "plural" if is_plural else "")] if filler_of(source, "determiner") else []
    )
    if (source.fillers and not source.is_predicate) or target.case in ("compound", "owner"):
        return defaults
    owner = filler_of(target, "owner")
    if filler_of(target, *_DETERMINED) or (owner and owner.pos != "pronoun"):
        return defaults
    article = "own" if owner else target.features.get("det", "bare")
    if target.pos == "name":
        return [("det", "the" if article == "the" else "")]
    name = _FORM_NAMES.get(target.case, "other_form")
    if target.is_predicate:
        if filler_of(source, "owner", "determiner"):
            return defaults
        name = "predicate_form"
    return [*defaults, (name, article + "_plural" * is_plural)]


def _clause_defaults(source: Node, target: Node) -> list[tuple[str, str]]:
    before, after = source.features, target.features
    defaults = []
    is_plain = not before.keys() & {"modality", "mood", "voice"}
    subject = filler_of(target, "agent")
    if is_plain and subject and subject.word in WORDS.personal_pronouns and not source.head:
        if not filler_of(source, "topic") and not _has_subject(source, target):
            defaults.append(
                ("subject", subject.word if subject.word in WORDS.understood_subjects else "")
            )
    if target.pos == "verb" and not filler_of(source, "object", "content", "oblique", "goal"):
        thing = filler_of(target, "object")
        if not before.keys() & {"gap", "voice"} and (
            not thing or thing.word in WORDS.personal_pronouns
        ):
            understood = thing.word if thing and thing.word in WORDS.understood_objects else "it"
            defaults.append(("object", understood if thing else ""))
    if before.get("aspect") == "progressive":
        lasting = after.get("aspect", "simple")
        defaults.append(("lasting", "" if lasting.endswith("progressive") else lasting))
    elif is_plain and "aspect" not in before and not source.head:
        if before["tense"] == "present":
            defaults.append(("nonpast", "future" if after["tense"] == "future" else ""))
        else:
            is_state = after["tense"] == "present" and "aspect" not in after  # 疲れた: I'm tired
            defaults.append(("past", "present" if is_state else ""))
    return defaults


def _has_subject(source: Node, target: Node) -> bool:
    """雨が降る has no subject for English, whose verb says all that."""
    subject, own = filler_of(target, "agent"), filler_of(source, "agent")
    return own is not None and (
        own.pos == "pronoun" or (subject is not None and subject.word not in WORDS.dummy_pronoun)
    )
