:- module(ja_zh_clauses,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).

/** <module> Complex sentences

The markers are those of zh_links.
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps choose how a clause is joined to its head.

% 着くとすぐに寝た: 一到就睡了
construction('at once',
             [ has(circumstance, marker:[と, たら]), drop(_, word([すぐ, すぐに])),
               has(circumstance, [marker:[と, たら], set(marker:とたん)])
             ]).
% 読めば読むほど面白い: 越读越有趣
construction('the more',
             [ has(circumstance, [marker:ほど, word(Word)]),
               maybe(drop(circumstance, [marker:ば, word(Word)])),
               has(circumstance, [marker:ほど, set(marker:につれて)])
             ]).
% もし雨なら: 如果 says both
construction('doubled conjunction', [has(manner, word(Adverbs)), marker:_, drop(manner, word(Adverbs))]) :-
    Adverbs = [もし, もしも, たとえ].
construction('doubled request', [has(manner, word(Adverbs)), mood:_, drop(manner, word(Adverbs))]) :-
    Adverbs = [どうぞ, どうか].
% 雨なら中止だ: 如果下雨，就取消
construction(conjunction,
             [ marker:Markers, clause, case([circumstance, purpose, standard, time, means]),
               no(particle_layer:structure), Test, as(circumstance), mark(Chinese)
             ]) :-
    conjunction(Markers, Test, Chinese).
% 見に行く: 去看
construction(purpose, [case(purpose), clause, marker:に, mark(purpose)]).
% 来るかどうか: 是否来
construction('embedded question',
             [ marker:[か, かどうか], clause, case(content), unset(mood), mark(as_clause),
               maybe([no(wh:yes), no(inside(wh:yes)), add(manner, say(是否, adverb))])
             ]).
% 妹に来るように言った: 叫妹妹来
construction('indirect command',
             [ has(content, either([marker:ように, [marker:と, mood:[imperative, request], no(quote:_)]])),
               has(content, [clause, mark(as_clause), maybe([no(polarity:_), unset(mood)]), maybe([polarity:_, set(mood:imperative)])]),
               maybe([word([言う, いう]), say(叫, verb)]),
               each([recipient, oblique], [marker:に, as(object), mark(as_object)])
             ]).
% 来ると思う: 觉得会来
construction(opinion,
             [ word([思う, おもう, 考える]), has(content, marker:と), no(layer:own),
               either([[either([tense:past, aspect:progressive]), tense:past, say([以为, 认为, 觉得], verb)],
                       say([觉得, 认为, 想], verb)])
             ]).
construction('clause as a noun',
             [ marker:[と, なんて, のを, ことを, のが, ことが, のに, ことに, ということを, ということが, ということに],
               clause, case([content, object, oblique]), no(particle_layer:structure), as(content), mark(as_clause)
             ]).
construction('clause as a subject', [case(agent), clause, mark(as_subject)]).
% 来たという知らせ: 来了的消息
construction('clause on a noun',
             [ marker:[という, ための, ような], clause, head(no(pos(verb))), as(relative), mark('') ]).

conjunction([ば, なら, とすれば, としたら, 場合], [], 如果).
conjunction([たら, と], head(tense:past),     一).
conjunction([たら, と], no(head(tense:past)), 如果).
conjunction([ても, としても], inside(wh:yes), 无论).
conjunction([ても, としても], [],             即使).
conjunction([ので, から, せいで, おかげで], head(mood:_), pause).
conjunction([ので, から, せいで, おかげで, ため], [], 因为).
conjunction([が, けど, けれど],   [],         但是).
conjunction([ものの, くせに, にもかかわらず], [], 虽然).
conjunction(のに,       no(case(purpose)),    虽然).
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
