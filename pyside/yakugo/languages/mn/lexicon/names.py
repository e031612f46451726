"""Mongolian names in katakana, by the usual Japanese spelling of each syllable."""

import re

_ROWS = {
    onset: row.split()
    for onsets, row in {
        "_": "ア イ ウ エ オ _",
        "б": "バ ビ ブ ベ ボ ブ",
        "в": "ワ ヴィ ヴ ヴェ ヴォ ブ",
        "г": "ガ ギ グ ゲ ゴ グ",
        "д": "ダ ディ ドゥ デ ド ド",
        "ж": "ジャ ジ ジュ ジェ ジョ ジ",
        "з": "ザ ズィ ズ ゼ ゾ ズ",
        "к": "カ キ ク ケ コ ク",
        "лр": "ラ リ ル レ ロ ル",
        "м": "マ ミ ム メ モ ム",
        "н": "ナ ニ ヌ ネ ノ ン",
        "п": "パ ピ プ ペ ポ プ",
        "с": "サ シ ス セ ソ ス",
        "т": "タ ティ トゥ テ ト ト",
        "ф": "ファ フィ フ フェ フォ フ",
        "х": "ハ ヒ フ ヘ ホ フ",
        "ц": "ツァ ツィ ツ ツェ ツォ ツ",
        "ч": "チャ チ チュ チェ チョ チ",
        "шщ": "シャ シ シュ シェ ショ シ",
        "j": "ヤ イ ユ エ ヨ イ",
    }.items()
    for onset in onsets
}
_COLUMNS = {"а": 0, "и": 1, "ы": 1, "ь": 1, "ү": 2, "ө": 2, "э": 3, "е": 3, "о": 4, "у": 4, "": 5}
_IOTATED = str.maketrans({"я": "jа", "ю": "jү", "ё": "jо", "й": "j", "ъ": ""})
_SYLLABLE = re.compile(r"([бвгджзклмнпрстфхцчшщj]?)(?:([аиыьүөэеоу])(\2?))?")


def katakana(name: str) -> str:
    """
    >>> [katakana(name) for name in ("Батбаяр", "Сүхбаатар", "Дулмаа", "Энх-Амгалан")]
    ['バトバヤル', 'スフバータル', 'ドルマー', 'エンフアムガラン']
    """
    text = name.lower().replace("ий", "ии").replace("ый", "ыы").translate(_IOTATED)
    return "".join(
        _ROWS[onset or "_"][_COLUMNS[vowel]] + "ー" * bool(length)
        for onset, vowel, length in _SYLLABLE.findall(text)
        if onset or vowel
    )
