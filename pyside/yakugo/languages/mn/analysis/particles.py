"""Particles and postpositions, which become features and markers of the word before them."""

from yakugo.languages.mn.analysis.words import Word

_QUESTION = frozenset("уу үү юү вэ бэ".split())
_SILENT = frozenset("ээ аа оо өө дээ даа доо дөө билээ аж ажээ".split())
_FINAL = {"шүү": ("emphasis", "yes"), "биз": ("mood", "confirmation")}
_FINAL |= {"байхаа": ("modality", "conjecture"), "вий": ("form", "apprehensive")}
_FOCUS = frozenset({"ч", "л"})
_OWNERS = frozenset({"нь", "чинь", "минь", "маань", "тань"})
_EVERY = frozenset({"бүр", "болгон", "бүхэн", "тутам"})
PROHIBITIVES = frozenset({"битгий", "бүү"})
CONJUNCTIONS = frozenset("ба болон буюу бөгөөд эсвэл юмуу хийгээд".split())
POSTPOSITIONS = frozenset(
    """дээр дээрээс дээрх дээгүүр доор дор доороос доогуур дотор дотроос доторх дунд дундуур хажууд
    хажуугаар дэргэд өмнө урд ард хойно дараа хойш өмнөх дараах хүртэл хүртэлх тухай талаар талаарх
    тулд төлөө учир учраас тул шиг мэт хамт цуг руу рүү луу лүү уруу гадна гадуур турш туршид үед
    үеэр дагуу эсрэг бусад хооронд оронд ачаар дүнд улмаас дахь дэх дээш доош илүү байтугай боловч
    мөртлөө хэдий тохиолдолд даяар гэж гэдэг гэсэн гээд тийш зүг хувьд гэхэд
    тусам эсэх эсэхийг""".split()
) | {"гэх мэт", "битгий хэл"}
_QUOTATIVES = ("гэж", "гэдэг", "гэсэн", "гээд")
_AFTER_CASE = {"хойш": "abl", "бусад": "abl", "гадна": "abl", "дээш": "abl", "доош": "abl"}
_AFTER_CASE |= {"илүү": "abl", "хамт": "com", "цуг": "com", "ачаар": "gen", "оронд": "gen"}
_AFTER_CASE |= dict.fromkeys("дүнд улмаас дунд урд ард өмнө дараа эсрэг зүг хувьд".split(), "gen")
_SAME = {
    "рүү": "руу",
    "луу": "руу",
    "лүү": "руу",
    "уруу": "руу",
    "дор": "доор",
    "дэх": "дахь",
    "эсэхийг": "эсэх",
}
FUNCTION_WORDS = (
    (_QUESTION | _SILENT | _FOCUS | _OWNERS | PROHIBITIVES | CONJUNCTIONS | POSTPOSITIONS)
    | {*_FINAL, "ч гэсэн", "бол", "биш", "бус", "бий", "алга", "үгүй", "юмсан", "гаруй", "орчим"}
) - {*_QUOTATIVES, "үед", "гэхэд", "тохиолдолд", "оронд", "дүнд"}


def absorbed(host: Word, word: Word, following: Word | None) -> bool:
    """Make a word a feature of the one before it, if it is a particle there."""
    text, is_last = word.text, word.pause or following is None
    ends_clause = is_last or (following is not None and following.text in _SILENT | _QUESTION)
    if text in _QUESTION or (text == "юу" and is_last and host.text[-1] in "аэоөуүйи"):
        _ask(host, is_last)
    elif text in _SILENT and (ends_clause or host.form):
        pass
    elif text in _FINAL:
        host.features.update([_FINAL[text]])
    elif text in _FOCUS or text == "ч гэсэн":
        _focus(host, text[0])
    elif text in _OWNERS:
        host.features["possessor"] = text
    elif text == "бол":
        _take_topic(host, is_last and following is None)
    elif host.is_nominal and host.is_bare and _qualified(host, word):
        return True
    else:
        return _postposed(host, word, ends_clause)
    host.is_closed = host.is_closed or host.case != "gen"
    return True


def _ask(host: Word, is_last: bool) -> None:
    is_state = host.lemma in (
        "байх",
        "болох",
        "мэдэх",
    ) or not host.features.keys().isdisjoint(("aspect", "modality"))
    if host.form == "present" and not is_state and host.pos == "verb":  # сууна уу: please sit
        host.features["mood"] = "request"
    elif host.form == "future" and host.features.get("polarity") and "benefit" in host.features:
        del host.features["polarity"]
        host.features["mood"] = "polite_request"
    else:
        host.features["mood"] = "question"
    if not is_last:
        host.pause = True


def _focus(host: Word, particle: str) -> None:
    if (
        particle == "ч"
        and host.is_bare
        and (host.pos == "adjective" or host.group in ("participle", "finite"))
    ):
        host.features.setdefault("tense", "present")
        host.marker = "concessive"
    elif host.is_nominal:
        host.features["focus"] = particle


def _take_topic(host: Word, is_last: bool) -> None:
    if is_last:  # хэн бол: who might it be?
        host.features.update(mood="question", modality="conjecture")
    elif host.form or host.pos == "adjective" or host.case in ("com", "privative"):
        host.marker = "бол"
    else:
        host.features["topical"] = "yes"


def _qualified(host: Word, word: Word) -> bool:
    """Take in нар, гуай and their like, whose endings then are the host's."""
    if word.lemma == "нар" and host.is_person:
        host.features["number"] = "plural"
    elif word.lemma == "гуай" or (
        host.pos == "name" and word.lemma in ("багш", "эмч", "ах", "эгч")
    ):
        if host.pos == "name" and not host.is_person:
            return False
        host.features["title"], host.sort = word.lemma, "person"
    elif word.lemma in _EVERY and host.pos == "noun":
        host.features["every"] = "yes"
    elif word.text in ("гаруй", "орчим") and host.pos == "number":
        host.features["rough"] = word.text
    else:
        return False
    host.case, host.is_own = word.case, word.is_own
    return True


def _postposed(host: Word, word: Word, ends_clause: bool) -> bool:
    text = word.text
    if (
        text not in POSTPOSITIONS
        or host.marker
        or host.pos in ("adverb", "conjunction", "interjection")
    ):
        return False
    if text in _QUOTATIVES:
        if ends_clause or host.case not in ("", "com", "privative") or host.group == "converb":
            return False
    elif (
        host.group in ("finite", "converb")
        or (host.pos == "determiner" and text not in ("тухай", "талаар"))
        or (text == "гэхэд" and host.sort != "time")
        or (text in _AFTER_CASE and host.case != _AFTER_CASE[text])
        or (text == "дээр" and (host.form or host.case == "abl"))
        or (
            host.pos == "adjective"
            and not host.form
            and text not in ("учир", "учраас", "тул", "боловч", "мөртлөө", "үед")
        )
    ):
        return False
    host.marker = _SAME.get(text, text)
    if host.case in ("gen", "acc", _AFTER_CASE.get(text)):
        host.case = ""
    return True
