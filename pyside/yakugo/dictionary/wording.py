"""The form in which a text is learned and looked up, which all its spellings share."""

import re

from yakugo.formats import clean_text
from yakugo.segments import segment_of

_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_SIGN_OF_TAGS = re.compile(r"[<*`|_\[~]")


def stored_form(text: str) -> str:
    """Return a text cleaned, unless it has tags, to which spaces and entities matter.

    >>> stored_form("ｶﾞｽ は %d 倍"), stored_form("``x`` を <b>返す</b> ")
    ('ガスは%d倍', '``x`` を <b>返す</b>')
    """
    if _SIGN_OF_TAGS.search(text) and segment_of(text).has_tags:
        return storable(text).strip()
    return clean_text(text)


def storable(text: str) -> str:
    return _UNSTORABLE.sub("\ufffd", text)
