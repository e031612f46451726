:- module(ja_zh_questions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Question words, and the indefinites that are made of them
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a question word its Chinese form.

construction(indefinite,
             example("叔母は何も買わない。", "阿姨什么都不买。"),
             [ word(Words), no(layer:structure), say(Chinese, pronoun), set(focus:any),
               unset(wh) ]) :-
    indefinite(Words, Chinese).
construction(indefinite,
             example("叔父は誰にも会わなかった。", "叔叔谁都没见。"),
             [ wh:yes, focus:[も, でも], set(focus:any), unset(wh),
               maybe([pos(pronoun), no(case(agent)), as(object), mark(as_object)])
             ]).
construction(indefinite,
             example("弟はどんな野菜でも食べる。", "弟弟任何蔬菜都吃。"),
             [ has([determiner, owner], wh:yes), focus:[も, でも], set(focus:any),
               has([determiner, owner],
                   [wh:yes, unset(wh), as(determiner), mark(''), say(任何, determiner)])
             ]).
construction(someone,
             example("庭に誰かがいる。", "院子里有人。"),
             [ word([誰か, だれか]),
               either([[case(agent), say(有人, pronoun)],
                       [case(object), head(target:有), say(人, noun)], say([谁, 某人], pronoun)])
             ]).
construction(exclamation,
             example("この湖はなんて深いんだ！", "这个湖多么深啊！"),
             [ has(_, [word(Words)]), main,
               has(_, [word(Words), Test, say(多么, adverb), as(manner), mark(''), unset(wh)]),
               set([mood:exclamation, stop:exclamation]), unset(modality)
             ]) :-
    member(Words-Test,
           [ [なんて, なんと, 何と, 何て, なんという, 何という]-[],
             [なん, 何]-[case(topic), no(topic:_), no(focus:_),   % What is left of なんて
                         head([pos(adjective), no(mood:question)])]
           ]).
construction('question with a counter',
             example("叔父は何時に来ますか。", "叔叔几点来？"),
             [wh:yes, pos(number), say(几, name)]).
construction('question word',
             example("この帽子はいくらですか。", "这顶帽子多少钱？"),
             [ word(Words), wh:yes, no(counter:_), Test, say(Chinese, Kind),
               maybe([clause, Bare]) ]) :-
    question_word(Words, Test, Chinese, Kind),
    (   memberchk(Chinese, [多少钱, 多久, 为什么]) -> Bare = set(copula:none) ; Bare = [] ).
construction('words asked',
             example("叔母は何と言いましたか。", "阿姨说了什么？"),
             [wh:yes, marker:と, word([何, なん]), as(object), mark(as_object)]).
construction('place asked',
             example("叔父の工場はどこですか。", "叔叔的工厂在哪里？"),
             [ word([どこ, ここ, そこ, あそこ, どちら]), clause,
               no(has(agent, word([ここ, そこ, 場所, 所, ところ]))),
               wrap(goal, [unset(tense), mark('')]), say(在, verb), as_pos(verb),
               maybe([has(goal, take(agent, [], Agent)), put(agent, Agent, [])]),
               maybe([has(goal, take(topic, [], Topic)), put(topic, Topic, [])])
             ]).
construction('topic alone',
             example("叔母の傘は？", "阿姨的伞呢？"),
             [ topic:は, case(main), no(clause), mood:question, unset([particle, marker]),
               set(ending:呢) ]).
construction('question without か',
             example("誰が切符を買ったの。", "谁买了票？"),
             [ case(main), clause, no(mood:_), no(stop:exclamation),
               either([wh:yes, has(_, [wh:yes, no(focus:_), no(clause)])]), set(mood:question)
             ]).

indefinite([誰も, だれも, 誰一人, 誰でも, だれでも], 谁).
indefinite([何も, なにも, 何にも, 何一つ, 何でも, なんでも], 什么).
indefinite([どこも, どこでも],                       哪里).
indefinite([どれも, どちらも, どっちも, どれでも],   哪个).

question_word([何, なに, なん],   [],          什么,     pronoun).
question_word([誰, だれ, どなた], [],          谁,       pronoun).
question_word([どこ],             [],          哪里,     pronoun).
question_word([いつ],             [],          什么时候, pronoun).
question_word([どれ, どっち],     [],          哪个,     pronoun).
question_word([どちら],           no(case([goal, place, source])), 哪个, pronoun).
question_word([なぜ, どうして, なんで, 何で, 何故],
              [as_pos(adverb), maybe([no(clause), as(manner), mark('')])], 为什么, adverb).
question_word([どうやって, どのように], [],    怎么,     adverb).
question_word([どう, いかが],     clause,      怎么样,   adjective).
question_word([どう, いかが],     no(clause),  怎么,     adverb).
question_word([いくら],           [],          多少钱,   pronoun).
question_word([いくつ],           [],          几个,     pronoun).
question_word([どんな, どういう, どのような], [], 什么样的, determiner).
question_word([どの],             [],          哪,       determiner).
question_word([どのくらい, どれくらい, どのぐらい, どれぐらい], head(kind:adjective), 多, adverb).
question_word([どのくらい, どれくらい, どのぐらい, どれぐらい],
              [no(head(kind:adjective)), set(span:yes)], 多久, pronoun).
