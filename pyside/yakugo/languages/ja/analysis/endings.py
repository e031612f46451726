"""What may follow each form of a predicate: auxiliaries, final particles and clause markers."""

from typing import NamedTuple


class Ending(NamedTuple):
    """`texts` follow `form`, add `features`, and inflect by `paradigm`, or end the phrase."""

    form: str
    texts: str
    paradigm: str | None
    features: str = ""


def _denied(form: str, leads: str, features: str) -> list[Ending]:
    """An idiom that ends in ない or ません without being negative: ては + いけ + ない."""
    pairs = [(lead, lead + "り" if lead.endswith("な") else lead) for lead in leads.split()]
    plain = " ".join(lead + ("らな" if lead.endswith("な") else "な") for lead, _ in pairs)
    polite = " ".join(stem + "ません" for _, stem in pairs)
    return [
        Ending(form, plain, "ない", features),
        Ending(form, polite, "ません", f"{features} politeness:polite"),
    ]


def _lacking(form: str, leads: str, features: str) -> list[Ending]:
    """An idiom that ends in ない or ありません: 必要は + ない."""
    return [
        Ending(form, _joined(leads, "な 無"), "ない", features),
        Ending(form, _joined(leads, "ありません"), "ません", f"{features} politeness:polite"),
    ]


def _good(form: str, leads: str, features: str) -> list[Ending]:
    """An idiom that ends in いい: ても + いい."""
    return [Ending(form, _joined(leads, "い よ 良 よろし"), "い", features)]


def _joined(firsts: str, seconds: str) -> str:
    return " ".join(a.strip("-") + b for a in firsts.split() for b in seconds.split())


def _marks(form: str, marker: str, variants: str = "") -> Ending:
    return Ending(form, variants or marker, None, f"marker:{marker}")


_UNLESS = "なければ なくては なくちゃ なきゃ なけりゃ ないと"
_WRONG = "な いけ"

# A dash is the empty text.
VOICES_AND_ASPECTS = [
    Ending("passive", "-", "ichidan", "voice:passive"),  # 書かれる
    Ending("rareru", "-", "ichidan", "voice:passive rareru:yes"),  # 褒められる, 食べられる
    Ending("causative", "-", "ichidan", "voice:causative"),  # 書かせる
    Ending("compelled", "-", "ichidan", "voice:causative_passive"),  # 待たされる
    Ending("potential", "-", "ichidan", "modality:ability"),  # 書ける
    Ending("te", "い 居 はい もい", "ichidan", "aspect:progressive"),  # 書いている
    Ending("te", "-", "てる", "aspect:progressive"),  # 書いてる
    Ending("te", "お", "る", "aspect:progressive"),  # 書いております
    Ending("te", "いらっしゃ", "なさる", "aspect:progressive"),
    Ending("stem", "つつあ", "る", "aspect:progressive"),  # 減りつつある
    Ending("te", "しま", "う", "aspect:completive"),  # 書いてしまう
    Ending("cha", "-", "う", "aspect:completive"),  # 書いちゃう
    Ending("te", "お", "く", "aspect:preparatory"),  # 書いておく
    Ending("to", "-", "く", "aspect:preparatory"),  # 書いとく
    Ending("te", "み", "ichidan", "aspect:attemptive"),  # 書いてみる
    Ending("te", "ごらん ご覧 ごらんなさい", "closed", "aspect:attemptive mood:imperative"),
    Ending("te", "あ", "る", "aspect:resultative"),  # 書いてある
    Ending("te", "-", "くる", "direction:coming"),  # 増えてくる
    Ending("te", "い", "行く", "direction:going"),  # 増えていく
    Ending("te", "ゆ", "く", "direction:going"),
    Ending("ta", _joined("こと 事", "があ はあ もあ あ のあ"), "る", "aspect:experiential"),
    *_lacking(
        "ta", _joined("こと 事", "が は も の") + " こと", "aspect:experiential polarity:negative"
    ),
    Ending("ta", "ところ ばかり とこ", "だ", "aspect:perfect"),  # 着いたところだ
    Ending("nonpast", "ところ", "だ", "aspect:imminent"),  # 出るところだ
    Ending("te", "いるところ るところ いる最中", "だ", "aspect:progressive"),
    Ending("te", "あげ 上げ さしあげ 差し上げ", "ichidan", "benefit:given"),  # 書いてあげる
    Ending("te", "や", "る", "benefit:given"),
    Ending("te", "もら 貰", "う", "benefit:received"),  # 書いてもらう
    Ending("te", "いただ 頂", "く", "benefit:received"),
    Ending("te", "くれ", "ichidan", "benefit:to_speaker"),  # 書いてくれる
    Ending("te", "くださ 下さ", "なさる", "benefit:to_speaker"),
    Ending("honorific", "にな", "る"),  # お書きになる
    Ending("honorific", "-", "する"),  # お持ちする
    Ending("honorific", "いた 致", "す"),
    Ending("honorific", "なさ", "なさる"),
    Ending("honorific", "申し上げ", "ichidan"),
    Ending("honorific", "いただ 頂", "く", "benefit:received"),
    Ending("honorific", "で", "です", "politeness:polite"),  # お持ちですか
]

