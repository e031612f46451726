:- module(en_ja_coordination,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).

/** <module> _And_, _or_ and _but_
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps join a conjunct to the item before it.

% Hurry, or you will miss it: 急がないと乗り遅れる
construction('warning with or',
             [ mood:imperative, take(conjunct, [marker:or, clause, no(mood:imperative)], Result),
               wrap(circumstance, [set(polarity:negative), mark(と)]), unset([mood, tense]),
               put(content, Result, []), raise(content, [])
             ]).
% Turn left, and you will see it: 左に曲がれば見える
construction('promise with and',
             [ mood:imperative, take(conjunct, [marker:and, either([tense:future, modality:ability])], Result),
               wrap(circumstance, mark(ば)), unset([mood, tense]),
               put(content, Result, []), raise(content, [])
             ]).
% both salt and pepper: 塩もこしょうも
construction('both and',
             [ has(_, [word(both)]), no(clause), case([agent, object]),
               has(conjunct, [marker:and, mark(も)]), drop(_, word(both)), set(focus:も)
             ]).
% either tea or milk: お茶か牛乳
construction('either or', [has(_, [word(either)]), has(conjunct, marker:or), drop(_, word(either))]).
% Do not fret; it is only a moth: 心配するな。ただの蛾だ
construction('separate clauses', [marker:(;), case(conjunct), no(particle_layer:structure), mark('。')]).
% She knocked and went in: ノックして入った
construction('joined clauses',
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
% figs and dates: イチジクとナツメヤシ
construction('joined nouns',
             [ case(conjunct), no(clause), no(particle_layer:structure),
               either([[marker:(/), mark(/)], [marker:',', mark('、')],
                        [marker:or, mark([か, や])], mark([と, や])])
             ]).
