import re

from yakugo.frames import Frame, Sentence, Token


class Analyser:
    version = "1"

    def analyse(self, lines):
        return [[_sentence(line)] if re.search(r"\w", line) else [] for line in lines]


def _sentence(line):
    verb, *nouns = re.finditer(r"\w+", line)
    tense = "past" if verb[0].endswith("τ") else "present"
    root = Frame(verb[0].removesuffix("τ"), "verb", {"tense": tense}, [], *verb.span())
    for noun in nouns:
        case = "object" if noun[0].endswith("μ") else "agent"
        root.cases.append((case, Frame(noun[0].removesuffix("μ"), "noun", {}, [], *noun.span())))
    tokens = [Token(line[f.start : f.end], f.word, f.pos, f.start, f.end) for f in root.walk()]
    return Sentence(root, tokens)
