"""Words that Sudachi cuts into several morphemes, or gives a part of speech that frames do not."""

from typing import NamedTuple

from yakugo.languages.ja.analysis.vocabulary import listed


class Expression(NamedTuple):
    pos: str
    kind: str


_CLASSES = {
    Expression("adverb", "adverb"): """
        すぐに 直ぐに 本当に ほんとに いつも 一緒に いっしょに 初めて はじめて よく 非常に 特に
        実に 常に 既に すでに 絶対に 実際に 最初に 最後に 先に 次に 一度に 同時に 互いに お互いに
        一人で ひとりで 自分で 一生懸命 一生懸命に そんなに こんなに あんなに どんなに あまりに
        あまりにも どうして なんで 何で どうやって どのように どうしても どのくらい どれくらい
        どのぐらい どれぐらい どれほど どれだけ いつか いつでも いつまでも 少しも 一度も 二度と
        もう一度 もう少し もうすぐ まもなく 間もなく できるだけ 出来るだけ 少なくとも 何度も
        何回も 今でも 今まで これまで これから 今すぐ 後で あとで 長い間 一日中 一晩中 ついに 遂に
        急に 別に 大いに 直ちに ただちに 徐々に 次第に 思わず 絶えず 相変わらず 必ずしも 何とか
        なんとか どうか どうも 何となく なんとなく 一番 いちばん すごく このように そのように
        少しずつ もしかしたら もしかすると ひょっとしたら もしも 時々 たまに めったに 滅多に
        今にも いつの間にか 喜んで 決して 一体 たくさん 沢山 例えば たとえば 主に 一般に 永遠に
        偶然に 無事に どこでも
    """,
    Expression("pronoun", "noun"): """
        誰か だれか 誰も だれも 誰でも だれでも 何か なにか 何も なにも 何でも なんでも 何にも
        どこか どこも どれも どれか どちらも どちらか どっちも いくつか いくらか 誰一人 何一つ
        何もかも 私たち 私達 わたしたち 僕たち 僕達 僕ら ぼくら ぼくたち 俺たち 俺達 俺ら
        あなたたち あなた達 あなた方 あなたがた 君たち 君達 君ら 彼ら 彼等 かれら 彼女たち 彼女達
        彼女ら これら それら あれら 自分 自分自身 自分たち みんな 皆 皆さん みなさん
    """,
    Expression("determiner", "adnominal"): """
        そんな こんな あんな どんな そういう こういう ああいう どういう そのような このような
        あのような どのような そうした こうした
    """,
    Expression("conjunction", "adverb"): """
        でも だから それで それから それでも ところで ところが だが だけど ですから では じゃあ
        それでは それなら なぜなら そのため すると それに しかしながら 実は そこで けれども
    """,
    Expression("interjection", "expression"): """
        ありがとう ありがとうございます ありがとうございました どうもありがとう
        どうもありがとうございます おはよう おはようございます おめでとう おめでとうございます
        すみません すいません すみませんでした ごめん ごめんなさい ごめんね おやすみ
        おやすみなさい お休みなさい いただきます ごちそうさま ごちそうさまでした どういたしまして
        はじめまして 初めまして いらっしゃいませ ただいま おかえりなさい お帰りなさい
        申し訳ありません 申し訳ございません お疲れ様 お疲れ様でした よろしくお願いします お大事に
    """,
}
EXPRESSIONS = {word: kind for kind, words in _CLASSES.items() for word in words.split()}
EXPRESSION_PREFIXES = frozenset(
    word[:end] for word in EXPRESSIONS for end in range(1, len(word) + 1)
)

JOINED_VERBS = {
    "来る": listed("持っ もっ 連れ つれ やっ 帰っ 戻っ 出 入っ 付い つい 取っ"),
    "行く": listed("持っ もっ 連れ つれ 出 付い つい やっ"),
    "帰る": listed("持っ 連れ"),
}
"""Verbs that make one word with the て form before them: 持ってくる."""

SHORT_CAUSATIVES = {
    "待たす": "待つ",
    "読ます": "読む",
    "飲ます": "飲む",
    "行かす": "行く",
    "書かす": "書く",
    "歌わす": "歌う",
    "買わす": "買う",
    "払わす": "払う",
    "働かす": "働く",
    "歩かす": "歩く",
    "走らす": "走る",
    "立たす": "立つ",
    "やらす": "やる",
}
"""Sudachi's lemmas for the first half of a causative passive: 待たされる."""

LIGHT_VERBS = {"為る": "する", "出来る": "する", "致す": "す", "為さる": "なさる"}
"""Verbs that turn a noun into a する verb, and their paradigms: 案内いたす."""
