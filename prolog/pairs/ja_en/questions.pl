:- module(ja_en_questions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Question words
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a question word the form and the place that English asks for.

% 誰も来なかった, 何でも食べる: no question is asked
construction('indefinite question word',
             example("", ""),
             [wh:yes, focus:[も, でも], unset(wh)]).
construction('indefinite question word',
             example("", ""),
             [ has(_, wh:yes), no(clause), focus:[も, でも], unset(focus),
               has(_, [wh:yes, unset(wh), say(any, determiner), as(determiner), mark('')])
             ]).
construction('indefinite question word',
             example("", ""),
             [ marker:ても, clause, inside(wh:yes), mark('no matter'), set(embedded:yes) ]).
construction('quoted question',
             example("「泳ぐ？」と聞いた", "asked, \"Do you swim?\""),
             [ word([聞く, きく]), no(has(object)), has(content, [marker:と, mood:question]),
               say(ask, verb)
             ]).
construction(exclamation,
             example("なんて広いんだ", "How wide it is!"),
             [ has(_, word([なんて, なんと, 何と, 何て, なんという, 何という])), main,
               drop(_, word([なんて, なんと, 何と, 何て, なんという, 何という])),
               set([mood:exclamation, stop:exclamation]), unset(modality)
             ]).
construction('question with a counter',
             example("何時に着くの", "What time do you arrive?"),
             [ wh:yes, counter:Counters, no(focus:_), say(Words, determiner), as_pos(pronoun),
               unset([counter, entity]),
               maybe([no(case([object, agent])), no(marker:[から, まで]), mark('')])
             ]) :-
    counted_question(Counters, Words).
construction('question with a counter',
             example("", ""),
             [ wh:yes, counter:_, pos(number), say('how many', determiner), as_pos(determiner) ]).
construction('question word',
             example("", ""),
             [word(Words), wh:yes, Test, say(English, determiner)]) :-
    question_word(Words, Test, English).
construction('degree asked',
             example("どのくらい遠い", "how far"),
             [ has(manner,
                   [word([どのくらい, どれくらい, どのぐらい, どれぐらい, どれほど, どんなに])]),
               kind:adjective, has(manner, [wh:yes, say(how, adverb)])
             ]).
construction(suggestion,
             example("紅茶はいかがですか", "How about some tea?"),
             [ word([どう, いかが]), clause, main, tense:present, has(agent, no(pos(pronoun))),
               either([word(いかが), has(agent, clause)]),
               say('how about', expression), set(mood:question),
               has(agent, [as(cause), either([[clause, mark(ing)], mark('')])])
             ]).
construction('opinion asked',
             example("どう思う", "What do you think?"),
             [ word([思う, おもう, 考える, する]),
               has(_, [word(どう), say(what, determiner), mark('')]),
               has(_, [word(どう), as(complement)]), no(has(content)),
               either([[word(する), say(do, verb)], [say(think, verb), each(object, mark(of))]])
             ]).
construction('outcome asked',
             example("どうなるの", "What happens?"),
             [ word(なる), drop(_, word(どう)), say(happen, verb),
               each(agent, [as(goal), mark(to)]),
               add(agent, [as_pos(pronoun), say(what, determiner), set(wh:yes)])
             ]).
construction('topic alone',
             example("お名前は？", "What is your name?"),
             [ topic:は, case(main), no(clause), mood:question,
               either([ [pos([pronoun, name]), wrap(cause, mark('')), say('how about', expression)],
                        [wrap(agent, mark('')), say(what, determiner), set([wh:yes, tense:present])]
                      ])
             ]).
construction('question without か',
             example("誰が来たの", "a sentence with a question word asks"),
             [ case(main), clause, no(mood:_), no(stop:exclamation),
               either([wh:yes, has(_, [wh:yes, no(focus:_), no(clause)])]), set(mood:question)
             ]).

counted_question([時, 時頃, 時ごろ], 'what time').
counted_question([歳, 才],           'how old').
counted_question([回, 度],           'how many times').
counted_question([時間],             'how many hours').
counted_question([分],               'how many minutes').
counted_question([年, 年間],         'how many years').
counted_question([日, 日間],         'how many days').
counted_question([曜日],             'what day').

question_word([何, なに, なん], [],    what).
question_word([誰, だれ, どなた], [],  who).
question_word([どこ], [],              where).
question_word([いつ], marker:まで,     'how long').
question_word([いつ], no(marker:まで), when).
question_word([なぜ, どうして, なんで, 何で, 何故], [], why).
question_word([どうやって, どのように], [], how).
question_word([いくら], [],            'how much').
question_word([どんな, どういう, どのような], no(layer:system), 'what kind of').
question_word([どの, どれ, どっち], [], which).
