"""How each class of word inflects: the suffixes that give its root each form.

`negative` stands before ない, `denial` before ありません, `root` before そう and すぎる, `bare`
before か and だろう, `attributive` before の and こと, and `adnominal` before はず and
よう.
"""

Paradigm = dict[str, tuple[str, ...]]


def _forms(**suffixes: str) -> Paradigm:
    """Alternatives are separated by a bar, and may be empty."""
    return {form: tuple(written.split("|")) for form, written in suffixes.items()}


def _finite(suffix: str) -> Paradigm:
    return _forms(plain=suffix, bare=suffix, attributive=suffix, adnominal=suffix)


def _verb(plain: str, stem: str, **suffixes: str) -> Paradigm:
    return _finite(plain) | _forms(nonpast=plain, stem=stem, root=stem, masu=stem, **suffixes)


def _godan(row: str, te: str) -> Paradigm:
    a, i, u, e, o = list(row)
    voiced = te.endswith("で")
    forms = _verb(
        u,
        i,
        negative=f"{a}|ん" if a == "ら" else a,
        irrealis=a,
        te=te,
        ta=te[0] + ("だ" if voiced else "た"),
        cha=te[0] + ("じゃ" if voiced else "ちゃ"),
        to=te[0] + ("ど" if voiced else "と"),
        ba=e + "ば",
        imperative=e,
        volitional=f"{o}う|{o}っ",
        potential=e,
        passive=a + "れ",
        causative=a + "せ",
    )
    return forms if a == "さ" else forms | _forms(compelled=a + "され")


def _vowel_verb(plain: str, stem: str, **suffixes: str) -> Paradigm:
    euphonic = {"te": stem + "て", "ta": stem + "た", "cha": stem + "ちゃ", "to": stem + "と"}
    return _verb(plain, stem, **euphonic, **suffixes)


_ICHIDAN = _vowel_verb(
    "る",
    "",
    negative="",
    irrealis="",
    ba="れば",
    imperative="ろ|よ",
    volitional="よう|よっ",
    potential="れ",
    rareru="られ",
    causative="させ",
)
_ADJECTIVE = _finite("い") | _forms(
    negative="く|くは|くも",
    denial="く|くは|くも",
    adverbial="く",
    root="",
    te="くて|くって",
    ta="かった",
    cha="くちゃ",
    ba="ければ",
)
_COPULA = _forms(
    plain="だ",
    bare="",
    attributive="な",
    adnominal="の|な",
    negative="では|じゃ|で|でも|じゃあ",
    denial="では|じゃ|でも|じゃあ",
    copula="",
    te="で",
    ta="だった",
)

PARADIGMS: dict[str, Paradigm] = {
    "く": _godan("かきくけこ", "いて"),
    "行く": _godan("かきくけこ", "って"),
    "ぐ": _godan("がぎぐげご", "いで"),
    "す": _godan("さしすせそ", "して"),
    "つ": _godan("たちつてと", "って"),
    "ぬ": _godan("なにぬねの", "んで"),
    "ぶ": _godan("ばびぶべぼ", "んで"),
    "む": _godan("まみむめも", "んで"),
    "る": _godan("らりるれろ", "って"),
    "う": _godan("わいうえお", "って"),
    "問う": _godan("わいうえお", "うて"),
    "なさる": _godan("らりるれろ", "って") | _forms(masu="い|り", imperative="い"),
    "ichidan": _ICHIDAN,
    # 見てる: the い of いる is dropped, so that an empty suffix would be no suffix at all.
    "てる": {form: _ICHIDAN[form] for form in _ICHIDAN.keys() - {"stem", "imperative", "to"}}
    | _forms(imperative="ろ", attributive="る|"),
    "来る": _ICHIDAN | _forms(imperative="い"),
    "くる": _vowel_verb(
        "くる",
        "き",
        negative="こ",
        irrealis="こ",
        ba="くれば",
        imperative="こい",
        volitional="こよう",
        potential="これ",
        rareru="こられ",
        causative="こさせ",
    ),
    "する": _vowel_verb(
        "する|す",
        "し",
        negative="し|さ",
        irrealis="せ|さ",
        ba="すれば",
        imperative="しろ|せよ",
        volitional="しよう|しよっ|そう",
        potential="でき|出来|せ",
        passive="され",
        causative="させ",
    ),
    "い": _ADJECTIVE,
    "ない": _ADJECTIVE | _forms(root="|さ"),
    "だ": _COPULA,
    "な": _COPULA | _forms(adverbial="に", root=""),
    "ます": _finite("す") | _forms(te="して", ta="した", volitional="しょう|しょ", imperative="せ"),
    "です": _finite("す") | _forms(te="して", ta="した"),
    "ません": _finite("") | _forms(ta="でした"),
    "finite": _finite(""),
    "closed": _forms(closed=""),
    "honorific": _forms(honorific=""),
}
