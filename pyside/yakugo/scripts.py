"""The writing systems, which languages share."""

import re

# Ranges for character classes. KANA leaves out ・ and ー, which text in bare Han borrows.
KANA = "ぁ-ゖァ-ヺ"
HAN = "々〆〇\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U000323af"
CYRILLIC = "\u0400-\u04ff"

A_KANA = re.compile(f"[{KANA}]")
A_HAN = re.compile(f"[{HAN}]")
LONGEST_KANJI_RUN = 12
"""Text with kana seldom runs to this many characters without one."""


def fits(text: str, encoding: str) -> bool:
    return b"?" not in text.encode(encoding, "replace")


def is_hanzi(han: list[str]) -> bool:
    """Say whether characters are too many to be kanji, or some have a form that no kanji has."""
    return len(han) > LONGEST_KANJI_RUN or any(
        (fits(each, "gb2312") or fits(each, "big5")) and not fits(each, "cp932") for each in han
    )
