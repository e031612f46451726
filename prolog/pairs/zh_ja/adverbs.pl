:- module(zh_ja_adverbs,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Adverbs that Japanese says by a particle or an ending, or not at all
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps move what an adverb says to its place.

construction('很 that only fills a gap',
             example("这把梯子很重。", "このはしごは重い。"),
             [has(manner, word(很)), no(change:_),
                                          has(manner,
                                              [word(很), no(covered:_),
                                               either([[head(pos(verb)), say(とても, adverb)],
                                                       unsaid])])]).
construction(very,
             example("这个湖十分深。", "この湖はとても深い。"),
             [word(十分), case(manner), head(no(word([了解, 理解, 注意]))),
                    say(とても, adverb)]).
construction(also,
             example("叔叔也买了船。", "おじも船を買った。"),
             [ has(manner, word(也)), drop(manner, word(也)),
               maybe(either([has(agent, [no(clause), set(focus:も), spoken]),
                             has([topic, object, time], set(focus:も))]))
             ]).
construction(all,
             example("工人们都回来了。", "労働者たちはみんな帰ってきた。"),
             [ has(manner, word(都)),
               has(manner,
                   [word(都),
                    either([[head(has(agent,
                                      either([word([我们, 你们, 他们, 她们]), number:plural]))),
                             say(みんな, adverb)],
                                              unsaid])])
             ]).
construction(only,
             example("叔叔只买了邮票。", "おじは切手しか買わなかった。"),
             [ has(manner, word([只, 仅, 仅仅])), no(polarity:_),
               drop(manner, word([只, 仅, 仅仅])),
               either([ [has([object, time, manner],
                             [no(clause), no(pos(adverb)), set(focus:しか)]),
                         set(polarity:negative)],
                        [has(agent, [indefinite:yes, set(focus:しか)]), set(polarity:negative)],
                        add(manner, say(ただ, adverb))
                      ])
             ]).
construction('adverb of sequence',
             example("叔叔并没买船。", "おじは船を買わなかった。"),
             [word([就, 便, 却, 则, 并, 所, 来, 可, 是否, 一, 给]),
                                    pos(adverb), no(layer:own), unsaid]).
construction('both and',
             example("这个房间又小又暗。", "この部屋は小さく暗い。"),
             [word(又), either([head(has([conjunct, circumstance, manner], has(manner, word(又)))),
                                head(pos(adjective))]), pos(adverb), unsaid]).
construction('high time',
             example("我们该做饭了。", "私たちはそろそろ料理しなければならない。"),
             [due:yes, add(manner, [say(そろそろ, adverb)])]).
construction(excess,
             example("这把梯子太重了。", "このはしごは重すぎる。"),
             [ has(manner, word(太)),
               either([ [polarity:negative, has(manner, [word(太), say(あまり, adverb)])],
                        [word([好, 棒, 漂亮, 可爱, 美, 高兴, 好吃, 厉害, 喜欢, 感谢, 有趣]),
                         has(manner, [word(太), say(本当に, adverb)])],
                        [drop(manner, word(太)), set(inner_modality:excess)]
                      ])
             ]).
construction('adverb that denies',
             example("叔叔很少喝咖啡。", "おじはめったにコーヒーを飲まない。"),
             [ has(manner, word(Words)), no(polarity:_), set(polarity:negative),
               has(manner, [word(Words), say(Japanese, adverb)]) ]) :-
    member(Words-Japanese, [[不太, 不怎么]-あまり, 很少-めったに, 从来不-決して]).
construction('adverb under negation',
             example("叔叔根本不喝咖啡。", "おじは全然コーヒーを飲まない。"),
             [ has(manner, word(Words)), polarity:negative, Test,
               has(manner, [word(Words), say(Japanese, adverb)]) ]) :-
    under_negation(Words, Test, Japanese).
construction(certainty,
             example("叔叔一定买了船。", "おじは船を買ったに違いない。"),
             [has(manner, word([一定, 肯定])), main, no(mood:_), no(modality:_),
                         either([tense:past, no(pos(verb))]), drop(manner, word([一定, 肯定])),
                         set(modality:certainty)]).
construction(guess,
             example("叔叔大概在港口。", "おじはたぶん港にいるだろう。"),
             [has(manner, word([大概, 恐怕])), main, no(mood:_),
                     either([[modality:Inner, set([inner_modality:Inner, modality:conjecture])],
                             set(modality:conjecture)])]).
construction(forecast,
             example("叔叔会来。", "おじは来るだろう。"),
             [tense:future, main, no(modality:_), no(mood:_),
                        no(has(agent, word([我, 我们]))), no(has(time)), set(modality:conjecture)]).
construction(more,
             example("请多吃蔬菜。", "もっと野菜を食べてください。"),
             [word(多), case(manner), pos([adverb, adjective]), head(pos(verb)), no(has(_)),
                    no(head(polarity:_)), say(もっと, adverb)]).
construction(skill,
             example("姐姐唱得很好。", "姉は上手に歌う。"),
             [word([好, 不错, 棒]), case(manner), pos(adjective),
                     head(no(word([睡, 睡觉, 过, 玩]))), say(上手, na_adjective)]).
construction('negative degree',
             example("弟弟跑得不快。", "弟は速く走らない。"),
             [has(manner, [pos(adjective), polarity:negative, unset([polarity, tense])]), pos(verb),
              set(polarity:negative)]).
construction('negative degree',
             example("叔叔睡得不好。", "おじはよく寝ない。"),
             [ has(manner, word(不好)), pos(verb), no(polarity:_), set(polarity:negative),
               has(manner, [word(不好), as_pos(adverb),
                            either([[head(word([睡, 睡觉])), say(よく, adverb)],
                                    say(うまく, adverb)])])
             ]).
construction(lasting,
             example("叔叔一直在港口等船。", "おじはずっと港で船を待っている。"),
             [has(manner, word([一直, 还, 仍然, 仍])), pos(verb), no(aspect:_),
                       no(modality:_), no(mood:_), no(polarity:_),
                       no(word([想, 要, 会, 是, 需要, 有])), set(aspect:progressive)]).

under_negation([从来],           aspect:experiential, 一度も).
under_negation([从来, 永远, 千万, 绝], no(aspect:experiential), 決して).
under_negation([再],             no(modality:_), もう).
under_negation([完全, 根本, 一点也, 一点都, 一点儿也], [], 全然).
under_negation([一定],           no(mood:_), 必ずしも).
under_negation([马上],           [], すぐには).
