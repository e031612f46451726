"""Content words: which morphemes make one, its dictionary form, and where its endings begin."""

import re
from dataclasses import dataclass
from functools import lru_cache

from yakugo.features import Feature
from yakugo.frames import Frame
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.inflection import inflections
from yakugo.languages.ja.analysis.morphemes import Morpheme, look_up
from yakugo.languages.ja.analysis.numerals import read_numeral
from yakugo.languages.ja.analysis.reading import Reading
from yakugo.languages.ja.lexicon.jmdict import JMdict

_POTENTIAL_ROWS = dict(zip("えけげせてねべめれ", "うくぐすつぬぶむる", strict=True))
_EXPRESSIONS = WORDS.by_word("expressions")
_EXPRESSION_PREFIXES = {word[:end] for word in _EXPRESSIONS for end in range(1, len(word) + 1)}
_IRREGULAR = WORDS.by_word("irregular_verbs")
_JOINED_VERBS = WORDS.groups("joined_verbs")
_LIGHT_VERBS = WORDS.by_word("light_verb_paradigms")
_SHORT_CAUSATIVES = WORDS.by_word("short_causatives")
_KINDS = {"ichidan": "ichidan", "する": "suru", "来る": "kuru", "くる": "kuru"}
_NOUN_KINDS = {"name": "name"}
_ENTITIES = {"人名": "person", "地名": "place"}
_UNINFLECTED = {
    "adverb": "adverb",
    "determiner": "adnominal",
    "conjunction": "adverb",
    "interjection": "interjection",
}
_EXPRESSION_KINDS = _UNINFLECTED | {"pronoun": "noun", "interjection": "expression"}
_LATIN = re.compile("[A-Za-z]")


@dataclass(slots=True)
class Word:
    """A word's frame and the next morpheme's index. Endings of `paradigm` begin at `root_end`."""

    frame: Frame
    after: int
    paradigm: str
    root_end: int
    usage: str = ""


def read_word(reading: Reading, index: int) -> Word | None:
    """Return the word that begins at a morpheme, or nothing at a particle or an auxiliary."""
    morpheme = reading.morphemes[index]
    if morpheme.surface in _EXPRESSION_PREFIXES and (expression := _expression(reading, index)):
        return expression
    pos = morpheme.tag.pos
    if pos in ("particle", "auxiliary"):
        return None
    if pos == "verb" or morpheme.tag.group == "動詞的":
        return _verb(reading, index, index)
    if pos == "adjective" or morpheme.tag.group == "形容詞的":
        return _adjective(reading, index, index)
    if pos in _UNINFLECTED:
        return _uninflected(reading, index)
    if pos == "literal":
        return _word(reading, index, index + 1, morpheme.lemma, "literal", "noun")
    if numeral := read_numeral(reading, index):
        frame, after = numeral
        return Word(frame, after, "だ", reading.morphemes[after - 1].end)
    return _prefixed(reading, index) if pos == "prefix" else _noun(reading, index, index)


def _word(reading: Reading, first: int, after: int, word: str, pos: str, kind: str) -> Word:
    last = reading.morphemes[after - 1]
    features: dict[Feature, str] = {"kind": kind}
    if last.normal != last.lemma and after - first == 1 and word == last.lemma:
        features["normal"] = last.normal
    if word in WORDS.question_words:
        features["wh"] = "yes"
    frame = Frame(word, pos, features, [], reading.morphemes[first].start, last.end)
    return Word(frame, after, "だ", last.end, last.tag.usage)


def _spelling(reading: Reading, first: int, after: int) -> str:
    if first == after:
        return ""
    return reading.text[reading.morphemes[first].start : reading.morphemes[after - 1].end]


def _expression(reading: Reading, index: int) -> Word | None:
    found = None
    letters = ""
    for after in range(index + 1, reading.count + 1):
        letters += reading.morphemes[after - 1].surface
        if letters not in _EXPRESSION_PREFIXES:
            break
        if letters in _EXPRESSIONS and _may_stand(reading, index, after, letters):
            pos = _EXPRESSIONS[letters]
            found = _word(reading, index, after, letters, pos, _EXPRESSION_KINDS[pos])
    return found


def _may_stand(reading: Reading, first: int, after: int, letters: str) -> bool:
    pos = _EXPRESSIONS[letters]
    following = reading.morphemes[after]
    if pos == "conjunction":
        return first == 0 or reading.is_break(first - 1)
    if reading.morphemes[after - 1].tag.pos == "adjective":  # よくなる, よくない
        return following.normal not in WORDS.standard_adjective_continuations
    if letters.endswith("で"):  # 一人である
        return following.normal not in WORDS.standard_copula_continuations
    return True


