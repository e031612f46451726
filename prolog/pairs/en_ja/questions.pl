:- module(en_ja_questions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Question words, embedded questions and exclamations
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fuse a question word with what it asks about, or mark a question inside a sentence.

construction(exclamation,
             example("What a mess!", "なんて散らかりようだ"),
             [ mood:exclamation,
               either([take(_, word([what, how]), Word), inside(take(_, word([what, how]), Word))]),
               put(manner, Word, [say(なんて, adverb), mark(''), unset(wh), set(position:first)]),
               unset(mood), set([ending:んだろう, ending_form:attributive])
             ]).
construction(suggestion,
             example("How about a snack?", "おやつはどう？"),
             [ word([how, what, 'how about', 'what about']),
               has(_, [either([marker:about, head(word(['how about', 'what about']))]),
                       as(topic), either([[clause, mark(のは)], mark(は)])]),
               say(どう, noun), as_pos(noun), set([tense:present, mood:question])
             ]).
construction('how to',
             example("Show me how to fold it", "折り方を教えて"),
             [ form:infinitive, has(_, [word(how)]), drop(_, [word(how), no(has(_))]),
               wrap(relative, []), as_pos(noun), say(方法, noun),
               unset([tense, form, marker, particle, mood]), maybe([case(content), as(object)])
             ]).
construction('what to',
             example("I do not know what to cook", "何を作ればいいか分からない"),
             [ form:infinitive, case([content, object]), inside(wh:yes),
               wrap(circumstance, [mark(ば), set(comma:no)]), as_pos(adjective),
               say(いい, i_adjective), unset(form), as(content), mark(か)
             ]).
construction('embedded yes-no question',
             example("Ask whether it is open", "開いているかどうか尋ねて"),
             [ marker:[if, whether], case([content, object, agent]), unset(mood),
               either([[has(conjunct, no(word(not))), mark(か)], mark(かどうか)]),
               maybe(drop(_, word(not))), set(particle_layer:structure)
             ]).
construction('question through a thought',
             example("Who do you think won?", "誰が勝ったと思う？"),
             [ word([think, say, suppose, believe]), mood:question,
               has(content, [clause, no(form:_), unset(mood), mark(と), set(particle_layer:structure)])
             ]).
construction('embedded question',
             example("I forgot where I parked", "どこに駐車したか忘れた"),
             [ case(content), no(quote:_), no(particle_layer:structure),
               either([wh:yes, [clause, inside(wh:yes)]]), unset(mood), mark([か, のか]),
               set(particle_layer:structure)
             ]).
construction('no idea',
             example("I have no idea who won", "誰が勝ったか分からない"),
             [ word(have), has(object, [word(idea), take(content, [], Asked)]), put(content, Asked, []),
               has(object, [word(idea), unsaid]), say([分かる, わかる], godan)
             ]).
construction('not knowing',
             example("I do not know who he is", "誰か分からない"),
             [ word(know), polarity:negative,
               has(content, either([wh:yes, inside(wh:yes), marker:[if, whether]])),
               say([分かる, わかる], godan)
             ]).
construction('seeing an answer',
             example("I see why it leaks", "なぜ漏れるか分かる"),
             [ word(see), no(mood:[imperative, request, volitional]), no(form:_),
               has(content, either([wh:yes, inside(wh:yes)])), say([分かる, わかる], godan)
             ]).
construction('telling an answer',
             example("Tell me where it hurts", "どこが痛いか教えて"),
             [ word(tell), has(recipient), has(content, either([wh:yes, inside(wh:yes)])),
               say(教える, ichidan)
             ]).
construction('how and a measure',
             example("How old is the oak?", "樫は何歳？"),
             [ word(Word), drop(_, [word(how), no(has(_))]), say(Question, noun), set(wh:yes),
               maybe([no(clause), no(case([quantity, attribute, determiner])), mark('')])
             ]) :-
    measure_question(Word, Question).
construction('how and a measure',
             example("", ""),
             [ word(Fused), say(Question, noun), set(wh:yes),
               maybe([no(clause), no(case([quantity, attribute, determiner])), mark('')])
             ]) :-
    measure_question(Words, Question),
    member(Word, Words),
    atom_concat('how ', Word, Fused).
construction('how much of a thing',
             example("How much flour do we need?", "小麦粉はどのくらい必要？"),
             [ word([much, 'how much']), wh:yes, case([quantity, attribute, determiner]),
               no(head(word(money))), say(どのくらい, noun), as(quantity)
             ]).
construction('how and a quality',
             example("How deep is the well?", "井戸はどのくらい深い？"),
             [ pos([adjective, adverb]), has(manner, [word(how), say(どのくらい, adverb)]) ]).
construction('by what means',
             example("How did you get in?", "どうやって入った？"),
             [ has(_, [word(how), wh:yes]), pos(verb), no(word([be, feel, like, think, look, go, do, say])),
               has(_, [word(how), say([どうやって, どうして, どのように], adverb)])
             ]).
construction('how alone',
             example("Teach me how", "やり方を教えて"),
             [ word([show, teach, tell]), has([content, complement], [word(how), no(has(_)), as(object),
                                                                     say(やり方, noun), unset(wh), mark(を)]),
               say(教える, ichidan)
             ]).
construction('what one thinks',
             example("What do you think?", "どう思う？"),
             [ word(think), has(object, [word(what), say(どう, adverb), as(manner), mark('')]),
               say(思う, godan), each(_, [marker:[of, about], mark([について, を])])
             ]).
construction('what and a noun',
             example("What time is the ferry?", "フェリーは何時？"),
             [ word(Noun), drop(_, [word([what, which]), case([determiner, attribute])]),
               say(Question, noun), set(wh:yes), maybe([no(clause), word(time), as(time), mark(に)])
             ]) :-
    noun_question(Noun, Question).
construction('what kind of',
             example("What kind of tea is it?", "どんなお茶？"),
             [ word([kind, sort, type]), has(determiner, [word([what, which]), say(どんな, adnominal)]),
               raise(oblique, marker:of)
             ]).
construction('question word on a noun',
             example("Which gate is it?", "どの門？"),
             [ word(Word), case([determiner, attribute]), no(layer:structure), say(Words, adnominal) ]) :-
    determining(Word, Words).
construction('question word alone',
             example("", ""),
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
