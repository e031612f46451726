:- module(zh_ja_questions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Question words, and the indefinites that are made of them
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a question word its Japanese form.

construction(indefinite,
             example("这只狗什么都吃。", "この犬は何でも食べる。"),
             [ focus:any, either([[head(polarity:negative), set(focus:も)], set(focus:でも)]),
               maybe([has(determiner), each(determiner, say(どんな, adnominal))])
             ]).
construction(even,
             example("连叔叔都买了船。", "おじさえ船を買った。"),
             [focus:连, either([[head(polarity:negative), set(focus:も)], set(focus:さえ)]),
                    each(quantity, set(kept:yes)), maybe([case([agent, topic]), mark(が)])]).
construction(indefinite,
             example("叔叔买了什么吗？", "おじは何か買ったの？"),
             [ some:yes,
               either([[pos(determiner), say(何か, adnominal)],
                       [word(什么), say(何か, noun), maybe([case(object), mark('')])],
                                 [word(谁), say(誰か, noun)], say(どこか, noun)])
             ]).
construction('place word cut short',
             example("叔叔去哪？", "おじはどこに行くの？"),
             [word(Word), pos(pronoun), no(counter:_),
                                      either([case([place, source, goal]), head(word([去, 来]))]),
                                      say(Japanese, noun)]) :-
    member(Word-Japanese, [哪-どこ, 这-ここ, 那-そこ]).
construction(indefinite,
             example("叔叔没买什么。", "おじは何も買わなかった。"),
             [ word(什么), wh:yes, no(focus:_), head([polarity:negative, no(mood:question), main]),
               pos(pronoun), unset(wh), set(focus:も) ]).
construction('question word',
             example("叔叔怎么没来？", "おじはどうして来なかったの？"),
             [word(Words), Test, no(layer:[own, structure]),
                               say(Japanese, Kind)]) :-
    question_word(Words, Test, Japanese, Kind).
construction('degree asked',
             example("这个湖多深？", "この湖はどのくらい深いの？"),
             [word(多), case(manner), head([pos(adjective), mood:question]),
                              say(どのくらい, adverb)]).
construction('age asked',
             example("你弟弟多大？", "あなたの弟は何歳？"),
             [word(大), mood:question, has(agent, isa(human)), drop(manner, word(多)),
                           say(何歳, noun), set(wh:yes)]).
construction('topic alone',
             example("叔叔的船呢？", "おじの船は？"),
             [mood:question, case(main), no(clause), no(wh:yes),
                             pos([noun, pronoun, name]), set(topic:は), spoken]).

question_word([什么, 啥],         pos(determiner),  どんな,     adnominal).
question_word([什么, 啥],         pos(pronoun),     何,         noun).
question_word([谁],               [],               誰,         noun).
question_word([哪里, 哪儿],       [],               どこ,       noun).
question_word([哪],               pos(determiner),  どの,       adnominal).
question_word([哪, 哪些],         pos(pronoun),     どれ,       noun).
question_word([什么样, 哪种, 哪些], pos(determiner), どんな,    adnominal).
question_word([什么时候],         [],               いつ,       noun).
question_word([为什么, 为何, 干嘛, 干吗], [],       なぜ,       adverb).
question_word([怎么],             head(word([看, 想, 办, 说])), どう, adverb).
question_word([怎么],             head(either([tense:past, polarity:negative, pos(adjective),
                                               change:_])), どうして, adverb).
question_word([怎么, 怎样, 如何], no(clause),       どうやって, adverb).
question_word([怎么样, 怎样, 如何], clause,         どう,       noun).
question_word([怎么样],           no(clause),       どう,       adverb).
question_word([多少钱],           [],               いくら,     noun).
question_word([多少],             head(word([钱])), いくら,     noun).
question_word([多少, 多久, 多长时间], [],           どのくらい, noun).
