"""Classes of Chinese words that the rules ask about, in simplified script."""


def listed(words: str) -> frozenset[str]:
    return frozenset(words.split())


def by_value(listing: str) -> dict[str, str]:
    """Read values, each with its words.

    >>> by_value("desire:想,愿意")
    {'想': 'desire', '愿意': 'desire'}
    """
    items = (item.split(":") for item in listing.split())
    return {word: value for value, words in items for word in words.split(",")}


QUESTION_WORDS = listed("""
    谁 什么 啥 哪 哪儿 哪里 哪边 哪些 哪种 什么样 什么时候 几 多少 多少钱 多久 多长时间 为什么 为何
    怎么 怎样 怎么样 如何 干嘛 干吗 星期几 怎么办
""")
PERSONAL_PRONOUNS = listed("""
    我 你 您 他 她 我们 咱们 咱 你们 他们 她们 大家 自己 谁 人家 我俩 他俩 你俩 咱俩 有人 某人
    每个人 所有人 任何人
""")
SPEAKERS = listed("我 我们 咱们 咱")
LISTENERS = listed("你 您 你们")
PLACE_PRONOUNS = listed("哪儿 哪里 这儿 这里 那儿 那里 这边 那边 哪边")
TITLES = listed("先生 小姐 女士 太太 老师 教授 医生 大夫 经理 同学 同志 师傅 夫人 博士 君 总")
SURNAMES = frozenset(
    "王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾萧田董潘袁蔡蒋余杜"
)
PERSON_ENDINGS = tuple("人者员师生长民手士们友客工夫")
PLACE_ENDINGS = tuple("站园馆校店室场厅院市省县区国岛街楼房厂所口边山湖海河城村里")
PAST_TIMES = listed("""
    昨天 前天 去年 前年 刚才 昨晚 昨天晚上 上周 上星期 上个星期 上个月 当时 那时 那时候 以前 从前
    小时候 上次 前几天 后来 那天 第二天 过去
""")
PAST_ADVERBS = listed("已经 已 早已 刚 刚刚 终于 总算 早就 曾经 曾 差点 突然 居然 竟然")
FUTURE_TIMES = listed("""
    明天 后天 明年 下周 下星期 下个星期 下个月 将来 以后 今晚 今天晚上 下次 马上
""")

DURATIONS = listed("""
    一会 一会儿 会儿 半天 很久 好久 多久 多长时间 很长时间 一阵 一阵子 一段时间 一辈子 一生 片刻
    一整天
""")
SORT_OF_MEASURE = by_value("""
    duration:天,小时,个小时,钟头,个钟头,分钟,秒,秒钟,周,星期,个星期,个月,年,夜,晚,晚上,个晚上
    duration:上午,下午,个上午,个下午,个世纪,年半,个半小时,个半月,个多小时,个多月
    times:次,遍,回,趟,下,番,声,眼 age:岁 money:块钱,元,美元,日元,欧元,英镑,毛
    time:月,月份,号,日,点,点钟,点半,分,世纪,年代,点多
    amount:米,公里,厘米,公斤,斤,克,度,倍,%,英里,楼,层,页,年级,人
""")
MEASURES = SORT_OF_MEASURE.keys() | listed("""
    个 位 名 只 条 本 张 件 把 支 枝 辆 台 架 艘 部 首 篇 封 份 块 片 杯 瓶 碗 盒 包 袋 箱 双 对 副
    套 种 类 棵 朵 颗 粒 根 座 所 家 间 栋 头 匹 顿 场 节 门 道 句 段 幅 顶 盏 扇 列 群 批 笔 项 口
    些 束 滴 堂 通 班
""")

