:- module(ja_en_clauses,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Joining clauses
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose the conjunction of a clause.

% 着くとすぐに寝た: as soon as
construction('at once',
             example("", ""),
             [ has(circumstance, marker:[と, たら]), drop(_, word([すぐ, すぐに])),
               has(circumstance, [marker:[と, たら], set(marker:とたん)])
             ]).
% 雨なら中止だ: if it rains
construction(conjunction,
             example("", ""),
             [ marker:Markers, clause, case([circumstance, purpose, standard, time]), Test,
               mark(English) ]) :-
    conjunction(Markers, Test, English).
% 来るかどうか: whether he will come
construction('embedded question',
             example("", ""),
             [ marker:[か, かどうか], clause, case(content), unset(mood),
               either([[either([wh:yes, inside(wh:yes)]), mark(as_clause)], mark([if, whether])])
             ]).
% 来るように言った: told him to come
construction('indirect command',
             example("", ""),
             [ has(content,
                   either([marker:ように, [marker:と, mood:[imperative, request], no(quote:_)]])),
               has(content, [clause, mark(to), unset(mood)]),
               maybe([word([言う, いう]), say(tell, verb)]),
               each([recipient, oblique], [marker:に, mark(as_object)])
             ]).
construction('reported speech',
             example("", ""),
             [ marker:[と, なんて], clause, case(content), no(particle_layer:structure),
               no(quote:_),
               either([[either([has(agent), has(topic), tense:past, no(pos(verb))]),
                        mark([as_clause, that])],
                       mark([as_clause, that, to])])
             ]).
construction('clause as a noun',
             example("彼が来るのを知っている", "a clause with its own subject is finite"),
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
% 来たという知らせ: the news that he came
construction('clause on a noun',
             example("", ""),
             [ marker:[という, ための], clause, head(no(pos(verb))), as(relative), mark('') ]).
construction('raised negation',
             example("来ないと思う", "I don't think he will come."),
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