def _uninflected(reading: Reading, index: int) -> Word:
    morpheme, following = reading.morphemes[index : index + 2]
    pos = morpheme.tag.pos
    after = index + 1
    if morpheme.surface in WORDS.greetings_from_topics and not reading.is_break(after):
        word = _word(reading, index, after, morpheme.surface[:-1], "noun", "noun")
        word.frame.features["topic"] = "は"
        return word
    if pos == "adverb" and morpheme.surface not in WORDS.demonstrative_adverbs:
        if (
            following.surface in WORDS.adverbialisers
            and reading.morphemes[after + 1].normal not in WORDS.standard_inchoative
        ):
            after += 1  # ゆっくりと
        if reading.morphemes[after].normal in WORDS.standard_light_verb and _is_mimetic(
            morpheme.surface
        ):
            return _light_verb(reading, index, after)  # びっくりする
    return _word(reading, index, after, _spelling(reading, index, after), pos, _UNINFLECTED[pos])


def _is_mimetic(word: str) -> bool:
    return word[-1] in "りっッ" or (len(word) == 4 and word[:2] == word[2:]) or word[-2:] == "っと"


def _prefixed(reading: Reading, index: int) -> Word:
    prefix, base, following = reading.morphemes[index : index + 3]
    is_honorific = prefix.normal in WORDS.standard_honorific_prefix
    if is_honorific and base.normal not in WORDS.standard_verb_of_request:
        is_stem = base.tag.pos == "verb" and base.tag.form == "連用形"
        if is_stem or (base.tag.usage.startswith("サ変") and following.tag.pos == "verb"):
            endings = inflections("honorific", reading.text, base.end)
            if any(base.end + ending.length in reading.index_after for ending in endings):
                if is_stem:  # お書きになる
                    word = _verb(reading, index + 1, index + 1)
                else:  # ご連絡ください
                    word = _word(
                        reading, index + 1, index + 2, base.surface + "する", "verb", "suru"
                    )
                word.after, word.paradigm, word.root_end = index + 2, "honorific", base.end
                return word
    if base.tag.pos == "adjective":
        return _adjective(reading, index + is_honorific, index + 1)
    if base.tag.pos == "verb" and not is_honorific:
        return _verb(reading, index, index + 1)
    is_base = base.tag.pos in ("noun", "name", "adjectival_noun", "verb", "suffix", "pronoun")
    return _noun(reading, index, index + is_base)


def _noun(reading: Reading, first: int, base: int) -> Word:
    morphemes = reading.morphemes
    head = morphemes[base]
    after = base + 1
    while _extends_noun(reading, first, after):
        after += 1
    last, following = morphemes[after - 1], morphemes[after]
    if following.tag.group == "形容詞的" and following.surface[:2] != "らし":  # 子供っぽい
        return _adjective(reading, first, after)
    is_voiced = following.tag.pos == "verb" and following.surface.startswith("づ")
    if following.tag.group == "動詞的" or is_voiced:  # 不思議がる, 関連づける
        return _verb(reading, first, after)
    if following.normal in _LIGHT_VERBS and _makes_verb(last, following):
        return _light_verb(reading, first, after)
    spelling = _spelling(reading, first, after)
    if following.tag.usage.startswith("サ変") and morphemes[after + 1].normal in _LIGHT_VERBS:
        if JMdict.open().meanings(spelling + following.surface):  # 強制終了する, not 毎日勉強する
            return _light_verb(reading, first, after + 1)
    if (
        last.tag.pos == "adjectival_noun"
        or last.tag.group == "形状詞的"
        or _is_adjectival(last, following)
    ):
        word = _word(reading, first, after, spelling, "adjective", "na_adjective")
        word.paradigm = "な"
        return word
    pos = head.tag.pos if head.tag.pos in ("name", "pronoun") else "noun"
    word = _word(reading, first, after, spelling, pos, _NOUN_KINDS.get(pos, "noun"))
    if head.tag.usage in _ENTITIES:
        if after - base > 1 and last.tag.pos == "suffix" and head.tag.usage == "地名":  # 日本製
            word.frame.pos = word.frame.features["kind"] = "noun"
        else:
            word.frame.features["entity"] = _ENTITIES[head.tag.usage]
    while (title := morphemes[word.after]).surface in WORDS.titles and title.tag.pos == "suffix":
        word.frame.features["suffix"] = word.frame.features.get("suffix", "") + title.surface
        word.after, word.root_end = word.after + 1, title.end
    return word


def _extends_noun(reading: Reading, first: int, index: int) -> bool:
    previous, morpheme = reading.morphemes[index - 1 : index + 1]
    if morpheme.tag.pos == "suffix":
        if morpheme.surface in WORDS.titles:
            word = _spelling(reading, first, index) if index - first < 3 else ""
            return (
                word in WORDS.titled_nouns and word + morpheme.surface not in WORDS.titled_surnames
            )
        return morpheme.tag.group in ("名詞的", "形状詞的")
    if _LATIN.match(morpheme.surface):  # New York
        return previous.surface.isascii()
    if morpheme.surface in ("・", "-", ".", "_", "'", "&", "/"):  # Wi-Fi
        following = reading.morphemes[index + 1]
        is_latin = previous.surface.isascii() and following.surface[:1].isascii()
        return following.surface.isalnum() and (is_latin or following.tag.pos == "name")
    if previous.tag.pos == "punctuation" or (
        previous.surface.isascii() and morpheme.surface.isdigit()
    ):
        return True
    return morpheme.tag.usage == previous.tag.usage == "人名"


