"""Finding the rules in a program that `export` wrote, so that it can be imported as data."""

FIRST_LINE = "% A transfer dictionary exported by Yakugo."
RULES_BEGIN = "% ---- The dictionary's rules. `yakugo import` reads these alone. ----"
RULES_END = "% ---- The end of the dictionary's rules. ----"
LAYER_DIRECTIVE = ":- layer("

_END_OF_FIRST_HEADER = "weight(_, _, _)."  # The first release put all its rules after this line.


def rules_in(text: str) -> str:
    """Return a rule file as it is, or an export with every line but its rules left empty."""
    if not text.startswith(FIRST_LINE):
        return text
    lines = [line.removesuffix("\r") for line in text.split("\n")]
    opening = next((line for line in (RULES_BEGIN, _END_OF_FIRST_HEADER) if line in lines), None)
    if opening is None:
        return text
    start = lines.index(opening) + 1
    end = lines.index(RULES_END, start) if RULES_END in lines[start:] else len(lines)
    kept = ("" if line.startswith(LAYER_DIRECTIVE) else line for line in lines[start:end])
    return "\n" * start + "\n".join(kept)
