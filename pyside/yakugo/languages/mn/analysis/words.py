"""A word of a sentence on its way to a frame: its lemma, its possible classes and its endings."""

from __future__ import annotations

from dataclasses import dataclass

from yakugo.features import Feature
from yakugo.frames import NOMINALS, Frame
from yakugo.languages.mn import WORDS
from yakugo.languages.mn.analysis.endings import BY_NAME, CASES
from yakugo.languages.mn.lexicon.stems import written_stems

_TENSES = {"past": "past", "recent past": "past", "reported past": "past", "perfective": "past"}
_MOODS = {"volitional": "volitional", "request": "request", "plea": "request"}
_MOODS |= {"imperative": "imperative", "permissive": "imperative"}


@dataclass(slots=True, eq=False)
class Word:
    """`form` is a verb's last ending, `case` a noun's or a participle's; `marker` outranks both."""

    frame: Frame
    text: str
    classes: tuple[str, ...] = ()
    form: str = ""
    case: str = ""
    marker: str = ""
    is_own: bool = False
    """Whether it has the reflexive ending."""
    is_closed: bool = False
    """Whether a particle or a comma shows that it modifies no noun after it."""
    pause: bool = False
    sort: str = ""
    first: int = 0
    last: int = 0
    """The places of its first and last tokens in the sentence."""

    @property
    def lemma(self) -> str:
        return self.frame.word

    @property
    def pos(self) -> str:
        return self.frame.pos

    @property
    def features(self) -> dict[Feature, str]:
        return self.frame.features

    @property
    def group(self) -> str:
        """`finite`, `participle` or `converb` for a predicate, else `''`."""
        return BY_NAME[self.form].group if self.form else ""

    @property
    def is_bare(self) -> bool:
        return not (self.case or self.marker or self.is_own)

    @property
    def is_nominal(self) -> bool:
        return (self.pos in NOMINALS or self.pos == "literal") and not self.form

    @property
    def is_person(self) -> bool:
        opening, counter = self.lemma.split()[:1], self.features.get("counter")
        is_pronoun = self.pos == "pronoun" and not WORDS.personal_pronouns.isdisjoint(opening)
        return is_pronoun or self.sort == "person" or counter in WORDS.human_counter

    @property
    def is_transitive(self) -> bool:
        entry = written_stems().get(self.lemma, {}).get("verb")
        if self.pos != "verb" or self.features.get("voice") == "passive":
            return False
        return not entry or "transitive" in entry.grammar or "voice" in self.features

    def inflect(self, endings: list[str]) -> None:
        """Take the features that some endings give."""
        for name in endings:
            if BY_NAME[name].group in ("finite", "participle", "converb"):
                self.take_form(name)
            elif name in CASES:
                self.case = name if not (self.case == "com" and self.pos == "number") else "dat"
            elif name == "privative" and self.form:
                self.features["polarity"] = "negative"
            elif name == "privative":
                self.case = name
            elif name == "reflexive":
                self.is_own = True
            elif name == "belonging" and not self.form:
                self.case, self.features["belonging"] = "", "yes"
            elif name in _FEATURES:
                self.features.update([_FEATURES[name]])
        if self.form == "imperfective" and "polarity" in self.features:  # ирээгүй: did not come
            self.features["tense"] = "past"

    def take_form(self, name: str) -> None:
        self.form = name
        self.features["tense"] = _TENSES.get(name, "present")
        self.features.pop("mood", None)
        if name in _MOODS:
            self.features["mood"] = _MOODS[name]
        if name in ("habitual", "wish", "longing", "apprehensive", "potential", "imperfective"):
            self.features["form"] = name


_FEATURES: dict[str, tuple[Feature, str]] = {
    "plural": ("number", "plural"),
    "ordinal": ("entity", "ordinal"),
    "completive": ("aspect", "completive"),
}