SAYING_VERBS = listed("""
    说 想 觉得 认为 以为 知道 相信 希望 发现 听说 记得 忘 忘记 担心 怕 害怕 看见 看到 听见 听到 看
    感到 感觉 明白 承认 表示 证明 怀疑 猜 问 决定 确定 保证 意识到 注意到 发誓 解释 建议 同意 后悔
    愿 估计 肯定 想象 理解 懂 清楚 确信 料到 想到 梦见 高兴 抱歉 遗憾 在乎 介意 宣布 回答 喜欢 讨厌
    说明 表明 意味着 确认 记住 想起 告诉 声称 指出 判断 考虑 讨论 了解 期待 但愿 抱怨 答应 显示 主张
""")
"""Verbs whose object may be a whole clause."""
CONTROL_VERBS = listed("""
    喜欢 爱 开始 继续 停止 决定 打算 准备 计划 学 学习 学会 试 试图 尝试 努力 忘记 忘 记得 同意 答应
    拒绝 害怕 怕 讨厌 习惯 擅长 需要 希望 值得 练习 坚持 放弃 避免 考虑 假装 负责 来得及 来不及
    忍不住 懒得 敢 肯 想要 变得 显得 感到 觉得 保持 容易 难 适合 禁止 选择 期待 建议 决心 感觉 设法
    用来 善于 热爱
""")
"""Verbs whose object may be a verb phrase."""
CAUSING_VERBS = listed("让 叫 使 令 使得")
PIVOT_VERBS = CAUSING_VERBS | listed("""
    请 要求 帮 帮助 劝 建议 命令 允许 派 邀请 教 陪 带 逼 鼓励 提醒 告诉 问 有 没有 没 送 谢谢 感谢
    要 求 阻止 禁止 通知 约 祝 等 说服 请求 拜托 强迫 麻烦 欢迎 需要
""")
"""Verbs whose object is the subject, or the hearer, of a further predicate."""
GIVING_VERBS = listed("给 送 教 告诉 问 借 还 交 付 寄 叫 借给 递 欠 花 租 称 通知 回答")
GOING_VERBS = listed("去 来 回 到 回家 回来 回去 出去 出来 过来 过去 进来 上街 出门 来到")
MOVING_VERBS = GOING_VERBS | listed("""
    走 跑 飞 搬 送 带 寄 放 开 爬 游 掉 扔 移 传 转 运 赶 逃 升 降 涨 跳 落 坐 骑 搬家 移动 增加
    减少
""")
INTRANSITIVE_VERBS = listed("""
    走 跑 飞 哭 笑 死 醒 站 躺 休息 工作 生活 旅行 旅游 出发 出生 去世 成功 失败 消失 咳嗽 感冒 醉
    回家 回来 回去 出去 起来 睡着 长大 微笑 运动 约会 购物 怎么办 坐下 站起来 醒来
""")
STATIVE_VERBS = listed("""
    是 有 在 像 姓 叫 知道 认识 喜欢 爱 讨厌 想 想要 要 需要 觉得 认为 以为 希望 相信 记得 明白 懂
    怕 害怕 担心 会 属于 值得 等于 擅长 了解 理解
""")
MUTUAL_WORDS = listed("""
    结婚 离婚 见面 说话 聊天 吵架 打架 握手 分手 商量 联系 讨论 谈 谈话 说 讲 一样 相同 不同 差不多
    约会 交往 合作 跳舞 比 相比 相似 有关 无关 打招呼 道歉 开玩笑 借 学 交谈 相处 告别
""")
"""Predicates before which 和 and 跟 mean *with*, not *and*."""
SKILLS = listed("""
    说 讲 写 读 游泳 开车 弹 唱 唱歌 跳舞 做饭 骑 用 使用 驾驶 打 踢 画 画画 滑雪 滑冰 下棋 游 拉 飞
    说话 喝酒
""")
"""Verbs before which 会 means *know how to*, not *will*."""

RESULTS = listed("""
    成 出 错 倒 到 掉 定 丢 懂 动 给 过 翻 会 见 尽 进 开 了 跑 入 散 伤 上 死 碎 通 透 完 为 下 醒
    着 住 走 醉 做 作 起 回 破 断 中 来 去
""")
"""The verbs of Fan et al.'s Table 5, and a few more."""
RESULT_ADJECTIVES = listed("""
    长 臭 粗 大 淡 低 短 对 多 肥 高 够 惯 光 好 黑 红 坏 黄 紧 快 宽 满 慢 明 清 轻 少 熟 瘦 细 鲜
    小 窄 重 准 饱 累 晚 早 干净 清楚 明白 脏 湿 干
""")
"""Their Table 6, and a few more."""
DIRECTIONS = listed("上来 上去 下来 下去 进来 进去 出来 出去 回来 回去 过来 过去 起来")
COVERBS_AFTER_VERB = listed("在 给 成 为 向 往 于 到 进 入 回 作 做")

TEMPORAL_LOCALISERS = listed("""
    之前 之后 以前 以后 时 的时候 后 前 期间 以来 为止 起 开始 的话 同时 的同时 左右
""")
CORRELATIVES = listed("就 才 再 也 都 却 还 便 则 一边 越 又")
"""Adverbs that answer an earlier clause."""
