"""The words by which glossaries give a term's status and its part of speech."""

import re

from yakugo.formats.cleaning import clean_text
from yakugo.formats.records import Status

# The first that fits decides, so "not recommended" comes before "recommended".
_WORDINGS = (
    (
        Status.FORBIDDEN,
        "deprecated|superseded|forbidden|obsolete|rejected|prohibited|banned|blacklisted|disallowed"
        "|not ?(?:recommended|allowed|permitted|acceptable|to be used)|(?:do not|don't|never) use"
        "|(?:使用)?(?:禁止|不可|しない)|禁止用?語|非推奨|廃止|却下|禁用|弃用",
    ),
    (
        Status.ADMITTED,
        "admitted|allowed|accept(?:ed|able)|permitted|alternative|synonym|variant|provisional"
        "|proposed|draft|pending|(?:un|not |non-?)(?:approved|preferred)"
        "|許容|使用可|同義語|未承認|未確定|承認待ち|検討中|允许",
    ),
    (
        Status.PREFERRED,
        "preferred|standardi[sz]ed|approved|recommended|(?:legal|regulated)term"
        "|推奨|優先|承認済?み?|確定|正式|首选|推荐",
    ),
)
_PATTERNS = [(status, re.compile(wording)) for status, wording in _WORDINGS]
#: These say something only alone, and under a heading that asks for a status.
_SIGNS = {
    **dict.fromkeys(("ng", "avoid", "×", "✕", "✗", "否"), Status.FORBIDDEN),
    **dict.fromkeys(("△", "可", "仮"), Status.ADMITTED),
    **dict.fromkeys(("ok", "○", "〇", "◎"), Status.PREFERRED),
}
_FLAGS = {
    **dict.fromkeys("true yes y x 1 ✓ ✔ ○ 〇 × ● はい".split(), True),
    **dict.fromkeys("false no n 0 - いいえ".split(), False),
}
_POS_LABELS = {
    "noun": "n nouns propernoun 名詞 名 固有名詞 名词",
    "verb": "v vt vi verbs 動詞 動 他動詞 自動詞 动词",
    "adjective": "a adj adjectives 形容詞 形 形容動詞 形容词",
    "adverb": "adv adverbs 副詞 副 副词",
}
_POS_BY_LABEL = {
    label: pos for pos, labels in _POS_LABELS.items() for label in (pos, *labels.split())
}
_LONGEST = 200


def status_of(value: str) -> Status | None:
    """Return what the value of a status field means, if that is known.

    >>> [status_of(value).name for value in ("admittedTerm-admn-sts", "Not recommended", "○")]
    ['ADMITTED', 'FORBIDDEN', 'PREFERRED']
    """
    text = _plain(value)
    found = (status for status, pattern in _PATTERNS if pattern.search(text))
    return _SIGNS.get(text) or next(found, None)


def status_named(remark: str) -> Status | None:
    """Return the status that a remark is, if it says nothing more."""
    text = _plain(remark).rstrip(".!。！")
    return next((status for status, pattern in _PATTERNS if pattern.fullmatch(text)), None)


def pos_named(label: str) -> str | None:
    return _POS_BY_LABEL.get(clean_text(label[:40]).lower().strip(".()（）").replace(" ", ""))


def flag_of(value: str) -> bool | None:
    """Read a tick or its absence, as under the heading Forbidden; None if it is something else."""
    return _FLAGS.get(_plain(value))


def _plain(value: str) -> str:
    return clean_text(value[:_LONGEST]).lower().replace("_", " ")
