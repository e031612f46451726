"""What is opaque in any markup: placeholders, and literals such as paths and identifiers.

Every repetition that may fail is bounded, so that scanning takes linear time.
"""

import re
from collections.abc import Collection

from yakugo.segments.model import Role

PRINTF_DIALECTS = frozenset(
    f"{name}-format"
    for name in "c objc php java-printf python perl javascript ruby awk tcl lua go boost".split()
)

_ARGUMENT = r"(?:\d{1,2}\$|\([^()\n]{1,80}\)|<[a-z_]\w{0,80}>)"
_SIZE = r"(?:\d{1,4}|\*(?:\d{1,2}\$)?)?(?:\.(?:\d{1,4}|\*(?:\d{1,2}\$)?)?)?"
_CONVERSION = r"(?:<PRI\w{1,16}>|(?:hh?|ll?|I64|[LqjzZt])?[diouxXeEfFgGaAcCsSpnmr@])"
#: glibc's directives, with Python's and Ruby's named ones, Apple's %@ and gettext's <PRIu64>.
DIRECTIVE = rf"%{_ARGUMENT}?[-+#0'I]{{0,5}}{_SIZE}{_CONVERSION}"
#: In a string that is known to go to printf, a space is a flag, and Go's %v a directive.
DECLARED_DIRECTIVE = rf"%{_ARGUMENT}?[-+ #0'I]{{0,5}}{_SIZE}(?:{_CONVERSION}|[A-Za-z])"

_TIME_FIELD = r"%[-_0^:]?[EO]?[A-Za-z]"
_ONLY_OF_TIME = r"%[-_0^:]?[EO]?[YyHMSBbjIZTDRUVWwkPz](?![A-Za-z])"
_TIME_JOINT = r"[-/:., T年月日時分]{0,2}"
STRFTIME = (
    rf"(?<!\d)(?:{_TIME_FIELD}{_TIME_JOINT}){{0,6}}{_ONLY_OF_TIME}"
    rf"(?:{_TIME_JOINT}{_TIME_FIELD}(?![A-Za-z])){{0,12}}"
)

_NAMED = (
    r"%(?:\d\$)?#@\w{1,80}@",  # Apple's plural variable
    r"%[A-Za-z_]\w{2,40}%(?![%sd]\b)|%[A-Z][A-Z_]{2,40}\d?",  # %name%, %PRODUCTNAME
)
_TEMPLATES = (
    r"%L?\d{1,2}(?![\d$])|%Ln",  # Qt
    r"\{\{[^{}\n]{1,200}\}\}\}?|\{%[^{}\n]{1,200}%\}",
    r"[$%#]?\{[^{}\s]{0,80}(?:, ?[^{}\n]{1,80})?\}|\{ \$?[\w.-]{1,80} \}",
    r"\$t\([^()\n]{1,200}\)|@(?:\.[a-z]{1,20})?:[\w.]{0,80}\w",  # i18next, Vue I18n
    r"\$\([A-Za-z_]\w{0,80}\)|(?<!\w)\$[A-Za-z_]\w{0,80}(?:\.\w{1,80}){0,9}\$?",  # shell
    r"~[as](?![a-z])",  # Lisp
)
_NUMERIC = re.compile(
    r"(?:%(?:\d+\$|\(.*\)|<[a-z]\w*>)?[-+ #0'I\d.*$]*(?:<PRI[diu]\w+>|[hlLqjzZt]*[diufFeEgG])\.?)+"
    r"|%L?n|\{[^{},]*(?::[^{}]*[dfn]|, ?number[^{}]*)\}"
    r"|(?:%\(|[$%#]?\{\{? ?\$?)(?:\w*[cC]ount|n|num\w*|total)(?:\)s| ?\}\}?)"
)

