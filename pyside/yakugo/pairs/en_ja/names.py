"""English names in Japanese: the kanji of a Japanese one, the katakana of any other, or neither."""

import re
from functools import lru_cache
from unicodedata import normalize

from yakugo.concepts.wordnet import Topic, WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.languages.ja.lexicon.names import name_key
from yakugo.pairs.en_ja.ranking import usual_entries
from yakugo.pairs.en_ja.sounds import romanised
from yakugo.rules import GENERAL_FIELD, Condition, Rule, ranked

_REMEMBERED = 1 << 12
_OFFERED = 4
_OPEN_CLASSES = ("noun", "verb", "adjective", "adverb")
_IS_PERSON = ((Condition("entity", "person"),),)
_OF_PEOPLE = (GENERAL_FIELD, "news", "academic")
"""The fields in which an unlisted name is likelier a person's or a place's than a product's."""
_KATAKANA = re.compile("[ァ-ヺー・＝]+")
_SYMBOL = re.compile(r"[^\Waeiouy_]{2,4}|[A-Z]{2,6}s?|.*\d.*|\w*[a-z][A-Z]\w*", re.ASCII)
_CLAN = re.compile("(?:Ma?c|D[aei]|L[ae])[A-Z][a-z]{3,}")  # McIlroy, DeVos
_NAME = re.compile(r"(?:O'|Ma?c|D[aei]|L[ae]|al-)?[A-Z][a-z]{2,19}(?:-[A-Za-z][a-z]{1,19})?")
_ROMAJI = re.compile(r"(?:(?:[kgsztdnhbpmr]y?|ss?h|t?ch|t?ts|kk|ss|tt|pp|[fjwy])?[aiueo]|[nm])+")
_SURELY_JAPANESE = 7
"""So many letters are seldom all Japanese syllables by chance, as those of *Rubio* are."""
_WELL_KNOWN = 3
"""How many of JMnedict's full names must hold a name for it to be taken for a person's."""
_LETTER_AND_WORD = re.compile("[b-df-hj-rtv-xz][bcdfgkmpqtvx]")  # Gmail
_COINED = re.compile("(?:ify|soft|ware|app|bot|hub|lab|net|tech|kit|ix|ux|ly)$")
_OF_SURNAMES = re.compile(
    "(?:field|ford|wood|bury|bridge|well|stone|worth|smith|land|ville|hill|dale|brook|berg|wick"
    "|son|sen|ton|mann?|ley|ez|[eo]va?|sk[iy])$"
)


def is_symbol(word: str) -> bool:
    """Letters, abbreviations and words such as *iPad* are written so in Japanese too."""
    return (
        (len(word) == 1 or bool(_SYMBOL.fullmatch(word)))
        and not _CLAN.fullmatch(word)
        and word not in WORDS.translated_acronyms
    )


def name_rules(name: str) -> list[Rule]:
    """Return a name's listed spellings, or else its sound, where it is likely to be no product."""
    if name.endswith("s") and not _is_place(name) and (place := place_of(name[:-1])):  # Bolivians
        return [Rule(name, f"{place}人", "name", kind="noun", weight=0)]
    if spellings := spellings_of_name(name):
        rules = ranked(Rule(name, spelling, "name", kind="name") for spelling in spellings)
        if _may_be_product(name):  # Firefox
            rules.append(Rule(name, name, "name", kind="name", weight=1, field="software"))
            rules.append(Rule(name, spellings[0], "name", _IS_PERSON, weight=2))
        return rules
    if not _NAME.fullmatch(name_key(name).title() if not name.isascii() else name):
        return []
    is_word = _is_english(name)
    listed = filter(_KATAKANA.fullmatch, JMdict.open().name_spellings(name))
    if not (sound := next(listed, "") if is_word else transliterated(name)):
        return []
    if is_word or _is_coined(name):  # Mr Sturgeon is no fish.
        return [Rule(name, sound, "name", _IS_PERSON, kind="name", weight=0)]
    return [
        *(Rule(name, sound, "name", kind="name", weight=0, field=field) for field in _OF_PEOPLE),
        Rule(name, sound, "name", _IS_PERSON, kind="name", weight=0),
    ]


