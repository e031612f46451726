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
             example("この湖はあの湖よりずっと深い。", "这个湖比那个湖深得多。"),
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
             example("地下鉄のほうが速い。", "地铁更快。"),
             [ has([agent, object], marker:[のほうが, の方が]), no(has(standard)), no(has(manner)),
               add(manner, say(更, adverb))
             ]).
construction('scope of a superlative',
             example("この湖は世界で一番深い。", "这个湖在世界上最深。"),
             [ marker:で, no(clause), head(inside(word([一番, いちばん, 最も]))), as(place),
               either([[pos(name), mark(在)], [word(世界), mark('在…上')], mark('在…里')])
             ]).
construction('well, not often',
             example("妹は祖母によく似ている。", "妹妹很像奶奶。"),
             [ word(よく), head(word([似る, 分かる, わかる, 知る, 覚える, 似合う, 理解する])), say(很, adverb),
               each(manner, unsaid)
             ]).
construction('not as much',
             example("叔父は叔母ほど忙しくない。", "叔叔没有阿姨那么忙。"),
             [ has(standard, [marker:ほど, no(clause)]), polarity:negative,
               has(standard, mark(没有)),
               add(manner, say(那么, adverb))
             ]).
construction('not very',
             example("この湖はあまり深くない。", "这个湖不太深。"),
             [ has(manner, word([あまり, あんまり])), polarity:negative,
               has(manner, [word([あまり, あんまり]), say(太, adverb)])
             ]).
construction('not yet',
             example("叔父はまだ来ない。", "叔叔还没来。"),
             [ has(manner, word(まだ)), polarity:negative, no(aspect:_), no(modality:_),
               tense:present, pos(verb), set(aspect:perfect)
             ]).
construction(seldom,
             example("叔父はめったに雑誌を買わない。", "叔叔很少买杂志。"),
             [has(manner, word([めったに, 滅多に])), polarity:negative, unset(polarity)]).
construction('no more',
             example("叔父はもう雑誌を買わない。", "叔叔不再买杂志了。"),
             [ has(manner, word([もう, もはや])), polarity:negative, no(aspect:_),
               kind:[verb, separable],
               no(modality:_), has(manner, [word([もう, もはや]), say(再, adverb)]), set(change:yes)
             ]).
construction('high time',
             example("弟はそろそろ寝なければならない。", "弟弟该睡觉了。"),
             [ has(manner, word(そろそろ)), either([modality:_, mood:_]),
               each(manner, [word(もう), unsaid]), unset(modality), set(change:yes)
             ]).
construction('once more',
             example("叔父は切符をもう一枚買った。", "叔叔又买了一张票。"),
             [ pos(verb), no(aspect:_), has(_, either([Counted, has(quantity, Counted)])),
               either([ [tense:past, has(_, either([word('1'), has(quantity, word('1'))])),
                         put(manner, More, say(又, adverb))],
                        [tense:present, put(manner, More, say(再, adverb))]
                      ])
             ]) :-
    Counted = [pos(number), take(manner, word(もう), More),
               maybe([case(manner), set(span:yes)])].
construction('a little',
             example("橋の下で少し待ってください。", "请在桥下等一下。"),
             [ has(manner, word(Little)), pos(verb), kind:[verb, separable], no(polarity:_),
               has(manner, [word(Little), set(span:yes),
                            either([[head(has(object)), head(no(mood:_)), say(一点, adverb)],
                                    say(一下, adverb)])])
             ]) :-
    Little = [少し, すこし, ちょっと, 少々].
construction('a lot',
             example("弟は昨日たくさん食べた。", "弟弟昨天吃了很多。"),
             [ has([manner, quantity], word(Much)), kind:verb,
               has([manner, quantity], [word(Much), say(很多, adverb), set(span:yes)])
             ]) :-
    Much = [たくさん, 沢山, いっぱい].
construction(unskilled,
             example("叔父は運転が下手だ。", "叔叔不擅长驾驶。"),
             [ word([下手, へた, 苦手]), has(object), no(polarity:_), say(擅长, verb),
               set(polarity:negative), each(manner, unsaid)
             ]).
construction(skilfully,
             example("妹は上手に歌う。", "妹妹唱得很好。"),
             [word([うまい, 上手, 上手い]), case([manner, complement]), as(manner), say(好, adjective)]).
construction('how it is done',
             example("叔母は走るのが速い。", "阿姨跑得很快。"),
             [ has(agent, [clause, pos(verb), no(has(agent))]), word([速い, 早い, 遅い]),
               has(topic),
               take(agent, [], Action), wrap(manner, unset(tense)), put(content, Action, []),
               maybe([has(manner, take(topic, [], Doer)), put(agent, Doer, mark(as_subject))]),
               raise(content, unset(topic))
             ]).
