"""The phrase structure of Chinese, as weighted rules.

function_words.txt lists the closed categories. The open ones are N, T (a time), V, A and ADV. The
phrases are NP, L (a noun and its localiser), PP, MANNER, NDE, ADE and VDE (a noun, an adjective or
a clause, and 的), VO (a verb and what follows it), AP, VP, S, and SUB (a subordinate clause).
"""

from yakugo.languages.zh.analysis import building as build
from yakugo.languages.zh.analysis import preferences as prefer
from yakugo.languages.zh.analysis.chart import Grammar, Rule


def _any(categories: str, cost: float = 0.0) -> dict[str, float]:
    """Read categories, each with what it costs beyond `cost`: `N T:1.5`."""
    items = (item.partition(":") for item in categories.split())
    return {category: cost + float(more or 0) for category, _, more in items}


def _rule(result: str, left: str, right: str, *rest: object, cost: float = 0.0) -> Rule:
    """A `*` before a side marks the head."""
    sides = _any(left.lstrip("*"), cost), _any(right.lstrip("*"))
    return Rule(result, *sides, left.startswith("*"), *rest)  # type: ignore[arg-type]


_NOUN = "N PN NP T:1.2 Q:1.2 D:0.8 NDE:2.2 ADE:2.6 VDE:2.4 L:1.2"
_PREDICATE = "V VO VP A:0.3 AP"
_MANNER = "*A AP ADV V:1 VO:1 VP:1 N:1.5 Q:1 L:1"
_CLAUSE = f"{_PREDICATE} S"