_EMOJI = "[\U0001f000-\U0001faff\u2600-\u27bf\u2b50\u2b55]"
_OPERAND = r"[\w.]{0,40}\w"
_KEY = r"(?:Ctrl|Control|Alt|Shift|Cmd|Command|Option|Meta|Super|Win|Fn)"
_EXTENSIONS = "com|org|net|io|jp|txt|pdf|py|js|html?|csv|json|xml|png|jpg|exe|zip|md|docx?|xlsx?"
_PATH = r"[\w.~%$*{}/-]"
LITERAL = "|".join(
    (
        r"(?<![\w.])(?:[a-z][a-z0-9+]{1,12}://|www\.|mailto:)[!#-&(-;=?-\\^_a-~]{0,2000}[\w/=#]",
        r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,9}",
        r"(?:(?<!\w)[A-Za-z]:|\\)\\(?:[\w.$\\-]{0,400}[\w\\])?",  # C:\new
        rf"(?<![\w<>)/*])(?:~|\.\.?)?/(?=[\w.])(?:{_PATH}{{0,400}}[\w/}}])",  # /etc/hosts
        r"(?<![\w/.-])[\w.-]{1,40}(?:/[\w.-]{1,40}){0,9}/[\w-]{1,40}\.[a-z]\w{0,4}\b",  # src/a.c
        rf"(?<!\w){_KEY}(?: ?\+ ?{_KEY}){{0,3}} ?[+-] ?(?:[A-Z0-9]\w{{0,12}}|[a-z]\b)",
        r"(?<![\w\u00c0-\u1fff-])--?[A-Za-z][\w-]{0,60}(?<!-)(?:=[\w.,/%-]{0,80}\w)?",  # --force
        r"(?<![\w&])[@#][A-Za-z_][\w-]{0,60}(?<!-)",
        rf"(?<![\w.]){_OPERAND}(?: ?(?:[<>=!]=|[=×÷^≠≤≥]) ?-?{_OPERAND}"
        rf"|(?<![a-z]{{2}}) [<>+*] {_OPERAND}(?!\w)(?<![a-z]{{2}})"
        rf"|(?<=\d)[+*]{_OPERAND}){{1,20}}",  # 1 < 2
        r"(?<![\w.])[A-Za-z_][\w.:]{0,80}\((?!e?s\))[\w,.'\"=* -]{0,80}\)(?<![a-z] [a-z]\))",
        r"(?<![\w.])(?=[\w.]{0,80}[A-Za-z0-9]_+[A-Za-z0-9]|__\w{1,40}__)\w{1,80}(?:\.\w{1,80}){0,9}",
        rf"(?<![\w.-])[\w*-]{{0,40}}(?:\.[\w-]{{1,40}}){{0,4}}\.(?:{_EXTENSIONS})\b",
        r"(?<![\w.])[A-Za-z]\w{1,40}(?:\.[a-z_]\w{1,40}|::\w{1,40}){1,9}",  # os.path
        r"(?<![\w.])[A-Z]\w{1,40}(?:\.[A-Z]\w{1,40}){2,9}|(?<!\w)[a-z]{2,20}[A-Z]\w{1,60}",
        r"(?<![\w.])(?:v\d{1,4}(?:\.\d{1,4}){1,5}|\d{1,4}\.\d{1,4}(?:\.(?:\d{1,5}|x\b)){1,5}|\d{1,4}\.x\b)"
        r"(?:-?(?:a|b|rc|alpha|beta)\d{0,3}\b)?",
        r"(?<![\w.-])\d{2,4}(?:-\d{2,4}){2,5}(?!\d)|(?<!\w)0x[0-9A-Fa-f]{1,32}",  # phones, dates
        r"(?<!\w)(?:C\+\+|[CF]#|\.NET\b)",
        r"(?<![\w/])[A-Z][A-Z\d]{0,40}(?:/[A-Z][A-Z\d]{0,40}){1,9}(?!\w)",  # TCP/IP
        r"`[^`'\n]{1,80}'(?![^`\n]{0,200}`)",  # as GNU quotes
        r"(?<!\S)[:;]-?[()DP](?!\S)",  # :-)
        f"{_EMOJI}(?:[\ufe0f\u200d]|{_EMOJI})*|[\ue000-\uf8ff\U000f0000-\U0010ffff]",
    )
)


def is_printf(dialects: Collection[str] | None) -> bool:
    return not PRINTF_DIALECTS.isdisjoint(dialects or ())


def single_placeholder_pattern(printf: bool) -> str:
    # Unless it is declared, the %o of "50%off" is no directive.
    directive = DECLARED_DIRECTIVE if printf else rf"(?:(?<!\d)|(?!%[a-z]{{2}})){DIRECTIVE}"
    return "|".join(["%%", *(() if printf else _NAMED), directive, *_TEMPLATES])


def placeholder_pattern(printf: bool) -> str:
    """Match a placeholder, with any that are joined to it: `%s.%s`, `#%d`, `%d%%`."""
    one = single_placeholder_pattern(printf)
    percentage = r"(?<![\d.])\d{1,9}(?:\.\d{1,9})?%%"
    return (
        rf"(?:{percentage}|(?:(?<![\w-])(?:[#$+-]{{1,2}}|[\w-]{{1,40}}=)(?=%))?"
        rf"(?:{one}))"
        rf"(?:[-.,:/=@x]?(?:{one})){{0,20}}(?:\.(?:{_EXTENSIONS})\b)?"
    )


def role_of_placeholder(markup: str) -> Role:
    """Tell what a placeholder stands for.

    >>> [role_of_placeholder(code).name for code in ("%zu", "%d%%", "{user}", "%m")]
    ['NUMBER', 'AMOUNT', 'VALUE', 'VALUE']
    """
    if markup.endswith("%%") and markup != "%%":
        return Role.AMOUNT
    return Role.NUMBER if _NUMERIC.fullmatch(markup) else Role.VALUE