TENSE_AND_POLARITY = [
    Ending("ta", "-", "finite", "tense:past"),
    Ending("negative", "な 無", "ない", "polarity:negative"),
    Ending("negative", "ねえ ねぇ ねー", "finite", "polarity:negative"),
    Ending("irrealis", "ぬ ん", "finite", "polarity:negative"),  # 知らん
    Ending("stem", "はしな もしな やしな", "ない", "polarity:negative"),  # 忘れはしない
    Ending("masu", "ま", "ます", "politeness:polite"),
    Ending("masu", "ません", "ません", "politeness:polite polarity:negative"),
    Ending("denial", "ありません ございません", "ません", "politeness:polite polarity:negative"),
    Ending("bare", "で っ", "です", "politeness:polite"),
    Ending("copula", "であ でもあ ではあ", "る"),
    Ending("copula", "でござ でいらっしゃ", "なさる"),
    Ending("attributive", "の ん わけ 訳", "だ"),  # 行くのだ
    Ending("attributive", "もの もん", "だ", "mono:yes"),
    Ending("attributive", "だけ", "だ", "focus:だけ"),  # 見ているだけだ
    Ending("plain", "から", "だ", "reason:yes"),  # 寒いからだ
]

MODALITIES = [
    Ending("stem", "た", "い", "modality:desire"),  # 書きたい
    Ending("stem", "たが", "る", "modality:desire"),
    Ending(
        "nonpast",
        _joined(_joined("こと 事", "が は も") + " こと", "でき 出来"),
        "ichidan",
        "modality:ability",
    ),
    *_denied("negative", _joined(_UNLESS, _WRONG), "modality:obligation"),  # 書かなければならない
    *_denied("irrealis", "ねばな ざるを得 ざるをえ", "modality:obligation"),
    Ending("negative", _joined(_UNLESS, "だめ ダメ 駄目"), "だ", "modality:obligation"),
    Ending(
        "negative", "なきゃ なくちゃ なくっちゃ ないと なくては", "closed", "modality:obligation"
    ),
    Ending("nonpast", "必要があ", "る", "modality:obligation"),
    *_lacking("nonpast", "しか ほか よりほか", "modality:obligation"),  # 待つしかない
    Ending("nonpast", "べき", "だ", "modality:advice"),  # 書くべきだ
    *_good("ta", "ほうが 方が", "modality:advice"),  # 書いたほうがいい
    *_good("attributive", "ほうが 方が", "modality:advice"),
    *_good("ba", "-", "modality:advice"),  # 書けばいい
    *_good("ta", "ら", "modality:advice"),
    *_good("te", "も -", "modality:permission"),  # 書いてもいい
    *_lacking("te", "も差し支え", "modality:permission"),
    Ending("te", _joined("も -", "かまわな 構わな"), "ない", "modality:permission"),
    Ending(
        "te",
        _joined("も -", "かまいません 構いません"),
        "ません",
        "modality:permission politeness:polite",
    ),
    *_denied("te", _joined("は", _WRONG), "modality:prohibition"),  # 書いてはいけない
    *_denied("cha", _WRONG, "modality:prohibition"),
    Ending("te", "はだめ はダメ は駄目", "だ", "modality:prohibition"),
    Ending("cha", "だめ ダメ 駄目", "だ", "modality:prohibition"),
    *_good("negative", "なくても なくて", "modality:needlessness"),  # 書かなくてもいい
    *_lacking("nonpast", "必要は 必要が 必要も 必要 ことは までも", "modality:needlessness"),
    *_denied("bare", "かもしれ かも知れ", "modality:possibility"),  # 書くかもしれない
    Ending("bare", "かも", "closed", "modality:possibility"),
    *_lacking("bare", "に違い にちがい に相違", "modality:certainty"),  # 書くに違いない
    Ending("adnominal", "はず 筈", "だ", "modality:certainty"),  # 書くはずだ
    *_lacking(
        "adnominal", _joined("はず わけ", "が は") + " はず", "modality:certainty polarity:negative"
    ),
    Ending("bare", "だろう であろう", "finite", "modality:conjecture"),  # 書くだろう
    Ending("bare", "でしょう", "finite", "modality:conjecture politeness:polite"),
    Ending("nonpast", "まい", "finite", "polarity:negative modality:conjecture"),
    Ending("attributive", "つもり", "だ", "modality:intention"),  # 書くつもりだ
    Ending("nonpast", "予定", "だ", "modality:intention"),
    *_lacking("nonpast", "つもりは つもりも", "modality:intention polarity:negative"),
    Ending("ta", "もの", "だ", "modality:habit tense:past"),  # 泳いだものだ
    Ending("root", "そう", "な", "modality:appearance"),  # 降りそうだ
    *_lacking("root", "そうに そうも そうにも", "modality:appearance polarity:negative"),
    Ending("adnominal", "よう 様", "だ", "modality:appearance"),  # 降るようだ
    Ending("bare", "みたい", "だ", "modality:appearance"),
    Ending("bare", "らし", "い", "modality:appearance"),
    Ending("plain", "そう", "だ", "modality:hearsay"),  # 降るそうだ
]

