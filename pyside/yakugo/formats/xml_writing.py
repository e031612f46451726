"""Putting any text into XML."""

import html
import re

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def allowed_in_xml(text: str) -> str:
    """Drop the characters that XML cannot hold even when escaped; blank ones become a space."""
    return _FORBIDDEN.sub(lambda match: " " if match[0].isspace() else "", text)


def escape(text: str) -> str:
    r"""Return text as an element's content.

    >>> escape("R&D\x07 < 3")
    'R&amp;D &lt; 3'
    """
    return html.escape(allowed_in_xml(text), quote=False).replace("\r", "&#13;")
