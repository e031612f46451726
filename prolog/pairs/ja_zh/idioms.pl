:- module(ja_zh_idioms,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> A noun and a predicate that are one word in Chinese
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps translate the two together.

construction(idiom,
             example("叔父は昨日風邪をひいた。", "叔叔昨天感冒了。"),
             [ word(Predicates), no(layer:[own, learned]), no(covers:_),
               drop(_, [word(Nouns), no(has(_)), no(clause)]), say(Chinese, Kind),
               each(topic, as(agent)),
               each(object, [topic:_, no(head(has(agent))), as(agent), mark(as_subject)])
             ]) :-
    idiom(Nouns, Predicates, Chinese, Kind).

idiom([うまい, 上手い], [いく, 行く], 顺利, adjective).
idiom([姿], [現す, あらわす, 見せる], 出现, verb).
idiom([約束], [守る], 守信用, verb).
idiom([仲], [いい, よい, 良い], 关系好, adjective).
idiom([鍵], [かける, 掛ける], 锁, verb).
idiom([楽しみ], [する], 期待, verb).
idiom([元気], [出す], 打起精神, verb).
idiom([空], [晴れる], 天晴, verb).
idiom([絵], [うまい, 上手, 得意], 擅长画画, verb).
idiom([キス], [する], 吻, verb).
idiom([手伝い, お手伝い], [する], 帮忙, separable).
idiom([返事], [する], 回答, verb).
idiom([間違い], [する, 犯す], 犯错误, verb).
idiom([火], [つく], 着火, separable).
idiom([休み, 休暇], [とる, 取る], 请假, separable).
idiom([きれい], [する], 弄干净, verb).
idiom([雨], [降る, ふる], 下雨, separable).
idiom([雪], [降る, ふる], 下雪, separable).
idiom([風], [吹く], 刮风, separable).
idiom([目], [覚める, 覚ます], 醒, verb).
idiom([風邪, かぜ], [ひく, 引く], 感冒, verb).
idiom([お腹, おなか, 腹], [空く, すく, 減る], 饿, verb).
idiom([喉, のど], [渇く, かわく], 渴, adjective).
idiom([頭], [痛い], 头疼, adjective).
idiom([頭], [いい, 良い, よい], 聪明, adjective).
idiom([背], [高い], 高, adjective).
idiom([背], [低い], 矮, adjective).
idiom([熱], [ある, 出る], 发烧, separable).
idiom([気], [つける, 付ける], 小心, verb).
idiom([気], [つく, 付く], 注意到, verb).
idiom([気], [入る], 喜欢, verb).
idiom([気], [なる], 在意, verb).
idiom([気分, 具合, 体調], [悪い], 不舒服, adjective).
idiom([気持ち], [いい, 良い], 舒服, adjective).
idiom([腹], [立てる, 立つ], 生气, separable).
idiom([役], [立つ], 有用, adjective).
idiom([手], [入れる], 得到, resultative).
idiom([嘘, うそ], [つく, 言う], 撒谎, separable).
idiom([冗談], [言う], 开玩笑, separable).
idiom([夢], [見る], 做梦, separable).
idiom([風呂, お風呂], [入る], 洗澡, separable).
idiom([シャワー], [浴びる], 洗澡, separable).
idiom([歯], [磨く], 刷牙, separable).
idiom([写真], [撮る, とる], 拍照, separable).
idiom([電話], [かける, 掛ける], 打电话, separable).
idiom([道], [迷う], 迷路, separable).
idiom([家], [帰る, 戻る], 回家, verb).
idiom([興味], [ある, 持つ], 感兴趣, separable).
idiom([人気], [ある], 受欢迎, adjective).
idiom([自信], [ある], 有自信, adjective).
idiom([時間], [かかる], 花时间, verb).
idiom([病気], [なる], 生病, separable).
idiom([怪我, けが], [する], 受伤, separable).
idiom([世話], [する], 照顾, verb).
idiom([勉強], [する], 学习, verb).
idiom([仕事], [する], 工作, verb).
idiom([旅行, 旅], [する], 旅行, verb).
idiom([練習], [する], 练习, verb).
idiom([運動], [する], 运动, verb).
idiom([準備], [する], 准备, verb).
idiom([掃除], [する], 打扫, verb).
idiom([洗濯], [する], 洗衣服, verb).
idiom([買い物], [する], 买东西, verb).
idiom([質問], [する], 提问, verb).
idiom([料理], [する], 做饭, separable).
idiom([食事], [する], 吃饭, separable).
idiom([散歩], [する], 散步, separable).
idiom([電話], [する], 打电话, separable).
idiom([話], [する], 说话, separable).
idiom([けんか, 喧嘩], [する], 吵架, separable).
idiom([スキー], [する], 滑雪, separable).
idiom([昼寝], [する], 睡午觉, separable).
idiom([損], [する], 吃亏, separable).
idiom([咳, せき], [する, 出る], 咳嗽, verb).
idiom([年], [取る, とる], 老, adjective).
idiom([運], [いい, 良い], 幸运, adjective).
idiom([お目], [かかる], 见到, resultative).
idiom([横], [なる], 躺下, verb).
idiom([誇り], [思う, 持つ], 感到自豪, verb).
idiom([不平, 文句, 不満], [言う], 抱怨, verb).
idiom([準備, 用意], [できる, 出来る], 准备好, verb).
idiom([中止], [なる], 取消, verb).
idiom([雨], [なる], 下雨, separable).
idiom([夢], [思う], 想到, resultative).
idiom([水], [やる], 浇水, separable).
idiom([夢中], [なる], 着迷, separable).
idiom([好き], [なる], 喜欢上, verb).
idiom([意見], [合う], 意见一致, adjective).
idiom([ショック], [受ける], 受到打击, verb).
idiom([迷惑, ご迷惑, お手数], [かける, 掛ける], 添麻烦, verb).
idiom([ため息], [つく], 叹气, separable).
idiom([目], [通す], 浏览, verb).
idiom([関心], [ある, 持つ], 感兴趣, separable).
idiom([感銘], [受ける], 受到感动, verb).
idiom([アイロン], [かける], 熨, verb).
idiom([餌, えさ, エサ], [やる, あげる, 与える], 喂, verb).
idiom([姿], [消す], 消失, verb).
idiom([首, クビ], [なる], 被解雇, verb).
idiom([礼儀], [正しい], 有礼貌, adjective).
idiom([罪], [犯す], 犯罪, separable).
idiom([返事], [出す, 書く], 回信, separable).
idiom([影響], [与える, 及ぼす], 影响, verb).
idiom([計画], [立てる], 制定计划, verb).
idiom([手], [貸す], 帮忙, separable).
idiom([迷子], [なる], 迷路, separable).
idiom([責任], [持つ, 取る, とる, 負う], 负责, separable).
idiom([お礼, 礼], [言う], 道谢, separable).
idiom([悲鳴], [あげる, 上げる], 尖叫, verb).
idiom([身], [つける, 付ける], 掌握, verb).
idiom([頼り, 当て], [なる], 可靠, adjective).
idiom([耳], [貸す, 傾ける], 倾听, verb).
idiom([いびき], [かく], 打鼾, separable).
idiom([汗], [かく], 出汗, separable).
idiom([皮], [むく], 剥皮, separable).
idiom([名前, 名], [付ける, つける], 取名, separable).
idiom([大声], [出す], 大喊, verb).
idiom([気], [かける], 在意, verb).
idiom([息], [引き取る], 去世, verb).
idiom([大目], [見る], 宽容, verb).
idiom([ひげ], [そる, 剃る], 刮胡子, separable).
idiom([スイッチ], [切る], 关掉, verb).
idiom([スイッチ], [入れる], 打开, resultative).
idiom([期限], [切れる], 到期, separable).
idiom([危険], [おかす, 冒す], 冒险, separable).
idiom([ブレーキ], [かける], 刹车, separable).
idiom([傷], [負う], 受伤, separable).
idiom([席], [譲る], 让座, separable).
idiom([写真], [写る], 上相, verb).
idiom([目], [開ける], 睁开眼睛, verb).
idiom([目], [閉じる, つぶる], 闭上眼睛, verb).
idiom([恋], [落ちる, する], 恋爱, verb).
idiom([都合], [いい, よい, 良い], 方便, adjective).
idiom([都合], [悪い], 不方便, adjective).
idiom([機嫌], [いい, よい, 良い], 高兴, adjective).
idiom([機嫌], [悪い], 不高兴, adjective).
idiom([調子], [悪い], 不对劲, adjective).
idiom([連絡], [取る, とる], 联系, verb).
idiom([面倒], [見る], 照顾, verb).
idiom([間], [合う], 赶上, resultative).
idiom([時間], [守る], 守时, verb).
idiom([途方], [暮れる], 不知所措, adjective).
