"""Tokali, an invented language: the verb comes first, and suffixes mark the past and the object."""

import re

from yakugo.languages import Language, Samples

LANGUAGE = Language(
    name="Tokali",
    long_code="qaa",
    aliases="tokali τοκαλι",
    letters=re.compile("[α-ω]"),
    samples=Samples(("μιρα κοτο πεσιμ.", "μιρατ ναβι κοτομ."), "μιρα", "σε"),
)
