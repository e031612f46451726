:- module(en_ja_questions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(lengths, [written/1]).

/** <module> Question words, embedded questions and exclamations
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fuse a question word with what it asks about, or mark a question inside a sentence.

construction(exclamation,
             example("What a heavy tuba!", "なんて重いチューバなんだろう！"),
             [ mood:exclamation,
               either([take(_, word([what, how]), Word), inside(take(_, word([what, how]), Word))]),
               put(manner, Word, [say(なんて, adverb), mark(''), unset(wh), set(position:first)]),
               unset(mood), set([ending:んだろう, ending_form:attributive])
             ]).
construction(suggestion,
             example("How about a mango?", "マンゴーはどう？"),
             [ word([how, what, 'how about', 'what about']),
               has(_, [either([marker:about, head(word(['how about', 'what about']))]),
                       as(topic), either([[clause, mark(のは)], mark(は)])]),
               say(どう, noun), as_pos(noun), set([tense:present, mood:question])
             ]).
construction('how to',
             example("I learned how to repair a tent.", "私はテントを修理する方法を学んだ。"),
             [ form:infinitive, has(_, [word(how)]), drop(_, [word(how), no(has(_))]),
               wrap(relative, []), as_pos(noun), say(方法, noun),
               unset([tense, form, marker, particle, mood]), maybe([case(content), as(object)])
             ]).
construction('what to',
             example("I do not know what to sell.", "私は何を売ればいいか分からない。"),
             [ form:infinitive, case([content, object]), inside(wh:yes),
               wrap(circumstance, [mark(ば), set(comma:no)]), as_pos(adjective),
               say(いい, i_adjective), unset(form), as(content), mark(か)
             ]).
construction('embedded yes-no question',
             example("I asked whether the melon was sweet.", "私はメロンが甘いかどうか尋ねた。"),
             [ marker:[if, whether], case([content, object, agent]), unset(mood),
               either([[has(conjunct, no(word(not))), mark(か)], mark(かどうか)]),
               maybe(drop(_, word(not))), set(particle_layer:structure)
             ]).
construction('question through a thought',
             example("Who do you think washed the goat?", "あなたは誰がヤギを洗ったと思うの？"),
             [ word([think, say, suppose, believe]), mood:question,
               has(content, [clause, no(form:_), unset(mood), mark(と),
                             set(particle_layer:structure)]),
               maybe([ take([object, unparsed], [word([who, what]), wh:yes], Asked),
                       has(content,
                           [ pos(verb), no(word(be)),
                             either([ [no(has(agent)), put(agent, Asked, [Word, mark(が)])],
                                      [no(has(object)), put(object, Asked, [Word, mark(を)])]
                                    ])
                           ])
                     ])
             ]) :-
    Word = maybe([word(what), say(何, noun)]).
construction('embedded question',
             example("I forgot where I bought the lamp.", "私はどこでランプを買ったか忘れた。"),
             [ case(content), no(quote:_), no(particle_layer:structure), no(inside(word('no matter'))),
               either([wh:yes, [clause, inside(wh:yes)]]), unset(mood), mark([か, のか]),
               set(particle_layer:structure)
             ]).
construction('no idea',
             example("I have no idea who won.", "私は誰が勝ったか分からない。"),
             [ word(have), has(object, [word(idea), take(content, [], Asked)]), put(content, Asked, []),
               has(object, [word(idea), unsaid]), say([分かる, わかる], godan)
             ]).
construction('not knowing',
             example("I do not know who sold the mule.", "私は誰がラバを売ったか分からない。"),
             [ word(know), polarity:negative,
               has(content, either([wh:yes, inside(wh:yes), marker:[if, whether]])),
               say([分かる, わかる], godan)
             ]).
construction('seeing an answer',
             example("I see why the baker laughed.", "私はなぜパン屋が笑ったか分かる。"),
             [ word(see), no(mood:[imperative, request, volitional]), no(form:_),
               has(content, either([wh:yes, inside(wh:yes)])), say([分かる, わかる], godan)
             ]).
construction('telling an answer',
             example("Tell me where the baker bought the tuba.",
                     "私にパン屋がどこでチューバを買ったか教えてください。"),
             [ word(tell), has(recipient), has(content, either([wh:yes, inside(wh:yes)])),
               say(教える, ichidan)
             ]).
construction('how and a measure',
             example("How old is the mayor?", "市長は何歳？"),
             [ word(Word), drop(_, [word(how), no(has(_))]), say(Question, noun), set(wh:yes),
               maybe([no(clause), no(case([quantity, attribute, determiner])), mark('')])
             ]) :-
    measure_question(Word, Question).
construction('how much of a thing',
             example("How much flour did you buy?", "あなたは小麦粉をどのくらい買ったの？"),
             [ word(much), wh:yes, case([quantity, attribute, determiner]),
               no(head(word(money))), say(どのくらい, noun), as(quantity)
             ]).
construction('how and a quality',
             example("How deep is the harbor?", "港はどのくらい深いの？"),
             [ pos([adjective, adverb]), has(manner, [word(how), say(どのくらい, adverb)]) ]).
construction('by what means',
             example("The report of the council explains how the old baker repaired the roof.", "委員会の報告書は古いパン屋が屋根をどのように修理したか説明する。"),
             [ has(_, [word(how), wh:yes]), pos(verb), no(main), Written,
               has(_, [word(how), say(どのように, adverb)])
             ]) :-
    written(Written).
construction('by what means',
             example("How did you carry the tuba?", "あなたはチューバをどうやって運んだの？"),
             [ has(_, [word(how), wh:yes]), pos(verb), no(word([be, feel, like, think, look, go, do, say])),
               has(_, [word(how), say([どうやって, どうして, どのように], adverb)])
             ]).
construction('what a thing is like',
             example("What is the village like?", "村はどんな感じ？"),
             [ word([be, look]), has(_, [word(what), marker:like]), raise(_, [word(what), marker:like]),
               say(どんな感じ, noun)
             ]).
construction('how alone',
             example("Please show me how.", "私にやり方を教えてください。"),
             [ word([show, teach, tell]), has([content, complement], [word(how), no(has(_)), as(object),
                                                                     say(やり方, noun), unset(wh), mark(を)]),
               say(教える, ichidan)
             ]).
construction('what one thinks',
             example("What do you think of this lamp?", "あなたはこのランプについてどう思うの？"),
             [ word(think), has(object, [word(what), say(どう, adverb), as(manner), mark('')]),
               say(思う, godan), each(_, [marker:[of, about], mark([について, を])])
             ]).
construction('what and a noun',
             example("What color is the barn?", "納屋は何色？"),
             [ word(Noun), drop(_, [word([what, which]), case([determiner, attribute])]),
               say(Question, noun), set(wh:yes), maybe([no(clause), word(time), as(time), mark(に)])
             ]) :-
    noun_question(Noun, Question).
construction('what kind of',
             example("What kind of soup did you make?", "あなたはどんなスープを作ったの？"),
             [ word([kind, sort, type]), has(determiner, [word([what, which]), say(どんな, adnominal)]),
               raise(oblique, marker:of)
             ]).
construction('question word on a noun',
             example("Which umbrella did the mayor buy?", "市長はどの傘を買ったの？"),
             [ word(Word), case([determiner, attribute]), no(layer:structure), say(Words, adnominal) ]) :-
    determining(Word, Words).
construction('question word alone',
             example("When did the baker buy the tuba?", "パン屋はいつチューバを買ったの？"),
             [ word(Word), no(case([determiner, attribute])), no(layer:structure), wh:yes,
               say(Words, Kind)
             ]) :-
    standing_alone(Word, Words, Kind).

measure_question([old],   何歳).
measure_question([long, far], どのくらい).
measure_question([often], どのくらいの頻度で).
measure_question([much],  いくら).
measure_question([many],  いくつ).

noun_question(time,   何時).
noun_question(day,    何曜日).
noun_question(year,   何年).
noun_question(month,  何月).
noun_question(color,  何色).
noun_question(floor,  何階).
noun_question(language, 何語).

determining(what,  [どんな, 何の, 何, どの]).
determining(which, [どの, どちらの]).

standing_alone(what,  [何, なに, どう, どこ, いくら, いくつ], noun).
standing_alone(which, [どれ, どちら, どっち], noun).
standing_alone(who,   [誰, だれ, どなた], noun).
standing_alone(where, [どこ, どちら], noun).
standing_alone(when,  [いつ], adverb).
standing_alone(why,   [なぜ, どうして], adverb).