GRAMMAR = Grammar(
    [
        _rule("N", "N", "*N", build.compound, prefer.compound),  # 汉语老师
        _rule("N", "A", "*N", build.attribute, prefer.bare_attribute),  # 新书
        _rule("NP", "AP", "*N", build.attribute, cost=2.8),  # 很大影响
        _rule("NP", "PN", "*N NP:2 L:2", build.owner, prefer.bare_owner),  # 我妈妈
        _rule("NP", "*PN N:1.5", "Q", build.quantity, prefer.counted_people),  # 我们三个
        _rule("NP", "Q", "*N NP:0.3 T:1", build.quantity, prefer.quantity),  # 三本书
        _rule("NP", "D", "*N NP:0.1 Q:0.6", build.determiner),  # 这本书
        _rule("T", "D", "*T Q N", build.determiner, prefer.determined_time),  # 那天
        _rule("T", "T", "*T", build.compound, cost=-0.2),  # 明天下午
        _rule("NP", "T", "*N", build.compound, cost=2.6),  # 冬季运动
        _rule("NP", "NDE ADE VDE", "*N NP:0.1 T:0.3 Q:2 PN:3", build.modifier, prefer.modifier),
        _rule("NDE", "*N PN NP T L PP:0.5 Q:0.3 D:0.5", "DE", build.linked),  # 我的
        _rule("ADE", "*A AP", "DE", build.linked),  # 红的
        _rule("VDE", "*V VO:0.2 VP:0.1 S", "DE", build.linked, prefer.relative),  # 他写的
        _rule("AND", "CC", f"*{_NOUN}", build.marked),  # 和猫
        _rule("NP", f"*{_NOUN}", "AND", build.conjunct, prefer.conjunct),  # 狗和猫
        _rule("ALSO", "CC", f"*{_CLAUSE}", build.marked, prefer.joined_predicate),  # 还是喝茶
        _rule("AP", "*A AP", "ALSO", build.conjunct, prefer.same_class),  # 又大又圆
        _rule("VP", "*V VO VP", "ALSO", build.conjunct, prefer.same_class),  # 唱歌或跳舞
        _rule("L", "*N PN NP Q:0.5 T:0.5", "LOC", build.localised, prefer.localiser),  # 桌子上
        _rule("T", "*T Q N:1 NP:1", "LOC", build.localised, prefer.time_localiser),  # 三年前
        _rule("SUB", f"*{_CLAUSE}", "LOC", build.localised, prefer.clause_localiser),  # 吃饭时
        _rule("SUB", "P", "*SUB", build.subordinated, prefer.before_subordinate),  # 当他来时
        _rule("PP", "P", "*N PN NP T L Q:1 D:1 NDE:2 VDE:2", build.marked, prefer.coverb),  # 在家
        _rule("PP", "P", f"*{_CLAUSE}", build.marked, prefer.coverb_of_clause),  # 为了学习
        _rule("OBJ", "BA", f"*{_NOUN} VDE:0.5", build.marked),  # 把门
        _rule("BY", "BEI", f"*{_NOUN}", build.marked),  # 被老师
        _rule("MANNER", _MANNER, "DI DE:2.5", build.unmarked),  # 慢慢地
        _rule("DEGREE", "DEC", f"*{_PREDICATE} S:0.5", build.marked, prefer.degree),  # 得很快
        _rule("VO", "*V", "N PN NP T:1.5 Q:0.3 D:0.8 NDE:1.5 ADE:1.5 VDE:1.5 L:0.3",
              build.follower, prefer.direct_object),  # 看书
        _rule("VO", "*VO", _NOUN, build.follower, prefer.second_object),  # 给他书
        _rule("VO", "*V A:0.3", _CLAUSE, build.content, prefer.content),  # 觉得很好
        _rule("VO", "*VO", _CLAUSE, build.pivot, prefer.pivot),  # 请他来
        _rule("VO", "*V A VO:1.5", "DEGREE", build.degree),  # 跑得很快
        _rule("VP", "*VO AP A VP:0.2", "LE", build.changed, cost=0.2),  # 天黑了
        _rule("AP", "DEG", "*A AP", build.adverbial, cost=-0.3),  # 很好
        _rule("AP", "*A", "Q", build.follower, cost=0.6),  # 大三岁
        _rule("AP", "NEG", "*A AP", build.negated),  # 不好
        _rule("VP", "NEG", "*V VO VP", build.negated),  # 不去
        _rule("VP", "MOD", f"*{_PREDICATE}", build.modal, prefer.modal),  # 想去
        _rule("VP", "DEG", "*V VO VP", build.adverbial, prefer.degree_of_verb),  # 很喜欢
        _rule("VP", "ADV MANNER T:0.1 A:1.2 AP:2 SUB:0.2 L:1.6 CONN:0.3", f"*{_PREDICATE}",
              build.adverbial),  # 已经来了
        _rule("VP", "Q", f"*{_PREDICATE}", build.adverbial, prefer.leading_amount),  # 三天没来
        _rule("VP", "PP", f"*{_PREDICATE}", build.adverbial, prefer.coverb_phrase),  # 在家吃
        _rule("VP", "OBJ", "*V VO VP", build.disposed),  # 把门关上
        _rule("VP", "BY", "*V VO VP", build.passive),  # 被老师批评
        _rule("VP", "BEI", "*V VO VP", build.passive, cost=0.3),  # 被批评
        _rule("VP", "CS", f"*{_PREDICATE}", build.subordinated),  # 如果下雨
        _rule("VP", "V:0.3 VO VP:0.4", f"*{_PREDICATE}", build.serial, prefer.serial),  # 去买菜
        _rule("S", _NOUN, f"*{_PREDICATE}", build.subject, prefer.subject),  # 他来
        _rule("S", "N PN NP T", "*Q T", build.measured, prefer.nominal_predicate),  # 他十岁
        _rule("S", "V:0.5 VO VP:0.3 S:0.8", "*VO VP AP A:1", build.subject, prefer.clause_subject),
        _rule("S", "T PP ADV:0.6 SUB L:0.3 CONN:-0.1 INTJ:2", "*S", build.adverbial, cost=0.2),
        _rule("S", "MOD", "*S", build.modal, prefer.modal_of_sentence),  # 也许他来
        _rule("S", "NEG", "*S", build.denied, prefer.denial),  # 并非人人都来
        _rule("S", "CS", "*S", build.subordinated),  # 如果他来
        _rule("S", _NOUN, "*S", build.topic, prefer.topic),  # 这本书我看过
        _rule("S", _CLAUSE, "*S VP:0.5", build.joined, prefer.run_on),  # 你去我就去
    ]
)  # fmt: skip

LAST_GOALS = _any(
    "S VP:0.5 VO:0.5 V:0.6 AP:0.4 A:0.7 INTJ N:2.5 NP:2.3 PN:2 T:2 Q:2 D:2.5 L:2.5 VDE:1.2 ADE:1.2"
    " NDE:2.5 PP:3 SUB:2.5 ADV:2.5 CONN:3"
)
"""What the end of a sentence may be, and at what cost."""
EARLIER_GOALS = LAST_GOALS | _any(
    "INTJ:-0.5 N:1 NP:1.6 PN:1 T L:0.5 PP:0.2 SUB ADV:0.3 CONN MANNER"
)
NOUN_GOALS = _any("N NP PN A AP Q T S:1 VP:1 VO:1 V:1.5 PP:1 L:1 D")
