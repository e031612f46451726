:- module(zh_ja_numbers,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- multifile ja_as_target_nouns:rough/2.

/** <module> Measure words
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a number its Japanese counter.

construction('one as an article',
             example("叔叔买了一张地图。", "おじは地図を買った。"),
             [ has(quantity, [word('1'), no(entity:ordinal), no(kept:_),
                              counter:[个, 位, 名, 只, 条, 本, 张, 件, 把, 支, 辆, 台, 部, 首, 篇,
                                       封, 份, 座, 所, 家, 间, 场, 种, 棵, 项, 顿, 幅]]),
               no(focus:_), no(head(has(manner, word([只, 再, 还])))), drop(quantity, []),
               set(indefinite:yes)
             ]).
construction('some as an article',
             example("叔叔买了些蔬菜。", "おじは野菜を少し買った。"),
             [has(quantity, word([些, 点])),
                                    has(quantity, [word([些, 点]), say(少し, adverb)])]).
construction('one go',
             example("你投次稿吧。", "ひとつ投稿してください。"),
             [indefinite:yes, pos(number), counter:[次, 回], head(insertion:_),
                        say(ひとつ, adverb), as_pos(adverb), unset(counter)]).
construction('one go',
             example("请等1下。", "ちょっと待ってください。"),
             [word('1'), pos(number), counter:[下, 个], case(manner), no(focus:_),
                        say(ちょっと, adverb), as_pos(adverb), unset(counter)]).
construction('whole part of a day',
             example("弟弟游了一下午泳。", "弟は午後ずっと泳いだ。"),
             [counter:Measures, word('1'), say(Japanese, adverb),
                                     as_pos(adverb), unset(counter)]) :-
    member(Measures-Japanese, [[上午, 个上午]-午前中ずっと, [下午, 个下午]-午後ずっと, [天]-一日,
                               [夜, 晚上, 个晚上]-一晩中]).
construction('one go',
             example("叔叔叹了一口气。", "おじはひとつため息をついた。"),
             [word('1'), counter:[口, 声], head(insertion:_), say(ひとつ, adverb),
                        as_pos(adverb), unset(counter)]).
construction(counter,
             example("叔叔雇了三个工人。", "おじは労働者を3人雇った。"),
             [ counter:[个, 位, 名], pos(number), either([head(isa(human)), counter:[位, 名]]),
               set([counter:人, counted:yes]) ]).
construction(counter,
             example("叔叔买了两只狗。", "おじは犬を2匹買った。"),
             [counter:[只, 条], pos(number), head(isa(animate)),
                       set([counter:匹, counted:yes])]).
construction(counter,
             example("叔叔买了三张邮票。", "おじは切手を3枚買った。"),
             [counter:Measures, pos(number), no(counted:_),
                       set([counter:Counter, counted:yes])]) :-
    counter(Measures, Counter).
construction('number asked',
             example("叔叔买了几张邮票？", "おじは切手を何枚買ったの？"),
             [ word(几), pos(number),
               either([[wh:yes, head(either([mood:question, case(content), head(mood:question)]))],
                       mood:question]),
               either([[counter:つ, say(いく, noun)], say(何, noun)])
             ]).
construction('a few',
             example("叔叔买了几张邮票。", "おじは切手を数枚買った。"),
             [word(几), pos(number), no(layer:structure), say(数, noun), unset(wh),
                       maybe([counter:つ, set(counter:個)])]).
construction(half,
             example("叔叔等了半个小时。", "おじは30分待った。"),
             [word(半), pos(number), maybe([counter:時間, say('30', noun), set(counter:分)]),
                    maybe([counter:つ, set(counter:分)])]).
construction(ordinal,
             example("这是第三辆卡车。", "これは3台目のトラックだ。"),
             [entity:ordinal, pos(number), counter:_, set(suffix:目)]).
construction('measure word of a determiner',
             example("那张地图很贵。", "その地図は高い。"),
             [counter:_, no(pos(number)), unset(counter)]).
construction('bare span',
             example("叔叔等了三年。", "おじは3年待った。"),
             [case([time, manner]), no(marker:_),
                           either([entity:number, no(pos(number))]), pos([number, noun]),
                           no(clause), no(ends(曜日)), mark('')]).
construction('time that is named',
             example("叔叔星期五来。", "おじは金曜日に来る。"),
             [case(time), no(marker:_), either([entity:[clock, date, year], ends(曜日)]),
              mark(に)]).

counter([个, 只, 件, 份, 块, 项, 道, 颗, 粒, 座, 所, 间, 把, 门, 节, 段, 句, 片, 盏, 顶, 扇, 幅],
        つ).
counter([本],                         冊).
counter([张],                         枚).
counter([条, 支, 枝, 根, 瓶, 棵, 部], 本).
counter([辆, 台, 架],                 台).
counter([封],                         通).
counter([首],                         曲).
counter([家, 栋],                     軒).
counter([碗],                         杯).
counter([双],                         足).
counter([头, 匹],                     頭).
counter([朵],                         輪).
counter([种, 类],                     種類).
counter([次, 遍, 回, 趟, 下, 场, 顿, 番], 回).
counter([班],                         便).
counter([岁],                         歳).
counter([点, 点钟],                   時).
counter([点半],                       時半).
counter([点多],                       時過ぎ).
counter([号],                         日).
counter([月份],                       月).
counter([天],                         日間).
counter([小时, 个小时, 钟头, 个钟头], 時間).
counter([个半小时],                   時間半).
counter([个多小时],                   時間余り).
counter([分钟],                       分).
counter([秒钟],                       秒).
counter([周, 星期, 个星期],           週間).
counter([个月],                       か月).
counter([夜, 晚, 晚上, 个晚上],       晩).
counter([世纪, 个世纪],               世紀).
counter([块钱],                       元).
counter([美元],                       ドル).
counter([日元],                       円).
counter([欧元],                       ユーロ).
counter([英镑],                       ポンド).
counter([米],                         メートル).
counter([公里, 公斤],                 キロ).
counter([厘米],                       センチ).
counter([英里],                       マイル).
counter([克],                         グラム).
counter([楼, 层],                     階).
counter([页],                         ページ).
counter([年级],                       年生).

ja_as_target_nouns:rough(yes, 余り).