MOODS = [
    Ending("imperative", "-", "closed", "mood:imperative"),  # 書け
    Ending("masu", "なさい たまえ", "closed", "mood:imperative"),
    Ending("nonpast", "な", "closed", "mood:imperative polarity:negative"),  # 書くな
    Ending("te", "ください 下さい くださいませ ちょうだい", "closed", "mood:request"),
    Ending("te", "くれ おくれ", "closed", "mood:imperative"),
    Ending("te", "よ ね", "closed", "mood:request"),
    Ending("honorific", "ください 下さい くださいませ", "closed", "mood:request"),
    Ending("negative", "ないでください ないで下さい", "closed", "mood:request polarity:negative"),
    Ending(
        "negative", "ないでくれ ないでよ ないでね", "closed", "mood:imperative polarity:negative"
    ),
    Ending("negative", "ないでくれ", "ichidan", "benefit:to_speaker inner_polarity:negative"),
    Ending("negative", "ないでもら", "う", "benefit:received inner_polarity:negative"),
    Ending("negative", "ないでいただ", "く", "benefit:received inner_polarity:negative"),
    Ending("negative", "ないでい", "ichidan", "aspect:progressive polarity:negative"),
    Ending("volitional", "-", "closed", "mood:volitional"),  # 書こう
    Ending("volitional", "か", "closed", "mood:offer"),  # 書きましょうか
    Ending("volitional", "ではないか じゃないか", "closed", "mood:volitional"),
    Ending("ta", "らどう らいかが", "だ", "mood:invitation"),  # 書いたらどうですか
    Ending("bare", "か かい かしら かな かなあ かなぁ かね", "closed", "mood:question"),
    Ending("plain", "い っけ", "closed", "mood:question"),  # 何だい
    Ending("attributive", "の", "closed", "no:yes"),
    Ending("bare", "じゃん だろ でしょ よね じゃないか ではないか", "closed", "mood:confirmation"),
    Ending("plain", "よね", "closed", "mood:confirmation"),
    Ending("bare", "よ ね さ ねえ ねぇ", "closed"),
    Ending("plain", "よ ね わ ぞ ぜ なあ なぁ なー ねえ ねぇ もん って", "closed"),
    Ending("plain", "な", "closed", "na:yes"),
    Ending("closed", "よ ね な ぜ なあ なぁ ねえ", "closed"),
    Ending("closed", "かな", "closed", "mood:question"),
]

