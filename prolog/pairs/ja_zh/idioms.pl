:- module(ja_zh_idioms,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).

/** <module> A noun and a predicate that are one word in Chinese
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps translate the two together.

% 目が覚めた: 醒了
construction(idiom,
             [ word(Predicates), no(layer:[own, learned]), no(covers:_),
               drop(_, [word(Nouns), no(has(_)), no(clause)]), say(Chinese, Kind),
               each(topic, as(agent))
             ]) :-
    idiom(Nouns, Predicates, Chinese, Kind).

idiom([うまい, 上手い], [いく, 行く], 顺利, adjective).
idiom([姿], [現す, あらわす, 見せる], 出现, verb).
idiom([約束], [守る], 守信用, verb).
idiom([口], [きく, 利く], 说话, separable).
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
idiom([気], [する], 觉得, verb).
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
idiom([仕方, しかた], [ない], 没办法, verb).
