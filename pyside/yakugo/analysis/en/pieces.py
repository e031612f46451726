"""Cutting a line into pieces that remember their place, and that the parser can read.

spaCy's tokenizer would cut through placeholders and hyphenated words, and could not put a
plain word in the place of a URL or of an informal spelling.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache


class Kind(IntEnum):
    WORD = 0
    NUMERAL = 1
    PUNCTUATION = 2
    LITERAL = 3
    MARKUP = 4
    """A literal that is no part of the syntax, such as <b>."""


@dataclass(slots=True)
class Piece:
    """A token. `text` is its standard spelling; `start` and `end` index the original line."""

    text: str
    kind: Kind
    start: int
    end: int


ABBREVIATIONS = frozenset(
    """
    mr mrs ms dr prof mt st jr sr vs etc inc ltd co corp dept approx capt lt sgt rev ave jan feb
    aug sept oct nov dec
    """.split()
)

_LETTER = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ"
_ALNUM = f"[{_LETTER}0-9][\u0300-\u036f]{{0,4}}"
_PRIVATE = "\ue000-\uf8ff"
_LITERALS = (
    r"(?:[a-z][a-z0-9+]{1,12}://|www\.|mailto:)[!#-;=?-~]*[\w/=#]",  # URL
    r"[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})+",  # e-mail address
    r"(?:[a-z]:|\\)\\(?:[\w.$\\-]*[\w\\])?",  # C:\new
    r"(?<![\w>])(?:~|\.\.?)?/[\w.~/-]*[\w/]",  # /etc/hosts
    r"\{\{[^{}]{1,200}\}\}|\{%[^{}]{1,200}%\}|[$%#]?\{[^{}\s]{0,80}(?:, ?[^{}]{1,80})?\}",
    r"%[a-z_]\w{2,40}%(?![%sd]\b)|(?<!\d)%\d(?![\d$.a-z])",  # %name%, %1
    r"(?<!\d)%(?:\([^()]{1,80}\)|\d+\$)?[-+#0]{0,4}\d{0,3}(?:\.\d+)?l{0,2}[diuxfgcrs@]",
    r"(?<!\w)(?:[$@#]|--?)[a-z_][\w-]*(?<!-)(?<!--[a-z])",  # $var, @user, --force
    r"`[^`]{1,200}`|&#?\w{2,8};",
    r"\w{1,40}(?: ?(?:[<>=!]=|[<>=+*×÷^≠≤≥]) ?\w{1,40}(?![\w>])){1,20}",  # 1 < 2
    r"[a-z0-9]{1,40}(?:_\w+)+(?:\.[a-z]{1,4}\b)?(?:\(\))?|[a-z]\w{0,40}\(\)",  # user_id, main()
    r"[\w-]{1,40}(?:\.[\w-]{1,40}){0,4}\.(?-i:com|org|net|io|jp|txt|pdf|py|js|html?|csv|json|xml"
    r"|png|jpg|exe|zip|md|docx?|xlsx?)\b",
    r"v?\d{1,4}(?:\.\d{1,4}){2,}|\d{2,4}(?:-\d{2,4}){2,}|c\+\+|[cf]#",  # versions, phone numbers
    r"(?-i:[A-Z]\w{0,40}(?:/[A-Z]\w{0,40}){1,9})",  # TCP/IP, Yes/No
    r"(?<!\S)[:;]-?[()DP](?!\S)",  # :-)
)
_PIECE = re.compile(
    "|".join(
        (
            r"(?P<plain>[a-z]+(?= [a-z]|[,?!](?: |$)|\.$))",
            rf"(?P<markup></?[a-z][\w:-]{{0,40}}(?:\s[^<>]{{0,400}})?/?>|[{_PRIVATE}])",
            f"(?P<literal>{'|'.join(_LITERALS)})",
            rf"(?P<dotted>(?:[a-z]\.){{2,8}}|[ap]\.m\b|(?:{'|'.join(sorted(ABBREVIATIONS))})\."
            r"|no\.(?= ?\d)|(?-i:(?<=[a-z.] )[A-HJ-Z]\.(?= [A-Z][a-z]+(?<!The)(?<!He)(?<!It))))",
            rf"(?P<numeral>\d+(?:[.,:/]\d+)*(?:(?=(?:[ap]m|[kcm]m|[km]?g|[kmg]b)\b)"
            rf"|(?![{_LETTER}\d]|-[a-z]|[.,:/]\d)))",
            rf"(?P<word>(?:{_ALNUM})+(?:(?:['-]|(?-i:(?<=[A-Z])&(?=[A-Z]))|(?<=\d)[.,](?=\d))"
            rf"(?:{_ALNUM})+)*)",
            r"(?P<sign>[$€£¥%&/]|(?<=[a-z]s)'(?= [a-z]))",
            r"(?P<punctuation>\.{2,}|-{2,}|[.,;:!?\"'()\[\]…—–-])",
            rf"(?P<foreign>[^\s!-~{_LETTER}{_PRIVATE}…—–]+|\S)",
        )
    ),
    re.IGNORECASE | re.ASCII,
)
_KINDS = {
    "markup": Kind.MARKUP,
    "literal": Kind.LITERAL,
    "foreign": Kind.LITERAL,
    "numeral": Kind.NUMERAL,
    "punctuation": Kind.PUNCTUATION,
}
_LOOKALIKES = {
    **dict.fromkeys("‘’‚ʼ´′", "'"),
    **dict.fromkeys("“”„«»″「」『』", '"'),
    **dict.fromkeys("‐‑−", "-"),
    **dict.fromkeys("\u200b\ufeff\u2060", " "),
    **{"。": ".", "、": ",", "―": "—"},
}
_CLITIC = re.compile(r"(.+?)(n't|'s|'m|'re|'ve|'ll|'d)", re.IGNORECASE)
_CLITICS = {"'m": "am", "'re": "are", "'ve": "have", "'ll": "will"}
_RESPELLINGS = {
    written: standard.split("+")
    for written, _, standard in (
        entry.partition("=")
        for entry in """
    can't=can+n't won't=will+n't shan't=shall+n't ain't=is+n't cannot=can+not let's=let+'s
    gonna=going+to wanna=want+to gotta=got+to gimme=give+me lemme=let+me kinda=somewhat
    sorta=somewhat outta=out+of dunno=do+n't+know y'all=you c'mon=come+on ya=you pls=please
    plz=please thx=thanks til=until thru=through tho=though dont=do+n't doesnt=does+n't
    didnt=did+n't cant=can+n't wont=will+n't isnt=is+n't arent=are+n't wasnt=was+n't
    werent=were+n't havent=have+n't hasnt=has+n't hadnt=had+n't couldnt=could+n't
    wouldnt=would+n't shouldnt=should+n't im=I+am ive=I+have youre=you+are theyre=they+are
    thats=that+'s whats=what+'s theres=there+'s hes=he+'s shes=she+'s i=I &=and
    """.split()
    )
}


def pieces_of(line: str) -> list[Piece]:
    """Return the pieces of a line, with contractions taken apart.

    >>> [piece.text for piece in pieces_of("Ｉ can’t open {name}'s C:\\\\new.")]
    ['I', 'can', "n't", 'open', '{name}', "'s", 'C:\\\\new', '.']
    """
    folded = line if line.isascii() and line.isprintable() else "".join(map(_folded, line))
    pieces: list[Piece] = []
    for match in _PIECE.finditer(folded):
        start, end = match.span()
        kind = _KINDS.get(match.lastgroup or "", Kind.WORD)
        if kind == Kind.WORD:
            if (
                match[0] == "s"
                and len(pieces) > 1
                and _is_clitic_mark(pieces[-2], pieces[-1], start)
            ):
                pieces[-1] = Piece("'s", Kind.WORD, start - 1, end)
            else:
                pieces += _words(match[0], start, end)
        elif kind in (Kind.NUMERAL, Kind.PUNCTUATION):
            pieces.append(Piece(match[0], kind, start, end))
        else:
            # A private-use character between spaces stands for a word, not for a tag.
            if end - start == 1 and not (folded[start - 1 : start] + folded[end : end + 1]).strip():
                kind = Kind.LITERAL
            pieces.append(Piece(line[start:end], kind, start, end))
    return pieces


def _is_clitic_mark(host: Piece, mark: Piece, position: int) -> bool:
    return mark.text == "'" and host.end == mark.start and mark.end == position


def _words(text: str, start: int, end: int) -> Iterator[Piece]:
    if standard := _RESPELLINGS.get(text.lower()):
        for number, word in enumerate(standard, 1):
            stop = end if number == len(standard) else min(start + len(word), end - 1)
            if text.isupper() and len(text) > 1:
                word = word.upper()
            elif number == 1 and text[0].isupper():
                word = word.capitalize()
            yield Piece(word, Kind.WORD, start, stop)
            start = stop
    elif "'" in text and text.count("'") < 4 and (match := _CLITIC.fullmatch(text)):
        middle = start + match.end(1)
        yield from _words(match[1], start, middle)
        clitic = match[2].lower()
        clitic = _CLITICS.get(clitic, clitic)
        yield Piece(clitic.upper() if text.isupper() else clitic, Kind.WORD, middle, end)
    else:
        yield Piece(
            text if text.isascii() else unicodedata.normalize("NFC", text), Kind.WORD, start, end
        )


@lru_cache(4096)
def _folded(character: str) -> str:
    """Return the one character that the patterns should see, so that offsets are kept."""
    if character in _LOOKALIKES:
        return _LOOKALIKES[character]
    if character.isspace() or unicodedata.category(character) == "Cc":
        return " "
    if "！" <= character <= "～" or character in "￥￡":
        return unicodedata.normalize("NFKC", character)
    return character