@lru_cache(_REMEMBERED)
def spellings_of_name(name: str) -> tuple[str, ...]:
    """Return the spellings in JMdict and JMnedict that a name in English text may have.

    >>> spellings_of_name("Tanaka")[0], spellings_of_name("Mike")[0]
    ('田中', 'マイク')
    """
    jmdict = JMdict.open()
    entries = jmdict.translations(name, "name")
    if _is_place(name):  # Kenya is no given name.
        entries = jmdict.translations(name, "noun") or entries
    words = (normalize("NFKC", entry.word) for entry in entries if _may_name(name, entry.word))
    found = [word.replace("=", "＝") for word in words]
    foreign = [word for word in found if _KATAKANA.fullmatch(word)]
    if foreign and found[0] == foreign[0] and not _is_place(name):
        found.sort(key=lambda word: (word not in foreign, _is_read_as_romaji(name, word)))
    return tuple(found[:_OFFERED])


def place_of(adjective: str) -> str | None:
    """Return the place that an adjective such as *Chilean* is of."""
    for noun in WordNet.open().pertainyms(adjective, "adjective"):
        if noun[0].isupper() and _is_place(noun):
            return next(iter(spellings_of_name(noun)), None)
    return None


@lru_cache(_REMEMBERED)
def transliterated(name: str) -> str:
    """Return a guess at a name's sound in katakana, or nothing if the model finds none.

    >>> transliterated("Wexley")
    'ウェクスリー'
    """
    import kanalizer  # Only a sentence with an unlisted name waits for its model.

    parts = name_key(name).replace("'", "").split("-")
    try:
        return "＝".join(kanalizer.convert(part, on_incomplete="error") for part in parts)
    except (kanalizer.IncompleteConversionError, kanalizer.InvalidInputError):
        return ""


def _is_place(name: str) -> bool:
    senses = WordNet.open().noun_senses(name)
    return bool(senses) and senses[0].proper and senses[0].topic == Topic.LOCATION


def _is_proper(name: str) -> bool:
    return any(sense.proper for sense in WordNet.open().noun_senses(name))


def _is_english(name: str) -> bool:
    """Say whether a name is also a word without its capital."""
    wordnet, lower = WordNet.open(), name.lower()
    if _is_much_borne(name) and not any(sense.tags for sense in wordnet.noun_senses(lower)):
        if not any(wordnet.base_forms(lower, pos) for pos in _OPEN_CLASSES[1:]):
            return False  # Taro is seldom the vegetable.
    nouns = (s for base in wordnet.base_forms(lower, "noun") for s in wordnet.noun_senses(base))
    others = (wordnet.base_forms(lower, pos) for pos in _OPEN_CLASSES[1:])
    return any(not sense.proper for sense in nouns) or any(others)


def _is_much_borne(name: str) -> bool:
    bearers = max(JMdict.open().name_spellings(name).values(), default=0)
    return bearers >= _WELL_KNOWN or name.lower() in WORDS.given_names


def _is_read_as_romaji(name: str, katakana: str) -> bool:
    """The last letter of *Kane* is silent; カネ is a Japanese woman's name."""
    return name.endswith("e") and romanised(katakana) == name.lower()


def _may_be_product(name: str) -> bool:
    if not _NAME.fullmatch(name) or _is_english(name) or _is_much_borne(name):
        return False
    topics = (Topic.PERSON, Topic.LOCATION, Topic.OBJECT, Topic.TIME)
    return WordNet.open().topic_of(name) not in topics and not _OF_SURNAMES.search(name)


def _is_coined(name: str) -> bool:
    """Products are named with English words, as *Firefox* is, or with a few endings."""
    lower = name.lower()
    if _OF_SURNAMES.search(lower) or _is_proper(name):
        return False
    cuts = [(lower[:at], lower[at:]) for at in range(4, len(lower) - 2)]
    if _LETTER_AND_WORD.match(lower) and _is_english(lower[1:]):
        return True
    if "-" in lower:
        return any(_is_english(part) and not _is_much_borne(part) for part in lower.split("-"))
    return bool(_COINED.search(lower) or usual_entries(lower, "noun")) or any(
        _is_english(start) and _is_english(end) for start, end in cuts
    )


def _may_name(name: str, spelling: str) -> bool:
    """JMnedict can read nearly any few syllables as some Japanese surname: Node as 埜手."""
    jmdict = JMdict.open()
    is_word = _is_english(name) and not _is_proper(name)
    if _KATAKANA.fullmatch(spelling):
        return not is_word or bool(jmdict.usual_article(spelling))
    bearers = jmdict.name_spellings(name).get(spelling)
    if is_word or bearers is None or not _ROMAJI.fullmatch(name.lower()):
        return not is_word
    is_counted = len(spelling) > 1 and max(spelling) > "ヿ" and jmdict.frequency(spelling) > 0
    return bool(bearers) or is_counted or _is_place(name) or len(name) >= _SURELY_JAPANESE