def _makes_verb(noun: Morpheme, verb: Morpheme) -> bool:
    if noun.tag.usage.startswith("サ変"):
        return True
    is_plain = noun.tag.pos in ("noun", "name", "verb", "suffix") and noun.tag.usage != "副詞可能"
    return is_plain and verb.normal in WORDS.standard_verbalisers


def _is_adjectival(noun: Morpheme, following: Morpheme) -> bool:
    """必要 and 健康 are nouns before a case particle, and adjectives before the copula."""
    if not noun.tag.usage.endswith("形状詞可能"):
        return False
    return (
        following.tag.pos in ("auxiliary", "end", "punctuation")
        or following.surface in WORDS.adjective_selecting_words
    )


def _light_verb(reading: Reading, first: int, index: int) -> Word:
    verb = reading.morphemes[index]
    word = _word(
        reading, first, index + 1, _spelling(reading, first, index) + "する", "verb", "suru"
    )
    noun = reading.morphemes[index - 1]
    if index - first == 1 and noun.tag.pos != "verb" and noun.normal != noun.surface:
        word.frame.features["normal"] = noun.normal + "する"
    word.paradigm = _LIGHT_VERBS[verb.normal]
    word.root_end = verb.start + (0 if word.paradigm == "する" else len(verb.lemma) - 1)
    return word


def _adjective(reading: Reading, first: int, index: int) -> Word:
    morpheme, following = reading.morphemes[index : index + 2]
    if (
        following.tag.pos == "suffix"
        and following.tag.group != "形容詞的"
        and morpheme.tag.form == "語幹"
    ):
        return _noun(reading, first, index)  # 美しさ
    spelling = _spelling(reading, first, index) + morpheme.lemma
    word = _word(reading, first, index + 1, spelling, "adjective", "i_adjective")
    word.paradigm = "ない" if morpheme.normal in WORDS.standard_short_adjectives else "い"
    word.root_end = morpheme.start + len(morpheme.lemma) - 1
    return word


def _verb(reading: Reading, first: int, index: int) -> Word:
    morphemes = reading.morphemes
    while (joined := _joined_verb(morphemes, index)) > index:
        index = joined
    morpheme, following = morphemes[index : index + 2]
    if following.tag.group == "名詞的" and morpheme.tag.form == "連用形":  # 読み方
        return _noun(reading, first, index)
    lemma, normal = morpheme.lemma, morpheme.normal
    if lemma in _SHORT_CAUSATIVES and following.lemma in WORDS.passive_auxiliary:
        lemma = normal = _SHORT_CAUSATIVES[lemma]
    lemma, paradigm = _plain_verb(lemma, normal, morpheme.tag.conjugation)
    lead = _spelling(reading, first, index)
    word = _word(reading, first, index + 1, lead + lemma, "verb", _KINDS.get(paradigm, "godan"))
    if normal != lemma:
        word.frame.features["normal"] = lead + normal
    word.paradigm = paradigm
    word.root_end = morpheme.start + len(lemma) - (2 if paradigm in ("する", "くる") else 1)
    return word


def _joined_verb(morphemes: list[Morpheme], index: int) -> int:
    """Return the index of a verb that makes one word with this one, or else the same index."""
    verb, second, third = morphemes[index : index + 3]
    if second.surface in WORDS.conjunctive_particle and verb.surface in _JOINED_VERBS.get(
        third.normal, ()
    ):
        return index + 2
    if second.tag.pos == "verb" and verb.tag.form == "連用形" and verb.tag.group == "一般":
        is_free = (
            second.normal in WORDS.phase_words or second.normal in WORDS.standard_stem_auxiliaries
        )
        return index + (not is_free)
    return index


@lru_cache(maxsize=20_000)
def _plain_verb(lemma: str, normal: str, conjugation: str) -> tuple[str, str]:
    """Return a verb's plain dictionary form and its paradigm."""
    if lemma.endswith("ずる") and conjugation == "サ行変格":  # 信ずる
        return lemma[:-2] + "じる", "ichidan"
    if normal.endswith("する") and lemma.endswith("す"):  # 愛す
        return lemma + "る", "する"
    row = _POTENTIAL_ROWS.get(lemma[-2:-1])
    if row == normal[-1] and "一段" in conjugation and _is_shorter(normal, lemma):  # 話せる
        lemma, conjugation = lemma[:-2] + row, look_up(normal).tag.conjugation
        if "一段" not in conjugation and "変格" not in conjugation:
            conjugation = "五段"
    if conjugation == "サ行変格" and lemma.endswith("する"):
        return lemma, "する"
    if conjugation == "カ行変格":
        return lemma, "くる" if lemma.endswith("くる") else "来る"
    if "一段" in conjugation or lemma[-1] not in "うくぐすつぬぶむる":
        return lemma, "ichidan"
    return lemma, _IRREGULAR.get(normal) or _IRREGULAR.get(normal[-2:], lemma[-1])


def _is_shorter(normal: str, lemma: str) -> bool:
    """Tell 取れる, whose standard form is 取る, from いれる, whose standard form is 入れる."""
    return normal[-2:] != lemma[-2:]
