:- module(ja_en_comparison,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Comparison
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps grade the word that a standard or an adverb of degree goes with.

construction(comparative,
             example("この城はあの城よりずっと古い。",
                     "This castle is much older than that castle."),
             [ has(standard, [marker:[より, のより, ことより], mark(than), unset(focus)]), Graded,
               each(manner, [word(ずっと), say(much, adverb)])
             ]) :-
    graded(comparative, Graded).
construction(comparative,
             example("この湖のほうが深い。", "This lake is deeper."),
             [ has(agent, marker:[のほうが, の方が]), no(degree:_), Graded ]) :-
    graded(comparative, Graded).
construction(comparative,
             example("もっと長いはしごを買った。", "I bought a longer ladder."),
             [ has(manner, word([もっと, より, さらに])), kind:[adjective, adverb],
               drop(manner, word([もっと, より, さらに])), set(degree:comparative)
             ]).
construction(superlative,
             example("この湖が一番深い。", "This lake is the deepest."),
             [ has(_, word(Most)),
               either([ [kind:[adjective, adverb], drop(_, word(Most)), set(degree:superlative)],
                        [kind:verb, has(_, [word(Most), say(best, adverb), as(manner), mark('')])]
                      ])
             ]) :-
    Most = [一番, いちばん, 最も, もっとも].
construction('not as much',
             example("この湖は海ほど深くない。", "This lake isn't as deep as the sea."),
             [ has(standard, [marker:ほど, no(clause), mark(as)]),
               either([[kind:adjective, add(manner, say(as, adverb))],
                       has(manner, [pos(adjective), add(manner, say(as, adverb))]), []])
             ]).

graded(Degree, either([ [kind:[adjective, adverb], set(degree:Degree)],
                        has([manner, complement], [kind:[adjective, adverb], no(word(ずっと)),
                                                   set(degree:Degree)]),
                        [target:like, add(manner, say(better, adverb))], []
                      ])).
