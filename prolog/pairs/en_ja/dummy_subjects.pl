:- module(en_ja_dummy_subjects,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> The _it_ that stands for nothing

Japanese has no such word. The clause that _it_ announces becomes the subject.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps remove a dummy _it_ and say what it stood in for.

construction(weather,
             example("It hailed yesterday.", "昨日ひょうが降った。"),
             [ word(Verb), pos(verb), no(has(agent, no(word(it)))), maybe(drop(agent, word(it))),
               either([starts(Noun), [say(降る, godan), add(agent, [say(Noun, noun), mark(が)])]])
             ]) :-
    falling(Verb, Noun).
construction('weather or time',
             example("It is chilly tonight.", "今夜は肌寒い。"),
             [ has(agent, [word(it)]), no(pos(verb)),
               either([ word([hot, cold, warm, cool, chilly, sunny, cloudy, rainy, windy, foggy,
                              humid, dark, fine, late, early, freezing, snowy, stormy, time]),
                        isa(time_expression), entity:[clock, date]
                      ]),
               drop(agent, word(it)),
               maybe(has(time, [no(marker:_), no(clause), set(topic:は)]))
             ]).
construction('first time',
             example("It is the first time that the pond has frozen.", "池が凍ったのは初めてだ。"),
             [ word([time, 'first time']), clause,
               either([word('first time'), drop(_, word([first, '1']))]),
               maybe(drop(agent, word([it, this]))), no(has(agent)),
               has([relative, content], [ no(form:_), as(agent), unset([gap, marker]), mark(のは) ]),
               say(初めて, noun)
             ]).
construction('last time',
             example("When was the last time you washed the goat?", "あなたがヤギを最後に洗ったのはいつだったの？"),
             [ word([time, 'last time']), case(agent), has(relative, no(form:_)),
               either([word('last time'), drop(attribute, word(last))]), raise(relative, []),
               add(manner, say(最後に, adverb)), mark(のは)
             ]).
construction('time to',
             example("It is time you washed the goat.", "あなたがヤギを洗う時間だ。"),
             [ word(time), clause,
               either([ has(content, [as(relative), unset(particle), set(tense:present)]),
                        [ no(det:_), no(has([agent, determiner, owner])),
                          has(relative, [tense:past, set(tense:present)])
                        ]
                      ]),
               say([時間, 時], noun)
             ]).
construction('time or money taken',
             example("It took me an hour to wash the tent.", "私はテントを洗うのに1時間かかった。"),
             [ word([take, cost]), pos(verb),
               either([has(agent, word(it)), word(cost), has(agent, clause)]),
               either([word(cost), has(_, either([isa(time_span), word([long, time, while])]))]),
               maybe(drop(agent, word(it))), say([かかる, する], godan),
               maybe([target:する, word(take), say(かかる, godan)]),
               each([recipient, object], [either([case(recipient), pos([pronoun, name])]), as(topic), mark(は)]),
               each([content, purpose, agent], [clause, as(purpose), mark(のに), set(comma:no)]),
               maybe([no(has(object)),
                      has(time, [no(marker:_), isa(time_span), either([det:a, has(quantity)]),
                                 as(object)])]),
               each(object, either([[word(time), mark(が)], [as(manner), mark('')]]))
             ]).
construction('what is said',
             example("It is said that owls are wise.", "フクロウが賢いと言われている。"),
             [ voice:passive, has(content, clause), drop([agent, object], word(it)) ]).
construction('announced clause',
             example("It is difficult for my niece to carry the tuba.",
                     "私の姪がチューバを運ぶのは難しい。"),
             [ has(agent, [word(it)]), no(word([seem, appear, look, sound, happen, be])),
               either([ no(pos(verb)), voice:passive, has(complement),
                        word([take, help, hurt, matter, pay, surprise, occur, feel, make, remain,
                              become, worry, bother, please, annoy, 'turn out', do, require, go])
                      ]),
               has([content, purpose], [clause, no(marker:['as if', 'as though', like])]),
               drop(agent, word(it)),
               has([content, purpose],
                   [ clause, as(agent), maybe([head(pos([name, pronoun])), drop(agent, word([that, who]))]),
                     either([ [either([marker:[whether, if], inside(wh:yes), wh:yes]), mark(かは)],
                              [no(form:_), mark([のは, ことは])],
                              mark([のは, ことは])
                            ]),
                     set(particle_layer:structure)
                   ]),
               each(_, [marker:for, isa(human), mark([には, にとって])])
             ]).
construction('announced time',
             example("It was yesterday that the pond froze.", "池が凍ったのは昨日だった。"),
             [ word(be), has(content, marker:that), drop(agent, word(it)),
               has(content, [as(agent), mark(のは)]), raise([time, place], no(clause))
             ]).
construction('mere fact',
             example("It is just that the goat is old.", "ただ、ヤギは古いのだ。"),
             [ word(be), tense:present, no(polarity:_), has(content, marker:that), drop(agent, word(it)),
               either([drop(manner, word(just)), has(content, drop(manner, word(just)))]), unset(tense),
               raise(content, no(modality:_)), set(modality:explanation), add(connective, say(ただ, adverb))
             ]).
construction('announced object',
             example("I found it easy to repair the lamp.",
                     "私はランプを修理するのは簡単だと思った。"),
             [ word([find, think, consider, make, believe]), has(complement),
               drop(object, word(it)),
               either([ take(content, clause, Clause),
                        has(complement, take([content, purpose, circumstance],
                                             either([form:infinitive, marker:that]), Clause))
                      ]),
               either([ [word(make), put(object, Clause, mark(のを)), say(する, suru)],
                        [ has(complement, [put(agent, Clause, mark(のは)), as(content),
                                           set(tense:present), mark(と)]),
                          say([思う, 考える, 感じる], godan)
                        ]
                      ])
             ]).

falling(rain, 雨).
falling(snow, 雪).
falling(hail, ひょう).
falling(drizzle, 霧雨).
