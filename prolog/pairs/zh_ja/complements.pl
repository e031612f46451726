:- module(zh_ja_complements,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Complements of result and direction

They are those of Tables 5, 6 and 8 of Fan et al., inside a separable verb or after any other.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps say what a complement adds to its verb.

construction('done well',
             example("孩子们排好队了。", "子供たちはきちんと並び終えた。"),
             [ result:好,
               either([[modality:ability, add(manner, say(よく, adverb))],
                       [insertion:_, add(manner, say(きちんと, adverb))], []]),
               maybe([tense:past, no(polarity:_), no(modality:_), no(word([准备, 决定])),
                      set(inner_modality:completion)])
             ]).
construction('done at last',
             example("邻居们聊上天了。", "隣人たちはおしゃべりし始めた。"),
             [ result:上, insertion:_, no(modality:_), no(mood:[imperative, request, volitional]),
               set(tense:past),
               maybe([word([聊天, 吵架, 打架, 唱歌, 跳舞, 下雨, 下雪, 说话, 抽烟]),
                      set(inner_modality:beginning)])
             ]).
construction(beginning,
             example("客人们鼓起掌来。", "客たちは拍手し始めた。"),
             [ result:[起来, 起, 开],
               either([insertion:_, word([笑, 哭, 唱, 跳, 跑, 叫, 下, 说, 聊, 响, 吵, 喊, 下雨])]),
               no(modality:ability), set(inner_modality:beginning),
               maybe([result:起来, no(mood:_), no(modality:_), no(has(time)), set(tense:past)])
             ]).
construction(beginning,
             example("叔叔出起名来。", "おじは有名になった。"),
             [result:起来, kind:[i_adjective, na_adjective],
                         set(inner_modality:change)]).
% After most adjectives the analyser takes 起来 for the verb "get up", as it is in 早起来.
construction(beginning,
             example("房间暖和起来了。", "部屋が暖かくなった。"),
             [ word(起来), no(has(object)),
               raise(manner, [pos(adjective), no(word([早, 晚, 迟, 快, 慢]))]),
               set(inner_modality:change) ]).
construction(complement,
             example("叔叔喝多了。", "おじは飲みすぎた。"),
             [result:Results, no(modality:ability), Steps]) :-
    result(Results, Steps).
construction(complement,
             example("弟弟洗不完这些盘子。", "弟はこれらの皿を洗い終えられない。"),
             [result:完, modality:ability, set(inner_modality:completion)]).
construction('verb of result',
             example("叔叔想起来了邻居的名字。", "おじは隣人の名前を思い出した。"),
             [ result:Result, word(Verbs), no(layer:own), say(Japanese, Kind) ]) :-
    fused(Verbs, Result, Japanese, Kind).
construction('adjective of result',
             example("弟弟把盘子洗干净了。", "弟は皿をきれいに洗った。"),
             [has(complement, pos(adjective)), pos(verb),
                                     no(word([变, 变得, 显得, 长, 保持])),
                                     has(complement, [pos(adjective), as(manner)])]).
construction(brief,
             example("叔叔想散散步。", "おじはちょっと散歩したい。"),
             [ brief:yes,
               either([[head(word([喜欢, 爱])), []], [word([试, 看, 想, 尝, 问, 听, 找]),
                                                      no(tense:past), set(aspect:attemptive)],
                                  add(manner, say(ちょっと, adverb))])
             ]).
construction('how it came about',
             example("姐姐是去年结的婚。", "姉は去年結婚したのだ。"),
             [explains:yes, insertion:的, main, no(mood:_),
                                   set(modality:explanation)]).
construction(change,
             example("房租贵了。", "家賃が高くなった。"),
             [ change:yes,
               either([ [word([好, 对, 错, 够, 累, 饿, 困, 忙, 没事, 可以, 行, 晚, 饱]),
                         maybe([no(kind:[i_adjective, na_adjective]), set(tense:past)])],
                        [pos(adjective), set([inner_modality:change, tense:past])],
                        [polarity:negative, no(insertion:_), no(has(manner)),
                         add(manner, say(もう, adverb))]
                      ])
             ]).

result([完, 光, 尽],       [no(inner_modality:_), set(inner_modality:completion)]).
result([掉, 丢, 坏, 死, 倒, 碎, 破, 断, 散, 伤, 醉], [no(aspect:_), no(mood:_), no(voice:_),
                                                      set(aspect:completive)]).
result([多],               set(inner_modality:excess)).
result([错],               add(manner, say(間違えて, adverb))).
result([对],               add(manner, say(正しく, adverb))).
result([够, 饱, 透],       add(manner, say(十分に, adverb))).
result([惯],               set(inner_modality:familiarity)).
result([累],               set(inner_modality:weariness)).
result([定],               add(manner, say(必ず, adverb))).
result([住],               [insertion:_, add(manner, say(しっかり, adverb))]).
result([会, 懂],           [no(modality:_), set([modality:ability, result:learned])]).
result([下去],             set(inner_modality:continuation)).
result([来, 过来, 进来, 回来, 出来, 上来], [no(word([想, 看, 说, 写])), set(direction:coming)]).
result([下来],             [word([走, 跑, 掉, 落, 跳]), set(direction:coming)]).
result([下来],             [insertion:_, main, no(mood:_), set([direction:coming, tense:past])]).
result([去, 过去, 进去, 回去, 出去, 上去, 走], [no(word([说, 看])), set(direction:going)]).

fused([走, 跑],    [进, 进来, 进去], 入る,     godan).
fused([走, 跑],    [出, 出来, 出去], 出る,     ichidan).
fused([走],        [到, 过, 过来, 过去], 歩く, godan).
fused([放, 装],    [进, 入, 进去],   入れる,   ichidan).
fused([拿, 带],    [来, 去, 走, 回, 回来, 过来], 持つ, godan).
fused([拿, 取],    [出, 出来],       取り出す, godan).
fused([想],        [出, 出来],       思いつく, godan).
fused([想],        [起来],           思い出す, godan).
fused([看],        [错],             見る,     ichidan).
fused([穿, 戴],    [上],             身に着ける, ichidan).
fused([念书],      [上],             学校に入る, godan).
fused([投稿],      [上],             採用される, ichidan).
fused([考],        [上],             合格する, suru).
fused([卖],        [完, 光],         売り切る, godan).
fused([弄, 打, 摔], [坏, 碎, 破],    壊す,     godan).
fused([弄],        [丢],             なくす,   godan).
fused([杀, 打],    [死],             殺す,     godan).
fused([喝],        [醉],             酔う,     godan).
fused([吵],        [醒],             起こす,   godan).
