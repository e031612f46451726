from yakugo.induction.configurational import ByPosition
from yakugo.induction.conventions import NO_MATCH, Rendering


class Conventions(ByPosition):
    def matches(self, sources, targets):
        return bytes([NO_MATCH]) * len(sources) * len(targets)

    def rendering(self, source, target, lead, line):
        return None if lead else Rendering(target.word, target.word, target.pos)

    def is_light(self, target):
        return False
