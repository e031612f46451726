:- module(ja_zh_comparison,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Comparison and degree
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps put a standard before its adjective, and a difference after it.

construction(comparative,
             example("兄より三歳若い", "比哥哥小三岁"),
             [ has(standard, [marker:[より, のより, ことより, に比べて, と比べて], unset(focus)]),
               either([ [kind:verb, no(has(manner)), has(standard, mark('和…相比')),
                         add(manner, say(更, adverb))],
                        has(standard, mark(比))
                      ]),
               each(manner, [pos(number), set(span:yes)]),
               each(manner, [word([ずっと, はるかに]), say(得多, adverb), set(span:yes)]),
               each(manner, [word([少し, ちょっと]), say(一点, adverb), set(span:yes)])
             ]).
construction(comparative,
             example("電車のほうが速い", "电车更快"),
             [ has([agent, object], marker:[のほうが, の方が]), no(has(standard)), no(has(manner)),
               add(manner, say(更, adverb))
             ]).
construction('scope of a superlative',
             example("クラスで一番速い", "在班里最快"),
             [marker:で, no(clause), head(inside(word([一番, いちばん, 最も]))), as(place),
              either([[pos(name), mark(在)], [word(世界), mark('在…上')], mark('在…里')])]).
construction('well, not often',
             example("よく似ている", "很像"),
             [word(よく), head(word([似る, 分かる, わかる, 知る, 覚える, 似合う, 理解する])),
              say(很, adverb), each(manner, unsaid)]).
construction('not as much',
             example("去年ほど寒くない", "没有去年那么冷"),
             [ has(standard, [marker:ほど, no(clause)]), polarity:negative,
               has(standard, mark(没有)),
               add(manner, say(那么, adverb))
             ]).
construction('not very',
             example("あまり辛くない", "不太辣"),
             [ has(manner, word([あまり, あんまり])), polarity:negative,
               has(manner, [word([あまり, あんまり]), say(太, adverb)])
             ]).
construction('not yet',
             example("まだ終わらない", "还没结束"),
             [has(manner, word(まだ)), polarity:negative, no(aspect:_), no(modality:_),
                         tense:present, pos(verb), set(aspect:perfect)]).
construction(seldom,
             example("めったに来ない", "很少来"),
             [has(manner, word([めったに, 滅多に])), polarity:negative, unset(polarity)]).
construction('no more',
             example("もう来ない", "不再来"),
             [ has(manner, word([もう, もはや])), polarity:negative, no(aspect:_),
               kind:[verb, separable],
               no(modality:_), has(manner, [word([もう, もはや]), say(再, adverb)]), set(change:yes)
             ]).
construction('high time',
             example("", ""),
             [has(manner, word(そろそろ)), either([modality:_, mood:_]),
                           each(manner, [word(もう), unsaid]), unset(modality), set(change:yes)]).
construction('once more',
             example("", ""),
             [ has(manner, word(もう)), pos(number), has(manner, [word(もう), say(再, adverb)]) ]).
% 少し待って: 等一下; 少し食べた: 吃了一点
construction('a little',
             example("", ""),
             [ has(manner, word(Little)), pos(verb), kind:[verb, separable], no(polarity:_),
               has(manner, [word(Little), set(span:yes),
                            either([[head(has(object)), head(no(mood:_)), say(一点, adverb)],
                                    say(一下, adverb)])])
             ]) :-
    Little = [少し, すこし, ちょっと, 少々].
construction('a lot',
             example("", ""),
             [ has([manner, quantity], word(Much)), kind:verb,
               has([manner, quantity], [word(Much), say(很多, adverb), set(span:yes)])
             ]) :-
    Much = [たくさん, 沢山, いっぱい].
% 運転が下手だ: 不擅长开车; うまく書く: 写得很好
construction(unskilled,
             example("", ""),
             [word([下手, へた, 苦手]), has(object), no(polarity:_), say(擅长, verb),
                         set(polarity:negative), each(manner, unsaid)]).
construction(skilfully,
             example("", ""),
             [word([うまい, 上手, 上手い]), case([manner, complement]), as(manner),
                         say(好, adjective)]).
% 歌が上手だ: 擅长唱歌; 走るのが速い: 跑得很快
construction('how it is done',
             example("", ""),
             [ has(agent, [clause, pos(verb), no(has(agent))]), word([速い, 早い, 遅い]),
               has(topic),
               take(agent, [], Action), wrap(manner, unset(tense)), put(content, Action, []),
               maybe([has(manner, take(topic, [], Doer)), put(agent, Doer, mark(as_subject))]),
               raise(content, unset(topic))
             ]).
