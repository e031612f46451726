:- module(en_ja_modality,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(lengths, [spoken/1]).

/** <module> Which of its meanings a modal has

The analyser gives _should_ as advice and _can_ as ability. The subject and the verb tell more.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps change the modality of a clause.

construction('what ought to be so',
             example("The ladder should be in the barn.", "はしごは納屋にあるはずだ。"),
             [ modality:advice, no(field(software)), no(mood:_), tense:present, no(voice:_),
               either([ inner_modality:ability,
                        [ Spoken, has(agent, [no(word(['I', we, you])), no(isa(human))]),
                          either([no(pos(verb)), word([be, arrive, take, work, come, help])])
                        ]
                      ]),
               set(modality:expectation)
             ]) :-
    spoken(Spoken).
construction('asking what to do',
             example("Where should I wash the goat?", "私はどこでヤギを洗えばいい？"),
             [ modality:advice, mood:question, tense:present, no(polarity:_), pos(verb),
               has(agent, word(['I', we])), inside([wh:yes, no(word(why))]), set(modality:recourse)
             ]).
construction('all that is needed',
             example("You just have to wash the goat.", "あなたはヤギを洗えばいい。"),
             [ has(manner, [word([just, only, simply])]), no(polarity:_), has(agent, word(you)),
               either([modality:obligation, [word(need), raise(content, form:infinitive)]]),
               drop(manner, word([just, only, simply])), set(modality:recourse),
               each(conjunct, [shares:_, set(modality:recourse)])
             ]).
construction('guess at who it is',
             example("You must be Ann.", "あなたはアンだよね。"),
             [ modality:certainty, pos(name), no(mood:_), has(agent, word(you)), unset(modality),
               set(mood:confirmation)
             ]).
construction('one more thing that can be done',
             example("You can also sell the goat.", "あなたはヤギを売ることもできる。"),
             [ has(manner, [word(also)]), modality:ability, pos(verb), tense:present, no(mood:_),
               no(polarity:_), no(voice:_), no(has(conjunct)), has(agent, word([you, we, 'I'])),
               no(word([use, see, have, be, get])), kind:[godan, ichidan, suru],
               drop(manner, word(also)), set(modality:option)
             ]).
construction('how things used to be',
             example("My uncle used to be a baker.", "私の叔父は以前はパン屋だった。"),
             [ modality:habit, no(has(_, word([often, always]))),
               either([ either([no(pos(verb)), word([be, have, like, love, hate])]),
                        [ either([no(main), has(conjunct), polarity:_, word([work, live, think])]),
                          set(aspect:progressive)
                        ]
                      ]),
               unset(modality), set(tense:past),
               add(time, [either([[head(main), say(以前は, adverb)], say(以前, adverb)]), mark('')])
             ]).
construction('what is possible',
             example("It is possible that the pond froze.", "池が凍った可能性がある。"),
             [ word(possible), no(polarity:_), no(modality:_), tense:present, drop(agent, word(it)),
               unset(tense), raise(content, [no(form:_), no(modality:_), tense:_]), set(modality:chance)
             ]).
construction('asking to be given',
             example("Can I get a melon?", "メロンをもらえる？"),
             [ modality:permission, mood:question, has(agent, word(['I', we])), no(covers:_),
               either([ [word([get, have]), has(object, mark(を)), no(has([complement, content])), say(もらう, godan)],
                        [word(know), say(教える, ichidan), set(benefit:received)]
                      ]),
               unset([sets, cases]), set(modality:ability), has(agent, [no(has(_)), maybe(unsaid)])
             ]).
construction('favour as a condition',
             example("It would be helpful if you could wash the goat.", "ヤギを洗ってもらえると助かる。"),
             [ word([helpful, great, good, nice, appreciate, grateful, help]), no(polarity:_), no(mood:_),
               has(circumstance, [ marker:if, modality:ability, pos(verb), no(polarity:_), drop(agent, word(you)),
                                   set([benefit:received, tense:present, comma:no]), mark(と)
                                 ]),
               each([agent, object], [word([it, 'I', we]), unsaid]), unset([modality, voice, sets]),
               as_pos(verb), say(助かる, godan)
             ]).
construction('asking leave to act',
             example("Please allow me to wash the tent.", "テントを洗わせてください。"),
             [ word(allow), mood:[imperative, request], no(polarity:_),
               either([drop([object, recipient], word(['I', we])), has(content, drop(agent, word(['I', we])))]),
               raise(content, pos(verb)), set([voice:causative, mood:request])
             ]).
