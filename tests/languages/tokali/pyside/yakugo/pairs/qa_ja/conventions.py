from yakugo.induction.conventions import NO_MATCH
from yakugo.languages.ja.as_target import IntoJapanese


class Conventions(IntoJapanese):
    def matches(self, sources, targets):
        return bytes([NO_MATCH]) * len(sources) * len(targets)
