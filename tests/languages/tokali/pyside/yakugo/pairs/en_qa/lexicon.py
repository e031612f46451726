from yakugo.lexicon.general import Lexicon


class GeneralLexicon(Lexicon):
    """There is none: every word is learned."""

    def rules(self, word, pos):
        return []

    def stand_ins(self, word, pos):
        return iter(())
