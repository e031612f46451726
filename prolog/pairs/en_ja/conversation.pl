:- module(en_ja_conversation,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(lengths, [spoken/1]).

/** <module> The small words of talk, and what talk leaves out
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps translate a word that ties a sentence to the one before, or to its hearer.

construction('asking what is meant',
             example("You mean the old barn?", "古い納屋のこと？"),
             [ mood:question,
               either([ drop(unparsed, [word(mean), drop(agent, word(you))]),
                        [ word(mean), no(inside(wh:yes)), drop(agent, word(you)),
                          raise([object, content], [])
                        ]
                      ]),
               unset([marker, particle]),
               either([ [pos(verb), unset(form), wrap(relative, []), as_pos(noun), say(ということ, noun)],
                        [pos([noun, name, pronoun]), spoken, set([suffix:のこと, tense:present])],
                        []
                      ])
             ]).
construction('saying what is meant',
             example("I mean the goat is old.", "つまり、ヤギは古い。"),
             [ has(_, word([mean, 'I'])), main, no(tense:past),
               either([ drop(unparsed, [word(mean), drop(agent, word('I'))]),
                        [word(mean), no(polarity:_), drop(agent, word('I')), unset(tense),
                         raise(content, no(marker:to))]
                      ]),
               add(connective, say(つまり, adverb))
             ]).
construction('aside to the hearer',
             example("The goat is old, you know.", "ヤギは古い。"),
             [drop([unparsed, conjunct], [word([know, see]), Aside, drop(agent, word(you))])]) :-
    aside(Aside).
construction('guess as an aside',
             example("Well, I guess, it's a very old barn, too.", "ええと、また、それはとても古い納屋だろう。"),
             [ drop([unparsed, conjunct],
                    [word([guess, suppose, think, believe]), Aside, drop(agent, word('I'))]),
               clause, maybe([no(modality:_), no(mood:_), set(modality:conjecture)])
             ]) :-
    aside(Aside).
construction('so that opens a sentence',
             example("So is the barn old?", "では、納屋で古いのはそう？"),
             [ word(so), case(connective), no(has(_)), no(head(has(conjunct, pos(interjection)))),
               either([ [head(mood:_), say(では, adverb)],
                        [no(Spoken), say(そのため, adverb)],
                        [head(has(agent, word(['I', we]))), say(それで, adverb)],
                        [say(だから, adverb), politely(set(target:ですから))]
                      ])
             ]) :-
    spoken(Spoken).
construction('then that follows from something',
             example("Then we will sell the goat.", "では、私たちはヤギを売る。"),
             [ has(_, [word(then)]), clause,
               either([ [either([has(circumstance, marker:[if, once, when]), has(_, word([okay, ok]))]),
                         drop(_, [word(then), no(marker:_)])],
                        [ Spoken, main, no(tense:past),
                          has(_, [ word(then), no(marker:_), no(has(_)), as(connective), mark(''),
                                   either([[head(case(conjunct)), say(それから, adverb)], say(では, adverb)])
                                 ])
                        ]
                      ])
             ]) :-
    spoken(Spoken).
construction('or that opens a sentence',
             example("Or you can sell the goat.", "あるいは、あなたはヤギを売れる。"),
             [ word(or), case(connective), no(has(_)),
               either([[head(mood:question), say(それとも, adverb)], [head(main), say(あるいは, adverb)],
                       say(または, adverb)])
             ]).
construction('remark on the whole sentence',
             example("I actually sold the goat.", "実は、私はヤギを売った。"),
             [ word(Word), case(manner), no(has(_)), Spoken, head([main, clause, no(mood:_)]),
               say(Remark, adverb), as(connective)
             ]) :-
    spoken(Spoken),
    member(Word-Remark, [actually-実は, anyway-とにかく, otherwise-そうしないと]).
construction(afterthought,
             example("The barn is old though.", "納屋は古いが。"),
             [ has(manner, [word(though)]), main, clause,
               either([ [Spoken, case(main), no(mood:_), no(has(conjunct)), no(has(connective)),
                         has(agent), drop(manner, word(though)), mark(が)],
                        [no(has(agent)), drop(manner, word(though))],
                        has(manner, [word(though), say(ただ, adverb), as(connective)])
                      ])
             ]) :-
    spoken(Spoken).
construction('reason as an answer',
             example("Because the pond froze.", "池が凍ったからだ。"),
             [ marker:because, case(main), clause, no(stop:none), no(modality:_), no(has(conjunct)),
               unset([marker, particle]), set(modality:reason)
             ]).
construction('promise with no verb',
             example("Yes, I will.", "はい、私はそうする。"),
             [ word(will), pos(verb), has(agent, word(['I', we])),
               no(has(_, no(case([agent, interjection, vocative, connective, conjunct])))),
               say(そうする, suru)
             ]).
construction('handing a thing over',
             example("Here is the ladder.", "こちらがはしごだ。"),
             [ has(place, [word(here)]), word(be), main, tense:present, no(existential:_), no(mood:_),
               no(polarity:_), no(modality:_), no(aspect:_), has(place, id(Here)),
               has(agent, [pos(noun), id(Thing)]), precedes(Here, Thing),
               take(place, word(here), Place), raise(agent, []),
               put(agent, Place, [say(こちら, noun), mark(が)])
             ]).
construction('stray please',
             example("The old ladder, please.", "古いはしごをお願いします。"),
             [ has(_, [word(please)]), drop(_, [word(please), no(clause), no(has(_))]),
               either([ [ case(main), pos([noun, name, pronoun, number]), no(clause), no(marker:_),
                          wrap(object, mark(を)), as_pos(verb), say(お願いする, suru),
                          set([tense:present, politeness:polite])
                        ],
                        [clause, no(has(agent)), set(mood:request)],
                        []
                      ])
             ]).
construction('now, of what goes on',
             example("She is washing the goat right now.", "彼女は今ヤギを洗っている。"),
             [ word('right now'), head(either([aspect:_, no(pos(verb)), word([be, have, know])])),
               say(今, noun)
             ]).
construction('condition that does no harm',
             example("It is okay if you sell the goat.", "あなたがヤギを売っても大丈夫だ。"),
             [ word([okay, ok, fine, 'all right', alright]), clause, no(polarity:_), drop(agent, word(it)),
               has(circumstance, [marker:if, mark(ても), set([tense:present, comma:no])])
             ]).
construction('clause that stands apart',
             example("Wash the tent, but do you have a bucket?", "テントを洗いなさい。あなたはバケツを持っているの？"),
             [ mood:[imperative, request, polite_request, volitional, question],
               has(conjunct, [marker:[but, so], no(shares:_), either([has(agent), mood:_]), mark('。')])
             ]).

aside([ tense:present, no(polarity:_), no(modality:_), no(marker:[and, but, or, so]),
        no(has(_, no(case([agent, interjection, connective]))))
      ]).
