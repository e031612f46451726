"""The subcodes of JCMT: those of its Tables 2 and 3, and those of a predicate's inflection."""

from yakugo.frames import Frame
from yakugo.languages.ja import WORDS

_INFLECTIONS = {
    ("voice", "causative"): "PC1",
    ("voice", "passive"): "PC2",
    ("voice", "causative_passive"): "PC1 PC2",
    ("polarity", "negative"): "PC3",
    ("modality", "desire"): "PC4",
    ("modality", "ability"): "PC5",
    ("tense", "past"): "PC6",
    ("aspect", "experiential"): "PC7",
    ("aspect", "completive"): "PC8",
    ("aspect", "perfect"): "PC8",
    ("aspect", "resultative"): "PC8",
    ("mood", "question"): "PC9",
    ("aspect", "progressive"): "1004",
    ("modality", "obligation"): "1012",
}
_CLAUSE_MARKERS = WORDS.by_word("clause_subcodes")
_SPELLED = WORDS.by_word("spelled_subcodes")
_NOUN_MARKERS = WORDS.by_word("noun_subcodes")
_LONGEST_STEM = 3

MEANINGS = dict(
    item.split(":")
    for item in """
    PC1:causative PC2:passive PC3:negative PC4:wish PC5:potential PC6:past PC7:experience
    PC8:completion PC9:question 1001:ようになっている 1002:ようにしている 1003:から、ので
    1004:ている 1005:ために 1006:ため 1007:ことができる 1008:ことにより 1009:ことになる
    1010:べきである 1011:という 1012:なければならない 1013:につれて 1014:ように 1015:ような
    0001:において 0002:について 0003:についても 0004:については 0005:によって 0006:により
    0007:として 0008:に対して 0009:にわたり 0010:としている 0011:のようになる 0012:とともに
    0013:のために 0014:である 0015:だけ
    """.split()
)


def predicate_subcodes(line: str, predicate: Frame) -> tuple[str, ...]:
    """Return the subcodes of a clause's own word."""
    stated = [(name.removeprefix("inner_"), value) for name, value in predicate.features.items()]
    codes = [code for feature in stated for code in _INFLECTIONS.get(feature, "").split()]
    spelled = _spelled(line[predicate.end : predicate.end + 12], predicate.pos == "verb")
    marked = _CLAUSE_MARKERS.get(predicate.features.get("marker", ""))
    if spelled in ("1001", "1002"):  # Their ように is no 1014.
        marked = None
    return tuple(dict.fromkeys(filter(None, (*codes, spelled, marked))))


def _spelled(ending: str, is_verb: bool) -> str | None:
    for start in range(_LONGEST_STEM + 1):
        for text, code in _SPELLED.items():
            if ending.startswith(text, start) and not (is_verb and code == "0014"):
                return code
        if not "ぁ" <= ending[start : start + 1] <= "ん":
            break
    return None


def noun_subcodes(noun: Frame, head: Frame) -> tuple[str, ...]:
    """Return the subcodes of a noun, which are those of its particles."""
    features = noun.features
    marker, focus = features.get("marker", ""), features.get("focus")
    code = _NOUN_MARKERS.get(marker)
    if code == "0002":
        code = "0003" if focus in WORDS.additive_focus else "0004" if "topic" in features else code
    elif (
        marker in WORDS.comitative_quotative
        and head.word in WORDS.light_verb
        and head.features.get("aspect") == "progressive"
    ):
        code = "0010"
    elif marker in WORDS.similative_postposition and head.word in WORDS.inchoative_verbs:
        code = "0011"
    return tuple(filter(None, (code, "0015" if focus in WORDS.restrictive_focus else None)))
