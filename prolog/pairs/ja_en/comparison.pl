:- module(ja_en_comparison,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Comparison
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps grade the word that a standard or an adverb of degree goes with.

% 兄より背が高い: taller than my brother
construction(comparative,
             example("", ""),
             [ has(standard, [marker:[より, のより, ことより], mark(than), unset(focus)]), Graded,
               each(manner, [word(ずっと), say(much, adverb)])
             ]) :-
    graded(comparative, Graded).
construction(comparative,
             example("", ""),
             [ has(agent, marker:[のほうが, の方が]), no(degree:_), Graded ]) :-
    graded(comparative, Graded).
construction(comparative,
             example("", ""),
             [ has(manner, word([もっと, より, さらに])), kind:[adjective, adverb],
               drop(manner, word([もっと, より, さらに])), set(degree:comparative)
             ]).
% 一番近い駅: the nearest station
construction(superlative,
             example("", ""),
             [ has(_, word(Most)),
               either([ [kind:[adjective, adverb], drop(_, word(Most)), set(degree:superlative)],
                        [kind:verb, has(_, [word(Most), say(best, adverb), as(manner), mark('')])]
                      ])
             ]) :-
    Most = [一番, いちばん, 最も, もっとも].
% 去年ほど寒くない: not as cold as last year
construction('not as much',
             example("", ""),
             [ has(standard, [marker:ほど, no(clause), mark(as)]),
               either([[kind:adjective, add(manner, say(as, adverb))],
                       has(manner, [pos(adjective), add(manner, say(as, adverb))]), []])
             ]).

graded(Degree, either([ [kind:[adjective, adverb], set(degree:Degree)],
                        has([manner, complement], [kind:[adjective, adverb], no(word(ずっと)),
                                                   set(degree:Degree)]),
                        [target:like, add(manner, say(better, adverb))], []
                      ])).
