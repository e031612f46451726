:- module(en_ja_comparison,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(lengths, [spoken/1]).

/** <module> Comparison and degree
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps say how much of a quality there is, and against what it is measured.

construction('surprising number',
             example("As many as fifty goats came.", "ヤギが50頭も来た。"),
             [ has(_, word(as)), pos(number), drop(_, word([many, much])), drop(_, word(as)),
               maybe(drop(_, word(as))), set(suffix:も)
             ]).
construction('bound on an age',
             example("Sailors as young as 19 came.", "19歳の水夫は来た。"),
             [ word([young, old]), no(clause), drop(manner, word(as)),
               raise(oblique, [marker:as, pos(number), no(entity:_)]),
               set(counter:歳), mark(の)
             ]).
construction('too much to',
             example("This tuba is too heavy to carry.", "このチューバは重すぎて運べない。"),
             [ has(manner, [word(too)]), pos(adjective), clause,
               take([content, purpose], form:infinitive, Result), drop(manner, word(too)),
               tense:Tense, set(modality:excess), each(_, [marker:for, mark(には)]),
               put(conjunct, Result,
                   [unset([form, marker]), mark(て), set([tense:Tense, modality:ability,
                                                          polarity:negative])])
             ]).
construction('too much',
             example("This soup is too sweet.", "このスープは甘すぎる。"),
             [ has(manner, [word(too)]), pos(adjective), clause, no(modality:_),
               either([ [polarity:negative, has(manner, [word(too), say(あまり, adverb)])],
                        [drop(manner, word(too)), set(modality:excess)]
                      ]),
               each(_, [marker:for, mark(には)])
             ]).
construction('too much of a thing',
             example("There are too many goats in the barn.", "納屋にヤギが多すぎる。"),
             [ word([be, have]), no(modality:_), no(covers:_),
               has([agent, object], [drop(quantity, [word([much, many]), drop(manner, word(too))]), mark(が)]),
               unset([existential, sets]), as_pos(adjective), say(多い, i_adjective), set(modality:excess),
               each(place, mark(に))
             ]).
construction('doing too much',
             example("The goat ate too much.", "ヤギは食べすぎた。"),
             [ pos(verb), no(modality:_),
               either([ drop(_, [word([much, 'too much']), either([word('too much'), drop(manner, word(too))])]),
                        has(object, drop(_, [word([much, many]), drop(manner, word(too))])),
                        has(manner, drop(manner, word(too)))
                      ]),
               set(modality:excess)
             ]).
construction(also,
             example("The baker laughed too.", "パン屋も笑った。"),
             [ has([manner, connective], [word([too, also, 'as well', either])]), clause,
               take([manner, connective], [word([too, also, 'as well', either]), no(has(_))], Also),
               no([no(polarity:_), put(manner, Also, word(either))]),
               no([has(agent, no(word(['I', we, you]))), has(_, has(_, has(_)))]),
               either([ [has(object, [pos([noun, name]), Focused]), has(agent, word(['I', we, you]))],
                        [ no([has(agent, word(['I', we, you])), put(manner, Also, word(also))]),
                          has(agent, [no(word(it)), Focused])
                        ],
                        has(object, Focused),
                        has([oblique, goal, place, recipient], [pos([noun, name, pronoun]), Focused])
                      ]),
               put(manner, Also, unsaid)
             ]) :-
    Focused = [no(clause), no(focus:_), spoken, set(focus:も)].
construction('also, of a whole clause',
             example("The mayor also sold the barn of the old baker.",
                     "市長はまた古いパン屋の納屋を売った。"),
             [ has([manner, connective], [word([also, too, 'as well'])]), clause,
               has([manner, connective],
                   [ either([word([also, 'as well']), [word(too), case(connective)]]), no(has(_)), no(target:''),
                     say(また, adverb)])
             ]).
construction('enough to',
             example("The tent is light enough to carry.", "テントは運べるほど軽い。"),
             [ has(_, [word(enough)]), pos([adjective, adverb]),
               has([content, purpose], [form:infinitive, as(standard), mark(ほど)]),
               drop(_, word(enough)),
               maybe([ word([old, big, large, small, light, strong, tall, rich, wide, cheap]),
                       has(standard, [pos(verb), no(voice:_), no(modality:_),
                                      set(modality:ability)])
                     ])
             ]).
construction('so much of a thing that',
             example("The goat ate so much grass that it slept.", "ヤギはとても多くの草を食べたので、それは眠った。"),
             [ has([agent, object], has(quantity, [word([much, many]), has(manner, word(so))])), clause,
               has([agent, object], [ take([relative, content], [no(form:_), has(agent)], Result),
                                      has(quantity, [drop(manner, word(so)), say(とても多く, noun), mark(の)])
                                    ]),
               put(conjunct, Result, [unset(gap), mark(ので)])
             ]).
construction('such a thing that',
             example("He wrote such a long letter that we all got thirsty.", "彼はとても長い手紙を書いたので、みんなはのどが渇いた。"),
             [ has(object, has(_, word(such))), clause,
               has(object, [ has(attribute, pos(adjective)), take([relative, content], [no(form:_), has(agent)], Result),
                             drop(_, word(such)), has(attribute, add(manner, say(とても, adverb)))
                           ]),
               put(conjunct, Result, [unset(gap), mark(ので)])
             ]).
construction('the more, the more',
             example("The more the baker works, the more nervous he becomes.", "パン屋が働くほど彼は神経質になる。"),
             [ has(conjunct, [marker:'the more']), has(conjunct, [marker:'the more', mark(ほど)]),
               set(tense:present), unset(degree), each(agent, mark(が)), each(_, unset(degree)),
               maybe(drop(_, word(more))), maybe(has(object, drop(_, word(more))))
             ]).
construction('so much that',
             example("The barn was so dark that the boy tripped.",
                     "納屋はとても暗かったので、少年はつまずいた。"),
             [ has([content, circumstance], [marker:that]),
               either([has(_, [word([so, such]), Very]), inside([word([so, such]), Very])]),
               no(word([think, say, know, believe, glad, happy, sorry, sure, hear, tell])),
               has([content, circumstance], [marker:that, as(conjunct), mark(ので)])
             ]) :-
    Very = [say(とても, adverb), as(manner)].
construction('as much as possible',
             example("Run as fast as you can.", "できるだけ速く走りなさい。"),
             [ has(_, [word([possible, can, could])]),
               has(_, [word([possible, can, could]), marker:as, maybe(drop(agent, pos(pronoun))),
                       unset([tense, modality]), as_pos(adverb), say(できるだけ, adverb), as(manner),
                       mark('')]),
               maybe(drop(manner, word([as, so])))
             ]).
construction('as that gives a reason',
             example("The barn is important as the goat is old.", "ヤギが古いので、納屋は重要だ。"),
             [ has(standard, [marker:as]), clause, no(has(manner, word([as, so]))),
               has(standard, [marker:as, clause, has(agent), no(word([be, do])), as(circumstance),
                              mark(ので)])
             ]).
construction('as much as',
             example("The goat is not as heavy as the mule.", "ヤギはラバほど重くない。"),
             [ has(_, [marker:as]), pos([adjective, adverb]),
               either([drop(manner, word([as, so])), has(standard, marker:as)]),
               either([ [ either([has(_, unit:multiple), inside(unit:multiple)]),
                          has(_, [marker:as, as(standard), mark(より)]) ],
                        [either([polarity:negative, head(polarity:negative)]),
                         has(_, [marker:as, as(standard), mark(ほど)])],
                        has(_, [marker:as, as(standard), mark([と同じくらい, と同じぐらい])])
                      ])
             ]).
construction('as ever',
             example("The mayor is as cheerful as ever.", "市長は相変わらず陽気だ。"),
             [has(manner, [word('as ever')]), drop(manner, word(as))]).
construction('less than',
             example("A flute is less heavy than a tuba.", "フルートはチューバほど重くない。"),
             [ has(manner, [word(less)]), pos(adjective), clause, drop(manner, word(less)),
               set(polarity:negative), each(_, [marker:than, as(standard), mark(ほど)])
             ]).
construction('shortened standard',
             example("My niece is busier than I am.", "私の姪は私より忙しい。"),
             [ marker:[than, as], word([be, do, can, have]), no(has(_, no(case(agent)))), raise(agent, spoken),
               unset([tense, aspect, modality])
             ]).
construction(than,
             example("The tuba is heavier than the flute.", "チューバはフルートより重い。"),
             [marker:than, no(particle:ほど), as(standard), mark([より, よりも]), maybe([pos(pronoun), spoken])]).
construction('ahead or behind',
             example("The ferry is ten minutes late.", "フェリーは10分遅れている。"),
             [ word(Adjective), clause, no(degree:_), has(_, [isa(time_span), has(quantity), no(marker:_)]),
               say(Verb, Kind), as_pos(verb), maybe([tense:present, set(aspect:progressive)])
             ]) :-
    member(Adjective-Verb-Kind, [fast-進む-godan, slow-遅れる-ichidan, late-遅れる-ichidan]).
construction('how much more',
             example("This lamp is much cheaper.", "このランプはずっと安い。"),
             [ degree:comparative, has(manner, [word([much, far, 'a lot', even]), say([ずっと, さらに, はるかに], adverb)]),
               unset(degree)
             ]).
construction('the better of two',
             example("The flute is cheaper.", "フルートのほうが安い。"),
             [ degree:comparative, pos(adjective), clause, no(has([standard, manner, conjunct])), no(aspect:_),
               no(has(_, marker:than)), no(polarity:_), Spoken,
               either([ has(agent, [pos([noun, name]), no(clause), no(has(determiner, wh:yes)), mark(のほうが)]),
                        [ word(good), has(agent, word(it)),
                          has(circumstance, [marker:if, no(has(conjunct)), set([tense:past, comma:no]), mark(ほうが)]),
                          drop(agent, word(it)), unset(modality)
                        ]
                      ]),
               unset(degree)
             ]) :-
    spoken(Spoken).
construction('comparative that needs no word',
             example("The parcel became heavier.", "小包は重くなった。"),
             [ degree:comparative,
               either([ case(complement), has(manner), head(has(standard)), has(quantity),
                        head(has(_, word(which))), has(agent, word([which, who])),
                        starts([もっと, より, 年上, 年下, 後, あと, 以上])
                      ]),
               unset(degree)
             ]).
construction('superlative already said',
             example("This is the best melon.", "これは最高のメロンだ。"),
             [ degree:superlative, either([starts([最, 一番, いちばん, ベスト, 親友]), word([most, least])]),
               unset(degree)
             ]).
construction('range of a superlative',
             example("The tuba is the heaviest of these instruments.",
                     "チューバはこれらの楽器の中で一番重い。"),
             [ degree:superlative, clause, has(_, [marker:of, mark([の中で, で, のうちで])]) ]).
construction(preference,
             example("I prefer mangoes to melons.", "私はメロンよりマンゴーのほうが好きだ。"),
             [ word(prefer), has(_, [marker:to, no(case(content)), as(standard), mark(より)]),
               say(好き, na_adjective), each(object, mark(のほうが))
             ]).
construction(preference,
             example("I like the flute better.", "私はフルートのほうが好きだ。"),
             [ word(like), drop(manner, [word([well, good, better, more, much]), degree:comparative]),
               each(object, either([[wh:yes, mark(が)], mark(のほうが)]))
             ]).
construction(favourite,
             example("I like mangoes best.", "私はマンゴーが一番好きだ。"),
             [ word(like),
               has(manner, [word([well, good, best, most, much]), degree:superlative, unset(degree),
                            say(一番, adverb)])
             ]).
