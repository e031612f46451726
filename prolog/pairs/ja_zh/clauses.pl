:- module(ja_zh_clauses,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Complex sentences

The markers are those of zh_links.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose how a clause is joined to its head.

construction('at once',
             example("弟は港に着くとすぐに魚を買った。", "弟弟一到港口就买了鱼。"),
             [ has(circumstance, marker:[と, たら]), drop(_, word([すぐ, すぐに])),
               has(circumstance, [marker:[と, たら], set(marker:とたん)])
             ]).
construction('the more',
             example("祖父は走れば走るほど疲れる。", "爷爷越跑越累。"),
             [ has(circumstance, [marker:ほど, word(Word)]),
               maybe(drop(circumstance, [marker:ば, word(Word)])),
               has(circumstance, [marker:ほど, mark(越)])
             ]).
construction('doubled conjunction',
             example("もし叔父が来たら、姉は餃子を作る。", "如果叔叔来，姐姐就做饺子。"),
             [has(manner, word(Adverbs)), marker:_, drop(manner, word(Adverbs))]) :-
    Adverbs = [もし, もしも, たとえ].
construction('doubled request',
             example("どうぞこの傘を使ってください。", "请用这把伞。"),
             [has(manner, word(Adverbs)), mood:_, drop(manner, word(Adverbs))]) :-
    Adverbs = [どうぞ, どうか].
construction('clause as an object',
             example("姉は叔父が来たのに気づいた。", "姐姐注意到叔叔来了。"),
             [ marker:のに, clause, as(content), mark(as_clause),
               head(word([気づく, 気付く, つく, 付く, 夢中, 慣れる, 飽きる, うんざりする, 反対する,
                          賛成する, 成功する, 驚く]))
             ]).
construction('clause as a purpose',
             example("橋を直すのに三年かかった。", "修桥花了三年。"),
             [ marker:のに, clause, tense:present,
               head(word([かかる, 必要, 使う, 役立つ, 立つ, 苦労する, 便利, 十分, 要る])),
               as(topic), mark('')
             ]).
construction(conjunction,
             example("叔父が来ても、姉は餃子を作らない。", "即使叔叔来，姐姐也不做饺子。"),
             [ marker:Markers, clause, case([circumstance, purpose, standard, time, means]),
               no(particle_layer:structure), Test, as(circumstance), mark(Chinese)
             ]) :-
    conjunction(Markers, Test, Chinese).
construction(again,
             example("叔父は経済を勉強し直した。", "叔叔重新学习了经济。"),
             [ word([直す, なおす]), raise([content, circumstance], marker:stem),
               add(manner, say(重新, adverb))
             ]).
construction(feeling,
             example("この湖は深い気がする。", "我觉得这个湖很深。"),
             [ word(する), has(agent, [word(気), take([relative, attribute], [], Clause)]),
               drop(agent, []),
               either([ [ take(object, topic:_, Topic),
                          put(content, Clause, put(agent, Topic, mark(as_subject)))
                        ],
                        put(content, Clause, [])
                      ]),
               has(content, [mark(as_clause), maybe([no(tense:_), set(tense:present)])]),
               say(觉得, verb)
             ]).
construction(purpose,
             example("叔父は切符を買いに行く。", "叔叔去买票。"),
             [case(purpose), clause, marker:に, mark(purpose)]).
construction('embedded question',
             example("姉は叔父が来るかどうか知らない。", "姐姐不知道叔叔是否来。"),
             [ marker:[か, かどうか], clause, case(content), unset(mood), mark(as_clause),
               maybe([no(wh:yes), no(inside(wh:yes)), add(manner, say(是否, adverb))])
             ]).
construction('indirect command',
             example("祖母は弟に切手を買うように言った。", "奶奶叫弟弟买邮票。"),
             [ has(content,
                   either([marker:ように, [marker:と, mood:[imperative, request], no(quote:_)]])),
               has(content, [clause, mark(as_clause), maybe([no(polarity:_), unset(mood)]),
                             maybe([polarity:_, set(mood:imperative)])]),
               maybe([word([言う, いう]), say(叫, verb),
                      maybe([no(voice:_), no(has([recipient, oblique])),
                             has(content, take(recipient, marker:に, Hearer)),
                             put(recipient, Hearer, [])])]),
               each([recipient, oblique], [marker:に, as(object), mark(as_object)])
             ]).
construction(hearsay,
             example("この湖は深いと言われている。", "听说这个湖很深。"),
             [ word([言う, いう]), voice:passive, no(has(agent)), aspect:progressive,
               raise(content, marker:と), unset(aspect), set(modality:hearsay)
             ]).
construction('passive of respect',
             example("どの雑誌を読まれますか。", "你看哪本杂志？"),
             [ voice:passive, mood:question, politeness:polite, no(has(agent)), no(aspect:_),
               unset(voice)
             ]).
construction('busy with',
             example("祖母は餃子を作るのに忙しい。", "奶奶忙着做饺子。"),
             [ word(忙しい),
               has([purpose, circumstance], [clause, marker:のに, as(content), mark(as_clause)]),
               say(忙着, verb)
             ]).
construction(opinion,
             example("姉はこの小説が面白いと思う。", "姐姐觉得这本小说很有趣。"),
             [ word([思う, おもう, 考える]), has(content, marker:と), no(layer:own),
               either([[tense:past, say([以为, 认为, 觉得], verb)],
                       [aspect:progressive, say([认为, 觉得], verb)], say([觉得, 认为], verb)])
             ]).
construction('thing that is done',
             example("弟は祖父が言ったことを忘れた。", "弟弟忘了爷爷说的话。"),
             [ marker:[ことを, ことが], clause, no(has([object, content])),
               no(has(circumstance, marker:ようと)), no(voice:_),
               word([言う, おっしゃる, 聞く, 見る, 思う, 感じる, する, やる, 話す, 考える, 知る,
                     書く, 学ぶ, 望む]),
               either([tense:past, aspect:progressive, modality:desire, inner_modality:attempt,
                       has(agent)]),
               either([ [word([言う, おっしゃる, 話す]), Wrap, say(话, noun)],
                        [Wrap, say(事, noun)]
                      ]),
               unset([tense, aspect, modality, polarity]),
               as_pos(noun), maybe([case(content), as(object)]), unset([marker, particle])
             ]) :-
    Wrap = wrap(relative, [set(gap:object), mark('')]).
construction('partial negation',
             example("叔父が来るとは限らない。", "叔叔不一定来。"),
             [ word([限る, かぎる]), polarity:negative,
               raise([content, circumstance, complement], unset(topic)), unset(polarity),
               set(tense:present), maybe(drop(_, word(必ずしも))), add(manner, say(不一定, adverb))
             ]).
construction('way of going',
             example("叔父は港まで歩いて行く。", "叔叔走着去港口。"),
             [ has(circumstance, [word([歩く, 走る]), marker:て, take(goal, [], Goal)]),
               put(goal, Goal, mark(as_object)) ]).
construction('noun that will do',
             example("月曜日でいいです。", "星期一可以。"),
             [ modality:permission, pos([noun, pronoun, name, number]), no(has(agent)),
               unset(modality),
               wrap(agent, [unset(tense), mark('')]), say(可以, verb)
             ]).
construction('light verb',
             example("叔母はダイエットをしている。", "阿姨在减肥。"),
             [ word([する, やる]), no(layer:[own, structure]), no(covers:_), no(has(complement)),
               raise(object, [kind:[verb, separable], no(has(_)), as_pos(verb)])
             ]).
construction('polite request',
             example("窓を閉めてもらってもいいですか。", "你能给我关上窗户吗？"),
             [ benefit:[received, to_speaker], mood:question, tense:present,
               either([modality:_, polarity:_]), unset([polarity, modality]),
               set([mood:polite_request, benefit:to_speaker])
             ]).
construction('clause as a noun',
             example("姉は叔父が来たことを知っている。", "姐姐知道叔叔来了。"),
             [ marker:[と, なんて, のを, ことを, のが, ことが, のに, ことに, ということを,
                       ということが, ということに],
               clause, case([content, object, oblique]), no(particle_layer:structure), as(content),
               mark(as_clause)
             ]).
construction('clause as a subject',
             example("小説を書くのは難しい。", "写小说很难。"),
             [case(agent), clause, mark(as_subject)]).
construction('clause on a noun',
             example("姉は叔父が結婚したという知らせを聞いた。", "姐姐听到了叔叔结婚的消息。"),
             [ marker:[という, ための, ような], clause, head(no(pos(verb))), as(relative),
               mark('') ]).

conjunction([ば, なら, とすれば, としたら, 場合], [], 如果).
conjunction([たら, と], head(either([tense:past, [marker:て, head(tense:past)]])), 一).
conjunction([たら, と], [],                   如果).
conjunction([ても, としても], inside(wh:yes), 无论).
conjunction([ても, としても], [],             即使).
conjunction([ので, から, せいで, おかげで], head(mood:_), pause).
conjunction([ので, から, せいで, おかげで, ため], [], 因为).
conjunction([が, けど, けれど],   [],         但是).
conjunction([ものの, くせに, にもかかわらず], [], 虽然).
conjunction(のに,       no(case(purpose)),    虽然).
conjunction(て,         polarity:negative,    pause).
conjunction(て,         word([歩く, 座る, 立つ, 持つ, 笑う, 泣く, 着る, 走る]), 着).
conjunction(て,         [pos(verb), no(has(agent)), no(has(topic)), head(pos(verb))], serial).
conjunction([て, stem, たり], [],             pause).
conjunction([し, だけでなく], [],             而且).
conjunction(ながら,     [],                   一边).
conjunction(まま,       [],                   着).
conjunction([ずに, ないで], set(polarity:negative), serial).
conjunction([とき, ころ, 間, 間に], [],       '…的时候').
conjunction(うちに,     [polarity:negative, unset(polarity)], '…之前').
conjunction(うちに,     [],                   趁).
conjunction([前に, までに], [],               '…之前').
conjunction([後で, てから], [],               '…以后').
conjunction(て以来,     [],                   '自从…以来').
conjunction(まで,       [],                   '直到…为止').
conjunction([とたん, やいなや, 次第], [],     一).
conjunction(と同時に,   [],                   '在…的同时').
conjunction(たびに,     [],                   每次).
conjunction(につれて,   head(kind:adjective), 越).
conjunction(につれて,   [],                   随着).
conjunction(とおりに,   [],                   '按照…的那样').
conjunction(限り,       [],                   只要).
conjunction(かのように, [],                   '好像…一样').
conjunction(ために,     either([tense:past, no(pos(verb))]), 因为).
conjunction([ために, には, のに, ように], [], 为了).
conjunction([ことで, ことにより, ことによって], [], 通过).
conjunction([より, のより], [],               '与其').
