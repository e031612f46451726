:- module(ja_en_clauses,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Joining clauses
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose the conjunction of a clause.

construction('at once',
             example("船が着くと、叔父はすぐに港へ行った。",
                     "As soon as the ship arrived, my uncle went to the harbor."),
             [ has(circumstance, marker:[と, たら]), drop(_, word([すぐ, すぐに])),
               has(circumstance, [marker:[と, たら], set(marker:とたん)])
             ]).
construction(conjunction,
             example("湖が凍ったので、叔父は泳がなかった。",
                     "My uncle didn't swim because the lake froze."),
             [ marker:Markers, clause, case([circumstance, purpose, standard, time]), Test,
               mark(English) ]) :-
    conjunction(Markers, Test, English).
construction('embedded question',
             example("叔父が船を売ったかどうか知らない。", "I don't know if my uncle sold a ship."),
             [ marker:[か, かどうか], clause, case(content), unset(mood),
               either([[either([wh:yes, inside(wh:yes)]), mark(as_clause)], mark([if, whether])])
             ]).
construction('indirect command',
             example("叔母は彼に壁を塗るように言った。", "My aunt told him to paint the wall."),
             [ has(content,
                   either([marker:ように, [marker:と, mood:[imperative, request], no(quote:_)]])),
               has(content, [clause, mark(to), unset(mood)]),
               maybe([word([言う, いう]), say(tell, verb)]),
               maybe([ word([言う, いう, 頼む, 命じる, 勧める]), no(has([recipient, oblique])),
                       has(content, [marker:ように,
                                     take([recipient, oblique], [marker:に, isa(human)], Told)]),
                       put(recipient, Told, [])
                     ]),
               each([recipient, oblique], [marker:に, mark(as_object)])
             ]).
construction('reported speech',
             example("叔母は湖が凍ったと言った。", "My aunt said the lake froze."),
             [ marker:[と, なんて], clause, case(content), no(particle_layer:structure),
               no(quote:_),
               either([[either([has(agent), has(topic), tense:past, no(pos(verb))]),
                        mark([as_clause, that])],
                       mark([as_clause, that, to])])
             ]).
construction('clause as a noun',
             example("叔父が船を売ったことを知っている。", "I know that my uncle sold a ship."),
             [ marker:[のを, ことを, のが, ことが, のに, ことに, ということを, ということが],
               clause,
               no(case(circumstance)),
               either([ [has(agent), head(word([見る, 見える, 聞く, 聞こえる, 見かける])),
                         mark(ing)],
                        [either([has(agent), tense:past, no(pos(verb))]), mark([that, as_clause])],
                        [case(agent), mark(to)],
                        mark([to, ing, at, of, in, for, from, about])
                      ])
             ]).
construction('clause on a noun',
             example("船が着いたという知らせを聞いた。", "I heard the news that the ship arrived."),
             [ marker:[という, ための], clause, head(no(pos(verb))), as(relative), mark('') ]).
construction('raised negation',
             example("この湖は凍らないと思う。", "I don't think this lake freezes."),
             [ word([思う, おもう]), no(polarity:_), no(mood:_), no(voice:_), tense:present,
               has(content, [polarity:negative, no(modality:_), unset(polarity)]),
               set(polarity:negative)
             ]).

conjunction([ば, なら, とすれば, としたら, 場合], [], [if]).
conjunction(たら,     head(tense:past),     [when]).
conjunction(たら,     no(head(tense:past)), [if, when]).
conjunction(と,       [],                   [when, if]).
conjunction([ても, としても], no(inside(wh:yes)), ['even if', if]).
conjunction([ので, から, せいで, おかげで], head(no(mood:_)), [because, so]).
conjunction([ので, から], head(mood:_),     [so]).
conjunction([が, けど, ものの], [],         [but]).
conjunction([のに, くせに, にもかかわらず], no(case(purpose)), [though, although, to]).
conjunction(て,       head(no(kind:adjective)), [and]).
conjunction(て,       [head(kind:adjective), pos(verb), no(has(agent))], [to]).
conjunction(て,       [head(kind:adjective), either([no(pos(verb)), has(agent)])], [and]).
conjunction([stem, し, たり], [],           [and]).
conjunction([ながら], [],                   [while]).
conjunction([ずに, ないで], [],             [without]).
conjunction([とき, ころ], [],               [when]).
conjunction([間, 間に, うちに], no(polarity:_), [while]).
conjunction(うちに,   [polarity:negative, unset(polarity)], [before]).
conjunction(前に,     [],                   [before]).
conjunction([後で, てから], [],             [after, since]).
conjunction(て以来,   [],                   [since]).
conjunction(まで,     [],                   [until]).
conjunction(までに,   [],                   ['by the time']).
conjunction([とたん, やいなや, 次第, と同時に], [], ['as soon as']).
conjunction(たびに,   [],                   ['every time']).
conjunction([につれて, とおりに], [],       [as]).
conjunction(限り,     [],                   ['as long as', 'as far as']).
conjunction(かのように, [],                 ['as if']).
conjunction(ように,   [],                   ['so that', as, to]).
conjunction(ために,   either([tense:past, no(pos(verb))]), [because]).
conjunction([ために, には], [tense:present, pos(verb)], [to, 'in order to']).
conjunction(に,       [],                   [to, ing]).
conjunction(代わりに, [],                   ['instead of']).
conjunction(まま,     [],                   [while]).
conjunction([ほど, くらい], [],             ['so much that']).
conjunction([だけで], [],                   ['just by']).
conjunction([だけでなく], [],               [and]).
conjunction([ことで, ことにより, ことによって], [], [by]).
