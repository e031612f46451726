:- module(en_ja_coordination,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> _And_, _or_ and _but_
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps join a conjunct to the item before it.

construction('warning with or',
             example("Hurry, or you will miss it", "急がないと乗り遅れる"),
             [ mood:imperative, take(conjunct, [marker:or, clause, no(mood:imperative)], Result),
               wrap(circumstance, [set(polarity:negative), mark(と)]), unset([mood, tense]),
               put(content, Result, []), raise(content, [])
             ]).
construction('promise with and',
             example("Turn left, and you will see it", "左に曲がれば見える"),
             [ mood:imperative, take(conjunct, [marker:and, either([tense:future, modality:ability])], Result),
               wrap(circumstance, mark(ば)), unset([mood, tense]),
               put(content, Result, []), raise(content, [])
             ]).
construction('both and',
             example("both salt and pepper", "塩もこしょうも"),
             [ has(_, [word(both)]), no(clause), case([agent, object]),
               has(conjunct, [marker:and, mark(も)]), drop(_, word(both)), set(focus:も)
             ]).
construction('either or',
             example("either tea or milk", "お茶か牛乳"),
             [has(_, [word(either)]), has(conjunct, marker:or), drop(_, word(either))]).
% Do not fret; it is only a moth: 心配するな。ただの蛾だ
construction('separate clauses',
             example("", ""),
             [marker:(;), case(conjunct), no(particle_layer:structure), mark('。')]).
construction('joined clauses',
             example("She knocked and went in", "ノックして入った"),
             [ case(conjunct), either([clause, head(clause), pos(adjective)]),
               no(particle_layer:structure),
               either([ [marker:[but, yet], mark([が, けど])],
                        [marker:so, mark([ので, から])],
                        [marker:or, mark(か)],
                        [marker:for, mark(し)],
                        [marker:nor, set(polarity:negative), mark(し)],
                        [head(either([polarity:negative, mood:question])), has(agent), mark(し)],
                        mark(て)
                      ])
             ]).
construction('joined nouns',
             example("figs and dates", "イチジクとナツメヤシ"),
             [ case(conjunct), no(clause), no(particle_layer:structure),
               either([[marker:(/), mark(/)], [marker:',', mark('、')],
                        [marker:or, mark([か, や])], mark([と, や])])
             ]).
