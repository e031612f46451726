:- module(en_ja_questions,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Question words, embedded questions and exclamations
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps fuse a question word with what it asks about, or mark a question inside a sentence.

% What a mess!: なんて散らかりようだ
construction(exclamation,
             [ mood:exclamation,
               either([take(_, word([what, how]), Word), inside(take(_, word([what, how]), Word))]),
               put(manner, Word, [say(なんて, adverb), mark(''), unset(wh), set(position:first)]),
               unset(mood), set([ending:んだろう, ending_form:attributive])
             ]).
% How about a snack?: おやつはどう？
construction(suggestion,
             [ word([how, what, 'how about', 'what about']),
               has(_, [either([marker:about, head(word(['how about', 'what about']))]),
                       as(topic), either([[clause, mark(のは)], mark(は)])]),
               say(どう, noun), as_pos(noun), set([tense:present, mood:question])
             ]).
% Show me how to fold it: 折り方を教えて
construction('how to',
             [ form:infinitive, has(_, [word(how)]), drop(_, [word(how), no(has(_))]),
               wrap(relative, []), as_pos(noun), say(方法, noun),
               unset([tense, form, marker, particle, mood]), maybe([case(content), as(object)])
             ]).
% I do not know what to cook: 何を作ればいいか分からない
construction('what to',
             [ form:infinitive, case([content, object]), inside(wh:yes),
               wrap(circumstance, [mark(ば), set(comma:no)]), as_pos(adjective),
               say(いい, i_adjective), unset(form), as(content), mark(か)
             ]).
% Ask whether it is open: 開いているかどうか尋ねて
construction('embedded yes-no question',
             [ marker:[if, whether], case([content, object, agent]), unset(mood),
               either([[has(conjunct, no(word(not))), mark(か)], mark(かどうか)]),
               maybe(drop(_, word(not))), set(particle_layer:structure)
             ]).
% Who do you think won?: 誰が勝ったと思う？
construction('question through a thought',
             [ word([think, say, suppose, believe]), mood:question,
               has(content, [clause, no(form:_), unset(mood), mark(と), set(particle_layer:structure)])
             ]).
% I forgot where I parked: どこに駐車したか忘れた
construction('embedded question',
             [ case(content), no(quote:_), no(particle_layer:structure),
               either([wh:yes, [clause, inside(wh:yes)]]), unset(mood), mark([か, のか]),
               set(particle_layer:structure)
             ]).
% I have no idea who won: 誰が勝ったか分からない
construction('no idea',
             [ word(have), has(object, [word(idea), take(content, [], Asked)]), put(content, Asked, []),
               has(object, [word(idea), unsaid]), say([分かる, わかる], godan)
             ]).
% I do not know who he is: 誰か分からない
construction('not knowing',
             [ word(know), polarity:negative,
               has(content, either([wh:yes, inside(wh:yes), marker:[if, whether]])),
               say([分かる, わかる], godan)
             ]).
% I see why it leaks: なぜ漏れるか分かる
construction('seeing an answer',
             [ word(see), no(mood:[imperative, request, volitional]), no(form:_),
               has(content, either([wh:yes, inside(wh:yes)])), say([分かる, わかる], godan)
             ]).
% Tell me where it hurts: どこが痛いか教えて
construction('telling an answer',
             [ word(tell), has(recipient), has(content, either([wh:yes, inside(wh:yes)])),
               say(教える, ichidan)
             ]).
% How old is the oak?: 樫は何歳？
construction('how and a measure',
             [ word(Word), drop(_, [word(how), no(has(_))]), say(Question, noun), set(wh:yes),
               maybe([no(clause), no(case([quantity, attribute, determiner])), mark('')])
             ]) :-
    measure_question(Word, Question).
construction('how and a measure',
             [ word(Fused), say(Question, noun), set(wh:yes),
               maybe([no(clause), no(case([quantity, attribute, determiner])), mark('')])
             ]) :-
    measure_question(Words, Question),
    member(Word, Words),
    atom_concat('how ', Word, Fused).
% How much flour do we need?: 小麦粉はどのくらい必要？
construction('how much of a thing',
             [ word([much, 'how much']), wh:yes, case([quantity, attribute, determiner]),
               no(head(word(money))), say(どのくらい, noun), as(quantity)
             ]).
% How deep is the well?: 井戸はどのくらい深い？
construction('how and a quality',
             [ pos([adjective, adverb]), has(manner, [word(how), say(どのくらい, adverb)]) ]).
% How did you get in?: どうやって入った？
construction('by what means',
             [ has(_, [word(how), wh:yes]), pos(verb), no(word([be, feel, like, think, look, go, do, say])),
               has(_, [word(how), say([どうやって, どうして, どのように], adverb)])
             ]).
% Teach me how: やり方を教えて
construction('how alone',
             [ word([show, teach, tell]), has([content, complement], [word(how), no(has(_)), as(object),
                                                                     say(やり方, noun), unset(wh), mark(を)]),
               say(教える, ichidan)
             ]).
% What do you think?: どう思う？
construction('what one thinks',
             [ word(think), has(object, [word(what), say(どう, adverb), as(manner), mark('')]),
               say(思う, godan), each(_, [marker:[of, about], mark([について, を])])
             ]).
% What time is the ferry?: フェリーは何時？
construction('what and a noun',
             [ word(Noun), drop(_, [word([what, which]), case([determiner, attribute])]),
               say(Question, noun), set(wh:yes), maybe([no(clause), word(time), as(time), mark(に)])
             ]) :-
    noun_question(Noun, Question).
% What kind of tea is it?: どんなお茶？
construction('what kind of',
             [ word([kind, sort, type]), has(determiner, [word([what, which]), say(どんな, adnominal)]),
               raise(oblique, marker:of)
             ]).
% Which gate is it?: どの門？
construction('question word on a noun',
             [ word(Word), case([determiner, attribute]), no(layer:structure), say(Words, adnominal) ]) :-
    determining(Word, Words).
construction('question word alone',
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
standing_alone(why,   [なぜ, どうして, なんで], adverb).