# こと and の make a noun of their clause, whose particles are read as a noun's are.
MARKERS = [
    Ending("plain", "-", None, "shape:finite"),
    Ending("attributive", "-", None, "shape:finite"),
    Ending("closed", "-", None, "shape:closed"),
    Ending("bare", "-", None, "shape:closed"),
    Ending("adverbial", "-", None, "shape:adverbial"),
    Ending("attributive", "の", None, "shape:nominal marker:の"),
    Ending("attributive", "こと 事", None, "shape:nominal marker:こと"),
    Ending("plain", "ということ という事 ってこと", None, "shape:nominal marker:ということ"),
    Ending("plain", "というの", None, "shape:nominal marker:というの"),
    Ending("attributive", "ほう 方", None, "shape:nominal marker:ほう"),
    *(
        _marks(form, marker, variants)
        for form in ("plain", "closed")
        for marker, variants in (
            ("と", "と って"),
            ("という", "という っていう との といった"),
            ("なんて", "なんて などと"),
        )
    ),
    _marks("volitional", "ようと", "と"),
    _marks("bare", "か"),
    _marks("bare", "かどうか", "かどうか か否か"),
    _marks("bare", "かのように"),
    _marks("bare", "なら", "なら ならば"),
    _marks("bare", "にもかかわらず", "にもかかわらず にも関わらず にも拘らず"),
    *(
        _marks("plain", marker)
        for marker in ("から", "が", "し", "としても", "とすれば", "としたら")
    ),
    _marks("plain", "けど", "けど けれど けれども けども"),
    *(
        _marks("attributive", marker)
        for marker in ("ので", "のに", "ほど", "だけ", "だけで", "だけでなく")
    ),
    _marks("attributive", "ので", "んで もので ものだから"),
    _marks("attributive", "より", "より よりも"),
    _marks("attributive", "くらい", "くらい ぐらい"),
    _marks("attributive", "ように", "ように よう 様に"),
    _marks("attributive", "ために", "ために ため 為に 為"),
    _marks("attributive", "ための", "ための 為の"),
    _marks("attributive", "とき", _joined("とき 時", "に") + " とき 時"),
    _marks("attributive", "ころ", "ころ 頃 ころに 頃に"),
    _marks("attributive", "間", "間 あいだ"),
    _marks("attributive", "間に", "間に あいだに"),
    _marks("attributive", "うちに", "うちに 内に"),
    _marks("attributive", "場合", "場合 場合に"),
    _marks("attributive", "まま", "まま ままで"),
    _marks("attributive", "限り", "限り かぎり"),
    _marks("attributive", "とおりに", "とおりに 通りに とおり 通り"),
    *(_marks("attributive", marker) for marker in ("せいで", "おかげで", "くせに", "ものの")),
    *(_marks("nonpast", marker) for marker in ("まで", "までに", "には", "につれて", "と同時に")),
    _marks("nonpast", "前に", "前に まえに 前"),
    _marks("nonpast", "たびに", "たびに 度に たび"),
    _marks("nonpast", "代わりに", "代わりに かわりに"),
    _marks("nonpast", "やいなや", "やいなや や否や"),
    Ending("ta", "後で あとで 後 あと 後に あとに のち", None, "marker:後で tense:past"),
    Ending("ta", "とたん 途端 とたんに 途端に", None, "marker:とたん tense:past"),
    _marks("te", "て", "-"),
    _marks("te", "ても", "も"),
    _marks("te", "てから", "から"),
    _marks("te", "て以来", "以来"),
    _marks("ta", "ても", "って"),
    _marks("ta", "たら", "ら らば"),
    _marks("ta", "たり", "り"),
    _marks("ba", "ば", "-"),
    _marks("stem", "stem", "-"),
    _marks("root", "stem", "-"),
    _marks("stem", "に"),
    _marks("stem", "ながら", "ながら つつ ながらも"),
    _marks("stem", "次第"),
    _marks("irrealis", "ずに", "ずに ず"),
    _marks("negative", "ないで"),
]

ENDINGS = VOICES_AND_ASPECTS + TENSE_AND_POLARITY + MODALITIES + MOODS + MARKERS
