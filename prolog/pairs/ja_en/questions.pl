:- module(ja_en_questions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Question words
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a question word the form and the place that English asks for.

% With も or でも, a question word asks nothing.
construction('many times over',
             example("叔父は港で何時間も待った。", "My uncle waited at the harbor for many hours."),
             [ word([何, なん]), pos(number), focus:も, say(many, name), unset([wh, focus]) ]).
construction('indefinite question word',
             example("叔父はどこへも行かなかった。", "My uncle didn't go anywhere."),
             [wh:yes, focus:[も, でも], unset(wh)]).
construction('indefinite question word',
             example("叔母はどんな小説でも読む。", "My aunt reads any novel."),
             [ has(_, wh:yes), no(clause), focus:[も, でも], unset(focus),
               has(_, [wh:yes, unset(wh), say(any, determiner), as(determiner), mark('')])
             ]).
construction('indefinite question word',
             example("叔父が何を言っても、叔母は船を売る。",
                     "No matter what my uncle says, my aunt will sell a ship."),
             [ marker:ても, clause, inside(wh:yes), mark('no matter'), set(embedded:yes) ]).
construction('quoted question',
             example("叔母は「泳ぎますか？」と聞いた。", "My aunt asked, \"Do you swim?\""),
             [ word([聞く, きく]), no(has(object)), has(content, [marker:と, mood:question]),
               say(ask, verb)
             ]).
% なんて, なんと and なんという are analysed as なん with a particle.
construction(exclamation,
             example("この湖はなんて深いんだ！", "How deep this lake is!"),
             [ has([topic, companion, apposition], [word([なん, 何])]), clause, no(pos(verb)), main,
               no(mood:question), either([stop:exclamation, has([topic, companion], word(なん))]),
               drop([topic, companion, apposition], [word([なん, 何]), no(focus:_)]),
               set([mood:exclamation, stop:exclamation]), unset(modality)
             ]).
construction('question with a counter',
             example("船は何時に港に着きましたか。",
                     "What time did the ship arrive at the harbor?"),
             [ wh:yes, counter:Counters, no(focus:_), Test, say(Words, determiner),
               as_pos(pronoun), unset([counter, entity]),
               maybe([no(case([object, agent])), no(marker:[から, まで]), mark('')])
             ]) :-
    counted_question(Counters, Test, Words).
construction('question with a counter',
             example("雑誌を何冊買いましたか。", "How many magazines did you buy?"),
             [ wh:yes, counter:_, pos(number), say('how many', determiner), as_pos(determiner) ]).
construction('question word',
             example("彼はなぜその船を売りましたか。", "Why did he sell the ship?"),
             [word(Words), wh:yes, no(layer:structure), Test, say(English, determiner)]) :-
    question_word(Words, Test, English).
construction('degree asked',
             example("この湖はどのくらい深いですか。", "How deep is this lake?"),
             [ has(manner,
                   [word([どのくらい, どれくらい, どのぐらい, どれぐらい, どれほど, どんなに])]),
               kind:adjective, has(manner, [wh:yes, say(how, adverb)])
             ]).
construction(suggestion,
             example("この望遠鏡はいかがですか。", "How about this telescope?"),
             [ word([どう, いかが]), clause, main, tense:present, has(agent, no(pos(pronoun))),
               either([word(いかが), has(agent, clause)]),
               say('how about', expression), set(mood:question),
               has(agent, [as(cause), either([[clause, mark(ing)], mark('')])])
             ]).
construction('opinion asked',
             example("この小説をどう思いますか。", "What do you think of this novel?"),
             [ word([思う, おもう, 考える, する]),
               has(_, [word(どう), say(what, determiner), mark('')]),
               has(_, [word(どう), as(complement)]), no(has(content)),
               either([[word(する), say(do, verb)], [say(think, verb), each(object, mark(of))]])
             ]).
construction('outcome asked',
             example("その船はどうなりましたか。", "What happened to the ship?"),
             [ word(なる), drop(_, word(どう)), say(happen, verb),
               each(agent, [as(goal), mark(to)]),
               add(agent, [as_pos(pronoun), say(what, determiner), set(wh:yes)])
             ]).
construction('topic alone',
             example("あなたの職業は？", "What is your occupation?"),
             [ topic:は, case(main), no(clause), mood:question,
               either([ [pos([pronoun, name]), wrap(cause, mark('')), say('how about', expression)],
                        [wrap(agent, mark('')), say(what, determiner), set([wh:yes, tense:present])]
                      ])
             ]).
construction('question without か',
             example("誰がはしごを壊した。", "Who broke the ladder?"),
             [ case(main), clause, no(mood:_), no(stop:exclamation),
               either([wh:yes, has(_, [wh:yes, no(focus:_), no(clause)])]), set(mood:question)
             ]).

counted_question([時, 時頃, 時ごろ], [], 'what time').
counted_question([歳, 才],           [], 'how old').
counted_question([回, 度],           [], 'how many times').
counted_question([時間],             [], 'how many hours').
counted_question([分],               [], 'how many minutes').
counted_question([週間],             [], 'how many weeks').
counted_question([か月, ヶ月, カ月], [], 'how many months').
counted_question([年], either([marker:[に, から, まで], clause]), 'what year').
counted_question([日], either([marker:[に, から, まで], clause]), 'what day').
counted_question([年, 年間],         [], 'how many years').
counted_question([日, 日間],         [], 'how many days').
counted_question([月],               [], 'what month').
counted_question([曜日],             [], 'what day').
counted_question([番],               [], 'what number').

question_word([何, なに, なん], [],    what).
question_word([誰, だれ, どなた], [],  who).
question_word([どこ], [],              where).
question_word([いつ], marker:まで,     'how long').
question_word([いつ], no(marker:まで), when).
question_word([なぜ, どうして, なんで, 何で, 何故], [], why).
question_word([どうやって, どのように], [], how).
question_word([いくら], [], 'how much').
question_word([どんな, どういう, どのような], no(layer:system), 'what kind of').
question_word([どの, どれ, どっち], [], which).
