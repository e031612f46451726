"""Auxiliary verbs and modal words, which become features of the predicate before them."""

from yakugo.languages.mn.analysis.words import Word

Features = dict[str, str]

_CONVERBS = "linking modal sequential"
_PARTICIPLES = "perfective habitual imperfective future"
_TABLE: list[tuple[str, str, Features]] = [
    # the first verb's forms, the words after it, and what the two mean
    (f"{_CONVERBS} continuative", "байх", {"aspect": "progressive"}),  # уншиж байна
    ("linking", "чадах", {"modality": "ability"}),
    ("linking", "болох", {"modality": "permission"}),
    ("linking sequential", "үзэх", {"aspect": "attemptive"}),
    ("linking sequential", "өгөх", {"benefit": "given"}),
    ("linking", "эхлэх", {"inner_modality": "beginning"}),
    ("linking", "дуусах дуусгах", {"inner_modality": "completion"}),
    ("linking sequential", "орхих", {"aspect": "completive"}),
    ("linking modal", "авах", {}),
    (f"linking {_PARTICIPLES}", "магадгүй", {"modality": "possibility"}),
    ("future", "хэрэгтэй шаардлагатай", {"modality": "necessity"}),
    ("future", "хэрэггүй шаардлагагүй", {"modality": "needlessness"}),
    ("future", "ёстой учиртай", {"modality": "obligation"}),
    ("future", "санаатай бодолтой", {"modality": "intention"}),
    ("future", "төлөвлөгөөтэй", {"modality": "plan"}),
    ("future", "боломжтой бололцоотой чадвартай", {"modality": "ability"}),
    ("future", "боломжгүй аргагүй", {"modality": "ability", "polarity": "negative"}),
    ("future", "юмсан хүсэлтэй", {"modality": "desire"}),
    ("future", "болох", {"inner_modality": "change"}),
    ("habitual", "болох", {"inner_modality": "change"}),
    ("future ins", "болох шийдэх", {"inner_modality": "decision"}),
    ("future dat", "болох", {"modality": "permission"}),
    ("future acc", "хүсэх", {"modality": "desire"}),
    ("perfective", "дээр", {"modality": "preference", "tense": "present"}),
    ("perfective", "удаатай", {"aspect": "experiential", "tense": "present"}),
    ("potential", "байх санагдах", {"modality": "desire"}),
    (f"present {_PARTICIPLES}", "бололтой янзтай", {"modality": "appearance"}),
]
_CASE_WORDS = ("ins", "dat", "acc")
_MEANINGS = {
    (form, word): features
    for forms, words, features in _TABLE
    for form in ([forms] if forms.endswith(_CASE_WORDS) else forms.split())
    for word in words.split()
}
_JUDGEMENTS = ("possibility", "appearance", "conjecture", "hearsay")
_SAYING = ("гэнэ", "гэсэн", "гэдэг", "гэв", "гэжээ")


def absorbed(host: Word, word: Word, following: Word | None) -> bool:
    """Make a word part of the predicate before it, if it is an auxiliary there."""
    meaning = _meaning(host, word, following)
    if meaning is None:
        return False
    own = host.features
    is_judged = meaning.get("modality") in _JUDGEMENTS
    if "modality" in meaning and "modality" in own:
        own["inner_modality"] = own["modality"]
    if (
        "polarity" in own
        and ("modality" in meaning or "inner_modality" in meaning)
        and not is_judged
    ):
        own["inner_polarity"] = own.pop("polarity")
    if not host.form and host.case in ("com", "privative"):
        own["having"] = host.case
    was_past = own.get("tense") == "past"
    host.case, host.marker = word.case if word.form else "", ""
    if word.form and word.text != "байлгүй":
        own.pop("form", None)
        host.take_form(word.form)
        host.is_own = word.is_own
        own |= {
            name: word.features[name] for name in ("polarity", "tense") if name in word.features
        }
    elif not host.form or host.group == "converb":
        host.take_form("habitual" if not host.form else "future")
    if is_judged and was_past:
        own["inner_tense"] = "past"
        own["tense"] = word.features.get("tense", "present")
    own |= meaning
    return True


def _meaning(host: Word, word: Word, following: Word | None) -> Features | None:
    is_last = (
        following is None or word.pause or following.text in ("ээ", "шүү", "дээ", "уу", "үү", "юм")
    )
    is_predicative = bool(host.form) or host.pos == "adjective" or host.case in ("com", "privative")
    if host.marker == "шиг" and word.lemma == "байх" and host.form:
        return {"modality": "appearance"}
    if host.marker in ("гэж", "гээд") and word.lemma == "байх" and host.form == "future":
        return {"inner_modality": "attempt", "aspect": "progressive"}
    if host.marker == "гэсэн" and word.text == "юм":
        return {"modality": "desire" if host.form == "future" else "hearsay"}
    if host.marker:
        return None
    if word.text in ("биш", "бус") and host.case in ("", "com") and host.group != "converb":
        is_asked = host.form and following and following.text == "үү"
        return {} if is_asked else {"polarity": "negative"}
    is_free = host.is_bare or (not host.form and host.case in ("com", "privative"))
    if word.text in ("юм", "мөн") and is_free and _ends_predicate(host, word, following):
        return {}
    is_meant = "mood" in host.features or (host.form == "future" and word.text == "гэсэн")
    if word.text in _SAYING and is_last and is_free and is_predicative and not is_meant:
        return {"modality": "hearsay"}
    if word.text == "байлгүй" and is_free and is_last:
        return {"modality": "conjecture"}
    if word.lemma == "байх" and is_free and is_predicative and host.group not in ("converb",):
        return _with_being(host, word, is_last)
    form = f"{host.form} {host.case}".strip()
    found = _MEANINGS.get((form, word.text), _MEANINGS.get((form, word.lemma)))
    return (
        found if word.form or word.text == word.lemma or word.case in ("com", "privative") else None
    )


def _ends_predicate(host: Word, word: Word, following: Word | None) -> bool:
    """Юм is also *thing*: идэх юм авах."""
    if host.group == "converb" or host.pos in ("determiner", "conjunction", "interjection"):
        return False
    after = following.text if following and not word.pause else ""
    closers = (
        "уу үү бэ вэ шүү дээ даа биз шиг чинь бол гэж гэнэ аа ээ билээ байна байх учраас болов"
    )
    return not after or after in closers.split()


def _with_being(host: Word, word: Word, is_last: bool) -> Features | None:
    if word.text == "байх" and is_last:  # ирэх байх: will probably come
        return {"modality": "conjecture"}
    if host.pos != "verb":
        return {}
    if host.form == "potential":
        return {"modality": "desire"}
    if host.form == "perfective":
        return {"aspect": "progressive"} if word.form != "present" else {"tense": "past"}
    if host.form in ("habitual", "imperfective"):
        return {"aspect": "progressive"} if "aspect" not in host.features else {}
    return {} if host.group == "participle" or host.features.get("aspect") else None
