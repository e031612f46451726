:- module(zh_words,
          [ word_class/2,               % +Frame, -Class
            is_among/2,                 % +Class, +Word
            halves/3                    % +Verb, -First, -Second
          ]).
:- encoding(utf8).

/** <module> The classes of Chinese words
*/

%!  word_class(+Frame, -Class) is det.
%
%   Class is `verb`, `adjective`, `adverb`, `expression` or `noun`.

word_class(frame(_, _, Pos, Features, _), Class) :-
    (   memberchk(kind:Kind, Features),
        class_of(Kind, Given)
    ->  Class = Given
    ;   \+ memberchk(kind:_, Features),
        class_of(Pos, Given)
    ->  Class = Given
    ;   Class = noun
    ).

class_of(verb,         verb).
class_of(separable,    verb).
class_of(resultative,  verb).
class_of(adjective,    adjective).
class_of(adverb,       adverb).
class_of(conjunction,  adverb).
class_of(expression,   expression).
class_of(interjection, expression).

%!  halves(+Verb, -First, -Second) is det.
%
%   An insertion goes between First and Second.

halves(Verb, First, Second) :-
    sub_atom(Verb, 0, 1, _, First),
    sub_atom(Verb, 1, _, 0, Second).

%!  is_among(+Class, +Word) is semidet.
%
%   Word is one of the words of Class.

is_among(Class, Word) :-
    words(Class, Words),
    memberchk(Word, Words).

% They take no aspect, and 不 even in the past.
words(state, [是, 在, 有, 像, 姓, 叫, 知道, 认识, 了解, 理解, 明白, 懂, 记得, 相信, 信任, 喜欢, 爱,
              讨厌, 恨, 想, 觉得, 认为, 以为, 希望, 想要, 要, 需要, 怕, 害怕, 担心, 属于, 等于,
              值得,
              擅长, 会, 住, 来自, 拥有, 包括, 适合, 意味着, 存在, 尊敬, 羡慕, 想念, 感到, 感觉,
              打算,
              确信, 依赖, 依靠, 位于, 具有, 含有, 符合, 缺乏, 有关, 精通, 承认, 主张,
              怀疑, 期待, 后悔, 支持, 反对, 同意, 缺少, 感谢, 感兴趣, 受不了, 来不及, 来得及,
              在一起]).
% What lasts is the state that they leave: 着.
words(posture, [坐, 站, 躺, 穿, 戴, 拿, 带, 挂, 放, 开, 关, 抱, 活, 锁, 贴, 摆, 装, 留, 握, 藏,
                醒, 亮, 养, 盯, 牵, 提, 闭, 保持, 充满]).
% They are over at once, so that what lasts is their result: 了.
words(achievement, [结婚, 离婚, 死, 去世, 来, 去, 到, 回来, 回去, 回家, 出去, 进来, 走, 坏, 丢, 忘,
                    忘记, 累, 饿, 渴, 醉, 感冒, 生病, 受伤, 迷路, 毕业, 结束, 完成, 开始, 决定, 变,
                    变成, 成为, 改变, 消失, 习惯, 迟到, 到达, 停, 掉, 睡着, 怀孕, 出现, 发生, 得到,
                    受到, 收到, 超过, 增加, 减少, 发现, 找到, 失去, 注意到, 长大, 出生, 起床, 晴,
                    出, 出来, 离开, 醒来]).
% Separable, but 了 comes after both halves.
words(feeling, [生气, 吃惊, 放心, 着急, 伤心, 安心, 害羞, 迟到, 感冒, 发烧, 下雨, 下雪, 退休,
                生病]).
words(giving, [给, 告诉, 问, 教, 送, 送给, 借给, 还给, 交给, 通知, 回答]).
words(going, [去, 来, 回, 到, 回家, 出去, 回来, 回去, 过来]).
% Said of an action with 得, unless it is being asked for.
words(appraisal, [快, 慢, 好, 早, 晚, 流利, 漂亮, 清楚, 棒, 开心, 高兴, 厉害, 不错, 顺利, 干净]).
words(degree, [很, 非常, 太, 真, 十分, 特别, 挺, 相当, 比较, 更, 更加, 最, 有点, 稍微, 越来越, 这么,
               那么, 多么, 极, 极其, 如此, 不太, 多]).
% They speak of the whole clause, and stand before a negative.
words(outer, [也, 都, 就, 才, 还, 已经, 已, 一直, 总是, 经常, 常常, 有时, 偶尔, 通常, 从来, 永远,
              终于,
              突然, 一定, 肯定, 绝对, 当然, 确实, 其实, 大概, 恐怕, 也许, 可能, 几乎, 完全, 根本,
              一点也,
              绝, 再也, 到底, 究竟, 难道, 果然, 还是, 居然, 竟然, 为什么, 真的, 是否, 不一定,
              无论如何,
              依然, 实在, 的确, 简直, 反而, 实际上, 至今, 大多, 该, 又,
              仍然, 曾经, 刚,
              刚刚, 早就, 原来, 本来, 幸好, 至少, 甚至, 只, 千万, 很少, 不久, 首先, 正好, 暂时]).
% 我妈妈 needs no 的.
words(close, [爸爸, 妈妈, 父亲, 母亲, 父母, 哥哥, 姐姐, 弟弟, 妹妹, 儿子, 女儿, 丈夫, 妻子, 爷爷,
              奶奶,
              叔叔, 阿姨, 家, 家人, 学校, 公司, 国家, 班]).
% They are counted without a measure word.
words(own_measure, [天, 年, 次, 周, 岁, 分钟, 时, 时候, 种, 边, 里, 页, 章]).
words(ungraded, [一样, 相同, 不同, 对, 错, 真, 假, 怎么样, 如何, 不错, 不好, 没事, 不行, 行, 够,
                 不够,
                 免费, 可能, 有空, 差不多, 理所当然, 头疼, 不舒服, 同样]).
