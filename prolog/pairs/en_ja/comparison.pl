:- module(en_ja_comparison,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Comparison and degree
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps say how much of a quality there is, and against what it is measured.

construction('too much to',
             example("The shelf is too high to reach", "棚は高すぎて届かない"),
             [ has(manner, [word(too)]), pos(adjective), clause,
               take([content, purpose], form:infinitive, Result), drop(manner, word(too)),
               tense:Tense, set(modality:excess), each(_, [marker:for, mark(には)]),
               put(conjunct, Result,
                   [unset([form, marker]), mark(て), set([tense:Tense, modality:ability,
                                                          polarity:negative])])
             ]).
construction('too much',
             example("This tea is too sweet", "このお茶は甘すぎる"),
             [ has(manner, [word(too)]), pos(adjective), clause, no(modality:_),
               either([ [polarity:negative, has(manner, [word(too), say(あまり, adverb)])],
                        [drop(manner, word(too)), set(modality:excess)]
                      ]),
               each(_, [marker:for, mark(には)])
             ]).
construction('doing too much',
             example("I ate too much", "食べすぎた"),
             [ pos(verb), no(modality:_),
               either([ drop(_, [word([much, 'too much']), either([word('too much'), drop(manner, word(too))])]),
                        has(object, drop(_, [word([much, many]), drop(manner, word(too))])),
                        has(manner, drop(manner, word(too)))
                      ]),
               set(modality:excess)
             ]).
construction(also,
             example("I like it too", "私も好きだ"),
             [ has([manner, connective], [word([too, also, 'as well', either])]), clause,
               take([manner, connective], [word([too, also, 'as well', either]), no(has(_))], Also),
               either([ [has(object, [pos([noun, name]), Focused]), has(agent, word('I'))],
                        has(agent, [no(word(it)), Focused]), has(object, Focused)
                      ]),
               put(manner, Also, unsaid)
             ]) :-
    Focused = [no(clause), no(focus:_), spoken, set(focus:も)].
construction('enough to',
             example("She is old enough to vote", "投票できるほど大人だ"),
             [ has(_, [word(enough)]), pos([adjective, adverb]),
               has([content, purpose], [form:infinitive, as(standard), mark(ほど)]),
               drop(_, word(enough))
             ]).
construction('so much that',
             example("It was so dark that I tripped", "とても暗かったのでつまずいた"),
             [ has([content, circumstance], [marker:that]),
               either([has(_, [word([so, such]), Very]), inside([word([so, such]), Very])]),
               no(word([think, say, know, believe, glad, happy, sorry, sure, hear, tell])),
               has([content, circumstance], [marker:that, as(conjunct), mark(ので)])
             ]) :-
    Very = [say(とても, adverb), as(manner)].
construction('as much as possible',
             example("as soon as you can", "できるだけ早く"),
             [ has(_, [word([possible, can, could])]),
               has(_, [word([possible, can, could]), marker:as, maybe(drop(agent, pos(pronoun))),
                       unset([tense, modality]), as_pos(adverb), say(できるだけ, adverb), as(manner),
                       mark('')]),
               maybe(drop(manner, word([as, so])))
             ]).
construction('as much as',
             example("He is not as tall as Ann", "アンほど背が高くない"),
             [ has(_, [marker:as]), pos([adjective, adverb]),
               either([drop(manner, word([as, so])), has(standard, marker:as)]),
               either([ [either([polarity:negative, head(polarity:negative)]),
                         has(_, [marker:as, as(standard), mark(ほど)])],
                        has(_, [marker:as, as(standard), mark([と同じくらい, と同じぐらい])])
                      ])
             ]).
construction('as ever',
             example("as cheerful as ever", "相変わらず陽気だ"),
             [has(manner, [word('as ever')]), drop(manner, word(as))]).
construction('less than',
             example("Tin is less shiny than silver", "スズは銀ほど光らない"),
             [ has(manner, [word(less)]), pos(adjective), clause, drop(manner, word(less)),
               set(polarity:negative), each(_, [marker:than, as(standard), mark(ほど)])
             ]).
construction('shortened standard',
             example("taller than I am", "私より背が高い"),
             [ marker:[than, as], word([be, do, can, have]), no(has(_, no(case(agent)))), raise(agent, spoken),
               unset([tense, aspect, modality])
             ]).
construction(than,
             example("", ""),
             [marker:than, no(particle:ほど), as(standard), mark([より, よりも]), maybe([pos(pronoun), spoken])]).
construction('ahead or behind',
             example("The clock is five minutes slow", "時計は5分遅れている"),
             [ word(Adjective), clause, no(degree:_), has(_, [isa(time_span), has(quantity), no(marker:_)]),
               say(Verb, Kind), as_pos(verb), maybe([tense:present, set(aspect:progressive)])
             ]) :-
    member(Adjective-Verb-Kind, [fast-進む-godan, slow-遅れる-ichidan, late-遅れる-ichidan]).
construction('how much more',
             example("much cheaper", "ずっと安い"),
             [ degree:comparative, has(manner, [word([much, far, 'a lot', even]), say([ずっと, さらに, はるかに], adverb)]),
               unset(degree)
             ]).
construction('comparative that needs no word',
             example("It is getting colder", "寒くなっている"),
             [ degree:comparative,
               either([ case(complement), has(manner), head(has(standard)), has(quantity),
                        head(has(_, word(which))), has(agent, word([which, who])),
                        starts([もっと, より, 年上, 年下, 後, あと, 以上])
                      ]),
               unset(degree)
             ]).
construction('superlative already said',
             example("", ""),
             [ degree:superlative, either([starts([最, 一番, いちばん, ベスト, 親友]), word([most, least])]),
               unset(degree)
             ]).
construction('range of a superlative',
             example("the oldest of the three", "3人の中で一番年上"),
             [ degree:superlative, clause, has(_, [marker:of, mark([の中で, で, のうちで])]) ]).
construction(preference,
             example("I prefer rye to wheat", "小麦よりライ麦のほうが好きだ"),
             [ word(prefer), has(_, [marker:to, no(case(content)), as(standard), mark(より)]),
               say(好き, na_adjective), each(object, mark(のほうが))
             ]).
construction(preference,
             example("I like autumn better", "秋のほうが好きだ"),
             [ word(like), drop(manner, [word([well, good, better, more, much]), degree:comparative]),
               each(object, either([[wh:yes, mark(が)], mark(のほうが)]))
             ]).
construction(favourite,
             example("", ""),
             [ word(like),
               has(manner, [word([well, good, best, most, much]), degree:superlative, unset(degree),
                            say(一番, adverb)])
             ]).
