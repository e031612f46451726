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
             example("Wash the spoon, or the baker will laugh.",
                     "スプーンを洗わないとパン屋が笑うだろう。"),
             [ mood:imperative, take(conjunct, [marker:or, clause, no(mood:imperative), no(shares:_)], Result),
               wrap(circumstance, [set([polarity:negative, position:first]), mark(と)]),
               unset([mood, tense]),
               put(content, Result, []), raise(content, [])
             ]).
construction('promise with and',
             example("Open the box, and the goat will come.", "箱を開ければヤギが来るだろう。"),
             [ mood:imperative, take(conjunct, [marker:and, either([tense:future, modality:ability])], Result),
               wrap(circumstance, mark(ば)), unset([mood, tense]),
               put(content, Result, []), raise(content, [])
             ]).
construction('both and',
             example("She bought both sugar and cocoa.", "彼女は砂糖もココアも買った。"),
             [ has(_, [word(both)]), no(clause), case([agent, object]),
               has(conjunct, [marker:and, mark(も)]), drop(_, word(both)), set(focus:も)
             ]).
construction('either or',
             example("She will buy either a lamp or a candle.", "彼女はランプかろうそくを買うだろう。"),
             [has(_, [word(either)]), has(conjunct, marker:or), drop(_, word(either))]).
construction('next step',
             example("Open the box, then wash the spoon.", "箱を開けてスプーンを洗いなさい。"),
             [ has(_, [word(then)]), case(conjunct), marker:[and, ;], no(has(agent)), pos(verb),
               head(no(polarity:_)), drop(_, [word(then), no(has(_))]), mark(て)
             ]).
construction('separate clauses',
             example("The tuba is old; the flute is cheap.", "チューバは古い。フルートは安い。"),
             [marker:(;), case(conjunct), no(particle_layer:structure), mark('。')]).
construction('joined clauses',
             example("She opened the box and laughed.", "彼女は箱を開けて笑った。"),
             [ case(conjunct), either([clause, head(clause), pos(adjective)]),
               no([ no(clause), pos([noun, name, pronoun]), no([pos(noun), isa(human)]), marker:[and, or],
                    head([pos([noun, name, pronoun]), no(polarity:_)])
                  ]),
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
construction('choice between terms',
             example("She will buy a goat bell or a lamp.",
                     "彼女はヤギベルまたはランプを買うだろう。"),
             [ marker:or, case(conjunct), no(clause), no(has(conjunct)), no(head(case(conjunct))),
               no(particle_layer:structure),
               either([has(compound), head(has(compound)), pos(literal)]), mark(または)
             ]).
construction('joined nouns',
             example("The baker sold sugar and cocoa.", "パン屋は砂糖とココアを売った。"),
             [ case(conjunct), no(clause), no(particle_layer:structure),
               either([[marker:(/), mark(/)], [marker:',', mark('、')],
                        [marker:or, mark([か, や])], mark([と, や])])
             ]).
